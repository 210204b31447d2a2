"""Lists the current segment's fragments, shows where the selected one comes from, and inserts their translations."""

from PySide6.QtGui import QTextCharFormat

from metamorpho_tm.fragments.cutting import GAP
from metamorpho_tm.project.aids import Aids, FoundFragment
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.assist.insertion import InsertionPanel
from metamorpho_ui.fragments.fragment_list import FragmentModel, origin_of
from metamorpho_ui.i18n import tr
from metamorpho_ui.views.colours import wash
from metamorpho_ui.workspace import Workspace

_NONE = tr("No part of this segment stands in the memory.")


class FragmentPanel(InsertionPanel[FoundFragment]):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(tr("Fragments"), FragmentModel(), _NONE, workspace)
        self.table.selectionModel().selectionChanged.connect(self._show_selected)
        workspace.memory.aided.connect(self._show)

    def _show(self, aids: Aids) -> None:
        self._list(aids.fragments)
        self._show_selected()

    def _show_selected(self) -> None:
        found, look = self._selected(), QTextCharFormat()
        look.setBackground(wash("teal", self.palette()))
        self._workspace.grid.source.set_marks("fragment", [(*found.fragment.span, look)] if found else [])
        self.note.setText(origin_of(found) if found else _NONE)
        self.note.setVisible(bool(found) or not self.model.entries)

    def _insert(self, found: FoundFragment) -> None:
        """A gap in the translation is left selected, so that typing fills it."""
        editor, (first, *others) = self._workspace.grid.target, found.fragment.pieces
        before = editor.segment().text[: editor.cursor_offset()]
        # Two fragments inserted one after the other must not run together, unless the script has no spaces.
        follows_word = not editor.textCursor().hasSelection() and before[-1:].isalnum() and before[-1] < "\u2e80"
        editor.insert(Segment(" " * follows_word + found.fragment.translation))
        if others:
            gap = editor.cursor_offset() - len(found.fragment.translation) + len(first) + 1
            editor.setTextCursor(editor.cursor_over(gap, gap + len(GAP)))
        editor.setFocus()
