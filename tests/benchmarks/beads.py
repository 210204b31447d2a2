"""Scores and times document alignment on a text that people aligned. docs/figures.md has the command."""

import lzma
import resource
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

import click

from metamorpho_tm.beads import align_segments, line_segments
from metamorpho_tm.formats.document import DocumentSegment
from metamorpho_tm.text.segment import Segment

Pair = tuple[tuple[str, ...], ...]
CONFIDENCE_STEPS = (0, 0.6, 0.8, 0.95, 0.99, 1.01)
CHAPTERS = 5


@dataclass(frozen=True)
class Case:
    sides: Sequence[Sequence[DocumentSegment]]
    expected: Sequence[Pair]
    """By the segments' ids, which outlast a cut."""

    def without(self, side: int, start: float, end: float) -> "Case":
        """One side lacks the text of this part of the beads."""
        cut = self.expected[int(start * len(self.expected)) : int(end * len(self.expected))]
        first, last = int(cut[0][side][0]), int(cut[-1][side][-1])
        sides = list(self.sides)
        sides[side] = [each for each in sides[side] if not first <= int(each.id) <= last]
        return Case(sides, [pair for pair in self.expected if not first <= int(pair[side][0]) <= last])

    def with_target(self, change: Callable[[DocumentSegment], DocumentSegment]) -> "Case":
        return Case([self.sides[0], [change(each) for each in self.sides[1]]], self.expected)


def load(source: Path, target: Path, beads: Path) -> Case:
    *texts, table = (lzma.decompress(path.read_bytes()).decode() for path in (source, target, beads))
    sides = [line_segments(text) for text in texts]
    ids = [{each.id for each in side} for side in sides]
    rows = (zip(line.split("\t"), ids, strict=True) for line in table.splitlines())
    pairs = (tuple(tuple(n for n in cell.split(",") if n in known) for cell, known in row) for row in rows)
    return Case(sides, [pair for pair in pairs if all(pair)])


def in_other_script(segment: DocumentSegment) -> DocumentSegment:
    """Two letters become one Han character, so no word looks like the source's and the text is far shorter."""
    words = segment.source.text.lower().split()
    codes = (int.from_bytes(word[at : at + 2].encode()) for word in words for at in range(0, len(word), 2))
    return replace(segment, source=Segment("".join(chr(0x4E00 + code % 20_000) for code in codes)))


def variations(whole: Case) -> Iterator[tuple[str, Case]]:
    for side, name in enumerate(("source", "target")):
        for chapter in (0, CHAPTERS // 2, CHAPTERS - 1):
            start, end = chapter / CHAPTERS, (chapter + 1) / CHAPTERS
            yield f"the {name} lacks {start:.0%} to {end:.0%}", whole.without(side, start, end)
    yield "each lacks another fifth", whole.without(0, 0.2, 0.4).without(1, 0.5, 0.75)
    yield "the target is a tenth", whole.without(1, 0.7, 1).without(1, 0, 6 / 7)
    yield "the target has no paragraphs", whole.with_target(lambda each: replace(each, gap=" "))
    yield "another script", whole.with_target(in_other_script)
    yield "another script, a fifth missing", whole.with_target(in_other_script).without(1, 0.4, 0.6)
    yield "unrelated halves", whole.without(0, 0.5, 1).without(1, 0, 1)


def measure(name: str, case: Case) -> list[tuple[float, bool]]:
    """Prints the scores, and gives each pair's confidence and whether it is right."""
    started = time.process_time()
    beads = align_segments(*case.sides)
    seconds, expected = time.process_time() - started, set(case.expected)
    found = []
    for bead in beads:
        places = zip(case.sides, (bead.source, bead.target), strict=True)
        if all(pair := tuple(tuple(side[place].id for place in own) for side, own in places)):
            found.append((bead.confidence, pair in expected))
    f1 = 200 * sum(right for _, right in found) / max(len(found) + len(expected), 1)
    click.echo(f"{name}: F1 {f1:.1f}, {len(found):,} pairs for {len(expected):,}, {seconds:.1f} s of CPU time")
    return found


@click.command()
@click.argument("files", nargs=3, metavar="SOURCE TARGET BEADS", type=click.Path(exists=True, path_type=Path))
@click.option("--vary", is_flag=True, help="Also cut chapters out and change the script.")
def main(files: tuple[Path, Path, Path], vary: bool) -> None:
    whole = load(*files)
    found = measure("whole", whole)
    click.echo(f"peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10} MB")
    for low, high in pairwise(CONFIDENCE_STEPS):
        if own := [each for each in found if low <= each[0] < high]:
            stated, right = (sum(column) / len(own) for column in zip(*own, strict=True))
            click.echo(f"confidence from {low}: {len(own):,} pairs, {stated:.1%} stated, {right:.1%} right")
    for name, case in variations(whole) if vary else ():
        measure(name, case)


if __name__ == "__main__":
    main()
