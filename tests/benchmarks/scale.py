"""Measures memories of several sizes: scale.py BIG.tmx QUERIES.tsv [SIZE...]

BIG.tmx has one unit a line, and begins with the real memory. Those units are analysed, and the rest are deferred.
It pins processes to cores, so it needs Linux.
"""

import os
import re
import subprocess
import sys
import time
from contextlib import suppress
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import psutil
from lxml import etree

from enrichment import time_enrichment
from metamorpho_tm import TranslationMemory
from metamorpho_tm.concordance.pages import PAGE_SIZE, Request
from metamorpho_tm.formats.xml_text import escape
from metamorpho_tm.matching.distance import costs, levels_of
from metamorpho_tm.matching.surface import search
from metamorpho_tm.matching.surface.block import bare_tokens
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.memory.editing import delete_units
from metamorpho_tm.project import concordance
from metamorpho_tm.project.shelf import Shelf
from metamorpho_tm.text.segment import Segment
from scoring import new_queries, stored_pairs

REAL_UNITS = 26_732
SIZES = REAL_UNITS, 100_000, 1_000_000
SIDES = "source", "target"
TOP = 5
QUERIES, SCANS, CONFIRMATIONS, SEGMENTS = 400, 40, 100, 100_000
SAMPLE_S = 0.05
BROWSE = """
from metamorpho_tm.memory import browsing
from metamorpho_tm.memory.store import Store
with Store.open(path) as store:
    for text in ("", "window", "no such words"):
        browsing.find(store, "units", browsing.Search(text))
"""
UNDO = "from metamorpho_tm import exchange; exchange.undo_import(path, 1)"


def python(*arguments):
    """Seconds, and the peak megabytes of a process and its children together."""
    started, peak = time.perf_counter(), 0
    with psutil.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL) as child:
        while child.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, sum(each.memory_info().rss for each in (child, *child.children(recursive=True))))
            with suppress(psutil.TimeoutExpired):
                child.wait(SAMPLE_S)
    if child.returncode:
        sys.exit(f"{arguments} failed.")
    return time.perf_counter() - started, peak / 1e6


def program(*arguments):
    return python("-m", "metamorpho_tm", *arguments)


def script(code, path):
    return python("-c", f"import pathlib, sys; path = pathlib.Path(sys.argv[1])\n{code}", path)


def timed(function, arguments):
    results, times_ms = [], []
    for argument in arguments:
        started = time.perf_counter()
        results.append(function(argument))
        times_ms.append(1000 * (time.perf_counter() - started))
    return results, np.array(times_ms)


def spread(times_ms):
    return "median {:.0f} ms, 95th percentile {:.0f} ms".format(*np.percentile(times_ms, (50, 95)))


def cut_tmx(big, units, out):
    with Path(big).open(encoding="utf-8") as lines, out.open("w", encoding="utf-8") as file:
        for line in lines:
            units -= line.startswith("<tu>")
            if units >= 0 or not line.startswith("<tu>"):
                file.write(line)
    return out


def time_import(tmx, path):
    started = time.perf_counter()
    for _, element in etree.iterparse(tmx, tag="tu"):
        element.clear()
    bare_s = time.perf_counter() - started
    seconds, megabytes = program("import", path, tmx, "--defer-analysis")
    return f"{seconds:.1f} s, {seconds / bare_s:.1f} times iterparse ({bare_s:.1f} s); {megabytes:.0f} MB"


def time_opening(path, source):
    """The median of three starts. The clock stops at the first line of output."""
    megabytes, times_s = program("suggest", path, source)[1], []
    for _ in range(3):
        started = time.perf_counter()
        command = [sys.executable, "-um", "metamorpho_tm", "suggest", path, source]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as child:
            child.stdout.readline()
            times_s.append(time.perf_counter() - started)
            child.stdout.read()
    return f"{np.median(times_s):.1f} s, {megabytes:.0f} MB"


def time_matching(memory, sources):
    """Both ways start from the analysed query, and give the least costs among analysed and deferred units."""
    knowledge = memory.knowledge
    searchers, index = knowledge.matcher.waiting(), knowledge.index
    analysed = knowledge.source.analyse(list(map(Segment, sources)))
    queries = list(zip(analysed, (bare_tokens(text, knowledge.source.tokenize) for text in sources), strict=True))

    def indexed(query):
        found = [cost for _, cost in search.nearest(searchers, query[1], TOP, 1e6)]
        found += [match.cost for match in index.nearest(query[0], TOP, found[-1] if len(found) == TOP else 1e6)]
        return sorted(found)[:TOP]

    def scanned(query):
        """Only the comparisons are timed, as if the sentences were held ready as strings."""
        coded = search.Query(query[1])
        sides = [(levels_of(Sentences.encode(knowledge.corpus.vocabulary, [query[0]])), index.index.levels)]
        for each in searchers:
            sides.append((coded.levels, coded.levels_of(each.coded(np.flatnonzero(each.allowed), each.codes(coded)))))
        started = time.perf_counter()
        found = np.sort(np.partition(np.concatenate([costs(*side) for side in sides]), TOP)[:TOP]).tolist()
        return found, 1000 * (time.perf_counter() - started)

    timed(indexed, queries[1::2])
    results, index_ms = timed(indexed, queries[::2])
    step = len(results) // SCANS
    expected, scan_ms = zip(*map(scanned, queries[::2][::step]), strict=True)
    same = sum(np.allclose(a, b) for a, b in zip(results[::step], expected, strict=True))
    return (
        f"mean {index_ms.mean():.1f} ms, {np.mean(scan_ms) / index_ms.mean():.0f} times as fast as a scan "
        f"({np.mean(scan_ms):.0f} ms); the same costs for {same} of {len(expected)}"
    )


def time_pretranslation(path, folder):
    with TranslationMemory.open(path) as memory:
        sources = [unit.source.text for unit in islice(memory.store.units(), SEGMENTS)]
    units = (
        f'<trans-unit id="{n}"><source>{escape(text)}</source></trans-unit>'
        for n, text in zip(range(SEGMENTS), cycle(sources))
    )
    (folder / "job.xlf").write_text(
        '<xliff version="1.2"><file original="a" datatype="html" source-language="en" target-language="hu"><body>'
        f"{''.join(units)}</body></file></xliff>",
        encoding="utf-8",
    )
    return "{:.0f} s, {:.0f} MB".format(
        *program("translate", path, folder / "job.xlf", "-o", folder / "out.xlf", "--only", "exact")
    )


def time_concordance(memory, rows):
    """For the last word and the first two words of each side of some queries, to the full page."""
    shelf = Shelf((memory.store.source_language, memory.store.target_language))
    concordance.prepare(memory, shelf)

    def fill(request):
        missing = PAGE_SIZE
        while request and missing > 0:
            page = concordance.page(memory, shelf, request, missing)
            request, missing = page.rest, missing - len(page.hits)

    sides = ((side, re.findall(r"\w+", text)) for row in rows[::8] for side, text in zip(SIDES, row, strict=True))
    requests = [Request(" ".join(part), side) for side, words in sides if words for part in (words[-1:], words[:2])]
    return spread(timed(fill, requests)[1])


def measure(path, tmx, rows, folder):
    sources = [source for source, _ in rows]
    fresh = folder / "fresh.mmtm"
    yield "Deferred import", time_import(tmx, fresh)
    with TranslationMemory.open(fresh) as memory:
        units = memory.info().units
    yield "File size", f"{fresh.stat().st_size / units:.0f} bytes a unit"
    yield "Export", "{:.0f} s, {:.0f} MB".format(*program("export", fresh, folder / "out.tmx"))
    yield "Browsing: three searches", "{:.1f} s, {:.0f} MB".format(*script(BROWSE, fresh))
    yield "Deleting the import", "{:.0f} s, {:.0f} MB".format(*script(UNDO, fresh))
    fresh.unlink()
    program("import", path, tmx, "--defer-analysis")
    yield "Opening, to the first suggestion", time_opening(path, sources[0])
    yield "Pre-translating 100,000 exact matches", time_pretranslation(path, folder)
    with TranslationMemory.open(path) as memory:
        memory.prepare()
        yield "Fuzzy top five", time_matching(memory, sources)
        yield "A full suggestion", spread(timed(memory.suggest, sources)[1])
        yield "Concordance, first page", time_concordance(memory, rows)
        confirmed, times_ms = timed(lambda row: memory.confirm(*row), rows[:CONFIRMATIONS])
        yield "Confirming", spread(times_ms)
        delete_units(memory.store, confirmed)


def main(big, queries, *sizes):
    with TemporaryDirectory() as name:
        folder, path = Path(name), Path(name, "memory.mmtm")
        os.environ["METAMORPHO_TM_HOME"] = name
        real = cut_tmx(big, REAL_UNITS, folder / "real.tmx")
        print("Importing and analysing the real units: {:.0f} s, {:.0f} MB".format(*program("import", path, real)))
        print(f"  File size: {path.stat().st_size / REAL_UNITS:.0f} bytes a unit", flush=True)
        rows = new_queries(queries, stored_pairs(path))
        rows = rows[:: len(rows) // QUERIES]
        for size in map(int, sizes or SIZES):
            print(f"{size:,} units; {len(rows)} queries", flush=True)
            for what, result in measure(path, cut_tmx(big, size, folder / "big.tmx"), rows, folder):
                print(f"  {what}: {result}", flush=True)
        if not sizes:
            print(time_enrichment(real, folder))


if __name__ == "__main__":
    main(*sys.argv[1:])
