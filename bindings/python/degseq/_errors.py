"""The package's exceptions, and its warning."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

T = TypeVar("T")


class _Detailed:
    kind: str
    details: dict[str, Any]

    def __init__(
        self, text: str, kind: str = "invalid_argument", details: Mapping[str, Any] | None = None
    ) -> None:
        super().__init__(text)  # type: ignore[call-arg]
        self.kind, self.details = kind, dict(details or {})


class DegseqError(_Detailed, Exception):
    """The base of every error that this package raises.

    Attributes
    ----------
    kind : str
        What happened, such as ``"odd_sum"`` or ``"repeated_edge"``. Kinds are stable.
    details : dict
        The facts that the sentence mentions. A vertex is given by its name if it has one.

    Examples
    --------
    >>> try:
    ...     degseq.check_degrees({"a": 3, "b": 1, "c": 2})
    ... except degseq.DegseqError as error:
    ...     print(error.kind, error.details["vertex"])
    degree_too_large a
    """


class ArgumentTypeError(DegseqError, TypeError):
    """An argument has the wrong type."""


class InvalidArgumentError(DegseqError, ValueError):
    """An argument is out of range or could mean two things, or options contradict each other."""


class NotGraphicalError(DegseqError, ValueError):
    """No simple graph has these degrees."""


class NotConnectableError(DegseqError, ValueError):
    """Simple graphs have these degrees, but no connected one does."""


class TooLargeError(DegseqError, ValueError):
    """The input is past a limit of the library, or cannot fit in this machine's memory."""


class OutOfReachError(DegseqError, ValueError):
    """The method cannot succeed on this input within its budget of attempts or draws."""


class OutOfMemoryError(DegseqError, MemoryError):
    """An allocation failed."""


class OperatingSystemError(DegseqError, OSError):
    """The operating system refused something, such as a file."""


class MissingFileError(OperatingSystemError, FileNotFoundError):
    """A file or a directory does not exist."""


class DegseqWarning(_Detailed, UserWarning):
    """A result deserves attention. It has a `kind` and `details`, as `DegseqError` does."""


def call_back(function: Callable[..., T], *arguments: object) -> T:
    """Calls the caller's code. Its StopIteration would quietly end a loop over our results."""
    try:
        return function(*arguments)
    except StopIteration as error:
        raise RuntimeError("a callback raised StopIteration") from error
