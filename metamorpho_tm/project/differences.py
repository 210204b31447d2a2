"""How a stored source differs from a segment, word by word."""

from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Literal

import regex

from metamorpho_tm.analysis.tokenizer import LETTER
from metamorpho_tm.text.segment import Segment, Tag

_TOKEN = regex.compile(rf"{LETTER}+(?:[.,]\d+)*|\s+|\X", regex.VERSION1)


@dataclass(frozen=True, slots=True)
class Run:
    side: Literal["both", "stored", "segment"]
    text: Segment


def differences(stored: Segment, segment: Segment) -> tuple[Run, ...]:
    """Without the runs of one side, the rest joins to the other side."""
    old, new = _tokens(stored), _tokens(segment)
    matcher = SequenceMatcher(None, list(map(_key, old)), list(map(_key, new)), autojunk=False)
    runs: list[Run] = []
    old_at = new_at = 0
    for old_start, new_start, size in matcher.get_matching_blocks():
        same = Segment.join(new[new_start : new_start + size])
        inner = 0 < new_start < len(new) - size and 0 < old_start < len(old) - size
        # A changed phrase reads better whole than cut up at its spaces.
        if inner and same.text.isspace() and not same.tags:
            continue
        runs += [
            Run("stored", Segment.join(old[old_at:old_start])),
            Run("segment", Segment.join(new[new_at:new_start])),
            Run("both", same),
        ]
        old_at, new_at = old_start + size, new_start + size
    return tuple(run for run in runs if run.text.text or run.text.tags)


def _tokens(segment: Segment) -> list[str | Tag]:
    return [
        each for piece in segment.pieces() for each in ([piece] if isinstance(piece, Tag) else _TOKEN.findall(piece))
    ]


def _key(token: str | Tag) -> tuple[str, str]:
    return ("tag", token.kind) if isinstance(token, Tag) else ("text", token)
