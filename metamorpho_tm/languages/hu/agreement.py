"""Makes the rest of a Hungarian clause agree with a new subject or object."""

import re
from collections.abc import Iterator

from metamorpho_tm.analysis.tokens import NOMINAL, Span, Token, Tokens
from metamorpho_tm.languages.editing import changed, clause
from metamorpho_tm.languages.grammar import Inflect
from metamorpho_tm.languages.hu.forms import reinflect, word_form
from metamorpho_tm.languages.hu.phrases import Phrase, counts, is_demonstrative, read_phrase
from metamorpho_tm.languages.hu.verb_stems import PREFIXES

_COPULAS = frozenset({"van", "lesz", "lehet", "marad", "nincs"})
# With an infinitive these agree with nothing: "a fájlokat meg kell nyitni".
_IMPERSONAL = frozenset({"kell", "lehet", "lesz", "van", "sikerül", "szabad"})
_MODIFIERS = frozenset({"ADJ", "NUM", "ADV", "DET"})

Edit = tuple[int, str, str]
"""A position, a feature and its new value."""


def agree(tokens: Tokens, span: Span, slot: Tokens, inflect: Inflect) -> list[Token]:
    mended = list(tokens)
    new, old = read_phrase(tokens[span[0] : span[1]]), read_phrase(slot)
    if not new or not old:
        return mended
    for i, feature, value in _edits(tokens, span, new, old):
        changes = {feature: value, **({"Mood": "Imp"} if feature == "Definite" and _is_command(tokens, i) else {})}
        mended[i] = reinflect(mended[i], changed(mended[i].features, changes), inflect) or mended[i]
    return mended


def _is_command(tokens: Tokens, i: int) -> bool:
    """The form "adja" is a statement too, but a statement does not open with "adja meg"."""
    verb = tokens[i]
    opens = not i or tokens[i - 1].pos in ("PUNCT", "CCONJ") or tokens[i - 1].surface.lower() in ("majd", "ne")
    if not (opens and i + 1 < len(tokens) and tokens[i + 1].surface in PREFIXES):
        return False
    return word_form(verb.lemma.lower(), "VERB", changed(verb.features, {"Mood": "Imp"})) == verb.surface.lower()


def _edits(tokens: Tokens, span: Span, new: Phrase, old: Phrase) -> Iterator[Edit]:
    start, end = span
    case = old.head.feature("Case") or "Nom"
    if new.is_plural != old.is_plural:
        number = "Plur" if new.is_plural else "Sing"
        if start and new.is_plural and not new.article and counts(tokens[start - 1]):
            yield end - len(new.body) + new.head_index, "Number", "Sing"
            return
        pointed_at = start and is_demonstrative(tokens[start - 1]) and tokens[start - 1].feature("Case") == case
        if pointed_at and new.article_kind == "Def" and not new.has_possessor:
            yield start - 1, "Number", number
        agreeing = list(_relative_clause(tokens, end))
        if case == "Nom" and _is_subject(tokens, span, old):
            agreeing += _predicate(tokens, span, old)
        yield from ((i, "Number", number) for i in agreeing if (tokens[i].feature("Number") == "Plur") == old.is_plural)
    if case == "Acc" and new.is_definite != old.is_definite:
        for i in _governing_verb(tokens, span):
            yield i, "Definite", "Def" if new.is_definite else "Ind"


def _is_subject(tokens: Tokens, span: Span, old: Phrase) -> bool:
    """A bare noun may also be a possessor, a modifier, the object of a postposition or one of a list."""
    start, end = span
    if start > 1 and tokens[start - 1].pos == "CCONJ" and _is_bare_noun(tokens[start - 2]):
        verbs_before = any(map(_is_finite, tokens[clause(tokens, span)[0] : start]))
        if not verbs_before:
            return False
    if end == len(tokens):
        return True
    if tokens[end].pos == "ADP" or (tokens[end].pos in NOMINAL and not old.is_plural):
        return False
    if tokens[end].pos == "CCONJ" and tokens[end].lemma in ("és", "vagy", "illetve", "valamint"):
        return any(map(_is_finite, tokens[clause(tokens, span)[0] : start]))
    if tokens[end].pos == "ADJ" and tokens[end].lemma.endswith(("ú", "ű", "tti", "üli")):
        # These adjectives take a bare noun before them: "kör alakú", "ablak alatti".
        return tokens[end].feature("Case") == "Nom" and not _modifies(tokens, end)
    if re.match(r"(?:egyik|mindegyik|bármelyik|valamelyik)[eé]", tokens[end].surface):
        return False
    following = next((t for t in tokens[end:] if t.pos not in _MODIFIERS or t.feature("Definite") == "Def"), None)
    return not (following and following.feature("Person[psor]") == "3")


def _predicate(tokens: Tokens, span: Span, old: Phrase) -> Iterator[int]:
    start, end = _own_clause(tokens, span)
    resumed = _after_relative_clause(tokens, span[1]) if end == span[1] else None
    if resumed and not any(map(_is_finite, tokens[start:end])):
        span = span[0], resumed
        end = clause(tokens, span)[1]
    around = [*range(span[1], end), *reversed(range(start, span[0]))]
    verb = next((i for i in around if _is_finite(tokens[i])), None)
    if verb is not None:
        if not _takes_subject(tokens, verb, (start, end)):
            return
        yield verb
        yield from _joined_predicates(tokens, end)
    if verb is None or tokens[verb].lemma in _COPULAS:
        adjectives = [i for i in around if _is_predicate_adjective(tokens, i)]
        yield from adjectives
        if not adjectives and end > span[1] and (verb is not None or old.is_plural or tokens[span[1]].pos != "NOUN"):
            yield from _predicate_noun(tokens, span[1], end)


def _own_clause(tokens: Tokens, span: Span) -> Span:
    """The clause, cut at a conjunction that has a verb on each side."""
    start, end = clause(tokens, span)
    for i in range(start, end):
        if tokens[i].pos == "CCONJ" and any(map(_is_finite, tokens[start:i])) and any(map(_is_finite, tokens[i:end])):
            if i >= span[1]:
                return start, i
            if i < span[0]:
                start = i + 1
    return start, end


def _takes_subject(tokens: Tokens, verb: int, bounds: Span) -> bool:
    token = tokens[verb]
    if token.feature("Person") != "3":
        return False
    if token.lemma in _IMPERSONAL and any(t.feature("VerbForm") == "Inf" for t in tokens[bounds[0] : bounds[1]]):
        return False
    # Outside a clause with "hogy", a third-person imperative addresses the reader.
    return token.feature("Mood") != "Imp" or token.lemma in _COPULAS or tokens[bounds[0] - 1].lemma == "hogy"


def _joined_predicates(tokens: Tokens, i: int) -> Iterator[int]:
    """The predicate after "és" where no other subject comes with it."""
    i += i < len(tokens) and tokens[i].surface == ","
    if i < len(tokens) and tokens[i].lemma in ("és", "majd", "vagy", "de"):
        rest = range(i + 1, clause(tokens, (i, i + 1))[1])
        if not any(_is_bare_noun(tokens[j]) or tokens[j].pos == "PRON" for j in rest):
            verbs = [j for j in rest if _is_finite(tokens[j]) and tokens[j].feature("Mood") != "Imp"]
            yield from (j for j in verbs[:1] if _takes_subject(tokens, j, (rest.start, rest.stop)))
            if not any(_is_finite(tokens[j]) for j in rest):
                yield from (j for j in rest if _is_predicate_adjective(tokens, j))


def _is_predicate_adjective(tokens: Tokens, i: int) -> bool:
    token = tokens[i]
    if token.pos != "ADJ" or token.feature("Case") != "Nom" or token.feature("NumType"):
        return False
    return not _modifies(tokens, i) and not (i and tokens[i - 1].surface.lower() == "egy")


def _modifies(tokens: Tokens, i: int) -> bool:
    following = next((t for t in tokens[i + 1 :] if t.pos not in ("ADJ", "NUM", "CCONJ")), None)
    if not following or following.pos not in NOMINAL:
        return False
    # In "nem érhető el" and "használható szűrésre" the participle is the predicate.
    return not (tokens[i].surface.endswith(("ható", "hető")) and tokens[i - 1].surface == "nem")


def _predicate_noun(tokens: Tokens, start: int, end: int) -> Iterator[int]:
    rest = [i for i in range(start, end) if tokens[i].pos not in ("ADJ", "ADV", "VERB", "AUX")]
    if len(rest) == 1 and tokens[rest[0]].pos == "NOUN" and _is_bare_noun(tokens[rest[0]]):
        yield rest[0]


def _relative_pronoun(tokens: Tokens, end: int) -> int | None:
    if end + 1 < len(tokens) and tokens[end].surface == "," and tokens[end + 1].lemma in ("amely", "mely", "aki"):
        return end + 1
    return None


def _after_relative_clause(tokens: Tokens, end: int) -> int | None:
    if (pronoun := _relative_pronoun(tokens, end)) is None:
        return None
    comma = clause(tokens, (pronoun, pronoun + 1))[1]
    return comma + 1 if comma + 1 < len(tokens) and tokens[comma].surface == "," else None


def _relative_clause(tokens: Tokens, end: int) -> Iterator[int]:
    if (i := _relative_pronoun(tokens, end)) is not None:
        yield i
        if tokens[i].feature("Case") == "Nom" and (pronoun := read_phrase(tokens[i : i + 1])):
            yield from _predicate(tokens, (i, i + 1), pronoun)


def _governing_verb(tokens: Tokens, span: Span) -> list[int]:
    """The finite verb whose object the phrase is, directly or through an infinitive."""
    start, end = _own_clause(tokens, span)
    if span[1] < end:
        after = tokens[span[1]]
        if (after.pos, after.surface[-1]) in (("ADJ", "ó"), ("ADJ", "ő")) or after.surface.endswith(("va", "ve")):
            return []
    # Of several objects, the nearest decides.
    verbs = sorted((i for i in range(start, end) if _is_finite(tokens[i])), key=lambda i: abs(i - span[0]))[:1]
    if not verbs or tokens[verbs[0]].lemma in _IMPERSONAL:
        return []
    verb = verbs[0]
    if any(token.pos in NOMINAL and token.feature("Case") == "Acc" for token in tokens[verb : span[0]]):
        return []
    shared = verb > 1 and tokens[verb - 1].pos == "CCONJ" and _is_finite(tokens[verb - 2])
    alike = shared and tokens[verb - 2].feature("Definite") == tokens[verb].feature("Definite") == "Def"
    return [verb - 2, verb] if alike or (shared and verb == 2) else verbs


def _is_finite(token: Token) -> bool:
    return token.pos == "VERB" and token.feature("VerbForm") == "Fin"


def _is_bare_noun(token: Token) -> bool:
    return token.pos in NOMINAL and token.feature("Case") == "Nom"
