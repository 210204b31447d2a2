"""The sentences that tell how an import, its undoing or a pre-translation went."""

from collections import Counter
from pathlib import Path

from metamorpho_tm.exchange import ImportReport
from metamorpho_tm.memory.imports import UndoReport
from metamorpho_tm.project.pretranslation import KINDS, Pretranslation


def import_report(file: Path, item: str, report: ImportReport) -> str:
    summary = (
        f"{file.name}: {counted(report.read, item)} read, {report.imported:,} imported, "
        f"{counted(report.duplicates, 'duplicate')}, {report.skipped:,} skipped."
    )
    pointer = ["Memory > Past Imports lists the skipped units."] * bool(report.skips)
    return "\n".join((summary, *import_details(report), *pointer))


def import_details(report: ImportReport) -> list[str]:
    lines = [f"{count:,} skipped: {reason}." for reason, count in report.reasons.items()]
    if report.passed_over:
        lines.append(f"{report.passed_over:,} of the duplicates left out: the memory has another translation.")
    if report.replaced:
        lines.append(f"{counted(report.replaced, 'unit')} of the memory replaced.")
    return [*lines, *report.notices]


def undo_report(file_name: str, report: UndoReport) -> str:
    return (
        f"Undid the import of {file_name}: {counted(report.removed, 'unit')} removed, "
        f"{report.restored:,} restored, {report.kept:,} kept."
    )


def pretranslation_report(kinds: Counter[str], outcome: Pretranslation, overtaken: int) -> str:
    """`overtaken` drafts were not used, because a person got to their rows first."""
    shares = ", ".join(f"{kinds[kind]:,} {'by machine' if kind == 'mt' else kind}" for kind in KINDS if kinds[kind])
    sentences = [f"Pre-translated {counted(kinds.total(), 'segment')}{f': {shares}' if shares else ''}."]
    if outcome.unmatched:
        sentences.append(f"No good enough suggestion for {outcome.unmatched:,}.")
    if spared := outcome.spared + overtaken:
        sentences.append(f"Left alone, as translated or locked: {spared:,}.")
    return "\n".join((" ".join(sentences), *outcome.problems))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
