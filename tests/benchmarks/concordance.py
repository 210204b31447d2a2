"""How soon the concordance has its first page, and its count of translations, in a memory that is open.

Run: python tests/benchmarks/concordance.py MEMORY [--source QUERY...] [--target QUERY...]
"""

import argparse
import time
from pathlib import Path

from metamorpho_tm import TranslationMemory
from metamorpho_tm.concordance.pages import PAGE_SIZE, Request
from metamorpho_tm.progress import ignore_progress
from metamorpho_tm.project import concordance
from metamorpho_tm.project.shelf import Shelf

_SOURCE = ("window", "selected", "the", "of the", "dialog box", "*ing", "*e*", "click * button", "was", "file to the a")
_TARGET = ("ablak", "ablakban", "a", "meg", "bezár", "kattintson a", "*ablak", "*a*", "fájl megnyitása", "a és az")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("memory", type=Path)
    parser.add_argument("--source", nargs="*", default=_SOURCE)
    parser.add_argument("--target", nargs="*", default=_TARGET)
    options = parser.parse_args()
    with TranslationMemory.open(options.memory) as memory:
        shelf = Shelf((memory.store.source_language, memory.store.target_language))
        memory.prepare()
        concordance.prepare(memory, shelf)
        print("query, hits, CPU ms of the first answer, of the full page and of the count, units, translations")
        for request in (*map(Request, options.source), *(Request(text, "target") for text in options.target)):
            started = time.process_time()
            page = concordance.page(memory, shelf, request, PAGE_SIZE)
            hits, answered = page.hits, time.process_time()
            while page.rest and len(hits) < PAGE_SIZE:
                request = page.rest
                page = concordance.page(memory, shelf, request, PAGE_SIZE - len(hits))
                hits += page.hits
            filled = time.process_time()
            summary = concordance.summary(memory, shelf, request, hits, ignore_progress)
            times = answered - started, filled - started, time.process_time() - filled
            groups = ", ".join(f"{group.translation} {len(group.units)}" for group in summary.groups[:6])
            print(f"{request.text:16}{len(hits):3}", *(f"{1000 * t:5.0f}" for t in times), f"{summary.total:8}", groups)


if __name__ == "__main__":
    main()
