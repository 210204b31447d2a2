"""What a project remembers for its quality checks: ignored findings, and the open parts that went into a target."""

import json
from collections.abc import Iterable, Mapping

from metamorpho_tm.project.project import Project
from metamorpho_tm.quality.findings import Finding

_OPEN_PARTS = "open_parts/"


def ignored_findings(project: Project, segment_ids: Iterable[int]) -> dict[int, set[tuple[str, str]]]:
    """The check and the key of each, by segment."""
    query = "SELECT segment, check_name, key FROM ignored_findings WHERE segment IN (SELECT value FROM json_each(?))"
    ignored: dict[int, set[tuple[str, str]]] = {}
    with project.reading():
        for segment_id, check, key in project.db.execute(query, [json.dumps(list(segment_ids))]):
            ignored.setdefault(segment_id, set()).add((check, key))
    return ignored


def set_ignored(project: Project, segment_id: int, finding: Finding, ignored: bool) -> None:
    add = "INSERT OR IGNORE INTO ignored_findings SELECT id, ?2, ?3 FROM segments WHERE id = ?1"
    remove = "DELETE FROM ignored_findings WHERE (segment, check_name, key) = (?1, ?2, ?3)"
    with project.writing():
        project.db.execute(add if ignored else remove, (segment_id, finding.check, finding.key))


def offered_parts(project: Project, segment_ids: Iterable[int]) -> dict[int, tuple[str, ...]]:
    query = "SELECT wanted.value, settings.value FROM json_each(?) wanted JOIN settings ON name = ? || wanted.value"
    with project.reading():
        found = project.db.execute(query, (json.dumps(list(segment_ids)), _OPEN_PARTS))
        return {segment_id: tuple(json.loads(parts)) for segment_id, parts in found}


def note_offered(project: Project, parts: Mapping[int, Iterable[str]]) -> None:
    """Adds to each segment's open parts. Once it is confirmed, the memory could no longer tell which they were."""
    known = offered_parts(project, parts)
    merged = {each: tuple(dict.fromkeys((*known.get(each, ()), *parts[each]))) for each in parts}
    if new := [(f"{_OPEN_PARTS}{each}", json.dumps(own)) for each, own in merged.items() if own != known.get(each, ())]:
        with project.writing():
            project.db.conn.executemany("INSERT OR REPLACE INTO settings VALUES (?, ?)", new)
