"""Times analysis and alignment beside the bare spaCy pipelines: enrichment.py MEMORY.tmx

The memory is English and Hungarian. Each run is a new process that is pinned to its cores, so it needs Linux.
"""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

_PROGRAM = "-m", "metamorpho_tm"
_BARE_PIPELINES = """
import sqlite3, sys
sys.modules["torch"] = None  # as in the product's own processes
import spacy
import metamorpho_tm.analysis.embedding
from metamorpho_resources import MODELS
for model, side in (("en", "source"), ("hu", "target")):
    texts = (row[0] for row in sqlite3.connect(sys.argv[1]).execute(f"SELECT {side} FROM units"))
    for _ in spacy.load(MODELS / model).pipe(texts):
        pass
"""


def time_enrichment(tmx: Path, folder: Path) -> str:
    """A line with the times. The folder takes the memories that it makes."""
    cores = sorted(os.sched_getaffinity(0))
    with TemporaryDirectory(dir=folder) as name:
        waiting = Path(name, "waiting.mmtm")
        _run(
            cores, Path(name), *_PROGRAM, "import", waiting, tmx, "--source", "en", "--target", "hu", "--defer-analysis"
        )
        bare, bare_cpu = _run(cores[:1], Path(name), "-c", _BARE_PIPELINES, waiting)
        one, one_cpu = _enrich(waiting, cores[:1])
        line = (
            f"Bare spaCy pipelines {bare:.1f} s ({bare_cpu:.1f} s of CPU); "
            f"enrich on one core {one:.1f} s ({one_cpu:.1f} s of CPU), {one / bare:.2f} times as long"
        )
        if len(cores) < 2:
            return f"{line}; there is no second core"
        two, two_cpu = _enrich(waiting, cores[:2])
    return f"{line}; on two cores {two:.1f} s ({two_cpu:.1f} s of CPU), {one / two:.2f} times as fast"


def _enrich(waiting: Path, cores: list[int]) -> tuple[float, float]:
    home = waiting.with_name(f"{len(cores)}-cores")
    home.mkdir()
    return _run(cores, home, *_PROGRAM, "enrich", shutil.copy(waiting, home))


def _run(cores: list[int], home: Path, *arguments: object) -> tuple[float, float]:
    """The seconds that Python takes, by the clock and of CPU in all its processes."""
    before, started = os.times(), time.perf_counter()
    subprocess.run(
        [sys.executable, *map(str, arguments)],
        check=True,
        stdout=subprocess.DEVNULL,
        env=os.environ | {"METAMORPHO_TM_HOME": str(home)},
        preexec_fn=lambda: os.sched_setaffinity(0, cores),
    )
    seconds, after = time.perf_counter() - started, os.times()
    return seconds, after.children_user + after.children_system - before.children_user - before.children_system


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        print(time_enrichment(Path(sys.argv[1]), Path(temporary)))
