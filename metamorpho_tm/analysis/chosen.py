"""Analysis by a pipeline that the user has chosen, of Stanza or spaCy."""

from collections.abc import Sequence
from importlib.util import find_spec
from typing import Protocol

from metamorpho_tm.analysis.analysers import LemmaAnalyser
from metamorpho_tm.analysis.choices import parts_of_choice
from metamorpho_tm.analysis.conventions import Word, conventional
from metamorpho_tm.analysis.tokenizer import bare_token
from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.progress import Progress


class Pipeline(Protocol):
    name: str

    def __call__(self, sentences: Sequence[Tokens]) -> list[list[tuple[Word, ...]]]:
        """The words of each token. No sentence is empty."""


class ChosenAnalyser:
    """Never downloads. It is tried once, so what would fail in a look-up fails here."""

    def __init__(self, code: str, choice: str) -> None:
        self._code = code
        self._word_list: LemmaAnalyser | None = None
        try:
            self._pipeline = _load(code, choice)
            word = self._pipeline([[bare_token("test")]])[0][0][0]
        except MetaMorphoError:
            raise
        # Another library's model, and perhaps its code: anything may go wrong.
        except Exception as error:
            cause = " ".join(str(error).split())[:300].rstrip(".") or type(error).__name__
            raise MetaMorphoError(f"The analyser {choice} cannot be loaded: {cause}.") from error
        if not word.pos:
            raise MetaMorphoError(f"The analyser {choice} gives no Universal Dependencies parts of speech.")
        self.name = self._pipeline.name

    def __call__(self, sentences: Sequence[Tokens]) -> list[list[Token]]:
        filled = [sentence for sentence in sentences if sentence]
        found = iter(self._pipeline(filled) if filled else ())
        return [self._tokens(sentence, next(found)) if sentence else [] for sentence in sentences]

    def tagged(self, sentences: Sequence[Tokens]) -> list[list[Token]]:
        """With the lemmas, which may depend on the sentence."""
        return self(sentences)

    def lemmatised(self, token: Token) -> Token:
        return token

    def _tokens(self, sentence: Tokens, analyses: list[tuple[Word, ...]]) -> list[Token]:
        tokens = []
        for place, (token, words) in enumerate(zip(sentence, analyses, strict=True)):
            if not words[0].lemma:
                self._word_list = self._word_list or LemmaAnalyser(self._code)
                words = words[0]._replace(lemma=self._word_list.lemmatised(token).lemma), *words[1:]
            tokens.append(conventional(self._code, token, words, place == 0))
        return tokens


def fetch(code: str, choice: str, progress: Progress) -> None:
    """Downloads what the choice needs and this computer lacks."""
    if parts_of_choice(choice) == ("stanza", ""):
        _need_stanza()
        progress("Starting Stanza", 0, 0)
        from metamorpho_tm.analysis.stanza_models import download

        download(code, progress)


def _load(code: str, choice: str) -> Pipeline:
    library, model = parts_of_choice(choice)
    if library == "spacy":
        from metamorpho_tm.analysis.spacy_pipeline import SpacyPipeline

        return SpacyPipeline(code, model)
    _need_stanza()
    from metamorpho_tm.analysis.stanza_pipeline import StanzaPipeline

    return StanzaPipeline(code, model)


def _need_stanza() -> None:
    if not find_spec("stanza"):
        raise MetaMorphoError("Stanza needs the extra `stanza`. In the checkout, run: pip install '.[stanza]'")
