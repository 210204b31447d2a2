"""Drafts a pattern from a segment and its translation, with a slot for each aligned noun phrase."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from metamorpho_tm.analysis.tokens import NOMINAL, Span, Tokens, offsets, text_of
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.text.segment import Segment

_CATEGORY = re.compile(r"[NVP]P\d?|[A-Z][A-Z0-9_]*:\d+")
_EQUALS = re.compile(r"(?<!\S)=(?!\S)")
_OWNER = ("Number[psor]", "Person[psor]")


@dataclass(frozen=True, slots=True)
class PatternDraft:
    line: str
    remark: str = ""
    """Which noun phrases did not become slots."""


def draft_pattern(memory: TranslationMemory, source: Segment, target: Segment) -> PatternDraft:
    """It stores nothing, so the translation need not be confirmed."""
    knowledge = memory.knowledge
    left, right = knowledge.source.analyse([source])[0], knowledge.target.analyse([target])[0]
    if not (left and right):
        raise MetaMorphoError("A pattern needs words in both the source and the translation.")
    chunks = knowledge.source.chunks(left)
    # A slot for the whole source would match every heading, and translate none.
    pairs = [pair for pair in _pairs(memory, source, target, left, right) if _has_words_outside(left, [pair[0]])]
    if not _has_words_outside(left, [span for span, _ in pairs]):
        pairs = pairs[1:]
    pairs = [_with_demonstrative(pair, left, right) for pair in pairs]
    names = {pair: f"NP:{number}" for number, pair in enumerate(pairs, 1)}
    source_side = _written(left, {span: name for (span, _), name in names.items()})
    forms = {b: name + _form(left[slice(*a)], right[slice(*b)]) for (a, b), name in names.items()}
    target_side = _written(right, forms)
    fixed = [
        f"“{text_of(left[start:end])}”"
        for start, end in chunks
        if all(end <= first or last <= start for (first, last), _ in pairs) and left[end - 1].pos in NOMINAL
    ]
    remark = ""
    if fixed:
        remark = (
            f"These noun phrases stay fixed words: {', '.join(fixed)}. To make one a slot, write NP:{len(pairs) + 1} "
            "in its place on both sides, or add it as a term and draft again."
        )
    elif not pairs:
        remark = "No noun phrase was found, so the pattern has no slot and fits this sentence only."
    return PatternDraft(f"[S] {source_side} = {target_side}", remark)


def _pairs(
    memory: TranslationMemory, source: Segment, target: Segment, left: Tokens, right: Tokens
) -> list[tuple[Span, Span]]:
    """Those of the stored unit if there is one, since a person may have corrected them."""
    for unit in memory.store.units_with_source(source.text):
        if unit.target.text == target.text:
            return [
                (_tokens_in(pair.source, source, left), _tokens_in(pair.target, target, right))
                for pair in memory.noun_phrases(unit.id)
            ]
    vocabulary = memory.knowledge.derived.vocabulary
    bitext = Bitext.unaligned(Sentences.encode(vocabulary, [left]), Sentences.encode(vocabulary, [right]))
    _, alignment = next(memory.knowledge.aligner().align(bitext))
    return [(pair.source, pair.target) for pair in alignment.noun_phrases]


def _tokens_in(characters: Span, segment: Segment, tokens: Tokens) -> Span:
    spans = offsets(segment.text, tokens)
    return sum(end <= characters[0] for _, end in spans), sum(start < characters[1] for start, _ in spans)


def _has_words_outside(tokens: Tokens, slots: list[Span]) -> bool:
    return any(token.pos != "PUNCT" and not any(a <= i < b for a, b in slots) for i, token in enumerate(tokens))


def _with_demonstrative(pair: tuple[Span, Span], left: Tokens, right: Tokens) -> tuple[Span, Span]:
    """The slot's translation brings its own, so one that stayed before it would be doubled."""
    source, (start, end) = pair
    both = start > 0 and left[source[0]].feature("PronType") == right[start - 1].feature("PronType") == "Dem"
    return source, (start - both, end)


def _form(source: Tokens, target: Tokens) -> str:
    """The features that the sentence gives the phrase. Its number, and as a rule its article, are its own."""
    head = next((token for token in reversed(target) if token.feature("Case")), target[-1])
    features = [f"Case={head.feature('Case')}"] * (head.feature("Case") not in ("", "Nom"))
    # An owner inside the phrase, as in "your file" or "page size", goes with the phrase.
    if sum(token.pos in NOMINAL or token.feature("Poss") == "Yes" for token in source) == 1:
        features += (f"{name}={head.feature(name)}" for name in _OWNER if head.feature(name))
    if _article(source) != _article(target) and source[0].feature("PronType") in ("", "Art"):
        features.append(f"Definite={_article(target)}")
    return f"[{'|'.join(features)}]" if features else ""


def _article(phrase: Tokens) -> str:
    return phrase[0].feature("Definite") if phrase[0].feature("PronType") == "Art" else ""


def _written(tokens: Tokens, slots: Mapping[Span, str]) -> str:
    """Text that a pattern would read as its own signs is quoted, or set apart."""
    words = [
        token._replace(surface=_literal(token.surface), spaced=token.spaced or token.surface == "|") for token in tokens
    ]
    for (start, end), name in sorted(slots.items(), reverse=True):
        words[start:end] = [words[start]._replace(surface=name)]
    return _EQUALS.sub("'='", text_of(words))


def _literal(word: str) -> str:
    return f"'{word}'" if _CATEGORY.fullmatch(word) else word
