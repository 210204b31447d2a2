"""A translator at work, with key and mouse events."""

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication


def test_imports_confirms_and_gets_a_composite_from_what_was_just_learned(translator):
    document = translator.write("guide.txt", "The server is slow.\n\nThe server is not available.\n")
    tmx = translator.write_tmx(
        "old.tmx",
        {
            "The printer is not available.": "A nyomtató nem érhető el.",
            "The printer is slow.": "A nyomtató lassú.",
            "The printer is ready.": "A nyomtató üzemkész.",
        },
    )

    translator.press("Ctrl+O")
    translator.answer(document)
    translator.press("Return")
    translator.press("Ctrl+Shift+I")
    translator.answer(tmx)
    translator.until(QApplication.activeModalWidget().start.isEnabled)
    translator.press("Return")
    translator.settle()
    assert translator.notice == "old.tmx: 3 units read, 3 imported, 0 duplicates, 0 skipped."

    translator.press("Down")
    translator.settle()
    assert translator.suggestions
    assert not any("kiszolgáló" in each.target.text for each in translator.suggestions)

    translator.press("Up")
    translator.type("A kiszolgáló lassú.")
    translator.press("Ctrl+Return")
    translator.settle()
    first = translator.suggestions[0]
    assert (translator.grid.current, first.kind) == (1, "composite")
    origins = translator.window.current.pane.origins.toPlainText()
    assert "The printer is not available." in origins
    assert "The server is slow." in origins

    translator.press("Ctrl+1", "Ctrl+Return", "Ctrl+D", "Return")
    exported = (translator.folder / "guide.hu.txt").read_text(encoding="utf-8")
    assert exported == "A kiszolgáló lassú.\n\nA kiszolgáló nem érhető el.\n"
    translator.settle()
    assert translator.window.status.memory.text().startswith("Units: 5 ")
    assert translator.window.status.confirmed.text() == "Confirmed: 2 of 2"


def test_a_translators_day_from_dropped_files_to_the_export(translator):
    manual = translator.write("manual.txt", "Wait.\n\nPress the key. Hold it.\n\nThe weight is 5 kg.\n\nReady.\n")
    leaflet = translator.write("leaflet.txt", "Ready.\n")
    translator.drop(translator.window, manual, leaflet, translator.write_tmx("old.tmx", {"Wait.": "Várjon."}))
    translator.press("Return")
    translator.settle()
    workspace, grid = translator.window.current, translator.grid

    translator.type("Türelem")
    translator.press("Ctrl+1", "Ctrl+Z")
    assert grid.target.toPlainText() == "Türelem"
    translator.press("Ctrl+Y", "Ctrl+Return", "Ctrl+J")
    translator.type("Tartsa nyomva a gombot.")
    translator.press("Ctrl+M")
    translator.type("Gomb vagy billentyű?")
    translator.press("Return", "Ctrl+Return")

    translator.click(grid.viewport(), grid.visualRect(grid.model().index(3, 2)).center())
    translator.type("Kész.")
    translator.press("Ctrl+Return")
    assert (grid.current, translator.saved(2)) == (2, [("Kész.", "translated")])
    translator.type("A súly 5 kg.")

    translator.press("Ctrl+H")
    translator.click(workspace.find_bar.regex, QPoint(8, 8))
    translator.click(workspace.find_bar.text)
    translator.type(r"(\d) kg")
    translator.press("Tab")
    translator.type("$1\u00a0kg")
    translator.click(workspace.find_bar.replace_all_button)
    assert translator.searched() == "Replaced: 1. Segments changed: 1."
    translator.press("Escape", "End")
    translator.type("..")

    translator.quit()
    translator.start()
    recent = translator.window.start.recent
    translator.click(recent.viewport(), recent.visualItemRect(recent.item(0)).center())
    translator.press("Return", "Backspace", "Backspace", "Ctrl+Return", "Ctrl+D", "Return")
    exported = (translator.folder / "manual.hu.txt").read_text(encoding="utf-8")
    assert exported == "Várjon.\n\nTartsa nyomva a gombot.\n\nA súly 5\u00a0kg.\n\nKész.\n"
    assert translator.window.current.segments.row(1).comment == "Gomb vagy billentyű?"
    assert translator.window.status.confirmed.text() == "Confirmed: 4 of 4"
