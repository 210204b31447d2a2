"""Times the window with a 20,000-segment document: window.py MEMORY.tmx

The document is made of the TMX file's sources. First the TMX is imported, while a simulated translator types, scrolls
and confirms. Then the program is started afresh on that project, and timed until it shows a typed letter.

A stall is the time between two ticks of a 1 ms timer. The window's thread spends it computing, queueing for a busy
core (which only Linux tells), or waiting for the disk, a lock or the display.
Run it under Xvfb or on a desktop, so that painting counts.
"""

import os
import subprocess
import sys
import time
from collections import defaultdict
from itertools import cycle
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from PySide6.QtCore import QEventLoop, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from metamorpho_tm import exchange
from metamorpho_tm.formats import read_document
from metamorpho_tm.formats.document import Reading
from metamorpho_tm.memory.store import Store
from metamorpho_tm.project.project import Project
from metamorpho_ui.window import MainWindow
from metamorpho_ui.workers.worker import Workers

SEGMENTS = 20_000
WORK_S = 40
KEY_INTERVAL_MS = 50
STARTS = 5
BAR_MS = 50
SCHEDULER = Path("/proc/thread-self/schedstat")

STARTER = """
import sys, time
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from metamorpho_tm.cli import workbench

def work():
    window = next((each for each in QApplication.topLevelWidgets() if getattr(each, "workspace", None)), None)
    if window and window.windowHandle().isExposed():
        timer.stop()
        QTest.keyClicks(window.current.grid.target, "x")
        window.repaint()
        print(time.process_time(), flush=True)
        window.close()

application = QApplication([])
timer = QTimer(application)
timer.timeout.connect(work)
timer.start()
workbench.run(Path(sys.argv[1]))
"""


def make_project(folder, tmx):
    exchange.import_file(folder / "sources.mmtm", tmx, source="en", target="hu")
    with Store.open(folder / "sources.mmtm") as store:
        sources = [unit.source.text for unit in store.units()]
    lines, count = [], 0
    for source in cycle(sources):
        lines.append(source)
        count += len(read_document("line.txt", source.encode(), Reading("en")).segments)
        if count >= SEGMENTS:
            break
    (folder / "long.txt").write_text("\n\n".join(lines), encoding="utf-8")
    with Project.create(folder / "long.mmproject", "en", "hu", folder / "en-hu.mmtm") as project:
        started = time.perf_counter()
        project.add_document(folder / "long.txt")
        print(f"Adding the document: {time.perf_counter() - started:.2f} s for {len(project.rows(1)):,} segments")
    return project.path


def translator(window):
    """Yields the name of each action before doing it."""
    grid, still = window.current.grid, Qt.KeyboardModifier.NoModifier
    while True:
        for letter in "Kattintson a gombra, majd a lapra.":
            yield "typing"
            QTest.keyClicks(grid.target, letter)
        yield "confirming"
        QTest.keyClick(grid.target, Qt.Key.Key_Return, Qt.KeyboardModifier.ControlModifier)
        for _ in range(8):
            yield "scrolling"
            turn = QPoint(), QPoint(0, -360), Qt.MouseButton.NoButton, still, Qt.ScrollPhase.NoScrollPhase, False
            QApplication.sendEvent(grid.viewport(), QWheelEvent(QPointF(9, 9), QPointF(9, 9), *turn))
        yield "scrolling"
        grid.verticalScrollBar().setValue(grid.verticalScrollBar().value() + 100_000)
        for _ in range(3):
            yield "scrolling"
            QTest.keyClick(grid.target, Qt.Key.Key_PageDown)


def clocks_ms():
    """Wall time, this thread's CPU time, and its time in the queue for a core."""
    queued_ns = int(SCHEDULER.read_text().split()[1]) if SCHEDULER.exists() else 0
    return 1000 * time.perf_counter(), 1000 * time.thread_time(), queued_ns / 1e6


def measure_stalls(window):
    """The three times of every turn of the event loop, by the action that came last."""
    stalls, actions, loop = defaultdict(list), translator(window), QEventLoop()
    doing = coming = next(actions)
    last = clocks_ms()

    def act():
        nonlocal doing, coming
        doing, coming = coming, next(actions)

    def tick():
        nonlocal last
        now = clocks_ms()
        stalls[doing].append([end - start for start, end in zip(last, now, strict=True)])
        last = now

    for interval_ms, handler in ((1, tick), (KEY_INTERVAL_MS, act), (1000 * WORK_S, loop.quit)):
        timer = QTimer(loop, interval=interval_ms, timerType=Qt.TimerType.PreciseTimer)
        timer.timeout.connect(handler)
        timer.start()
    loop.exec()
    for timer in loop.findChildren(QTimer):
        timer.stop()
    return stalls


def time_stalls(project, tmx):
    application = QApplication([])
    workers = Workers(application)
    window = MainWindow(workers)
    try:
        window.resize(1366, 768)
        window.show()
        window.activateWindow()
        window.open_project(project)
        QTest.qWait(500)
        memory = window.current.memory
        window.memory_commands.import_tmx_file(tmx)
        stalls = measure_stalls(window)
        print(f"After {WORK_S} s: {window.status.memory.text()}    {window.status.confirmed.text()}")
        for action, turns in stalls.items():
            wall_ms, cpu_ms, queued_ms = max(turns)
            print(
                f"Longest stall while {action}: {wall_ms:.0f} ms (CPU {cpu_ms:.0f}, queueing {queued_ms:.0f}). "
                f"Over {BAR_MS} ms: {sum(turn[0] > BAR_MS for turn in turns)}. "
                f"Most CPU in one: {max(turn[1] for turn in turns):.0f} ms. "
                f"Longest without queueing: {max(turn[0] - turn[2] for turn in turns):.0f} ms"
            )
        while memory.busy:
            QTest.qWait(100)
    finally:
        window.close()
        workers.stop()


def time_start(project):
    times = []
    for _ in range(STARTS):
        started = time.perf_counter()
        with subprocess.Popen([sys.executable, "-c", STARTER, project], stdout=subprocess.PIPE) as process:
            cpu_s = float(process.stdout.readline())
            times.append((time.perf_counter() - started, cpu_s))
    walls, cpus = zip(*times, strict=True)
    print(f"Usable after: median {median(walls):.2f} s, longest {max(walls):.2f} s; CPU {median(cpus):.2f} s")


def main(tmx):
    with TemporaryDirectory() as folder:
        os.environ["METAMORPHO_TM_HOME"] = folder
        project = make_project(Path(folder), Path(tmx))
        time_stalls(project, Path(tmx))
        time_start(project)


if __name__ == "__main__":
    main(*sys.argv[1:])
