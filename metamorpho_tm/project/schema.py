"""The tables of a project file."""

from sqlite_utils import Database

from metamorpho_tm.memory.database import FileFormat

_VERSION_1 = """
CREATE TABLE project (
    source_language TEXT NOT NULL, target_language TEXT NOT NULL,
    -- The first survives moving both files together, the second moving the project alone.
    memory_relative TEXT NOT NULL, memory_absolute TEXT NOT NULL,
    current_segment INTEGER REFERENCES segments ON DELETE SET NULL
);

CREATE TABLE documents (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL, origin TEXT NOT NULL, original BLOB NOT NULL,
    -- How it was read, so that it is cut the same way for the export.
    encoding TEXT, hidden INTEGER NOT NULL, rules BLOB
);

CREATE TABLE segments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    -- NULL for a row that a split, a join or a new version has replaced. It is kept, with its history.
    document INTEGER REFERENCES documents ON DELETE CASCADE,
    position INTEGER NOT NULL, start INTEGER NOT NULL DEFAULT 0, gap TEXT, continues INTEGER NOT NULL DEFAULT 0,
    source TEXT NOT NULL, source_tags TEXT NOT NULL,
    target TEXT NOT NULL, target_tags TEXT NOT NULL,
    status TEXT NOT NULL,
    before TEXT NOT NULL, after TEXT NOT NULL,
    comment TEXT NOT NULL DEFAULT '',
    kind TEXT NOT NULL DEFAULT '', score INTEGER, automatic INTEGER NOT NULL DEFAULT 0,
    unlocks_to TEXT,
    unit INTEGER
);
CREATE INDEX segments_in_order ON segments (document, position, start);
CREATE INDEX segments_by_source ON segments (source);
CREATE INDEX segments_by_unit ON segments (unit) WHERE unit IS NOT NULL;

-- Confirmations on their way to the memory, oldest first. An empty target takes one back.
CREATE TABLE outbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    segment INTEGER NOT NULL REFERENCES segments ON DELETE CASCADE,
    target TEXT NOT NULL, target_tags TEXT NOT NULL, author TEXT NOT NULL
);

CREATE TABLE versions (
    id INTEGER PRIMARY KEY,
    segment INTEGER NOT NULL REFERENCES segments ON DELETE CASCADE,
    target TEXT NOT NULL, target_tags TEXT NOT NULL, status TEXT NOT NULL,
    author TEXT NOT NULL, date TEXT NOT NULL, kind TEXT NOT NULL
);
CREATE INDEX versions_by_segment ON versions (segment);

CREATE TABLE reference_memories (
    position INTEGER PRIMARY KEY,
    path_relative TEXT NOT NULL, path_absolute TEXT NOT NULL,
    penalty INTEGER NOT NULL DEFAULT 0, terms_only INTEGER NOT NULL DEFAULT 0
);

CREATE TABLE ignored_findings (
    segment INTEGER NOT NULL REFERENCES segments ON DELETE CASCADE,
    check_name TEXT NOT NULL, key TEXT NOT NULL,
    PRIMARY KEY (segment, check_name, key)
);

CREATE TABLE settings (name TEXT PRIMARY KEY, value);
"""


def _create_tables(db: Database) -> None:
    db.executescript(_VERSION_1)


PROJECT = FileFormat("project", application_id=0x4D4D504A, migrations=(_create_tables,), logged=False)
