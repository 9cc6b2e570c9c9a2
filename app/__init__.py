"""Lastro checks structural members against Brazilian standards and writes the calculation memorial.

What this module exports is the public API. Every subpackage is private, and may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from lastro._api import Check, Member, Result, check
    from lastro.grammar.errors import InputError

__version__ = "0.1.0"
__all__ = ["Check", "InputError", "Member", "Result", "__version__", "check"]


def __getattr__(name: str) -> Any:
    # Late, so that `lastro --help` and the light subpackages do not pay for NumPy.
    if name not in __all__:
        raise AttributeError(f"module 'lastro' has no attribute '{name}'")
    return getattr(import_module("lastro.grammar.errors" if name == "InputError" else "lastro._api"), name)
