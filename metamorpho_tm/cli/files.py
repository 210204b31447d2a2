"""The commands that move files in and out: import, enrich, export, info and terms."""

from dataclasses import asdict
from pathlib import Path
from typing import Any, get_args

import click

from metamorpho_tm import enrichment, exchange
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
from metamorpho_tm.cli.table_options import table_options
from metamorpho_tm.cli.upkeep import back_up_before_import
from metamorpho_tm.encoder import Encoder
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.store import Store
from metamorpho_tm.text.language_codes import display_name

_memory_argument = click.argument("memory", type=PATH)
_source_option = click.option("--source", type=LANGUAGE, help="The source language, such as en or en-US.")
_target_option = click.option("--target", type=LANGUAGE, help="The target language, such as hu.")


@click.command("import")
@_memory_argument
@click.argument("files", type=PATH, nargs=-1, required=True, metavar="FILE...")
@_source_option
@_target_option
@click.option(
    "--duplicates",
    type=click.Choice(get_args(exchange.Duplicates)),
    default="keep-both",
    show_default=True,
    help="What to do where MEMORY has a source with another translation. A confirmed unit is never replaced.",
)
@click.option("--defer-analysis", is_flag=True, help="Return once the units are searchable; `enrich` does the rest.")
@click.option("--drafts", is_flag=True, help="From a bilingual document, take the unconfirmed translations too.")
@table_options
@json_option
@encoder_options
def import_(
    memory: Path,
    files: tuple[Path, ...],
    source: str | None,
    target: str | None,
    duplicates: exchange.Duplicates,
    defer_analysis: bool,
    encoder: str,
    as_json: bool,
    **choices: Any,
) -> None:
    """Import memories and bilingual documents into MEMORY.

    A FILE is TMX (also gzipped), SDLTM, Wordfast text, CSV, TSV, XLSX, or a bilingual document such as XLIFF or PO.

    MEMORY is made if it does not exist. The languages come from the file unless it is ambiguous. Each file is
    imported whole or not at all, and the first that fails ends the command.
    """
    model = None if defer_analysis else loaded(encoder)
    back_up_before_import(memory)
    for file in files:
        with terminal_progress() as progress:
            report = exchange.import_file(
                memory,
                file,
                source=source,
                target=target,
                duplicates=duplicates,
                choices=exchange.Choices(**choices),
                progress=progress,
            )
        _print_report(file, report, as_json)
    if not defer_analysis:
        with TranslationMemory.open(memory) as opened:
            _enrich(opened, model)
    elif encoder:
        print_notice("The encoder's work is deferred too: `enrich --encoder` does it.")


@click.command()
@_memory_argument
@json_option
@encoder_options
def enrich(memory: Path, as_json: bool, encoder: str) -> None:
    """Finish deferred or interrupted analysis.

    With an encoder, also align again the units that it has not seen.
    """
    with TranslationMemory.open(memory) as opened:
        analysed = _enrich(opened, loaded(encoder))
    if as_json:
        print_json({"analysed": analysed})
    else:
        print_text(f"{memory}: {_units(analysed)} analysed.")


@click.command()
@_memory_argument
@click.argument("out", type=PATH, metavar="OUT.tmx")
@json_option
def export(memory: Path, out: Path, as_json: bool) -> None:
    """Write MEMORY as TMX 1.4b.

    The file is gzipped if its name ends in .gz.
    """
    with terminal_progress() as progress:
        units = exchange.export_tmx(memory, out, notify=print_notice, progress=progress)
    if as_json:
        print_json({"file": str(out), "units": units})
    else:
        print_notice(f"{out}: {_units(units)} written.")


@click.command()
@_memory_argument
@json_option
def info(memory: Path, as_json: bool) -> None:
    """Show the languages of MEMORY, and count what it holds."""
    with Store.open(memory) as store:
        facts = asdict(store.info())
    if as_json:
        print_json(facts)
        return
    for name, value in facts.items():
        shown = f"{display_name(value)}, {value}" if isinstance(value, str) else f"{value:,}"
        print_text(f"{name.replace('_', ' ').capitalize():20}{shown}")


@click.group()
def terms() -> None:
    """Work with the termbase."""


@terms.command("import")
@_memory_argument
@click.argument("file", type=PATH)
@click.option("--dictionary", is_flag=True, help="A general dictionary: it helps, but is not enforced as terminology.")
@_source_option
@_target_option
@table_options
@json_option
def import_terms(
    memory: Path,
    file: Path,
    dictionary: bool,
    source: str | None,
    target: str | None,
    as_json: bool,
    **choices: Any,
) -> None:
    """Import terms from FILE: TBX, CSV, TSV, XLSX, or an OmegaT glossary.

    A table without a header is source, then target. FILE may be packed with gzip or xz. MEMORY is made if it does
    not exist.
    """
    with terminal_progress() as progress:
        report = exchange.import_terms(
            memory,
            file,
            dictionary=dictionary,
            source=source,
            target=target,
            choices=exchange.Choices(**choices),
            progress=progress,
        )
    _print_report(file, report, as_json)


@terms.command("export")
@_memory_argument
@click.argument("out", type=PATH)
@click.option("--no-dictionary", is_flag=True, help="Leave out the entries of general dictionaries.")
@json_option
def export_terms(memory: Path, out: Path, no_dictionary: bool, as_json: bool) -> None:
    """Write the terms of MEMORY as .tbx, .csv, .tsv or .xlsx.

    The name of OUT chooses the format. Forbidden terms and dictionary entries are marked as such.
    """
    with terminal_progress() as progress:
        count = exchange.export_terms(memory, out, dictionary=not no_dictionary, notify=print_notice, progress=progress)
    if as_json:
        print_json({"file": str(out), "terms": count})
    else:
        print_notice(f"{out}: {count:,} {'term' if count == 1 else 'terms'} written.")


def _enrich(memory: TranslationMemory, encoder: Encoder | None) -> int:
    with terminal_progress() as progress:
        done = memory.enrich(progress=progress)
        return max(done, enrichment.encode(memory.knowledge, encoder, progress)) if encoder else done


def _units(count: int) -> str:
    return "1 unit" if count == 1 else f"{count:,} units"


def _print_report(file: Path, report: exchange.ImportReport, as_json: bool) -> None:
    for notice in report.notices:
        print_notice(notice)
    if report.doubts:
        print_notice(f"To choose otherwise, use {' and '.join(f'--{option}' for option in report.doubts)}.")
    counts = {name: getattr(report, name) for name in ("read", "imported", "duplicates", "skipped")}
    if as_json:
        details = {name: getattr(report, name) for name in ("reasons", "passed_over", "replaced", "source", "target")}
        print_json({"file": str(file), **counts, **details})
        return
    summary = ", ".join(f"{name} {count:,}" for name, count in counts.items())
    print_text(f"{file} ({report.source} to {report.target}): {summary}")
    for reason, count in report.reasons.items():
        print_text(f"  {count:,} skipped: {reason}")
    if report.passed_over:
        print_text(f"  {report.passed_over:,} of the duplicates left out: the memory has another translation")
    if report.replaced:
        print_text(f"  {_units(report.replaced)} of the memory replaced")


COMMANDS: list[click.Command] = [import_, enrich, export, info, terms]
