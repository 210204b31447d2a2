"""Times importing, matching, suggesting and confirming: speed.py MEMORY.tmx QUERIES.tsv

Reads the memory use of the import from /proc, so it needs Linux.
"""

import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from metamorpho_tm import Segment, TranslationMemory
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.matching.distance import WEIGHTS, costs, levels_of
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.memory.store import Store
from scoring import new_queries, stored_pairs

TOP = 5
CONFIRMATIONS = 300


def resident_mb(pid):
    """Of a process and all its children."""
    with suppress(OSError, StopIteration):
        status = Path(f"/proc/{pid}/status").read_text().splitlines()
        own = int(next(line for line in status if line.startswith("VmRSS")).split()[1]) / 1024
        children = " ".join(path.read_text() for path in Path(f"/proc/{pid}/task").glob("*/children")).split()
        return own + sum(map(resident_mb, children))
    return 0


def time_import(path, tmx):
    started, peak_mb = time.perf_counter(), 0
    with subprocess.Popen([sys.executable, "-m", "metamorpho_tm", "import", path, tmx]) as running:
        while running.poll() is None:
            peak_mb = max(peak_mb, resident_mb(running.pid))
            time.sleep(0.1)
    if running.returncode:
        sys.exit("The import failed.")
    print(f"Import: {time.perf_counter() - started:.0f} s, {peak_mb:.0f} MB in all processes")
    print(f"The file: {path.stat().st_size / 1e6:.0f} MB")


def timed(name, function, arguments):
    results, times_ms = [], []
    for argument in arguments:
        started = time.perf_counter()
        results.append(function(argument))
        times_ms.append(1000 * (time.perf_counter() - started))
    median, slow = np.percentile(times_ms, (50, 95))
    print(f"{name}: mean {np.mean(times_ms):.1f} ms, median {median:.1f} ms, 95th percentile {slow:.1f} ms", flush=True)
    return results, np.mean(times_ms)


def time_matching(path, sources):
    with Store.open(path) as store:
        knowledge = Knowledge(store)
        index, vocabulary = knowledge.index, knowledge.corpus.vocabulary
        queries = knowledge.source.analyse(list(map(Segment, sources)))

    def scan(tokens):
        query = levels_of(Sentences.encode(vocabulary, [tokens]))
        edits = (
            process.cdist(a, b, scorer=Levenshtein.distance)[0] for a, b in zip(query, index.index.levels, strict=True)
        )
        return np.argpartition(sum(w * edit for w, edit in zip(WEIGHTS.values(), edits, strict=False)), TOP)[:TOP]

    def least_costs(tokens):
        found = costs(levels_of(Sentences.encode(vocabulary, [tokens])), index.index.levels)
        return np.sort(np.partition(found, TOP)[:TOP]).tolist()

    indexed, index_ms = timed("Fuzzy top five", lambda tokens: [m.cost for m in index.nearest(tokens, TOP)], queries)
    _, scan_ms = timed("A rapidfuzz full scan on three levels", scan, queries)
    same = sum(a == b for a, b in zip(indexed, map(least_costs, queries), strict=True))
    print(f"The index is {scan_ms / index_ms:.1f} times as fast, with the same costs for {same} of {len(queries)}")


def main(tmx, queries):
    with TemporaryDirectory() as folder:
        path = Path(folder, "memory.db")
        time_import(path, tmx)
        rows = new_queries(queries, stored_pairs(path))
        sources = [source for source, _ in rows]
        time_matching(path, sources)
        with TranslationMemory.open(path) as memory:
            timed("Building the indexes", TranslationMemory.prepare, [memory])
            timed("A full suggestion", memory.suggest, sources)
            timed("Confirming", lambda row: memory.confirm(*row), rows[:CONFIRMATIONS])


if __name__ == "__main__":
    main(*sys.argv[1:])
