"""Sorts the segments of documents into match bands."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from metamorpho_tm.engine import TranslationMemory, suggest_or_skip
from metamorpho_tm.memory.aligned import penalised
from metamorpho_tm.memory.store import Store, shape
from metamorpho_tm.memory.units import Context
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.rulebook import NO_RULES, Rulebook
from metamorpho_tm.suggest import Options
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.wordcount.report import Band, DocumentCount, Tally, WordCount, band_of
from metamorpho_tm.wordcount.surface import SurfaceIndex, words_of

_UNITS_PER_REPORT = 2000


@dataclass(frozen=True, slots=True)
class Text:
    """A document to be counted."""

    name: str
    segments: Sequence[tuple[Segment, Context]]


def count_words(
    memory: TranslationMemory,
    texts: Sequence[Text],
    *,
    references: Sequence[tuple[Store, int]] = (),
    rulebook: Rulebook = NO_RULES,
    composites: bool = True,
    progress: Progress = ignore_progress,
) -> WordCount:
    """`references` are further memories, each with the penalty that is taken off its scores."""
    scorers = [_Scorer(store, penalty, progress) for store, penalty in ((memory.store, 0), *references)]
    documents = tuple(DocumentCount(text.name) for text in texts)
    seen = set()
    total, done = sum(len(text.segments) for text in texts), 0
    for text, count in zip(texts, documents, strict=True):
        for segment, context in text.segments:
            progress("Counting", done, total)
            done += 1
            words = words_of(segment)
            tally = Tally(1, len(words), sum(map(len, segment.text.split())))
            score = max(scorer.score(segment, context, words) for scorer in scorers)
            key = segment.text, shape(segment)
            band = Band.REPETITIONS if score < 100 and key in seen else band_of(score)
            seen.add(key)
            count.bands[band] += tally
            if composites and score < 95 and band is not Band.REPETITIONS:
                better = band_of(max(score, _composite_score(memory, segment, rulebook)))
                if better is not band:
                    count.lifted[band, better] = count.lifted.get((band, better), Tally()) + tally
    info = memory.info()
    notices = []
    if composites and (waiting := info.units - info.analysed):
        notices.append(f"Units that wait for their analysis give no composites yet. There are {waiting:,}.")
    return WordCount(memory.store.path.name, documents, composites, tuple(notices))


def _composite_score(memory: TranslationMemory, segment: Segment, rulebook: Rulebook) -> int:
    """Only a composite that would be offered first adds something."""
    return sum(
        first.score
        for first in suggest_or_skip(memory, segment, None, Options(limit=1, rulebook=rulebook))
        if first.kind == "composite"
    )


class _Scorer:
    def __init__(self, store: Store, penalty: int, progress: Progress) -> None:
        self._store, self._penalty = store, penalty
        with store.reading():
            self._index = SurfaceIndex(self._stored_words(False, progress))
            self._aligned = SurfaceIndex(self._stored_words(True, progress))

    def score(self, segment: Segment, context: Context, words: list[str]) -> int:
        identical = [
            unit for unit in self._store.units_with_source(segment.text) if shape(unit.source) == shape(segment)
        ]
        trusted = [unit for unit in identical if not unit.aligned]
        if not trusted:
            aligned = 100 if identical else self._aligned.best_score(words)
            return max(self._index.best_score(words), penalised(aligned)) - self._penalty
        # A penalty must bring a match below 100, so that somebody reads it.
        return 100 - self._penalty if self._penalty else 100 + any(context in unit.contexts for unit in trusted)

    def _stored_words(self, aligned: bool, progress: Progress) -> Iterator[list[str]]:
        total = self._store.info().units
        for done, source in enumerate(self._store.all_sources(only_aligned=aligned)):
            if done % _UNITS_PER_REPORT == 0:
                progress("Reading the memory", done, total)
            yield words_of(source)
