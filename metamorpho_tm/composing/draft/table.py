"""Everything that the network knows of a segment's options before a draft is begun.

The last option and the last place are the sentence's edge: it is the option before the first word, and choosing it
ends the draft. No feature here names a word or a language, so one network serves every memory.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from metamorpho_tm.analysis.tokenizer import has_unspaced
from metamorpho_tm.composing.draft.anchors import OFFSETS
from metamorpho_tm.composing.draft.examples import Examples
from metamorpho_tm.composing.draft.options import SOURCES, Option
from metamorpho_tm.composing.draft.surroundings import COLUMN
from metamorpho_tm.composing.draft.usage import PREDICTORS, key_by
from metamorpho_tm.composing.draft.votes import Votes
from metamorpho_tm.composing.target_model import ngrams
from metamorpho_tm.memory.vocabulary import grammar_features
from metamorpho_tm.numeric.arrays import Bools, Floats, Ints, columns, key_of, tally

_TERM_VOTE = 0.8
"""A term stands as if most examples had voted for it."""


class OptionTable:
    def __init__(self, examples: Examples, votes: Votes, options: Sequence[Option]) -> None:
        self.examples, self.votes, self.options = examples, votes, options
        self.size, self.model = len(options) + 1, examples.usage.target_model
        self._vocabulary, self._target = examples.usage.vocabulary, examples.usage.corpus.bitext.target
        self.anchors: Ints = np.array([*(option.anchor for option in options), examples.length])
        self.inserted: Ints = np.array([*(option.inserted for option in options), False])
        self._ends = [np.array([option.words[end] for option in options]) for end in (0, -1)]
        self._sources = np.array([*(option.source for option in options), ""])

        # The options that each vote counts for: the one with its word, and the family with its lemma.
        voters = key_of(votes.places, votes.inserted)
        mine = key_of(self.anchors, self.inserted)
        self.voted = _index_of(key_of(voters, self._stored("key")), key_of(mine, self.last("key")), self.size)
        lemmas = key_of(mine, self.last("lemma"))
        self._family = _index_of(lemmas, lemmas, self.size)
        self._voted_family = _index_of(key_of(voters, self._stored("lemma")), lemmas, self.size)
        self._tag_vote = self._by_place("tag", 0, self.last("tag"))[self.anchors, np.arange(self.size)]
        self.vote = self._sum(votes.for_word)
        self._lemma_vote = self._family_sum(votes.for_lemma)
        terms = self._sources == "term"
        self._lemma_vote[terms] = _TERM_VOTE
        self.vote[terms] = np.maximum(self.vote, _TERM_VOTE * (self._tag_vote + 0.1))[terms]
        self.support = np.where(self._sources == "compound", 1, self._lemma_vote)
        """How far the examples bear out each option's lemma."""
        self.chance = np.maximum(self.vote, self._lemma_vote * self._tag_vote) + 0.01

    def first(self, name: str) -> Ints:
        """A field of each option's first word."""
        return np.append(self._vocabulary[name][self._ends[0]], 0)

    def last(self, name: str) -> Ints:
        return np.append(self._vocabulary[name][self._ends[1]], 0)

    def of_one_character(self) -> Bools:
        """Which options are a character of a script without spaces, and so perhaps only part of a word."""
        words = self._vocabulary.words
        single = (len(each.words) == 1 and bool(has_unspaced(words[each.words[0]][0])) for each in self.options)
        return np.array([*single, False])

    @cached_property
    def cover(self) -> Floats:
        """How far each option finishes the translation of each source word."""
        votes, length = self.votes, self.examples.length
        covers = self.examples.usage.anchored.covers[votes.positions] & self.examples.same_partners[votes.examples]
        cover = np.zeros((self.size, length + 1), np.float32)
        for column, offset in enumerate(OFFSETS.tolist()):
            if covers[:, column].any():
                cover[np.arange(self.size), (self.anchors + offset).clip(0, length)] += self._rate(covers[:, column], 0)
        cover[np.arange(self.size), self.anchors] = self._rate(votes.last, 1) * ~self.inserted
        for row, option in enumerate(self.options):
            if option.span:
                cover[row] = 0
                cover[row, slice(*option.span)] = 1
        cover[:, length] = 0
        return cover

    def features(self) -> Floats:
        votes, query, usage = self.votes, self.examples.query, self.examples.usage
        at = self.anchors.clip(max=self.examples.length - 1)
        real = self.anchors < self.examples.length
        counted = []
        for (name, names), predicted, predicting in zip(PREDICTORS, usage.predicted, usage.predicting, strict=True):
            keys = key_by(self.examples.around, names)
            count, total = predicted[key_of(keys[at], self.last(name))], predicting[keys][at]
            counted += [np.sqrt(count / (total + 1)) * real, np.log1p(total) / 5 * real]
            if name != "tag":
                counted += [np.log1p(count) / 4, np.sqrt(count / (self.model.count(name, self.last(name)) + 1))]
        best = np.zeros((2, self.examples.length + 1))
        np.maximum.at(best, (self.inserted.astype(int), self.anchors), self.vote)
        inner = usage.inner[votes.positions]
        alike = (
            inner * (0.1 + self.examples.same[votes.examples, COLUMN["capital"]]) * (votes.for_word + votes.for_lemma)
        )
        frequency = self.model.count("key", self.last("key"))
        own = columns(
            self.inserted,
            ~real,
            *(self._sources == source for source in SOURCES),
            *(scale(vote) for vote in (self.vote, self._lemma_vote, self._tag_vote) for scale in (np.sqrt, _log)),
            self.vote / (best[self.inserted.astype(int), self.anchors] + 0.01),
            np.log1p(self._sum(np.ones(len(votes.places)) * (votes.for_word > 0))) / 3,
            *counted,
            np.log1p(frequency) / 6,
            frequency == 0,
            self.model.count("lemma", self.last("lemma")) == 0,
            np.sqrt(frequency / (self.model.count("lemma", self.last("lemma")) + 1)).clip(max=1),
            _log(self.model.count("tag", self.last("tag")) / (self.model.tokens + 1)),
            *(self.last(name) == query[name][at] for name in ("form", "stem", "pos")),
            *(self.last(name) for name in ("content", "is_word", "digits", "capital")),
            np.log1p(self.last("length")) / 2,
            *self.model.habits(self.first("key")),
            self._family_sum(alike * self._stored("capital")) / (self._family_sum(alike) + 0.01),
            np.sqrt(self._family_sum(alike)),
            self._rate(self._target.spaced[votes.positions], 0.5),
            self._rate(self._target.spaced[(votes.positions + 1).clip(max=len(self._target.words) - 1)], 0.5),
            self._rate(votes.first, 1),
            self._rate(votes.last, 1),
            self.cover.sum(axis=1),
            *(self._guide_tables[name, 1] for name in ("key", "lemma")),
            *((self.leads_to * (self.anchors[None, :] - self.anchors[:, None] == by)).sum(axis=1) for by in (0, 1, 2)),
            usage.compounding * 5,
        )
        return np.concatenate((own, grammar_features(self._vocabulary, self.last("pos"), self.last("tag"))), axis=1)

    @cached_property
    def bigrams(self) -> Floats:
        """Like every table over two options, it has a row for the earlier and a column for the later."""
        return self._counts("key")

    @cached_property
    def leads_to(self) -> Floats:
        """How surely each option is the word before another, times the chance of that other."""
        after = self.model.count("key", self.first("key"))
        leads: Floats = np.sqrt(self.bigrams / (after + 1)) * self.chance * ~self.inserted
        return leads

    def transitions(self) -> Floats:
        """What speaks for one option right after another."""
        votes, size, family = self.votes, self.size, self._family
        counted = [np.log1p(self.bigrams) / 4]
        for name in ("key", "lemma", "tag"):
            pairs = self.bigrams if name == "key" else self._counts(name)
            before, after = self.model.count(name, self.last(name))[:, None], self.model.count(name, self.first(name))
            expected = before * after / (self.model.tokens + 1)
            counted += [np.sqrt(pairs / (before + 1)), np.log((pairs + 0.3) / (expected + 0.3)) / 3]

        def by_option(name: str, step: int, wanted: Ints) -> Floats:
            return tally(self.voted, size + 1, self._stored(name, step), wanted, votes.for_word)[:size]

        def by_family(name: str, step: int, wanted: Ints) -> Floats:
            return tally(self._voted_family, size + 1, self._stored(name, step), wanted, votes.for_lemma)[family]

        vote, lemma_vote = self.vote[:, None] + 0.02, self._lemma_vote[:, None] + 0.02
        return columns(
            *counted,
            np.sqrt(by_option("key", 1, self.first("key")) / vote),
            np.sqrt(by_option("key", -1, self.last("key")) / vote).T,
            np.sqrt(by_family("lemma", 1, self.first("lemma")) / lemma_vote),
            np.sqrt(by_family("lemma", -1, self.last("lemma")) / lemma_vote).T,
            np.sqrt(by_family("shape", 1, self.first("shape")) / lemma_vote),
            np.sqrt(self._by_place("shape", -1, self.last("shape"))[self.anchors]).T,
            np.sqrt(self._by_place("shape", 1, self.first("shape"))[self.anchors]),
            self._guide_tables["key", 2],
            self._guide_tables["lemma", 2],
            self.last("lemma")[:, None] == self.first("lemma"),
        )

    @cached_property
    def histories(self) -> Ints:
        """The two words before each vote's word."""
        return key_of(self._stored("key", -2), self._stored("key", -1))

    @cached_property
    def _guide_tables(self) -> dict[tuple[str, int], Floats]:
        """The likeness of the nearest unit whose target holds each option, and each two options in a row."""
        guides = self.examples.guides[::-1]
        targets = self._target.select(np.array([guide.row for guide in guides], np.int64))
        likeness = np.repeat([guide.likeness for guide in guides], targets.lengths + 1)
        tables = {}
        for name in ("key", "lemma"):
            before, word = ngrams(targets, name, 2)
            left, right = self.last(name)[:, None] == before, self.first(name)[:, None] == word
            tables[name, 1] = (right * likeness).max(axis=1, initial=0)
            # The high power makes the sum nearly a maximum.
            tables[name, 2] = np.sqrt(np.sqrt((left * likeness**4).astype(np.float32) @ right.T.astype(np.float32)))
        return tables

    def _counts(self, name: str) -> Floats:
        (left, rows), (right, at) = (np.unique(ids, return_inverse=True) for ids in (self.last(name), self.first(name)))
        return self.model.count(name, left[:, None], right)[rows][:, at]

    def _stored(self, name: str, step: int = 0) -> Ints:
        """A field of the word so many places after each vote's word; 0 beyond the sentence."""
        at = self.votes.positions
        if not step:
            return self._target[name][at]
        rows = self.examples.rows[self.votes.examples]
        inside = (at + step >= self._target.starts[rows]) & (at + step < self._target.starts[rows + 1])
        values: Ints = self._target[name][at + step * inside] * inside
        return values

    def _by_place(self, name: str, step: int, wanted: Ints) -> Floats:
        return tally(self.votes.places, self.examples.length + 1, self._stored(name, step), wanted, self.votes.for_tag)

    def _sum(self, weights: Floats) -> Floats:
        return np.bincount(self.voted, weights, self.size + 1)[: self.size].astype(np.float32)

    def _family_sum(self, weights: Floats) -> Floats:
        return np.bincount(self._voted_family, weights, self.size + 1)[self._family].astype(np.float32)

    def _rate(self, shown: Ints | Bools, default: float) -> Floats:
        """The share of the votes for each option's lemma that show something."""
        rate: Floats = (self._family_sum(self.votes.for_lemma * shown) + default * 1e-3) / self._family_weight
        return rate

    @cached_property
    def _family_weight(self) -> Floats:
        return self._family_sum(self.votes.for_lemma) + 1e-3


def _index_of(keys: Ints, known: Ints, missing: int) -> Ints:
    order = np.argsort(known, kind="stable")
    at = order[np.minimum(known.searchsorted(keys, sorter=order), len(known) - 1)]
    return np.where(known[at] == keys, at, missing)


def _log(chances: Floats) -> Floats:
    logs: Floats = np.log(chances + 1e-4) / 5 + 1
    return logs
