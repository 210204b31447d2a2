"""Keeps spaCy from importing PyTorch wherever that is installed, which costs a second and 200 MB for nothing."""

import sys
from importlib import import_module

from metamorpho_tm.analysis.choices import choices

_wanted = False


def spare_torch() -> None:
    """For the product's own processes. A program that uses the library may want spaCy with PyTorch."""
    global _wanted
    _wanted = True


def import_spacy() -> None:
    """PyTorch can still be imported afterwards, but not for spaCy, so it stays where a chosen pipeline may need it."""
    needed = any(choice.startswith("spacy:") for choice in choices().analysers.values())
    hidden = _wanted and not needed and "torch" not in sys.modules
    if hidden:
        sys.modules["torch"] = None  # type: ignore[assignment]
    try:
        import_module("spacy")
    finally:
        if hidden:
            del sys.modules["torch"]
