"""Small operations on tokens that the grammars share."""

from collections.abc import Mapping

from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import Span, Token, Tokens, format_features, parse_features

_OPENING_MARKS = frozenset("\"'„“”‘’‚«»‹›([{<=#")
_CLAUSE_MARKS = frozenset(",;:.!?()–—")


def changed(features: str, changes: Mapping[str, str]) -> str:
    """An empty value removes the feature."""
    return format_features({**parse_features(features), **changes})


def in_case_of(form: str, model: str) -> str:
    """The form with the capitals of another form of the same word."""
    if len(model) > 1 and model.isupper() and form.islower():
        return form.upper()
    return form[:1].upper() + form[1:] if model[:1].isupper() else form


def next_spoken(tokens: Tokens, i: int) -> Token | None:
    """The token after position `i`, past quotation marks, brackets and other silent signs."""
    return next((tokens[j] for j in range(i + 1, len(tokens)) if tokens[j].surface not in _OPENING_MARKS), None)


def opens_sentence(tokens: Tokens, i: int) -> bool:
    """Whether a capital at position `i` may be the sentence's, and so need not be that of a name."""
    return not i or not is_word(tokens[i - 1].surface) or tokens[i - 1].surface.rstrip(".").isdecimal()


def clause(tokens: Tokens, span: Span) -> Span:
    """The stretch around `span` that no punctuation mark or subordinating word interrupts."""
    start, end = span
    while start and not _ends_clause(tokens[start - 1]):
        start -= 1
    while end < len(tokens) and not _ends_clause(tokens[end]):
        end += 1
    return start, end


def respaced(phrase: Tokens, slot: Tokens) -> list[Token]:
    """The phrase, joined to what precedes it as the slot was."""
    return [phrase[0]._replace(spaced=slot[0].spaced), *phrase[1:]]


def _ends_clause(token: Token) -> bool:
    return token.surface in _CLAUSE_MARKS or token.pos == "SCONJ"
