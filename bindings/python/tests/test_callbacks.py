"""Constraints, metrics and progress in Python; interrupts; the GIL."""

import gc
import os
import signal
import subprocess
import sys
import threading
import time
import traceback

import networkx as nx
import pytest

import degseq
from degseq._handle import Handle
from support import DEGREES, ROOT

RING = nx.relabel_nodes(nx.cycle_graph(12, nx.DiGraph), "v{}".format)


def endless(**options):
    return degseq.sample_graph(DEGREES, method="switching", swaps_per_edge=1e9, **options)


def test_a_proposal_is_the_graph_after_the_switch():
    graph = nx.relabel_nodes(nx.gnm_random_graph(8, 20, seed=1, directed=True), "v{}".format)
    seen = []

    def refuse(removed, added, proposal):
        after = graph.copy()
        after.remove_edges_from(removed)
        after.add_edges_from(added)
        for v in graph:
            assert set(proposal.neighbours(v)) == set(after.successors(v))
            assert set(proposal.neighbours(v, "in")) == set(after.predecessors(v))
            assert proposal.degree(v, "in") == graph.in_degree(v)
            assert proposal.has_edge("v0", v) == after.has_edge("v0", v)
        with pytest.raises(ValueError, match="no vertex 0"):
            proposal.degree(0)
        seen.append(proposal)
        return False

    with pytest.warns(degseq.DegseqWarning):
        null = degseq.rewire_graph(graph, constraint=refuse, swaps_per_edge=1, seed=1)
    assert seen and set(null.edges) == set(graph.edges)
    with pytest.raises(ValueError, match="only during the constraint's call"):
        seen[0].has_edge("v0", "v1")


def test_a_chain_keeps_its_constraint_alive():
    def same_parity(removed, added, proposal):
        return all((u + v) % 2 for u, v in added)

    chain = degseq.graph_chain(degseq.graph_rewirer(nx.cycle_graph(12), constraint=same_parity))
    gc.collect()
    graph = chain.advance(5).graph()
    assert all((u + v) % 2 for u, v in graph.edges) and chain.report["accepted"] > 0


CALLS = {
    "constraint": lambda f: degseq.rewire_graph(RING, constraint=f, threads=2),
    "metric": lambda f: degseq.null_model(RING, 5, f, threads=2),
    "metric of one graph": lambda f: degseq.graph_metrics(RING, f),
    "metric of a chain": lambda f: degseq.converge(DEGREES, f, threads=2),
    "progress": lambda f: endless(progress=f),
    "progress of an ensemble": lambda f: list(degseq.sample_graphs(DEGREES, 5, progress=f)),
}


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
@pytest.mark.parametrize("kind", [ZeroDivisionError, KeyboardInterrupt, SystemExit])
def test_an_exception_reaches_the_caller_unchanged(call, kind):
    error, threads = kind("mine"), []

    def fail(*_):
        threads.append(threading.get_ident())
        raise error

    with pytest.raises(kind) as caught:
        call(fail)
    assert caught.value is error and error.__context__ is None
    assert traceback.extract_tb(error.__traceback__)[-1].name == "fail"
    assert threads == [threading.get_ident()]


@pytest.mark.parametrize(
    ("name", "words"), [("constraint", "True or False"), ("metric", "one number, not NoneType")]
)
def test_a_callback_must_answer(name, words):
    with pytest.raises(TypeError, match=words):
        CALLS[name](lambda *_: None)


def test_a_callback_may_use_the_library_but_not_its_own_sampler():
    sampler = degseq.graph_sampler(DEGREES, seed=1)
    with pytest.raises(ValueError, match="must not use the sampler"):
        sampler.next_graph(progress=lambda *_: next(sampler))
    graph = sampler.next_graph(progress=lambda *_: degseq.sample_graph([1, 1]))
    assert graph.edges.tolist() == degseq.sample_graph(DEGREES, seed=1).edges.tolist()


def signal_when(started, number):
    """From another thread, which can only run if the library has let go of the GIL."""

    def send():
        started.wait()
        time.sleep(0.05)
        os.kill(os.getpid(), number)

    threading.Thread(target=send, daemon=True).start()


@pytest.mark.parametrize(
    "call",
    [
        lambda tick: endless(progress=tick),
        lambda tick: (tick(), endless()),
        lambda tick: (tick(), list(degseq.sample_graphs(DEGREES, 10**9, threads=2))),
        lambda tick: (tick(), degseq.null_model(RING, 10**7, "triangles", threads=2)),
        lambda tick: degseq.null_model(RING, 5, lambda _: (tick(), time.sleep(600))),
        lambda tick: degseq.rewire_graph(
            RING, constraint=lambda *_: not tick(), swaps_per_edge=1e9
        ),
        lambda tick: (tick(), degseq.count_graphs(DEGREES, samples=10**9)),
        lambda tick: degseq.graph_chain(degseq.graph_sampler(DEGREES)).advance(1e9, progress=tick),
    ],
)
def test_ctrl_c_stops_work_that_would_not_end(call):
    started = threading.Event()
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        signal_when(started, signal.SIGINT)
        with pytest.raises(KeyboardInterrupt):
            call(lambda *_: started.set())
        assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    finally:
        signal.signal(signal.SIGINT, previous)


def test_a_handler_that_does_not_raise_lets_the_work_go_on():
    started, heard = threading.Event(), []

    def handler(*_):
        heard.append(True)
        if len(heard) == 2:
            raise TimeoutError
        signal_when(started, signal.SIGUSR1)

    previous = signal.signal(signal.SIGUSR1, handler)
    try:
        signal_when(started, signal.SIGUSR1)
        with pytest.raises(TimeoutError):
            endless(progress=lambda *_: started.set())
    finally:
        signal.signal(signal.SIGUSR1, previous)


def test_progress_of_an_ensemble_rises_to_one():
    seen = []
    list(degseq.sample_graphs(DEGREES, 20, progress=lambda _, fraction: seen.append(fraction)))
    assert seen == sorted(seen) and (seen[0], seen[-1]) == (0, 1) and len(set(seen)) > 2


def test_a_bar_shows_only_when_asked_for(capsys):
    list(degseq.sample_graphs(DEGREES, 3))
    assert capsys.readouterr().err == ""
    list(degseq.sample_graphs(DEGREES, 3, progress=True))
    assert "sampling:   0%|" in capsys.readouterr().err
    degseq.null_model(RING, 3, "triangles", progress=True)
    assert "%|" in capsys.readouterr().err


DAEMON = """
import degseq, sys, threading, time

class SlowExit:
    def __del__(self, sleep=time.sleep):
        sleep(0.3)

sys.modules["slow"] = SlowExit()
started = threading.Event()
options = {"constraint": lambda *_: not started.set(), "swaps_per_edge": 1e9}
path = [(v, v + 1) for v in range(20)]
threading.Thread(target=degseq.rewire_graph, args=[path], kwargs=options, daemon=True).start()
started.wait()
"""


def test_python_exits_cleanly_while_a_daemon_thread_is_at_work():
    done = subprocess.run(
        [sys.executable, "-c", DAEMON], cwd=ROOT / "bindings/python", capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    "call",
    [
        *CALLS.values(),
        lambda f: list(degseq.rewire_graphs(RING, 5, constraint=f)),
        lambda f: list(degseq.sample_graphs([1, 1], 2, progress=lambda _, done: done == 1 and f())),
    ],
)
def test_stop_iteration_does_not_end_a_loop_in_silence(call):
    with pytest.raises(RuntimeError, match="StopIteration") as caught:
        list(map(call, [lambda *_: next(iter([]))]))
    assert isinstance(caught.value.__cause__, StopIteration)


FOREIGN_HANDLER = """
import degseq, faulthandler, signal

def interrupt(*_):
    signal.raise_signal(signal.SIGINT)

signal.signal(signal.SIGINT, signal.default_int_handler)
faulthandler.register(signal.SIGINT, all_threads=False, chain=True)
for call in lambda: degseq.graph_metrics([(0, 1)], "triangles"), interrupt, lambda: (
    degseq.rewire_graph([(0, 1), (2, 3)], constraint=interrupt)
), interrupt:
    try:
        call()
    except KeyboardInterrupt:
        print("interrupted")
"""


def test_a_handler_written_in_c_hears_signals_during_a_call_and_after_it():
    command = [sys.executable, "-c", FOREIGN_HANDLER]
    done = subprocess.run(command, cwd=ROOT / "bindings/python", capture_output=True, text=True)
    assert (done.stdout.count("interrupted"), done.stderr.count("Stack (most recent")) == (3, 3)


def test_a_handle_is_freed_without_a_line_of_python_that_could_swallow_ctrl_c():
    freed, events = [], []
    handle = Handle.at("pointer", freed.append)
    sys.setprofile(lambda _, event, __: events.append(event))
    del handle
    sys.setprofile(None)
    assert freed == ["pointer"] and "call" not in events
