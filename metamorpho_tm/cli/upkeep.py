"""The commands that look after a file: verify, backup and restore."""

from dataclasses import asdict
from pathlib import Path

import click

from metamorpho_tm.cli.output import PATH, json_option, print_json, print_notice, print_text, terminal_progress
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.backups import Backup, backups_of
from metamorpho_tm.upkeep import restoring, verifying

_FOUND_STATUS = 3


@click.command()
@click.argument("memory", type=PATH)
@click.option("--rebuild", is_flag=True, help="First make the index, analyses and alignments anew from the units.")
@json_option
@click.pass_context
def verify(ctx: click.Context, memory: Path, rebuild: bool, as_json: bool) -> None:
    """Check MEMORY for damage. The exit status is 3 if there is any."""
    with terminal_progress() as progress:
        if rebuild:
            verifying.discard_derived(memory, progress)
            with TranslationMemory.open(memory) as opened:
                opened.enrich(progress=progress)
        verdict = verifying.verify(memory, progress)
    if as_json:
        faults = [asdict(fault) for fault in verdict.faults]
        print_json({"sound": not faults, "units": verdict.units, "waiting": verdict.waiting, "faults": faults})
    else:
        print_text(verdict.summary())
    ctx.exit(_FOUND_STATUS if verdict.faults else 0)


@click.command()
@click.argument("file", type=PATH)
@click.option("--list", "listing", is_flag=True, help="List the backups of FILE, the newest first, and make none.")
@click.option("--if-due", is_flag=True, help="Make one only if the workbench would now, for a scheduled task.")
@json_option
def backup(file: Path, listing: bool, if_due: bool, as_json: bool) -> None:
    """Back up FILE, a memory or a project. It may be in use."""
    if listing:
        backups = backups_of(file)
        if not backups:
            print_notice(f"{file} has no backup.")
    else:
        with terminal_progress() as progress:
            is_ours = restoring.format_of(file) is not None
            made = (restoring.back_up_if_due if if_due and is_ours else restoring.back_up)(file, progress)
        backups = [made] if made else []
    for each in backups:
        _print_backup(each, as_json)


@click.command()
@click.argument("file", type=PATH)
@click.argument("source", type=PATH, required=False, metavar="[BACKUP]")
@json_option
def restore(file: Path, source: Path | None, as_json: bool) -> None:
    """Put BACKUP in the place of FILE, a memory or a project. What FILE holds now is kept.

    Without BACKUP, takes the newest that was not made by a restore.
    """
    source = source or next((each.file for each in backups_of(file) if each.reason != "before-restore"), None)
    if not source:
        raise MetaMorphoError(f"{file} has no backup. If it was moved, see `backup --list` for its old place.")
    if (lock := Path(f"{file.resolve()}.lock")).exists():
        raise MetaMorphoError(f"{file} is open in the workbench. Close it there. If it is not open, delete {lock}.")
    with terminal_progress() as progress:
        kept = restoring.restore(file, source, progress).kept
    if as_json:
        print_json({"file": str(file), "backup": str(source), "kept": kept and str(kept)})
    else:
        print_text(f"{file} is restored from {source}.{f' What it held is kept as {kept}.' if kept else ''}")


def back_up_before_import(memory: Path) -> None:
    """A backup that fails does not stop the import, which is whole or absent anyway."""
    try:
        with terminal_progress() as progress:
            restoring.back_up_if_due(memory, progress)
    except MetaMorphoError as error:
        print_notice(f"No backup was made. {error}")


def _print_backup(backup: Backup, as_json: bool) -> None:
    if as_json:
        made = backup.made.isoformat(timespec="seconds")
        print_json({"backup": str(backup.file), "made": made, "reason": backup.reason, "bytes": backup.size})
    else:
        print_text(f"{backup.made.astimezone():%Y-%m-%d %H:%M}  {backup.reason:16}  {backup.file}")


COMMANDS = [verify, backup, restore]
