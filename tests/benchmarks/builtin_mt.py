"""The built-in machine translation alone: builtin_mt.py MEMORY QUERIES.tsv

The queries are rows of source, tab and translation. For each band of coverage it prints what the output would save,
offered or not, and then the figures of what is offered.
"""

import gc
import sys
import time
from statistics import mean, median

import sacrebleu

from metamorpho_tm import Segment, TranslationMemory
from metamorpho_tm.analysis.tokenizer import typed_words
from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.lookup import Lookup
from metamorpho_tm.mt.builtin import PatternTranslator, coverage
from scoring import new_queries, stored_pairs, survival, words_saved

BANDS = (0.0, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)


def row(name, pairs, total):
    if not pairs:
        return f"{name:16} none"
    sources, offers, answers = zip(*pairs, strict=True)
    length = sum(len(typed_words(answer)) for answer in answers)
    saved, copied = (sum(map(words_saved, texts, answers)) / length for texts in (offers, sources))
    return (
        f"{name:16} {100 * len(pairs) / total:5.1f}% of queries  "
        f"saved {100 * saved:.1f} (source copied: {100 * copied:.1f})  "
        f"survived {100 * mean(map(survival, offers, answers)):.1f}  "
        f"chrF {sacrebleu.corpus_chrf(offers, [answers]).score:.1f}  "
        f"perfect {100 * mean(offer == answer for _, offer, answer in pairs):.1f}"
    )


def main(path, queries):
    queries = new_queries(queries, stored_pairs(path))
    bands, offered, times = {band: [] for band in BANDS}, [], []
    with TranslationMemory.open(path) as memory:
        memory.prepare()
        known = memory.knowledge
        translator = PatternTranslator(known.corpus, known.derived, known.source, known.target, known.composer)
        start = time.process_time()
        translator.prepare()
        print(f"Prepared in {time.process_time() - start:.2f} s")
        # A full collection would charge one query for everything that was loaded.
        gc.collect()
        gc.freeze()
        for source, answer in queries:
            query = Lookup(known, Segment(source)).query
            start = time.process_time()
            words = translator.translate(query, [])
            times.append(1000 * (time.process_time() - start))
            if words:
                offered.append((source, text_of([word.token for word in words]), answer))
            found = translator.derive(query, [], grammar=True)
            bands[max(band for band in BANDS if band <= coverage(found, query.tokens))].append(
                (source, found.text, answer)
            )
    for band, pairs in bands.items():
        print(row(f"Coverage {band:.1f}+", pairs, len(queries)))
    print(row("Offered", offered, len(queries)))
    times.sort()
    print(f"CPU time: median {median(times):.1f} ms, 99% {times[len(times) * 99 // 100]:.1f}, most {times[-1]:.1f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
