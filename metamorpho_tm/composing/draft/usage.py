"""What the memory teaches about translating: where to find examples of a word, and counts of what became of words."""

from collections import Counter

import numpy as np

from metamorpho_tm.composing.draft.anchors import Anchored, anchored
from metamorpho_tm.composing.draft.surroundings import COLUMN, in_phrase
from metamorpho_tm.composing.target_model import TargetModel, is_inner
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.numeric.arrays import Bools, Ints, key_of, starts_of
from metamorpho_tm.numeric.tables import Counts, Postings

SEARCHES = {
    ("form-1", "form", "form+1"): 16,
    ("lemma-1", "lemma"): 16,
    ("lemma", "lemma+1"): 16,
    ("lemma", "tag", "governor kind", "kind+1"): 16,
    ("form",): 20,
    ("lemma",): 16,
    ("stem",): 6,
    # Other words in the same place tell the ending, the article and the order.
    ("tag", "governor", "verb", "kind+1"): 10,
    ("tag", "governor kind", "kind-1", "kind+1", "follower"): 10,
    ("pos",): 4,
}
"""What an example must have in common with a word, and how many such are looked at."""

PREDICTORS = (
    ("key", ("form",)),
    ("lemma", ("lemma",)),
    ("tag", ("tag", "governor", "verb", "kind+1")),
    ("tag", ("tag", "governor kind", "kind+1")),
    ("tag", ("pos", "governor", "before governor", "kind+1")),
    ("tag", ("tag", "kind-1", "follower", "last")),
    ("tag", ("pos", "verb", "governor kind")),
)
"""A field of the target word, and the surroundings of its anchor by which it is counted."""

ORDER_TABLES = 4
FARTHEST_ORDERED = 10


class Usage:
    def __init__(self, corpus: Corpus, source: Language, target: Language) -> None:
        self.corpus, self.vocabulary = corpus, corpus.vocabulary
        self.source, self.target = source, target
        self.target_model = corpus.teach(TargetModel(corpus.vocabulary, target.grammar))
        self.anchored: Anchored = anchored(corpus.bitext.select(np.zeros(0, np.int64)))
        self.anchor_starts: Ints = np.zeros(1, np.int64)
        """For each source position, where its words start in `anchored.by_anchor`."""
        self.inner: Bools = np.zeros(0, bool)
        self.examples = Postings()
        self.source_lemmas, self.swaps = Counts(), [Counts() for _ in range(ORDER_TABLES)]
        self.predicted, self.predicting = [Counts() for _ in PREDICTORS], [Counts() for _ in PREDICTORS]
        self.usual_insertions: list[int] = []
        """The target word that is inserted most often, if there is one."""
        self._insertions: Counter[int] = Counter()
        self._content_words = self._compounds = 0
        corpus.teach(self)

    @property
    def compounding(self) -> float:
        """The share of the source's content words that share their target word with another."""
        return self._compounds / (self._content_words + 1)

    def learn(self, units: Bitext, sign: int) -> None:
        new, source, target = anchored(units), units.source, units.target
        if sign > 0:
            linked = np.flatnonzero(units.links.lengths[source.rows])
            positions = np.tile(linked + len(self.anchored.counts), len(SEARCHES))
            self.examples.add(search_keys(new.surroundings[linked]).ravel(), positions)
            self.anchored += new
            self.anchor_starts = starts_of(self.anchored.counts)
            self.inner = np.concatenate((self.inner, is_inner(target)))
        self.source_lemmas.add(key_of(source["lemma"]), sign)
        around = new.surroundings[(source.starts[target.rows] + new.anchors)[~new.inserted]]
        for (name, names), predicted, predicting in zip(PREDICTORS, self.predicted, self.predicting, strict=True):
            predicting.add(key_by(around, names), sign)
            predicted.add(key_of(key_by(around, names), target[name][~new.inserted]), sign)
        words, counts = np.unique(
            target.words[new.inserted & target["is_word"] & ~target["content"]], return_counts=True
        )
        self._insertions.update(dict(zip(words.tolist(), (sign * counts).tolist(), strict=True)))
        self.usual_insertions = [word for word, count in self._insertions.most_common(1) if count > 0]
        self._content_words += sign * int(source["content"].sum())
        self._compounds += sign * int((new.partners.any(axis=1) & source["content"]).sum())
        self._learn_order(source, new, sign)

    def _learn_order(self, source: Sentences, new: Anchored, sign: int) -> None:
        placed = np.flatnonzero((new.landing >= 0) & (new.counts > 0))
        i, j = (np.concatenate(side) for side in zip(*((placed[:-n], placed[n:]) for n in range(1, 8)), strict=True))
        near = (source.rows[i] == source.rows[j]) & (j - i <= FARTHEST_ORDERED)
        i, j = i[near], j[near]
        for counts, keys in zip(self.swaps, order_keys(source, new.surroundings, i, j), strict=True):
            counts.add(key_of(keys, new.landing[i] > new.landing[j]), sign)


def key_by(around: Ints, names: tuple[str, ...]) -> Ints:
    return key_of(*(around[:, COLUMN[name]] for name in names))


def search_keys(around: Ints) -> Ints:
    """A row for each of `SEARCHES`."""
    return np.stack([key_of(key_by(around, names), number) for number, names in enumerate(SEARCHES)])


def order_keys(source: Sentences, around: Ints, i: Ints, j: Ints) -> list[Ints]:
    """The keys under which it is counted whether the words at i and at the later j change places."""
    breaks = np.cumsum(~in_phrase(source))
    apart: Ints = (breaks[j] - breaks[i]).clip(max=4)
    governor = around[:, COLUMN["governor kind"]]
    pos, kind, lemma = source["pos"], source["kind"], source["lemma"]
    return [
        key_of(pos[i], pos[j], (j - i).clip(max=5)),
        key_of(source["shape"][i], kind[j], governor[i], governor[j], apart),
        key_of(lemma[i], kind[j], governor[j], apart),
        key_of(kind[i], lemma[j], apart),
    ]
