"""The language of the interface, and its texts in that language.

Texts are translated when modules are imported, and in the workers too, so a change of language takes a restart.
"""

import os
from contextlib import suppress
from functools import cache
from typing import TYPE_CHECKING

from metamorpho_resources import ROOT
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.preferences import preferences, set_preference

if TYPE_CHECKING:
    from PySide6.QtCore import QTranslator

TRANSLATIONS = ROOT / "translations"
CATALOGUE = "workbench"
"""The first part of the files' names, and the one context in them."""
ENGLISH = "en"
_PREFERENCE = "interface_language"
_VARIABLE = "METAMORPHO_TM_LANGUAGE"


def tr(text: str, hint: str = "") -> str:
    """Takes literals only, since they are collected from the sources. `hint` tells two senses of a text apart."""
    translator = _translator(interface_language())
    return (translator and translator.translate(CATALOGUE, text, hint)) or text


@cache
def interface_language() -> str:
    """The environment's, else the one that the user chose, else the system's, else English."""
    for language in (os.environ.get(_VARIABLE, ""), chosen_language()):
        if language in interface_languages():
            return language
    return system_language()


def interface_languages() -> list[str]:
    return [ENGLISH, *sorted(file.stem.partition("_")[2] for file in TRANSLATIONS.glob(f"{CATALOGUE}_*.qm"))]


def system_language() -> str:
    """The first of the user's languages that the interface has."""
    from PySide6.QtCore import QLocale

    wanted = (tag.partition("-")[0] for tag in QLocale.system().uiLanguages())
    return next((language for language in wanted if language in interface_languages()), ENGLISH)


def chosen_language() -> str:
    """Empty for the system's."""
    # Broken preferences are reported by the window, which needs a language for that.
    with suppress(MetaMorphoError):
        return preferences().get(_PREFERENCE, "")
    return ""


def choose_language(language: str) -> None:
    set_preference(_PREFERENCE, language)


def pass_language_on() -> None:
    """A worker that starts after the user has chosen another language still speaks the window's."""
    os.environ[_VARIABLE] = interface_language()


@cache
def _translator(language: str) -> "QTranslator | None":
    if language == ENGLISH:
        return None
    # Imported late, since a worker has no other use for Qt.
    from PySide6.QtCore import QTranslator

    translator = QTranslator()
    translator.load(str(TRANSLATIONS / f"{CATALOGUE}_{language}.qm"))
    return translator
