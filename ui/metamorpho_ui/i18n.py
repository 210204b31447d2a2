"""The language of the interface, and its texts, numbers, dates and names of languages.

Texts are translated when modules are imported, and in the workers too, so a change of language takes a restart.
"""

import os
from contextlib import suppress
from datetime import datetime
from functools import cache
from typing import TYPE_CHECKING

from babel import Locale
from babel.numbers import get_decimal_symbol, get_group_symbol

from metamorpho_resources import ROOT
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.preferences import preferences, set_preference
from metamorpho_tm.text.language_codes import display_name, is_code, normalize, primary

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


def number(value: float, decimals: int = 0) -> str:
    """With the interface's separators: a Hungarian reads 1,234 as a fraction."""
    return f"{value:,.{decimals}f}".translate(_separators(interface_language()))


def counted(count: int, one: str, many: str) -> str:
    """Fills `{count}` into the singular or the plural."""
    return (one if count == 1 else many).format(count=number(count))


def moment(when: datetime) -> str:
    """In this computer's time zone."""
    return when.astimezone().strftime(tr("%Y-%m-%d %H:%M:%S"))


def language_name(code: str) -> str:
    """As it is written within a sentence. The code itself where CLDR has no name."""
    if interface_language() == ENGLISH or not is_code(code):
        return display_name(code)
    locale = Locale.parse(interface_language())
    if not (name := locale.languages.get(primary(code))):
        return display_name(code)
    parts = normalize(code).split("-")[1:]
    details = [locale.scripts.get(part) or locale.territories.get(part) or part for part in parts]
    return f"{name} ({', '.join(details)})" if details else str(name)


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, it leaves the names further on as they are."""
    return text[:1].upper() + text[1:]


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
def _separators(language: str) -> dict[int, str]:
    return {ord(","): get_group_symbol(language), ord("."): get_decimal_symbol(language)}


@cache
def _translator(language: str) -> "QTranslator | None":
    if language == ENGLISH:
        return None
    # Imported late, since a worker has no other use for Qt.
    from PySide6.QtCore import QTranslator

    translator = QTranslator()
    translator.load(str(TRANSLATIONS / f"{CATALOGUE}_{language}.qm"))
    return translator
