"""The concordance command."""

import sys
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

import click

from metamorpho_tm.cli.output import PATH, json_option, print_json, print_notice, print_text
from metamorpho_tm.concordance.hits import marked
from metamorpho_tm.concordance.pages import PAGE_SIZE, Request, summarise
from metamorpho_tm.concordance.search import Found, Search
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.matching.surface.stored import Side
from metamorpho_tm.memory.store import Store
from metamorpho_tm.text.segment import Segment


@click.command()
@click.argument("memory", type=PATH)
@click.argument("text")
@click.option("--in-target", is_flag=True, help="Search the translations instead of the sources.")
@click.option("--limit", type=click.IntRange(1, sys.maxsize), metavar="N", help="Print at most N results.")
@click.option("--translations", is_flag=True, help="Print what the words stand for, and how often, not the units.")
@json_option
def concordance(memory: Path, text: str, in_target: bool, limit: int | None, translations: bool, as_json: bool) -> None:
    """Print the units of MEMORY that hold TEXT in any inflected form, the newest first.

    Several words are a phrase. If no unit has it, they may stand anywhere, unless they are in quotation marks.
    In a word, * stands for any letters and ? for one. A * alone stands for up to five words. =word is not inflected.
    """
    side: Side = "target" if in_target else "source"
    with Store.open(memory) as store:
        knowledge = Knowledge(store)
        search = Search(knowledge, text, side)
        if not (first := next(found := iter(search), None)) and search.query.may_scatter:
            search = Search(knowledge, text, side, scattered=True)
            if first := next(found := iter(search), None):
                print_notice("No unit has this phrase. These have all its words.")
        if not first:
            print_notice(f"No {side} in {memory} holds “{text}”.")
        elif translations:
            _print_translations(search, text, chain([first], found), limit, as_json)
        else:
            for each in islice(chain([first], found), limit):
                _print_unit(each, side, as_json)


def _print_unit(found: Found, side: Side, as_json: bool) -> None:
    sides = {"source": found.source, "target": found.target}
    if as_json:
        words = [sides[side].text[start:end] for start, end in found.marks]
        print_json({"source": str(found.source), "target": str(found.target), "unit": found.unit, "hits": words})
    else:
        lines = (_bold(each, found) if name == side and sys.stdout.isatty() else each for name, each in sides.items())
        print_text("{}\n  {}".format(*lines))


def _bold(segment: Segment, found: Found) -> str:
    text = segment.text
    for start, end in reversed(found.marks):
        text = text[:start] + click.style(text[start:end], bold=True, underline=True) + text[end:]
    return text


def _print_translations(search: Search, text: str, found: Iterator[Found], limit: int | None, as_json: bool) -> None:
    seen = [("", hit) for hit in marked(search, list(islice(found, PAGE_SIZE)))]
    summary = summarise({"": search.knowledge}, Request(text, search.side, scattered=search.query.scattered), seen)
    for group in summary.groups[:limit]:
        if as_json:
            print_json({"translation": group.translation, "units": len(group.units)})
        else:
            print_text(f"{len(group.units):6,}  {group.translation or '(not linked)'}")
    if summary.counted < summary.total:
        print_notice(
            f"Counted in {summary.counted:,} of {'' if summary.is_exact else 'at most '}{summary.total:,} units."
        )


COMMANDS: list[click.Command] = [concordance]
