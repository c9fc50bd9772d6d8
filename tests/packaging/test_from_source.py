"""Every way of building degseq outside a checkout."""

import shutil

import pytest

from support import ROOT, TARGET, assert_did_main_job, build_consumer, main_job, run

# These builds prove that the right files arrive and link, which needs no optimisation. They share
# their compiled dependencies.
QUICK = {
    "CARGO_TARGET_DIR": TARGET / "consumers",
    "CARGO_PROFILE_RELEASE_OPT_LEVEL": 0,
    "CARGO_PROFILE_RELEASE_LTO": "off",
    "CARGO_PROFILE_RELEASE_CODEGEN_UNITS": 16,
}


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


def test_fetch_content_and_add_subdirectory(repository, tmp_path):
    build_consumer(tmp_path / "fetching", f"-DGIT_URL={repository.as_uri()}", env=QUICK)
    # The fetched copy is already compiled.
    fetched = tmp_path / "fetching/build/_deps/degseq-src"
    build_consumer(tmp_path / "including", f"-DSUBDIRECTORY={fetched}", env=QUICK)
    assert run("git", "status", "--porcelain", "--ignored", cwd=fetched) == ""


def install(directory, *source):
    run("cargo", "install", "--locked", "--root", directory, *source, cwd=directory, env=QUICK)
    assert {file.name for file in (directory / "bin").iterdir()} == {"degseq", "graph", "distrib"}
    assert_did_main_job(main_job(directory / "bin/degseq"))


def test_cargo_install_from_git(repository, tmp_path):
    install(tmp_path, "--git", repository.as_uri(), "degseq")


def test_cargo_install_from_the_crate(repository, tmp_path):
    run("cargo", "package", "--locked", "--no-verify", "--target-dir", tmp_path, cwd=repository)
    [crate] = tmp_path.glob("package/degseq-*.crate")
    # With the archive's own old dates, Cargo would take an earlier build for this one.
    run("tar", "--extract", "--touch", "--file", crate, cwd=tmp_path)
    install(tmp_path, "--path", tmp_path / crate.stem)
