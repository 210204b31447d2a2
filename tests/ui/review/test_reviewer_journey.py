from PySide6.QtGui import QTextCursor


def tracked(page) -> tuple[str, str]:
    """The struck-out and the underlined text."""
    cursor, struck, underlined = QTextCursor(page.document()), "", ""
    while cursor.movePosition(QTextCursor.MoveOperation.NextCharacter):
        letter = page.document().characterAt(cursor.position() - 1)
        struck += letter * cursor.charFormat().fontStrikeOut()
        underlined += letter * cursor.charFormat().fontUnderline()
    return struck, underlined


def test_a_reviewer_works_through_the_queue_and_the_checks(reviewer):
    icon, cable, toaster, lamp = sentences = (
        "Connect the cable to the icon.",
        "The cable is not connected.",
        "The toaster is not connected.",
        "Click the lamp.",
    )
    reviewer.open_with_memory("The icon is red.", *sentences)
    reviewer.hit("Ctrl+Shift+R")
    queue = reviewer.dialog
    listed = reviewer.lines(queue.table)
    scores = [int(score.rstrip("%")) for score, _, _ in listed]
    assert ({source for _, _, source in listed}, scores) == (set(sentences), sorted(scores))
    assert queue.view.proposal.source.text == listed[0][2]

    # Each slot offers its other translations in the right case, and two can be chosen together.
    reviewer.click_line(queue.table, icon, 2)
    assert "Csatlakoztassa ‹the cable› ‹the icon›." in queue.view.text.toPlainText()
    assert "Connect the lamp to the printer." in queue.view.origins.toPlainText()
    reviewer.click_line(queue.view.slots, "a kábelt", 1)
    reviewer.click_line(queue.view.slots, "a szimbólumhoz", 1)
    assert reviewer.composite() == "Csatlakoztassa a kábelt a szimbólumhoz."
    assert "A szimbólum kicsi." in queue.view.origins.toPlainText()
    assert reviewer.confirmed_units() == {}
    reviewer.hit("A")

    # A rejected phrase gives way to the next best.
    reviewer.click_line(queue.table, cable, 2)
    reviewer.click_line(queue.view.slots, "A kábel", 1)
    reviewer.hit("P")
    assert reviewer.composite() == "A vezeték nincs csatlakoztatva."
    assert not any("kábel" in phrase for _, phrase, _ in reviewer.lines(queue.view.slots))

    reviewer.click_line(queue.table, lamp, 2)
    wrong = reviewer.composite()
    reviewer.hit("R")

    # Editing goes to the grid with the open slot selected, and confirming comes back.
    reviewer.click_line(queue.table, toaster, 2)
    reviewer.hit("E")
    assert (reviewer.dialog, reviewer.grid.target.selection().text) == (None, "toaster")
    reviewer.type("pirító ")
    reviewer.hit("Ctrl+Return")
    assert reviewer.dialog is queue
    assert {icon, toaster}.isdisjoint(source for _, _, source in reviewer.lines(queue.table))
    reviewer.hit("Esc")

    # The checks have seen the second space.
    assert reviewer.findings() == [("4", "Spacing")]
    reviewer.hit("F8")
    assert reviewer.window.current.segments.findings(reviewer.grid.segments.row(3).id) == [
        "Two spaces in a row, after “pirító”."
    ]
    reviewer.hit("Ctrl+Shift+H")
    assert tracked(reviewer.desk.history) == ("toaster ", "pirító  ")
    reviewer.hit("Ctrl+F8")
    assert reviewer.findings() == []

    # All of it is remembered, and only what was accepted is in the memory.
    path = reviewer.window.current.project.path
    reviewer.quit()
    reviewer.start()
    reviewer.window.files.open_path(path)
    assert reviewer.findings() == []
    reviewer.hit("Down")
    assert wrong not in [str(suggestion.target) for suggestion in reviewer.suggestions]
    assert [status for _, status in reviewer.saved()] == ["new", "reviewed", "new", "translated", "new"]
    assert reviewer.confirmed_units() == {
        icon: "Csatlakoztassa a kábelt a szimbólumhoz.",
        toaster: "A pirító  nincs csatlakoztatva.",
    }
