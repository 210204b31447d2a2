from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.term_decisions import rejected_terms
from metamorpho_tm.memory.units import Term
from term_pairs import PAIRS


def decided(manager):
    manager.settle()
    with Store.open(manager.window.current.project.memory_path()) as store:
        return store.terms(), rejected_terms(store)


def test_candidates_are_accepted_edited_and_rejected_from_the_keyboard(manager):
    manager.open("Hello.", memory=PAIRS)
    manager.command("Alt+Shift+E")
    first, second, third, fourth = (Term(*row[:2]) for row in manager.front.model.rows)
    assert first.source in manager.front.examples.toPlainText().lower()
    manager.press("Return", "Delete", "F2")
    manager.enter("<b>más")
    manager.press("Return", "Ctrl+Z")
    assert decided(manager) == ([first, Term(third.source, "<b>más")], [second])
    assert [row[-1] for row in manager.front.model.rows] == ["✓ Accepted", "✗ Rejected", "✓ Accepted", ""]
    manager.press("Up", "Delete")
    assert decided(manager) == ([first], sorted([second, third], key=lambda term: term.source))
    manager.press("Escape")
    manager.command("Alt+Shift+E")
    assert [Term(*row[:2]) for row in manager.front.model.rows] == [fourth]
    manager.push("Forget Rejections…")
    manager.push("Forget")
    assert [Term(*row[:2]) for row in manager.front.model.rows] == [second, third, fourth]


def test_a_documents_term_without_a_translation_asks_for_one(manager):
    manager.open("Clean the paper tray, <b>.", "Fill the paper tray.")
    manager.command("Alt+Shift+U")
    assert [row[:3] for row in manager.front.model.rows] == [("paper tray", "", "2")]
    assert "<b>" in manager.front.examples.toPlainText()
    manager.press("Return")
    manager.enter("papírtálca")
    assert decided(manager) == ([Term("paper tray", "papírtálca")], [])
