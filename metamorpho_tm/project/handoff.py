"""Sends a document's rows out as XLIFF or as a table in DOCX, and takes back what was changed there.

A row goes out under its number and a checksum of its target. So a translation that comes back as it went out never
overwrites what was done here meanwhile.
"""

import zlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import cast

from metamorpho_tm import formats
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import DocumentSegment, Reading, SegmentStatus
from metamorpho_tm.formats.handoff.table_reader import TableRow, read_table
from metamorpho_tm.formats.handoff.table_writer import write_table
from metamorpho_tm.formats.handoff.xliff import write_xliff
from metamorpho_tm.formats.languages import check_languages
from metamorpho_tm.formats.writing import fitted
from metamorpho_tm.formats.xml_text import ILLEGAL
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Change, Row, Status, renumbered
from metamorpho_tm.text import files
from metamorpho_tm.text.language_codes import display_name
from metamorpho_tm.text.segment import Segment


@dataclass(frozen=True, slots=True)
class Returned:
    changes: list[Change]
    overruled: list[int]
    """The rows, numbered from 0, whose translation was changed on both sides. The returned one is in `changes`."""
    unplaced: list[str]
    """The ids of changed segments whose source the document no longer has, or has locked."""


def send_out(project: Project, document_id: int, out: Path) -> list[str]:
    """Writes a table if the name ends in .docx, and else XLIFF. Returns notices."""
    project.check_output(out)
    name = next(document.name for document in project.documents() if document.id == document_id)
    segments, notices = [], []
    for number, row in enumerate(project.rows(document_id), 1):
        status = cast(SegmentStatus, row.unlocked().status.value)
        target, problem = _as_sent(row)
        if problem:
            notices.append(f"Segment {number}: {problem}.")
        if found := ILLEGAL.search(row.source.text + row.target.text + row.comment):
            notices.append(f"Segment {number}: XML cannot hold U+{ord(found[0]):04X}, so U+FFFD stands in its place.")
        label = f"{number}-{_checksum(target)}"
        segments.append(
            DocumentSegment(label, row.source, target if row.has_target else None, status, row.locked, row.comment)
        )
    languages = project.source_language, project.target_language
    if out.suffix.lower() == ".docx":
        files.write_bytes(out, write_table(segments, name, languages, list(map(display_name, languages))))
    else:
        files.write_bytes(out, write_xliff(segments, name, *languages))
    return notices


def take_back(project: Project, document_id: int, file: Path) -> Returned:
    """Changes nothing: the caller applies the changes."""
    rows = project.rows(document_id)
    data = files.read_bytes(file)
    is_table = file.suffix.lower() == ".docx"
    found = list(_from_table(read_table(file.name, data), rows) if is_table else _from_xliff(project, file, data, rows))
    if all(number is None for number, _ in found):
        raise MetaMorphoError(f"{file.name} was not made from this document. Show the one that it belongs to first.")
    returned = Returned([], [], [])
    for number, segment in found:
        sent, target = segment.id.rpartition("-")[2], segment.target or Segment("")
        edited_there = _checksum(target) != sent
        if number is None or rows[number].locked:
            returned.unplaced.extend([segment.id] * edited_there)
            continue
        row = rows[number]
        edited_here = _checksum(_as_sent(row)[0]) != sent
        status = row.status if edited_here and not edited_there else _status(row, segment, edited_there)
        new_lines = [line for line in segment.comment.splitlines() if line not in _legal(row.comment).splitlines()]
        comment = "\n".join(filter(None, [row.comment, *new_lines]))
        change = Change(row.id, target if edited_there else row.target, status, comment=comment)
        if (change.target, status, comment) != (row.target, row.status, row.comment):
            returned.changes.append(change)
            returned.overruled.extend([number] * (edited_here and change.target != row.target))
    return returned


def _status(row: Row, segment: DocumentSegment, edited: bool) -> Status:
    """A table has no statuses, so there a correction is a draft for the translator to confirm."""
    if segment.status == "new" or not segment.target:
        return Status.DRAFT if edited else row.status
    return Status(segment.status)


def _from_table(table: list[TableRow], rows: list[Row]) -> Iterator[tuple[int | None, DocumentSegment]]:
    numbers = _places([(each.id, each.source.text) for each in table], [str(row.source) for row in rows])
    for each, number in zip(table, numbers, strict=True):
        row = None if number is None else rows[number]
        target = each.target.segment((*row.source.tags, *row.target.tags)) if row else Segment(each.target.text)
        yield number, DocumentSegment(each.id, Segment(""), _with_markup(target, row), comment="\n".join(each.comments))


def _from_xliff(
    project: Project, file: Path, data: bytes, rows: list[Row]
) -> Iterator[tuple[int | None, DocumentSegment]]:
    document = formats.read_document(file.name, data, Reading(project.source_language))
    if document.languages is None:
        raise MetaMorphoError(f"{file.name} is neither XLIFF nor a review table in DOCX.")
    check_languages(document, file.name, project.source_language, project.target_language, "the project")
    numbers = _places([(each.id, each.source.text) for each in document.segments], [row.source.text for row in rows])
    for segment, number in zip(document.segments, numbers, strict=True):
        if number is not None and len(segment.source.tags) != len(rows[number].source.tags):
            number = None
        if number is not None and segment.target:
            segment = replace(segment, target=renumbered(segment.target, segment.source, rows[number].source))
        yield number, segment


def _places(returned: Sequence[tuple[str, str]], sources: Sequence[str]) -> Iterator[int | None]:
    """The row of each id and source. Splits and joins since the sending shift the numbers, and the sources tell how."""
    holding = defaultdict(list)
    for number, source in enumerate(sources):
        holding[_plain(source)].append(number)
    shift = 0
    for label, source in returned:
        digits, candidates = label.partition("-")[0], holding[_plain(source)]
        if not (digits.isdecimal() and "-" in label and candidates):
            yield None
            continue
        expected = int(digits) - 1 + shift
        number = min(candidates, key=lambda each: abs(each - expected))
        candidates.remove(number)
        shift += number - expected
        yield number


def _with_markup(target: Segment, row: Row | None) -> Segment:
    return renumbered(renumbered(target, row.target, row.target), row.source, row.source) if row else target


def _as_sent(row: Row) -> tuple[Segment, str]:
    """The target with nested tags, and what was wrong with them. Tags that only the target has go out too."""
    return fitted(DocumentSegment("", row.source, Segment("", row.target.tags)), row.target, restoring=False)


def _checksum(target: Segment) -> str:
    return f"{zlib.crc32(_legal(str(target)).strip().encode()):08x}"


def _plain(source: str) -> str:
    return " ".join(_legal(source).split())


def _legal(text: str) -> str:
    return ILLEGAL.sub("\ufffd", text)
