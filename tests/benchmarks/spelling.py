"""Times a Hunspell dictionary on one column of a tab-separated file. docs/figures.md has the command."""

import time
from pathlib import Path
from statistics import median

import click

from metamorpho_tm import Segment
from metamorpho_tm.spelling.checker import Checker


def timed(work, *arguments):
    start = time.process_time()
    return work(*arguments), time.process_time() - start


@click.command()
@click.argument("dictionary", type=click.Path(exists=True, path_type=Path))
@click.argument("sentences", type=click.Path(exists=True, path_type=Path))
@click.argument("column", type=int)
def main(dictionary: Path, sentences: Path, column: int) -> None:
    checker, load_s = timed(Checker, dictionary)
    texts = [line.split("\t")[column - 1] for line in sentences.read_text(encoding="utf-8").splitlines()]
    checks = [timed(checker.misspelled, Segment(text)) for text in texts]
    wrong = {text[start:end]: None for text, (spans, _) in zip(texts, checks, strict=True) for start, end in spans}
    corrections = [timed(checker.corrections, word) for word in list(wrong)[:20]]
    click.echo(f"loading: {load_s:.1f} s")
    for name, results in (("checking a segment", checks), ("corrections", corrections)):
        times_ms = [1000 * seconds for _, seconds in results]
        click.echo(f"{name}: median {median(times_ms):.1f} ms, longest {max(times_ms):.0f} ms")


if __name__ == "__main__":
    main()
