import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import replace

import pytest

from memories import imported
from metamorpho_tm import MetaMorphoError, TranslationMemory
from metamorpho_tm.memory.database import open_database
from metamorpho_tm.memory.schema import MEMORY


@pytest.fixture
def path(tmp_path):
    imported(tmp_path, [("Yes", "Igen")], analysed=False).close()
    return tmp_path / "memory.db"


def execute(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        return connection.execute(statement).fetchall()


def test_a_newer_file_is_refused_untouched(path):
    execute(path, f"PRAGMA user_version = {MEMORY.version + 1}")
    before = path.read_bytes()
    with pytest.raises(MetaMorphoError, match="newer MetaMorpho TM"):
        TranslationMemory.open(path)
    assert path.read_bytes() == before


@pytest.mark.parametrize("kind", ["text", "database"])
def test_a_foreign_file_is_refused_untouched(tmp_path, kind):
    path = tmp_path / "other.db"
    path.write_text("Dear Anna,\n" * 50) if kind == "text" else execute(path, "CREATE TABLE units (id)")
    before = path.read_bytes()
    with pytest.raises(MetaMorphoError, match="is not a MetaMorpho TM translation memory"):
        TranslationMemory.open(path)
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (before, [path])


def test_a_second_connection_leaves_the_first_its_locks(path):
    """Without them, another process that closes the file takes it for unused, and deletes its log."""
    count = [
        sys.executable,
        "-c",
        "import sqlite3, sys; c = sqlite3.connect(sys.argv[1]); "
        "print(*c.execute('SELECT count(*) FROM units').fetchone()); c.close()",
        path,
    ]
    with TranslationMemory.open(path) as memory:
        memory.info()
        TranslationMemory.open(path).close()
        subprocess.run(count, check=True, capture_output=True)
        memory.confirm("No", "Nem")
        assert subprocess.check_output(count).strip() == b"2"


def test_a_file_that_is_cut_short_is_named_as_damaged(path):
    path.write_bytes(path.read_bytes()[:5000])
    with pytest.raises(MetaMorphoError, match="malformed"):
        TranslationMemory.open(path)


def test_a_new_memory_never_replaces_a_file(path):
    with pytest.raises(MetaMorphoError, match="exists already"):
        TranslationMemory.create(path, "en", "de")
    assert execute(path, "SELECT source, target FROM units") == [("Yes", "Igen")]


def test_an_older_file_is_migrated_once(path):
    steps = []

    def add_rating(db):
        steps.append("ran")
        db.execute("ALTER TABLE units ADD COLUMN rating INTEGER DEFAULT 3")

    for _ in range(2):
        open_database(path, replace(MEMORY, migrations=(*MEMORY.migrations, add_rating))).close()
    assert (steps, execute(path, "SELECT source, rating FROM units")) == (["ran"], [("Yes", 3)])


def test_a_failed_migration_leaves_the_old_version(path):
    def fail(db):
        db.execute("DELETE FROM units")
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        open_database(path, replace(MEMORY, migrations=(*MEMORY.migrations, fail)))
    with TranslationMemory.open(path) as memory:
        assert memory.info().units == 1
