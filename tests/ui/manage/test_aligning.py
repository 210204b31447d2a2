"""The alignment editor, through the window."""

from metamorpho_tm.formats.document import DocumentSegment
from metamorpho_tm.memory.store import Store
from metamorpho_tm.project.alignment_editing import WorkBead
from metamorpho_tm.project.alignments import add_alignment, list_alignments
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.aligning.editor import AlignmentEditor
from metamorpho_ui.models.suggestions import heading

PAIRS = {
    "Open tray 1.": "Nyissa ki az 1-es tálcát.",
    "Load 250 sheets of A4 paper and push the tray back.": "Tegyen bele 250 lap A4-es papírt, és tolja vissza.",
    "Type <b> on the Zebra 300 panel.": "Írja be a Zebra 300 paneljén: <b>.",
    "Wait 15 seconds.": "Várjon 15 másodpercet.",
}


def editor_of(manager) -> AlignmentEditor:
    return manager.window.current.findChild(AlignmentEditor)


def shown(manager):
    return [(bead.source, bead.target, bead.state) for bead in editor_of(manager).desk.model.beads.all]


def marks(manager):
    with Store.open(manager.window.current.project.memory_path()) as store:
        return {unit.source.text: unit.aligned for unit in store.units()}


def open_beads(manager, confidences):
    manager.open("Text.")
    texts = [[DocumentSegment("", Segment(f"{word} {n}.")) for n in range(len(confidences))] for word in ("Do", "Tedd")]
    beads = [WorkBead((n,), (n,), confidence) for n, confidence in enumerate(confidences)]
    add_alignment(manager.window.current.project, [manager.folder / "a", manager.folder / "b"], texts, beads)
    manager.press("Ctrl+Shift+J")
    return editor_of(manager).desk


def test_two_documents_become_a_memory(manager):
    sources = list(PAIRS)
    manager.open(*sources)
    translation = manager.write("guide-hu.txt", "\n\n".join(PAIRS.values()))
    manager.press("Ctrl+Shift+J")
    manager.type(str(manager.folder / "guide.txt"))
    manager.press("Alt+T")
    manager.enter(str(manager.folder / "missing.txt"))
    assert "missing.txt" in editor_of(manager).pair.message.text()
    manager.press("Alt+T")
    manager.enter(str(translation))
    assert shown(manager) == [((n,), (n,), "proposed") for n in range(4)]

    manager.press("Ctrl+Home", "M")
    assert shown(manager)[0] == ((0, 1), (0, 1), "changed")
    manager.press("S", "Down", "Return", "Ctrl+End", "U", "Ctrl+Z", "Ctrl+Y")
    mended = shown(manager)
    assert mended == [
        ((0,), (0,), "changed"),
        ((1,), (1,), "approved"),
        ((2,), (2,), "proposed"),
        ((3,), (), "approved"),
        ((), (3,), "approved"),
    ]

    project = manager.window.current.project.path
    assert manager.window.close_project()
    manager.until(lambda: not manager.window.findChild(AlignmentEditor))
    manager.window.files.open_path(project)
    manager.command("Ctrl+Shift+J")
    assert shown(manager) == mended
    manager.push("Save as TMX…")
    manager.enter(str(manager.folder / "out.tmx"))
    written = (manager.folder / "out.tmx").read_text("utf-8")
    assert (written.count("<tu "), written.count("x-aligned")) == (3, 2)
    manager.push("Add to Memory")
    assert marks(manager) == {sources[0]: True, sources[1]: False, sources[2]: True}
    manager.push("Close")

    assert heading(manager.suggestions[0]) == "Exact 95%, aligned"
    manager.press("Ctrl+1")
    manager.command("Ctrl+Return")
    assert heading(manager.suggestions[0]) == "Exact, in context 101%"
    manager.command("Ctrl+Shift+M")
    units = manager.browser.units
    units.only.setFocus()
    manager.command("A")
    assert [(row[0], row[2]) for row in units.model.rows] == [(sources[2], "Aligned")]
    manager.push("Mark Reviewed")
    assert units.model.rows == []
    assert not any(marks(manager).values())

    manager.click_tab(4)
    manager.push("Undo Import…")
    manager.push("Undo")
    assert list(marks(manager)) == [sources[0], sources[2]]


def test_the_doubtful_come_first_with_their_neighbours_in_sight(manager):
    confidences = [0.99] * 7000
    confidences[5000], confidences[20], confidences[6999], confidences[300] = 0.1, 0.2, 0.3, 0.4
    desk = open_beads(manager, confidences)
    view, visited = desk.view, []
    for keys in (["Return"], ["N"], ["U", "N"], ["Down", "Return"], ["P"], []):
        visited.append(view.row)
        for row in (view.row - 1, min(view.row + 1, desk.model.rowCount() - 1)):
            assert view.viewport().rect().contains(view.visualRect(desk.model.index(row, 0)))
        manager.press(*keys)
    assert visited == [5000, 20, 6999, 300, 300, 20]

    desk.order.setFocus()
    manager.press("Down", "Return", "Shift+Down", "Return")
    assert (view.row, desk.list.isVisible()) == (3, False)
    manager.press("N", "N", "N")
    assert (view.row, editor_of(manager).bar.label.text()) == (300, "No bead below this one is doubtful.")


def test_segments_move_between_beads_and_an_alignment_can_be_discarded(manager):
    open_beads(manager, [0.9, 0.1, 0.9])
    manager.press("Alt+Up")
    assert [bead[:2] for bead in shown(manager)] == [((0,), (0, 1)), ((1,), ()), ((2,), (2,))]
    manager.press("Ctrl+Down")
    assert [bead[:2] for bead in shown(manager)] == [((0,), (0, 1)), ((1, 2), (2,))]
    manager.push("Discard…")
    manager.push("Discard")
    assert (shown(manager), list_alignments(manager.window.current.project)) == ([], [])
    assert not editor_of(manager).add.isEnabled()
