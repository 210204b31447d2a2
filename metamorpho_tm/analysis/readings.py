"""The lemmas and parts of speech that a word may have, whatever sentence it stands in."""

from functools import lru_cache
from pathlib import Path

from metamorpho_tm.analysis.analysers import LemmaAnalyser
from metamorpho_tm.analysis.lemmatizer import LEMMA_FILE, Lemmatizer
from metamorpho_tm.analysis.tokenizer import bare_token, fold, is_word
from metamorpho_tm.analysis.tokens import Token

_INFLECTED = frozenset({"NOUN", "VERB", "ADJ"})
_SHORTEST_STEM = 3


class Readings:
    """They follow from the word and the shipped word lists, so the memory need not store them."""

    def __init__(self, code: str, folder: Path | None) -> None:
        self._lexicon = Lemmatizer.load(folder / LEMMA_FILE) if folder else LemmaAnalyser(code)
        self._of_form = lru_cache(maxsize=100_000)(self._look_up)
        self._of_token = lru_cache(maxsize=100_000)(self._with_own)

    def __call__(self, token: Token) -> tuple[frozenset[str], frozenset[str]]:
        """Its lemmas and its parts of speech, the analyser's among them."""
        return self._of_token(token.surface, token.lemma, token.pos)

    def _with_own(self, surface: str, lemma: str, pos: str) -> tuple[frozenset[str], frozenset[str]]:
        lemmas, tags = zip((fold(lemma), pos), *self._of_form(fold(surface)) if is_word(surface) else (), strict=True)
        return frozenset(lemmas), frozenset(tags) - {""}

    def _look_up(self, form: str) -> list[tuple[str, str]]:
        lexicon = self._lexicon
        if isinstance(lexicon, LemmaAnalyser):
            return [(fold(lexicon.lemmatised(bare_token(each)).lemma), "") for each in (form, form.capitalize())]
        found = []
        for pos, known in lexicon.lemmas.items():
            if form in known:
                found.append((form, pos))
            if listed := lexicon.exceptions.get(f"{form} {pos}"):
                found.append((fold(listed), pos))
            elif (
                pos in _INFLECTED and (lemma := lexicon.guess(form, pos, "")) in known and len(lemma) >= _SHORTEST_STEM
            ):
                found.append((lemma, pos))
        return found
