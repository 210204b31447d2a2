"""Suggestions to and from any language, on a program's messages: catalogues.py LANGUAGE FILE.mo...

The messages are English sentences of 4 to 25 words without placeholders. A Han or kana character counts as a word.
It needs PYTHONPATH=tests.
"""

import gettext
import random
import re
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from rapidfuzz.distance import Levenshtein

from memories import imported
from metamorpho_tm import Options, Segment
from metamorpho_tm.analysis.tokenizer import Tokenizer
from scoring import first_text

QUERIES, SMALL = 300, 100
TOKENIZE = Tokenizer()


def sentence_pairs(files):
    pairs = {}
    for name in sorted(files):
        with Path(name).open("rb") as file:
            messages = gettext.GNUTranslations(file)._catalog
        for key, target in messages.items():
            source = key.rpartition("\x04")[2] if isinstance(key, str) else ""
            is_sentence = 4 <= len(source.split()) <= 25 and source.endswith(".")
            if is_sentence and source != target and not re.search(r"[~_%$<\n]", source + target):
                pairs[source] = target
    return list(pairs.items())


def saved(memory, queries, options):
    total = kept = 0
    for source, target in queries:
        offer = first_text(memory.suggest(Segment(source), options=options))
        offered, wanted = ([token.surface for token in TOKENIZE(Segment(text))] for text in (offer, target))
        total, kept = total + len(wanted), kept + max(0, len(wanted) - Levenshtein.distance(offered, wanted))
    return 100 * kept / total


def measure(languages, units, queries):
    with TemporaryDirectory() as folder, imported(Path(folder), units, languages=languages) as memory:
        fuzzy, first = (saved(memory, queries, each) for each in (Options(only="fuzzy", min_score=0), Options()))
    print(f"{' to '.join(languages)}, {len(units):,} units: fuzzy {fuzzy:.1f}, first suggestion {first:.1f}")


def main(language, *files):
    pairs = sentence_pairs(files)
    random.Random(1).shuffle(pairs)
    for languages, both in ((("en", language), pairs), ((language, "en"), [pair[::-1] for pair in pairs])):
        for units in (both[:SMALL], both[:-QUERIES]):
            measure(languages, units, both[-QUERIES:])


if __name__ == "__main__":
    main(*sys.argv[1:])
