"""Writes the Python package's raw layer from the C header."""

import abi

RAW = abi.ROOT / "bindings/python/degseq/_raw.py"
SCALARS = {
    "void": "None",
    "char": "c.c_char",
    "double": "c.c_double",
    "size_t": "c.c_size_t",
    **{f"int{bits}_t": f"c.c_int{bits}" for bits in (8, 16, 32, 64)},
    **{f"uint{bits}_t": f"c.c_uint{bits}" for bits in (8, 16, 32, 64)},
}
POINTERS = {"char": "c.c_char_p", "void": "c.c_void_p"}
OPENING = '''\
"""Generated from degseq.h, which documents it all; `scripts/update-header` refreshes it."""

import ctypes as c

from ._library import declare, opaque, require_abi'''


def python_type(c_type: str, header: abi.Header) -> str:
    base, depth = c_type.replace("const ", "").strip(" *"), c_type.count("*")
    if depth and base in POINTERS:
        pointee, depth = POINTERS[base], depth - 1
    elif base in header.handles:
        pointee, depth = base, depth - 1
    elif base in header.callbacks:
        pointee = base
    else:
        pointee = SCALARS[header.aliases.get(base, base)]
    return "c.POINTER(" * depth + pointee + ")" * depth


def assignment(name: str, maker: str, items: list[str]) -> str:
    """Laid out as the formatter would leave it."""
    line = f"{name} = {maker}({', '.join(items)})"
    if len(line) <= 100:
        return line
    return "".join([f"{name} = {maker}(\n", *(f"    {item},\n" for item in items), ")"])


def source(header: abi.Header) -> str:
    def types(call: abi.Signature) -> list[str]:
        return [python_type(c_type, header) for c_type in (call.result, *call.parameters.values())]

    callbacks, functions = header.callbacks.items(), header.functions.items()
    blocks = [
        [OPENING],
        [f"{name} = {value}" for name, value in header.constants.items()],
        ["require_abi(DEGSEQ_ABI_VERSION)"],
        [f'{name} = opaque("{name}")' for name in header.handles],
        [assignment(name, "c.CFUNCTYPE", types(call)) for name, call in callbacks],
        [assignment(name, "declare", [f'"{name}"', *types(call)]) for name, call in functions],
    ]
    return "\n\n".join("\n".join(block) for block in blocks) + "\n"


if __name__ == "__main__":
    RAW.write_text(source(abi.parse(abi.HEADER.read_text())))
