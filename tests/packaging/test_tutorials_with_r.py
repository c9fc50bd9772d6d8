"""The code of the README and the tutorials runs, and prints what they show."""

import re
import shutil
import sys
from os import environ

import pytest

from support import BUILD, ROOT, STAGE, run

TUTORIALS = ["docs/tutorial.md", "docs/tutorial-matrix.md"]
ENV = {
    "PATH": f"{STAGE / 'bin'}:{environ['PATH']}",
    "DEGSEQ_LIBRARY": STAGE / "lib/libdegseq.so",
    "PYTHONPATH": ROOT / "bindings/python",
    "MPLBACKEND": "agg",
    "R_LIBS": BUILD / "r/library",
}


@pytest.fixture
def checkout(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    return tmp_path


def blocks(page, language):
    found = re.findall(rf"(?s)```{language}\n(.*?)```", (ROOT / page).read_text())
    assert found, f"{page} has no {language}"
    return found


def scores(text):
    """The observed value and the z-score of each metric in the tables of null models."""
    rows = re.findall(r"(?m)^([a-z_]+) +([-\d.]+) +[-\d.]+ +[\d.]+ +([-\d.]+) ", text)
    return {name: (float(observed), float(z)) for name, observed, z in rows}


@pytest.mark.parametrize("page", ["README.md", *TUTORIALS])
def test_the_shell(page, checkout):
    for block in blocks(page, "console"):
        command, shown = block.replace("\\\n", "").removeprefix("$ ").split("\n", 1)
        printed = scores(run("bash", "-ec", command, cwd=checkout, env=ENV))
        assert printed and printed.keys() == scores(shown).keys()
        # Seeded output may change between releases; the findings may not.
        for name, (observed, z) in scores(shown).items():
            assert printed[name] == (observed, pytest.approx(z, rel=0.15, abs=0.3))
    lines = "".join(blocks(page, "sh")).splitlines()
    commands = [line for line in lines if not line.startswith(("cargo ", "scripts/", "pip ", "R "))]
    run("bash", "-eo", "pipefail", "-c", "\n".join(commands), cwd=checkout, env=ENV)
    assert list(checkout.glob("*.svg"))


@pytest.mark.parametrize("language", ["python", "r"])
@pytest.mark.parametrize("page", TUTORIALS)
def test_python_and_r(page, language, checkout):
    (checkout / "script").write_text("".join(blocks(page, language)))
    program = sys.executable if language == "python" else "Rscript"
    printed = run(program, "script", cwd=checkout, env=ENV)
    for name, (_, z) in scores(blocks(page, "console")[0]).items():
        row = re.search(rf"(?m)^ *{name} +\S+ +\S+ +\S+ +(\S+)", printed)
        assert row and float(row[1]) == pytest.approx(z, rel=0.15, abs=0.3), printed
    assert list(checkout.glob("*.svg" if language == "python" else "*.pdf"))


def test_every_link_leads_somewhere():
    def anchors(page):
        headings = re.findall(r"(?m)^#+ (.*)", page.read_text())
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    pages = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), ROOT / "examples/README.md"]
    broken = []
    for page in pages:
        prose = re.sub(r"(?s)```.*?```", "", page.read_text())
        for file, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", prose):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {file}#{anchor}")
    assert broken == []
