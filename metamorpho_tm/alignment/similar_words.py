"""Word links that need no lexicon, after Mandreoli, Martoglia and Tiberio's EXTRA.

Identical and similarly spelled tokens are points of correspondence, worth less the further apart they stand. The words
between two points are interpolated.
"""

import math
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby

from rapidfuzz.distance import LCSseq

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import FUNCTION, Token, Tokens

Link = tuple[int, int]

_SHORTEST_SIMILAR = 4
_LEAST_LIKENESS = 0.6
_SIMILAR_WEIGHT = 0.9
_DECAY, _SIGN_DECAY = 1.0, 4.0
"""Signs repeat, so position alone tells them apart."""
_LEAST_SCORE = 0.4


def completed_links(source: Tokens, target: Tokens, known: Iterable[Link] = ()) -> list[Link]:
    """The known links, and links between the tokens that they leave out on both sides."""
    links = list(known)
    links += _points(source, target, links)
    return sorted([*links, *_interpolated(source, target, links)])


def _points(source: Tokens, target: Tokens, known: list[Link]) -> list[Link]:
    left, right = set(range(len(source))) - {i for i, _ in known}, set(range(len(target))) - {j for _, j in known}
    scored = []
    for i in left:
        decay = _DECAY if is_word(source[i].surface) else _SIGN_DECAY
        for j in right:
            if likeness := _likeness(source[i], target[j]):
                apart = abs((i + 0.5) / len(source) - (j + 0.5) / len(target))
                scored.append((likeness * math.exp(-decay * apart), i, j))
    points = []
    for score, i, j in sorted(scored, reverse=True):
        if score >= _LEAST_SCORE and i in left and j in right:
            left.remove(i)
            right.remove(j)
            points.append((i, j))
    return points


def _likeness(first: Token, second: Token) -> float:
    if first.pos in FUNCTION or second.pos in FUNCTION:
        return 0.0
    if first.surface == second.surface:
        return 1.0
    a, b = _plain(first.surface), _plain(second.surface)
    if min(len(a), len(b)) < _SHORTEST_SIMILAR or not (a.isalpha() and b.isalpha()):
        return 0.0
    likeness = max(LCSseq.normalized_similarity(a, b), LCSseq.normalized_similarity(a, _plain(second.lemma)))
    return _SIMILAR_WEIGHT * likeness if likeness >= _LEAST_LIKENESS else 0.0


@lru_cache(maxsize=20_000)
def _plain(word: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", fold(word)) if not unicodedata.combining(c))


def _interpolated(source: Tokens, target: Tokens, links: list[Link]) -> Iterator[Link]:
    """Spreads each stretch of unlinked words evenly over the unlinked words between its neighbours' counterparts."""
    partners = {-1: [-1], len(source): [len(target)]}
    for i, j in links:
        partners.setdefault(i, []).append(j)
    taken = {j for _, j in links}
    for linked, group in groupby(range(len(source)), partners.__contains__):
        places = list(group)
        if linked or not (words := [i for i in places if _is_content(source[i])]):
            continue
        between = range(max(partners[places[0] - 1]) + 1, min(partners[places[-1] + 1]))
        free = [j for j in between if j not in taken and _is_content(target[j])]
        # Where other words' translations lie between, the order has changed, and a straight line is no guide.
        if free and not any(j in taken and _is_content(target[j]) for j in between):
            steps = max(len(words), len(free))
            yield from ((words[k * len(words) // steps], free[k * len(free) // steps]) for k in range(steps))
            taken.update(free)


def _is_content(token: Token) -> bool:
    return token.pos not in FUNCTION and is_word(token.surface)
