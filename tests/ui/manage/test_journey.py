from openpyxl import load_workbook
from PySide6.QtCore import Qt

from metamorpho_tm import exchange
from metamorpho_ui.manage.browser import Tab

MEMORY = {"Click the button.": "Kattintson a gombra.", "The icon is small.": "Az ikon kicsi.", "Wait.": "Várjon."}
CLIENT = {"Wait.": "Várj!", "Open the window.": "Nyissa meg az ablakott.", "Junk.": "Szemét.", "Lost.": ""}


def test_a_project_manager_prepares_a_job(manager):
    manager.open("Wait.", "Open the window.", "Click the icon.", "Quite new words.", "Quite new words.", memory=MEMORY)

    # The client's memory is previewed, and replaces what it disagrees with.
    manager.press("Ctrl+Shift+I")
    manager.answer(manager.write_tmx("client.tmx", CLIENT))
    manager.settle()
    assert manager.front.languages.text() == "English (en) in 4 units, Hungarian (hu) in 4 units"
    assert manager.front.count.text() == "4, of which 1 will be skipped."
    assert manager.front.units.rows[0] == ("Wait.", "Várj!")
    manager.press("Down", "Down")
    manager.push("Import")
    assert manager.notice.startswith("client.tmx: 4 units read, 3 imported, 0 duplicates, 1 skipped.")
    assert manager.suggestions[0].target.text == "Várj!"

    # One unit has a typing error, and is mended.
    manager.command("Ctrl+Shift+M")
    browser = manager.browser
    manager.enter("ABLAKOTT")
    manager.click_cell(browser.units.table, 0)
    manager.press("Return", "End", "Left", "Backspace")
    manager.command("Ctrl+Return")
    assert browser.units.position.text() == "Nothing found"

    # The rest of the file is no good: the import is undone, but the mended unit stays.
    manager.click_tab(Tab.IMPORTS)
    assert browser.imports.skips.rows == [("4", "empty target", "Lost.")]
    manager.push("Undo Import…")
    manager.push("Undo")
    assert browser.bar.label.text() == "Undid the import of client.tmx: 2 units removed, 1 restored, 0 kept."
    assert dict(manager.stored()) == MEMORY | {"Open the window.": "Nyissa meg az ablakot."}

    # Two units go to a colleague.
    manager.click_tab(Tab.UNITS)
    manager.press("Ctrl+F")
    manager.enter("")
    manager.click_cell(browser.units.table, 0)
    manager.click_cell(browser.units.table, 3, keys=Qt.KeyboardModifier.ControlModifier)
    manager.push("Export Selected…")
    manager.enter(str(manager.folder / "two"))
    exported = exchange.preview_file(manager.folder / "two.tmx", "en", "hu").first
    assert [unit.source.text for unit in exported] == ["Click the button.", "Open the window."]

    manager.click_tab(Tab.TERMS)
    manager.push("Add…")
    manager.type("icon")
    manager.press("Tab")
    manager.enter("ikon")
    assert browser.terms.model.rows == [("icon", "ikon", "Term")]
    manager.press("Escape")

    # The quote: repetitions are free for this client.
    manager.command("Ctrl+Shift+A")
    count = manager.front
    manager.click_cell(count.table, 0, 4)
    manager.press("F2")
    manager.enter("0")
    manager.until(lambda: count.model.rows[0][4] == "0")
    lines = {line[0]: line[1:] for line in count.model.rows}
    assert lines["Repetitions"] == ("1", "3", "14", "0", "0.0")
    assert (lines["100%"][0], lines["50–74%"][0], lines["Composites add"][0]) == ("2", "1", "1")
    assert ("No match", 3) in count.chart.bars
    manager.push("Export XLSX…")
    manager.enter(str(manager.folder / "quote"))
    rows = {row[0]: row[1:] for row in load_workbook(manager.folder / "quote.xlsx").active.values}
    assert (rows["Repetitions"][3], rows["Total"][4]) == (0, 7.2)
    manager.push("Close")

    manager.press("Ctrl+Shift+P")
    manager.push("Pre-translate")
    manager.until(lambda: manager.notice.startswith("Pre-translated"))
    assert manager.notice.startswith("Pre-translated 3 segments: 2 exact, 1 composite.")
    drafts = [(text, "draft") for text in ("Várjon.", "Nyissa meg az ablakot.", "Kattintson az ikonra.")]
    assert manager.saved() == [*drafts, ("", "new"), ("", "new")]
    manager.press("Ctrl+Z")
    assert manager.saved() == [("", "new")] * 5
