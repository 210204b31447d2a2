"""Drafts of a segment, as words with their origins."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.composing.candidate import Candidate, Query, Word, smoothed
from metamorpho_tm.composing.capitals import with_capital, with_opening_capitals
from metamorpho_tm.composing.draft.examples import GUIDES, Examples
from metamorpho_tm.composing.draft.search import Path, Step, prepare, search
from metamorpho_tm.composing.draft.table import OptionTable
from metamorpho_tm.composing.draft.usage import Usage
from metamorpho_tm.composing.names import is_name
from metamorpho_tm.matching.index import Match
from metamorpho_tm.matching.matcher import CorpusIndex
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.numeric.arrays import Floats
from metamorpho_tm.suggestion import Origin
from metamorpho_tm.terminology.termbase import TermMatch

MOST_DRAFTS = 16
LONGEST_PIECE = 40
"""A longer segment is drafted piece by piece, since the work grows with the square of the length."""
_SHORTEST_PIECE = 6
_CONTENT_PENALTY, _NEED_PENALTY, _VITAL_PENALTY = 1.0, 1.0, 3.0
"""Vital are negations, names, numbers and unknown words: a reader cannot tell that one is missing."""
_UNSEEN_NEED = 0.75
_LEAST_SUPPORT = 0.05
_FRAME_LIKENESS = 0.5


@dataclass(frozen=True)
class Drafts:
    candidates: list[Candidate]
    """The likeliest first."""
    needs: Floats
    """For each place, how surely its word needs a translation of its own."""


def draft(query: Query, near: Sequence[Match], usage: Usage, index: CorpusIndex) -> Drafts:
    cuts = _cuts(query.tokens)
    if len(cuts) == 2:
        return _draft_piece(query, near, usage)
    pieces = []
    for start, end in pairwise(cuts):
        piece = _piece(query, start, end)
        pieces.append(_draft_piece(piece, index.nearest(piece.tokens, GUIDES), usage))
    words = []
    for start, drafts in zip(cuts, pieces, strict=False):
        moved = [
            w._replace(anchor=w.anchor + start, sources=tuple(i + start for i in w.sources))
            for w in drafts.candidates[0].words
        ]
        words += [moved[0]._replace(token=moved[0].token._replace(spaced=True)), *moved[1:]]
    words = with_opening_capitals(words, query.tokens)
    evidence = {name: sum(p.candidates[0].evidence[name] for p in pieces) for name in ("log chance", "search score")}
    return Drafts([Candidate("draft", words, near[0].row, evidence)], np.concatenate([piece.needs for piece in pieces]))


def _draft_piece(query: Query, near: Sequence[Match], usage: Usage) -> Drafts:
    examples = Examples(usage, Sentences.encode(usage.vocabulary, [query.tokens]), near[:GUIDES], query.fragments)
    table, inputs = prepare(examples, query)
    known = np.bincount(table.votes.places, table.votes.for_lemma * ~table.votes.inserted, examples.length)
    needs = np.where(examples.frequencies > 0, known.clip(max=1), 1) * examples.query["content"]
    vital = [
        fold(token.surface) in usage.source.negations
        or (is_name(query.tokens, place) and need > 0.5)
        or (need and not seen)
        for place, (token, need, seen) in enumerate(zip(query.tokens, needs, examples.frequencies, strict=True))
    ]
    penalties = (
        _CONTENT_PENALTY * examples.query["content"] + _NEED_PENALTY * needs + _VITAL_PENALTY * np.array(vital, bool)
    )
    # A function word that the memory has never seen may well be said by an ending, but nothing shows that it is.
    unseen = (examples.frequencies == 0) & examples.query["is_word"] & ~examples.query["article"]
    needs = np.maximum(needs, unseen * _UNSEEN_NEED)
    writer = _Writer(table, query)
    return Drafts([writer.candidate(path) for path in search(table, inputs, penalties)[:MOST_DRAFTS]], needs)


def _cuts(tokens: Tokens) -> list[int]:
    """Cuts at the strongest punctuation that is in reach, and failing that, before a function word."""
    cuts = [0]
    while len(tokens) - cuts[-1] > LONGEST_PIECE:
        places = range(cuts[-1] + _SHORTEST_PIECE, min(cuts[-1] + LONGEST_PIECE, len(tokens) - _SHORTEST_PIECE))
        cuts.append(max(places, key=lambda place: (_boundary_strength(tokens[place - 1], tokens[place]), place)))
    return [*cuts, len(tokens)]


def _boundary_strength(before: Token, after: Token) -> float:
    sign = 4 if before.surface in ".!?;:" else 2 if before.surface == "," else 0
    return after.spaced * (1 + sign + (after.pos in ("CCONJ", "SCONJ")) + (after.pos == "ADP") / 2)


def _piece(query: Query, start: int, end: int) -> Query:
    chunks = [(a - start, b - start) for a, b in query.chunks if start <= a and b <= end]
    terms = [
        TermMatch((t.span[0] - start, t.span[1] - start), t.entries)
        for t in query.terms
        if start <= t.span[0] and t.span[1] <= end
    ]
    fragments = [(place - start, position) for place, position in query.fragments if start <= place < end]
    return Query(query.tokens[start:end], chunks, terms, fragments=fragments)


class _Writer:
    """Spells out the paths of one search."""

    def __init__(self, table: OptionTable, query: Query) -> None:
        self._table, self._query, self._usage = table, query, table.examples.usage
        self._in_chunk = {place for chunk in query.chunks for place in range(*chunk)}
        self._words: dict[tuple[int, bool, bool], list[Word]] = {}
        guides = table.examples.guides
        self._base = guides[0].row if guides else -1
        self._frame = self._base if guides and guides[0].likeness >= _FRAME_LIKENESS else -1
        self._from_frame = set(table.voted[table.examples.rows[table.votes.examples] == self._frame].tolist())
        voting = table.votes.for_word > 0
        self._attested = set(table.votes.places[voting & table.examples.of_same_word[table.votes.examples]].tolist())

    def candidate(self, path: Path) -> Candidate:
        words: list[Word] = []
        for step in path.steps:
            key = step.option, step.capital, step.spaced
            if key not in self._words:
                self._words[key] = list(self._spell(step))
            words += (word._replace(chance=math.exp(step.log_chance)) for word in self._words[key])
        words = with_opening_capitals(smoothed(words, self._usage.target.grammar), self._query.tokens)
        return Candidate("draft", words, self._base, {"log chance": path.log_chance, "search score": path.score})

    def _spell(self, step: Step) -> Iterator[Word]:
        option = self._table.options[step.option]
        covered = {option.anchor, *np.flatnonzero(self._table.cover[step.option] > 0.5).tolist()}
        sources = () if option.inserted else tuple(sorted(covered))
        source, origin = self._query.tokens[min(covered)], self._origin(step.option)
        # The network judged the spacing by a term's last word.
        first_spaced = source.spaced if option.spaces else step.spaced
        row = self._frame if origin == "skeleton" else option.unit
        for number, (word, spaced) in enumerate(zip(option.words, (first_spaced, *option.spaces), strict=True)):
            token = Token(*self._usage.vocabulary.words[word])
            name = is_name(self._query.tokens, min(covered)) and fold(token.surface).startswith(fold(source.surface))
            if name and not option.inserted and (len(source.surface) > 1 or len(token.surface) == 1):
                token = token._replace(surface=source.surface + token.surface[len(source.surface) :])
            elif not number and not (option.source == "term" and token.surface[0].isupper()):
                token = with_capital(token, step.capital)
            yield Word(token._replace(spaced=spaced), origin, row, option.anchor, sources)

    def _origin(self, number: int) -> Origin:
        option = self._table.options[number]
        token = self._query.tokens[option.anchor]
        if option.source in ("term", "dictionary"):
            return option.source
        if option.source == "copy":
            return "copied" if is_name(self._query.tokens, option.anchor) or not is_word(token.surface) else "open"
        guessed = option.anchor not in self._attested or self._table.support[number] < _LEAST_SUPPORT
        if guessed and not option.inserted and self._usage.vocabulary["content"][option.words[-1]]:
            return "open"
        if number in self._from_frame:
            return "skeleton"
        return "noun_phrase" if option.anchor in self._in_chunk else "phrase"
