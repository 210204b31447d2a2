"""Term extraction: terms.py extract MEMORY, or terms.py marked FILE.tsv.xz LANGUAGE COLUMN [MEMORY]

`extract` times the opening of an analysed memory and the extraction, and prints the first 200 pairs.

`marked` reads a file that has English in column 0 and marks corresponding words with <g id="n">. It adds the units
without their marks to an empty memory, or to a copy of MEMORY, and counts the terms whose translation the links find.
"""

import lzma
import re
import shutil
import sys
import time
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from metamorpho_tm import Segment, TranslationMemory, Unit
from metamorpho_tm.analysis.tokens import offsets
from metamorpho_tm.extraction.candidates import extract_terms

MARK = re.compile(r'<g id="(\d+)">(.*?)</g>')


def extract(path):
    wall, cpu = time.perf_counter(), time.process_time()
    with TranslationMemory.open(path) as memory:
        found = extract_terms(memory.knowledge)
    for candidate in found[:200]:
        print(candidate.source, candidate.target, sep="\t")
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    print(f"{len(found):,} candidates in {wall:.1f} s ({cpu:.1f} s of CPU time)", file=sys.stderr)


def unmarked(text):
    return MARK.sub(r"\2", text)


def marked_words(text, tokens):
    """For each mark, the places of its words."""
    places, words = offsets(unmarked(text), tokens), {}
    for mark in MARK.finditer(text):
        start = len(unmarked(text[: mark.start()]))
        inside = (at for at, (a, b) in enumerate(places) if a < start + len(mark[2]) and start < b)
        words[mark[1]] = {at for at in inside if any(map(str.isalnum, tokens[at].surface))}
    return words


def marked(file, language, column, background=None):
    with lzma.open(file, "rt", encoding="utf-8") as lines:
        pairs = [(cells[0], cells[int(column)]) for cells in (line.rstrip("\n").split("\t") for line in lines)]
    counts = Counter()
    with TemporaryDirectory() as folder:
        path = Path(folder, "memory.db")
        if background:
            shutil.copy(background, path)
        with TranslationMemory.open(path) if background else TranslationMemory.create(path, "en", language) as memory:
            with memory.store.writing():
                ids = [memory.store.add(Unit(*(Segment(unmarked(side)) for side in pair)))[0] for pair in pairs]
            memory.enrich()
            memory.knowledge.refresh()
            corpus = memory.knowledge.corpus
    for unit, (source, target) in zip(ids, pairs, strict=True):
        (row,) = corpus.rows_of([unit])
        wanted = marked_words(target, corpus.bitext.target.tokens(row))
        for mark, words in marked_words(source, corpus.bitext.source.tokens(row)).items():
            linked = {j for i, j in corpus.bitext.links[row].tolist() if i in words}
            gold = wanted.get(mark, set())
            counts.update(terms=1, exactly=bool(linked) and linked == gold, overlapping=bool(linked & gold))
    total = counts.pop("terms")
    print(f"{total} terms:", ", ".join(f"{count / total:.1%} {name}" for name, count in counts.items()))


if __name__ == "__main__":
    {"extract": extract, "marked": marked}[sys.argv[1]](*sys.argv[2:])
