"""Scores and times sentence splitting on CoNLL-U treebanks. docs/figures.md has the command."""

import lzma
import re
import time
from collections.abc import Iterator
from itertools import accumulate, cycle
from pathlib import Path

import click

from metamorpho_tm.text.sentences import sentence_spans

SENTENCES_IN_A_PARAGRAPH = 8
CHARACTERS_IN_300_PAGES = 900_000


def paragraphs(path: Path) -> Iterator[list[str]]:
    """A sentence with no final stop, such as a heading, ends its paragraph: in a document it would be one."""
    blocks = lzma.decompress(path.read_bytes()).decode().split("\n\n")
    tokenized = not any("SpaceAfter=No" in block for block in blocks)
    paragraph: list[str] = []
    for block in blocks:
        if not (found := re.search(r"^# text = (.+)", block, re.M)):
            continue
        if paragraph and (
            re.search(r"^# new(par|doc)", block, re.M)
            or len(paragraph) == SENTENCES_IN_A_PARAGRAPH
            or not re.search(r"[.!?…]\W*$", paragraph[-1])
        ):
            yield paragraph
            paragraph = []
        paragraph.append(respaced(found[1]) if tokenized else found[1].strip())
    if paragraph:
        yield paragraph


def respaced(tokens: str) -> str:
    text = re.sub(r'" ([^"]+) "', r'"\1"', tokens.strip())
    return re.sub(r' (?=[.,;:!?…)\]”]|"$)|(?<=[(\[„]) |(?<=^") ', "", text)


@click.command()
@click.argument("treebanks", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--rules", type=click.Path(exists=True, path_type=Path), help="An SRX file in place of ours.")
def main(treebanks: tuple[Path, ...], rules: Path | None) -> None:
    """The name of each treebank's folder is its language."""
    data = rules.read_bytes() if rules else None
    for path in treebanks:
        language, texts = path.parent.name, []
        right = found = expected = 0
        for paragraph in paragraphs(path):
            texts.append(" ".join(paragraph))
            starts = set(accumulate(len(sentence) + 1 for sentence in paragraph[:-1]))
            guesses = {start for start, _ in sentence_spans(texts[-1], language, data)} - {0}
            right, found, expected = right + len(starts & guesses), found + len(guesses), expected + len(starts)
        if not found or not expected:
            continue
        began, characters, endless = time.process_time(), 0, cycle(texts)
        while characters < CHARACTERS_IN_300_PAGES:
            characters += len(text := next(endless))
            list(sentence_spans(text, language, data))
        click.echo(
            f"{language}/{path.name}: {expected} boundaries, precision {100 * right / found:.1f}, "
            f"recall {100 * right / expected:.1f}, F1 {200 * right / (found + expected):.1f}, "
            f"300 pages in {time.process_time() - began:.2f} s"
        )


if __name__ == "__main__":
    main()
