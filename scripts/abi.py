"""Reads the C header, and appends what is new in it to the committed list of the ABI."""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HEADER = ROOT / "include/degseq.h"
LIST = ROOT / "tests/packaging/abi.txt"


@dataclass(frozen=True)
class Signature:
    """Types are written as `const uint32_t *`, without `struct`."""

    result: str
    parameters: dict[str, str]

    def declare(self, name: str) -> str:
        types = ", ".join(self.parameters.values()) or "void"
        return f"{self.result} {name}({types})".replace("* ", "*")


@dataclass(frozen=True)
class Header:
    constants: dict[str, str]
    handles: list[str]
    aliases: dict[str, str]
    callbacks: dict[str, Signature]
    functions: dict[str, Signature]

    def promises(self) -> list[str]:
        """A line for each thing that a compiled program may rely on."""
        constants = [item for item in self.constants.items() if "_VERSION_" not in item[0]]
        return [
            *(f"#define {name} {value}" for name, value in constants),
            *(f"struct {name}" for name in self.handles),
            *(f"typedef {meaning} {name}" for name, meaning in self.aliases.items()),
            *(f"typedef {call.declare(f'(*{name})')}" for name, call in self.callbacks.items()),
            *(call.declare(name) for name, call in self.functions.items()),
        ]


def signature(result: str, parameters: str) -> Signature:
    named = re.findall(r"([^,]+?)(\w+)(?:,|$)", "" if parameters == "void" else parameters)
    return Signature(result.strip(), {name: c_type.strip() for c_type, name in named})


def parse(text: str) -> Header:
    """Refuses any declaration that it does not understand, so that none goes unchecked."""
    text = re.sub(r"/\*.*?\*/|//[^\n]*", "", text, flags=re.DOTALL)
    header = Header(
        dict(re.findall(r"(?m)^#define (DEGSEQ_\w+) +(\S.*?) *$", text)), [], {}, {}, {}
    )
    text = re.sub(r'(?m)^#.*|^extern "C" \{|^\}|\bstruct ', "", text)
    for declaration in filter(None, (" ".join(part.split()) for part in text.split(";"))):
        if found := re.fullmatch(r"typedef (\w+) \1", declaration):
            header.handles.append(found[1])
        elif found := re.fullmatch(r"typedef (\w+) (\w+)", declaration):
            header.aliases[found[2]] = found[1]
        elif found := re.fullmatch(r"typedef ([\w *]+)\(\*(\w+)\)\(([^()]*)\)", declaration):
            header.callbacks[found[2]] = signature(found[1], found[3])
        elif found := re.fullmatch(r"([\w *]+?)\b(degseq_\w+)\(([^()]*)\)", declaration):
            header.functions[found[2]] = signature(found[1], found[3])
        else:
            raise ValueError(f"cannot read this declaration: {declaration}")
    return header


def differences(header: Header) -> tuple[list[str], list[str]]:
    """The listed lines that the header breaks, and the header's lines that are not listed."""
    listed, promised = LIST.read_text().splitlines(), header.promises()
    broken = [line for line in listed if line not in promised]
    return broken, [line for line in promised if line not in listed]


def main() -> None:
    broken, new = differences(parse(HEADER.read_text()))
    if broken:
        raise SystemExit("\n".join(["the header removes or changes these lines:", *broken]))
    with LIST.open("a") as file:
        file.writelines(f"{line}\n" for line in new)


if __name__ == "__main__":
    main()
