"""Writes all that is made from the library's tables of options.

Usage: degseq options | python3 scripts/options.py
"""

import json
import re
import sys
import textwrap
from collections.abc import Callable
from pathlib import Path
from typing import TypedDict

ROOT = Path(__file__).resolve().parent.parent
NOTICE = "Generated from the library's tables of options; `scripts/update-header` refreshes it."


class Row(TypedDict):
    name: str
    type: str
    default: str
    scope: str
    help: str
    least: int
    choices: list[str]
    flag: str


Tables = dict[str, list[Row]]

# The annotation, and the words of a docstring.
PYTHON_TYPES = {
    "flag": ("bool", "bool"),
    "whole": ("int", "int"),
    "whole-or-all": ('int | float | Literal["all"]', 'int or "all"'),
    "real": ("float", "float"),
    "text": ("str", "str"),
    "choice": ("str", "str"),
    "choices": ("str | Iterable[str]", "str or iterable of str"),
    "column": ("str | int", "str or int"),
    "columns": ("Sequence[str | int]", "pair"),
    "column-list": ("str | int | Sequence[str | int]", "list of str or int"),
    "path": ("str | PathLike[str]", "path"),
    "edge-column": ("Hashable | Iterable[Hashable]", "name or iterable"),
}
TITLES = {
    "sample": "Sampling from degrees",
    "rewire": "Rewiring and null models",
    "analysis": "Metrics and studies",
    "read": "Reading files",
}
SCOPES = {
    "samples": "Not in studies of convergence.",
    "convergence": "Only in studies of convergence.",
    "find-k": "Only in the search for k.",
    "degrees": "Only for degrees.",
}
MANUAL = """\
# Options

An option has one name in every language. Python, R and Julia take it as a keyword, and C and C++ by
`degseq_sampler_set`, `.option()` and their like. Rust has `Options::set`, and mostly a method too.
A running library lists its own under the topics `sample_options`, `rewire_options`,
`analysis_options` and `read_options` of `degseq_names`, and `degseq options` prints them as JSON.

A column of the edges is given by its name. Python, R and Julia also take a value for each edge, as
do `degseq_rewirer_set_array` and `Options::set_array`.

The seed and the index of the first sample are no options of the law, and are
[described with ensembles](command.md). The command's default for `--threads` is 0.
"""


def groups(tables: Tables) -> Tables:
    """The rows that a kind of function takes. `metrics` is an argument of its own."""

    def part(table: str, *scopes: str) -> list[Row]:
        rows = [row for row in tables[table] if row["scope"] in ("all", *scopes)]
        return [row for row in rows if row["name"] != "metrics"]

    of_sampling = [row["name"] for row in tables["sample"]]
    return {
        "Sample": part("sample", "samples"),
        "SampleStep": part("sample"),
        "Rewire": part("rewire", "samples"),
        "RewireStep": part("rewire"),
        "TwoSided": [row for row in tables["rewire"] if row["name"] in (*of_sampling, "k")],
        "Measure": part("analysis"),
        "Converge": part("analysis", "convergence"),
        "FindK": part("analysis", "convergence", "find-k"),
        "Read": part("read"),
        "DegreeRead": part("read", "degrees"),
    }


def described(row: Row, code: Callable[[str], str]) -> str:
    choices = f" The names: {', '.join(f'`{name}`' for name in row['choices'])}."
    text = row["help"] + (choices if row["choices"] else "")
    return re.sub("`([^`]*)`", lambda found: code(found[1]), text)


def default(row: Row, truth: Callable[[str], str]) -> str:
    if row["type"] == "flag":
        return truth(row["default"])
    return f'"{row["default"]}"' if row["type"] == "choice" else row["default"]


def python(tables: Tables) -> str:
    def field(row: Row) -> str:
        return f"    {row['name']}: {PYTHON_TYPES[row['type']][0]} | None"

    def entry(row: Row) -> str:
        given = f"default {default(row, str.title)}" if row["default"] else "optional"
        text = described(row, lambda name: f"``{name}``")
        lines = textwrap.wrap(text, 92, initial_indent="    ", subsequent_indent="    ")
        return "\n".join([f"{row['name']} : {PYTHON_TYPES[row['type']][1]}, {given}", *lines])

    rows = {row["name"]: row for table in tables.values() for row in table}
    types = [f'    "{name}": ("{row["type"]}", {row["least"]}),' for name, row in rows.items()]
    blocks = [
        f'"""{NOTICE}"""\n\n'
        "from collections.abc import Hashable, Iterable, Sequence\n"
        "from os import PathLike\n"
        "from typing import Literal, TypedDict\n\n"
        "# What each option takes, and the least whole number.\n"
        + "\n".join(["TYPES = {", *types, "}"])
    ]
    for name, group in groups(tables).items():
        text = textwrap.indent("\n".join(map(entry, group)), "    ")
        head = f'class {name}Rows(TypedDict, total=False):\n    """\n{text}\n    """\n'
        blocks.append("\n".join([head, *map(field, group)]))
    return "\n\n\n".join(blocks) + "\n"


def r_macros(tables: Tables) -> str:
    """A list of options for each kind of function. A macro must stand on one line."""

    def item(row: Row) -> str:
        text = described(row, lambda name: f"\\code{{{name}}}").replace("%", "\\%")
        given = f" The default is \\code{{{default(row, str.upper)}}}." if row["default"] else ""
        return f"\\item{{\\code{{{row['name']}}}}}{{{text}{given}}}"

    lines = [f"% {NOTICE}"]
    for name, group in groups(tables).items():
        items = "".join(map(item, group))
        lines.append(f"\\newcommand{{\\{name.lower()}options}}{{\\describe{{{items}}}}}")
    return "\n".join(lines) + "\n"


def manual(tables: Tables) -> str:
    def line(row: Row) -> str:
        text = " ".join([described(row, "`{}`".format), SCOPES.get(row["scope"], "")]).strip()
        flag = "" if row["name"] == "kind" else f"`{row['flag']}`"
        return f"| `{row['name']}` | {flag} | {row['default']} | {text} |"

    sections = [f"<!-- {NOTICE} -->\n{MANUAL}"]
    for table, title in TITLES.items():
        head = f"## {title}\n\n| name | flag | default | meaning |\n|---|---|---|---|"
        sections.append("\n".join([head, *map(line, tables[table])]) + "\n")
    return "\n".join(sections)


def files(listing: str) -> dict[Path, str]:
    tables = json.loads(listing)
    return {
        ROOT / "bindings/python/degseq/_options.py": python(tables),
        ROOT / "bindings/r/man/macros/options.Rd": r_macros(tables),
        ROOT / "docs/options.md": manual(tables),
    }


if __name__ == "__main__":
    for path, text in files(sys.stdin.read()).items():
        path.write_text(text)
