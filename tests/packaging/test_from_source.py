"""Every way of building degseq outside a checkout."""

import os
import shutil
import sys
import time
import zipfile
from importlib import metadata

import pytest

from support import DEGREES, ROOT, SEED, TARGET, assert_did_main_job, build_consumer, main_job, run

# These builds prove that the right files arrive and link. So they start from the release build, and
# whatever they must compile anew is not optimised.
CONSUMERS = TARGET / "consumers"
QUICK = {"CARGO_TARGET_DIR": CONSUMERS, "RUSTC_WRAPPER": CONSUMERS / "unoptimised"}


@pytest.fixture(scope="module", autouse=True)
def copy_of_the_release_build():
    shutil.rmtree(CONSUMERS, ignore_errors=True)
    # The Rust tests may be compiling there.
    passing = shutil.ignore_patterns("*.o", "*.bc", "rmeta*", "rustc??????", "*.tmp*", "examples")
    shutil.copytree(TARGET / "release", CONSUMERS / "release", ignore=passing)
    QUICK["RUSTC_WRAPPER"].write_text('#!/bin/sh\nexec "$@" -Copt-level=0\n')
    QUICK["RUSTC_WRAPPER"].chmod(0o755)
    date_tomorrow()


def date_tomorrow():
    """Every source here has the same files. So Cargo need only check that all of them are there."""
    tomorrow = time.time() + 86400
    for file in (CONSUMERS / "release").rglob("*"):
        os.utime(file, (tomorrow, tomorrow))


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the working tree as it stands, committed or not."""
    directory = tmp_path_factory.mktemp("repository")
    listing = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in listing.split("\0"):
        if (ROOT / name).is_file():
            (directory / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, directory / name)
    settings = ["-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    for command in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Snapshot"]):
        run("git", *settings, *command, cwd=directory)
    return directory


def install(directory, *source):
    run("cargo", "install", "--locked", "--root", directory, *source, cwd=directory, env=QUICK)
    date_tomorrow()
    assert {file.name for file in (directory / "bin").iterdir()} == {"degseq", "graph", "distrib"}
    assert_did_main_job(main_job(directory / "bin/degseq"))


def test_cargo_install_from_git(repository, tmp_path):
    install(tmp_path, "--git", repository.as_uri(), "degseq")


PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check"]
PYTHON_JOB = f"""
import degseq, pathlib, sys
assert pathlib.Path(degseq.__file__).is_relative_to(sys.prefix)
for u, v in degseq.sample_graph({DEGREES}, seed={SEED}).edges:
    print(u, v)
assert len(degseq.rewire_graph([(0, 1), (2, 3)], kind="directed")) == 2
"""


def pip_install(directory, source, env=QUICK):
    """Installs in a new environment that has numpy and nothing else, and runs the main job."""
    python = directory / "venv/bin/python"
    run(sys.executable, "-m", "venv", "--without-pip", directory / "venv")
    [packages] = directory.glob("venv/lib/*/site-packages")
    numpy = metadata.distribution("numpy")
    for name in {file.parts[0] for file in numpy.files} - {".."}:
        (packages / name).symlink_to(numpy.locate_file(name))
    run(*PIP, "--python", python, "install", "--no-cache-dir", source, cwd=directory, env=env)
    date_tomorrow()
    installed = {path.name.split("-")[0] for path in packages.glob("*.dist-info")}
    assert installed == {"degseq", "numpy"}
    assert (packages / "degseq/py.typed").exists()
    job = run(python, "-I", "-c", PYTHON_JOB, cwd=directory, env={"DEGSEQ_LIBRARY": ""})
    assert_did_main_job(job)
    assert_did_main_job(main_job(directory / "venv/bin/degseq"))


def test_pip_install_from_git_and_a_checkout(repository, tmp_path):
    pip_install(tmp_path / "git", f"git+{repository.as_uri()}#subdirectory=bindings/python")
    pip_install(tmp_path / "checkout", repository / "bindings/python")
    assert not list(repository.glob("bindings/python/degseq/*degseq.*"))


def test_pip_install_from_the_sdist_and_its_wheel(repository, tmp_path):
    run(
        sys.executable, "-m", "maturin", "sdist", "-o", tmp_path, cwd=repository / "bindings/python"
    )
    [sdist] = tmp_path.glob("degseq-*.tar.gz")
    pip_install(tmp_path / "sdist", sdist)

    run(*PIP, "wheel", "--no-cache-dir", "--no-deps", sdist, cwd=tmp_path, env=QUICK)
    [wheel] = tmp_path.glob("degseq-*-py3-none-*.whl")
    assert any(name.endswith("/LICENSE") for name in zipfile.ZipFile(wheel).namelist())
    paths = [path for path in os.get_exec_path() if not shutil.which("cargo", path=path)]
    pip_install(tmp_path / "wheel", wheel, env={"PATH": os.pathsep.join(paths)})


# These come last: with another manifest or other features, they replace the shared build.
def test_cargo_install_from_the_crate(repository, tmp_path):
    run("cargo", "package", "--locked", "--no-verify", "--target-dir", tmp_path, cwd=repository)
    [crate] = tmp_path.glob("package/degseq-*.crate")
    run("tar", "--extract", "--file", crate, cwd=tmp_path)
    install(tmp_path, "--path", tmp_path / crate.stem)


def test_fetch_content_and_add_subdirectory(repository, tmp_path):
    build_consumer(tmp_path / "fetching", f"-DGIT_URL={repository.as_uri()}", env=QUICK)
    date_tomorrow()
    fetched = tmp_path / "fetching/build/_deps/degseq-src"
    build_consumer(tmp_path / "including", f"-DSUBDIRECTORY={fetched}", env=QUICK)
    assert run("git", "status", "--porcelain", "--ignored", cwd=fetched) == ""
