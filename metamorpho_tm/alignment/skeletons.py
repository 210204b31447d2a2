"""A sentence with slots in the place of its noun phrases."""

from collections.abc import Sequence

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Span, Tokens
from metamorpho_tm.memory.derived import NounPhrasePair, Skeleton


def skeleton_key(tokens: Tokens, chunks: Sequence[Span]) -> str:
    """The lemmas outside the noun phrases. A tab, which no token holds, stands for each phrase."""
    words = [fold(token.lemma) for token in tokens]
    for start, end in reversed(chunks):
        words[start:end] = ["\t"]
    return " ".join(words)


def skeleton_of(source: Tokens, target: Tokens, chunks: Sequence[Span], pairs: list[NounPhrasePair]) -> Skeleton | None:
    if not pairs:
        return None
    sides = _slotted(source, [pair.source for pair in pairs]), _slotted(target, [pair.target for pair in pairs])
    return Skeleton(skeleton_key(source, chunks), *sides)


def _slotted(tokens: Tokens, slots: list[Span]) -> list[str | int]:
    starts = {start: number for number, (start, _) in enumerate(slots, 1)}
    inside = {place for slot in slots for place in range(*slot)}
    pieces: list[str | int] = []
    text = ""
    for place, token in enumerate(tokens):
        space = " " * (place > 0 and token.spaced)
        if place in starts:
            pieces += [text + space, starts[place]]
            text = ""
        elif place not in inside:
            text += space + token.surface
    return [piece for piece in [*pieces, text] if piece]
