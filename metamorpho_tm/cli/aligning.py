"""The aligning command."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from metamorpho_tm.cli.encoder_options import encoder_options, loaded
from metamorpho_tm.cli.output import (
    LANGUAGE,
    PATH,
    json_option,
    print_json,
    print_notice,
    print_text,
    terminal_progress,
)
from metamorpho_tm.cli.reading import Reader, reader_options
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import DocumentSegment, contexts
from metamorpho_tm.formats.tmx.writer import write_units
from metamorpho_tm.memory.units import Context, Unit, now
from metamorpho_tm.text import files
from metamorpho_tm.text.decoding import decode

if TYPE_CHECKING:
    from metamorpho_tm.beads import Bead

Sides = Sequence[Sequence[DocumentSegment]]


@click.command()
@click.argument("source_file", metavar="SOURCE", type=PATH)
@click.argument("target_file", metavar="TARGET", type=PATH)
@click.option("--source", type=LANGUAGE, required=True, help="The language of SOURCE.")
@click.option("--target", type=LANGUAGE, required=True, help="The language of TARGET.")
@click.option("-o", "--output", type=PATH, metavar="OUT.tmx", help="Write the pairs as a memory.")
@click.option("--lines", is_flag=True, help="Take each line of two text files as a sentence, and <p> as a break.")
@click.option(
    "--min-confidence",
    type=click.FloatRange(0, 1),
    default=0.0,
    metavar="P",
    help="Leave pairs that are less sure than this, from 0 to 1, out of the memory.",
)
@json_option
@reader_options
@encoder_options
def align(
    source_file: Path,
    target_file: Path,
    source: str,
    target: str,
    output: Path | None,
    lines: bool,
    min_confidence: float,
    reader: Reader,
    as_json: bool,
    encoder: str,
) -> None:
    """Align the sentences of the document SOURCE with those of its translation TARGET."""
    from metamorpho_tm.beads import align_segments

    if output:
        _check_output(output, source_file, target_file)
        if source == target:
            raise MetaMorphoError(f"{output} needs two languages, but --source and --target are both {source}.")
    sides = [
        _read(reader, source_file, source, lines, translation=False),
        _read(reader, target_file, target, lines, translation=True),
    ]
    model = loaded(encoder)
    with terminal_progress() as progress:
        beads = align_segments(sides[0], sides[1], progress, model)
    paired = [bead for bead in beads if bead.source and bead.target]
    if output:
        sure = [bead for bead in paired if bead.confidence >= min_confidence]
        with files.writing(output) as stream:
            stream.writelines(write_units(_units(sure, sides), source, target))
        print_notice(f"{output}: units written: {len(sure):,}")
    if as_json or not output:
        for bead in beads:
            _print(bead, sides, as_json)
    _summarize(paired, sides)


def _check_output(output: Path, *inputs: Path) -> None:
    for kept in inputs:
        if files.same_file(output, kept):
            raise MetaMorphoError(f"{output} would overwrite {kept}. Choose another name for the memory.")
    if output.suffix.lower() not in (".tmx", ""):
        raise MetaMorphoError(f"{output}: the pairs are written as TMX. Name a .tmx file, and then import it.")


def _read(reader: Reader, file: Path, language: str, lines: bool, *, translation: bool) -> Sequence[DocumentSegment]:
    from metamorpho_tm.beads import line_segments, segments_in

    segments: Sequence[DocumentSegment]
    if lines:
        decoded = decode(files.read_bytes(file), str(file), encoding=reader.encoding, languages=[language])
        for notice in decoded.notices(str(file)):
            print_notice(notice)
        segments = line_segments(decoded.text)
    else:
        segments = segments_in(reader.read(file, language), str(file), language, translation=translation)
    if not segments:
        raise MetaMorphoError(f"{file} has no text in {language} to align.")
    return segments


def _members(bead: "Bead", sides: Sides) -> tuple[list[DocumentSegment], list[DocumentSegment]]:
    return [sides[0][place] for place in bead.source], [sides[1][place] for place in bead.target]


def _units(beads: Sequence["Bead"], sides: Sides) -> Iterator[Unit]:
    from metamorpho_tm.beads import pair_of

    around, date = contexts(sides[0]), now()
    for bead in beads:
        context = Context(around[bead.source[0]].before, around[bead.source[-1]].after)
        yield Unit(*pair_of(*_members(bead, sides)), (context,), created=date, aligned=True)


def _print(bead: "Bead", sides: Sides, as_json: bool) -> None:
    from metamorpho_tm.beads import pair_of

    members = _members(bead, sides)
    if as_json:
        source, target = ([int(each.id) for each in side] for side in members)
        print_json({"source": source, "target": target, "confidence": round(bead.confidence, 4)})
    else:
        texts = (" ".join(str(side).split()) for side in pair_of(*members))
        print_text("\t".join([f"{bead.confidence:.0%}", *texts]))


def _summarize(paired: Sequence["Bead"], sides: Sides) -> None:
    source = len(sides[0]) - sum(len(bead.source) for bead in paired)
    target = len(sides[1]) - sum(len(bead.target) for bead in paired)
    print_notice(f"Pairs: {len(paired):,}; segments without a counterpart: {source:,} source, {target:,} target")
    if source > len(sides[0]) / 2 and target > len(sides[1]) / 2:
        print_notice("Most of the text found no counterpart. Check that one file is a translation of the other.")


COMMANDS: list[click.Command] = [align]
