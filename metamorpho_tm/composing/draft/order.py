"""What the network knows of the segment's words, and of the order in which their translations come."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from metamorpho_tm.composing.draft.anchors import EDGE, neighbour_codes
from metamorpho_tm.composing.draft.examples import Examples
from metamorpho_tm.composing.draft.surroundings import COLUMN, in_phrase
from metamorpho_tm.composing.draft.usage import order_keys
from metamorpho_tm.composing.target_model import is_inner
from metamorpho_tm.memory.vocabulary import POS_ID, grammar_features
from metamorpho_tm.numeric.arrays import Floats, columns, key_of

_BETWEEN = np.array([POS_ID[pos] for pos in ("VERB", "AUX", "PUNCT", "ADP", "CCONJ", "SCONJ", "PART", "NOUN", "PRON")])
_FARTHEST_COMPARED = 5
_OPENING, _CLOSING = "([{“„«‘", ")]}”»’"


def word_features(examples: Examples, weights: Mapping[str, Floats]) -> Floats:
    """A row for each word, and one for the sentence's edge."""
    usage, query, length, at = examples.usage, examples.query, examples.length, examples.positions
    anchored, bitext = usage.anchored, usage.corpus.bitext

    def mean(outcome: str, values: Any) -> Floats:
        sums = (np.bincount(examples.places, weights[outcome] * v, length) for v in (values, 1))
        means: Floats = next(sums) / (next(sums) + 0.01)
        return means

    landing, counts = anchored.landing[at], anchored.counts[at]
    drift = (landing + 0.5) / bitext.target.lengths[examples.rows] - (
        bitext.source.places[at] + 0.5
    ) / bitext.source.lengths[examples.rows]
    forms = [usage.vocabulary.strings[form] for form in query["form"].tolist()]
    own = columns(
        *(np.bincount(examples.places, weights[outcome], length) for outcome in weights),
        mean("lemma", landing < 0),
        mean("lemma", counts == 0),
        mean("lemma", counts.clip(max=4)),
        mean("inserted", anchored.outcomes[at, 3] > 0),
        mean("after", drift * (landing >= 0)) * 3,
        np.log1p(examples.frequencies) / 6,
        examples.frequencies == 0,
        *(query[name] for name in ("content", "is_word", "capital", "digits", "article")),
        query.spaced,
        in_phrase(query),
        is_inner(query),
        query.places / length,
        query.places == length - 1,
        np.log(length) / 3,
        *([form in signs for form in forms] for signs in (_OPENING, _CLOSING, ",;:", ".!?", "\"'", "-")),
        examples.guides[0].likeness if examples.guides else 0,
        np.log1p(len(usage.corpus.alive)) / 10,
        bool(usage.target.model),
    )
    words = np.concatenate((own, grammar_features(usage.vocabulary, query["pos"], query["tag"])), axis=1)
    features = np.zeros((length + 1, words.shape[1] + 1), np.float32)
    features[:-1, :-1], features[-1, -1] = words, 1
    return features


def pair_features(examples: Examples, weights: Mapping[str, Floats]) -> Floats:
    """For each two places, the edge included: what speaks for the second coming next, or anywhere later."""
    query, length = examples.query, examples.length
    places = np.arange(length + 1)
    # Seen from a word, the edge is the end. Seen from the edge, a word comes after the start.
    distance = places - np.append(places[:-1], -1)[:, None]
    marks = np.column_stack((query["pos"][:, None] == _BETWEEN, ~in_phrase(query), query["content"]))
    sums = np.cumsum(np.concatenate((np.zeros((1, marks.shape[1])), marks)), axis=0, dtype=np.float32)
    start = np.append(places[:-1], -1)[:, None]
    between = (sums[np.maximum(start, places)] - sums[(np.minimum(start, places) + 1).clip(max=length)]).clip(0)
    inner = np.zeros((length + 1, length + 1, 12), np.float32)
    inner[:-1, :-1] = _precedence(examples, weights)
    own = columns(
        *(distance == d for d in range(-3, 5)),
        np.sign(distance),
        np.log1p(np.abs(distance)) / 2,
        *_adjacency(examples, weights),
    )
    return np.concatenate((own, np.log1p(between), inner), axis=-1)


def _adjacency(examples: Examples, weights: Mapping[str, Floats]) -> list[Floats]:
    """The votes of each word's examples on the word after it, and on the word before it, by three kinds of name."""
    query, length = examples.query, examples.length
    distance = np.append(np.arange(length), 0) - np.arange(length)[:, None]
    distance[:, -1] = EDGE
    wanted = neighbour_codes(distance, np.append(query["kind"], 0), np.append(query["lemma"], 0))
    stored = examples.usage.anchored.neighbours[examples.positions]
    tables = []
    for side, outcome in enumerate(("before", "after")):
        voter, other, code = np.nonzero(wanted[examples.places] == stored[:, side, None])
        cells = (code * (length + 1) + examples.places[voter]) * (length + 1) + other
        votes = np.sqrt(np.bincount(cells, weights[outcome][voter], 3 * (length + 1) ** 2)).reshape(3, length + 1, -1)
        tables += list(votes if side else votes.transpose(0, 2, 1))
    return tables


def _precedence(examples: Examples, weights: Mapping[str, Floats]) -> Floats:
    """Pairs of features: how far the first word tends to come earlier, from -1 to 1, and how much evidence says so."""
    usage, length = examples.usage, examples.length
    i, j = np.triu_indices(length, 1)
    tendencies: list[tuple[Floats, float]] = []
    for counts, keys in zip(usage.swaps, order_keys(examples.query, examples.around, i, j), strict=True):
        kept, swapped = counts[key_of(keys, 0)], counts[key_of(keys, 1)]
        table = np.zeros((2, length, length))
        table[:, i, j] = kept - swapped, kept + swapped
        tendencies.append((table, 1.0))
    tendencies += [(_by_examples(examples, weights), 0.05), (_by_guides(examples), 0.02)]
    features = []
    for (lead, evidence), doubt in tendencies:
        total = evidence + evidence.T
        features += [(lead - lead.T) / (total + doubt), np.log1p(total / doubt) / 4]
    return columns(*features)


def _by_examples(examples: Examples, weights: Mapping[str, Floats]) -> Floats:
    """Counts an example as far to each side as its neighbours are of the same kinds."""
    stored, anchored, length = examples.usage.corpus.bitext.source, examples.usage.anchored, examples.length
    table = np.zeros((2, length * length))
    for side, outcome in ((-1, "before"), (1, "after")):
        voters = np.flatnonzero(anchored.landing[examples.positions] >= 0)
        for by in range(side, side * (_FARTHEST_COMPARED + 1), side):
            place, rows = examples.places[voters] + by, examples.rows[voters]
            there = examples.positions[voters] + by
            inside = (
                (place >= 0) & (place < length) & (there >= stored.starts[rows]) & (there < stored.starts[rows + 1])
            )
            voters, place, there = voters[inside], place[inside], there[inside]
            alike = stored["kind"][there] == examples.query["kind"][place]
            voters, place, there = voters[alike], place[alike], there[alike]
            weight = weights[outcome][voters] * (anchored.landing[there] >= 0)
            lead = np.sign(anchored.landing[there] - anchored.landing[examples.positions[voters]])
            table += [np.bincount((place - by) * length + place, weight * v, length * length) for v in (lead, 1)]
    return table.reshape(2, length, length)


def _by_guides(examples: Examples) -> Floats:
    table = np.zeros((2, examples.length, examples.length))
    anchored = examples.usage.anchored
    for guide in examples.guides:
        landing = np.where(guide.positions >= 0, anchored.landing[guide.positions], -1)
        same = anchored.surroundings[guide.positions, COLUMN["lemma"]] == examples.around[:, COLUMN["lemma"]]
        trust = (landing >= 0) * (0.4 + 0.6 * same) * guide.likeness**1.5
        table += trust[:, None] * trust * np.stack((np.sign(landing - landing[:, None]), np.ones(table.shape[1:])))
    return table
