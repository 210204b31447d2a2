"""The target language as the memory uses it: n-grams of words and tags, spelling, and the forms of each lemma."""

from collections import Counter, defaultdict
from typing import Any

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.languages.grammar import Grammar
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.memory.vocabulary import Vocabulary
from metamorpho_tm.numeric.arrays import Floats, Ints, key_of
from metamorpho_tm.numeric.tables import Counts

_ORDERS = {"key": 4, "lemma": 2, "tag": 2, "shape": 3}
_HABITS = ("inner", "inner capital", "spaced", "joins next")


class TargetModel:
    """The id 0 stands for either end of a sentence."""

    def __init__(self, vocabulary: Vocabulary, grammar: Grammar) -> None:
        self.tokens = 0
        self.forms: dict[int, Counter[int]] = defaultdict(Counter)
        """How often each word of a lemma occurs."""
        self._vocabulary, self._grammar = vocabulary, grammar
        self._ngrams = {(name, n): Counts() for name, order in _ORDERS.items() for n in range(1, order + 1)}
        self._habits = {habit: Counts() for habit in _HABITS}

    def learn(self, units: Bitext, sign: int) -> None:
        target = units.target
        self.tokens += sign * (len(target.words) + len(target))
        for name, order in _ORDERS.items():
            grams = ngrams(target, name, order)
            for n in range(1, order + 1):
                self._ngrams[name, n].add(key_of(*grams[-n:]), sign)
        inner, joined = is_inner(target), ~np.roll(target.spaced, -1)
        for habit, shown in zip(_HABITS, (inner, inner & target["capital"], target.spaced, joined), strict=True):
            self._habits[habit].add(key_of(target["key"][shown]), sign)
        words, counts = np.unique(target.words, return_counts=True)
        for lemma, word, count in zip(
            self._vocabulary["lemma"][words].tolist(), words.tolist(), counts.tolist(), strict=True
        ):
            forms = self.forms[lemma]
            forms[word] += sign * count
            if not forms[word]:
                del forms[word]

    def count(self, name: str, *ids: Any) -> Floats:
        """Of the n-grams of a field of `vocabulary.WORD`."""
        return self._ngrams[name, len(ids)][key_of(*ids)]

    def habits(self, keys: Ints) -> list[Floats]:
        """How often each word has a capital inside a sentence, a space before it, and none after it."""
        inner, capital, spaced, joined = (counts[key_of(keys)] for counts in self._habits.values())
        total = self.count("key", keys)
        return [(capital + 0.1) / (inner + 0.5), (spaced + 0.25) / (total + 0.5), (joined + 0.25) / (total + 0.5)]

    def log_chances(self, sentences: Sentences, name: str) -> Floats:
        """For each sentence, the mean over its words and its end, with shorter n-grams filling in for longer."""
        grams = ngrams(sentences, name, min(_ORDERS[name], 3))
        chances = (self.count(name, grams[-1]) + 0.1) / (self.tokens + 10)
        for n in range(2, len(grams) + 1):
            history = self.count(name, *grams[-n:-1])
            weight = 2 * np.sqrt(history) + 1
            chances = (self.count(name, *grams[-n:]) + weight * chances) / (history + weight)
        means: Floats = np.add.reduceat(np.log(chances), sentences.starts[:-1] + np.arange(len(sentences)))
        return means / (sentences.lengths + 1)

    def inflect(self, lemma: str, pos: str, features: str) -> str | None:
        """A form seen in the memory wins over a generated one."""
        seen: Counter[str] = Counter()
        for word, count in self.forms.get(self._vocabulary.string_id(fold(lemma)), Counter()).items():
            surface, _, *tag = self._vocabulary.words[word]
            if tag == [pos, features]:
                seen[(surface[0].lower() if lemma[0].islower() else surface[0].upper()) + surface[1:]] += count
        return max(seen, key=seen.__getitem__) if seen else self._grammar.inflect(lemma, pos, features)


def ngrams(sentences: Sentences, name: str, order: int) -> list[Ints]:
    """The columns of the n-grams that end in each word and in each sentence's end."""
    grams = [np.insert(sentences[name], sentences.starts[1:], 0)]
    for back in range(1, order):
        earlier = np.roll(grams[0], 1)
        grams.insert(0, earlier if back == 1 else earlier * (grams[0] != 0))
    return grams


def is_inner(sentences: Sentences) -> Any:
    """Whether a word has another before it, so that its letter case is its own."""
    words = np.cumsum(sentences["is_word"]) - sentences["is_word"]
    return words > words[sentences.starts[sentences.rows]]
