"""Reads one line of a pattern file."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from metamorpho_tm.analysis.tokenizer import bare_token, fold
from metamorpho_tm.languages.language import Language
from metamorpho_tm.patterns.pattern import PARTS_OF_SPEECH, Condition, Kind, Pattern, Setting, SourceTerm, TargetTerm
from metamorpho_tm.patterns.terms import (
    CATEGORY,
    IN_BRACKETS,
    Fault,
    Feature,
    Term,
    read_features,
    read_terms,
    tokens_of,
)

_LONGEST_LINE = 2000
_LINE = re.compile(rf"\[\s*(?i:({CATEGORY}))(?::(\d{{1,3}}))?((?:\s{IN_BRACKETS})?)\](.*)")
_ARROWS = re.compile(rf"(.+?)\s(?:=>|⇒)\s*({CATEGORY})(?::(\d{{1,3}}))?\s+\2(?::\d+)?\s*(?:<=|⇐)(.*)")
_EQUALS = re.compile(rf"\[{IN_BRACKETS}\]|'='|(=)")
# A writer who cannot know the noun writes both articles, but here the article follows the noun by itself.
_EITHER_ARTICLE = re.compile(r"\b([Aa])(?:\(z\)|/az)(?=\s+NP\b)")
_REFERENCE = re.compile(r"([$@])([1-9]\d{0,2})(?:\.(\w+(?:\[\w+\])?))?")
_VALUES = {
    "Case": "Nom Acc Dat Gen Ins Com Ine Ill Ela Sup Sub Sbl Del Ade All Abl Ter Tra Cau Ess Frm Abs Tem Dis Loc Voc",
    "Number": "Sing Plur Dual Ptan",
    "Definite": "Def Ind 2",
    "Mood": "Ind Imp Cnd Pot Sub",
    "Tense": "Pres Past Fut",
    "Person": "1 2 3",
    "VerbForm": "Fin Inf Part Ger Conv Vnoun PartPres PartPast PartFut",
    "Degree": "Pos Cmp Sup",
    "Particle": "After Before",
}
_TARGET_FEATURES = (*_VALUES, "Number[psor]", "Person[psor]", "Number[psed]", "NumType", "Voice", "PronType", "Gender")
_WORD_BONUS = 0.3
"""A user's word takes off more than matching it costs, so that their pattern beats the memory and a shorter pattern."""


def read_pattern(line: str, source: Language, target: Language, kind: Kind, file: str, number: int) -> Pattern:
    category, head, options, left_side, right_side = _parts(line)
    full = bool(head) or kind == "base"
    left, right = _linked(read_terms(left_side, source, full), read_terms(right_side, target, full))
    cost, exclusive, features = _options(options)
    terms = [each for term in left for each in _source_terms(term, right, source)]
    agreements = tuple(_agreements(left, terms, source))
    written = tuple(_target_terms(right, kind))
    _check_numbers(terms, written, head, features, kind)
    words = sum(bool(term.words) for term in terms)
    if exclusive and not any(term.words for term in terms[:2]):
        raise Fault("An exclusive pattern must have a word among its first two terms.")
    if not words and len(terms) == 1 and terms[0].category == category and kind == "user":
        raise Fault(f"The pattern makes {category} of {category} alone. Add a word to its source.")
    if cost is None:
        cost = 1.0 if kind == "base" else -_WORD_BONUS * words if words else 0.9
    return Pattern(category, tuple(terms), written, head, cost, features, agreements, exclusive, kind, file, number)


def _parts(line: str) -> tuple[str, int, str, str, str]:
    if len(line) > _LONGEST_LINE:
        raise Fault(f"The line has more than {_LONGEST_LINE} characters.")
    if not (found := _LINE.fullmatch(line)):
        if arrows := _ARROWS.fullmatch(line):
            return arrows[2], int(arrows[3] or 0), "", arrows[1].strip(), arrows[4].strip()
        raise Fault("A pattern begins with its category in brackets: [S], [VP] or [NP].")
    sides = found[4]
    signs = [sign.start() for sign in _EQUALS.finditer(sides) if sign[1]]
    apart = [at for at in signs if not (sides[at - 1 : at] + sides[at + 1 : at + 2]).strip()]
    signs = apart or signs
    if not signs or (len(signs) > 1 and not apart):
        raise Fault('Put " = ", with a space on either side, between the source and the target.')
    if len(signs) > 1:
        raise Fault("""The line has more than one " = ". Write '=' for the sign itself.""")
    left, right = sides[: signs[0]].strip(), sides[signs[0] + 1 :].strip()
    if not left:
        raise Fault("The source, before the =, is empty.")
    return found[1].upper(), int(found[2] or 0), found[3], left, _EITHER_ARTICLE.sub(r"\1", right)


def _options(text: str) -> tuple[float | None, bool, tuple[Setting, ...]]:
    cost, exclusive, features = None, False, list[Setting]()
    for option in text.split():
        if option == "exclusive":
            exclusive = True
        elif option.startswith("cost="):
            if not re.fullmatch(r"-?\d{1,4}(?:\.\d+)?", option[5:]):
                raise Fault(f'"{option}" needs a number, such as cost=1.5.')
            cost = float(option[5:])
        else:
            features += map(_setting, read_features(option))
    if any(feature.from_target for feature in features):
        raise Fault("A phrase's own features come from its source. Write $ for @.")
    return cost, exclusive, tuple(features)


def _linked(left: list[Term], right: list[Term]) -> tuple[list[Term], list[Term]]:
    """Gaps without a number are paired in their order."""
    link = max(term.link for term in (*left, *right, Term()))
    for j, term in enumerate(right):
        if not term.words and not term.link:
            free = (i for i, t in enumerate(left) if t.category == term.category and not (t.words or t.link))
            if (i := next(free, None)) is None:
                raise Fault(f"The target has {term.category}, and the source has none. For the word, write it in ''.")
            link += 1
            left[i], right[j] = left[i]._replace(link=link), term._replace(link=link)
    return left, right


def _source_terms(term: Term, right: Sequence[Term], language: Language) -> Iterator[SourceTerm]:
    words = term.words
    if len(words) == 1 and not words[0].isalnum() and len(words[0]) > 1:
        *front, last = tokens_of(words[0], language)
        yield from (SourceTerm(words=frozenset({fold(token.surface)})) for token in front)
        words = (last.surface,)
    linked = bool(term.link) and any(other.link == term.link for other in right)
    fuzzy = bool(words) and linked and term.quote != "'"
    conditions = tuple(_condition(feature) for feature in term.features if not feature.value.startswith("$"))
    inflected = bool(term.category or term.link or term.features)
    yield SourceTerm(term.category, frozenset(map(fold, words)), term.link, inflected, fuzzy, conditions)


def _condition(feature: Feature) -> Condition:
    if feature.value.startswith("@"):
        raise Fault(f"{feature.name}={feature.value} can stand only in the target.")
    values = (fold(feature.value) if feature.name == "Lemma" else feature.value).split(",")
    return Condition(feature.name, frozenset(values), feature.negated)


def _agreements(left: Sequence[Term], terms: Sequence[SourceTerm], source: Language) -> Iterator[tuple[str, int, int]]:
    places = {term.link: place for place, term in enumerate(terms) if term.link}
    for n, term in enumerate(left):
        for feature in term.features:
            if feature.value.startswith("$"):
                if (other := places.get(_setting(feature).link)) is None:
                    raise Fault(f"The source has no term for {feature.name}={feature.value}.")
                yield feature.name, sum(len(list(_source_terms(t, (), source))) for t in left[: n + 1]) - 1, other


def _target_terms(right: Sequence[Term], kind: Kind) -> Iterator[TargetTerm]:
    after_opening = False
    for term in right:
        if len(term.words) > 1:
            raise Fault(f"The target cannot choose between words: {term.label}.")
        token = bare_token(term.words[0]) if term.words else None
        if token and term.category in PARTS_OF_SPEECH:
            token = token._replace(pos=term.category)
        settings = tuple(map(_setting, term.features))
        if kind == "user":
            settings = tuple(map(_checked, settings))
        # A grammar's rules are written with spaces between all terms.
        joined = kind == "base" and (after_opening or bool(token and token.surface in ".,;:!?)]”"))
        after_opening = bool(token and token.surface in "([„")
        yield TargetTerm(token, term.link, settings, term.spaced and not joined)


def _setting(feature: Feature) -> Setting:
    if feature.negated:
        raise Fault(f"{feature.name}!={feature.value} is a condition, which can stand only on a source term.")
    if not feature.value.startswith(("$", "@")):
        return Setting(feature.name, feature.value)
    if not (found := _REFERENCE.fullmatch(feature.value)):
        raise Fault(f'"{feature.value}" names no term. Write its number, as in {feature.name}={feature.value[0]}1.')
    return Setting(feature.name, found[3] or feature.name, int(found[2]), found[1] == "@")


def _checked(setting: Setting) -> Setting:
    """A misspelt feature would silently leave a word without its ending."""
    if setting.name not in _TARGET_FEATURES:
        raise Fault(f"The feature {setting.name} is unknown. {_hint(setting.name, _TARGET_FEATURES)}")
    known = _VALUES.get(setting.name, "").split()
    if not known or setting.link or not setting.value:
        return setting
    values = [value[:1].upper() + value[1:] for value in setting.value.split(",")]
    if unknown := [value for value in values if value not in known]:
        raise Fault(f"{setting.name} has no value {unknown[0]}. Its values are {', '.join(known)}.")
    return setting._replace(value=",".join(values))


def _hint(name: str, known: Sequence[str]) -> str:
    close = get_close_matches(name, known, 1)
    return f"Did you mean {close[0]}?" if close else f"The features are {', '.join(known)}."


def _check_numbers(
    source: Sequence[SourceTerm], target: Sequence[TargetTerm], head: int, features: Sequence[Setting], kind: Kind
) -> None:
    numbers = [term.link for term in source if term.link]
    written = {term.link for term in target}
    if twice := next((number for number in numbers if numbers.count(number) > 1), 0):
        raise Fault(f"Two source terms have the number {twice}.")
    if head and head not in numbers:
        raise Fault(f"The head is number {head}, and the source has no such term.")
    settings = [*features, *(setting for term in target for setting in term.settings)]
    if stray := (written | {setting.link for setting in settings}) - {0, *numbers}:
        raise Fault(f"The source has no term with the number {min(stray)}.")
    if stray := {setting.link for setting in settings if setting.from_target} - written:
        raise Fault(f"The target has no term for @{min(stray)}.")
    if kind == "user" and not target and any(term.words for term in source) and not head:
        raise Fault("The target, after the =, is empty.")
    for term in source:
        is_phrase = not term.words and term.category not in PARTS_OF_SPEECH
        if is_phrase and kind == "user" and (not term.link or term.link not in written):
            raise Fault(f"{term.category}{f':{term.link}' * bool(term.link)} is missing from the target.")
