import os
import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import PurePosixPath

import pytest

from metamorpho_tm import TranslationMemory
from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.memory import locations
from metamorpho_tm.memory.backups import backup_folder, backups_of, is_due, rotate
from metamorpho_tm.memory.database import open_database
from metamorpho_tm.memory.schema import MEMORY
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.upkeep import restoring
from metamorpho_tm.upkeep.restoring import back_up, restore

posix = pytest.mark.skipif(os.name != "posix", reason="Windows does not let an open file be moved")


def add(store, text):
    with store.writing():
        return store.add(Unit(Segment(text), Segment(text.upper())))[0]


def sources(path):
    with Store.open(path) as store:
        return [source for (source,) in store.db.execute("SELECT source FROM units ORDER BY id")]


@pytest.fixture
def memory(tmp_path):
    with Store.create(tmp_path / "a.mmtm", "en", "hu") as store:
        add(store, "one")
    return store.path


def test_a_restore_keeps_what_it_replaces_and_reuses_no_id(memory, cli):
    with Store.open(memory) as store:
        add(store, "two")
        cli("backup", memory)
        last = add(store, "three")
    kept = cli("restore", memory, "--json").json[0]["kept"]
    assert sources(memory) == ["one", "two"]
    with Store.open(memory) as store:
        assert add(store, "four") > last
        assert store.db.journal_mode == "wal"
    assert cli("restore", memory, kept).status == 0
    assert sources(memory) == ["one", "two", "three"]
    assert len(cli("backup", memory, "--list", "--json").json) == 3


def test_a_restore_is_refused_while_the_memory_is_open(memory, monkeypatch):
    monkeypatch.setattr(restoring, "_PATIENCE_MS", 0)
    backup = back_up(memory)
    with Store.open(memory) as store:
        add(store, "two")
        with pytest.raises(MetaMorphoError, match="open in another window"):
            restore(memory, backup.file)
        add(store, "three")
    assert sources(memory) == ["one", "two", "three"]


@pytest.mark.parametrize("spared", [0, 100, 4096, 20_000])
def test_a_damaged_memory_leads_to_its_backup(memory, cli, spared):
    back_up(memory)
    damaged = memory.read_bytes()[:spared].ljust(memory.stat().st_size, b"\xff")
    memory.write_bytes(damaged)
    assert "metamorpho-tm restore" in cli("info", memory).stderr
    assert cli("verify", memory).status in (1, 3)
    assert cli("backup", memory).status == 1
    assert len(backups_of(memory)) == 1
    assert restore(memory, backups_of(memory)[0].file).kept.read_bytes() == damaged
    assert sources(memory) == ["one"]
    with Store.open(memory) as store:
        assert store.db.journal_mode == "wal"


def test_a_cancelled_backup_leaves_nothing(memory):
    def cancel(*_):
        raise Cancelled

    with pytest.raises(Cancelled):
        back_up(memory, cancel)
    assert list(backup_folder(memory).iterdir()) == []


def test_a_migration_is_backed_up_first(memory):
    newer = replace(MEMORY, migrations=(*MEMORY.migrations, lambda db: db.execute("DELETE FROM units")))
    open_database(memory, newer).close()
    (backup,) = backups_of(memory)
    assert (backup.reason, sources(backup.file)) == ("before-migration", ["one"])


def test_rotation_keeps_the_newest_and_one_a_day(memory):
    backup_folder(memory).mkdir(parents=True)
    names = [f"202601{day}T{hour}0000.000000Z-automatic.backup" for day in range(10, 20) for hour in range(10, 15)]
    for name in (*names, "20200101T000000.000000Z-before-migration.backup"):
        (backup_folder(memory) / name).touch()
    rotate(memory)
    kept = [(each.made.day, each.made.hour) for each in backups_of(memory)]
    assert kept == [(19, 14), (19, 13), (19, 12), *((day, 14) for day in range(18, 12, -1)), (1, 0)]


def test_a_backup_is_due_after_a_change_and_a_pause(memory):
    assert is_due(memory, datetime.now(UTC))
    made = back_up(memory).made
    assert not is_due(memory, made + timedelta(days=9))
    os.utime(memory, (made.timestamp() + 5,) * 2)
    assert [is_due(memory, made + timedelta(minutes=minutes)) for minutes in (59, 61)] == [False, True]


def test_verify_finds_damaged_derived_data_and_rebuilds_it(memory, cli):
    with TranslationMemory.open(memory) as opened:
        opened.confirm("Close the cover.", "Zárja be a fedelet.")
    assert cli("verify", memory, "--json").json[0]["sound"]
    with closing(sqlite3.connect(memory)) as db:
        db.executescript(
            "UPDATE units SET source_hash = 1; UPDATE alignments SET links = x'63006300';"
            "DELETE FROM words WHERE id = 1; INSERT INTO skeletons VALUES (77, 0, '[', '[]')"
        )
    found = cli("verify", memory, "--json")
    assert found.status == 3
    assert all(check in found.stdout for check in ("foreign_keys", "hashes", "words", "analyses", "skeletons"))
    assert cli("verify", memory, "--rebuild", "--json").json == [
        {"sound": True, "units": 2, "waiting": 0, "faults": []}
    ]


@posix
@pytest.mark.parametrize("replaced", [False, True])
def test_a_moved_memory_takes_no_write_and_keeps_the_earlier_ones(memory, replaced):
    older = shutil.copy(memory, memory.with_name("older"))
    with Store.open(memory) as store:
        add(store, "two")
        moved = memory.rename(memory.with_name("b.mmtm"))
        if replaced:
            older.rename(memory)
        with pytest.raises(MetaMorphoError, match="replaced by another" if replaced else "moved or renamed"):
            add(store, "three")
    assert sources(moved) == ["one", "two"]
    assert not replaced or sources(memory) == ["one"]


@posix
def test_a_write_is_not_acknowledged_if_the_file_goes_meanwhile(memory):
    with Store.open(memory) as store, pytest.raises(MetaMorphoError, match="deleted"), store.writing():
        memory.unlink()


def test_a_full_disk_and_a_lock_are_explained(memory):
    with Store.open(memory) as store, Store.open(memory) as other:
        with other.writing(), pytest.raises(MetaMorphoError, match="another program"), store.writing(wait=False):
            pass
        store.db.execute("PRAGMA max_page_count = 1")
        with pytest.raises(MetaMorphoError, match="the disk is full"):
            add(store, "long " * 900)
    assert sources(memory) == ["one"]


@pytest.mark.parametrize(("place", "reason"), [("is_on_network", "network drive"), ("is_read_only", "read-only")])
def test_a_memory_that_cannot_be_written_safely_is_only_read(memory, monkeypatch, place, reason):
    monkeypatch.setattr(locations, place, lambda path: True)
    with pytest.raises(MetaMorphoError, match=reason):
        Store.create(memory.with_name("new.mmtm"), "en", "hu")
    with TranslationMemory.open(memory) as opened:
        assert str(opened.suggest("one")[0].target) == "ONE"
        with pytest.raises(MetaMorphoError, match=reason):
            opened.confirm("two", "kettő")
        assert list(memory.parent.iterdir()) == [memory]
        os.utime(memory, (1, 1))
        with pytest.raises(MetaMorphoError, match="has changed"):
            opened.info()


def test_a_synchronised_memory_is_complete_after_each_write_and_has_one_writer(tmp_path):
    (folder := tmp_path / "OneDrive - Agency").mkdir()
    with Store.create(folder / "a.mmtm", "en", "hu") as store:
        add(store, "one")
        assert (folder / "a.mmtm-wal").stat().st_size == 0
        (folder / "a.mmtm.in-use").write_text("laptop")
        with pytest.raises(MetaMorphoError, match="the computer laptop"):
            add(store, "two")
        os.utime(folder / "a.mmtm.in-use", (1, 1))
        add(store, "two")
    assert [file.name for file in folder.iterdir()] == ["a.mmtm"]


@pytest.mark.parametrize(
    "mounts",
    [
        locations.linux_mounts("a / ext4 rw 0 0\nb /my\\040share cifs rw 0 0\nc /my\\040share/disk ext4 rw 0 0"),
        locations.bsd_mounts("a on / (apfs, local)\n//b on /my share (smbfs, nodev)\nc on /my share/disk (apfs)"),
    ],
)
def test_the_innermost_mount_counts(mounts):
    places = ("/home/a", "/my share/a", "/my share/disk/a", "/my shared/a")
    assert [locations.is_network_mount(PurePosixPath(each), mounts) for each in places] == [False, True, False, False]
