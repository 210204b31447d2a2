"""The phrases behind a composite: completions, slots with their other translations, and rejections."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Span, offsets, text_of
from metamorpho_tm.composing.bans import holds, is_banned
from metamorpho_tm.composing.candidate import Word
from metamorpho_tm.composing.capitals import without_opening_capital
from metamorpho_tm.composing.composer import Composite
from metamorpho_tm.composing.slots import refilled, slot_of
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.lookup import Lookup
from metamorpho_tm.memory.rejections import add_rejection, rejected_composites
from metamorpho_tm.rulebook import NO_RULES, Rulebook
from metamorpho_tm.suggestion import Origin, Suggestion
from metamorpho_tm.text.segment import Segment

_MOST_ALTERNATIVES = 6
_COMPLETING_RIVALS = 4
_SHORTEST_COMPLETION = 4


@dataclass(frozen=True, slots=True)
class Alternative:
    phrase: str
    """In the form that the slot asks for."""
    target: Segment
    """The whole translation with it."""
    origin: Origin
    unit: int | None


@dataclass(frozen=True, slots=True)
class Slot:
    """The spans count characters, of the segment's text and of the suggestion's."""

    source: Span
    target: Span
    alternatives: tuple[Alternative, ...]


@dataclass(frozen=True, slots=True)
class Explanation:
    suggestion: Suggestion
    slots: tuple[Slot, ...]
    """In the order of the source. What lies outside them is the skeleton."""


def explain(knowledge: Knowledge, segment: Segment, rulebook: Rulebook = NO_RULES) -> Explanation | None:
    knowledge.refresh()
    lookup = Lookup(knowledge, segment, rulebook)
    offers, _ = lookup.composite()
    if not offers:
        return None
    suggestion, composite = offers[0], lookup.composed
    if not composite or lookup.assembled()[0] != offers:
        # Only values differ from a stored unit, so there is no phrase to choose.
        return Explanation(suggestion, ())
    words = composite.candidate.words
    left, right = (
        offsets(segment.text, lookup.query.tokens),
        offsets(suggestion.target.text, composite.candidate.tokens),
    )
    slots = []
    for chunk in lookup.query.chunks:
        if span := slot_of(words, chunk):
            alternatives = []
            for other, (start, end) in _alternatives(knowledge, lookup, composite, chunk, span):
                head, target = other[end - 1], Segment.join(part.segment for part in lookup.parts(other))
                unit = int(knowledge.corpus.units[head.row]) if head.row >= 0 else None
                origin = "noun_phrase" if head.origin == "skeleton" else head.origin
                alternatives.append(
                    Alternative(text_of([word.token for word in other[start:end]]), target, origin, unit)
                )
            slots.append(Slot(_characters(left, chunk), _characters(right, span), tuple(alternatives)))
    return Explanation(suggestion, tuple(slots))


def completions(knowledge: Knowledge, segment: Segment, rulebook: Rulebook = NO_RULES) -> list[str]:
    """Noun phrases, terms and long words that the translation is likely to hold, as they would stand in it."""
    knowledge.refresh()
    lookup = Lookup(knowledge, segment, rulebook)
    query, composite = lookup.query, lookup.composed
    phrases: list[Sequence[Word]] = []
    if composite:
        words = composite.candidate.words
        slots = [(chunk, span) for chunk in query.chunks if (span := slot_of(words, chunk))]
        phrases += (words[slice(*span)] for _, span in slots)
        for chunk, span in slots:
            phrases += (other[slice(*at)] for other, at in _alternatives(knowledge, lookup, composite, chunk, span))
        phrases += ([word] for c in (composite.candidate, *composite.rivals[:_COMPLETING_RIVALS]) for word in c.words)
    phrases += (filler for chunk in query.chunks for filler in knowledge.composer.fillers.all(query, chunk))
    bare = (phrase for phrase in map(_without_article, phrases) if phrase and all(w.origin != "open" for w in phrase))
    texts = [
        text_of([without_opening_capital(first, query.tokens).token, *(w.token for w in rest)]) for first, *rest in bare
    ]
    texts += (entry.term.target for match in query.terms for entry in match.entries if not entry.term.general)
    return [text for text in dict.fromkeys(texts) if len(text) >= _SHORTEST_COMPLETION]


def reject_phrase(knowledge: Knowledge, source: str, target: str) -> None:
    """No composite translates the phrase so again, in any form. What people confirmed stays as it is."""
    _reject(knowledge, source, target, whole=False)


def reject_composite(knowledge: Knowledge, source: str, target: str) -> None:
    _reject(knowledge, source, target, whole=True)


def is_rejected(knowledge: Knowledge, source: Segment, target: Segment) -> bool:
    """Whether a translation that the memory did not make is rejected whole, or has a rejected or forbidden phrase."""
    if target.text in rejected_composites(knowledge.store, source.text):
        return True
    bans = knowledge.bans.of(knowledge.source.analyse([source])[0])
    tokens = knowledge.target.analyse([target])[0] if bans else []
    return any(holds(tokens, ban.target) for ban in bans)


def _reject(knowledge: Knowledge, source: str, target: str, *, whole: bool) -> None:
    if not (source.strip() and target.strip()):
        raise MetaMorphoError("A rejection needs both the source and its wrong translation.")
    add_rejection(knowledge.store, source, target, whole=whole)


def _alternatives(
    knowledge: Knowledge, lookup: Lookup, composite: Composite, chunk: Span, span: Span
) -> Iterator[tuple[list[Word], Span]]:
    """The composite with each other known translation in one slot, and that slot's span."""
    words, query = composite.candidate.words, lookup.query
    drafted = (rival.words[slice(*at)] for rival in composite.rivals if (at := slot_of(rival.words, chunk)))
    seen = {_lemmas(words[slice(*span)])}
    for filler in chain(knowledge.composer.fillers.all(query, chunk), map(_without_article, drafted)):
        # A rival that lacks a word of the phrase is no other translation of it.
        complete = {i for word in filler for i in word.sources} >= _content_sources(words[slice(*span)], lookup)
        if filler and complete and _lemmas(filler) not in seen and all(word.origin != "open" for word in filler):
            seen.add(_lemmas(filler))
            other, at = refilled(words, span, filler, query, knowledge.composer.usage)
            if not is_banned(other, query.bans):
                yield other, at
            if len(seen) > _MOST_ALTERNATIVES:
                return


def _content_sources(words: Sequence[Word], lookup: Lookup) -> set[int]:
    tokens, chunks = lookup.query.tokens, lookup.query.chunks
    inside = {place for start, end in chunks if start <= words[-1].anchor < end for place in range(start, end)}
    return {
        i for word in words for i in word.sources if i in inside and tokens[i].pos in ("NOUN", "PROPN", "ADJ", "NUM")
    }


def _without_article(words: Sequence[Word]) -> Sequence[Word]:
    return words[next((j for j, word in enumerate(words) if not word.token.is_article), len(words)) :]


def _lemmas(words: Sequence[Word]) -> tuple[str, ...]:
    return tuple(fold(word.token.lemma) for word in _without_article(words))


def _characters(spans: list[Span], span: Span) -> Span:
    return spans[span[0]][0], spans[span[1] - 1][1]
