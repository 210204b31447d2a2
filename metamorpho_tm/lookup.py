"""One segment's suggestions of each kind."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from metamorpho_tm.alignment.skeletons import skeleton_key
from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.composing import cautions
from metamorpho_tm.composing.candidate import Query, Word
from metamorpho_tm.composing.composer import MOST_SKELETONS, Composite
from metamorpho_tm.composing.parts import parts_of
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.matching.distance import distance_vector
from metamorpho_tm.memory.rejections import rejected_composites
from metamorpho_tm.memory.units import Context, Unit
from metamorpho_tm.numeric.threads import single_thread
from metamorpho_tm.suggestion import Part, Suggestion
from metamorpho_tm.text.segment import Segment


class Lookup:
    def __init__(self, knowledge: Knowledge, segment: Segment) -> None:
        self._knowledge, self._segment = knowledge, segment

    def exact(self, context: Context | None) -> list[Suggestion]:
        """In this context first, then what a person confirmed, then the newest."""
        units = sorted(
            self._identical,
            key=lambda unit: (context in unit.contexts, unit.confirmed, unit.changed or unit.created, unit.id),
            reverse=True,
        )
        return [
            Suggestion("exact", self._whole(unit), 100 + (context in unit.contexts), unit, (0.0, 0.0, 0.0))
            for unit in units
        ]

    def fuzzy(self, limit: int, min_score: int) -> list[Suggestion]:
        knowledge, identical = self._knowledge, {unit.id for unit in self._identical}
        found = []
        for match in knowledge.matcher.nearest(self._segment, self._tokens, limit + len(identical), min_score):
            if match.unit.id not in identical:
                warnings = tuple(cautions.against_unit(self._segment, match.unit.source, knowledge.source))
                found.append(
                    Suggestion("fuzzy", self._whole(match.unit), match.score, match.unit, match.distance, warnings)
                )
        return found

    def composite(self) -> tuple[list[Suggestion], bool]:
        """One or none, and whether it is expected to save more than the best fuzzy match."""
        knowledge, tokens, corpus = self._knowledge, self._tokens, self._knowledge.corpus
        if not (composite := self.composed):
            return [], False
        candidate = composite.candidate
        parts = self.parts(candidate.words)
        target = Segment.join(part.segment for part in parts)
        warnings = list(cautions.against_source(self._segment, target, knowledge.source, knowledge.target))
        if composite.untranslated:
            warnings.append(f"May be left out: {', '.join(tokens[place].surface for place in composite.untranslated)}.")
        base = corpus.bitext.source.tokens(candidate.base)
        if not knowledge.target.negations:
            warnings += cautions.negation_change(tokens, base, knowledge.source)
        unit = knowledge.store.unit(int(corpus.units[candidate.base]))
        suggestion = Suggestion(
            "composite", parts, composite.score, unit, distance_vector(tokens, base), tuple(warnings)
        )
        return [suggestion], composite.beats_match or (bool(self._segment.tags) and not (unit and unit.source.tags))

    def parts(self, words: Sequence[Word]) -> tuple[Part, ...]:
        return parts_of(words, self._segment, self._tokens, lambda row: int(self._knowledge.corpus.units[row]))

    @cached_property
    def query(self) -> Query:
        knowledge, tokens = self._knowledge, self._tokens
        return Query(
            tokens, knowledge.source.chunks(tokens), knowledge.termbase.matches(tokens), knowledge.bans.of(tokens)
        )

    @cached_property
    def composed(self) -> Composite | None:
        knowledge = self._knowledge
        units = knowledge.derived.units_with_skeleton(skeleton_key(self._tokens, self.query.chunks), MOST_SKELETONS)
        rejected = {" ".join(text.split()) for text in rejected_composites(knowledge.store, self._segment.text)}
        with single_thread():
            return knowledge.composer.compose(self.query, knowledge.corpus.rows_of(units).tolist(), rejected)

    @cached_property
    def _tokens(self) -> list[Token]:
        return self._knowledge.source.analyse([self._segment])[0]

    @cached_property
    def _identical(self) -> list[Unit]:
        shape = [(tag.kind, tag.position) for tag in self._segment.tags]
        units = self._knowledge.store.units_with_source(self._segment.text)
        return [unit for unit in units if [(tag.kind, tag.position) for tag in unit.source.tags] == shape]

    def _whole(self, unit: Unit) -> tuple[Part, ...]:
        """The stored target. Where the stored source has the segment's tags, the target gets the segment's own."""
        target, stored, own = unit.target, unit.source.tags, self._segment.tags
        if own and [tag.kind for tag in stored] == [tag.kind for tag in own]:
            twins = {(old.number, old.kind): new for old, new in zip(stored, own, strict=True)}
            tags = (replace(twins.get((tag.number, tag.kind), tag), position=tag.position) for tag in target.tags)
            target = Segment(target.text, tuple(tags))
        return (Part(target, "unit", unit.id),)
