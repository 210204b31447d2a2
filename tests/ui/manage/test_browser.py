from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QFileDialog, QLineEdit, QPlainTextEdit

from metamorpho_tm import exchange
from metamorpho_tm.memory.editing import delete_units
from metamorpho_tm.memory.store import Store
from metamorpho_ui.manage.browser import Tab

MARKUP = "<b>&amp;<1>"
MEMORY = {"Click the red button.": "Kattintson a piros gombra.", "Open the window.": "Nyissa meg az ablakot."}


def test_pages_turn_and_everything_found_is_exported(manager):
    manager.open("Wait.", memory={f"Line {n}.": f"{n}. sor." for n in range(130)} | {"Other.": "Más."})
    manager.command("Ctrl+Shift+M")
    units = manager.browser.units
    manager.enter("line")
    assert (units.position.text(), units.previous.isEnabled()) == ("1–100 of 130", False)
    manager.push("Next")
    assert (units.position.text(), units.next.isEnabled()) == ("101–130 of 130", False)
    manager.push("Export All Found…")
    manager.enter(str(manager.folder / "lines.tmx"))
    assert exchange.preview_file(manager.folder / "lines.tmx", "en", "hu").units == 130
    manager.push("Export All Found…")
    # Qt asks this in an event loop of its own, where no test can answer.
    manager.front.setOption(QFileDialog.Option.DontConfirmOverwrite)
    manager.enter(str(manager.folder / "guide.txt"))
    assert "is a source document" in manager.browser.bar.label.text()


def test_an_import_shows_its_own_units(manager):
    manager.open("Wait.", memory=MEMORY)
    manager.choose("import_tmx", manager.write_tmx("b.tmx", {"Go.": "Menjen."}))
    manager.command("Return")
    manager.window.commands["past_imports"].trigger()
    manager.settle()
    manager.command("Return")
    units = manager.browser.units
    assert (units.only.currentText(), [row[0] for row in units.model.rows]) == ("From b.tmx", ["Go."])


def test_a_deletion_asks_first_and_takes_the_suggestion_away(manager):
    manager.open("Open the window.", memory=MEMORY)
    manager.command("Ctrl+Shift+M")
    manager.click_cell(manager.browser.units.table, 0)
    manager.press("Delete", "Return")
    manager.settle()
    assert len(manager.stored()) == 2
    manager.press("Delete")
    manager.push("Delete")
    assert [row[0] for row in manager.browser.units.model.rows] == ["Click the red button."]
    assert not any("ablak" in suggestion.target.text for suggestion in manager.suggestions)


def test_an_edit_that_cannot_be_stored_stays_in_its_dialog(manager):
    manager.open("Wait.", memory={"Wait.": "Várjon."})
    manager.command("Ctrl+Shift+M")
    manager.push("Edit…")
    manager.type(" Most.")
    with Store.open(manager.window.current.project.memory_path()) as store:
        delete_units(store, [1])
    manager.push("Save")
    assert "deleted in the meantime" in manager.front.bar.label.text()
    assert manager.front.target.segment().text == "Várjon. Most."
    manager.press("Escape")


def test_a_noun_phrase_is_mended_and_a_skeleton_deleted(manager):
    manager.open("Wait.", memory=MEMORY)
    manager.command("Ctrl+Shift+M")
    manager.click_tab(Tab.NOUN_PHRASES)
    phrases, skeletons = manager.browser.noun_phrases, manager.browser.skeletons
    manager.click_cell(phrases.table, 1)
    manager.press("Return")
    manager.enter("kék gombra")
    assert "“kék gombra” is not in the translation" in manager.front.bar.label.text()
    manager.enter("piros gombra")
    assert phrases.model.rows[1][:2] == ("the red button", "piros gombra")
    manager.click_tab(Tab.SKELETONS)
    assert [row[:2] for row in skeletons.model.rows] == [
        ("Open [1].", "Nyissa meg [1]."),
        ("Click [1].", "Kattintson a [1]."),
    ]
    manager.push("Delete…")
    manager.push("Delete")
    assert (len(skeletons.model.rows), len(manager.stored())) == (1, 2)


def test_terms_are_added_forbidden_and_deleted(manager):
    manager.open("Wait.")
    manager.command("Ctrl+Shift+T")
    terms = manager.browser.terms
    manager.push("Add…")
    manager.press("Tab")
    manager.enter("klikkel")
    assert "The term is empty" in manager.front.bar.label.text()
    manager.press("Tab", "Down")
    manager.push("Save")
    assert terms.model.rows == [("(anywhere)", "klikkel", "✗ Forbidden")]
    manager.push("Edit…")
    manager.enter("click")
    with Store.open(manager.window.current.project.memory_path()) as store:
        assert [(term.source, term.target) for term in store.forbidden_terms()] == [("click", "klikkel")]
    manager.push("Add…")
    manager.type("click")
    manager.press("Tab")
    manager.enter("klikkel")
    assert "has this pair already" in manager.front.bar.label.text()
    manager.press("Escape")
    manager.push("Delete…")
    manager.push("Delete")
    assert terms.position.text() == "Nothing found"


def test_markup_appears_as_typed_and_controls_have_names(manager):
    manager.open("Wait.")
    manager.choose("import_tmx", manager.write_tmx("&amp;.tmx", {MARKUP: "x", f"{MARKUP}.": ""}))
    manager.settle()
    assert manager.front.units.rows == [(MARKUP, "x")]
    manager.command("Return")
    manager.command("Ctrl+Shift+M")
    units = manager.browser.units
    manager.push("Edit…")
    manager.type(MARKUP)
    manager.push("Save")
    cell = units.model.index(0, 1)
    assert cell.data() == QTextDocumentFragment.fromHtml(cell.data(Qt.ItemDataRole.ToolTipRole)).toPlainText()
    assert (cell.data(), units.page.entries[0].target.tags) == (f"x{MARKUP}", ())
    assert units.details.toPlainText().startswith(f"{MARKUP}\nx{MARKUP}")
    manager.click_tab(Tab.IMPORTS)
    assert manager.browser.imports.skips.rows[0][2] == f"{MARKUP}."
    manager.push("Undo Import…")
    assert manager.front.textFormat() == Qt.TextFormat.PlainText
    assert manager.front.text().startswith("Undo the import of &amp;.tmx?")
    manager.press("Escape")
    controls = [each for kind in (QLineEdit, QComboBox, QPlainTextEdit) for each in manager.browser.findChildren(kind)]
    tables = [each for each in manager.browser.findChildren(QAbstractItemView) if each.inherits("QTableView")]
    assert all(control.accessibleName() for control in (*controls, *tables))


def test_a_damaged_file_is_refused_in_its_preview(manager):
    manager.open("Wait.")
    manager.choose("import_tmx", manager.write("bad.tmx", "<tmx><body>\n</bod></tmx>"))
    manager.settle()
    assert "bad.tmx, line 2" in manager.front.bar.label.text()
    assert (manager.front.start.isEnabled(), manager.notice) == (False, "")
    manager.press("Escape")
