"""Packages that are used if they are there."""

import importlib
import sys
from typing import Any


def require(module: str) -> Any:
    package = module.partition(".")[0]
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        if (error.name or "").partition(".")[0] != package:
            raise
        raise ModuleNotFoundError(f"this needs {package}: pip install {package}") from None


def is_instance(value: object, module: str, name: str) -> bool:
    """Imports nothing: no object can have a class whose module was never loaded."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))
