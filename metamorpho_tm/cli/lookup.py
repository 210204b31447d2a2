"""The commands that look text up in a memory."""

import gc
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

import click

from metamorpho_tm.cli.output import (
    LANGUAGE,
    PATH,
    input_lines,
    json_option,
    print_json,
    print_notice,
    print_text,
    terminal_progress,
)
from metamorpho_tm.cli.reading import Reader, reader_options, refuse_overwriting, write
from metamorpho_tm.cli.suggestion_options import mt_problems, options_of, reporting, suggestion_options
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Target, contexts
from metamorpho_tm.formats.languages import check_languages
from metamorpho_tm.memory.units import Context
from metamorpho_tm.mt import cache
from metamorpho_tm.progress import Progress
from metamorpho_tm.suggest import BATCH, Options, suggest_all
from metamorpho_tm.suggestion import Kind, Suggestion
from metamorpho_tm.text.language_codes import same_language
from metamorpho_tm.text.limits import excess
from metamorpho_tm.text.segment import Segment


@click.command()
@click.argument("memory", type=PATH)
@click.argument("text", required=False)
@suggestion_options
def suggest(memory: Path, text: str | None, as_json: bool, **chosen: Any) -> None:
    """Suggest translations for TEXT, or for each line of standard input."""
    options = options_of(**chosen)
    with TranslationMemory.open(memory) as opened, reporting(options.rulebook, opened):
        if text is None and options.wants("composite"):
            opened.prepare()
        elif options.wants("composite"):
            opened.knowledge.load()
            opened.knowledge.keep()
        # Or a collection would go through all that is loaded, in the middle of some look-up.
        gc.freeze()
        for line in input_lines() if text is None else [text]:
            started = time.perf_counter()
            found = opened.suggest(Segment.parse(line), options=options)
            for problem in mt_problems(options):
                print_notice(problem)
            if as_json:
                elapsed_ms = round(1000 * (time.perf_counter() - started), 1)
                print_json({"source": line, "ms": elapsed_ms, "suggestions": list(map(_as_json, found))})
            else:
                print_text("\n".join([line, *([_as_text(each, line) for each in found] or ["  no suggestion"])]))


@click.command()
@click.argument("memory", type=PATH)
@click.argument("document", type=PATH)
@click.option("-o", "--output", type=PATH, required=True, help="Where to write the translation.")
@click.option("--source", type=LANGUAGE, help="The document's language. By default, the memory's source language.")
@suggestion_options
@reader_options
def translate(
    memory: Path, document: Path, output: Path, source: str | None, reader: Reader, as_json: bool, **chosen: Any
) -> None:
    """Pre-translate DOCUMENT with the first suggestion for each segment.

    A segment stays as it is if it has no suggestion, is too large, is locked, or has a translation already.
    """
    options = replace(options_of(**chosen), limit=1) if chosen["provider"] else options_of(**chosen)
    refuse_overwriting(output, memory, document, reader.srx, chosen["rules"], chosen["patterns"])
    with (
        TranslationMemory.open(memory) as opened,
        reporting(options.rulebook, opened),
        terminal_progress() as progress,
    ):
        languages = opened.store.source_language, opened.store.target_language
        read = reader.read(document, *languages)
        if source and read.languages is None and not same_language(source, languages[0]):
            raise MetaMorphoError(f"{memory} translates from {languages[0]}, not from {source}.")
        check_languages(read, str(document), *languages, whose=str(memory))
        kinds: Counter[str] = Counter()
        targets: list[Target | None] = []
        cautions = []
        keeping = [each.locked or (each.target is not None and each.status != "new") for each in read.segments]
        rows = zip(read.segments, contexts(read.segments), keeping, strict=True)
        wanted = [(each.source, context) for each, context, kept in rows if not (kept or excess(each.source))]
        firsts = _firsts(opened, wanted, options, progress)
        for segment, kept in zip(read.segments, keeping, strict=True):
            if not kept and (too_large := excess(segment.source)):
                cautions.append(f"Segment {segment.id}: It has {too_large}, so it is not translated.")
            first = None if kept or excess(segment.source) else next(firsts)
            kinds["kept" if kept else first.kind if first else "none"] += 1
            targets.append(Target(first.target, "translated" if first.score >= 100 else "draft") if first else None)
            if first:
                cautions += [f"Segment {segment.id}: {each}" for each in _cautions(first, segment.source.text)]
    for caution in (*cautions, *mt_problems(options)):
        print_notice(caution)
    write(read, targets, languages[1], output)
    counts = {kind: kinds[kind] for kind in (*get_args(Kind), "none", "kept")}
    if as_json:
        print_json({"segments": len(targets), **counts})
    else:
        print_text(f"{output}: " + ", ".join(f"{count} {kind}" for kind, count in counts.items()))


def _firsts(
    memory: TranslationMemory, segments: list[tuple[Segment, Context]], options: Options, progress: Progress
) -> Iterator[Suggestion | None]:
    for start in range(0, len(segments), BATCH):
        progress("Translating", start, len(segments))
        memory.knowledge.refresh()
        for found in suggest_all(memory.knowledge, segments[start : start + BATCH], options):
            yield found[0] if found else None


@click.command("clear-mt-cache")
@json_option
def clear_mt_cache(as_json: bool) -> None:
    """Delete the cached replies of machine translation providers."""
    count = cache.clear()
    if as_json:
        print_json({"deleted": count})
    else:
        print_text(f"Cached replies deleted: {count:,}.")


def _as_json(suggestion: Suggestion) -> dict[str, object]:
    return {
        "kind": suggestion.kind,
        "target": str(suggestion.target),
        "score": suggestion.score,
        "aligned": suggestion.aligned,
        "memory_source": suggestion.unit and str(suggestion.unit.source),
        "distance": suggestion.distance and [round(level, 4) for level in suggestion.distance],
        "parts": [
            {"text": str(part.segment), "origin": part.origin, "unit": part.unit, "unsure": part.unsure}
            for part in suggestion.parts
        ],
        "warnings": suggestion.warnings,
    }


def _as_text(suggestion: Suggestion, source: str) -> str:
    notes = ["From aligned documents, and not reviewed yet."] * suggestion.aligned + _cautions(suggestion, source)
    if suggestion.kind == "fuzzy" and suggestion.unit:
        notes.insert(0, f"From: {suggestion.unit.source}")
    return "\n".join(
        [f"  {suggestion.score:3} {suggestion.kind:9} {suggestion.target}", *(" " * 16 + note for note in notes)]
    )


def _cautions(suggestion: Suggestion, source: str) -> list[str]:
    """An open part is the source's own word, or a guess at its translation."""
    texts = [part.segment.text.strip() for part in suggestion.parts if part.origin == "open"]
    unknown = [text for text in texts if text.lower() in source.lower()]
    named = {"No known translation": unknown, "Only a guess": [text for text in texts if text not in unknown]}
    return [*(f"{label}: {', '.join(each)}." for label, each in named.items() if each), *suggestion.warnings]


COMMANDS: list[click.Command] = [suggest, translate, clear_mt_cache]
