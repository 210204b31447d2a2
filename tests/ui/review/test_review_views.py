from PySide6.QtWidgets import QLabel

from metamorpho_tm import Segment, Term, TranslationMemory
from metamorpho_tm.project.rows import Change
from metamorpho_ui.review.queue import QueueModel

MARKUP = "<b>x</b> &amp; <1>"


def test_findings_follow_the_typing_and_the_terms(reviewer):
    reviewer.open("Wait 10 seconds.", "Close the cover.")
    reviewer.type("Várjon 10 másodpercet")
    reviewer.hit("Down")
    reviewer.type("Zárja be a tetőt.")
    reviewer.hit("Up")
    assert reviewer.findings() == [("1", "Punctuation")]
    reviewer.hit("End")
    reviewer.type(".")
    reviewer.hit("Ctrl+Return")
    assert reviewer.findings() == []
    with TranslationMemory.open(reviewer.window.current.project.memory_path()) as memory:
        memory.add_terms([Term("cover", "fedél")])
    reviewer.window.current.memory.changed()
    assert reviewer.findings() == [("2", "Term")]


def test_findings_are_visited_ignored_and_reported_again(reviewer):
    reviewer.open("Open", "Wait.", "Open")
    segments, panel = reviewer.grid.segments, reviewer.desk.findings
    targets = "Nyitás", "Várjon", "Megnyitás"
    segments.apply([Change(row.id, Segment(text)) for row, text in zip(segments.rows(), targets, strict=True)], "test")
    assert reviewer.findings() == [("1", "Inconsistent"), ("2", "Punctuation"), ("3", "Inconsistent")]
    visited = []
    for key in ("F8", "F8", "F8", "F8", "Shift+F8"):
        reviewer.hit(key)
        visited.append(reviewer.grid.current)
    assert visited == [0, 1, 2, 0, 2]
    reviewer.click_line(panel.table, "Punctuation", 1)
    reviewer.click(panel.ignore)
    assert (reviewer.grid.current, len(reviewer.findings()), segments.findings(segments.row(1).id)) == (1, 2, ())
    panel.show_ignored.setFocus()
    reviewer.hit("Space")
    assert reviewer.findings() == [("2", "Punctuation")]
    reviewer.click(panel.ignore)
    assert (reviewer.findings(), len(segments.findings(segments.row(1).id))) == ([], 1)


def test_another_document_counts_for_consistency(reviewer):
    reviewer.open("Open")
    reviewer.type("Nyitás")
    reviewer.hit("Ctrl+S")
    reviewer.window.document_commands.add([reviewer.write("second.txt", "Close\n\nOpen")])
    reviewer.hit("Down")
    reviewer.type("Megnyitás")
    reviewer.hit("Up")
    assert reviewer.findings() == [("2", "Inconsistent")]


def test_an_open_slot_is_still_found_after_it_was_confirmed(reviewer):
    reviewer.open_with_memory("The toaster is not connected.", "Zebras gallop.")
    reviewer.press("Ctrl+1", "Ctrl+Return")
    assert reviewer.findings() == [("1", "Open slot")]


def test_a_link_is_mended_and_removed(reviewer):
    reviewer.open_with_memory("Connect the lamp to the printer.")
    reviewer.hit("Ctrl+Shift+K")
    links = reviewer.dialog
    assert reviewer.lines(links.pairs) == [("the lamp", "a lámpát"), ("the printer", "a nyomtatóhoz")]
    reviewer.double_click_word(links.source, "printer")
    reviewer.double_click_word(links.target, "nyomtatóhoz")
    reviewer.hit("Ctrl+Return")
    assert reviewer.lines(links.pairs) == [("the lamp", "a lámpát"), ("printer", "nyomtatóhoz")]
    reviewer.click_line(links.pairs, "the lamp", 0)
    reviewer.hit("Del", "Esc", "Ctrl+Shift+K")
    assert reviewer.lines(reviewer.dialog.pairs) == [("printer", "nyomtatóhoz")]


def test_a_removed_link_no_longer_fills_a_slot(reviewer):
    reviewer.open_with_memory("Click the icon.")
    reviewer.hit("Ctrl+Shift+R", "Tab", "Down", "Space")
    assert reviewer.composite() == "Kattintson a szimbólumra."
    reviewer.hit("L")
    assert reviewer.lines(reviewer.dialog.pairs) == [("The icon", "A szimbólum")]
    reviewer.hit("Del", "Esc")
    assert not any("szimbólum" in phrase for _, phrase, _ in reviewer.lines(reviewer.dialog.view.slots))


def test_the_queue_keeps_a_persons_draft_and_accepts_nothing_unseen(reviewer):
    reviewer.open_with_memory("Click the icon.", "Click the lamp.")
    reviewer.type("Saját")
    reviewer.hit("Ctrl+Shift+R")
    queue = reviewer.dialog
    reviewer.click_line(queue.table, "icon", 2)
    assert "Saját" in queue.view.text.toPlainText()
    reviewer.hit("E")
    assert reviewer.saved() == [("Saját", "draft"), ("", "new")]
    reviewer.hit("Ctrl+Shift+R")
    queue.buttons["accept"].click()
    queue.buttons["accept"].click()
    assert reviewer.confirmed_units() == {"Click the icon.": "Kattintson az ikonra."}
    reviewer.hit("A", "A", "R", "E", "P", "L")
    assert (len(reviewer.confirmed_units()), reviewer.dialog) == (2, queue)
    assert "No unconfirmed segment" in queue.view.text.toPlainText()


def test_the_queue_stays_in_order_as_scores_change(reviewer, qtmodeltester):
    reviewer.open("a", "b", "c")
    workspace = reviewer.window.current
    queue = QueueModel(workspace.segments, workspace.memory, workspace)
    qtmodeltester.check(queue)
    for number, score, order in [(0, 50, "a"), (1, 40, "ba"), (2, 60, "bac"), (1, 70, "acb"), (1, 0, "bac")]:
        queue.set_score(number, score)
        assert "".join(queue.index(line, 2).data() for line in range(queue.rowCount())) == order
    queue.set_score(0, None)
    assert [queue.number_at(line) for line in range(queue.rowCount())] == [1, 2]


def test_markup_is_shown_as_typed(reviewer):
    reviewer.open(f"Click {MARKUP} here.", f"Click {MARKUP} here.", f"Click {MARKUP} there.", memory={"here": "ide"})
    reviewer.type(f"Kattintson {MARKUP} ide.")
    reviewer.hit("Ctrl+Return", "Up")
    reviewer.grid.go_to(1)
    reviewer.hit("Ctrl+A")
    reviewer.type("Más, 1.")
    reviewer.hit("Down", "F8", "F8")
    assert reviewer.grid.current == 1
    assert MARKUP in reviewer.desk.findings.message.text()
    reviewer.hit("Up", "Ctrl+Shift+H")
    assert MARKUP in reviewer.desk.history.toPlainText()
    reviewer.hit("Ctrl+Shift+K")
    assert MARKUP in reviewer.dialog.source.toPlainText()
    assert MARKUP in reviewer.dialog.chooser.currentText()
    reviewer.hit("Esc", "Ctrl+Shift+R")
    assert MARKUP in reviewer.lines(reviewer.dialog.table)[0][2]
    assert MARKUP in reviewer.dialog.view.text.toPlainText()
    labels = reviewer.dialog.findChildren(QLabel) + reviewer.desk.findings.findChildren(QLabel)
    assert {label.textFormat().name for label in labels} == {"PlainText"}
