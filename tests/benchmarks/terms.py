"""Times the opening of an analysed memory and term extraction, and prints the first 200 pairs: terms.py MEMORY"""

import sys
import time

from metamorpho_tm import TranslationMemory
from metamorpho_tm.extraction.candidates import extract_terms


def main(path):
    wall, cpu = time.perf_counter(), time.process_time()
    with TranslationMemory.open(path) as memory:
        found = extract_terms(memory.knowledge)
    for candidate in found[:200]:
        print(candidate.source, candidate.target, sep="\t")
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    print(f"{len(found):,} candidates in {wall:.1f} s ({cpu:.1f} s of CPU time)", file=sys.stderr)


if __name__ == "__main__":
    main(*sys.argv[1:])
