"""The command that finds parts of a text in parts of stored units."""

from pathlib import Path

import click

from metamorpho_tm.cli.output import PATH, input_lines, json_option, print_json, print_text
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.fragments.finder import DEFAULT_TOLERANCE, MOST_FRAGMENTS, Fragment, find_fragments
from metamorpho_tm.fragments.parts import MOST_DISTANCE, Tolerance
from metamorpho_tm.text.segment import Segment


@click.command()
@click.argument("memory", type=PATH)
@click.argument("text", required=False)
@click.option(
    "--min-length",
    type=click.IntRange(2),
    default=DEFAULT_TOLERANCE.min_length,
    show_default=True,
    help="The fewest content words in a fragment.",
)
@click.option(
    "--distance",
    type=click.IntRange(0, MOST_DISTANCE),
    default=DEFAULT_TOLERANCE.distance,
    show_default=True,
    help="The most content words that may differ.",
)
@click.option(
    "--limit", type=click.IntRange(1), default=MOST_FRAGMENTS, show_default=True, help="The most fragments for a line."
)
@json_option
def fragments(memory: Path, text: str | None, min_length: int, distance: int, limit: int, as_json: bool) -> None:
    """Translate parts of TEXT, or of each line of standard input, by parts of stored units."""
    tolerance = Tolerance(min_length, distance)
    with TranslationMemory.open(memory) as opened:
        for line in input_lines() if text is None else [text]:
            found = find_fragments(opened.knowledge, Segment.parse(line), tolerance, limit)
            if as_json:
                print_json({"source": line, "fragments": list(map(_as_json, found))})
            else:
                print_text("\n".join([line, *(map(_as_text, found) if found else ["  no fragment"])]))


def _as_json(fragment: Fragment) -> dict[str, object]:
    return {
        "text": fragment.text,
        "translation": fragment.translation,
        "memory_source": str(fragment.unit.source),
        "distance": fragment.distance,
        "memory_target": str(fragment.unit.target),
        "memory_text": fragment.stored_text,
        "span": fragment.span,
        "score": fragment.score,
    }


def _as_text(fragment: Fragment) -> str:
    stored = f" (stored: {fragment.stored_text})" if fragment.distance else ""
    return f"  {fragment.score:3} {fragment.text}{stored} = {fragment.translation}\n      From: {fragment.unit.source}"


COMMANDS: list[click.Command] = [fragments]
