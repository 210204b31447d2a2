"""Hits with their translations: marked for a page, and counted for all that are aligned."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from metamorpho_tm.analysis.tokens import Span, Tokens
from metamorpho_tm.concordance.search import Found, Search, marks_of
from metamorpho_tm.concordance.translations import counterpart, dictionary_form
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.numeric.arrays import Ints
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.segment import Segment

MOST_COUNTED = 5000
"""Translations are counted in so many of the newest aligned units that hold the words."""
_REPORT_EVERY = 200


@dataclass(frozen=True, slots=True)
class Hit:
    unit: int
    source: Segment
    target: Segment
    source_marks: tuple[Span, ...]
    target_marks: tuple[Span, ...]
    translations: tuple[str, ...]
    """What each occurrence stands for in the other side, in dictionary form; empty where it is linked to nothing."""
    insertion: str
    """The marked words of the target, for the first occurrence that has any."""


@dataclass(frozen=True, slots=True)
class _Aligned:
    source: Tokens
    target: Tokens
    links: list[list[int]]


def marked(search: Search, found: Sequence[Found]) -> list[Hit]:
    """A unit that waits for its analysis is analysed and aligned here, and nothing is stored."""
    aligned = _aligned(search.knowledge, found)
    return [_hit(search, each, aligned[each.unit]) for each in found]


def count_translations(
    search: Search, candidates: Ints, progress: Progress = ignore_progress
) -> tuple[dict[int, list[str]], int]:
    """The translations in each aligned unit with a hit, and how many of the candidates were not looked at."""
    search.knowledge.refresh()
    corpus = search.knowledge.corpus
    rows = np.flatnonzero(np.isin(corpus.units, candidates) & corpus.alive)
    rows = rows[np.argsort(corpus.units[rows])[::-1][:MOST_COUNTED]]
    found = {}
    for done, (unit, row) in enumerate(zip(corpus.units[rows].tolist(), rows.tolist(), strict=True)):
        if done % _REPORT_EVERY == 0:
            progress("Counting translations", done, len(rows))
        if forms := [form for _, _, form in _occurrences(search, _row(corpus.bitext, row))]:
            found[unit] = forms
    return found, len(candidates) - len(rows)


def _hit(search: Search, found: Found, unit: _Aligned) -> Hit:
    occurrences = list(_occurrences(search, unit))
    sides = [[own for own, _, _ in occurrences], [other for _, other, _ in occurrences]]
    in_source, in_target = sides if search.side == "source" else sides[::-1]
    text = found.target.text
    first = marks_of(text, unit.target, list(filter(None, in_target))[:1])
    return Hit(
        found.unit,
        found.source,
        found.target,
        marks_of(found.source.text, unit.source, in_source),
        marks_of(text, unit.target, in_target),
        tuple(form for _, _, form in occurrences),
        " ".join(text[start:end] for start, end in first),
    )


def _occurrences(search: Search, unit: _Aligned) -> Iterator[tuple[Sequence[int], Sequence[int], str]]:
    own, other, links, language = unit.source, unit.target, unit.links, search.knowledge.target
    if search.side == "target":
        own, other, links, language = other, own, [link[::-1] for link in links], search.knowledge.source
    for hit in search.hits_in(own):
        whole = hit if search.query.scattered else range(hit[0], hit[-1] + 1)
        places = counterpart(whole, own, other, links)
        yield whole, places, dictionary_form(other, places, language)


def _row(bitext: Bitext, row: int) -> _Aligned:
    return _Aligned(bitext.source.tokens(row), bitext.target.tokens(row), bitext.links[row].tolist())


def _aligned(knowledge: Knowledge, found: Sequence[Found]) -> dict[int, _Aligned]:
    if not found:
        return {}
    knowledge.refresh()
    corpus = knowledge.corpus
    rows: Iterable[int] = corpus.rows_of([each.unit for each in found]).tolist()
    aligned = {int(corpus.units[row]): _row(corpus.bitext, row) for row in rows}
    if waiting := [each for each in found if each.unit not in aligned]:
        sources = knowledge.source.analyse([each.source for each in waiting])
        targets = knowledge.target.analyse([each.target for each in waiting])
        sides = (Sentences.encode(knowledge.derived.vocabulary, side) for side in (sources, targets))
        for row, alignment in knowledge.aligner().align(Bitext.unaligned(*sides)):
            aligned[waiting[row].unit] = _Aligned(sources[row], targets[row], alignment.links.tolist())
    return aligned
