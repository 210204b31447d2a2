"""The command that counts words by match band."""

from dataclasses import asdict
from pathlib import Path

import click

from metamorpho_tm.cli.output import (
    PATH,
    json_option,
    print_json,
    print_notice,
    print_text,
    terminal_progress,
)
from metamorpho_tm.cli.reading import Reader, reader_options
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Document, contexts
from metamorpho_tm.text.files import same_file
from metamorpho_tm.wordcount.counting import Text, count_words
from metamorpho_tm.wordcount.export import check_name, write_report
from metamorpho_tm.wordcount.report import COLUMNS, DEFAULT_RATES, MOST_RATE, Band, Line, Table


def _rate(text: str) -> tuple[Band, float]:
    name, _, percent = text.partition("=")
    try:
        band, rate = Band(name), float(percent.removesuffix("%"))
    except ValueError:
        raise click.BadParameter(f"{text!r} is not BAND=PERCENT. The bands: {', '.join(Band)}.") from None
    if not 0 <= rate <= MOST_RATE:
        raise click.BadParameter(f"A rate is between 0 and {MOST_RATE} percent, not {percent}.")
    return band, rate


@click.command()
@click.argument("memory", type=PATH)
@click.argument("documents", type=PATH, nargs=-1, required=True, metavar="DOCUMENT...")
@click.option("-o", "--output", "out", type=PATH, metavar="OUT.html|OUT.xlsx", help="Also write the report to a file.")
@click.option(
    "--rate",
    "changed_rates",
    type=_rate,
    multiple=True,
    metavar="BAND=PERCENT",
    help="What a word of a band costs, such as 85-94=55. May be repeated.",
)
@click.option("--no-composites", is_flag=True, help="Leave out the line for composites, which takes most of the time.")
@json_option
@reader_options
def analyze(
    memory: Path,
    documents: tuple[Path, ...],
    out: Path | None,
    changed_rates: tuple[tuple[Band, float], ...],
    no_composites: bool,
    reader: Reader,
    as_json: bool,
) -> None:
    """Count the segments, words and characters of documents by match band.

    Repetitions are counted across the documents, in the order given. MEMORY is not changed.
    """
    if out:
        check_name(out)
        if any(same_file(out, file) for file in (memory, *documents)):
            raise MetaMorphoError(f"{out} is one of the files to be read. Choose another name for the report.")
    rates = {**DEFAULT_RATES, **dict(changed_rates)}
    with TranslationMemory.open(memory) as opened:
        languages = opened.store.source_language, opened.store.target_language
        texts = [_text(document, reader.read(document, *languages)) for document in documents]
        with terminal_progress() as progress:
            count = count_words(opened, texts, composites=not no_composites, progress=progress)
    for notice in count.notices:
        print_notice(notice)
    if as_json:
        each = [{"file": table.title, **_facts(table)} for table in count.by_document(rates)]
        print_json({**_facts(count.summary(rates)), "documents": each})
    else:
        print_text("\n\n".join(map(_written, count.tables(rates))))
    if out:
        write_report(count, rates, out)


def _text(file: Path, document: Document) -> Text:
    """Locked segments are no work, so they are not counted."""
    pairs = zip(document.segments, contexts(document.segments), strict=True)
    return Text(str(file), [(each.source, context) for each, context in pairs if not each.locked])


def _facts(table: Table) -> dict[str, object]:
    def of(line: Line) -> dict[str, object]:
        return {**asdict(line.tally), "weighted": line.weighted}

    return {
        "bands": {band.value: {**of(line), "rate": line.rate} for band, line in table.bands.items()},
        "total": of(table.total),
        "composites": of(table.composites) if table.composites else None,
    }


def _written(table: Table) -> str:
    rows = (COLUMNS, *(line.texts for line in table.lines))
    return "\n".join((table.title, *("{:16}{:>10}{:>12}{:>12}{:>8}{:>16}".format(*row) for row in rows)))


COMMANDS: list[click.Command] = [analyze]
