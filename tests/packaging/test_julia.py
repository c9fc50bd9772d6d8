"""What can be checked of the Julia package without Julia: its syntax, and its side of the ABI."""

import re

import pytest
import tree_sitter_julia
from tree_sitter import Language, Parser

import abi
from support import DRIVERS, ROOT

HEADER = abi.parse(abi.HEADER.read_text())
PACKAGE = ROOT / "bindings/julia"
SOURCES = {str(file.relative_to(PACKAGE)): file.read_text() for file in PACKAGE.rglob("*.jl")}
OUR_NAME = re.compile(r"^[A-Z][A-Z_]+$|^degseq_")


def c_type(julia):
    """The C type that a Julia type passes as; deliberately not the generator's table."""
    if found := re.fullmatch(r"Ptr\{(.*)\}", julia):
        return c_type(found[1]) + "*"
    if re.fullmatch(r"U?Int\d+", julia):
        return julia.lower() + "_t"
    return {"Cvoid": "void", "Cstring": "char*", "Float64": "double", "Csize_t": "size_t"}.get(
        julia, julia
    )


def same_type(julia, declared):
    if declared in HEADER.callbacks:
        return julia == "Ptr{Cvoid}"
    bare = re.sub(r"const| ", "", declared)
    bare = re.sub(r"\w+", lambda word: HEADER.aliases.get(word[0], word[0]), bare)
    return c_type(julia).replace("char", "uint8_t") == bare.replace("char", "uint8_t")


def matches(result, parameters, signature):
    declared = [signature.result, *signature.parameters.values()]
    given = [result, *parameters]
    return len(given) == len(declared) and all(map(same_type, given, declared))


def walk(node):
    yield node
    for child in node.children:
        yield from walk(child)


def text(node):
    return node.text.decode()


def arguments(call):
    return [node for node in call.named_children[1].named_children if "comment" not in node.type]


def foreign_call(macro):
    """The name, result type and `(variable, type)` pairs of a @ccall."""
    call, result = macro.named_children[1].named_children[0].named_children
    typed = [tuple(map(text, argument.named_children)) for argument in arguments(call)]
    return text(call.named_children[0]).removeprefix("libdegseq."), text(result), typed


def defined_name(node):
    """The name that a definition of a function, a type or a constant introduces."""
    if node.type in ("function_definition", "struct_definition", "const_statement", "assignment"):
        return re.match(r"[\w!]*", text(node.named_children[0]))[0]
    return None


def call_faults(node):
    if node.type == "call_expression" and (name := text(node.children[0])) in HEADER.functions:
        if len(arguments(node)) != len(HEADER.functions[name].parameters):
            yield f"{name} gets the wrong number of arguments"
    elif (
        node.type == "identifier"
        and text(node) == "ccall"
        and node.parent.type != "macro_identifier"
    ):
        yield "only @ccall is checked"
    elif node.type == "macrocall_expression" and text(node.children[0]) == "@ccall":
        name, result, typed = foreign_call(node)
        types = [kind for _, kind in typed]
        if name not in HEADER.functions or not matches(result, types, HEADER.functions[name]):
            yield f"the foreign call of {name} differs from the header"
        wrapper = node.parent.parent.named_children[0].named_children[0]
        expected = [name, *(variable for variable, _ in typed)]
        if [text(wrapper.children[0]), *map(text, arguments(wrapper))] != expected:
            yield f"the wrapper of {name} does not pass its arguments on in order"
    elif node.type == "macrocall_expression" and text(node.children[0]) == "@cfunction":
        name, result, parameters = arguments(node)
        types = [text(kind) for kind in parameters.named_children]
        if not any(matches(text(result), types, kind) for kind in HEADER.callbacks.values()):
            yield f"{text(name)} is no callback of the header"


def faults(sources):
    parser = Parser(Language(tree_sitter_julia.language()))
    trees = {name: parser.parse(source.encode()).root_node for name, source in sources.items()}
    if broken := [f"{name} has a syntax error" for name, root in trees.items() if root.has_error]:
        return broken
    nodes = [node for root in trees.values() for node in walk(root)]
    found = [fault for node in nodes for fault in call_faults(node)]

    package = [root for name, root in trees.items() if name.startswith("src/")]
    defined = {defined_name(node) for root in package for node in root.named_children}
    found += [f"{name} is not bound" for name in HEADER.functions if name not in defined]
    for node in (node for root in package for node in walk(root) if node.type == "identifier"):
        ours = OUR_NAME.match(text(node)) and text(node) not in ("C_NULL", "ENV", "GC", "IO")
        if (ours or node.parent.type == "export_statement") and text(node) not in defined:
            found.append(f"{text(node)} is not defined")

    constants = {text(node) for node in nodes if node.type == "const_statement"}
    for name, value in HEADER.constants.items():
        if f"const {name} = {value}" not in constants:
            found.append(f"{name} differs from the header")

    included = re.findall(r'include\("(.*)"\)', sources["src/DegSeq.jl"])
    if {f"src/{name}" for name in [*included, "DegSeq.jl"]} != {n for n in sources if "src/" in n}:
        found.append("the includes differ from the files")
    return found


def test_the_drivers_parse():
    parser = Parser(Language(tree_sitter_julia.language()))
    for name in ("sample.jl", "results.jl"):
        assert not parser.parse((DRIVERS / name).read_bytes()).root_node.has_error, name


def test_the_package_agrees_with_the_header():
    assert faults(SOURCES) == []


@pytest.mark.parametrize(
    ("file", "old", "new", "fault"),
    [
        ("src/graph.jl", "    return degrees\nend", "    return degrees", "syntax error"),
        ("src/raw.jl", "index::UInt64", "index::UInt32", "set_next_index differs"),
        ("src/raw.jl", "version()::Cstring", "version()::Int32", "degseq_version differs"),
        ("src/raw.jl", ", connected::Int32)", ")", "degseq_check differs"),
        ("src/raw.jl", "libdegseq.degseq_check", "libdegseq.degseq_test", "degseq_test differs"),
        ("src/raw.jl", "check(degrees, n,", "check(n, degrees,", "in order"),
        ("src/raw.jl", "degseq_random_seed", "other", "degseq_random_seed is not bound"),
        ("src/raw.jl", "CANCELLED = 7", "CANCELLED = 8", "DEGSEQ_CANCELLED differs"),
        ("src/sampler.jl", "(handle, seed_from", "(seed_from", "wrong number"),
        ("src/message.jl", "DEGSEQ_PART_EDGE", "DEGSEQ_PART_ARC", "not defined"),
        ("src/progress.jl", "Cstring, Float64)", "Cstring)", "no callback"),
        ("src/constraint.jl", "Ptr{UInt32}, Csize_t)", "Ptr{UInt32}, Int32)", "no callback"),
        ("src/studies.jl", "sampler.handle, report", "report", "wrong number"),
        ("src/DegSeq.jl", "export vertex_degrees", "export degrees_of", "not defined"),
        ("src/DegSeq.jl", 'include("count.jl")', "", "includes"),
    ],
)
def test_a_planted_mistake_is_found(file, old, new, fault):
    found = faults(SOURCES | {file: SOURCES[file].replace(old, new)})
    assert any(fault in message for message in found), found
