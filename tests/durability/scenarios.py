"""Five kinds of work, each with what must hold after it was cut short. All sentences are model-written."""

import sqlite3
from contextlib import closing
from dataclasses import replace
from itertools import product

from lxml import etree

from metamorpho_tm import Options, Segment, TranslationMemory, exchange
from metamorpho_tm.concordance.search import Search
from metamorpho_tm.matching.surface.stored import damaged_blocks
from metamorpho_tm.memory.backups import backups_of
from metamorpho_tm.memory.database import open_database
from metamorpho_tm.memory.imports import list_imports
from metamorpho_tm.memory.schema import MEMORY
from metamorpho_tm.memory.store import Store
from metamorpho_tm.project.outbox import deliver_next
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Status
from tmx_files import save, tmx, tu

_VERBS = ("Open", "Nyissa meg"), ("Close", "Zárja be"), ("Delete", "Törölje")
_NOUNS = ("window", "ablakot"), ("file", "fájlt"), ("folder", "mappát"), ("table", "táblázatot")
_OLD_EXPORT = b"the export of yesterday"
NAME, PROJECT = "memory.mmtm", "job.mmproject"


def pairs(first, count, ending="."):
    words = list(product(_VERBS, _NOUNS))
    chosen = ((number, *words[number % len(words)]) for number in range(first, first + count))
    return [(f"{verb[0]} the {noun[0]} {n}.", f"{verb[1]} a(z) {n}. {noun[1]}{ending}") for n, verb, noun in chosen]


def tmx_of(folder, name, units):
    return save(folder, tmx(*(tu(*pair) for pair in units)), name)


def stored(store):
    return sorted((unit.source.text, unit.target.text) for unit in store.units())


def rows(path, query):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute(query).fetchall()


def assert_sound(path):
    assert rows(path, "PRAGMA integrity_check") == [("ok",)]
    assert rows(path, "PRAGMA foreign_key_check") == []


def assert_found(memory, probes):
    """The concordance finds every stored unit once and no other; look-ups find those of the probes that are stored."""
    units = {unit.id: (unit.source.text, unit.target.text) for unit in memory.store.units()}
    assert damaged_blocks(memory.store) == []
    assert sorted(found.unit for found in Search(memory.knowledge, "the", "source")) == sorted(units)
    for source, _ in probes:
        wanted = {unit_id for unit_id, pair in units.items() if pair[0] == source}
        assert {each.unit.id for each in memory.suggest(source, options=Options(only="exact"))} == wanted
        near = memory.suggest(source[:-1], options=Options(only="fuzzy"))
        assert wanted <= {each.unit.id for each in near} <= set(units)


BASE = pairs(0, 24)


def make_base(folder):
    exchange.import_file(folder / NAME, tmx_of(folder, "base.tmx", BASE), source="en", target="hu")
    with TranslationMemory.open(folder / NAME) as memory:
        memory.enrich()


class Importing:
    """Three imports, of which the second replaces translations and the third repeats some."""

    FILES = pairs(100, 300), pairs(300, 300, "!"), pairs(500, 300, "!")

    def prepare(self, folder):
        for number, units in enumerate(self.FILES):
            tmx_of(folder, f"{number}.tmx", units)

    def work(self, folder, acknowledge):
        for number in range(len(self.FILES)):
            exchange.import_file(folder / NAME, folder / f"{number}.tmx", duplicates="replace")
            acknowledge()

    def check(self, folder, acknowledged):
        with TranslationMemory.open(folder / NAME) as memory:
            records = list_imports(memory.store)
            done = len(records) - 1
            assert done in (acknowledged, acknowledged + 1)
            expected = dict(pair for units in (BASE, *self.FILES[:done]) for pair in units)
            assert stored(memory.store) == sorted(expected.items()), "an import is neither whole nor absent"
            assert all(record.report for record in records), "an import is neither whole nor absent"
            assert_found(memory, [units[0] for units in self.FILES])
        return f"{done} of 3 imports stored"


class Enriching:
    WAITING = pairs(100, 60)

    def prepare(self, folder):
        exchange.import_file(folder / NAME, tmx_of(folder, "more.tmx", self.WAITING))

    def work(self, folder, acknowledge):
        def progress(stage, done, total):
            if stage == "Aligning":
                acknowledge(done)

        with TranslationMemory.open(folder / NAME) as memory:
            memory.enrich(progress=progress)

    def check(self, folder, acknowledged):
        ((analysed,),) = rows(folder / NAME, "SELECT count(*) FROM analyses")
        with TranslationMemory.open(folder / NAME) as memory:
            aligned, total = memory.info().analysed, len(BASE) + len(self.WAITING)
            assert aligned >= len(BASE) + acknowledged
            assert stored(memory.store) == sorted(BASE + self.WAITING)
            assert_found(memory, self.WAITING[:1])
            assert memory.enrich() == total - aligned
            assert memory.info().analysed == total
            assert_found(memory, self.WAITING[-1:])
        if analysed < total:
            return "none analysed" if analysed == len(BASE) else "partly analysed"
        return "analysed" if aligned == len(BASE) else "partly aligned" if aligned < total else "aligned"


class Confirming:
    """As the workbench does it: into the project, and from its outbox into the memory. Each is acknowledged."""

    PAIRS = pairs(100, 6)

    def prepare(self, folder):
        with Project.create(folder / PROJECT, "en", "hu", folder / NAME) as project:
            project.add_document(save(folder, "\n\n".join(source for source, _ in self.PAIRS), "guide.txt"))

    def work(self, folder, acknowledge):
        with Project.open(folder / PROJECT) as project, TranslationMemory.open(folder / NAME) as memory:
            for row, (_, target) in zip(project.rows(1), self.PAIRS, strict=True):
                project.save([replace(row, target=Segment(target), status=Status.TRANSLATED)])
                acknowledge()
                deliver_next(project, memory)
                acknowledge()

    def check(self, folder, acknowledged):
        assert_sound(folder / PROJECT)
        with Project.open(folder / PROJECT) as project, TranslationMemory.open(folder / NAME) as memory:
            saved = [(row.source.text, row.target.text) for row in project.rows(1) if row.confirmed]
            assert saved == self.PAIRS[: len(saved)]
            assert len(saved) >= (acknowledged + 1) // 2
            assert set(stored(memory.store)) >= set(self.PAIRS[: acknowledged // 2])
            assert_found(memory, saved[-1:])
            waiting = sum(iter(lambda: deliver_next(project, memory), False))
            memory.enrich()
            assert stored(memory.store) == sorted(BASE + saved)
            assert memory.info().analysed == len(BASE + saved)
        return f"{waiting} in the outbox"


def _next_version(db):
    db.execute("ALTER TABLE units ADD COLUMN reversed TEXT")
    for unit_id, target in db.execute("SELECT id, target FROM units").fetchall():
        db.execute("UPDATE units SET reversed = ? WHERE id = ?", (target[::-1], unit_id))
    db.execute("CREATE INDEX units_by_reversed ON units (reversed)")


class Migrating:
    """To a version that is made up here, and rewrites every unit."""

    MORE = pairs(100, 1500)
    FORMAT = replace(MEMORY, migrations=(*MEMORY.migrations, _next_version))

    def prepare(self, folder):
        exchange.import_file(folder / NAME, tmx_of(folder, "more.tmx", self.MORE))

    def work(self, folder, acknowledge):
        db = open_database(folder / NAME, self.FORMAT)
        acknowledge()
        db.close()

    def check(self, folder, acknowledged):
        path, everything = folder / NAME, sorted(BASE + self.MORE)
        migrated = rows(path, "PRAGMA user_version") == [(self.FORMAT.version,)]
        assert migrated == bool(rows(path, "SELECT 1 FROM pragma_table_info('units') WHERE name = 'reversed'"))
        backups = [backup for backup in backups_of(path) if backup.reason == "before-migration"]
        assert bool(backups) >= migrated >= acknowledged
        for backup in backups:
            assert_sound(backup.file)
            assert sorted(rows(backup.file, "SELECT source, target FROM units")) == everything
        with TranslationMemory(Store(path, open_database(path, self.FORMAT))) as memory:
            assert stored(memory.store) == everything
            assert all(a == b[::-1] for a, b in memory.store.db.execute("SELECT target, reversed FROM units"))
            assert_found(memory, self.MORE[:1])
        return "migrated" if migrated else "backed up" if backups else "no backup yet"


class Exporting:
    MORE = Migrating.MORE

    def prepare(self, folder):
        exchange.import_file(folder / NAME, tmx_of(folder, "more.tmx", self.MORE))
        (folder / "out.tmx").write_bytes(_OLD_EXPORT)

    def work(self, folder, acknowledge):
        exchange.export_tmx(folder / NAME, folder / "out.tmx")
        acknowledge()

    def check(self, folder, acknowledged):
        with TranslationMemory.open(folder / NAME) as memory:
            assert stored(memory.store) == sorted(BASE + self.MORE)
            assert_found(memory, self.MORE[:1])
        if (data := (folder / "out.tmx").read_bytes()) == _OLD_EXPORT:
            assert not acknowledged
            return "old file, beside a part of the new" if any(folder.glob(".*.part")) else "old file"
        assert [tuple(unit.xpath("tuv/seg/text()")) for unit in etree.fromstring(data).iter("tu")] == BASE + self.MORE
        return "new file"


SCENARIOS = {
    "import": Importing(),
    "enrichment": Enriching(),
    "confirming": Confirming(),
    "migration": Migrating(),
    "export": Exporting(),
}
