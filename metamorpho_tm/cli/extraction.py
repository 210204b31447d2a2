"""The command that extracts terms."""

from pathlib import Path

import click

from metamorpho_tm.cli.files import terms
from metamorpho_tm.cli.output import PATH, json_option, print_json, print_notice, terminal_progress
from metamorpho_tm.extraction.export import export_candidates


@terms.command("extract")
@click.argument("memory", type=PATH)
@click.option(
    "-o", "--output", "out", type=PATH, required=True, metavar="OUT", help="A .tsv, .csv, .xlsx or .tbx file."
)
@click.option("--limit", type=click.IntRange(min=1), metavar="N", help="Write only the best N.")
@json_option
def extract_terms(memory: Path, out: Path, limit: int | None, as_json: bool) -> None:
    """Find term pairs in the units of MEMORY, and write them to OUT, the best first.

    Terms that MEMORY has, forbids or remembers as rejected are left out. Nothing is added to the termbase:
    look through OUT, and give it to `terms import`.
    """
    with terminal_progress() as progress:
        count = export_candidates(memory, out, limit=limit, notify=print_notice, progress=progress)
    if as_json:
        print_json({"file": str(out), "terms": count})
    else:
        print_notice(f"{out}: {count:,} {'candidate' if count == 1 else 'candidates'} written.")


COMMANDS: list[click.Command] = []
"""Empty, since the command belongs to the group `terms`."""
