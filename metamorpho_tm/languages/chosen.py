"""A language as the user has set it up."""

from dataclasses import dataclass, replace
from functools import partial
from importlib.metadata import entry_points

from metamorpho_tm.analysis.choices import SHIPPED, Choices, choices, full_choice, save_analyser, save_readings
from metamorpho_tm.analysis.chosen import ChosenAnalyser, fetch
from metamorpho_tm.languages import universal
from metamorpho_tm.languages.language import Language
from metamorpho_tm.progress import Progress
from metamorpho_tm.text.language_codes import primary

_variants: dict[str, tuple[Choices, Language]] = {}
"""The latest of each language, so that a model that is no longer chosen is let go."""


@dataclass(frozen=True)
class Setup:
    analyser: str = SHIPPED
    all_readings: bool = False


def setup_of(code: str) -> Setup:
    now = choices()
    return Setup(now.analysers.get(primary(code), SHIPPED), primary(code) in now.all_readings)


def installed_pipelines(code: str) -> list[str]:
    """The spaCy packages for the language, whose names start with its code."""
    names = {entry.name for entry in entry_points(group="spacy_models")}
    return sorted(name for name in names if primary(name) == primary(code))


def as_chosen(shipped: Language) -> Language:
    """The same object for as long as the choice stands."""
    now = choices()
    if not (choice := now.analysers.get(shipped.code, "")):
        _variants.pop(shipped.code, None)
        return shipped
    then, language = _variants.get(shipped.code, (now, shipped))
    # An analyser that was missing gets another try, since it may just have been chosen and downloaded again.
    if language.choice != choice or (then is not now and language.has_fallen_back):
        language = _with_analyser(shipped, choice)
    _variants[shipped.code] = now, language
    return language


def choose_analyser(code: str, choice: str, progress: Progress) -> None:
    """Downloads the analyser and tries it before the choice is saved."""
    code = primary(code)
    if choice := full_choice(choice):
        fetch(code, choice, progress)
        progress("Loading the analyser", 0, 0)
        ChosenAnalyser(code, choice)
        progress("Loading the analyser", 1, 1)
    save_analyser(code, choice)


def choose_readings(code: str, keep_all: bool) -> None:
    save_readings(primary(code), keep_all)


def _with_analyser(shipped: Language, choice: str) -> Language:
    noun_phrases = shipped.noun_phrases or partial(universal.noun_phrases, shipped.code)
    return replace(shipped, choice=choice, noun_phrases=noun_phrases)
