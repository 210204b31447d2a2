"""Keeps a bilingual file from being translated with the wrong languages."""

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Document
from metamorpho_tm.text.language_codes import display_name, normalize, same_language


def languages_of(document: Document) -> tuple[str | None, str | None]:
    """Those that the file names with a code that means something."""
    source, target = map(_known, document.languages or (None, None))
    return source, target


def check_languages(document: Document, name: str, source: str, target: str, whose: str) -> None:
    own = languages_of(document)
    named = own[0] or source, own[1] or target
    if not all(map(same_language, named, (source, target))):
        pairs = (" into ".join(map(display_name, pair)) for pair in (named, (source, target)))
        raise MetaMorphoError(f"{name} goes from {next(pairs)}, but {whose} translates {next(pairs)}.")


def _known(code: str | None) -> str | None:
    try:
        return normalize(code) if code and code != "und" else None
    except MetaMorphoError:
        return None
