"""What an analyser does, and the one that needs no model."""

import json
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Protocol

import simplemma

from metamorpho_tm.analysis.tokens import Token, Tokens


class Analyser(Protocol):
    name: str
    """Recorded with each stored analysis."""

    def __call__(self, sentences: Sequence[Tokens]) -> list[list[Token]]:
        """The same tokens with lemma, part of speech and features."""

    def tagged(self, sentences: Sequence[Tokens]) -> list[list[Token]]:
        """The first step, which needs the sentence: part of speech and features."""

    def lemmatised(self, token: Token) -> Token:
        """The second step, which needs only the tagged token."""


def name_of_shipped(folder: Path) -> str:
    """Needs no loading. A new version of the pipeline makes every memory analyse its units again."""
    meta = json.loads((folder / "meta.json").read_bytes())
    return f"{meta['name']} {meta['version']}"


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
        return [list(map(self.lemmatised, sentence)) for sentence in sentences]

    def tagged(self, sentences: Sequence[Tokens]) -> list[list[Token]]:
        return [list(sentence) for sentence in sentences]

    def lemmatised(self, token: Token) -> Token:
        return token._replace(lemma=self._lemma(token.surface)) if token.pos == "X" and self.name != "tokens" else token

    def _look_up(self, surface: str) -> str:
        return simplemma.lemmatize(surface, lang=self._language)
