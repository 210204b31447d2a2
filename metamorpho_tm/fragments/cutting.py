"""Cuts the translation of a part of a unit's source out of its target, through the word links."""

from dataclasses import dataclass

from metamorpho_tm.alignment.similar_words import Link, completed_links
from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import Span, Token, Tokens
from metamorpho_tm.memory.bitext import Bitext

GAP = "…"
"""Stands for words of the stored target that translate something else."""

_PARTNERS = {"(": ")", "[": "]", "{": "}", "„": "”“", "“": "”", "«": "»", "»": "«", '"': '"'}
_CLOSERS = frozenset(")]}”")
_JOINERS = frozenset("-‑'’")
_LEADING = frozenset({"CCONJ", "SCONJ", "DET"})
"""These belong with what follows them."""
_GOVERNORS = frozenset({"VERB", "AUX", "ADP", "SCONJ"})
"""A part that opens with one of these holds its noun's article. Any other leaves that to the sentence around it."""
_MOST_UNLINKED = 2
_GAP_TRUST, _UNLINKED_TRUST, _SHARED_TRUST, _GUESS_TRUST = 0.35, 0.85, 0.45, 0.8


@dataclass(frozen=True, slots=True)
class Cut:
    pieces: tuple[Span, ...]
    """Of the target. More than one where the translation does not stand together."""
    trust: float
    """1 if the words of the part and of the cut are all linked, and only to each other."""


class LinkedUnit:
    def __init__(self, units: Bitext, row: int) -> None:
        self.source, self.target = units.source.tokens(row), units.target.tokens(row)
        self._content, self._target_content = (
            side["content"][side.starts[row] : side.starts[row + 1]].tolist() for side in (units.source, units.target)
        )
        self._links: list[Link] = [(i, j) for i, j in units.links[row].tolist()]

    def cut(self, start: int, end: int) -> Cut | None:
        """None if no word of the part has a counterpart."""
        words, links = {i for i in range(start, end) if self._content[i]}, self._links
        if guessed := words - {i for i, _ in links}:
            links = completed_links(self.source, self.target, links)
        core = {j for i, j in links if i in words and is_word(self.target[j].surface)}
        if not core:
            return None
        own = {j for i, j in links if start <= i < end}
        others = {j for i, j in links if not start <= i < end and self._content[i]}
        pieces = self._pieces(sorted(core), {j for j in others - own if self._target_content[j]})
        pieces = [self._tidy(piece, own - others - core) for piece in pieces]
        if self.source[start].pos in _GOVERNORS and pieces[0][0] and self.target[pieces[0][0] - 1].is_article:
            pieces[0] = pieces[0][0] - 1, pieces[0][1]
        held = {j for piece in pieces for j in range(*piece) if self._target_content[j]}
        translated = words & {i for i, j in links if j in core}
        trust = (
            (len(translated) / len(words)) ** 2
            * _GAP_TRUST ** (len(pieces) - 1)
            * _UNLINKED_TRUST ** len(held - own)
            * _SHARED_TRUST ** len(held & others)
            * _GUESS_TRUST ** len(guessed & translated)
        )
        return Cut(tuple(pieces), trust)

    def _pieces(self, core: list[int], foreign: set[int]) -> list[Span]:
        pieces = [(core[0], core[0] + 1)]
        for j in core[1:]:
            between = range(pieces[-1][1], j)
            if foreign.isdisjoint(between) and sum(self._target_content[k] for k in between) <= _MOST_UNLINKED:
                pieces[-1] = pieces[-1][0], j + 1
            else:
                pieces.append((j, j + 1))
        return pieces

    def _tidy(self, piece: Span, own: set[int]) -> Span:
        """Takes in `own`, what the part's function words have become, where it adjoins. Ends on whole words."""
        target, (start, end) = self.target, piece
        first = start
        while first and is_word(target[first - 1].surface):
            if first - 1 in own:
                start = first - 1
            elif not target[first - 1].is_article:
                break
            first -= 1
        while end < len(target) and end in own and is_word(target[end].surface):
            end += 1
        while end - start > 1 and target[start].is_article:
            start += 1
        while end - start > 1 and target[end - 1].pos in _LEADING:
            end -= 1
        while end - start > 1 and not is_word(target[end - 1].surface):
            end -= 1
        while start > 1 and _is_joined(target, start - 1):
            start -= 2
        while end + 1 < len(target) and _is_joined(target, end):
            end += 2
        return balanced(target, start, end)


def balanced(tokens: Tokens, start: int, end: int) -> Span:
    """Takes in a bracket or quotation mark next to the span whose partner is inside it."""
    lone = lone_marks(tokens, start, end)
    for place in reversed(lone):
        if end < len(tokens) and not tokens[end].spaced and _closes(tokens[end], tokens[place]):
            end += 1
        elif start and not tokens[start].spaced and _closes(tokens[place], tokens[start - 1]):
            start -= 1
    return start, end


def lone_marks(tokens: Tokens, start: int, end: int) -> list[int]:
    lone: list[int] = []
    for place in range(start, end):
        if lone and _closes(tokens[place], tokens[lone[-1]]):
            lone.pop()
        elif tokens[place].surface in _PARTNERS or tokens[place].surface in _CLOSERS:
            lone.append(place)
    return lone


def _closes(closer: Token, opener: Token) -> bool:
    return closer.surface in _PARTNERS.get(opener.surface, "")


def _is_joined(tokens: Tokens, place: int) -> bool:
    before, sign, after = tokens[place - 1 : place + 2]
    tight = sign.surface in _JOINERS and not (sign.spaced or after.spaced)
    return tight and is_word(before.surface) and is_word(after.surface)
