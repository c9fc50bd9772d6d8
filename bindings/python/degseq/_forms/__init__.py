"""The forms in which callers hold graphs. Each is read once, and then restores any rewiring."""

from .detect import FormOptions, as_form
from .form import Form, as_column

__all__ = ["Form", "FormOptions", "as_column", "as_form"]
