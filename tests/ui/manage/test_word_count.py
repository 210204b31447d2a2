from metamorpho_tm.project.word_count import rates_of
from metamorpho_tm.wordcount.report import DEFAULT_RATES, Band


def test_rates_are_checked_kept_and_reset(manager):
    manager.open("Two words.", "Two words.")
    manager.command("Ctrl+Shift+A")
    manager.press("F2")
    manager.enter("lots")
    manager.until(lambda: "from 0 to 200, not “lots”" in manager.front.bar.label.text())
    manager.press("F2")
    manager.enter("12,5%")
    manager.until(lambda: rates_of(manager.window.current.project)[Band.REPETITIONS] == 12.5)
    manager.press("Escape")
    manager.command("Ctrl+Shift+A")
    assert manager.front.model.rows[0] == ("Repetitions", "1", "2", "9", "12.5", "0.2")
    manager.push("Default Rates")
    assert rates_of(manager.window.current.project) == DEFAULT_RATES


def test_each_document_has_its_own_table_and_the_page_has_them_all(manager):
    manager.open("Two words.")
    manager.window.current.project.add_document(manager.write("&amp;.txt", "Two words."))
    manager.command("Ctrl+Shift+A")
    dialog = manager.front
    dialog.document.setFocus()
    manager.press("Down", "Down")
    assert dialog.document.currentText() == "&amp;.txt"
    assert [bar for bar in dialog.chart.bars if bar[1]] == [("Repetitions", 2)]
    manager.push("Export HTML…")
    manager.enter(str(manager.folder / "count"))
    assert "<h2>&amp;amp;.txt</h2>" in (manager.folder / "count.html").read_text("utf-8")


def test_closing_the_window_ends_its_count_quietly(manager):
    manager.open("Two words.")
    manager.press("Ctrl+Shift+A", "Escape")
    manager.settle()
    assert (manager.front, manager.notice) == (manager.window, "")
