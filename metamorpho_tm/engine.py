"""A translation memory as programs use it: look up, confirm, learn."""

from collections.abc import Iterable
from pathlib import Path
from typing import Self

from metamorpho_tm import enrichment
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.memory.store import Info, Store
from metamorpho_tm.memory.units import Context, NounPhrase, Term, Unit, now
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.suggest import Options, suggest
from metamorpho_tm.suggestion import Suggestion
from metamorpho_tm.terminology.filing import file_terms
from metamorpho_tm.text.language_codes import normalize
from metamorpho_tm.text.limits import check_size, excess
from metamorpho_tm.text.segment import Segment


class TranslationMemory:
    """One open memory file. Use it from the thread that opened it. It sees what other connections write."""

    def __init__(self, store: Store) -> None:
        # For the product's own modules. Neither is part of the public API.
        self.store = store
        self.knowledge = Knowledge(store)

    @classmethod
    def open(cls, path: str | Path) -> Self:
        return cls(Store.open(Path(path)))

    @classmethod
    def create(cls, path: str | Path, source_language: str, target_language: str) -> Self:
        return cls(Store.create(Path(path), normalize(source_language), normalize(target_language)))

    def close(self) -> None:
        self.store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def info(self) -> Info:
        return self.store.info()

    def unit(self, unit_id: int) -> Unit | None:
        return self.store.unit(unit_id)

    def prepare(self) -> None:
        """Loads the models and builds the indexes now, which the first look-up and confirmation would otherwise do."""
        self.knowledge.surface.pieces()
        with self.store.reading():
            self.knowledge.refresh()
            self.knowledge.build()

    def suggest(
        self, segment: Segment | str, context: Context | None = None, *, options: Options | None = None
    ) -> list[Suggestion]:
        """In the fall-back order. A string is plain text: `Segment.parse` reads tags."""
        check_size(segment := _segment(segment))
        self.knowledge.refresh()
        return suggest(self.knowledge, segment, context, options or Options())

    def confirm(
        self,
        source: Segment | str,
        target: Segment | str,
        context: Context | None = None,
        *,
        author: str = "",
        replaces: int | None = None,
    ) -> int:
        """Stores a translation, learns from it, and returns its unit's id.

        `replaces` is the id that an earlier confirmation in this context returned, which is then taken back.
        """
        source, target, context = _segment(source), _segment(target), context or Context()
        for side, segment in (("source", source), ("translation", target)):
            if not (segment.text.strip() or segment.tags):
                raise MetaMorphoError(f"The {side} is empty, so there is nothing to confirm.")
            check_size(segment, side)
        with self.store.writing():
            unit_id, new = self.store.add(Unit(source, target, (context,), now(), author, confirmed=True))
            if not new:
                self.store.mark_confirmed(unit_id, author)
            if replaces not in (None, unit_id):
                self.store.withdraw(replaces or 0, context, unit_id)
        enrichment.enrich_unit(self.knowledge, unit_id)
        return unit_id

    def noun_phrases(self, unit_id: int) -> list[NounPhrase]:
        """The unit's aligned noun phrases, in the order of its source."""
        return enrichment.noun_phrases_of(self.knowledge, self._existing(unit_id))

    def correct_noun_phrase(self, unit_id: int, pair: NounPhrase) -> None:
        """Sets a pair for good, in the place of any that it overlaps. An empty target says that there is none."""
        unit = self._existing(unit_id)
        for side, text, (start, end) in (
            ("source", unit.source.text, pair.source),
            ("target", unit.target.text, pair.target),
        ):
            if not 0 <= start <= end <= len(text) or (side == "source" and not text[start:end].strip()):
                raise MetaMorphoError(f"Characters {start} to {end} are no phrase of the {side} of unit {unit_id}.")
        with self.store.writing():
            self.store.correct(unit_id, pair)
            self.knowledge.derived.forget_alignments([unit_id])
        enrichment.enrich_unit(self.knowledge, unit_id)

    def add_terms(self, terms: Iterable[Term], *, progress: Progress = ignore_progress) -> int:
        """Returns how many were new. The units that hold them are aligned again, with their help."""
        knowledge = self.knowledge
        filed = file_terms(terms, knowledge.source, progress)
        with self.store.writing():
            added = self.store.add_terms(filed)
            realign = enrichment.forget_units_with(knowledge, filed) if added else False
        if realign:
            enrichment.align_waiting(knowledge, progress)
        return added

    def enrich(self, *, progress: Progress = ignore_progress, encoder: str = "") -> int:
        """Analyses and aligns the units that wait for it, and returns their number.

        `encoder` is the name or folder of a multilingual encoder. The units that it has not aligned wait, too.
        """
        done = enrichment.enrich(self.knowledge, progress)
        return max(done, enrichment.encode(self.knowledge, encoder, progress))

    def _existing(self, unit_id: int) -> Unit:
        if not (unit := self.store.unit(unit_id)):
            raise MetaMorphoError(f"{self.store.path} has no unit {unit_id}.")
        return unit


def suggest_or_skip(
    memory: TranslationMemory, segment: Segment, context: Context | None, options: Options
) -> list[Suggestion]:
    """For work on many segments: one that is past the limits gets nothing, where `suggest` would refuse it."""
    return [] if excess(segment) else memory.suggest(segment, context, options=options)


def _segment(text: Segment | str) -> Segment:
    return Segment(text) if isinstance(text, str) else text
