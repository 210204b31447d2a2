"""Cuts, late commits, copies, restores and damage."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest

from metamorpho_tm import team
from metamorpho_tm.errors import Cancelled
from metamorpho_tm.team import ledger, syncing
from metamorpho_tm.team.facts import Item, Statement, new_fact
from metamorpho_tm.upkeep import restoring, verifying
from team_members import meet


def numbered(count):
    return [(f"Step {number}.", f"{number}. lépés") for number in range(count)]


def test_a_sync_that_is_cut_at_any_step_goes_on(anna, bela, monkeypatch):
    monkeypatch.setattr(ledger, "BATCH", 2)
    anna.bring(numbered(7))
    meet(anna, bela)
    kept = anna.unit("0. lépés").id
    for number in range(1, 6):
        bela.edit(f"{number}. lépés", f"{number}.")
    bela.add("Step 0.", "0. lépés")

    def cut_at_second_step(*_):
        if next(steps):
            raise Cancelled

    for each in (bela, anna):
        cuts = 0
        for _ in range(30):
            steps = count()
            try:
                each.sync(cut_at_second_step)
            except Cancelled:
                cuts += 1
        assert 3 < cuts < 30
    assert anna.content() == bela.content()
    assert anna.unit("0. lépés").id == kept


def test_a_batch_whose_answer_is_lost_is_stored_once(anna, bela, cluster, database):
    anna.add("Open.", "old")
    with team.connect(anna.url) as server, pytest.raises(team.Unreachable):
        store = server.store

        def lose_the_answer(*arguments):
            store(*arguments)
            raise team.Unreachable

        server.store = lose_the_answer
        syncing.sync(anna.path, server)
    assert bela.counts() == (0, 1, 0)
    bela.edit("old", "new")
    bela.sync()
    assert anna.counts() == (0, 2, 0)
    assert anna.targets() == ["new"]
    assert cluster.sql(database, "SELECT count(*) FROM metamorpho_facts") == [(2,)]


def test_a_late_commit_is_not_missed(anna, bela, member, cluster, database):
    watcher = member("watcher")
    meet(anna, bela, watcher)
    anna.add("First.", "late")
    bela.add("Second.", "prompt")
    waiting = "SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()"
    with team.connect(anna.url) as server, ThreadPoolExecutor(1) as pool:
        store, others = server.store, []

        def commit_late(*arguments):
            with server.connection.transaction():
                head = store(*arguments)
                others.append(pool.submit(bela.sync))
                while not (others[0].done() or cluster.sql(database, waiting)):
                    pass
                watcher.sync()
                assert "late" not in watcher.targets()
            return head

        server.store = commit_late
        syncing.sync(anna.path, server)
        others[0].result()
    for each in (watcher, anna, bela):
        each.sync()
        assert each.targets() == ["late", "prompt"]


def test_a_change_during_a_sync_is_not_written_over(anna, bela):
    anna.add("Open.", "old")
    meet(anna, bela)
    anna.delete("old")
    anna.sync()
    bela.sync(lambda stage, *_: bela.add("Open.", "old"))
    meet(anna, bela)
    assert anna.targets() == ["old"]


def test_two_programs_may_sync_one_file(anna, bela):
    anna.bring(numbered(3))
    anna.sync()
    bela.add("Open.", "Megnyitás.")
    bela.sync(lambda *_: bela.sync())
    meet(anna, bela)
    assert len(anna.targets()) == 4


def test_a_copied_file_is_a_replica_of_its_own(anna, member, tmp_path):
    anna.add("Open.", "old")
    anna.sync()
    anna.add("Close.", "unsent")
    anna.store.close()
    shutil.copy(anna.path, tmp_path / "copy.mmtm")
    anna, copy = member("anna"), member("copy")
    anna.edit("old", "a")
    copy.edit("old", "b")
    meet(anna, copy)
    assert (anna.targets(), anna.conflicts()) == (["a", "b", "unsent"], [["a", "b"]])


def test_a_restored_memory_catches_up_with_its_own_changes(anna, member):
    anna.add("Open.", "old")
    anna.sync()
    backup = restoring.back_up(anna.path)
    anna.edit("old", "new")
    anna.sync()
    anna.store.close()
    restoring.restore(anna.path, backup.file)
    anna = member("anna")
    assert anna.counts() == (0, 2, 0)
    assert anna.targets() == ["new"]
    assert verifying.verify(anna.path).faults == ()


@pytest.mark.parametrize("from_dump", [True, False])
def test_a_server_that_has_lost_changes_gets_them_back(anna, bela, member, cluster, database, from_dump):
    anna.bring(numbered(2))
    meet(anna, bela)
    admin = cluster.url(database, "admin")
    cluster.run("pg_dump", "--format=custom", "--file", database, admin)
    anna.edit("0. lépés", "edited")
    anna.delete("1. lépés")
    anna.sync()
    cluster.create_database(database)
    if from_dump:
        cluster.run("pg_restore", "--dbname", admin, database)
    # These take the positions that the lost changes had.
    bela.bring(numbered(9)[2:])
    bela.sync()
    assert "restored or replaced" in anna.sync().notices[0]
    newcomer = member("newcomer")
    meet(anna, bela, newcomer)
    assert newcomer.targets() == [*(target for _, target in numbered(9)[2:]), "edited"]


def test_a_restore_in_the_middle_of_a_sync_is_noticed(anna, bela, cluster, database):
    anna.sync()
    anna.add("Open.", "first")
    anna.sync()
    anna.add("Close.", "second")
    undo = [
        "DELETE FROM metamorpho_facts; DELETE FROM metamorpho_batches WHERE position > 0; "
        "UPDATE metamorpho_memory SET position = 0, mark = (SELECT mark FROM metamorpho_batches)"
    ]
    anna.sync(lambda stage, *_: stage == "Sending" and undo and cluster.sql(database, undo.pop()))
    bela.sync()
    assert bela.targets() == ["first", "second"]


def test_damaged_entries_are_left_out(anna, bela, cluster, database):
    anna.sync()
    name = "Open.", "damaged", "", ""
    statements = [
        (Item("languages", ("a", "b")), {}),
        (Item("units", name[:2]), {}),
        (Item("units", (*name[:3], '[[1,"open",99,""]]')), {}),
        (Item("units", name), {"contexts": [[1, 2]]}),
        (Item("units", name), {"corrections": [[0, 99, 0, 1, 1]]}),
        (Item("units", name), {"creator": None}),
        (Item("terms", ("a", "a", "b")), {}),
    ]
    facts = [new_fact(Statement(*each, frozenset()), [], personal=True) for each in statements]
    facts += [facts[0]._replace(id=body, body=body) for body in (b"", b"\xff", b"[1]", b"[" * 9999)]
    with team.connect(anna.url) as server:
        with server.snapshot() as head:
            pass
        server.store(facts, head.mark)
    anna.add("Open.", "sound")
    anna.sync()
    report = bela.sync()
    assert (report.received, bela.targets()) == (1, ["sound"])
    assert "damaged entries" in report.notices[0]
