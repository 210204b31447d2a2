"""The sentences that tell how a new version, an export or a returned review went."""

from collections.abc import Sequence
from pathlib import Path

from metamorpho_tm.project.export import Export
from metamorpho_tm.project.handoff import Returned
from metamorpho_tm.project.rows import Status
from metamorpho_tm.project.updating import Update
from metamorpho_ui.models.reports import counted

_MOST_LISTED = 5


def export_report(export: Export) -> str:
    sentences = [f"Wrote {export.out}."]
    if drafts := export.counts[Status.DRAFT]:
        sentences.append(f"It has {counted(drafts, 'unconfirmed draft')}.")
    if untranslated := export.counts[Status.NEW]:
        sentences.append(f"The source text is kept for {counted(untranslated, 'untranslated segment')}.")
    return lines([" ".join(sentences), *export.notices])


def update_report(name: str, update: Update) -> str:
    sentences = [f"{name}: {counted(update.kept, 'segment')} unchanged, {update.added:,} new or changed."]
    if update.moved_drafts:
        sentences.append(f"{counted(update.moved_drafts, 'draft')} moved to the changed segments.")
    gone = [f"No longer there: {row.source} → {row.target} {row.comment}".rstrip() for row in update.dropped]
    return lines([" ".join(sentences), *update.notices, *gone])


def returned_report(file: Path, returned: Returned) -> str:
    if not (returned.changes or returned.unplaced):
        return f"{file.name} has no changes."
    report = [f"{file.name}: {counted(len(returned.changes), 'segment')} changed. Edit > Undo takes that back."]
    if returned.overruled:
        numbers = ", ".join(str(number + 1) for number in returned.overruled)
        report.append(f"Changed here too, and now as in the file: {numbers}. The History panel has your text.")
    if returned.unplaced:
        numbers = ", ".join(label.partition("-")[0] for label in returned.unplaced)
        report.append(f"Not taken, since the segment is locked or its source differs: the file's {numbers}.")
    return "\n".join(report)


def lines(texts: Sequence[str]) -> str:
    """As many as a notice has room for."""
    left_out = len(texts) - _MOST_LISTED
    return "\n".join(texts if left_out <= 1 else [*texts[:_MOST_LISTED], f"And {left_out:,} more."])
