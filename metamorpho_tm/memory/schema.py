"""The tables of a memory file. An encoder and a team add their own: see encoded.py and team/tables.py."""

from sqlite_utils import Database

from metamorpho_tm.memory.database import FileFormat

_VERSION_1 = """
CREATE TABLE languages (source TEXT NOT NULL, target TEXT NOT NULL);

CREATE TABLE imports (
    id INTEGER PRIMARY KEY AUTOINCREMENT, file TEXT NOT NULL, date TEXT NOT NULL, report TEXT NOT NULL DEFAULT '{}'
);

CREATE TABLE units (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    source TEXT NOT NULL, target TEXT NOT NULL,
    source_tags TEXT NOT NULL, target_tags TEXT NOT NULL,
    created TEXT NOT NULL, creator TEXT NOT NULL, changed TEXT NOT NULL, changer TEXT NOT NULL,
    metadata TEXT NOT NULL,
    confirmed INTEGER NOT NULL,
    source_hash INTEGER NOT NULL,
    import_id INTEGER REFERENCES imports,
    edited INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX units_by_source ON units (source_hash);

CREATE TABLE contexts (
    unit INTEGER NOT NULL REFERENCES units ON DELETE CASCADE,
    before TEXT NOT NULL, after TEXT NOT NULL,
    import_id INTEGER,
    PRIMARY KEY (unit, before, after)
) WITHOUT ROWID;

-- An import brought a unit that was there already. A row outlasts its unit, which may come back from `replaced`.
CREATE TABLE repeats (
    unit INTEGER NOT NULL,
    import_id INTEGER NOT NULL REFERENCES imports ON DELETE CASCADE,
    contexts TEXT NOT NULL,
    PRIMARY KEY (unit, import_id, contexts)
) WITHOUT ROWID;

-- Units that an import put aside, for its undoing. `content` is the row of `units`.
CREATE TABLE replaced (
    unit INTEGER PRIMARY KEY,
    replaced_by INTEGER NOT NULL REFERENCES imports,
    import_id INTEGER REFERENCES imports,
    source_hash INTEGER NOT NULL,
    content TEXT NOT NULL, contexts TEXT NOT NULL
);
CREATE INDEX replaced_by_source ON replaced (source_hash);

-- Noun-phrase pairs as a person set them, in characters, so that they outlive any analysis.
CREATE TABLE corrections (
    unit INTEGER NOT NULL REFERENCES units ON DELETE CASCADE,
    source_start INTEGER NOT NULL, source_end INTEGER NOT NULL,
    target_start INTEGER NOT NULL, target_end INTEGER NOT NULL,
    PRIMARY KEY (unit, source_start, source_end)
) WITHOUT ROWID;

CREATE TABLE terms (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    source TEXT NOT NULL, target TEXT NOT NULL, general INTEGER NOT NULL,
    first_word TEXT NOT NULL,
    forbidden INTEGER NOT NULL DEFAULT 0,
    UNIQUE (first_word, source, target)
);
CREATE INDEX forbidden_terms ON terms (id) WHERE forbidden;

-- Tells every open connection to read the terms again.
CREATE TABLE term_changes (id INTEGER PRIMARY KEY);
CREATE TRIGGER note_term_edit AFTER UPDATE ON terms BEGIN INSERT INTO term_changes VALUES (NULL); END;
CREATE TRIGGER note_term_removal AFTER DELETE ON terms BEGIN INSERT INTO term_changes VALUES (NULL); END;

-- What a reviewer turned down: the translation of a phrase, or a whole composite.
CREATE TABLE rejections (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    source TEXT NOT NULL, target TEXT NOT NULL, whole INTEGER NOT NULL,
    UNIQUE (source, target, whole)
);

-- Term candidates that a person turned down.
CREATE TABLE rejected_terms (source TEXT NOT NULL, target TEXT NOT NULL, PRIMARY KEY (source, target)) WITHOUT ROWID;

-- The tables from here on are derived from those above.

CREATE TABLE words (
    id INTEGER PRIMARY KEY,
    surface TEXT NOT NULL, lemma TEXT NOT NULL, pos TEXT NOT NULL, features TEXT NOT NULL,
    UNIQUE (surface, lemma, pos, features)
);

CREATE TABLE analyses (
    unit INTEGER PRIMARY KEY REFERENCES units ON DELETE CASCADE,
    analysers TEXT NOT NULL,
    source BLOB NOT NULL, target BLOB NOT NULL
);

CREATE TABLE alignments (
    serial INTEGER PRIMARY KEY AUTOINCREMENT,
    unit INTEGER NOT NULL UNIQUE REFERENCES analyses ON DELETE CASCADE,
    links BLOB NOT NULL
);

CREATE TABLE skeletons (
    unit INTEGER PRIMARY KEY REFERENCES alignments (unit) ON DELETE CASCADE,
    key INTEGER NOT NULL, source TEXT NOT NULL, target TEXT NOT NULL
);
CREATE INDEX skeletons_by_key ON skeletons (key);

CREATE TABLE noun_phrases (
    unit INTEGER NOT NULL REFERENCES alignments (unit) ON DELETE CASCADE,
    source_start INTEGER NOT NULL, source_end INTEGER NOT NULL,
    target_start INTEGER NOT NULL, target_end INTEGER NOT NULL,
    score REAL NOT NULL,
    PRIMARY KEY (unit, source_start, source_end)
) WITHOUT ROWID;

-- Tells every open connection which alignments to forget.
CREATE TABLE removals (id INTEGER PRIMARY KEY AUTOINCREMENT, serial INTEGER NOT NULL);
CREATE TRIGGER note_removal AFTER DELETE ON alignments BEGIN INSERT INTO removals (serial) VALUES (old.serial); END;

-- The index of the units by their written words: see matching/surface/stored.py.
CREATE TABLE index_blocks (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    first_unit INTEGER NOT NULL, last_unit INTEGER NOT NULL, layout INTEGER NOT NULL
);
CREATE TABLE index_data (
    block INTEGER NOT NULL REFERENCES index_blocks ON DELETE CASCADE, side TEXT NOT NULL, data BLOB NOT NULL,
    UNIQUE (block, side)
);
CREATE TABLE unit_changes (id INTEGER PRIMARY KEY AUTOINCREMENT, unit INTEGER NOT NULL);
CREATE INDEX unit_changes_by_unit ON unit_changes (unit);
CREATE TRIGGER note_unit_removal AFTER DELETE ON units BEGIN INSERT INTO unit_changes (unit) VALUES (old.id); END;
CREATE TRIGGER note_unit_edit AFTER UPDATE OF source, target, source_tags, target_tags ON units
BEGIN INSERT INTO unit_changes (unit) VALUES (old.id); END;
"""


def _create_tables(db: Database) -> None:
    db.executescript(_VERSION_1)


MEMORY = FileFormat("translation memory", application_id=0x4D4D544D, migrations=(_create_tables,))
