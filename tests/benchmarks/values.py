"""How many values of a memory's sources are found in their targets, and how fast.

Run: python tests/benchmarks/values.py MEMORY.tmx SOURCE TARGET [--missed N]
"""

import argparse
import random
import time
from collections import Counter
from pathlib import Path

from metamorpho_tm.formats.tmx.reader import read_units, survey_languages
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.transfer.values import Notations


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("memory", type=Path)
    parser.add_argument("source")
    parser.add_argument("target")
    parser.add_argument("--missed", type=int, default=0, help="show so many of the values that have no place")
    options = parser.parse_args()
    read = read_units(options.memory, options.source, options.target, survey_languages(options.memory))
    units = [(unit.source.text, unit.target.text) for unit in read if isinstance(unit, Unit)]
    notations = Notations(options.source, options.target)
    notations.pair("1", "1")
    with_values = [unit for unit in units if notations.find(unit[0])]
    for name, sample in (("with values", with_values), ("without", list(set(units) - set(with_values)))):
        started = time.process_time()
        for source, _ in sample:
            notations.find(source)
        print(f"find, {len(sample)} sources {name}: {(time.process_time() - started) * 1000 / len(sample):.3f} ms")

    found, placed, same, missed = Counter[str](), Counter[str](), 0, []
    for source, target in with_values:
        for pair in notations.pair(source, target):
            found[pair.value.kind] += 1
            if not pair.places:
                missed.append(f"{pair.value.text} | {source} | {target}")
                continue
            placed[pair.value.kind] += 1
            written = notations.write(pair.value, pair)
            same += bool(written and written.text == target[slice(*pair.places[0])])
    for kind, count in found.most_common():
        print(f"{kind}: {placed[kind]} of {count}")
    print(f"With a place: {placed.total() / found.total():.1%} of {found.total()}")
    print(f"Written back as the translator wrote them: {same / placed.total():.1%}")
    print(*random.Random(0).sample(missed, min(options.missed, len(missed))), sep="\n")


if __name__ == "__main__":
    main()
