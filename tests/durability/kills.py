"""Kills a process at random moments of its work: PYTHONPATH=tests python -m durability.kills [--kills N] [--seed N]

Prints a line of JSON for each kind of work. Children are forked from this process, which has loaded the models.
"""

import argparse
import json
import mmap
import os
import random
import select
import shutil
import signal
import sqlite3
import tempfile
import time
import traceback
from collections import Counter
from pathlib import Path

import pytest

from durability import thresholds
from durability.scenarios import NAME, SCENARIOS, assert_sound, make_base
from metamorpho_tm.memory.connection import FileConnection

_ACKNOWLEDGED, _WRITING, _FINISHED = range(3)
"""The bytes that a child shares with its parent."""


def _child(scenario, folder, state, pipe, atomic):
    def execute(connection, statement, *values):
        if statement == "BEGIN IMMEDIATE":
            state[_WRITING] = True
        if not atomic and statement in ("BEGIN IMMEDIATE", "BEGIN", "COMMIT"):
            return None
        cursor = sqlite3.Connection.execute(connection, statement, *values)
        if statement == "COMMIT":
            state[_WRITING] = False
        return cursor

    def acknowledge(count=None):
        state[_ACKNOWLEDGED] = state[_ACKNOWLEDGED] + 1 if count is None else count

    try:
        FileConnection.execute = execute
        os.write(pipe, b"!")
        scenario.work(folder, acknowledge)
        state[_FINISHED] = True
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(0)


def _run(scenario, prepared, folder, delay, atomic):
    """Works on a fresh copy, and is killed after `delay` seconds. Returns the child's state and the time it had."""
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(prepared, folder)
    os.environ["METAMORPHO_TM_HOME"] = str(folder / "home")
    state, (reading, writing) = mmap.mmap(-1, 3), os.pipe()
    if not (child := os.fork()):
        _child(scenario, folder, state, writing, atomic)
    os.close(writing)
    os.read(reading, 1)
    start = time.perf_counter()
    select.select([reading], [], [], delay)
    os.kill(child, signal.SIGKILL)
    seconds = time.perf_counter() - start
    status = os.waitpid(child, 0)[1]
    os.close(reading)
    assert state[_FINISHED] or os.WIFSIGNALED(status), "the work failed by itself"
    return state[:], seconds


def kill(scenario, base, folder, kills, chance, atomic):
    """Only a kill that comes before the end of the work counts. Returns how often each state was met."""
    prepared, work = shutil.copytree(base, folder / "prepared"), folder / "work"
    scenario.prepare(prepared)
    state, whole = _run(scenario, prepared, work, None, atomic)
    scenario.check(work, state[_ACKNOWLEDGED])
    met, shares = Counter(), [(number + chance.random()) / kills for number in range(kills)]
    chance.shuffle(shares)
    while shares:
        # A run that was too quick sets the pace for the next try, and the pace then slackens, to reach the end again.
        state, seconds = _run(scenario, prepared, work, shares[-1] * whole, atomic)
        if state[_FINISHED]:
            whole = min(seconds, 0.95 * whole)
            continue
        whole *= 1.01
        shares.pop()
        assert_sound(work / NAME)
        met[scenario.check(work, state[_ACKNOWLEDGED])] += 1
        met["kills"] += 1
        met["in a write transaction"] += state[_WRITING]
    return dict(sorted(met.items()))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--only", choices=SCENARIOS)
    parser.add_argument("--without-transactions", action="store_true", help="to see the check fail")
    options = parser.parse_args()
    names = [options.only] if options.only else list(SCENARIOS)
    thresholds.lower(pytest.MonkeyPatch(), block_units=256, behind=20, batch_units=10)
    with tempfile.TemporaryDirectory() as temporary:
        (base := Path(temporary, "base")).mkdir()
        os.environ["METAMORPHO_TM_HOME"] = str(base / "home")
        # What a killed child leaves in the temporary folder goes with this one.
        tempfile.tempdir = temporary
        make_base(base)
        for name in names:
            how = options.kills // len(names), random.Random(f"{options.seed} {name}"), not options.without_transactions
            print(json.dumps({"work": name} | kill(SCENARIOS[name], base, Path(temporary, name), *how)), flush=True)


if __name__ == "__main__":
    main()
