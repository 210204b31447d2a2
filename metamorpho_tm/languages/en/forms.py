"""Makes English word forms, from a lemma or from another form."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from metamorpho_tm.analysis.tokens import NOMINAL, Token, parse_features
from metamorpho_tm.languages.editing import in_case_of
from metamorpho_tm.languages.en import irregular
from metamorpho_tm.languages.grammar import Inflect

_ONE_CLOSED_SYLLABLE = re.compile(r"(?:[^aeiou]*|s?qu)[aeiou][^aeiouwxy]")
_PLURAL_IN_COMPOUNDS = ("man", "child", "knife", "wife", "shelf", "leaf")
_CONTRACTED = frozenset({"'s", "'re", "'ve", "'m", "’s", "’re", "’ve", "’m"})


@lru_cache(maxsize=50_000)
def word_form(lemma: str, pos: str, features: str) -> str | None:
    asked, lemma = parse_features(features), lemma.strip()
    if not lemma:
        return None
    if pos in ("VERB", "AUX"):
        verb, space, particle = lemma.partition(" ")
        return _recased(_verb(verb.lower(), asked), verb) + space + particle
    if pos in ("ADJ", "ADV") and asked.get("Degree") in ("Cmp", "Sup"):
        return _recased(_compared(lemma.lower(), asked["Degree"] == "Sup"), lemma)
    if asked.get("Number") != "Plur":
        return lemma
    if pos in ("DET", "PRON"):
        return in_case_of(irregular.PLURALS.get(lemma.lower(), lemma), lemma)
    if pos not in NOMINAL and pos != "X":
        return lemma
    # In "table of contents" the first noun is the head.
    parts = re.fullmatch(r"(.*?)(\w+)((?: of .*)?)", lemma)
    if not parts:
        return None
    start, word, rest = parts.groups()
    return start + (word + "s" if word.isupper() else _recased(_plural(word.lower()), word)) + rest


def reinflect(token: Token, features: str, inflect: Inflect) -> Token | None:
    if features == token.features:
        return token
    lemma = next((lemma for lemma in _possible_lemmas(token) if _gives_form(lemma, token)), None)
    if lemma is None and token.lemma.lower() in _irregular_lemmas(token):
        lemma = token.lemma
    form = lemma and inflect(lemma, token.pos, features)
    if not lemma or not form:
        return None
    if form[:1].lower() == token.surface[:1].lower():
        form = token.surface[:1] + form[1:]
    return Token(
        in_case_of(form, token.surface), lemma, token.pos, features, token.spaced or token.surface in _CONTRACTED
    )


def _irregular_lemmas(token: Token) -> tuple[str, ...]:
    """Lemmas to believe although they do not give the form: "is" tagged as a plural, "indices" for "indexes"."""
    if token.pos in ("VERB", "AUX"):
        return "be", "have", "do"
    word = token.surface.lower()
    return word.removesuffix("ices") + "ex", word.removesuffix("e"), word.removesuffix("a") + "um"


def _gives_form(lemma: str, token: Token) -> bool:
    return (word_form(lemma, token.pos, token.features) or "").lower() == token.surface.lower()


def _possible_lemmas(token: Token) -> Iterator[str]:
    word = token.surface
    yield from (lemma for lemma, plural in irregular.PLURALS.items() if plural == word.lower())
    yield token.lemma
    if word.endswith("ies"):
        yield word[:-3] + "y"
    if word.endswith(("sses", "xes", "ches", "shes")):
        yield word[:-2]
    yield from (word[: len(word) - cut] for cut in range(min(len(word), 5)))


def _recased(form: str, lemma: str) -> str:
    return "".join(a if a.lower() == b else b for a, b in zip(lemma, form, strict=False)) + form[len(lemma) :]


def _plural(noun: str) -> str:
    if noun in irregular.UNCHANGED_PLURALS or noun in irregular.UNCOUNTABLE:
        return noun
    last = next((part for part in _PLURAL_IN_COMPOUNDS if noun.endswith(part)), noun)
    if last in irregular.PLURALS and noun not in irregular.REGULAR_IN_MAN:
        return noun.removesuffix(last) + irregular.PLURALS[last]
    return noun[:-2] + "es" if noun.endswith("sis") else _with_s(noun)


def _with_s(word: str) -> str:
    if word.endswith(("s", "x", "z", "ch", "sh")):
        return word + "es"
    return word[:-1] + "ies" if re.search(r"[^aeiou]y$", word) else word + "s"


def _verb(verb: str, asked: Mapping[str, str]) -> str:
    kind, past = asked.get("VerbForm", "Fin"), asked.get("Tense") == "Past"
    if verb in irregular.MODALS or kind == "Inf" or asked.get("Mood") == "Imp":
        return verb
    if kind == "Ger" or (kind == "Part" and asked.get("Tense") == "Pres"):
        return _with_ing(verb)
    singular = asked.get("Number", "Sing") == "Sing"
    person = asked.get("Person", "3" if "Number" in asked or past else "")
    if verb == "be":
        return "been" if kind == "Part" else _be(past, person if singular else "2", asked.get("Mood") == "Sub")
    if past or kind == "Part":
        for prefix in irregular.VERB_PREFIXES:
            if verb.startswith(prefix) and (forms := irregular.VERBS.get(verb[len(prefix) :])) and verb != "relay":
                return prefix + forms.split(":")[-1 if kind == "Part" else 0]
        return _with_vowel_ending(verb, "ed")
    if not singular or person != "3" or asked.get("Mood") == "Sub":
        return verb
    return "has" if verb == "have" else verb + "es" if re.search(r"[^aeiou]o$", verb) else _with_s(verb)


def _be(past: bool, person: str, subjunctive: bool) -> str:
    if subjunctive:
        return "were" if past else "be"
    if past:
        return "were" if person == "2" else "was"
    return {"1": "am", "2": "are", "3": "is"}.get(person, "be")


def _with_ing(verb: str) -> str:
    if verb.endswith("ie"):
        return verb[:-2] + "ying"
    if verb == "be" or verb.endswith(("ee", "oe", "y", "ye")):
        return verb + "ing"
    return _with_vowel_ending(verb, "ing")


def _with_vowel_ending(word: str, ending: str) -> str:
    if word.endswith("e"):
        return word[:-1] + ending
    if re.search(r"[^aeiou]y$", word):
        return word[:-1] + "i" + ending
    roots = (word.removeprefix(prefix) for prefix in irregular.VERB_PREFIXES)
    if _ONE_CLOSED_SYLLABLE.fullmatch(word) or any(
        root in irregular.DOUBLING or (root in irregular.VERBS and _ONE_CLOSED_SYLLABLE.fullmatch(root))
        for root in roots
    ):
        return word + word[-1] + ending
    return word + "k" * word.endswith("ic") + ending


def _compared(word: str, superlative: bool) -> str:
    if word in irregular.COMPARED:
        return irregular.COMPARED[word][superlative]
    syllables = len(re.findall(r"[aeiouy]+", word.removesuffix("e")))
    if syllables <= 1 or (syllables == 2 and word.endswith(("y", "ow"))):
        return _with_vowel_ending(word, "est" if superlative else "er")
    return f"{'most' if superlative else 'more'} {word}"
