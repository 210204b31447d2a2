"""Times a first sync each way, and a sync of ten changes, against a server of its own on this machine.

PYTHONPATH=tests python tests/benchmarks/sync.py BIG.tmx

The TMX has one unit a line, and more than 100,000 different ones.
"""

import statistics
import sys
import tempfile
import time
from itertools import islice
from pathlib import Path

from metamorpho_tm import exchange
from metamorpho_tm.memory import editing
from team_members import Member
from team_server import running_cluster

SIZES = 1000, 100_000
ROUNDS = 15


def fill(member: Member, tmx: Path, size: int) -> None:
    part = member.path.with_suffix(".tmx")
    with tmx.open(encoding="utf-8") as lines:
        units = "".join(islice((line for line in lines if line.startswith("<tu>")), 2 * size))
    part.write_text(f'<tmx version="1.4"><header srclang="en"/><body>{units}</body></tmx>', "utf-8")
    exchange.import_file(member.path, part)
    editing.delete_units(member.store, [unit.id for unit in islice(member.store.units(), size, None)])
    assert member.store.info().units == size


def timed(member: Member, changes: int) -> tuple[float, float]:
    """The seconds on the clock and of the client's processor, connecting included."""
    start, processor = time.perf_counter(), time.process_time()
    report = member.sync()
    assert report.sent + report.received == changes, report
    return time.perf_counter() - start, time.process_time() - processor


def show(title: str, times: list[tuple[float, float]]) -> None:
    clock, processor = (statistics.median(each) for each in zip(*times, strict=True))
    print(f"  {title:24} {clock:8.3f} s, {processor:8.3f} s of the client's CPU", flush=True)


def main(tmx: Path) -> None:
    with running_cluster(durable=True) as cluster, tempfile.TemporaryDirectory() as folder:
        for size in SIZES:
            url = cluster.url(cluster.create_database())
            sender, receiver = (Member(Path(folder, f"{name}-{size}.mmtm"), url) for name in ("sender", "receiver"))
            fill(sender, tmx, size)
            print(f"{size:,} units")
            show("first sync, sending", [timed(sender, size)])
            show("first sync, receiving", [timed(receiver, size)])
            sending, receiving = [], []
            for turn in range(ROUNDS):
                for number in range(8):
                    sender.add(f"Step {turn}.{number}", f"{turn}.{number}. lépés")
                editing.delete_units(sender.store, [2 * turn + 1, 2 * turn + 2])
                sending.append(timed(sender, 10))
                receiving.append(timed(receiver, 10))
            show("ten changes, sending", sending)
            show("ten changes, receiving", receiving)
            for member in (sender, receiver):
                member.store.close()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
