"""The share of marked terms whose translation the alignment finds, as the concordance marks it.

Run: python tests/benchmarks/term_links.py eurlex-terms-en-hu-de-fr-dev.tsv.xz [--memory EN-HU-MEMORY] [--missed N]

The file has a column for each language, and corresponding terms share a <g id="n"> tag. The sentences are imported
without their tags, into an empty memory or into a copy of the given one.
"""

import argparse
import lzma
import re
import shutil
import tempfile
from collections import Counter
from pathlib import Path

from metamorpho_tm import Segment, TranslationMemory, Unit
from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import Span, Tokens, offsets, text_of
from metamorpho_tm.concordance.translations import counterpart

_LANGUAGES = ("en", "hu", "de", "fr")
_TERM = re.compile(r'<g id="(\d+)">(.*?)</g>')

Marked = tuple[str, dict[str, Span]]


def read(cell: str) -> Marked:
    text, terms, end = "", {}, 0
    for found in _TERM.finditer(cell):
        text += cell[end : found.start()]
        terms[found[1]] = len(text), len(text) + len(found[2])
        text, end = text + found[2], found.end()
    return text + cell[end:], terms


def places(text: str, tokens: Tokens, span: Span) -> list[int]:
    spans = enumerate(offsets(text, tokens))
    return [i for i, (start, end) in spans if start < span[1] and span[0] < end and is_word(tokens[i].surface)]


def measure(memory: TranslationMemory, pairs: list[tuple[Marked, Marked]], name: str, most_missed: int) -> None:
    with memory.store.writing():
        ids = [memory.store.add(Unit(Segment(source[0]), Segment(target[0])))[0] for source, target in pairs]
    memory.enrich()
    memory.knowledge.refresh()
    corpus, counts, missed = memory.knowledge.corpus, Counter[str](), []
    for unit, ((source, source_terms), (target, target_terms)) in zip(ids, pairs, strict=True):
        (row,) = corpus.rows_of([unit]).tolist()
        own, other = corpus.bitext.source.tokens(row), corpus.bitext.target.tokens(row)
        for term in sorted(source_terms.keys() & target_terms.keys()):
            hit, wanted = places(source, own, source_terms[term]), places(target, other, target_terms[term])
            found = counterpart(hit, own, other, corpus.bitext.links[row].tolist())
            words = {place for place in found if is_word(other[place].surface)}
            counts.update(terms=1, exactly=words == set(wanted), wholly=words >= set(wanted))
            counts.update(partly=bool(words & set(wanted)))
            if words != set(wanted):
                texts = source[slice(*source_terms[term])], target[slice(*target_terms[term])]
                missed.append(" | ".join((*texts, text_of([other[place] for place in found]))))
    shares = (f"{how} {counts[how] / counts['terms']:.1%}" for how in ("exactly", "wholly", "partly"))
    print(f"{name}, {counts['terms']} terms: {', '.join(shares)}", *missed[:most_missed], sep="\n  ", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("terms", type=Path)
    parser.add_argument("--memory", type=Path)
    parser.add_argument("--missed", type=int, default=0, help="show so many of the terms that are not found exactly")
    options = parser.parse_args()
    lines = lzma.decompress(options.terms.read_bytes()).decode().splitlines()
    rows = [list(map(read, line.split("\t"))) for line in lines]
    with tempfile.TemporaryDirectory() as folder:
        for column, language in enumerate(_LANGUAGES[1:], 1):
            with TranslationMemory.create(Path(folder, language), "en", language) as memory:
                measure(memory, [(row[0], row[column]) for row in rows], f"en-{language} alone", options.missed)
        if options.memory:
            with TranslationMemory.open(shutil.copy(options.memory, Path(folder, "copy"))) as memory:
                measure(memory, [(row[0], row[1]) for row in rows], "en-hu after the memory", options.missed)


if __name__ == "__main__":
    main()
