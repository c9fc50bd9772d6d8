"""Checks of single arguments. Every one passes through here before it reaches the library."""

import ctypes
import inspect
import math
import numbers
import operator
import os
import reprlib
import textwrap
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NoReturn, TypeVar

import numpy as np

from . import _raw
from ._errors import ArgumentTypeError, InvalidArgumentError
from ._message import check
from ._options import TYPES

Seed = int | np.integer[Any] | np.random.Generator | np.random.RandomState | None
F = TypeVar("F")

UINT32_MAX = 2**32 - 1
UINT64_MAX = 2**64 - 1


def wrong_type(what: str, wanted: str, value: object) -> NoReturn:
    found = f"{reprlib.repr(value)} ({type(value).__name__})"
    raise ArgumentTypeError(f"`{what}` must be {wanted}, not {found}", "wrong_type")


def as_whole(value: Any, what: str, lowest: int = 0, highest: int = UINT32_MAX) -> int:
    """Also takes a float such as 1e6."""
    if isinstance(value, float | np.floating) and float(value).is_integer():
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, numbers.Integral):
        wrong_type(what, "a whole number", value)
    if not lowest <= operator.index(value) <= highest:
        sentence = f"`{what}` must be from {lowest} to {highest}, not {reprlib.repr(value)}"
        raise InvalidArgumentError(sentence, "bad_value")
    return operator.index(value)


def as_index(value: Any, what: str) -> int:
    return as_whole(value, what, highest=UINT64_MAX - 1)


def as_real(value: Any, what: str) -> float:
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        wrong_type(what, "a number", value)
    try:
        return float(value)
    except OverflowError:
        raise InvalidArgumentError(f"`{what}` is too large", "bad_value") from None


def as_flag(value: Any, what: str) -> bool:
    if not isinstance(value, bool | np.bool_):
        wrong_type(what, "True or False", value)
    return bool(value)


def as_text(value: Any, what: str) -> str:
    """Text that C can hold."""
    if not isinstance(value, str):
        wrong_type(what, "a string", value)
    if "\0" in value or value.encode(errors="replace").decode() != value:
        raise InvalidArgumentError(f"`{what}` is not plain text: {value!r}", "bad_value")
    return value


def as_texts(value: Any, what: str) -> str:
    """One name or several, with commas between them."""
    if isinstance(value, str) or not isinstance(value, Iterable):
        return as_text(value, what)
    return ",".join(as_text(item, f"{what}[{place}]") for place, item in enumerate(value))


def as_choice(value: Any, what: str, choices: Iterable[str]) -> str:
    if as_text(value, what) not in choices:
        sentence = f"`{what}` must be one of {', '.join(map(repr, choices))}, not {value!r}"
        raise InvalidArgumentError(sentence, "unknown_name")
    return str(value)


def as_path(path: Any, what: str) -> bytes:
    if not isinstance(path, str | os.PathLike):
        wrong_type(what, "a path or an open file", path)
    encoded = os.fsencode(path)
    if b"\0" in encoded:
        raise InvalidArgumentError(f"`{what}` is not a path: {path!r}", "bad_value")
    return encoded


def as_seed(seed: Any) -> int:
    """A generator gives 53 bits, as the operating system does, so that JSON holds them exactly."""
    if seed is None:
        drawn = ctypes.c_uint64()
        check(_raw.degseq_random_seed(ctypes.byref(drawn)))
        return drawn.value
    if isinstance(seed, np.random.Generator | np.random.RandomState):
        return int.from_bytes(seed.bytes(8), "little") >> 11
    if isinstance(seed, bool) or not isinstance(seed, numbers.Integral):
        wrong_type("seed", "an integer, a numpy Generator or None", seed)
    return as_whole(seed, "seed", highest=UINT64_MAX)


def refuse_unknown(options: Mapping[str, object], keywords: Any) -> None:
    known = keywords.__optional_keys__
    for name in options:
        if name not in known:
            sentence = f"unexpected keyword `{name}`; the options are {', '.join(sorted(known))}"
            raise ArgumentTypeError(sentence, "unknown_option")


def _as_setting(value: Any, name: str) -> object:
    takes, least = TYPES[name]
    if takes == "flag":
        return str(as_flag(value, name)).lower()
    if takes == "whole-or-all" and isinstance(value, str | float) and value in ("all", math.inf):
        return "all"
    if takes.startswith("whole"):
        return as_whole(value, name, least, UINT64_MAX)
    return {"real": as_real, "choices": as_texts}.get(takes, as_text)(value, name)


def as_settings(options: Mapping[str, object], rows: Any) -> dict[str, str]:
    """The options of `rows` that are set, as the text that the library's `_set` calls take."""
    return {
        name: str(_as_setting(value, name))
        for name, value in options.items()
        if name in rows.__optional_keys__ and value is not None and TYPES[name][0] != "edge-column"
    }


def listing(rows: type) -> Callable[[F], F]:
    """Puts the help of these options in place of the line `**options` of a docstring."""

    def document(function: F) -> F:
        text = textwrap.dedent(rows.__doc__ or "").strip()
        function.__doc__ = inspect.cleandoc(function.__doc__ or "").replace("**options", text)
        return function

    return document


def apply_settings(setter: Any, handle: object, settings: Mapping[str, str]) -> None:
    for name, value in settings.items():
        check(setter(handle, name.encode(), value.encode()))
