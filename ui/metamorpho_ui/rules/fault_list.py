"""The faults of the rules and patterns. Choosing one leads to its line."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from metamorpho_tm.rulebook import Problem
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.rules.wording import WORDING
from metamorpho_ui.views.colours import ink

_MOST_LISTED = 200


class FaultList(QListWidget):
    chosen = Signal(str, int)
    """Which of the two texts, and the line."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._problems: Sequence[Problem] = ()
        self.setAccessibleName(tr("Faults"))
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemActivated.connect(self._choose)
        self.itemClicked.connect(self._choose)

    def present(self, problems: Sequence[Problem]) -> None:
        self.clear()
        self._problems = problems[:_MOST_LISTED]
        for problem in self._problems:
            self._add(
                "✖ " + WORDING[problem.where].fault.format(line=problem.line, message=tr_message(problem.message)),
                "red",
            )
        if more := len(problems) - len(self._problems):
            self._add(tr("And {count} more.").format(count=number(more)), "grey")
        if not problems:
            self._add(tr("No faults."), "grey")

    def step(self) -> None:
        if self._problems:
            self.setCurrentRow((self.currentRow() + 1) % len(self._problems))
            self._choose()

    def _add(self, text: str, hue: str) -> None:
        QListWidgetItem(text, self).setForeground(ink(hue, self.palette()))

    def _choose(self) -> None:
        if 0 <= self.currentRow() < len(self._problems):
            problem = self._problems[self.currentRow()]
            self.chosen.emit(problem.where, problem.line)
