import subprocess
import sys

from metamorpho_tm.project.project import Project

# Confirms three segments and types on. After each key it prints how many keys are more than a second old.
_TYPIST = """
import sys, time
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from metamorpho_tm.cli import workbench

typed_at = []

def work():
    window, field = QApplication.activeWindow(), QApplication.focusWidget()
    if not (window and window.workspace):
        return
    if window.current.grid.current < 3:
        QTest.keyClicks(field, f"Mondat {window.current.grid.current}.")
        QTest.keySequence(field, "Ctrl+Return")
        print("confirmed", flush=True)
    else:
        QTest.keyClicks(field, str(len(typed_at) % 10))
        typed_at.append(time.monotonic())
        print(sum(when < typed_at[-1] - 1 for when in typed_at), flush=True)

application = QApplication([])
timer = QTimer(application, interval=20)
timer.timeout.connect(work)
timer.start()
workbench.run(Path(sys.argv[1]))
"""


def kill_and_reopen(translator, when):
    path = translator.folder / "job.mmproject"
    with Project.create(path, "en", "hu", translator.folder / "en-hu.mmtm") as project:
        project.add_document(translator.write("guide.txt", "One.\n\nTwo.\n\nThree.\n\nFour."))
    command = [sys.executable, "-c", _TYPIST, path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as typist:
        try:
            line = next(line for line in map(str.strip, typist.stdout) if when(line))
        finally:
            typist.kill()
    translator.window.files.open_path(path)
    return line


def test_a_killed_process_loses_at_most_the_last_second_of_the_draft(translator):
    due = int(kill_and_reopen(translator, lambda line: line.isdigit() and int(line) >= 15))
    *confirmed, (draft, status) = translator.saved()
    assert confirmed == [(f"Mondat {number}.", "translated") for number in range(3)]
    assert (draft[:due], status, translator.grid.current) == (("0123456789" * due)[:due], "draft", 3)
    translator.settle()
    assert translator.window.status.memory.text().startswith("Units: 3 ")


def test_a_confirmation_is_on_disk_when_its_key_is_released(translator):
    kill_and_reopen(translator, lambda line: line == "confirmed")
    assert translator.saved()[0] == ("Mondat 0.", "translated")
