"""The CPack archive, unpacked somewhere else, serves C, C++ and the shell."""

import shlex
import shutil

import pytest

from support import BUILD, ROOT, STRICT, assert_did_main_job, build_consumer, main_job, run

# With a Makefile generator CPack would first run the build again, under the other tests' feet.
NO_REBUILD = ["-D", "CPACK_CMAKE_GENERATOR=Ninja"]


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    directory = tmp_path_factory.mktemp("archive")
    run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", directory, *NO_REBUILD)
    [archive] = directory.glob("degseq-*.tar.gz")
    unpacked = directory / "another place"
    unpacked.mkdir()
    run("tar", "-xf", archive, "-C", unpacked, "--strip-components=1")
    shutil.rmtree(directory / "_CPack_Packages")
    return unpacked


def test_no_installed_text_names_the_checkout(prefix):
    texts = [*prefix.rglob("*.cmake"), *prefix.rglob("*.pc")]
    assert len(texts) == 3
    for file in texts:
        assert str(ROOT) not in file.read_text()


def test_the_commands_and_their_completions(prefix):
    assert_did_main_job(main_job(prefix / "bin/degseq"))
    assert {file.name for file in (prefix / "bin").iterdir()} == {"degseq", "graph", "distrib"}
    for shell, file in {
        "bash": "bash-completion/completions/degseq",
        "zsh": "zsh/site-functions/_degseq",
        "fish": "fish/vendor_completions.d/degseq.fish",
    }.items():
        assert (prefix / "share" / file).read_text() == run(
            prefix / "bin/degseq", "completions", shell
        )


@pytest.mark.parametrize("linkage", [[], ["--static"]], ids=["shared", "static"])
def test_c_through_pkg_config(prefix, tmp_path, linkage):
    [pc] = prefix.rglob("degseq.pc")
    flags = run(
        "pkg-config", "--cflags", "--libs", *linkage, "degseq", env={"PKG_CONFIG_PATH": pc.parent}
    )
    shutil.copy(ROOT / "examples/sample.c", tmp_path)
    run("cc", "-std=c99", *STRICT, *linkage, "sample.c", *shlex.split(flags), cwd=tmp_path)
    search = {} if linkage else {"LD_LIBRARY_PATH": pc.parent.parent}
    assert_did_main_job(run(tmp_path / "a.out", env=search))


def test_the_static_library_links_beside_another_rust_library(prefix, tmp_path):
    other = '#[no_mangle] pub extern "C" fn other() { println!("other") }'
    run("rustc", "--crate-type=staticlib", "-o", "libother.a", "-", cwd=tmp_path, stdin=other)
    [ours] = prefix.rglob("libdegseq.a")
    inputs = [ROOT / "examples/sample.c", "-Wl,--undefined=other", ours, "libother.a"]
    run("cc", f"-I{prefix}/include", *inputs, "-lpthread", "-lm", "-ldl", cwd=tmp_path)
    assert_did_main_job(run(tmp_path / "a.out"))


def test_cpp_through_find_package(prefix, tmp_path):
    build_consumer(tmp_path / "consumer", f"-DCMAKE_PREFIX_PATH={prefix}")
    assert str(prefix) in run("ldd", tmp_path / "consumer/build/shared_cpp")
    assert "libdegseq" not in run("ldd", tmp_path / "consumer/build/static_c")
