"""The lemmas and parts of speech that a word may have, whatever sentence it stands in."""

from functools import lru_cache
from pathlib import Path

from metamorpho_tm.analysis.analysers import LemmaAnalyser
from metamorpho_tm.analysis.lemmatizer import LEMMA_FILE, Lemmatizer
from metamorpho_tm.analysis.tokenizer import bare_token, fold, is_word
from metamorpho_tm.analysis.tokens import FUNCTION, Token

_INFLECTED = "NOUN", "VERB", "ADJ"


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
        others = self._of_form(fold(surface)) if is_word(surface) else ()
        # Somewhere in a treebank "a" is a noun, but the tagger is trusted to know a function word.
        plausible = [(fold(lemma), pos), *(each for each in others if pos not in FUNCTION or each[1] in FUNCTION)]
        return frozenset(lemma for lemma, _ in plausible), frozenset(pos for _, pos in plausible if pos)

    def _look_up(self, form: str) -> list[tuple[str, str]]:
        lexicon = self._lexicon
        if isinstance(lexicon, LemmaAnalyser):
            return [(fold(lexicon.lemmatised(bare_token(each)).lemma), "") for each in (form, form.capitalize())]
        found = [(form, pos) for pos, known in lexicon.lemmas.items() if form in known]
        for pos in _INFLECTED:
            lemma = lexicon.exceptions.get(f"{form} {pos}") or lexicon.guess(form, pos, "")
            if len(lemma) > 1 and lemma in lexicon.lemmas.get(pos, ()):
                found.append((lemma, pos))
        return found
