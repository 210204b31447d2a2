"""The sentences that tell how an import, its undoing or a pre-translation went."""

from collections import Counter
from collections.abc import Callable
from pathlib import Path

from metamorpho_tm.exchange import ImportReport
from metamorpho_tm.memory.imports import UndoReport
from metamorpho_tm.project.pretranslation import KINDS, Pretranslation
from metamorpho_ui.i18n import counted, number, tr
from metamorpho_ui.messages import tr_message

KIND_NAMES = {"exact": tr("exact"), "composite": tr("composite"), "fuzzy": tr("fuzzy"), "mt": tr("by machine")}


def import_report(file: Path, items: Callable[[int], str], report: ImportReport) -> str:
    duplicates = counted(report.duplicates, tr("{count} duplicate"), tr("{count} duplicates"))
    summary = tr("{name}: {read} read, {imported} imported, {duplicates}, {skipped} skipped.").format(
        name=file.name,
        read=items(report.read),
        imported=number(report.imported),
        duplicates=duplicates,
        skipped=number(report.skipped),
    )
    pointer = [tr("Memory > Past Imports lists the skipped units.")] * bool(report.skips)
    return "\n".join((summary, *import_details(report), *pointer))


def import_details(report: ImportReport) -> list[str]:
    lines = [
        tr("{count} skipped: {reason}.").format(count=number(count), reason=tr_message(reason))
        for reason, count in report.reasons.items()
    ]
    if report.passed_over:
        lines.append(
            tr("{count} of the duplicates left out: the memory has another translation.").format(
                count=number(report.passed_over)
            )
        )
    if report.replaced:
        lines.append(tr("{units} of the memory replaced.").format(units=units(report.replaced)))
    return [*lines, *map(tr_message, report.notices)]


def undo_report(file_name: str, report: UndoReport) -> str:
    return tr("Undid the import of {name}: {units} removed, {restored} restored, {kept} kept.").format(
        name=file_name, units=units(report.removed), restored=number(report.restored), kept=number(report.kept)
    )


def pretranslation_report(kinds: Counter[str], outcome: Pretranslation, overtaken: int) -> str:
    """`overtaken` drafts were not used, because a person got to their rows first."""
    shares = ", ".join(f"{number(kinds[kind])} {KIND_NAMES[kind]}" for kind in KINDS if kinds[kind])
    total = segments(kinds.total())
    sentences = [
        tr("Pre-translated {segments}: {shares}.").format(segments=total, shares=shares)
        if shares
        else tr("Pre-translated {segments}.").format(segments=total)
    ]
    if outcome.unmatched:
        sentences.append(tr("No good enough suggestion for {count}.").format(count=number(outcome.unmatched)))
    if spared := outcome.spared + overtaken:
        sentences.append(tr("Left alone, as translated or locked: {count}.").format(count=number(spared)))
    return "\n".join((" ".join(sentences), *map(tr_message, outcome.problems)))


def units(count: int) -> str:
    return counted(count, tr("{count} unit"), tr("{count} units"))


def terms(count: int) -> str:
    return counted(count, tr("{count} term"), tr("{count} terms"))


def segments(count: int) -> str:
    return counted(count, tr("{count} segment"), tr("{count} segments"))
