"""A small memory with one unit left out at a time: small_memory.py FILE.tsv.xz LANGUAGE COLUMN

The file has English in column 0, and marks corresponding words with <g id="n">. The other units are aligned anew for
each query, so that nothing of the answer is known. The marks become inline tags, to see where they land.
"""

import lzma
import re
import shutil
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory

from metamorpho_tm import Segment, TranslationMemory, Unit
from metamorpho_tm.memory.store import Store
from scoring import first_text, plain_matches, quality_row, survival


def tagged(text):
    return Segment.parse(re.sub(r'<g id="(\d+)">(.*?)</g>', r"<\1>\2</\1>", text))


def marked(segment):
    return dict(re.findall(r"<(\d+)>(.*?)</\1>", str(segment)))


def leave_out(analysed, source):
    path = analysed.with_name(f"{abs(hash(source))}.db")
    shutil.copy(analysed, path)
    with Store.open(path) as store, store.writing():
        store.db.execute("DELETE FROM units WHERE source = ?", [source.text])
    with TranslationMemory.open(path) as memory:
        memory.enrich()
        found = memory.suggest(source)[:1]
    path.unlink()
    return found


def main(file, language, column):
    rows = [line.split("\t") for line in lzma.decompress(Path(file).read_bytes()).decode().splitlines()]
    units = {tagged(row[0]).text: (tagged(row[0]), tagged(row[int(column)])) for row in rows}
    sources, targets = zip(*units.values(), strict=True)
    pairs, answers = [(s.text, t.text) for s, t in units.values()], [target.text for target in targets]
    with TemporaryDirectory() as folder, ProcessPoolExecutor() as pool:
        path = Path(folder, "all.db")
        with Store.create(path, "en", language) as store, store.writing():
            for pair in pairs:
                store.add(Unit(*map(Segment, pair)))
        with TranslationMemory.open(path) as memory:
            memory.enrich()
        with Store.open(path) as store, store.writing():
            store.db.execute("DELETE FROM alignments")
        firsts = list(pool.map(leave_out, repeat(path), sources))
    plain = [plain_matches([source], pairs[:k] + pairs[k + 1 :])[0] for k, (source, _) in enumerate(pairs)]
    print(quality_row("The plain match", plain, answers))
    print(quality_row("The first suggestion", list(map(first_text, firsts)), answers))
    composites = [
        (s, target) for found, target in zip(firsts, targets, strict=True) for s in found if s.kind == "composite"
    ]
    survived = mean(100 * survival(s.target.text, target.text) for s, target in composites)
    score = mean(s.score for s, _ in composites)
    print(f"{len(composites)} of {len(pairs)} are composites: mean score {score:.0f}, survived {survived:.0f}")
    # Only where the suggestion has the translator's word can it be said where the tag belongs.
    tags = [
        (words[:5].lower(), marked(s.target).get(number, "").lower())
        for s, target in composites
        for number, words in marked(target).items()
        if words[:5].lower() in s.target.text.lower()
    ]
    print(f"Tags around the right word: {sum(stem in inside for stem, inside in tags)} of {len(tags)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
