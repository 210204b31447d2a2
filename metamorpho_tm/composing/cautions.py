"""What a translator must check in a suggestion: numbers and negation, where a slip reads well and is wrong."""

import re
from collections import Counter
from collections.abc import Iterator

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.languages.language import Language
from metamorpho_tm.text.segment import Segment

_NUMBER = re.compile(r"(?:(?<![^\s(=])[-−–])?(?:\d{1,3}(?:[ \u00a0\u202f]\d{3})+(?:[.,]\d+)?(?!\d)|\d+(?:[.,]\d+)*)")


def against_unit(segment: Segment, stored: Segment, language: Language) -> Iterator[str]:
    """For a stored translation that is offered as it is."""
    new, old = _numbers(segment.text, stored.text)
    if new or old:
        yield f"The numbers differ: the segment has {_listed(new)}, the stored source {_listed(old)}."
    elif list(map(_value, _NUMBER.findall(segment.text))) != list(map(_value, _NUMBER.findall(stored.text))):
        yield "The numbers stand in another order than in the stored source."
    yield from negation_change(language.tokenize(segment), language.tokenize(stored), language)


def against_source(segment: Segment, target: Segment, source: Language, target_language: Language) -> Iterator[str]:
    """For an assembled translation."""
    missing, added = _numbers(segment.text, target.text)
    if missing:
        yield f"Missing from the translation: {_listed(missing)}."
    if added:
        yield f"Not in the source: {_listed(added)}."
    if source.negations and target_language.negations:
        wanted, found = (
            _negations(source.tokenize(segment), source),
            _negations(target_language.tokenize(target), target_language),
        )
        if wanted > found:
            yield "A negation of the source may be missing from the translation."
        elif found > wanted:
            yield "The translation has a negation that the source may lack."


def negation_change(tokens: Tokens, stored: Tokens, language: Language) -> Iterator[str]:
    new, old = _negations(tokens, language), _negations(stored, language)
    if new > old:
        yield "The segment has a negation that the stored source lacks."
    elif old > new:
        yield "The stored source has a negation that the segment lacks."
    elif new and _negated(tokens, language) != _negated(stored, language) and new < _clauses(tokens):
        yield "The negation stands in another place than in the stored source."


def _negations(tokens: Tokens, language: Language) -> int:
    return sum(fold(token.surface) in language.negations for token in tokens)


def _negated(tokens: Tokens, language: Language) -> list[int]:
    """The clause of each negation, as far as commas tell."""
    return [_clauses(tokens[:i]) for i, token in enumerate(tokens) if fold(token.surface) in language.negations]


def _clauses(tokens: Tokens) -> int:
    return 1 + sum(token.surface in ",;" for token in tokens)


def _numbers(first: str, second: str) -> tuple[list[str], list[str]]:
    """The numbers that only the one has, and only the other. Languages differ in separators, so these count alike."""
    found = [_NUMBER.findall(text) for text in (first, second)]
    values = [Counter(map(_value, numbers)) for numbers in found]
    only = [[n for n in dict.fromkeys(found[k]) if values[k][_value(n)] > values[1 - k][_value(n)]] for k in (0, 1)]
    return only[0], only[1]


def _value(number: str) -> str:
    """A sign reads as a leading point, which no number has."""
    return re.sub(r"\D", ".", re.sub(r"(?<=[^0\D])\D(?=\d{3}(?!\d))|(?<=\d\d)\D(?=\d{3}(?!\d))", "", number))


def _listed(numbers: list[str]) -> str:
    return ", ".join(numbers) or "none"
