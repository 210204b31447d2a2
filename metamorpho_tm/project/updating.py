"""Puts a new version of a document in the place of the old, and keeps the work on the segments that did not change."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from rapidfuzz import fuzz, process

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Document, Reading, joined_source
from metamorpho_tm.memory.units import Context
from metamorpho_tm.project.gluing import groups_of, same_but_for_numbers, source_of, with_sources_from
from metamorpho_tm.project.history import record
from metamorpho_tm.project.originals import Original, first_rows
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Row, dump_segment, with_tags_of
from metamorpho_tm.text import files
from metamorpho_tm.text.segment import Segment

_LEAST_LIKENESS = 60
# Of two equal sentences, each goes to the one that has its neighbours.
_SURROUNDINGS: tuple[Callable[[Context], object], ...] = (
    lambda context: context,
    lambda context: context.before,
    lambda context: context.after,
    lambda context: None,
)


@dataclass(frozen=True, slots=True)
class Update:
    kept: int
    """Rows that did not change."""
    added: int
    """Rows that are new or changed."""
    moved_drafts: int
    """Unconfirmed translations of changed rows, which are now drafts of the most similar new row."""
    dropped: tuple[Row, ...]
    """Rows that are gone, with an unconfirmed translation or a comment. Confirmed ones are in the memory."""
    notices: tuple[str, ...]


def earlier_version(project: Project, file: Path) -> int | None:
    """The document that has this file's name, unless one has its content too."""
    namesakes = [document.id for document in project.documents() if document.name == file.name]
    with suppress(MetaMorphoError):
        if namesakes and files.read_bytes(file) not in (project.original(each).data for each in namesakes):
            return namesakes[-1]
    return None


def update_document(project: Project, document_id: int, file: Path | None, reading: Reading | None = None) -> Update:
    """Reads another file, or the stored one again, in the way that the document was read or in another."""
    former = project.original(document_id)
    original = Original(file.name, files.read_bytes(file), former.reading) if file else former
    original = replace(original, reading=reading or former.reading)
    document = original.read_for_work()
    old, fresh = project.rows(document_id), first_rows(document)
    known = {row.source.text for row in old}
    if document.languages:
        old = _worked_on(old, former.read())
    kept: list[Row] = []
    unchanged: set[int] = set()
    for group, start, end in _matches(groups_of(old), document, fresh):
        kept += _carried(group, document, fresh[start:end])
        unchanged.update(range(start, end))
    kept_ids = {row.id for row in kept}
    gone = [row for row in old if row.id not in kept_ids and (row.comment or (row.has_target and not _stored(row)))]
    added = [row for row in fresh if row.place.position not in unchanged]
    dropped = _hand_down(gone, added)
    with project.writing():
        project.db.execute(
            "UPDATE documents SET (name, original, encoding, hidden, rules, origin) "
            "= (?, ?, ?, ?, ?, coalesce(?, origin)) WHERE id = ?",
            (*original.columns(), file and str(file.resolve()), document_id),
        )
        project.db.execute("UPDATE segments SET document = NULL WHERE document = ?", [document_id])
        for row in kept:
            _put_back(project, document_id, row)
        project.insert_rows(document_id, added)
    changed = sum(row.source.text not in known for row in added)
    return Update(
        len(kept) + len(added) - changed, changed, len(gone) - len(dropped), tuple(dropped), tuple(document.notices)
    )


def _stored(row: Row) -> bool:
    return row.automatic or row.unlocked().confirmed


def _worked_on(rows: list[Row], former: Document) -> list[Row]:
    """Rows that are as the old bilingual file had them give way to what the new one says."""
    untouched = {replace(row, id=0) for row in first_rows(former)}
    return [row for row in rows if replace(row, id=0) not in untouched]


def _matches(groups: list[list[Row]], document: Document, fresh: list[Row]) -> Iterator[tuple[list[Row], int, int]]:
    """Each group of old rows whose text is still there, with the range of the new segments that hold it."""
    waiting = dict(enumerate(groups))
    texts = [source_of(group).text for group in groups]
    longest = max(map(len, texts), default=0)
    free = [not row.locked for row in fresh]
    for key in _SURROUNDINGS:
        filed: dict[object, deque[int]] = defaultdict(deque)
        for number, group in waiting.items():
            filed[texts[number], key(Context(group[0].context.before, group[-1].context.after))].append(number)
        for start in range(len(fresh) if filed else 0):
            text = ""
            for end in range(start, len(fresh)):
                row = fresh[end]
                if not free[end] or len(text) >= longest or (text and row.place.gap is None):
                    break
                text += ((row.place.gap or "") if text else "") + row.source.text
                if found := filed.get((text, key(Context(fresh[start].context.before, row.context.after)))):
                    free[start : end + 1] = [False] * (end + 1 - start)
                    yield waiting.pop(found.popleft()), start, end + 1
                    break


def _carried(group: list[Row], document: Document, fresh: Sequence[Row]) -> list[Row]:
    first = fresh[0].place
    source = joined_source(document.segments[first.position : first.position + len(fresh)])
    if same_but_for_numbers(source, source_of(group)):
        rows = with_sources_from(source, group)
    else:
        # The formatting has changed, so the tags want another look.
        whole = [piece for row in group for piece in (row.place.gap or "", row.target)][1:]
        target = with_tags_of(source, Segment.join(whole))
        rows = [replace(group[0].unlocked(), source=source).edited(target if target.text.strip() else Segment(""))]
    placed = [replace(row, place=row.place._replace(position=first.position)) for row in rows]
    placed[0] = replace(placed[0], place=first, context=replace(placed[0].context, before=fresh[0].context.before))
    placed[-1] = replace(placed[-1], context=replace(placed[-1].context, after=fresh[-1].context.after))
    return placed


def _hand_down(gone: list[Row], added: list[Row]) -> list[Row]:
    """Gives each draft and comment to the most similar new row. Returns the rows for which there is none."""
    empty = {number: row.source.text for number, row in enumerate(added) if not (row.has_target or row.locked)}
    dropped = []
    for row in gone:
        if found := process.extractOne(row.source.text, empty, scorer=fuzz.ratio, score_cutoff=_LEAST_LIKENESS):
            heir = added[found[2]]
            added[found[2]] = replace(heir, comment=row.comment or heir.comment).edited(
                with_tags_of(heir.source, row.target)
            )
            del empty[found[2]]
        else:
            dropped.append(row)
    return dropped


def _put_back(project: Project, document_id: int, row: Row) -> None:
    project.db.execute(
        "UPDATE segments SET (document, position, start, gap, continues, source, source_tags, target, target_tags, "
        "status, unlocks_to, automatic) = (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?), "
        # The memory knows a confirmed row by the context that it was confirmed in.
        "before = iif(unit IS NULL, ?, before), after = iif(unit IS NULL, ?, after) WHERE id = ?",
        (
            *(document_id, *row.place, *dump_segment(row.source), *dump_segment(row.target)),
            *(row.status, row.unlocks_to, row.automatic, row.context.before, row.context.after, row.id),
        ),
    )
    record(project.db, row, "")
