"""Which written words are forms of one another. It needs no sentence and no tagger, so it starts quickly."""

import weakref
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

from rapidfuzz.distance import Prefix

from metamorpho_resources import MODELS
from metamorpho_tm.analysis.lemmatizer import LONGEST_ENDING, Lemmatizer
from metamorpho_tm.analysis.tokenizer import bare_token, fold
from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.language import Language
from metamorpho_tm.matching.surface.block import Block

Reading = tuple[str, str]
"""A lemma without letter case, and its part of speech."""

_LEMMA_FILE = "lemmas.json.xz"
_INFLECTED = ("NOUN", "VERB", "ADJ")
_UNINFLECTED = ("DET", "ADP", "CCONJ", "SCONJ", "PART")
_SHORT = 3
"""A word of so few letters is the start of too many others to be taken for their stem without proof."""
_MANY_FORMS = 5
"""A lemma that was seen in so many forms is no slip of the treebank."""
_KEPT = 100_000


class Morphology:
    """For a language without a shipped model: two words are akin if they have the same lemma."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.readings = lru_cache(_KEPT)(self._readings)
        self.paradigm = lru_cache(512)(self._paradigm)
        self._by_reading: dict[int, dict[Reading, list[str]]] = {}

    def prepare(self) -> None:
        self.readings("a")

    def stems(self, reading: Reading) -> set[str]:
        """Each form outside the paradigm starts with one of these. Any word may be a form: "ging" is of "gehen"."""
        return {""}

    def near(self, block: Block, reading: Reading) -> Iterable[str]:
        """The block's forms that may be forms of the reading. Its vocabulary is lemmatised once."""
        if id(block) not in self._by_reading:
            by_reading = defaultdict(list)
            for form in block.forms:
                for each in self._readings(form):
                    if each[0] != form:
                        by_reading[each].append(form)
            self._by_reading[id(block)] = by_reading
            weakref.finalize(block, self._by_reading.pop, id(block))
        return self._by_reading[id(block)].get(reading, ())

    def is_form(self, form: str, reading: Reading) -> bool:
        return reading in self.readings(form)

    def is_known(self, reading: Reading) -> bool:
        return False

    def is_particle(self, word: str) -> bool:
        """Whether it is a verb's prefix that may stand apart."""
        find = self.language.particles
        return bool(find and list(find([Token("", "", "VERB"), Token(word, word, "PART")])))

    def _readings(self, form: str) -> frozenset[Reading]:
        # Letter case is lost in the index, and German nouns are known only with their capital.
        (tokens,) = self.language.shipped_analyser([[bare_token(form), bare_token(form.capitalize())]])
        return frozenset((lemma, "X") for lemma in (form, *(fold(token.lemma) for token in tokens)))

    def _paradigm(self, reading: Reading) -> frozenset[str]:
        return frozenset({reading[0]})


class ModelMorphology(Morphology):
    """The grammar makes the regular and irregular forms, and the lemmatiser vouches for variants of them."""

    def __init__(self, language: Language) -> None:
        super().__init__(language)
        self._lemmatizer = Lemmatizer.load(MODELS / language.model / _LEMMA_FILE)
        self._lemma = lru_cache(_KEPT)(lambda form, pos: fold(self._lemmatizer(form, pos, "")))
        self._tags: defaultdict[str, list[str]] = defaultdict(list)
        for pos, _, features in (tag.partition(" ") for tag in self._lemmatizer.rules):
            self._tags[pos] += [features] if features else []
        self._endings = cache(self._endings_of)

    def prepare(self) -> None:
        for pos in _INFLECTED:
            self._endings(pos)
            self.paradigm(("a", pos))

    def stems(self, reading: Reading) -> set[str]:
        lemma, pos = reading
        if pos not in _INFLECTED:
            return set()
        if len(lemma) < _SHORT or not lemma.isalpha():
            return {lemma + "-"} if lemma.isalpha() else {lemma}
        return {form[: len(lemma)] for form in self.paradigm(reading) if len(form) >= len(lemma)}

    def near(self, block: Block, reading: Reading) -> Iterable[str]:
        return (form for stem in self.stems(reading) for form in block.forms_from(stem))

    def is_form(self, form: str, reading: Reading) -> bool:
        lemma, pos = reading
        if form in self.paradigm(reading):
            return True
        if pos not in _INFLECTED or not (shared := Prefix.similarity(form, lemma)):
            return False
        ending = form[shared:]
        if shared == len(lemma) and ending.startswith("-"):
            return pos == "NOUN" and (ending in self._endings(pos) or ending[1:] in self._endings(pos))
        return (
            len(lemma) >= _SHORT and ending[-LONGEST_ENDING:] in self._endings(pos) and reading in self.readings(form)
        )

    def is_known(self, reading: Reading) -> bool:
        return self._familiarity(reading) > 0

    def _familiarity(self, reading: Reading) -> int:
        return self._lemmatizer.lemmas.get(reading[1], {}).get(reading[0], 0)

    def _readings(self, form: str) -> frozenset[Reading]:
        if self._familiarity((form, "NOUN")) >= _MANY_FORMS:
            # Who types "érték" means the noun, and not "they reached".
            return frozenset((form, pos) for pos in (*_INFLECTED, "PRON") if self.is_known((form, pos)))
        pronoun = self._lemma(form, "PRON"), "PRON"
        if self._familiarity(pronoun) >= _MANY_FORMS and form in self.paradigm(pronoun):
            return frozenset({pronoun})
        if len(form) <= _SHORT and any(self.is_known((form, pos)) for pos in _UNINFLECTED):
            words = {(form, pos) for pos in _INFLECTED if self._familiarity((form, pos)) > _SHORT and len(form) > 1}
            return frozenset(words or {(form, "X")})
        guesses = {(lemma, pos) for pos in _INFLECTED for lemma in (form, self._lemma(form, pos))}
        if known := {each for each in guesses if self.is_known(each) and self._explains(each, form)}:
            return frozenset(known)
        if any(self.is_known((form, pos)) for pos in ("PRON", "ADV", "AUX", *_UNINFLECTED)):
            return frozenset({(form, "X")})
        # An unknown word may be a dictionary form whatever it ends in.
        changed = {each for each in guesses if len(each[0]) >= _SHORT and each[0] != form}
        return frozenset({(form, "NOUN"), (form, "VERB"), *changed})

    def _explains(self, reading: Reading, form: str) -> bool:
        """The lemmatiser finds a lemma for any part of speech that it is told, so a doubtful one must give the form."""
        lemma, pos = reading
        if lemma == form:
            return True
        if len(lemma) < _SHORT and self._familiarity(reading) < _SHORT:
            return False
        is_headword = any(self.is_known((form, other)) for other in (*_INFLECTED, "ADV", "PRON", *_UNINFLECTED))
        return not is_headword or form in self._made(lemma, pos)

    def _paradigm(self, reading: Reading) -> frozenset[str]:
        return frozenset({reading[0], *self._made(*reading)})

    def _made(self, lemma: str, pos: str) -> Iterator[str]:
        for features in self._tags[pos] if pos in (*_INFLECTED, "PRON") else ():
            if (form := self.language.grammar.inflect(lemma, pos, features)) and " " not in form:
                yield fold(form)

    def _endings_of(self, pos: str) -> frozenset[str]:
        """What the lemmatiser has learned to cut off."""
        by_ending = self._lemmatizer.rules.get(pos, {})
        cuts = ((ending, int(edit.split(" ")[1])) for ending, edits in by_ending.items() for edit in edits)
        return frozenset(ending[-cut:] for ending, cut in cuts if cut and len(ending) >= min(cut, LONGEST_ENDING))


@cache
def morphology_for(code: str) -> Morphology:
    language = language_for(code)
    return ModelMorphology(language) if language.model else Morphology(language)
