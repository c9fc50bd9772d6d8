"""No source files import each other in a circle, and the folders are layers."""

import graphlib
import re

import pytest

from support import ROOT

SOURCES = {
    str(file.relative_to(ROOT / "src")): file.read_text()
    for file in (ROOT / "src").rglob("*.rs")
    if "tests" not in file.relative_to(ROOT).with_suffix("").parts
}
USE = re.compile(r"\b(pub(?:\([\w ]+\))? )?use ([^;]+);")


def module_of(file):
    """The library is the empty path, and a command is `bin` and its folder."""
    return tuple(part for part in file[:-3].split("/") if part not in ("mod", "lib", "main"))


def code_of(source):
    source = re.sub(r"(?s)#\[cfg\(test\)\]\nmod \w+ \{.*", "", source)
    return re.sub(r"""(?s)//[^\n]*|'\\?"'|"(?:\\.|[^"\\])*\"""", "", source)


def paths_in(tree):
    """`a::{b, c::d}` gives `a::b` and `a::c::d`."""
    while group := re.search(r"([\w:]*)\{([^{}]*)\}", tree):
        members = [group[1] + item.strip() for item in group[2].split(",") if item.strip()]
        tree = tree[: group.start()] + ",".join(members) + tree[group.end() :]
    return [path.split(" as ")[0].strip().removesuffix("::self") for path in tree.split(",")]


def absolute(path, module):
    parts = path.split("::")
    if parts[0] == "crate":
        return (*(module[:2] if module[:1] == ("bin",) else ()), *parts[1:])
    ups = parts.count("super")
    return (*module[: len(module) - ups], *(part for part in parts[ups:] if part != "self"))


def imports(sources):
    """For each file, the files that define what it uses. Passing a name on is not a use."""
    files = {module_of(file): file for file in sources}
    passed_on, used = {}, {}
    for module, file in files.items():
        code = code_of(sources[file])
        body = USE.sub("", code)
        used[file] = [absolute(path, module) for path in re.findall(r"\w+(?:::\w+)+", body)]
        for public, tree in USE.findall(code):
            for path in (absolute(path, module) for path in paths_in(tree)):
                passed_on[*module, path[-1]] = path
                if not public or re.search(rf"(?<!mod )\b{re.escape(path[-1])}\b", body):
                    used[file].append(path)

    def home(path):
        if "tests" in path:
            return None
        depth = max(end for end in range(len(path) + 1) if path[:end] in files or end == 0)
        name = path[: depth + 1]
        if name in passed_on and passed_on[name][: len(name)] != name:
            return home(passed_on[name] + path[depth + 1 :])
        return files.get(path[:depth])

    return {file: set(map(home, paths)) - {file, None} for file, paths in used.items()}


def circle(sources):
    try:
        graphlib.TopologicalSorter(imports(sources)).prepare()
    except graphlib.CycleError as error:
        return error.args[1]
    return []


def test_no_circle():
    assert circle(SOURCES) == []


@pytest.mark.parametrize(
    ("file", "planted"),
    [
        ("base/message.rs", "use super::{error::Error, rng};"),
        ("graph/union_find.rs", "use crate::graph::Graph;"),
        ("base/memory.rs", "fn first() { crate::connected_graph(); }"),
        ("bin/degseq/failure.rs", "use crate::sample;"),
    ],
)
def test_a_planted_circle_is_found(file, planted):
    assert file in circle(SOURCES | {file: f"{planted}\n{SOURCES[file]}"})


def test_a_folder_imports_only_from_the_groups_above_it_in_the_root():
    groups = [re.findall(r"mod (\w+);", group) for group in SOURCES["lib.rs"].split("\n\n")]
    rank = {folder: place for place, group in enumerate(groups) for folder in group}
    pairs = {
        (file.split("/")[0], other.split("/")[0])
        for file, others in imports(SOURCES).items()
        for other in others
    }
    assert ("api", "chain") in pairs
    assert [(a, b) for a, b in pairs if a in rank and b in rank and rank[b] > rank[a]] == []
