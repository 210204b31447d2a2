"""Times a Word document of 300 pages, and one of ten times that. docs/figures.md has the command."""

import gc
import random
import sys
import time
from pathlib import Path
from statistics import mean

import click

from metamorpho_tm.formats import read_document
from metamorpho_tm.formats.document import Reading, Target
from metamorpho_tm.formats.pseudo import pseudo_translation
from metamorpho_tm.formats.writing import write_document

sys.path.append(str(Path(__file__).parents[1]))
from word_files import cell, field, paragraph, run, table, word_file

WORDS = "the a of to lid water filter button press open close clean machine before after every slowly red cup".split()
FONT = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>'
SIZE = '<w:sz w:val="20"/><w:szCs w:val="20"/><w:lang w:val="en-GB"/>'


def page(chance: random.Random) -> str:
    """About 500 words in 130 runs, cut up as in a document that has been edited for years."""

    def words(count: int) -> str:
        return " ".join(chance.choices(WORDS, k=count))

    def sentence() -> str:
        middle = run(words(2), FONT + chance.choice(["", "", "<w:b/>", "<w:i/>", "<w:noProof/>"]) + SIZE)
        if chance.random() < 0.1:
            middle = field('HYPERLINK "https://example.org"', middle)
        start, end = run(f"{words(6).capitalize()} ", FONT + SIZE), run(f" {words(6)}. ", FONT + SIZE)
        return f'{start}<w:proofErr w:type="spellStart"/>{middle}<w:proofErr w:type="spellEnd"/>{end}'

    text = "".join(paragraph(*(sentence() for _ in range(4))) for _ in range(8))
    rows = ("".join(cell(words(4)) for _ in range(3)) for _ in range(4))
    heading = paragraph(words(4), properties='<w:pStyle w:val="Heading1"/><w:pageBreakBefore/>')
    return heading + text + table(*rows)


def measure(pages: int) -> tuple[int, float, float]:
    """The number of segments, and the seconds of CPU time to open the document and to write its translation."""
    chance = random.Random(1)
    data = word_file(*(page(chance) for _ in range(pages)))
    gc.collect()
    start = time.process_time()
    document = read_document("benchmark.docx", data, Reading("en"))
    open_s = time.process_time() - start
    targets = [Target(pseudo_translation(segment.source)) for segment in document.segments]
    start = time.process_time()
    write_document(document, targets, "hu")
    return len(targets), open_s, time.process_time() - start


@click.command()
@click.option("--pages", default=300, show_default=True)
def main(pages: int) -> None:
    measure(1)  # Loads the modules and the sentence rules.
    # One short run can fall into a quiet or a busy moment of the machine. These surround the long one.
    runs = [measure(size) for size in [pages] * 3 + [10 * pages] + [pages] * 3]
    large = runs.pop(3)
    small = [mean(figures) for figures in zip(*runs, strict=True)]
    for count, (segments, open_s, write_s) in ((pages, small), (10 * pages, large)):
        click.echo(f"{count} pages, {segments} segments: opens in {open_s:.2f} s, is written in {write_s:.2f} s")
    click.echo(f"ten times the size: {large[1] / small[1]:.1f} times to open, {large[2] / small[2]:.1f} times to write")


if __name__ == "__main__":
    main()
