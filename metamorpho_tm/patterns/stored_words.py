"""What the word links of a memory make of a word, or of two words in a row."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import FUNCTION, Token
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.memory.vocabulary import POS_ID
from metamorpho_tm.numeric.arrays import Floats, Ints, key_of
from metamorpho_tm.numeric.tables import Counts, Postings

_MOST_COMPARED = 20
_LONGEST_RENDERING = 3
_MOST_REMEMBERED = 50_000


@dataclass(frozen=True, slots=True)
class Rendering:
    tokens: tuple[Token, ...]
    """As one unit has them. A verb's particle stands before it, unspaced."""
    row: int
    votes: int
    share: float
    """Of the occurrences that were looked at."""
    transitive: bool
    """Whether it was seen in a form that agrees with an object."""


class LinkedWords:
    def __init__(self, corpus: Corpus, target: Language) -> None:
        self.corpus, self._target = corpus, target
        self._positions, self._counts, self._length = Postings(), Counts(), 0
        self._found: dict[tuple[str, ...], list[Rendering]] = {}
        corpus.teach(self)

    def learn(self, units: Bitext, sign: int) -> None:
        source = units.source
        lemmas, at = source["lemma"], np.flatnonzero(source["is_word"])
        self._counts.add(key_of(lemmas), sign)
        if sign > 0:
            following = source.shifted("lemma", 1)
            pairs = np.flatnonzero(source["content"] & (following > 0))
            verbs = np.flatnonzero(source["pos"] == POS_ID["VERB"])
            keys = (
                key_of(lemmas[at], -1 - source["pos"][at]),
                key_of(lemmas[pairs], following[pairs]),
                key_of(source["form"][verbs], source["tag"][verbs], 0),
            )
            self._positions.add(np.concatenate(keys), self._length + np.concatenate((at, pairs, verbs)))
            self._length += len(lemmas)
        if self._found:
            stale = words_in(units)
            self._found = {key: found for key, found in self._found.items() if key[0] not in stale}

    def counts(self, lemmas: Ints) -> Floats:
        return self._counts[key_of(lemmas)]

    def positions(self, lemma: str, parts_of_speech: Sequence[str], most: int) -> tuple[Ints, Ints]:
        """Where the source lemma stands, as positions and rows: at most so many for each part of speech."""
        tags = -1 - np.array([POS_ID.get(pos, 0) for pos in parts_of_speech])
        return self._sample(key_of(self.corpus.vocabulary.string_id(fold(lemma)), tags), most)

    def of_word(self, lemma: str, pos: str) -> list[Rendering]:
        """The most frequent first, and among equals the newest."""
        key = fold(lemma), "", pos
        if key not in self._found:
            self._remember(key, self._renderings(*self.positions(lemma, [pos], _MOST_COMPARED), 1))
        return self._found[key]

    def of_form(self, verb: Token) -> list[Rendering]:
        key = fold(verb.surface), "", verb.pos, verb.features
        if key not in self._found:
            keys = key_of(*map(self.corpus.vocabulary.string_id, (key[0], f"{verb.pos} {verb.features}")), 0)
            self._remember(key, self._renderings(*self._sample(keys, _MOST_COMPARED), 1))
        return self._found[key]

    def of_pair(self, first: str, second: str) -> list[Rendering]:
        key = fold(first), fold(second)
        if key not in self._found:
            keys = key_of(*map(self.corpus.vocabulary.string_id, key))
            self._remember(key, self._renderings(*self._sample(keys, _MOST_COMPARED // 2), 2))
        return self._found[key]

    def _remember(self, key: tuple[str, ...], renderings: list[Rendering]) -> None:
        if len(self._found) >= _MOST_REMEMBERED:
            self._found.clear()
        self._found[key] = renderings

    def _sample(self, keys: Ints, most: int) -> tuple[Ints, Ints]:
        positions = np.sort(self._positions.sample(keys, np.array([most]))[0])[::-1]
        rows = self.corpus.bitext.source.starts.searchsorted(positions, "right") - 1
        alive = self.corpus.alive[rows]
        return positions[alive], rows[alive]

    def _renderings(self, positions: Ints, rows: Ints, length: int) -> list[Rendering]:
        votes: Counter[tuple[str, ...]] = Counter()
        first: dict[tuple[str, ...], tuple[tuple[Token, ...], int]] = {}
        transitive: set[tuple[str, ...]] = set()
        places = positions - self.corpus.bitext.source.starts[rows]
        for place, row in zip(places.tolist(), rows.tolist(), strict=True):
            if tokens := self._linked(row, place, place + length):
                key = *(fold(token.surface) for token in tokens[:-1]), fold(tokens[-1].lemma), tokens[-1].pos
                key = ("".join(key),) if tokens[-1].pos == "VERB" else key
                votes[key] += 1
                first.setdefault(key, (tokens, row))
                if tokens[-1].feature("Definite") == "Def":
                    transitive.add(key)
        return [Rendering(*first[key], n, n / (len(rows) + 0.5), key in transitive) for key, n in votes.most_common()]

    def _linked(self, row: int, start: int, end: int) -> tuple[Token, ...]:
        """Empty unless the words of the target stand together, and translate no other content word."""
        bitext, vocabulary = self.corpus.bitext, self.corpus.vocabulary
        links = bitext.links[row].tolist()
        inside = [(i, j) for i, j in links if start <= i < end]
        if len({i for i, _ in inside}) < end - start:
            return ()
        places, offset = sorted({j for _, j in inside}), int(bitext.source.starts[row])
        others = (i for i, j in links if j in places and not start <= i < end)
        if any(vocabulary["content"][bitext.source.words[offset + i]] for i in others):
            return ()
        # One word more on either side shows a particle that the links have missed.
        low, offset = max(places[0] - 1, 0), int(bitext.target.starts[row])
        window = slice(offset + low, min(offset + places[-1] + 2, int(bitext.target.starts[row + 1])))
        words, spaces = bitext.target.words[window].tolist(), bitext.target.spaced[window].tolist()
        near = [Token._make((*vocabulary.words[word], spaced)) for word, spaced in zip(words, spaces, strict=True)]
        places = [j - low for j in places if not near[j - low].is_article]
        if self._target.particles and any(near[j].pos == "VERB" for j in places):
            for particle, verb in self._target.particles(near):
                if verb in places and {*places} <= {particle, verb}:
                    return near[particle], near[verb]._replace(spaced=False)
        if not places or places[-1] - places[0] >= min(len(places), _LONGEST_RENDERING):
            return ()
        tokens = tuple(near[j] for j in places)
        return tokens if is_word(tokens[-1].surface) and (end - start == 1 or tokens[-1].pos not in FUNCTION) else ()


def words_in(units: Bitext) -> set[str]:
    """The forms and lemmas of the sources: those about which the units may have changed what is known."""
    source = units.source
    return {source.vocabulary.strings[word] for word in np.union1d(source["form"], source["lemma"]).tolist()}
