"""Stanza's tagger and lemmatizer, on our own tokens."""

from collections.abc import Sequence
from itertools import accumulate, islice
from pathlib import Path

import stanza

from metamorpho_tm.analysis.conventions import Word
from metamorpho_tm.analysis.stanza_models import installed, own_folder
from metamorpho_tm.analysis.tokens import Span, Tokens, offsets, text_of

_LONGEST_WORD = 100
"""The lemmatizer pads each batch to its longest word."""
_BREAK = "\n\n"


class StanzaPipeline:
    def __init__(self, code: str, folder: str) -> None:
        place = Path(folder) if folder else own_folder(code)
        models = installed(code, place)
        self.name = models.name
        self._splits = "mwt" in models.processors
        self._nlp = stanza.Pipeline(
            models.language,
            dir=str(place),
            package=None,
            processors=models.processors,
            download_method=None,
            tokenize_no_ssplit=True,
            logging_level="ERROR",
        )

    def __call__(self, sentences: Sequence[Tokens]) -> list[list[tuple[Word, ...]]]:
        split = self._words(sentences)
        rows = [
            [{"id": (i,), "text": text[:_LONGEST_WORD]} for i, text in enumerate((w for t in each for w in t), 1)]
            for each in split
        ]
        words = (
            Word(word.lemma or "" if len(word.text) < _LONGEST_WORD else "", word.upos or "", word.feats or "")
            for word in self._nlp(stanza.Document(rows), processors="pos,lemma").iter_words()
        )
        return [[tuple(islice(words, len(token))) for token in sentence] for sentence in split]

    def _words(self, sentences: Sequence[Tokens]) -> list[list[list[str]]]:
        """The tagger has seen only "zu dem", never "zum". Whether French "des" is two words depends on the sentence,
        so Stanza's tokenizer reads the text, and is believed where a multi-word token of its own is one of ours.
        """
        if not self._splits:
            return [[[token.surface] for token in sentence] for sentence in sentences]
        texts = [text_of(sentence) for sentence in sentences]
        expansions: dict[Span, list[str]] = {
            (token.start_char, token.end_char): [word.text for word in token.words]
            for token in self._nlp(_BREAK.join(texts), processors="tokenize,mwt").iter_tokens()
            if len(token.words) > 1
        }
        starts = accumulate((len(text) + len(_BREAK) for text in texts), initial=0)
        return [
            [
                expansions.get((start + first, start + last), [token.surface])
                for token, (first, last) in zip(sentence, offsets(text, sentence), strict=True)
            ]
            for sentence, text, start in zip(sentences, texts, starts, strict=False)
        ]
