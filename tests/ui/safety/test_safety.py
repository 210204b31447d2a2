import os
from functools import partial

import pytest
from PySide6.QtWidgets import QApplication

from metamorpho_tm.memory.backups import backups_of
from metamorpho_tm.memory.store import Store
from metamorpho_ui.safety.schedule import BackupSchedule
from metamorpho_ui.workers.worker import Call


def dialog_of(translator, command):
    translator.window.commands[command].trigger()
    dialog = QApplication.activeModalWidget()
    translator.until(lambda: not dialog.busy)
    return dialog


def back_up(translator):
    translator.window.current.findChild(BackupSchedule).back_up()
    translator.until(lambda: translator.window.workers.upkeep.idle)


@pytest.mark.parametrize("damaged", [False, True])
def test_restoring_the_memory_keeps_the_confirmations_made_since(fresh_workers, translator, damaged):
    translator.open("Open the door.", "Close the door.", memory={"Go.": "Menj."})
    memory, project = translator.window.current.memory.path, translator.window.current.project.path
    back_up(translator)
    assert [each.reason for path in (memory, project) for each in backups_of(path)] == ["automatic"] * 2
    translator.type("Nyissa ki az ajtót.")
    translator.press("Ctrl+Return")
    translator.settle()
    if damaged:
        translator.quit()
        memory.write_bytes(memory.read_bytes()[:5000])
        translator.start()
        translator.window.files.open_path(project)
        translator.settle()
        assert "File > Backups" in translator.notice
    dialog = dialog_of(translator, "backups")
    translator.press("Alt+R")
    translator.until(lambda: "is restored" in dialog.outcome.text())
    dialog.reject()
    translator.settle()
    with Store.open(memory) as store:
        assert store.info().units == 2


def test_verifying_and_rebuilding(translator):
    translator.open("Go.", memory={"Go.": "Menj."})
    dialog = dialog_of(translator, "verify_memory")
    assert "is sound" in dialog.outcome.text()
    translator.press("Alt+R")
    translator.until(lambda: "rebuilt" in dialog.outcome.text())
    dialog.reject()
    translator.settle()
    with Store.open(translator.window.current.memory.path) as store:
        assert store.info().analysed == 1


@pytest.mark.skipif(os.name != "posix", reason="Windows does not let an open file be deleted")
def test_a_deleted_project_is_saved_elsewhere_with_all_that_was_typed(translator):
    translator.open("Open the door.", "Close the door.")
    translator.type("Első")
    translator.press("Ctrl+Return")
    translator.settle()
    translator.window.current.project.path.unlink()
    translator.type("Második")
    translator.pause()
    translator.settle()
    assert "was deleted, moved or renamed" in translator.notice
    translator.choose("save_as", translator.folder / "rescued.mmproject")
    assert translator.window.current.project.path.name == "rescued.mmproject"
    assert translator.saved() == [("Első", "translated"), ("Második", "draft")]


def test_a_fault_is_logged_without_the_text_and_loses_nothing(translator):
    translator.open("Open the door.")
    secret = "Titkos szöveg"
    translator.type(secret)
    try:
        raise KeyError(secret) from ValueError(secret)
    except KeyError as error:
        translator.window.survive(error)
    assert "KeyError" in translator.notice
    assert "Your work is saved" in translator.notice
    assert translator.saved() == [(secret, "draft")]
    log = (translator.folder / "home/faults.log").read_text("utf-8")
    assert "after builtins.ValueError" in log
    assert "Titkos" not in log
    failures = []
    translator.window.workers.upkeep.submit(Call(partial(getattr, secret), failed=failures.append))
    translator.until(lambda: bool(failures))
    assert "faults.log" in failures[0].message


def test_every_panel_tab_is_in_view_and_reached_by_the_arrows(translator):
    translator.open("Open the door.")
    translator.window.resize(1366, 768)
    panels = translator.window.current.panels
    panels.tabBar().setFocus()
    for number, tab in enumerate(panels.tabs):
        assert (panels.currentIndex(), tab.hasFocus()) == (number, True)
        assert panels.tabBar().rect().contains(tab.geometry())
        assert tab.fontMetrics().horizontalAdvance(tab.text()) <= tab.width()
        translator.press("Right")
