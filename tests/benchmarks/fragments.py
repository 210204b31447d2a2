"""Coverage, quality and speed of fragments: fragments.py MEMORY QUERIES.tsv [SCANNED]

SCANNED queries, spread evenly, are also searched without the filters (default: all).
"""

import sys
import time
from collections import Counter
from statistics import mean, median

import numpy as np

from metamorpho_tm import Segment, TranslationMemory
from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.fragments.cutting import GAP
from metamorpho_tm.fragments.finder import find_fragments
from metamorpho_tm.fragments.index import FragmentIndex
from metamorpho_tm.fragments.parts import Comparer, Tolerance
from metamorpho_tm.memory.bitext import Sentences
from scoring import new_queries, stored_pairs

LONG = 8


def timed(work, items):
    began = time.process_time()
    results = [work(item) for item in items]
    return results, 1000 * (time.process_time() - began) / len(items)


def speed(knowledge, sources):
    index, tolerance = knowledge.learner(FragmentIndex), Tolerance()
    stored = [index.lemmas(row) for row in range(len(index.corpus.units))]
    encoded = (Sentences.encode(index.corpus.vocabulary, knowledge.source.analyse([Segment(s)])) for s in sources)
    queries = [query["lemma"][np.flatnonzero(query["content"])] for query in encoded]

    def scan(query):
        matches = Comparer(query.tolist(), tolerance).matches
        return [(row, *match) for row, lemmas in enumerate(stored) for match in matches(lemmas)]

    filtered, filtered_ms = timed(lambda query: index.matches(query, tolerance), queries)
    scanned, scan_ms = timed(scan, queries)
    same = sum(sorted(map(tuple, a.tolist())) == sorted(b) for a, b in zip(filtered, scanned, strict=True))
    print(
        f"search {filtered_ms:.2f} ms, scan {scan_ms:.1f} ms: {scan_ms / filtered_ms:.0f} times as fast; "
        f"same results for {same} of {len(queries)} queries, {sum(map(len, scanned))} matches"
    )


def closeness(name, pairs, language):
    """Each translation against the human translation of its whole sentence."""
    texts = ([Segment(each) for each in side] for side in zip(*pairs, strict=True))
    offered, human = ([[t for t in s if is_word(t.surface)] for s in language.analyse(side)] for side in texts)
    shares = []
    for field in ("surface", "lemma"):
        bags = ([Counter(fold(getattr(t, field)) for t in words) for words in side] for side in (offered, human))
        shares.append(sum((a & b).total() for a, b in zip(*bags, strict=True)) / sum(map(len, offered)))
    verbatim = mean(all(fold(piece.strip()) in fold(answer) for piece in text.split(GAP)) for text, answer in pairs)
    print(f"{name:22} {len(pairs):5}  verbatim {verbatim:.1%}  words {shares[0]:.1%}  lemmas {shares[1]:.1%}")


def main(path, queries_path, scanned=None):
    queries = new_queries(queries_path, stored_pairs(path))
    with TranslationMemory.open(path) as memory:
        knowledge = memory.knowledge
        find_fragments(knowledge, Segment(queries[0][0]))
        found, each_ms = timed(lambda query: find_fragments(knowledge, Segment(query[0])), queries)
        long = [each for each, (source, _) in zip(found, queries, strict=True) if len(source.split()) >= LONG]
        print(
            f"{len(queries)} queries, {each_ms:.1f} ms each. Of {len(long)} with {LONG} words or more, "
            f"{mean(map(bool, long)):.1%} have a fragment; the median is {median(map(len, long))} fragments"
        )
        offers = [(f, answer) for each, (_, answer) in zip(found, queries, strict=True) for f in each]
        for name, wanted in (
            ("all", lambda f: True),
            ("score 80 or more", lambda f: f.score >= 80),
            ("score under 80", lambda f: f.score < 80),
            ("distance 1", lambda f: f.distance),
        ):
            closeness(name, [(f.translation, answer) for f, answer in offers if wanted(f)], knowledge.target)
        wholes = [(f.unit.target.text, answer) for f, answer in offers]
        closeness("whole stored targets", wholes, knowledge.target)
        speed(knowledge, [source for source, _ in queries[:: max(1, len(queries) // int(scanned or len(queries)))]])


if __name__ == "__main__":
    main(*sys.argv[1:])
