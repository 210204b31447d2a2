"""Language codes as files and people write them: `EN-US`, `en_us` and `en` are one language."""

import re
from functools import cache, lru_cache

from babel import Locale
from babel.core import get_global

from metamorpho_tm.errors import MetaMorphoError

_CODE = re.compile(r"[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{1,8})*")
# Where CLDR's aliases do not suit. It keeps `no` apart from `nb`, though files mean Bokmål by it; it prefers `fil`
# to the `tl` that files and lemmatizers use; and it takes Serbo-Croatian for Serbian and Twi for Akan.
_OWN_ALIASES = {"no": "nb", "nor": "nb", "fil": "tl", "tl": "tl", "tgl": "tl", "sh": "hbs", "tw": "tw", "twi": "tw"}


def is_code(text: str) -> bool:
    """Whether the text has the form of a language code. The language need not be known."""
    return bool(_CODE.fullmatch(text.strip()))


def normalize(code: str) -> str:
    """The spelling of BCP 47, such as `en-US` or `sr-Latn`."""
    if not is_code(code):
        raise MetaMorphoError(f"{code!r} is not a language code. Write one such as en, hu or pt-BR.")
    language, *rest = re.split("[-_]", code.strip().lower())
    # What follows a subtag of one letter is an extension or private, and has no regions or scripts.
    public = next((at for at, part in enumerate(rest) if len(part) == 1), len(rest))
    cased = [{2: part.upper(), 4: part.capitalize()}.get(len(part), part) for part in rest[:public]]
    return "-".join([language, *cased, *rest[public:]])


@lru_cache(maxsize=1024)
def primary(code: str) -> str:
    """The language without its region or script. Three-letter and outdated codes give the usual one."""
    language = re.split("[-_]", code.strip().lower())[0]
    alias = _OWN_ALIASES.get(language) or str(get_global("language_aliases").get(language, language))
    # CLDR files some languages as a region's variant of another: Montenegrin as sr_ME, Dari as fa_AF.
    return language if "_" in alias else alias


def same_language(first: str, second: str) -> bool:
    return primary(first) == primary(second)


def display_name(code: str) -> str:
    """The English name, or the code itself where CLDR has none."""
    if not is_code(code):
        return code
    english = Locale("en")
    language, *rest = normalize(code).split("-")
    name = english.languages.get(language) or english.languages.get(primary(language))
    details = [english.scripts.get(part) or english.territories.get(part) or part for part in rest]
    if not name:
        return code
    return f"{name} ({', '.join(details)})" if details else str(name)


def language_named(text: str) -> str | None:
    """The code for a column heading such as `en-US`, `Hungarian`, `magyar` or `German (Austria)`."""
    if is_code(text) and primary(text) in Locale("en").languages:
        return normalize(text)
    return _codes_by_name().get(text.partition("(")[0].strip().casefold())


@cache
def _codes_by_name() -> dict[str, str]:
    names = {}
    for speaker in ("es", "fr", "de", "hu", "en"):
        with_names = Locale(speaker).languages.items()
        names.update({name.casefold(): code for code, name in with_names if len(code) == 2})
    return names
