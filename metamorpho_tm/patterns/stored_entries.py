"""Ranks the translations that a general dictionary lists for a word, in an order that says nothing."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import lru_cache

from rapidfuzz.distance import Indel

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.composing.target_model import TargetModel
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Term
from metamorpho_tm.memory.vocabulary import Vocabulary
from metamorpho_tm.terminology.termbase import Entry

_MOST_KEPT = 4
_TELLING_LENGTH = 4
_LOANWORD_VOTES, _LOANWORD_LIKENESS = 2.5, 0.7


class Dictionary:
    def __init__(
        self, terms_under: Callable[[str], list[Term]], source: Language, model: TargetModel, vocabulary: Vocabulary
    ) -> None:
        self._terms_under, self._source, self._model, self._vocabulary = terms_under, source, model, vocabulary
        # Entries are made anew when the terms change, so they serve as keys.
        self._by_phrases = lru_cache(maxsize=20_000)(self._rank)

    def ranked(self, entries: Sequence[Entry], pos: str, lemma: str = "") -> list[Entry]:
        """Those of the right part of speech; first the ones that the memory uses, then those of most phrases."""
        found = self._by_phrases(tuple(entries), pos == "VERB")
        if pos == "VERB" and not found:
            # Not every dictionary marks its verbs, but one for "formatting" or "used" is none.
            found = [entry for entry in self._by_phrases(tuple(entries), False) if fold(entry.term.source) == lemma]
        return sorted(found, key=lambda entry: -self._uses(entry, pos))[:_MOST_KEPT]

    def _rank(self, entries: tuple[Entry, ...], verb: bool) -> list[Entry]:
        usable = [entry for entry in entries if entry.target_words and "(" not in entry.term.target]
        usable = [entry for entry in usable if self._is_verb(entry.term) == verb]
        if len(usable) < 2:
            return usable
        headword = fold(usable[0].term.source).split()[-1]
        # The phrases under a headword repeat its commonest sense, and a loanword is seldom wrong.
        own = {entry.term.source for entry in entries}
        phrases = [fold(term.target) for term in self._terms_under(headword) if term.source not in own]

        def merit(entry: Entry) -> float:
            word = entry.target_words[-1]
            votes = sum(word in phrase for phrase in phrases) * min(1.0, len(word) / _TELLING_LENGTH) ** 2
            return votes + _LOANWORD_VOTES * (Indel.normalized_similarity(headword, word) >= _LOANWORD_LIKENESS)

        return sorted(usable, key=lambda entry: (len(entry.target_words), -merit(entry), len(entry.term.target)))

    def _is_verb(self, term: Term) -> bool:
        first, *rest = fold(term.source).split()
        return bool(rest) and first in self._source.dictionary_fillers

    def _uses(self, entry: Entry, pos: str) -> int:
        forms = self._model.forms.get(self._vocabulary.string_id(" ".join(entry.target_words)), Counter())
        return sum(count for word, count in forms.items() if self._vocabulary.words[word][2] == pos)
