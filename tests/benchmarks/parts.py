"""What each part of composing adds, and how well the score is calibrated: parts.py MEMORY QUERIES.tsv"""

import sys
from concurrent.futures import ProcessPoolExecutor
from contextlib import nullcontext
from itertools import repeat
from statistics import mean
from unittest.mock import patch

import numpy as np

from metamorpho_tm import TranslationMemory
from metamorpho_tm.composing import choice, composer
from metamorpho_tm.composing.draft import search
from metamorpho_tm.composing.draft.options import OptionFinder
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.grammar import Grammar
from scoring import first_text, new_queries, plain_matches, quality_row, stored_pairs, survival


def only(*methods):
    def rate(candidates, *evidence):
        rated = choice.rate(candidates, *evidence)
        return [item for item in rated if item.candidate.method in (*methods, "match")]

    return patch.object(composer, "rate", rate)


def no_choice(candidates, *evidence):
    return [item for item in choice.rate(candidates, *evidence) if item.candidate is candidates[0]]


SWITCHES = {
    "Everything": lambda target: nullcontext(),
    "Without choice: the likeliest draft": lambda target: patch.object(composer, "rate", no_choice),
    "Without drafts as candidates": lambda target: only("skeleton", "repair"),
    "Without skeletons and repairs": lambda target: only("draft"),
    "Without generation": lambda target: patch.dict(vars(target), grammar=Grammar()),
    "Without new compounds": lambda target: patch.object(OptionFinder, "_compounds", lambda self: ()),
    "Without word classes": lambda target: patch.object(
        search, "classes", lambda _, words, code: np.zeros(len(words) + 1, int)
    ),
    "With a beam of one": lambda target: patch.object(search, "BEAM", 1),
}


def suggestions(name, path, sources):
    with TranslationMemory.open(path) as memory, SWITCHES[name](language_for(memory.info().target)):
        return [memory.suggest(source)[:1] for source in sources]


def print_calibration(firsts, answers):
    scored = [
        (s.score, 100 * survival(s.target.text, a))
        for found, a in zip(firsts, answers, strict=True)
        for s in found
        if s.kind == "composite"
    ]
    for low, high in ((0, 39), (40, 49), (50, 59), (60, 69), (70, 79), (80, 89), (90, 99)):
        if band := [row for row in scored if low <= row[0] <= high]:
            score, survived = map(mean, zip(*band, strict=True))
            print(f"  score {low}-{high}: {len(band)} composites, mean score {score:.0f}, survived {survived:.0f}")


def main(path, queries):
    pairs = stored_pairs(path)
    sources, answers = map(list, zip(*new_queries(queries, pairs), strict=True))
    print(quality_row("The plain match", plain_matches(sources, pairs), answers))
    with ProcessPoolExecutor() as pool:
        for name, firsts in zip(SWITCHES, pool.map(suggestions, SWITCHES, repeat(path), repeat(sources)), strict=True):
            print(quality_row(name, list(map(first_text, firsts)), answers), flush=True)
            if name == "Everything":
                print_calibration(firsts, answers)


if __name__ == "__main__":
    main(*sys.argv[1:])
