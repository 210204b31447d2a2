"""The CPU time of the window's thread for each key of the alignment editor, painting included."""

import os
import random
import statistics
import time
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from metamorpho_tm.formats.document import DocumentSegment
from metamorpho_tm.project.alignment_editing import WorkBead
from metamorpho_tm.project.alignments import add_alignment
from metamorpho_tm.project.project import Project
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.aligning.editor import AlignmentEditor
from metamorpho_ui.window import MainWindow
from metamorpho_ui.workers.worker import Workers

BEADS, ROUNDS = 7000, 30
KEYS = ("M", "S", "U", "Ctrl+Z", "Return", "N", "Down", "PgDown")


def make_project(folder: Path) -> Path:
    chance = random.Random(1)
    texts = [
        [DocumentSegment("", Segment(f"{word} {number} " * chance.randint(2, 20))) for number in range(BEADS)]
        for word in ("Sentence", "Mondat")
    ]
    beads = [WorkBead((number,), (number,), round(chance.random(), 3)) for number in range(BEADS)]
    with Project.create(folder / "job.mmproject", "en", "hu", folder / "job.mmtm") as project:
        add_alignment(project, (folder / "en.txt", folder / "hu.txt"), texts, beads)
    return project.path


def cost_ms(action) -> float:
    started = time.thread_time()
    action()
    QApplication.processEvents()
    return 1000 * (time.thread_time() - started)


def press(keys: str) -> None:
    combination = QKeySequence(keys)[0]
    QTest.keyClick(QApplication.focusWidget(), combination.key(), combination.keyboardModifiers())


def main() -> None:
    application = QApplication([])
    with TemporaryDirectory() as home:
        os.environ["METAMORPHO_TM_HOME"] = home
        workers = Workers(application)
        window = MainWindow(workers)
        try:
            window.show()
            window.open_project(make_project(Path(home)))
            QTest.qWait(200)
            print(f"Opening {BEADS:,} beads: {cost_ms(window.commands['align_documents'].trigger):.0f} ms")
            QTest.qWaitForWindowActive(window.findChild(AlignmentEditor))
            rounds = [[cost_ms(partial(press, keys)) for keys in KEYS] for _ in range(ROUNDS)]
            for keys, costs in zip(KEYS, zip(*rounds, strict=True), strict=True):
                print(f"{keys}: median {statistics.median(costs):.0f} ms, longest {max(costs):.0f} ms")
        finally:
            window.close()
            workers.stop()


if __name__ == "__main__":
    main()
