"""One segment's suggestions of each kind."""

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property

from metamorpho_tm.alignment.skeletons import skeleton_key
from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.composing import cautions
from metamorpho_tm.composing.candidate import Candidate, Query, Word
from metamorpho_tm.composing.composer import MOST_SKELETONS, Composite
from metamorpho_tm.composing.parts import parts_of
from metamorpho_tm.composing.values import with_values
from metamorpho_tm.fragments.examples import fragment_examples
from metamorpho_tm.fragments.index import FragmentIndex
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.matching.distance import distance_vector
from metamorpho_tm.memory.rejections import rejected_composites
from metamorpho_tm.memory.units import Context, Unit
from metamorpho_tm.mt.gaps import marked, with_fills
from metamorpho_tm.numeric.threads import single_thread
from metamorpho_tm.patterns.composites import from_patterns, relabelled, with_phrases
from metamorpho_tm.patterns.derivation import Derivations
from metamorpho_tm.rulebook import NO_RULES, Rulebook, pattern_sets, rules_of
from metamorpho_tm.suggestion import Part, Suggestion
from metamorpho_tm.terminology.termbase import TermMatch
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.transfer.slots import Rules
from metamorpho_tm.transfer.units import with_own_tags
from metamorpho_tm.value_matches import best_transfer

_TRANSFER_SCORE, _UNSURE_SCORE = 99, 95


class Lookup:
    def __init__(self, knowledge: Knowledge, segment: Segment, rulebook: Rulebook = NO_RULES) -> None:
        self._knowledge, self._segment = knowledge, segment
        languages = knowledge.store.source_language, knowledge.store.target_language
        self._rules = Rules(rules_of(rulebook), knowledge.notations, languages, rulebook.convert_units)
        self._patterns = pattern_sets(rulebook, *languages)
        self._fills: Sequence[TermMatch] = ()
        self._guide = ""

    def with_machine(self, fills: Sequence[TermMatch], translation: str) -> "Lookup":
        """One that takes a machine's phrases as terms, which get inflected, and its translation as a vote."""
        other = copy(self)
        other._fills, other._guide = fills, translation
        for outdated in ("composed", "_chosen") if fills else ("composed",):
            vars(other).pop(outdated, None)
        return other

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
        """One or none, and whether it is expected to save more than the best fuzzy match.

        A unit that differs only in values is surest, then a user's pattern, and then what the memory can assemble.
        """
        return ([self.transferred], True) if self.transferred else self.assembled()

    @cached_property
    def transferred(self) -> Suggestion | None:
        """A unit that differs only in values, with those of the segment."""
        found = best_transfer(self._knowledge, self._segment, self._tokens, self._rules)
        if found and not self._is_rejected(found[1].parts):
            unit, done = found
            stored = self._knowledge.source.analyse([unit.source])[0]
            distance = distance_vector(self._tokens, stored, self._knowledge.readings)
            score = _UNSURE_SCORE if done.warnings else _TRANSFER_SCORE
            return Suggestion("composite", done.parts, score, unit, distance, done.warnings)
        return None

    def assembled(self) -> tuple[list[Suggestion], bool]:
        """`composed` as a suggestion."""
        knowledge, tokens = self._knowledge, self._tokens
        if not (composite := self.composed):
            return [], False
        candidate, unit = composite.candidate, self._base(composite.candidate)
        parts = self.parts(candidate.words)
        warnings = [*self._checked(parts, candidate.words), *composite.doubts]
        if composite.untranslated:
            warnings.append(f"May be left out: {', '.join(tokens[place].surface for place in composite.untranslated)}.")
        base = knowledge.corpus.bitext.source.tokens(candidate.base) if candidate.base >= 0 else None
        if base is not None and not knowledge.target.negations:
            warnings += cautions.negation_change(tokens, base, knowledge.source)
        distance = None if base is None else distance_vector(tokens, base, knowledge.readings)
        suggestion = Suggestion("composite", parts, composite.score, unit, distance, tuple(warnings))
        return [suggestion], composite.beats_match or (bool(self._segment.tags) and not (unit and unit.source.tags))

    def built_in_mt(self) -> list[Suggestion]:
        """None where the base grammar covers too little."""
        if not (words := self._knowledge.translator.translate(self._plain_query, self._patterns)):
            return []
        words, doubts = self._with_values(words, None)
        if self._is_rejected(parts := self.parts(words)):
            return []
        return [Suggestion("mt", parts, 0, warnings=(*self._checked(parts, words), *doubts))]

    def stopped_rules(self) -> tuple[str, ...]:
        return tuple(rule.stopped for rule in self._rules.own if rule.stopped)

    def parts(self, words: Sequence[Word]) -> tuple[Part, ...]:
        units, store = self._knowledge.corpus.units, self._knowledge.store

        def target_of(row: int) -> str:
            return unit.target.text if (unit := store.unit(int(units[row]))) else ""

        return parts_of(words, self._segment, self._tokens, lambda row: int(units[row]), target_of)

    @cached_property
    def query(self) -> Query:
        """What a user's pattern makes of a phrase counts as a term."""
        query = self._plain_query
        return with_phrases(query, self._derivations.phrases, self._knowledge.target) if self._derivations else query

    @cached_property
    def _chosen(self) -> Composite | None:
        knowledge = self._knowledge
        composite = self._derivations and from_patterns(self._derivations, self._rejected)
        if not composite:
            query = replace(self.query, fragments=fragment_examples(knowledge.learner(FragmentIndex), self._tokens))
            query = with_fills(query, self._fills)
            key = skeleton_key(self._tokens, self.query.chunks)
            rows = knowledge.corpus.rows_of(knowledge.derived.units_with_skeleton(key, MOST_SKELETONS)).tolist()
            with single_thread():
                composite = knowledge.composer.compose(query, rows, self._rejected)
        return composite

    @cached_property
    def composed(self) -> Composite | None:
        composite = self._chosen
        if composite and composite.guided and self._guide:
            composite = composite.guided(self._guide)
        if not composite:
            return None
        candidate = composite.candidate
        words = relabelled(candidate.words, self._derivations.phrases) if self._derivations else candidate.words
        words, doubts = self._with_values(marked(words, self._fills), self._base(candidate))
        if self._rejected and self._is_rejected(self.parts(words)):
            return None
        return replace(composite, candidate=replace(candidate, words=words), doubts=tuple(doubts))

    @cached_property
    def _plain_query(self) -> Query:
        knowledge, tokens = self._knowledge, self._tokens
        return Query(
            tokens, knowledge.source.chunks(tokens), knowledge.termbase.matches(tokens), knowledge.bans.of(tokens)
        )

    @cached_property
    def _derivations(self) -> Derivations | None:
        if not self._patterns:
            return None
        return self._knowledge.translator.derive(self._plain_query, self._patterns, grammar=True)

    @cached_property
    def _rejected(self) -> set[str]:
        return {" ".join(text.split()) for text in rejected_composites(self._knowledge.store, self._segment.text)}

    def _is_rejected(self, parts: Sequence[Part]) -> bool:
        return " ".join("".join(part.segment.text for part in parts).split()) in self._rejected

    def _base(self, candidate: Candidate) -> Unit | None:
        knowledge = self._knowledge
        return knowledge.store.unit(int(knowledge.corpus.units[candidate.base])) if candidate.base >= 0 else None

    def _with_values(self, words: Sequence[Word], base: Unit | None) -> tuple[list[Word], list[str]]:
        return with_values(words, self._segment.text, self._tokens, base, self._rules, self._knowledge.target)

    def _checked(self, parts: Sequence[Part], words: Sequence[Word]) -> Iterator[str]:
        """A value that a rule wrote is right in a notation of its own, so its digits are not compared."""
        written = {place for word in words if word.origin == "rule" for place in word.sources}
        source = Segment(" ".join(token.surface for i, token in enumerate(self._tokens) if i not in written))
        target = Segment.join(" " if part.origin == "rule" else part.segment for part in parts)
        languages = self._knowledge.source, self._knowledge.target
        return cautions.against_source(source if written else self._segment, target, *languages)

    @cached_property
    def _tokens(self) -> list[Token]:
        return self._knowledge.source.analyse([self._segment])[0]

    @cached_property
    def _identical(self) -> list[Unit]:
        shape = [(tag.kind, tag.position) for tag in self._segment.tags]
        units = self._knowledge.store.units_with_source(self._segment.text)
        return [unit for unit in units if [(tag.kind, tag.position) for tag in unit.source.tags] == shape]

    def _whole(self, unit: Unit) -> tuple[Part, ...]:
        return (Part(with_own_tags(unit, self._segment).target, "unit", unit.id),)
