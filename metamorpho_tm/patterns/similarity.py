"""The semantic distance of two source words: by the translations that they share, and by their meaning.

That is known from the vectors that an encoder left in the memory, or else from the company that the words keep.
"""

import math
from collections import Counter
from collections.abc import Set

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.encoder.vectors import unit_length
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.memory.encoded import vectors_revision, word_vector
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.vocabulary import POS_ID
from metamorpho_tm.numeric.arrays import Floats
from metamorpho_tm.patterns.stored_words import LinkedWords, words_in
from metamorpho_tm.terminology.termbase import words_of

SHARED_TRANSLATION = 0.15
SHARED_HEAD = 0.35
"""The translation of one is the last part of a compound that translates the other."""

_OPEN_CLASSES = ("NOUN", "PROPN", "VERB", "ADJ", "ADV", "X")
_MOST_COMPARED = 200
_MOST_CANDIDATES = 50
_FREQUENT = 5
_SHORTEST_HEAD = 4
_FARTHEST_NEIGHBOUR = 4
_MOST_REMEMBERED = 5_000
# This cosine gives the distance 0.5. Words that are alike seldom reach more, as each is seen in few of its contexts.
_TYPICAL_COSINE = 0.22

Profile = dict[tuple[int, int], float]


class Similarity:
    """Nothing is computed beforehand: what is known of a word is read when it is first asked for."""

    def __init__(self, words: LinkedWords, store: Store, source: Language) -> None:
        self._words, self._store, self._source = words, store, source
        self._terms_revision = store.terms_revision()
        self._profiles: dict[str, Profile] = {}
        self._translations: dict[str, frozenset[str]] = {}
        self._vectors_revision = 0
        self._vectors: dict[str, Floats | None] = {}
        self._candidates: tuple[Set[str], list[str]] = frozenset(), []
        words.corpus.teach(self)

    def learn(self, units: Bitext, sign: int) -> None:
        self._candidates = frozenset(), []
        for word in words_in(units) if self._profiles or self._translations else ():
            self._profiles.pop(word, None)
            self._translations.pop(word, None)

    def near(self, lemma: str, among: Set[str], limit: float) -> dict[str, float]:
        """The other lemmas whose distance is below the limit.

        Of very many, only those are compared that are most frequent in the memory.
        """
        if len(self._translations) > _MOST_REMEMBERED:
            self._profiles, self._translations, self._vectors = {}, {}, {}
        if self._vectors_revision != (revision := vectors_revision(self._store)):
            self._vectors_revision, self._vectors = revision, {}
        if self._terms_revision != (revision := self._store.terms_revision()):
            self._terms_revision, self._translations = revision, {}
        if self._candidates[0] is not among:
            others = sorted(among)
            counts = self._words.counts(np.array([*map(self._words.corpus.vocabulary.string_id, others)], np.int64))
            self._candidates = among, [others[k] for k in np.argsort(-counts, kind="stable")[:_MOST_CANDIDATES]]
        lemma = fold(lemma)
        distances = ((other, self._distance(lemma, other)) for other in self._candidates[1] if other != lemma)
        return {other: distance for other, distance in distances if distance < limit}

    def _distance(self, first: str, second: str) -> float:
        """1 where nothing relates them."""
        ours, theirs = self._translated(first), self._translated(second)
        if ours & theirs:
            return SHARED_TRANSLATION
        by_meaning = max(SHARED_TRANSLATION, self._by_meaning(first, second))
        if by_meaning > SHARED_HEAD and (_has_head(ours, theirs) or _has_head(theirs, ours)):
            return SHARED_HEAD
        return by_meaning

    def _by_meaning(self, first: str, second: str) -> float:
        if (ours := self._vector(first)) is not None and (theirs := self._vector(second)) is not None:
            return min(1.0, 1 - float(ours @ theirs))
        one, other = self._profile(first), self._profile(second)
        cosine = sum(one[context] * other[context] for context in one.keys() & other.keys())
        return _TYPICAL_COSINE / (_TYPICAL_COSINE + cosine)

    def _vector(self, lemma: str) -> Floats | None:
        if self._vectors_revision and lemma not in self._vectors:
            stored = word_vector(self._store, lemma)
            self._vectors[lemma] = None if stored is None else unit_length(stored)
        return self._vectors.get(lemma)

    def _translated(self, lemma: str) -> frozenset[str]:
        if lemma not in self._translations:
            terms = self._store.terms_under(lemma)
            found = {fold(t.target) for t in terms if words_of(t.source, self._source, t.general) == (lemma,)}
            total = self._words.counts(np.array([self._words.corpus.vocabulary.string_id(lemma)]))[0]
            for pos in _OPEN_CLASSES if total else ():
                # One wrong link would make a frequent word a synonym of whatever stood beside it.
                found.update(
                    "".join(fold(token.lemma) for token in rendering.tokens)
                    for rendering in self._words.of_word(lemma, pos)
                    if rendering.votes > 1 or total < _FREQUENT
                )
            self._translations[lemma] = frozenset(found)
        return self._translations[lemma]

    def _profile(self, lemma: str) -> Profile:
        """Positive pointwise mutual information with its neighbours on either side, as a vector of length 1."""
        if lemma not in self._profiles:
            seen, total = self._neighbours(lemma)
            counts = self._words.counts(np.array([word for _, word in seen], np.int64)).tolist()
            size = len(self._words.corpus.bitext.source.words)
            weights = {
                context: math.log1p(count) * max(0.0, math.log(count * size / (total * (everywhere + 5))) + 1)
                for (context, count), everywhere in zip(seen.items(), counts, strict=True)
            }
            length = math.hypot(*weights.values()) or 1.0
            self._profiles[lemma] = {context: weight / length for context, weight in weights.items() if weight}
        return self._profiles[lemma]

    def _neighbours(self, lemma: str) -> tuple[Counter[tuple[int, int]], int]:
        """The next word on each side, and the nearest verb or preposition before and noun after."""
        source, vocabulary = self._words.corpus.bitext.source, self._words.corpus.vocabulary
        positions, rows = self._words.positions(lemma, _OPEN_CLASSES, _MOST_COMPARED)
        seen: Counter[tuple[int, int]] = Counter()
        steps = np.arange(1, _FARTHEST_NEIGHBOUR + 1)
        for side, wanted in ((-1, ("VERB", "ADP")), (1, ("NOUN", "PROPN"))):
            around = positions[:, None] + side * steps
            inside = (around >= source.starts[rows][:, None]) & (around < source.starts[rows + 1][:, None])
            words = source.words[np.where(inside, around, 0)]
            lemmas = vocabulary["lemma"][words]
            seen.update((side, word) for word in lemmas[inside[:, 0], 0].tolist())
            fits = inside & np.isin(vocabulary["pos"][words], [POS_ID[pos] for pos in wanted])
            nearest = lemmas[np.arange(len(rows)), fits.argmax(axis=1)][fits.any(axis=1)]
            seen.update((2 * side, word) for word in nearest.tolist())
        return seen, len(rows)


def _has_head(compounds: Set[str], heads: Set[str]) -> bool:
    return any(word[cut:] in heads for word in compounds for cut in range(3, len(word) - _SHORTEST_HEAD + 1))
