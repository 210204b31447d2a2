"""The quality checks on a project's rows: a few at a time for the workbench, or all for the command line."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.project.ignored import ignored_findings, offered_parts
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import DocumentEntry, Row
from metamorpho_tm.project.shelf import Shelf
from metamorpho_tm.quality.checker import Checker
from metamorpho_tm.quality.findings import Finding, Translation


@contextmanager
def checker_for(project: Project, memory: TranslationMemory | None, shelf: Shelf) -> Iterator[Checker]:
    """One that knows the project's rulebook, and the terms of the reference memories and termbases too."""
    languages = project.source_language, project.target_language
    if memory is None:
        yield Checker(*languages)
        return
    with shelf.lending_terms(memory):
        yield Checker(*languages, memory, shelf.forbidden_terms() if shelf.opened else None, shelf.rulebook)


def translations_of(project: Project, rows: Sequence[Row]) -> list[Translation]:
    """The memory is asked about open parts only where pre-translation put a composite and none are on record."""
    offered = offered_parts(project, (row.id for row in rows))
    unknown = {row.id for row in rows if row.kind == "composite" and not row.confirmed}
    return [
        Translation(str(row.id), row.source, row.target, offered.get(row.id, None if row.id in unknown else ()))
        for row in rows
    ]


def twins_elsewhere(project: Project, document_id: int, rows: Sequence[Row]) -> dict[str, list[tuple[int, str, str]]]:
    """By source: the id, source and target of each translated segment of another document that shares it."""
    query = (
        "SELECT id, source, target FROM segments WHERE document IN (SELECT id FROM documents WHERE id != ?) "
        "AND target != '' AND source IN (SELECT value FROM json_each(?))"
    )
    twins: dict[str, list[tuple[int, str, str]]] = {}
    with project.reading():
        for twin in project.db.execute(query, (document_id, json.dumps([row.source.text for row in rows]))):
            twins.setdefault(twin[1], []).append(twin)
    return twins


def check_project(
    project: Project, memory: TranslationMemory | None, shelf: Shelf, progress: Progress = ignore_progress
) -> list[tuple[DocumentEntry, Translation, Finding]]:
    """A translation's id is its number in its document. Ignored findings and locked segments are left out."""
    places = [
        (document, number, row)
        for document in project.documents()
        for number, row in enumerate(project.rows(document.id), start=1)
    ]
    rows = [row for _, _, row in places]
    translations, ignored = translations_of(project, rows), ignored_findings(project, (row.id for row in rows))
    with checker_for(project, memory, shelf) as checker:
        checked = zip(places, translations, checker.check_all(translations, progress), strict=True)
        return [
            (document, replace(translation, id=str(number)), finding)
            for (document, number, row), translation, findings in checked
            for finding in findings
            if not row.locked and (finding.check, finding.key) not in ignored.get(row.id, ())
        ]
