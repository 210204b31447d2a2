"""The header of a PO file: its charset, its language and its plural forms."""

import gettext
import re
from contextlib import suppress
from dataclasses import dataclass

from babel.messages.plurals import PLURALS

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.decoding import Decoded, UnknownEncoding, codec_name, decode, unicode_encoding
from metamorpho_tm.text.language_codes import is_code, normalize, primary

_MOST_FORMS = 20
_COMPILED = (b"\xde\x12\x04\x95", b"\x95\x04\x12\xde")
_GAP = rb"[^!-~]*+"
"""Before the charset is known, any byte that is no visible ASCII may be a space of some kind."""
_HEADER = re.compile(rb'(?<![^\r\n])[^!-~\r\n]*+msgid%b""%bmsgstr((?:%b"[^\r\n]*+)+)' % (_GAP, _GAP, _GAP))
_CHARSET = re.compile(r"(?ai)(charset\s*=\s*)([\w.:-]*)")
_SCRIPTS = {"latin": "Latn", "cyrillic": "Cyrl"}
# CLDR gives these a third form for whole millions, which gettext's own table and most catalogues do without.
_USUAL_PLURALS = {"fr": "(n > 1)", "pt-BR": "(n > 1)"} | dict.fromkeys(("pt", "es", "it", "ca"), "(n != 1)")


@dataclass(frozen=True, slots=True)
class Plurals:
    count: int
    formula: str

    def __str__(self) -> str:
        return f"nplurals={self.count}; plural={self.formula};"

    def examples(self) -> dict[int, str]:
        """The first numbers that take each form; nothing if the formula is faulty."""
        numbers: dict[int, list[str]] = {}
        with suppress(ValueError, ArithmeticError, SyntaxError):
            form_of = gettext.c2py(self.formula)
            for number in (*range(200), 1_000_000):
                numbers.setdefault(form_of(number), []).append(str(number))
        return {form: ", ".join(some[:4]) + ", ..." * (len(some) > 4) for form, some in numbers.items()}


def decoded(data: bytes, name: str, encoding: str | None, languages: list[str]) -> tuple[Decoded, list[str]]:
    """The text, and notices. A byte-order mark decides, then `encoding`, then the header, then the content."""
    if data.startswith(_COMPILED):
        raise MetaMorphoError(f"{name} is a compiled MO file. Ask for the PO file, or make one with msgunfmt.")
    declared = None
    if not encoding and not unicode_encoding(data) and b"\0" not in data and (found := _HEADER.search(data)):
        declared = charset_of(re.sub(r'"\s+"', "", found[1].decode("latin-1")))
    # An editor that saves a file as UTF-8 leaves the header as it was, and other text is hardly ever valid UTF-8.
    if declared not in (None, "utf-8") and looks_like_utf8(data):
        return decode(data, name), [f"{name} declares the charset {declared}, but is in UTF-8 and was read so."]
    if declared and (declared.startswith(("utf-16", "utf-32")) or (declared == "ascii" and not data.isascii())):
        declared = None
    try:
        text = decode(data, name, encoding=encoding or declared, languages=languages)
    except MetaMorphoError as error:
        if declared:
            raise UnknownEncoding(f"{error} If the charset in its header is wrong, name the encoding.") from error
        raise
    if not text.text.strip():
        raise MetaMorphoError(f"{name} is empty.")
    return text, text.notices(name)


def looks_like_utf8(data: bytes) -> bool:
    return not data.isascii() and data.decode("utf-8", "ignore").encode() == data


def value_of(header: str, key: str) -> str:
    found = _line(key).search(header)
    return found[1].strip() if found else ""


def with_value(header: str, key: str, value: str) -> str:
    line = f"{key}: {value}"
    if found := _line(key).search(header):
        return header[: found.start()] + line + header[found.end() :]
    return "".join([header, "\n" if header and not header.endswith("\n") else "", line, "\n"])


def charset_of(header: str) -> str | None:
    """Python's name for it. None for a template's CHARSET, as for any other unknown name."""
    with suppress(MetaMorphoError):
        return codec_name(found[2], "") if (found := _CHARSET.search(header)) and found[2] else None
    return None


def with_charset(header: str, encoding: str) -> str:
    spelled = re.sub(r"^ISO(?=\d)", "ISO-", encoding.upper().replace("_", "-").replace("SHIFT-JIS", "SHIFT_JIS"))
    # Gettext takes the first charset in any field.
    header = _CHARSET.sub(lambda found: found[1] + spelled, header)
    return with_value(header, "Content-Type", f"text/plain; charset={spelled}")


def language_of(header: str, key: str) -> str | None:
    """From a locale's name, such as `pt_BR`, `sr@latin` or `de_DE.UTF-8`."""
    locale, _, variant = value_of(header, key).partition("@")
    if not is_code(code := locale.partition(".")[0]):
        return None
    language, *rest = normalize(code).split("-")
    return "-".join(filter(None, [language, _SCRIPTS.get(variant.lower()), *rest]))


def with_language(header: str, language: str) -> str:
    stated, wanted = language_of(header, "Language"), normalize(language)
    if stated and wanted in (stated, primary(stated)):
        return header
    for variant, script in _SCRIPTS.items():
        if f"-{script}" in wanted:
            wanted = f"{wanted.replace(f'-{script}', '')}@{variant}"
    return with_value(header, "Language", wanted.replace("-", "_"))


def declared_plurals(header: str) -> Plurals | None:
    value = value_of(header, "Plural-Forms")
    count, formula = re.search(r"nplurals\s*=\s*([0-9]{1,9})", value), re.search(r"\bplural\s*=([^;]*)", value)
    if not count or not 1 <= int(count[1]) <= _MOST_FORMS:
        return None
    return Plurals(int(count[1]), formula[1].strip() if formula else "")


def usual_plurals(language: str | None) -> Plurals | None:
    if not language or not is_code(language):
        return None
    if formula := _USUAL_PLURALS.get(normalize(language)) or _USUAL_PLURALS.get(primary(language)):
        return Plurals(2, formula)
    known = PLURALS.get(primary(language))
    return Plurals(*known) if known else None


def _line(key: str) -> re.Pattern[str]:
    return re.compile(rf"(?im)^[ \t]*{key}[ \t]*:(.*)")
