"""The colours that carry meaning, for light and dark palettes. Each goes with a word or a sign that says the same."""

from PySide6.QtGui import QColor, QPalette

from metamorpho_tm.project.rows import Status
from metamorpho_tm.suggestion import Origin

# On a light ground, and on a dark one.
_INKS = {
    "blue": ("#1558b0", "#8ab8f8"),
    "green": ("#17692f", "#7fd497"),
    "teal": ("#00696f", "#6fd3d8"),
    "purple": ("#7436b5", "#cfa8f7"),
    "amber": ("#8a5300", "#f2be5c"),
    "orange": ("#a84300", "#ffab70"),
    "pink": ("#a61e6e", "#f79ad0"),
    "red": ("#b3261e", "#ff9c94"),
    "grey": ("#5b6168", "#aab0b7"),
}

ORIGIN_HUES: dict[Origin, str] = {
    "unit": "grey",
    "skeleton": "blue",
    "noun_phrase": "green",
    "phrase": "teal",
    "term": "purple",
    "dictionary": "purple",
    "rule": "orange",
    "pattern": "pink",
    "copied": "amber",
    "open": "red",
    "mt": "grey",
}
STATUS_HUES = {
    Status.NEW: "grey",
    Status.DRAFT: "amber",
    Status.TRANSLATED: "green",
    Status.REVIEWED: "blue",
    Status.REJECTED: "red",
    Status.LOCKED: "grey",
}


def ink(hue: str, palette: QPalette) -> QColor:
    return QColor(_INKS[hue][palette.base().color().lightness() < 128])


def wash(hue: str, palette: QPalette, strength: float = 0.2) -> QColor:
    """A ground on which the palette's own text stays readable."""
    colour = ink(hue, palette)
    colour.setAlphaF(strength)
    return colour
