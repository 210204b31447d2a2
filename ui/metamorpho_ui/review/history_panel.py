"""The current segment's versions, newest first, each as tracked changes to the one before."""

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QShowEvent, QTextCursor
from PySide6.QtWidgets import QFrame, QTextEdit

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.differences import Run, differences
from metamorpho_tm.project.history import Version
from metamorpho_tm.text.segment import Segment
from metamorpho_ui import i18n
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.widgets import local_time
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.segments import STATUS_LABELS
from metamorpho_ui.review.widgets import begin_paragraph, look
from metamorpho_ui.views.colours import STATUS_HUES
from metamorpho_ui.views.segment_text import insert_segment
from metamorpho_ui.workspace import Workspace

# Longer than typing waits to be saved.
_REFRESH_DELAY_MS = 600
_MOST_VERSIONS = 50
_MAKERS = {
    "exact": tr("automatic (exact)"),
    "composite": tr("automatic (composite)"),
    "fuzzy": tr("automatic (fuzzy)"),
    "mt": tr("automatic (mt)"),
}


class HistoryPanel(QTextEdit):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, readOnly=True, tabChangesFocus=True)
        self._workspace, self._open = workspace, True
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.document().setDocumentMargin(10)
        self._delay = QTimer(self, singleShot=True, interval=_REFRESH_DELAY_MS)
        self._delay.timeout.connect(self.refresh)
        workspace.grid.moved.connect(self.refresh)
        workspace.segments.rows_changed.connect(lambda: self._delay.start())
        workspace.closing.connect(self._stop)

    def refresh(self) -> None:
        number = self._workspace.grid.current
        if not (self._open and self.isVisible() and number >= 0):
            return
        self.clear()
        cursor, grey = QTextCursor(self.document()), look(self.palette(), "grey")
        try:
            versions = self._workspace.project.history(self._workspace.segments.row(number).id)
        except MetaMorphoError as error:
            cursor.insertText(f"⚠ {tr_message(str(error))}", grey)
            return
        earlier = [None, *(version.target for version in versions)]
        for version, before in list(zip(versions, earlier, strict=False))[::-1][:_MOST_VERSIONS]:
            self._write(cursor, version, before)
        if not versions:
            cursor.insertText(tr("This segment has no history yet."), grey)
        elif len(versions) > _MOST_VERSIONS:
            begin_paragraph(cursor, 10)
            cursor.insertText(
                tr("Earlier versions, not shown: {count}").format(count=i18n.number(len(versions) - _MOST_VERSIONS)),
                grey,
            )
        self.moveCursor(QTextCursor.MoveOperation.Start)

    def _write(self, cursor: QTextCursor, version: Version, before: Segment | None) -> None:
        palette = self.palette()
        when = local_time(version.date) if version.date else ""
        who = _MAKERS.get(version.kind, version.kind) if version.kind else version.author
        begin_paragraph(cursor, 10)
        cursor.insertText(STATUS_LABELS[version.status], look(palette, STATUS_HUES[version.status], bold=True))
        cursor.insertText("   " + ", ".join(filter(None, (who, when))), look(palette, "grey"))
        begin_paragraph(cursor, 2)
        for run in differences(version.target if before is None else before, version.target):
            self._write_run(cursor, run)

    def _write_run(self, cursor: QTextCursor, run: Run) -> None:
        text, style = run.text, look(self.palette())
        if run.side != "both":
            removed = run.side == "stored"
            hue = "red" if removed else "green"
            style = look(self.palette(), hue, ground=hue)
            style.setFontStrikeOut(removed)
            style.setFontUnderline(not removed)
            # A chip takes no line, and a line through a space or a comma is easily missed.
            if text.tags or not any(map(str.isalnum, text.text)):
                text = Segment.join(["[", text, "]"])
        insert_segment(cursor, text, self.palette(), style)

    def _stop(self) -> None:
        self._open = False

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.refresh()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() is QEvent.Type.PaletteChange:
            self.refresh()
