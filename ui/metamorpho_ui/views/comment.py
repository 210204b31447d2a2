"""The current segment's comment, which is saved as it is typed."""

from PySide6.QtCore import Qt

from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import tr
from metamorpho_ui.views.editor import SegmentEditor
from metamorpho_ui.views.grid import SegmentGrid

_PADDING_PX = 10


class CommentEditor(SegmentEditor):
    def __init__(self, grid: SegmentGrid) -> None:
        super().__init__(tr("Comment"), grid)
        self._grid = grid
        self.setPlaceholderText(tr("A comment on this segment. Enter goes back to the translation."))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.document().setDocumentMargin(_PADDING_PX)
        self.setEnabled(False)
        self.edited.connect(self._store)
        self.paused.connect(grid.segments.steps.seal)
        for leaving in (self.entered, self.escaped):
            leaving.connect(grid.target.setFocus)
        for changed in (grid.moved, grid.segments.rows_changed):
            changed.connect(self._follow)
        grid.finishing.connect(self.finish_typing)

    def _store(self, comment: Segment) -> None:
        self._grid.segments.set_comment(self._grid.current, comment.text)

    def _follow(self) -> None:
        if self._grid.current >= 0:
            self.setEnabled(True)
            comment = self._grid.segments.row(self._grid.current).comment
            if comment != self.segment().text:
                self.load(Segment(comment))
