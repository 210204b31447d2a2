"""What a provider is asked about one segment, and the suggestions that its replies give."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from metamorpho_tm.analysis.tokens import Span
from metamorpho_tm.composing import cautions
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.lookup import Lookup
from metamorpho_tm.mt.checks import mended
from metamorpho_tm.mt.gaps import as_terms, gaps_of, phrase_of
from metamorpho_tm.mt.interface import Hints, Request
from metamorpho_tm.suggestion import Part, Suggestion
from metamorpho_tm.text.segment import Segment

Replies = Mapping[Segment, Segment | None]
"""By the segment or phrase that was sent."""

_NEAREST_UNITS, _LEAST_SCORE = 3, 40


class Enquiry:
    """It calls no provider, so the asking may be done in batches, or in another process."""

    def __init__(self, knowledge: Knowledge, segment: Segment, lookup: Lookup, composite: Suggestion | None) -> None:
        self._knowledge, self._segment, self._lookup, self._composite = knowledge, segment, lookup, composite

    @cached_property
    def gaps(self) -> dict[Span, Segment]:
        """The composite's open slots, and the phrase to ask for each."""
        is_open = self._composite and any(part.origin == "open" for part in self._composite.parts)
        if not (is_open and (composed := self._lookup.composed)):
            return {}
        query = self._lookup.query
        return {gap: phrase_of(query.tokens, gap) for gap in gaps_of(composed.candidate.words, query)}

    def requests(self) -> list[Request]:
        """The whole segment, then the phrases."""
        store, segment = self._knowledge.store, self._segment
        languages = store.source_language, store.target_language
        units = (match.unit for match in self._lookup.fuzzy(_NEAREST_UNITS, _LEAST_SCORE))
        terms = (entry.term for match in self._lookup.query.terms for entry in match.entries)
        hints = Hints(
            tuple((unit.source.text, unit.target.text) for unit in units if unit),
            self._composite.target.text if self._composite else "",
            tuple(dict.fromkeys((term.source, term.target) for term in terms if term.source and not term.general)),
        )
        phrases = dict.fromkeys(phrase for phrase in self.gaps.values() if phrase != segment)
        return [
            Request(segment, *languages, hints),
            *(Request(phrase, *languages, Hints(sentence=segment.text)) for phrase in phrases),
        ]

    def improved(self, replies: Replies) -> Suggestion | None:
        """The composite with the machine's words in its open slots, and chosen with its vote. None if no other."""
        lookup, sentence = self._lookup, replies.get(self._segment)
        # A unit that differs only in values is no choice among candidates.
        if not self._composite or lookup.transferred:
            return None
        found = {gap: reply for gap, phrase in self.gaps.items() if (reply := replies.get(phrase))}
        fills = as_terms(found, sentence, lookup.query.tokens, self._knowledge.target) if found else []
        offers, _ = lookup.with_machine(fills, sentence.text if sentence else "").assembled()
        return next((offer for offer in offers if offer.target != self._composite.target), None)

    def translation(self, replies: Replies) -> Suggestion | None:
        if not (reply := replies.get(self._segment)):
            return None
        target, warnings = mended(self._segment, reply)
        warnings += cautions.against_source(self._segment, target, self._knowledge.source, self._knowledge.target)
        return Suggestion("mt", (Part(target, "mt"),), 0, warnings=tuple(warnings))


def by_segment(requests: Sequence[Request], replies: Sequence[Segment | None]) -> Replies:
    return {request.segment: reply for request, reply in zip(requests, replies, strict=True)}
