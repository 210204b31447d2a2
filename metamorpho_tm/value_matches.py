"""Finds the unit that differs from a segment only in its values, however far apart these make the two look."""

from collections.abc import Iterator

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import Tokens, offsets
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.transfer.slots import Rules
from metamorpho_tm.transfer.units import Transfer, transfer, with_own_tags

_MOST_WORDS_OF_A_VALUE = 8
_MOST_TRIED = 200
_MOST_COMPARED = 8
_ARTICLES = ("a", "an", "az")


def best_transfer(knowledge: Knowledge, segment: Segment, tokens: Tokens, rules: Rules) -> tuple[Unit, Transfer] | None:
    """What a person confirmed first, then what is surest and changes least, then the newest."""
    found = []
    for unit in _candidates(knowledge, segment, tokens, rules):
        if done := transfer(segment, with_own_tags(unit, segment), rules, knowledge.target):
            found.append((unit, done))
            if len(found) == _MOST_COMPARED:
                break
    return max(
        found,
        key=lambda f: (f[0].confirmed, not f[0].aligned, -len(f[1].warnings), -f[1].changed, f[0].id),
        default=None,
    )


def _candidates(knowledge: Knowledge, segment: Segment, tokens: Tokens, rules: Rules) -> Iterator[Unit]:
    if not (spans := rules.spans(segment.text)):
        return
    outside = [
        token
        for token, (start, end) in zip(tokens, offsets(segment.text, tokens), strict=True)
        if is_word(token.surface) and all(end <= a or b <= start for a, b in spans)
    ]
    fixed = [token for token in outside if fold(token.surface) not in _ARTICLES]
    ids = knowledge.matcher.holding(
        fixed, range(len(outside) + 1, len(outside) + _MOST_WORDS_OF_A_VALUE * len(spans) + 1), _MOST_TRIED
    )
    opening = segment.text[: min(spans)[0]].split()[:-2]
    # Newest first, and by a cheap test before the whole unit is read.
    for unit_id, source in reversed(knowledge.store.sources(ids).items()):
        if source.text.split()[: len(opening)] == opening and (unit := knowledge.store.unit(unit_id)):
            yield unit
