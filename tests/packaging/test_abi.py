"""The header, the libraries and the bindings agree with the committed list of the ABI."""

import re

import pytest

import abi
import options
import python_raw
from support import ROOT, STAGE, run

TEXT = abi.HEADER.read_text()
HEADER = abi.parse(TEXT)


def test_the_header_is_the_list():
    broken, new = abi.differences(HEADER)
    assert not broken, "programs that are already compiled rely on these"
    assert not new, "run scripts/update-header"


def test_pythons_raw_layer_is_current():
    assert python_raw.RAW.read_text() == python_raw.source(HEADER), "run scripts/update-header"


def test_what_is_made_from_the_tables_of_options_is_current():
    for path, text in options.files(run(STAGE / "bin/degseq", "options")).items():
        assert path.read_text() == text, "run scripts/update-header"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("uint32_t degseq_abi_version(void);", ""),
        ("uint64_t index);", "uint32_t index);"),
        ("const char *degseq_version", "char *degseq_version"),
        ("double fraction)", "float fraction)"),
        ("DEGSEQ_CANCELLED 7", "DEGSEQ_CANCELLED 70"),
    ],
)
def test_a_removal_or_a_change_is_noticed(old, new):
    broken, _ = abi.differences(abi.parse(TEXT.replace(old, new)))
    assert broken


@pytest.mark.parametrize(("library", "table"), [("libdegseq.so", "-D"), ("libdegseq.a", "-g")])
def test_exactly_the_listed_functions_are_exported(library, table):
    symbols = run("nm", table, "--defined-only", "--just-symbols", STAGE / "lib" / library)
    listed = re.findall(r"(degseq_\w+)\(", abi.LIST.read_text())
    assert sorted(symbols.split()) == sorted(listed)


def test_the_soname_carries_the_abi_version():
    soname = f"[libdegseq.so.{HEADER.constants['DEGSEQ_ABI_VERSION']}]"
    assert soname in run("readelf", "--dynamic", STAGE / "lib/libdegseq.so")


# These have a fuller form, which the bindings use.
SHORT_FORMS = {"graph_measure", "sampler_converge", "rewirer_find_k", "rewirer_null_model"}
SHORT_FORMS |= {"sampler_run", "last_error"}
# R and Julia hold graphs, files and reports as plain data, word their own messages, and bring their
# own seeds.
PLAIN_DATA = {"graph_copy_degrees", "writer_set_file", "report_json", "message_text", "random_seed"}
PLAIN_DATA |= {"graph_copy"}
BY_NAME = {f"sampler_set_{name}" for name in ("connected", "method", "heuristic", "start")}
BY_NAME |= {f"sampler_set_{name}" for name in ("swaps_per_edge", "max_attempts", "threads")}
BY_NAME |= {f"rewirer_set_{name}" for name in ("swaps_per_edge", "k", "edge_types", "threads")}

# Each binding's own sources, and the other functions that it does without. A batch of one stands
# for a single run, and one way of reading edges is enough. R's library is linked statically.
BINDINGS = {
    "cpp/include/**/*.hpp": {"rewirer_run", "graph_copy_edges", "report_warning_count"},
    "r/src/*.c": {
        *PLAIN_DATA,
        *("graph_copy_edges", "abi_version", "rewirer_set_method", "rewirer_run"),
        # A metric of one value is a vector of one, and readings come in the reports.
        *("analysis_add_metric", "graph_reading", "file_reading"),
    },
    "julia/src/*.jl": {
        *PLAIN_DATA,
        *BY_NAME,
        "rewirer_set_method",
        *("rewirer_set_keep", "rewirer_run", "graph_edges", "report_warning_count"),
        *("analysis_add_metric", "graph_reading"),
        # Only bare matrices are judged.
        *("judge_add_texts", "judge_set_names", "judge_set_edges"),
        *("verdict_end", "verdict_name_columns", "verdict_place_count", "verdict_places"),
    },
}


@pytest.mark.parametrize("pattern", BINDINGS)
def test_every_function_reaches_every_binding(pattern):
    files = [file for file in (ROOT / "bindings").glob(pattern) if file.name != "raw.jl"]
    code = "\n".join(file.read_text() for file in files)
    code = re.sub(r'(?s)""".*?"""|/\*.*?\*/|//[^\n]*|# [^\n]*', "", code)
    unused = set(HEADER.functions) - set(re.findall(r"degseq_\w+", code))
    assert unused == {f"degseq_{name}" for name in BINDINGS[pattern] | SHORT_FORMS}
