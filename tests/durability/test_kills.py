"""The short form of kills.py. That forks, so it runs in a process without the threads of other tests."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="forks a process that has loaded the models")


def kills(*options):
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[1]), "OMP_NUM_THREADS": "1"}
    command = [sys.executable, "-m", "durability.kills", *options]
    return subprocess.run(command, env=environment, capture_output=True, text=True, check=False)


def test_a_killed_process_loses_nothing():
    run = kills("--kills", "15")
    assert run.returncode == 0, run.stderr
    counts = {line["work"]: line["kills"] for line in map(json.loads, run.stdout.splitlines())}
    assert counts == dict.fromkeys(["import", "enrichment", "confirming", "migration", "export"], 3)


def test_the_check_notices_an_import_that_is_not_atomic():
    assert "AssertionError" in kills("--only", "import", "--without-transactions").stderr
