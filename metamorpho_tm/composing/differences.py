"""Where a segment differs from a stored source."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Indel

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Span, Tokens


class Difference(NamedTuple):
    """Either span may be empty."""

    new: Span
    old: Span


def differences(
    new: Tokens, old: Tokens, new_chunks: Sequence[Span] = (), old_chunks: Sequence[Span] = ()
) -> list[Difference]:
    """Left to right. A chunk differs as a whole, and one that takes the place of another is a difference by itself."""
    new_items, old_items = _items(len(new), new_chunks), _items(len(old), old_chunks)
    # The frame decides what stands for what: any two chunks count as equal here, and a verb's forms do too.
    frames = (
        ["" if span in chunks else fold(tokens[span[0]].lemma) for span in items]
        for tokens, items, chunks in ((new, new_items, new_chunks), (old, old_items, old_chunks))
    )
    pairs = [
        (new_items[block.a + k], old_items[block.b + k])
        for block in Indel.opcodes(*frames).as_matching_blocks()
        for k in range(block.size)
    ]
    found, ends = [], (0, 0)
    for here, there in [*pairs, ((len(new), len(new)), (len(old), len(old)))]:
        if ends != (here[0], there[0]):
            found.append(Difference((ends[0], here[0]), (ends[1], there[0])))
        if _spelling(new, here) != _spelling(old, there):
            found.append(Difference(here, there))
        ends = here[1], there[1]
    return found


def kept_places(found: Iterable[Difference], old_length: int) -> dict[int, int]:
    """The new place of each old word that is outside the differences."""
    kept: dict[int, int] = {}
    new_end = old_end = 0
    for new, old in [*found, Difference((0, 0), (old_length, old_length))]:
        kept |= {place: place - old_end + new_end for place in range(old_end, old[0])}
        new_end, old_end = new[1], old[1]
    return kept


def widened(
    found: Sequence[Difference], old_length: int, old_ties: Iterable[Span], new_ties: Iterable[Span]
) -> list[Difference]:
    """Lets each difference take in the words that share a target word with one of its own, as a compound's parts do."""
    kept = kept_places(found, old_length)
    old_ties, new_ties = list(old_ties), list(new_ties)
    size = len(kept) + 1
    while len(kept) < size:
        size, staying = len(kept), set(kept.values())
        torn_old = {place for tie in old_ties if not all(p in kept for p in range(*tie)) for place in range(*tie)}
        torn_new = {place for tie in new_ties if not all(p in staying for p in range(*tie)) for place in range(*tie)}
        kept = {old: new for old, new in kept.items() if old not in torn_old and new not in torn_new}
    shift = found[-1].new[1] - found[-1].old[1] if found else 0
    return list(_gaps(kept, old_length, old_length + shift))


def _gaps(kept: dict[int, int], old_length: int, new_length: int) -> Iterator[Difference]:
    old_end = new_end = 0
    for old, new in [*kept.items(), (old_length, new_length)]:
        if (old, new) != (old_end, new_end):
            yield Difference((new_end, new), (old_end, old))
        old_end, new_end = old + 1, new + 1


def _items(length: int, chunks: Sequence[Span]) -> list[Span]:
    inside = {place for chunk in chunks for place in range(*chunk)}
    return sorted([*chunks, *((place, place + 1) for place in range(length) if place not in inside)])


def _spelling(tokens: Tokens, span: Span) -> list[str]:
    return [fold(token.surface) for token in tokens[slice(*span)]]
