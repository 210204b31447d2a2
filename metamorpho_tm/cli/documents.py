"""The commands that need a document and no memory."""

from pathlib import Path

import click

from metamorpho_tm.cli.output import LANGUAGE, PATH, json_option, print_json, print_notice, print_text
from metamorpho_tm.cli.reading import Reader, reader_options, refuse_overwriting, write
from metamorpho_tm.formats.document import Target
from metamorpho_tm.formats.pseudo import pseudo_translation

_source_option = click.option(
    "--source", type=LANGUAGE, default="en", show_default=True, help="The language of a document that is not bilingual."
)


@click.command()
@click.argument("document", type=PATH)
@_source_option
@json_option
@reader_options
def segments(document: Path, source: str, reader: Reader, as_json: bool) -> None:
    """List the translatable segments of DOCUMENT."""
    for segment in reader.read(document, source).segments:
        texts = {"id": segment.id, "source": str(segment.source), "target": str(segment.target or "")}
        if as_json:
            print_json({**texts, "status": "locked" if segment.locked else segment.status, "comment": segment.comment})
        else:
            print_text("\t".join(filter(None, texts.values())))


@click.command()
@click.argument("document", type=PATH)
@click.option("-o", "--output", type=PATH, required=True, help="Where to write the result.")
@_source_option
@click.option("--target", type=LANGUAGE, help="The language to set in the result. By default it stays as it is.")
@click.option("--copy", is_flag=True, help="Use the source as the target.")
@json_option
@reader_options
def pseudo(
    document: Path, output: Path, source: str, target: str | None, copy: bool, reader: Reader, as_json: bool
) -> None:
    """Pseudo-translate DOCUMENT, to show what a translation would miss. Locked segments stay as they are."""
    refuse_overwriting(output, document, reader.srx)
    read = reader.read(document, source, target)
    targets = [
        None if each.locked else Target(each.source if copy else pseudo_translation(each.source))
        for each in read.segments
    ]
    write(read, targets, target, output)
    locked = targets.count(None)
    if as_json:
        print_json({"file": str(output), "segments": len(targets), "locked": locked})
    else:
        print_notice(f"{output}: segments written: {len(targets) - locked:,}" + f"; locked: {locked:,}" * bool(locked))


COMMANDS: list[click.Command] = [segments, pseudo]
