import os
import subprocess
import sys

from metamorpho_tm.project.project import Project

# Types and copies once the project is open, and quits with the text still on the clipboard.
_SCRIPT = """
import sys
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from metamorpho_tm.cli import workbench

def work():
    window = QApplication.activeWindow()
    if window and window.workspace:
        QTest.keyClicks(QApplication.focusWidget(), "Szia")
        for keys in ("Ctrl+A", "Ctrl+C", "Ctrl+Q"):
            QTest.keySequence(QApplication.focusWidget(), keys)

application = QApplication([])
timer = QTimer(application)
timer.timeout.connect(work)
timer.start()
sys.exit(workbench.run(Path(sys.argv[1]) if sys.argv[1:] else None))
"""


def test_quits_cleanly_and_reopens_the_last_project(tmp_path):
    (tmp_path / "letter.txt").write_text("Hello.")
    with Project.create(tmp_path / "job.mmproject", "en", "hu", tmp_path / "en-hu.mmtm") as project:
        project.add_document(tmp_path / "letter.txt")
    variables = os.environ | {"METAMORPHO_TM_HOME": str(tmp_path / "home")}
    for arguments in ([project.path], []):
        assert subprocess.call([sys.executable, "-c", _SCRIPT, *arguments], env=variables, timeout=120) == 0
    with Project.open(project.path) as reopened:
        assert reopened.rows(1)[0].target.text == "SziaSzia"
