"""Language codes as files and people write them: `EN-US`, `en_us` and `en` are one language."""

import re

from babel import Locale, UnknownLocaleError
from babel.core import get_global

from metamorpho_tm.errors import MetaMorphoError

_CODE = re.compile(r"[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{1,8})*")


def normalize(code: str) -> str:
    """The spelling of BCP 47, such as `en-US` or `sr-Latn`."""
    if not _CODE.fullmatch(code.strip()):
        raise MetaMorphoError(f"{code!r} is not a language code. Write one such as en, hu or pt-BR.")
    language, *rest = re.split("[-_]", code.strip().lower())
    return "-".join([language, *({2: part.upper(), 4: part.title()}.get(len(part), part) for part in rest)])


def primary(code: str) -> str:
    """The language without its region or script. Three-letter and outdated codes give the usual one."""
    language = re.split("[-_]", code.strip().lower())[0]
    return str(get_global("language_aliases").get(language, language)).split("_")[0]


def same_language(first: str, second: str) -> bool:
    return primary(first) == primary(second)


def display_name(code: str) -> str:
    """The English name, or the code itself where CLDR has none."""
    try:
        return Locale.parse(code, sep="-").english_name or code
    except (ValueError, UnknownLocaleError):
        return code
