"""Puts a noun phrase in the place of another."""

from collections.abc import Sequence

from metamorpho_tm.analysis.tokens import Span, Token, Tokens
from metamorpho_tm.composing.candidate import Query, Word, smoothed_cells, with_tokens
from metamorpho_tm.composing.capitals import with_capital, with_opening_capitals, without_opening_capital
from metamorpho_tm.composing.draft.usage import Usage
from metamorpho_tm.languages.grammar import Change


def in_slot(filler: Sequence[Word], slot: Tokens, change: Change, usage: Usage) -> list[Word]:
    """The filler in the form that the slot asks for."""
    fitted = usage.target.grammar.fit([word.token for word in filler], slot, change, usage.target_model.inflect)
    # The grammar adds or drops words only in front, and those are determiners.
    added = max(0, len(fitted) - len(filler))
    origin = "phrase" if filler[0].origin == "open" else filler[0].origin
    words = [
        filler[0]._replace(token=with_capital(token, False), origin=origin, sources=()) for token in fitted[:added]
    ]
    for word, token in zip(filler[len(filler) - len(fitted) + added :], fitted[added:], strict=True):
        # An open word stays as the source has it.
        words.append(spaced_like(word, token) if word.origin == "open" else word._replace(token=token))
    return [spaced_like(words[0], slot[0]), *words[1:]]


def slot_of(words: Sequence[Word], chunk: Span) -> Span | None:
    """The words that translate a noun phrase, with their article. None if they are scattered, or say more."""
    places = [j for j, word in enumerate(words) if chunk[0] <= word.anchor < chunk[1]]
    while places and not (words[places[0]].sources or words[places[0]].token.pos == "DET"):
        places.pop(0)
    if not places or places[-1] - places[0] >= len(places):
        return None
    content = [words[j] for j in places if words[j].sources]
    return (places[0], places[-1] + 1) if content else None


def refilled(
    words: Sequence[Word], span: Span, filler: Sequence[Word], query: Query, usage: Usage
) -> tuple[list[Word], Span]:
    """The whole translation with another filler in one slot, and the slot's new span."""
    start, end = span
    slot, grammar = [word.token for word in words[start:end]], usage.target.grammar
    fitted = in_slot([without_opening_capital(filler[0], query.tokens), *filler[1:]], slot, Change(), usage)
    result, span = [*words[:start], *fitted, *words[end:]], (start, start + len(fitted))
    tokens = grammar.agree([word.token for word in result], span, slot, usage.target_model.inflect)
    cells = smoothed_cells(with_tokens(result, tokens), grammar)
    start, end = (sum(map(len, cells[:edge])) for edge in span)
    return with_opening_capitals([word for cell in cells for word in cell], query.tokens), (start, end)


def spaced_like(word: Word, other: Token) -> Word:
    return word._replace(token=word.token._replace(spaced=other.spaced))
