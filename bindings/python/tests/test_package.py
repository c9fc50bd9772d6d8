"""The package reaches the whole library, and its manual runs."""

import inspect
import re
from pathlib import Path

import pytest

import degseq
from degseq import _raw
from support import ROOT

# Calls whose work a more general one does: `_set`, `_run_batch`, `degseq_analysis_`, `_json`, and
# the parts of a message.
SUPERSEDED = re.compile(
    r"degseq_(sampler|rewirer)_(run|converge|find_k|null_model)"
    r"|degseq_(sampler|rewirer)_set_(connected|heuristic|k|keep|max_attempts|method|start)"
    r"|degseq_(sampler|rewirer)_set_(swaps_per_edge|threads|edge_types)"
    r"|degseq_analysis_add_metric"
    r"|degseq_graph_(copy|copy_edges|measure)"
    r"|degseq_report_(field_\w+|get_count|get_text|warning_count)"
    r"|degseq_(last_error|message_text|status_name)"
)


def test_every_function_of_the_library_is_used():
    files = [file for file in Path(degseq.__file__).parent.rglob("*.py") if file.stem != "_raw"]
    used = set(re.findall(r"degseq_\w+", "\n".join(file.read_text() for file in files)))
    declared = set(re.findall(r"(\w+) = declare", inspect.getsource(_raw)))
    assert [name for name in declared - used if not SUPERSEDED.fullmatch(name)] == []


def test_every_function_has_an_example():
    public = {name: getattr(degseq, name) for name in degseq.__all__}
    functions = [f for f in public.values() if inspect.isfunction(f) and "." not in f.__qualname__]
    assert [f.__name__ for f in functions if ">>>" not in f.__doc__] == []


@pytest.mark.filterwarnings("ignore::degseq.DegseqWarning", "ignore:.*fork:DeprecationWarning")
def test_the_manual_runs_and_names_every_function():
    text = (ROOT / "docs/python.md").read_text()
    blocks = re.findall(r"(?s)```python\n(.*?)```", text)
    scope = {"__name__": "manual"}
    exec("".join(blocks), scope)
    assert "study" in scope
    assert [name for name in degseq.__all__ if not re.search(rf"\b{name}\b", text)] == []
