"""A segment's fragments: of all the parts that match, the few that are worth a translator's look."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from metamorpho_tm.analysis.tokens import Span, Tokens, offsets, text_of
from metamorpho_tm.fragments.cutting import GAP
from metamorpho_tm.fragments.index import DISTANCE, END, START, FragmentIndex
from metamorpho_tm.fragments.offers import EDIT_COST, Offer, Offers
from metamorpho_tm.fragments.parts import Tolerance
from metamorpho_tm.fragments.waiting import waiting_index
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.numeric.arrays import Ints, key_of
from metamorpho_tm.numeric.threads import single_thread
from metamorpho_tm.text.segment import Segment

MOST_FRAGMENTS = 9
DEFAULT_TOLERANCE = Tolerance()
_PARTS_FOR_EACH = 6
"""For each fragment wanted, so many of the longest parts are translated."""
_LEAST_NEW = 0.4
_LEAST_TRUST = 0.4
"""A fragment below it is offered only where there is no other."""


@dataclass(frozen=True, slots=True)
class Fragment:
    text: str
    span: Span
    """In characters of the segment's text."""
    translation: str
    unit: Unit
    stored_text: str
    """The part of the unit's source that was matched, and that the translation is of."""
    distance: int
    """How many content words of the two parts differ."""
    score: int
    """From 0 to 100: how far the word links and the other units bear the translation out."""
    merit: float
    """What fragments are ranked by: the score, times the words that are matched."""

    @property
    def pieces(self) -> list[str]:
        """The translation without its gaps."""
        return self.translation.split(f" {GAP} ")


def find_fragments(
    knowledge: Knowledge, segment: Segment, tolerance: Tolerance = DEFAULT_TOLERANCE, limit: int = MOST_FRAGMENTS
) -> list[Fragment]:
    """The best first. Each has words that the better ones lack."""
    knowledge.refresh()
    index = knowledge.learner(FragmentIndex)
    tokens = knowledge.source.analyse([segment])[0]
    query = Sentences.encode(index.corpus.vocabulary, [tokens])
    offers = Offers(tokens, query, knowledge.source, knowledge.bans.of(tokens))
    lemmas, places = query["lemma"][offers.places], offers.places.tolist()
    with single_thread():
        waiting = waiting_index(knowledge, [tokens[place] for place in places], lemmas, tolerance)
    found = [
        offer
        for each in filter(None, (index, waiting))
        for matches in by_part(each.matches(lemmas, tolerance))[: _PARTS_FOR_EACH * max(limit, MOST_FRAGMENTS)]
        if (offer := offers.best(each, matches))
    ]
    return list(_fragments(knowledge, segment, tokens, _chosen(found)[:limit]))


def by_part(matches: Ints) -> list[Ints]:
    """The matches of each part of the query at each distance, the longest parts first."""
    if not len(matches):
        return []
    keys = key_of(matches[:, START], matches[:, END], matches[:, DISTANCE])
    order = np.lexsort((keys, matches[:, START] - matches[:, END] + EDIT_COST * matches[:, DISTANCE]))
    return np.split(matches[order], np.flatnonzero(np.diff(keys[order])) + 1)


def _chosen(offers: Sequence[Offer]) -> list[Offer]:
    ranked = sorted(offers, key=lambda offer: (-offer.merit, offer.span))
    chosen, covered = [], set[int]()
    for offer in ranked:
        own = set(offer.words)
        if offer.trust >= _LEAST_TRUST and len(own - covered) >= _LEAST_NEW * len(own):
            chosen.append(offer)
            covered |= own
    return chosen or ranked[:1]


def _fragments(knowledge: Knowledge, segment: Segment, tokens: Tokens, offers: Sequence[Offer]) -> Iterator[Fragment]:
    spans = offsets(segment.text, tokens)
    for offer in offers:
        if unit := knowledge.store.unit(offer.unit):
            start, end = spans[offer.span[0]][0], spans[offer.span[1] - 1][1]
            translation, stored = text_of(offer.translation), text_of(offer.stored[slice(*offer.stored_span)])
            rating = round(100 * offer.trust), offer.merit
            yield Fragment(segment.text[start:end], (start, end), translation, unit, stored, offer.distance, *rating)
