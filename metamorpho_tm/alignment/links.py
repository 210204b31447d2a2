"""From the chances of links to the links themselves."""

import numpy as np

from metamorpho_tm.alignment.words import WeighedPair
from metamorpho_tm.languages.language import Language
from metamorpho_tm.numeric.arrays import Ints

SURE = 0.45
_POSSIBLE = 0.15
"""Enough between two words that each have nothing better."""
_LAST_RESORT = 0.04
"""Enough for a content word that has nothing better, such as the lesser part of a compound."""


def links_of(weighed: WeighedPair, source: Language, target: Language) -> Ints:
    chances, pair = weighed.chances, weighed.pair
    best_for_source, best_for_target = chances == chances.max(axis=1, keepdims=True), chances == chances.max(axis=0)
    linked = (chances > SURE) | (best_for_source & best_for_target & (chances > _POSSIBLE))
    alone = (best_for_source & ~linked.any(axis=1, keepdims=True)) | (best_for_target & ~linked.any(axis=0))
    linked |= alone & (chances > _LAST_RESORT) & pair.content[0][:, None] & pair.content[1]
    # The labels that the network learned from leave a verb's particle unlinked.
    for side, language, tokens in ((linked, source, pair.source), (linked.T, target, pair.target)):
        for particle, verb in language.particles(tokens) if language.particles else ():
            if side[verb].any():
                side[particle] = side[verb]
    return np.argwhere(linked)
