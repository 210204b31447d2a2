"""Trados Studio's memories: SQLite files that hold each segment as a piece of XML."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime

from lxml import etree

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.memories.pairs import Pair, Request, oriented, survey_of, with_properties
from metamorpho_tm.formats.tmx.inline import read_segments
from metamorpho_tm.formats.tmx.languages import Survey, read_code
from metamorpho_tm.formats.tmx.reader import Skipped
from metamorpho_tm.formats.xml_text import ILLEGAL, Element, local_name, parse_fragment, stream_elements
from metamorpho_tm.memory.connection import file_uri
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.text.segment import Segment

MAGIC = b"SQLite format 3\0"

_CODES = {"Start": "bpt", "End": "ept", "UnmatchedStart": "it", "UnmatchedEnd": "it"}
_OWN_FIELD = "StructureContext"
_FIELDS = {
    **{
        f"{kind}_attributes": f"SELECT translation_unit_id, name, value FROM {kind}_attributes "
        "JOIN attributes ON attributes.id = attribute_id"
        for kind in ("string", "numeric", "date")
    },
    "picklist_attributes": "SELECT translation_unit_id, name, value FROM picklist_attributes "
    "JOIN picklist_values ON picklist_values.id = picklist_value_id JOIN attributes ON attributes.id = attribute_id",
}


class Sdltm:
    def __init__(self, request: Request) -> None:
        self._request = request

    def survey(self) -> Survey:
        with self._opened() as db:
            return survey_of(_languages(db).values())

    def units(self, source: str, target: str, survey: Survey) -> Iterator[Unit | Skipped]:
        with self._opened() as db:
            total = db.execute("SELECT count(*) FROM translation_units").fetchone()[0]
            yield from oriented(self._pairs(db), total, self._request, source, target, survey)

    def _pairs(self, db: sqlite3.Connection) -> Iterator[Pair]:
        languages, fields = _languages(db), _fields(db)
        tags_lost = 0
        for number, found in enumerate(db.execute("SELECT * FROM translation_units ORDER BY id"), 1):
            row = {name: value for name, value in zip(found.keys(), found, strict=True) if value is not None}
            codes = languages.get(row.get("translation_memory_id"), ("", ""))
            source, target = (_seg(row.get(f"{side}_segment", "")) for side in ("source", "target"))
            if source is None or target is None:
                yield Pair(number, Unit(Segment(""), Segment("")), codes, "a damaged segment")
                continue
            tags_lost += bool(row.get("source_tags") or row.get("target_tags"))
            yield Pair(
                number,
                Unit(
                    *read_segments(source, target),
                    created=_date(row.get("creation_date")),
                    creator=str(row.get("creation_user", "")),
                    changed=_date(row.get("change_date")),
                    changer=str(row.get("change_user", "")),
                    metadata=with_properties(
                        fields.get(row.get("id"), ()), usagecount=str(row.get("usage_counter") or "")
                    ),
                ),
                codes,
            )
        if tags_lost:
            self._request.findings.notices.append(
                f"{self._request.path}: {tags_lost:,} of the units keep their tags in a binary form, and were read "
                "without them. To have the tags, export the memory from Trados as TMX."
            )

    @contextmanager
    def _opened(self) -> Iterator[sqlite3.Connection]:
        path = self._request.path
        with path.open("rb") as file:
            if file.read(len(MAGIC)) != MAGIC:
                raise MetaMorphoError(
                    f"{path} is not a Trados memory: it is no SQLite database. It may be packed, encrypted or damaged."
                )
        # An immutable file is read without a lock or a journal beside it, but also without its pending changes.
        mode = "mode=ro" if path.with_name(f"{path.name}-wal").exists() else "immutable=1"
        try:
            with closing(sqlite3.connect(file_uri(path, mode), uri=True)) as db:
                db.row_factory = sqlite3.Row
                db.execute("PRAGMA trusted_schema = OFF")
                if not {"translation_memories", "translation_units"} <= _tables(db):
                    raise MetaMorphoError(
                        f"{path} is a database, but not a Trados memory. Export it as TMX, and import that."
                    )
                yield db
        except (sqlite3.Error, UnicodeDecodeError) as error:
            cause = " ".join(str(error).split())[:200]
            raise MetaMorphoError(f"{path}: the memory is damaged or cut short ({cause}).") from error


def _tables(db: sqlite3.Connection) -> set[str]:
    return {name for (name,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}


def _languages(db: sqlite3.Connection) -> dict[object, tuple[str, str]]:
    rows = db.execute("SELECT id, source_language, target_language FROM translation_memories")
    return {key: (read_code(str(source)), read_code(str(target))) for key, source, target in rows}


def _fields(db: sqlite3.Connection) -> dict[object, list[tuple[str, str]]]:
    """The names and values of the user's own fields, by unit."""
    fields: dict[object, list[tuple[str, str]]] = {}
    tables = _tables(db)
    for table, query in _FIELDS.items():
        if {table, "attributes", "picklist_values" if "picklist" in table else table} <= tables:
            for unit_id, name, value in db.execute(query):
                if name != _OWN_FIELD and value is not None:
                    fields.setdefault(unit_id, []).append((str(name), str(value)))
    return fields


def _seg(stored: object) -> Element | None:
    """The segment as Trados would export it to TMX, so that its tags are paired and written back like any others."""
    if not isinstance(stored, str):
        return None
    if not stored.lstrip().startswith(("<Segment", "<?xml")):
        text = stored.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        stored = f"<Segment><Elements><Text><Value>{text}</Value></Text></Elements></Segment>"
    root = parse_fragment(stored)
    if root is not None:
        return _converted(root.find("{*}Elements"))
    # Trados writes Word's control characters, which only the slower reader lets through.
    data = ILLEGAL.sub(lambda found: f"&#{ord(found[0])};", stored).encode()
    try:
        segs = [_converted(elements) for elements in stream_elements([data], "", "Segment", ["Elements"])]
    except MetaMorphoError:
        return None
    return segs[0] if segs else None


def _converted(elements: Element | None) -> Element:
    seg = etree.Element("seg")
    last = None
    for element in () if elements is None else elements:
        parts = {local_name(part): part.text or "" for part in element}
        if local_name(element) == "Tag":
            last = _code(seg, parts)
        elif last is None:
            seg.text = (seg.text or "") + parts.get("Value", "")
        else:
            last.tail = (last.tail or "") + parts.get("Value", "")
    return seg


def _code(seg: Element, parts: dict[str, str]) -> Element:
    kind, twin = parts.get("Type", ""), parts.get("AlignmentAnchor", "0")
    attributes = {
        "i": parts.get("Anchor", ""),
        "pos": "begin" if kind == "UnmatchedStart" else "end",
        "x": "" if twin == "0" else twin,
        "type": parts.get("TagID", ""),
    }
    code = etree.SubElement(seg, _CODES.get(kind, "ph"), {name: value for name, value in attributes.items() if value})
    code.text = parts.get("TextEquivalent")
    return code


def _date(stored: object) -> str:
    try:
        return datetime.fromisoformat(str(stored)).replace(tzinfo=None).isoformat(timespec="seconds") + "Z"
    except ValueError:
        return ""
