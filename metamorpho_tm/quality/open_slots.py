"""Finds the open parts of a suggestion that are still in the translation as they were offered."""

from collections.abc import Iterator

import regex

from metamorpho_tm.engine import TranslationMemory, suggest_or_skip
from metamorpho_tm.quality.findings import Finding, Translation
from metamorpho_tm.rulebook import Rulebook
from metamorpho_tm.suggest import Options
from metamorpho_tm.suggestion import Suggestion

_BRACKETED = regex.compile(r"\[([^\[\]]*\p{L}[^\[\]]*)\]")
_PLAIN_WORD = regex.compile(r"(?<!\S)(?:^\p{Lu}|\p{Ll})\p{Ll}{2,}(?=[.,;:!?]*(?:\s|$))")


def open_parts(suggestion: Suggestion) -> tuple[str, ...]:
    texts = (part.segment.text.strip() for part in suggestion.parts if part.origin == "open")
    return tuple(dict.fromkeys(text for text in texts if any(map(str.isalpha, text))))


def open_slots(translation: Translation, memory: TranslationMemory | None, rulebook: Rulebook) -> Iterator[Finding]:
    source, target = translation.source.text, translation.target.text
    offered = translation.offered
    if offered is None:
        offered = _offered_now(translation, memory, rulebook) if memory else ()
    left = [part for part in offered if _stands_in(part, target)]
    # Brackets are how an open part is shown, and how translators mark what they have put off.
    if "[" not in source:
        left += (part for part in _BRACKETED.findall(target) if part in source)
    for part in dict.fromkeys(left):
        yield Finding("open_slots", f"“{part}” was an open part of the suggestion, and is still there.", part)


def _offered_now(translation: Translation, memory: TranslationMemory, rulebook: Rulebook) -> tuple[str, ...]:
    """Composing takes long, so it is done only where a word of the source is left in the translation."""
    words = _PLAIN_WORD.findall(translation.source.text)
    left = [word for word in words if regex.search(rf"(?i)\b{word}", translation.target.text)]
    if not left:
        return ()
    composites = suggest_or_skip(
        memory, translation.source, None, Options(only="composite", limit=1, rulebook=rulebook)
    )
    parts = (part for composite in composites for part in open_parts(composite))
    return tuple(part for part in parts if any(word.lower() in part.lower() for word in left))


def _stands_in(part: str, text: str) -> bool:
    return bool(regex.search(rf"(?<![\w-]){regex.escape(part)}(?![\w-])", text))
