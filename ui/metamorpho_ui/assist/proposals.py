"""Which of a segment's phrases go on from what has been typed."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

MOST_PROPOSALS = 7
# Chinese and Japanese write no spaces, so there a phrase may begin at any character.
_WORD_START = re.compile(r"(?<![\w'’-])\w|[\u3040-\u30ff\u3400-\u9fff]")
_WORD_END = re.compile(r"\w\Z")


@dataclass(frozen=True, slots=True)
class Proposal:
    text: str
    replaces: int
    """How many characters before the cursor it takes the place of."""


def proposals(before: str, phrases: Sequence[str], least_typed: int) -> list[Proposal]:
    """Those that go on from the most typed text come first, and otherwise the phrases keep their order.

    A phrase is also taken up at its later words, since its article may have been typed differently or left out.
    """
    reach = max(map(len, phrases), default=0)
    starts = [found.start() for found in _WORD_START.finditer(before, max(0, len(before) - reach))]
    beginnings = [before[start:] for start in starts if len(before[start:].rstrip()) >= least_typed]
    found: dict[str, Proposal] = {}
    for typed in beginnings:
        for ending in _endings(phrases):
            if len(ending) > len(typed) and ending[: len(typed)].lower() == typed.lower():
                text = typed[0] + ending[1:] if typed[0].isupper() else ending
                found.setdefault(ending[len(typed) :], Proposal(text, len(typed)))
    if not least_typed and not _WORD_END.search(before):
        for phrase in phrases:
            if not any(proposal.text.lower() == phrase.lower() for proposal in found.values()):
                found.setdefault(phrase, Proposal(phrase if before.strip() else phrase[:1].upper() + phrase[1:], 0))
    return list(found.values())[:MOST_PROPOSALS]


def _endings(phrases: Sequence[str]) -> Iterator[str]:
    for phrase in phrases:
        yield from (phrase[found.start() :] for found in _WORD_START.finditer(phrase))
