"""What the user has chosen for each language: the analyser, and whether a word keeps its other readings."""

import logging
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.preferences import preferences, preferences_stamp, set_preference

SHIPPED = "shipped"
_ANALYSER, _READINGS = "analyser.", "readings."


@dataclass(frozen=True, eq=False)
class Choices:
    analysers: dict[str, str] = field(default_factory=dict)
    """By language, where it is not the shipped one."""
    all_readings: frozenset[str] = frozenset()
    """The languages whose words are compared in all their readings."""
    problem: str = ""
    """Why the preferences cannot be read."""


def choices() -> Choices:
    """The same object until any process writes the preferences. Cheap enough for every look-up."""
    return _read(preferences_stamp())


def save_analyser(code: str, choice: str) -> None:
    set_preference(_ANALYSER + code, choice)


def save_readings(code: str, keep_all: bool) -> None:
    set_preference(_READINGS + code, "all" if keep_all else "")


def parts_of_choice(choice: str) -> tuple[str, str]:
    """The library, and the package or folder."""
    library, _, model = choice.partition(":")
    if library != "stanza" and not (library == "spacy" and model):
        raise MetaMorphoError(
            f"{choice!r} is no analyser. Choose {SHIPPED}, stanza, stanza:FOLDER, spacy:PACKAGE or spacy:FOLDER."
        )
    return library, model


def full_choice(choice: str) -> str:
    """As it is saved: the same from any working folder, and empty for the shipped analyser."""
    if choice == SHIPPED:
        return ""
    library, model = parts_of_choice(choice)
    folder = Path(model).expanduser() if model.startswith(("~/", "~\\")) else Path(model)
    return f"{library}:{folder.resolve()}" if model and is_folder(folder) else choice


def is_folder(path: Path) -> bool:
    try:
        return path.is_dir()
    except OSError:
        return False


def warn(message: str) -> None:
    """Goes to standard error, unless the program that uses the library has a log."""
    logging.getLogger("metamorpho_tm").warning(message)


@lru_cache(maxsize=1)
def _read(stamp: object) -> Choices:
    try:
        found = preferences()
    except MetaMorphoError as error:
        warn(problem := f"{error} Until then, the shipped analysers are used.")
        return Choices(problem=problem)
    return Choices(
        {name.removeprefix(_ANALYSER): value for name, value in found.items() if name.startswith(_ANALYSER)},
        frozenset(
            name.removeprefix(_READINGS) for name in found if name.startswith(_READINGS) and found[name] == "all"
        ),
    )
