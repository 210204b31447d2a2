"""Makes an English verb agree with a new subject."""

from collections.abc import Iterator

from metamorpho_tm.analysis.tokens import NOMINAL, Span, Token, Tokens
from metamorpho_tm.languages.editing import changed, clause
from metamorpho_tm.languages.en.forms import reinflect
from metamorpho_tm.languages.en.irregular import MODALS
from metamorpho_tm.languages.en.phrases import read_phrase
from metamorpho_tm.languages.grammar import Inflect

_PRESENT = "Mood=Ind|Number={}|Person=3|Tense=Pres|VerbForm=Fin"
_RELATIVES = frozenset({"that", "which", "who"})


def agree(tokens: Tokens, span: Span, slot: Tokens, inflect: Inflect) -> list[Token]:
    mended = list(tokens)
    new, old = read_phrase(tokens[span[0] : span[1]]), read_phrase(slot)
    if not new or not old or new.is_plural == old.is_plural:
        return mended
    if span[1] < len(tokens) and tokens[span[1]].lemma in ("'s", "'") and tokens[span[1]].pos == "PART":
        return mended
    for i in _verbs(tokens, span):
        verb = tokens[i]
        if not _is_finite(verb):
            # "The windows open" reads like a noun phrase to the tagger.
            verb = verb._replace(pos="VERB", features=_PRESENT.format("Plur" if old.is_plural else "Sing"))
        if verb.lemma not in MODALS and (verb.feature("Tense") != "Past" or verb.lemma == "be"):
            features = changed(verb.features, {"Number": "Plur" if new.is_plural else "Sing", "Person": "3"})
            mended[i] = reinflect(verb, features, inflect) or tokens[i]
    return mended


def _verbs(tokens: Tokens, span: Span) -> Iterator[int]:
    start, end = clause(tokens, span)
    rest = span[1]
    relative = rest + (rest < len(tokens) and tokens[rest].surface == ",")
    if relative + 1 < len(tokens) and tokens[relative].surface in _RELATIVES:
        inner_end = clause(tokens, (relative, relative + 1))[1]
        inner = next((i for i in range(relative + 1, inner_end) if _is_finite(tokens[i])), relative)
        if inner > relative and all(token.pos == "ADV" for token in tokens[relative + 1 : inner]):
            yield inner
        rest = inner + 1 if relative == rest else min(inner_end + 1, len(tokens))
        end = clause(tokens, (rest, rest))[1]

    before = [i for i in range(start, span[0]) if tokens[i].pos not in ("ADV", "PART") or tokens[i].surface == "to"]
    if before and _is_inverted(tokens, before):
        yield before[-1]
    elif not before or _opens_clause(tokens, before):
        yield from _following_verbs(tokens, rest, end, whole=not before and rest == span[1])


def _is_inverted(tokens: Tokens, before: list[int]) -> bool:
    """As in "Does the file exist?" and "There is a file"."""
    verb = tokens[before[-1]]
    if not _is_finite(verb) or verb.lemma not in ("be", "do", "have"):
        return False
    earlier = [tokens[i].surface.lower() for i in before[:-1]]
    return earlier[-1:] == ["there"] or (not earlier and tokens[-1].surface == "?")


def _opens_clause(tokens: Tokens, before: list[int]) -> bool:
    last = tokens[before[-1]]
    if last.pos == "CCONJ":
        # Without a verb before it, "and" joins two subjects, which are plural whatever each is.
        return len(before) == 1 or any(tokens[i].pos in ("VERB", "AUX") for i in before)
    return last.pos in NOMINAL or last.lemma in ("sure", "that", "which")


def _following_verbs(tokens: Tokens, start: int, end: int, whole: bool) -> Iterator[int]:
    if start >= end or tokens[start].pos == "CCONJ":
        return
    verb = next((i for i in range(start, end) if _is_finite(tokens[i])), None)
    if verb is None:
        may_be_verb = tokens[start].pos in ("NOUN", "ADJ", "VERB") and not tokens[start].surface.endswith(("ed", "ing"))
        if whole and may_be_verb and tokens[-1].surface == ".":
            yield start
        return
    has_own_subject = verb > start and tokens[verb - 1].pos == "PRON" and tokens[verb - 2].pos != "ADP"
    if has_own_subject or tokens[start].pos in NOMINAL:
        return
    yield verb
    yield from (i for i in range(verb + 1, end) if _is_finite(tokens[i]) and tokens[i - 1].pos == "CCONJ")


def _is_finite(token: Token) -> bool:
    return token.feature("VerbForm") == "Fin" and token.feature("Mood") != "Imp"
