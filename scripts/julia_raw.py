"""Writes the Julia package's raw layer from the C header."""

import abi

RAW = abi.ROOT / "bindings/julia/src/raw.jl"
SCALARS = {
    "void": "Cvoid",
    "char": "UInt8",
    "double": "Float64",
    "size_t": "Csize_t",
    **{f"int{bits}_t": f"Int{bits}" for bits in (8, 16, 32, 64)},
    **{f"uint{bits}_t": f"UInt{bits}" for bits in (8, 16, 32, 64)},
}
RESERVED = {"begin", "end", "function", "global", "let", "local", "module", "quote"}


def julia_type(c_type: str, header: abi.Header) -> str:
    if c_type == "const char *":
        return "Cstring"
    if c_type in header.callbacks:
        return "Ptr{Cvoid}"
    base = c_type.removeprefix("const ").replace("*const", "*").strip(" *")
    pointee = base if base in header.handles else SCALARS[header.aliases.get(base, base)]
    depth = c_type.count("*")
    return "Ptr{" * depth + pointee + "}" * depth


def wrapped(opening: str, items: list[str], closing: str, indent: str) -> str:
    line = f"{indent}{opening}({', '.join(items)}){closing}"
    if len(line) <= 100:
        return line
    rows = "".join(f"{indent}    {item},\n" for item in items)
    return f"{indent}{opening}(\n{rows}{indent}){closing}"


def function(name: str, header: abi.Header) -> str:
    call = header.functions[name]
    types = {
        f"{parameter}_" if parameter in RESERVED else parameter: julia_type(c_type, header)
        for parameter, c_type in call.parameters.items()
    }
    typed = [f"{parameter}::{kind}" for parameter, kind in types.items()]
    result = f"::{julia_type(call.result, header)}"
    head = wrapped(f"function {name}", list(types), "", "")
    body = wrapped(f"return @ccall libdegseq.{name}", typed, result, "    ")
    return f"{head}\n{body}\nend"


def source(header: abi.Header) -> str:
    blocks = [
        "# Generated from degseq.h, which documents it all; `scripts/update-header` refreshes it.",
        "\n".join(f"const {name} = {value}" for name, value in header.constants.items()),
        "\n".join(f"struct {name} end" for name in header.handles),
        *(function(name, header) for name in header.functions),
    ]
    return "\n\n".join(blocks) + "\n"


if __name__ == "__main__":
    RAW.write_text(source(abi.parse(abi.HEADER.read_text())))
