"""The sentences that tell how an import or an export went."""

from collections import Counter
from pathlib import Path

from metamorpho_tm.exchange import ImportReport
from metamorpho_tm.project.rows import Status


def import_report(file: Path, item: str, report: ImportReport) -> str:
    summary = (
        f"{file.name}: {_counted(report.read, item)} read, {report.imported:,} imported, "
        f"{_counted(report.duplicates, 'duplicate')}, {report.skipped:,} skipped."
    )
    reasons = (f"{count:,} skipped: {reason}." for reason, count in report.reasons.items())
    return "\n".join((summary, *reasons, *report.notices))


def export_report(out: Path, counts: Counter[Status]) -> str:
    sentences = [f"Wrote {out}."]
    if drafts := counts[Status.DRAFT]:
        sentences.append(f"It has {_counted(drafts, 'unconfirmed draft')}.")
    if untranslated := counts[Status.NEW]:
        sentences.append(f"The source text is kept for {_counted(untranslated, 'untranslated segment')}.")
    return " ".join(sentences)


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
