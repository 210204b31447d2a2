"""The team memory's corner of the status bar."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolButton, QWidget

from metamorpho_tm.team.syncing import SyncReport
from metamorpho_ui.i18n import number, tr


class TeamStatus(QToolButton):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, autoRaise=True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.conflicts = 0

    def say(self, text: str, detail: str = "", conflicts: int = 0) -> None:
        self.conflicts = conflicts
        self.setText(text)
        self.setToolTip(f"<p>{escape(detail)}</p>" if detail else "")
        self.show()

    def show_report(self, report: SyncReport) -> None:
        if report.conflicts:
            self.say(tr("Team conflicts: {count}").format(count=number(report.conflicts)), conflicts=report.conflicts)
        elif report.unsent:
            self.say(tr("Team: read only"), tr("Changes not sent: {count}").format(count=number(report.unsent)))
        else:
            self.say(tr("Team: up to date"))
