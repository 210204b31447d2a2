"""What an analyser does, and the one that needs no model."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Protocol

import simplemma

from metamorpho_tm.analysis.tokens import Token, Tokens


class Analyser(Protocol):
    name: str
    """Recorded with each stored analysis."""

    def __call__(self, sentences: Sequence[Tokens]) -> list[list[Token]]:
        """The same tokens with lemma, part of speech and features."""


class LemmaAnalyser:
    """For a language without a tagger: simplemma's lemmas where it has the language, else the words themselves."""

    def __init__(self, language: str) -> None:
        self._language = language
        self._lemma = lru_cache(maxsize=200_000)(self._look_up)
        try:
            self._lemma("a")
            self.name = "simplemma"
        except ValueError:
            self.name = "tokens"

    def __call__(self, sentences: Sequence[Tokens]) -> list[list[Token]]:
        if self.name == "tokens":
            return [list(sentence) for sentence in sentences]
        return [[t._replace(lemma=self._lemma(t.surface)) if t.pos == "X" else t for t in s] for s in sentences]

    def _look_up(self, surface: str) -> str:
        return simplemma.lemmatize(surface, lang=self._language)
