"""Reads what a user typed into phrases, and finds them among the tokens of a sentence."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.concordance.forms import Morphology, morphology_for
from metamorpho_tm.concordance.words import Inflected, Wildcard, Word
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.segment import Segment

MOST_SKIPPED = 5
"""So many words at most stand for a star that is alone."""

_QUOTES = '"„“”'
_JOINING = frozenset("-‐‑–/'’‘«»" + _QUOTES)
_WILD_WORD = re.compile(r"[\w*?]+(?:[-.'][\w*?]+)*")
_STAND_INS = {"*": "ǁ", "?": "ǀ"}
"""Letters that keep a word with wildcards in one piece for the tokeniser."""
_HIDE, _REVEAL = str.maketrans(_STAND_INS), str.maketrans({letter: sign for sign, letter in _STAND_INS.items()})

Gap = Literal["none", "signs", "words"]


@dataclass(frozen=True)
class Step:
    word: Word
    gap: Gap = "none"
    """What may stand before it, apart from hyphens and quotation marks."""


Phrase = tuple[Step, ...]


@dataclass(frozen=True)
class Query:
    phrases: tuple[Phrase, ...]
    """The typed one, and the same with a verb's particle joined or apart."""
    quoted: bool
    scattered: bool = False
    """The words may stand anywhere in the sentence."""

    @property
    def may_scatter(self) -> bool:
        return not (self.quoted or self.scattered) and len(self.phrases[0]) > 1

    def find(self, forms: Sequence[str]) -> list[tuple[int, ...]]:
        """For each hit, the places of its words among the folded tokens. Hits do not overlap."""
        if self.scattered:
            for phrase in self.phrases:
                found = [[i for i, form in enumerate(forms) if _fits(step, form)] for step in phrase]
                if all(found):
                    return [tuple(sorted({places[0] for places in found}))]
            return []
        hits: list[tuple[int, ...]] = []
        for start, form in enumerate(forms):
            for phrase in self.phrases:
                is_free = not hits or start > hits[-1][-1]
                if is_free and _fits(phrase[0], form) and (hit := _follow(phrase, forms, start)):
                    hits.append(hit)
        return hits


@lru_cache(maxsize=16)
def read_query(text: str, language: str) -> Query:
    morphology, text = morphology_for(language), text.strip()
    steps: list[Step] = []
    gap: Gap = "none"
    # The question mark that ends a question is no wildcard.
    for piece in (re.sub(r"(?<=[^?])\?$", "", text) if " " in text else text).split():
        exact = piece.lstrip(_QUOTES).startswith("=")
        hidden = _WILD_WORD.sub(lambda found: found[0].translate(_HIDE), piece)
        # The index has tokenised each piece alone, too.
        for token in morphology.language.tokenize(Segment(hidden)):
            form = fold(token.surface).translate(_REVEAL)
            if is_word(form):
                steps.append(Step(_word(form, exact, morphology), gap))
                gap = "none"
            elif gap != "words":
                gap = "words" if "*" in form else "signs"
    if not steps:
        raise MetaMorphoError(f"There is no word to search for in “{text}”. Type at least one letter or digit.")
    phrase = tuple(steps)
    return Query((phrase, *_with_particles_moved(phrase, morphology)), text[0] in _QUOTES and text[-1] in _QUOTES)


def literal(text: str) -> str:
    """A query for text that was selected, in which nothing is meant as a wildcard."""
    return " ".join(re.sub(r"[*?=]", " ", text).split())


def _word(form: str, exact: bool, morphology: Morphology) -> Word:
    if "*" in form or "?" in form:
        return Wildcard(form, morphology)
    return Word(form) if exact else Inflected(form, morphology.readings(form), morphology)


def _fits(step: Step, form: str) -> bool:
    # In a sentence an ordinal keeps its dot, and half a compound its hyphen. In the index they do not.
    if form[-1] in ".-" and form[:-1].isalnum() and step.word.accepts(form[:-1]):
        return True
    return step.word.accepts(form) and is_word(form)


def _follow(phrase: Phrase, forms: Sequence[str], start: int) -> tuple[int, ...]:
    reached: dict[int, tuple[int, ...]] = {start: (start,)}
    for step in phrase[1:]:
        reached = {
            place: (*path, place)
            for last, path in reached.items()
            for place in _next_words(forms, last, step.gap)
            if _fits(step, forms[place])
        }
    return reached[min(reached)] if reached else ()


def _next_words(forms: Sequence[str], last: int, gap: Gap) -> Iterator[int]:
    left = MOST_SKIPPED if gap == "words" else 0
    for place in range(last + 1, len(forms)):
        if is_word(forms[place]):
            yield place
            if (left := left - 1) < 0:
                return
        elif gap == "none" and forms[place] not in _JOINING:
            return


def _with_particles_moved(phrase: Phrase, morphology: Morphology) -> Iterator[Phrase]:
    """Hungarian "bezár" is also written "zárja be"."""
    for at, step in enumerate(phrase):
        readings = step.word.readings if isinstance(step.word, Inflected) else ()
        before, after = phrase[:at], phrase[at + 1 :]
        for lemma in sorted(lemma for lemma, pos in readings if pos == "VERB"):
            if after and morphology.is_particle(particle := after[0].word.form):
                joined = Inflected(particle + lemma, [(particle + lemma, "VERB")], morphology)
                yield *before, replace(step, word=joined), *after[1:]
            for cut in range(1, len(lemma) - 1):
                if morphology.is_particle(lemma[:cut]) and morphology.is_known(verb := (lemma[cut:], "VERB")):
                    bare = replace(step, word=Inflected(verb[0], [verb], morphology))
                    yield *before, bare, Step(Word(lemma[:cut])), *after
