"""Twenty replicas work at random, through cuts and a crash of the server."""

import random
import socket
from collections import Counter
from contextlib import suppress

import pytest

from metamorpho_tm import team
from metamorpho_tm.memory import editing
from metamorpho_tm.memory.units import Context, NounPhrase, Term
from metamorpho_tm.team import conflicts, ledger, syncing
from team_members import meet

STEPS = 900


def sync_with_a_cut(member, chance):
    """The connection ends before a random statement, or after it, when the server has done its part."""
    with team.connect(member.url) as server:
        connection, left = server.connection, chance.randrange(4, 22)
        execute = connection.execute

        def cutting(*arguments, **options):
            nonlocal left
            left -= 1
            if left == 0 and chance.random() < 0.5:
                execute(*arguments, **options)
            if left == 0:
                with socket.socket(fileno=socket.dup(connection.fileno())) as wire:
                    wire.shutdown(socket.SHUT_RDWR)
            return execute(*arguments, **options)

        connection.execute = cutting
        syncing.sync(member.path, server)


@pytest.mark.parametrize("seed", [1])
def test_all_end_equal_with_nothing_lost(member, cluster, monkeypatch, seed):
    monkeypatch.setattr(ledger, "BATCH", 7)
    monkeypatch.setattr(syncing, "_PAUSE_S", 0)
    chance = random.Random(seed)
    members = [member(f"member{number}") for number in range(20)]
    members[0].bring((f"Source {number}.", f"first {number}") for number in range(15))
    written, removed, renewed = set(members[0].targets()), set(), set()
    terms, removed_terms, seen = set(), set(), Counter()
    for step in range(STEPS):
        if step == STEPS // 2:
            cluster.stop("immediate")
            with pytest.raises(team.Unreachable):
                members[0].sync()
            cluster.start()
        one, text = chance.choice(members), f"text {step}"
        unit = chance.choice(list(one.store.units()) or [None])
        acts = {"add": 2, "edit": 4, "delete": 1, "confirm": 1, "correct": 1, "term": 1, "settle": 1, "sync": 7}
        act = chance.choices(list(acts), list(acts.values()))[0] if unit else "sync"
        if act == "add":
            one.add(f"Source {step}.", text)
            written.add(text)
        elif act == "edit":
            one.edit(unit.target.text, text)
            written.add(text)
            removed.add(unit.target.text)
        elif act == "delete":
            one.delete(unit.target.text)
            removed.add(unit.target.text)
        elif act == "confirm":
            one.add(unit.source.text, unit.target.text, Context(text))
            renewed.add(unit.target.text)
        elif act == "correct":
            with one.store.writing():
                one.store.correct(unit.id, NounPhrase((chance.randrange(4), 6), (0, 4)))
            renewed.add(unit.target.text)
        elif act == "term":
            one.store.add_terms([("word", Term("word", text))])
            terms.add(text)
            term_id, target = chance.choice(one.store.db.execute("SELECT id, target FROM terms").fetchall())
            if chance.random() < 0.3:
                editing.delete_terms(one.store, [term_id])
                removed_terms.add(target)
        elif act == "settle" and (found := conflicts.list_conflicts(one.store)):
            before, chosen = set(one.targets()), chance.choice(chance.choice(found))
            conflicts.settle(one.store, chosen.id)
            removed |= before - set(one.targets())
            renewed.add(chosen.target.text)
            seen["settled"] += 1
        elif act == "sync":
            seen["begun"] += 1
            with suppress(team.Unreachable):
                sync_with_a_cut(one, chance)
                seen["finished"] += 1
    meet(*members, member("newcomer"))
    # A text stays unless somebody removed it, and a removed one stays only if somebody else worked on it.
    assert written - removed <= set(members[0].targets()) <= (written - removed) | renewed
    assert {term.target for term in members[0].store.terms()} == terms - removed_terms
    assert min(seen["settled"], seen["finished"], seen["begun"] - seen["finished"], len(members[0].conflicts())) > 5
