"""Analysis by one of the shipped spaCy pipelines."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, cast

import spacy
from spacy.tokens import Doc
from spacy.vocab import Vocab
from thinc.api import NumpyOps

from metamorpho_tm.analysis import embedding  # noqa: F401  (registers the architecture that the pipelines name)
from metamorpho_tm.analysis.analysers import name_of_shipped
from metamorpho_tm.analysis.lemmatizer import LEMMA_FILE, Lemmatizer
from metamorpho_tm.analysis.tokens import Token, Tokens, format_features, parse_features
from metamorpho_tm.numeric.threads import single_thread

__all__ = ["LEMMA_FILE", "Tagger"]

_BATCH_SENTENCES = 128


class Tagger:
    def __init__(self, folder: Path) -> None:
        nlp = spacy.load(folder)
        self.name = name_of_shipped(folder)
        self._pipe = cast(Any, nlp.get_pipe("morphologizer"))
        # NumPy's matrix product is several times as fast as the one that Thinc brings.
        ops = NumpyOps(use_blis=False)
        for layer in self._pipe.model.walk():
            layer.ops = ops
        self._tags = [_split(label) for label in self._pipe.labels]
        self._lemma = lru_cache(maxsize=200_000)(Lemmatizer.load(folder / LEMMA_FILE))

    def __call__(self, sentences: Sequence[Tokens]) -> list[list[Token]]:
        return [list(map(self.lemmatised, sentence)) for sentence in self.tagged(sentences)]

    def tagged(self, sentences: Sequence[Tokens]) -> list[list[Token]]:
        analysed = []
        # A vocabulary keeps every word that it sees, and the model needs none, so each call has its own.
        vocabulary = Vocab()
        for start in range(0, len(sentences), _BATCH_SENTENCES):
            batch = sentences[start : start + _BATCH_SENTENCES]
            docs = [Doc(vocabulary, words=[token.surface for token in sentence]) for sentence in batch]
            with single_thread():
                predicted = self._pipe.predict(docs)
            for sentence, labels in zip(batch, predicted, strict=True):
                tags = (self._tags[label] for label in labels.tolist())
                analysed.append(
                    [
                        Token(t.surface, t.surface, pos, rest, t.spaced)
                        for t, (pos, rest) in zip(sentence, tags, strict=True)
                    ]
                )
        return analysed

    def lemmatised(self, token: Token) -> Token:
        surface, _, pos, features, spaced = token
        return Token(surface, self._lemma(surface, pos, features), pos, features, spaced)


def _split(label: str) -> tuple[str, str]:
    features = dict(parse_features(label))
    return features.pop("POS", "X"), format_features(features)
