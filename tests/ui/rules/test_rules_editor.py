from PySide6.QtWidgets import QApplication

from metamorpho_tm import Term, TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.lookup import Findings
from metamorpho_tm.project.rules import rulebook_of
from metamorpho_tm.suggestion import Part, Suggestion
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.models import rules as rules_model
from metamorpho_ui.review.desk import ReviewDesk
from metamorpho_ui.rules.dialog import RulesDialog

BEWARE = "[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl]."


def tried(translator) -> RulesDialog:
    """Lets the pause before the trial pass at once, and waits for the result."""
    translator.settle()
    dialog = translator.window.current.findChild(RulesDialog)
    dialog.trial.run()
    translator.settle()
    return dialog


def test_a_pattern_made_from_one_segment_translates_the_next(translator):
    with TranslationMemory.create(translator.folder / "en-hu.mmtm", "en", "hu") as memory:
        memory.add_terms([Term("dog", "kutya"), Term("pump", "szivattyú")])
    translator.open("Beware of the dog.", "Beware of the pump.")
    translator.press("Ctrl+Shift+Y")
    assert QApplication.activeModalWidget() is None

    translator.type("Óvakodjon a kutyától.")
    translator.press("Ctrl+Shift+Y")
    dialog = tried(translator)
    editor = dialog.editors["patterns"]
    assert editor.text() == f"{BEWARE}\n"
    assert editor.used == {1}

    translator.press("Alt+Down")
    assert tried(translator).trial.trial.offer.suggestion.target.text == "Óvakodjon a szivattyútól."
    assert "✔ Pattern, line 1" in dialog.trial.result.toPlainText()

    translator.press("Ctrl+End")
    translator.type("[S] <b>half\xa0a line")
    assert list(tried(translator).editors["patterns"].faults) == [2]
    translator.press("Ctrl+Home", "F8")
    assert editor.line() == 2
    translator.press("Escape")
    translator.settle()
    assert "1 fault" in translator.notice
    assert "Pattern" in translator.window.current.pane.origins.toPlainText()

    translator.press("Ctrl+Shift+R")
    queue = translator.window.current.findChild(ReviewDesk).queue
    translator.until(lambda: queue.view.proposal is not None)
    assert "Pattern" in queue.view.origins.toPlainText()
    translator.press("Escape")

    translator.quit()
    translator.start()
    translator.window.files.open_path(translator.folder / "job.mmproject")
    translator.settle()
    translator.press("Ctrl+1")
    assert translator.saved()[1][0] == "Óvakodjon a szivattyútól."
    translator.press("Ctrl+Shift+B")
    assert tried(translator).editors["patterns"].text() == f"{BEWARE}\n[S] <b>half\xa0a line"


def test_templates_and_files(translator):
    with TranslationMemory.create(translator.folder / "en-hu.mmtm", "en", "hu") as memory:
        memory.confirm("Sales in Q3 2025", "Eladások: 2025/3")
    translator.open("Sales in Q1 2026")
    translator.press("Ctrl+Shift+B", "Alt+U")
    dialog = tried(translator)
    editor = dialog.editors["rules"]
    assert editor.hasFocus()
    dialog.templates.aboutToShow.emit()
    dialog.templates.actions()[1].trigger()
    assert tried(translator).trial.trial.offer.suggestion.target.text == "Eladások: 2026/1"
    template = editor.text()

    dialog.save_as("rules", translator.folder / "mine.xml")
    assert (translator.folder / "mine.xml").read_text("utf-8") == template
    dialog.load("rules", translator.folder / "missing.xml")
    translator.settle()
    assert "missing.xml cannot be read" in dialog.notice.label.text()
    dialog.load("rules", translator.folder / "mine.xml")
    translator.settle()
    translator.press("Return")
    translator.until(lambda: editor.text().count("<rule ") == 2)
    translator.press("Ctrl+Z")
    assert editor.text() == template

    dialog.convert_units.click()
    translator.press("Escape", "Escape")
    stored = rulebook_of(translator.window.current.project)
    assert (stored.rules, stored.convert_units) == (template, True)


def test_text_that_could_not_be_saved_stays(translator, monkeypatch):
    def refuse(*_):
        raise MetaMorphoError("The disk is full.")

    translator.open("Wait.")
    translator.press("Ctrl+Shift+B")
    with monkeypatch.context() as patch:
        patch.setattr(rules_model, "set_rulebook", refuse)
        patch.setattr(translator.window, "_agrees", lambda cost: False)
        translator.type("[S] Wait. = Várjon.")
        translator.press("Escape")
        assert "not saved yet" in translator.notice
        assert not translator.window.close_project()
    translator.press("Ctrl+S")
    assert rulebook_of(translator.window.current.project).patterns == "[S] Wait. = Várjon."


def test_unsure_parts_and_machine_translations_are_told_apart(translator):
    translator.open("Due: 03/04/2026")
    dated = (Part(Segment("Határidő: "), "skeleton"), Part(Segment("2026. 03. 04."), "rule", unsure=True))
    glued = (Part(Segment("<b>Esedékes</b> "), "pattern"), Part(Segment("dátum"), "dictionary"))
    workspace = translator.window.current
    workspace.memory.suggestions.show(Findings((Suggestion("composite", dated, 95), Suggestion("mt", glued, 0))))
    first, second = (workspace.pane.list.card(number).toPlainText() for number in (0, 1))
    assert "2026. 03. 04.?(2)" in first
    assert "Transfer rule  2026. 03. 04. (unsure)" in workspace.pane.origins.toPlainText()
    assert "<b>Esedékes</b>(1) dátum(2)" in second
    assert "%" not in second
    translator.press("Ctrl+1")
    assert translator.grid.target.textCursor().selectedText() == "2026. 03. 04."
