"""The sentences that tell how a new version, an export or a returned review went."""

from collections.abc import Sequence
from pathlib import Path

from metamorpho_tm.project.export import Export
from metamorpho_tm.project.handoff import Returned
from metamorpho_tm.project.rows import Status
from metamorpho_tm.project.updating import Update
from metamorpho_ui.i18n import counted, number, tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.reports import segments

_MOST_LISTED = 5


def export_report(export: Export) -> str:
    sentences = [tr("Wrote {out}.").format(out=export.out)]
    if drafts := export.counts[Status.DRAFT]:
        sentences.append(
            counted(drafts, tr("It has {count} unconfirmed draft."), tr("It has {count} unconfirmed drafts."))
        )
    if untranslated := export.counts[Status.NEW]:
        one = tr("The source text is kept for {count} untranslated segment.")
        many = tr("The source text is kept for {count} untranslated segments.")
        sentences.append(counted(untranslated, one, many))
    return lines([" ".join(sentences), *map(tr_message, export.notices)])


def update_report(name: str, update: Update) -> str:
    sentences = [
        tr("{name}: {segments} unchanged, {added} new or changed.").format(
            name=name, segments=segments(update.kept), added=number(update.added)
        )
    ]
    if update.moved_drafts:
        one = tr("{count} draft moved to the changed segments.")
        many = tr("{count} drafts moved to the changed segments.")
        sentences.append(counted(update.moved_drafts, one, many))
    gone = [
        tr("No longer there: {source} → {target} {comment}")
        .format(source=row.source, target=row.target, comment=row.comment)
        .rstrip()
        for row in update.dropped
    ]
    return lines([" ".join(sentences), *map(tr_message, update.notices), *gone])


def returned_report(file: Path, returned: Returned) -> str:
    if not (returned.changes or returned.unplaced):
        return tr("{name} has no changes.").format(name=file.name)
    report = [
        tr("{name}: {segments} changed. Edit > Undo takes that back.").format(
            name=file.name, segments=segments(len(returned.changes))
        )
    ]
    if returned.overruled:
        numbers = ", ".join(str(row + 1) for row in returned.overruled)
        report.append(
            tr("Changed here too, and now as in the file: {numbers}. The History panel has your text.").format(
                numbers=numbers
            )
        )
    if returned.unplaced:
        numbers = ", ".join(label.partition("-")[0] for label in returned.unplaced)
        report.append(
            tr("Not taken, since the segment is locked or its source differs: the file's {numbers}.").format(
                numbers=numbers
            )
        )
    return "\n".join(report)


def lines(texts: Sequence[str]) -> str:
    """As many as a notice has room for."""
    left_out = len(texts) - _MOST_LISTED
    return "\n".join(
        texts if left_out <= 1 else [*texts[:_MOST_LISTED], tr("And {count} more.").format(count=number(left_out))]
    )
