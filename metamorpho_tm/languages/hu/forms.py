"""Makes Hungarian word forms with the shipped model, from a lemma or from another form."""

from collections.abc import Iterator
from functools import lru_cache, partial

from metamorpho_tm.analysis.tokens import Token, parse_features
from metamorpho_tm.languages.editing import in_case_of
from metamorpho_tm.languages.grammar import Inflect
from metamorpho_tm.languages.hu import inflection
from metamorpho_tm.languages.hu.pronouns import DEMONSTRATIVES
from metamorpho_tm.languages.hu.sounds import SHORTENED, VOWELS, Choose, last_consonant, variants
from metamorpho_tm.languages.hu.traits import shipped_traits

_LONGEST_ENDING = 12
_LENGTHENED = str.maketrans("aeiuü", "áéíúű")


@lru_cache(maxsize=100_000)
def word_form(lemma: str, pos: str, features: str) -> str | None:
    return inflection.inflect(lemma, pos, features, _chooser)


def reinflect(token: Token, features: str, inflect: Inflect) -> Token | None:
    if _paradigm_cell(features) == _paradigm_cell(retagged(token).features):
        return token._replace(features=features)
    if token.pos in ("VERB", "ADJ") and token.surface.endswith("-e") and token.surface[:-2].isalpha():
        # The question particle stays after any ending.
        asked = reinflect(
            token._replace(surface=token.surface[:-2], lemma=token.lemma.split("-")[0]), features, inflect
        )
        return asked and asked._replace(surface=asked.surface + "-e")
    lemma = checked_lemma(token)
    form = lemma and inflect(lemma, token.pos, features)
    if not lemma or not form:
        return None
    # A form from the memory may have stood at the start of a sentence, or in the middle of one.
    if form[:1].lower() == token.surface[:1].lower():
        form = token.surface[:1] + form[1:]
    return Token(in_case_of(form, token.surface), lemma, token.pos, features, token.spaced)


def checked_lemma(token: Token) -> str | None:
    """A lemma that gives back the form: a known one before an unknown one, and the analyser's before another."""
    return _checked_lemma(token.surface, token.lemma, token.pos, token.features)


@lru_cache(maxsize=50_000)
def retagged(token: Token) -> Token:
    """The noun with the number and possessor that its form shows: "ablakban" is no plural, whatever its tag."""
    word = token.surface.lower()
    if token.feature("Case") == "Sup" and word.isalpha() and is_listed(word, "NOUN") and token.pos in ("NOUN", "ADJ"):
        # Many nouns end in -on or -en by themselves.
        stem = token.lemma.lower()
        if stem == word or len(stem) < 3 or not is_listed(stem, "NOUN"):
            return token._replace(lemma=word, pos="NOUN", features="Case=Nom|Number=Sing")
    lemma = checked_lemma(token) if token.pos == "NOUN" and token.feature("Case") else None
    if not lemma or not is_known(lemma, token.pos):
        return token
    tags = (token.features, *_confusable_tags(token.pos, token.features))
    tag = next((t for t in tags if (word_form(lemma, token.pos, t) or "").lower() == token.surface.lower()), None)
    return token._replace(lemma=lemma, features=tag) if tag else token


def is_known(lemma: str, pos: str) -> bool:
    """Whether the model's word list has the lemma, or both parts of it."""
    word_class = inflection.WORD_CLASSES.get(pos, "NOUN")
    part = shipped_traits().last_part(lemma.lower(), word_class)
    return is_listed(lemma, pos) or (part is not None and len(part) > 2 and is_listed(part, pos))


def is_listed(lemma: str, pos: str) -> bool:
    word, words = lemma.lower().rpartition("-")[2], shipped_traits().words
    if pos in ("VERB", "AUX"):
        return word in words["VERB"]
    return word in words["NOUN"] or word in words["ADJ"] or (pos in ("PROPN", "X") and word in words["PROPN"])


def _chooser(word: str, word_class: str) -> Choose:
    return partial(shipped_traits().value, word, word_class)


@lru_cache(maxsize=4096)
def _paradigm_cell(features: str) -> frozenset[tuple[str, str]]:
    """The features, without those that a dictionary form has anyway."""
    return frozenset(parse_features(features).items()) - {("Case", "Nom"), ("Number", "Sing")}


@lru_cache(maxsize=50_000)
def _checked_lemma(surface: str, lemma: str, pos: str, features: str) -> str | None:
    """Uses the model alone, since the memory's forms are filed under the very lemma that is in doubt."""

    def gives_form(candidate: str, tag: str = features) -> bool:
        return (word_form(candidate, pos, tag) or "").lower() == surface.lower()

    def may_give_form(candidate: str) -> bool:
        forms = variants(lambda choose: inflection.inflect(candidate, pos, features, lambda *_: choose))
        return any(form and form.lower() == surface.lower() for form, _ in forms)

    def gives_form_otherwise(candidate: str) -> bool:
        return any(gives_form(candidate, tag) for tag in _confusable_tags(pos, features))

    if pos in ("PRON", "DET"):
        return next(filter(gives_form, (lemma, *sorted(DEMONSTRATIVES))), None)
    if gives_form(lemma) and (is_listed(lemma, pos) or not surface[1:].islower() or pos in ("PROPN", "X")):
        return lemma
    candidates = list(dict.fromkeys([lemma, *_possible_lemmas(surface, lemma, pos)]))
    listed = [candidate for candidate in candidates if is_listed(candidate, pos)]
    known = [candidate for candidate in candidates if is_known(candidate, pos)]
    for group, check in (
        (listed, gives_form),
        ([lemma] * (lemma in listed), may_give_form),
        (known, gives_form),
        (known, gives_form_otherwise),
        ([lemma], gives_form),
        (known, may_give_form),
        ([lemma], may_give_form),
        (candidates, gives_form),
    ):
        if found := next(filter(check, group), None):
            return found
    return None


def _confusable_tags(pos: str, features: str) -> list[str]:
    """The tagger seldom mistakes a case, but reads "menük" as "their men" and "mappa" as "its mapp"."""
    if pos not in ("NOUN", "ADJ"):
        return []
    case = parse_features(features).get("Case", "Nom")
    owners = ("", "|Number[psor]=Sing|Person[psor]=3", "|Number[psor]=Plur|Person[psor]=3")
    return [f"Case={case}|Number={number}{owner}" for owner in owners for number in ("Sing", "Plur")]


def _possible_lemmas(surface: str, lemma: str, pos: str) -> Iterator[str]:
    """Each beginning of the form, with the stem changes undone. Unchanged stems come first, the longest first."""
    if lemma[:1].islower():
        surface = surface.lower()
    stems = [surface[:end].rstrip("-") for end in range(len(surface), max(len(surface) - _LONGEST_ENDING, 0), -1)]
    stems = [stem[:-1] + stem[-1].translate(SHORTENED) if stem[-1] in "áé" else stem for stem in stems if stem] + stems
    yield from (stem for stem in stems if stem)
    for stem in filter(None, stems):
        last = last_consonant(stem)
        start = stem.removesuffix(last)
        if pos in ("VERB", "AUX"):
            yield from (stem + "ik", stem + "t", stem + "szt", stem + "sz")
        if not last or not start:
            continue
        if start[-1] in VOWELS:
            yield start[:-1] + start[-1].translate(_LENGTHENED) + last
        elif start[-1] == last[0]:
            yield start[:-1] + last
        else:
            yield from (start + vowel + last for vowel in "oeö")
