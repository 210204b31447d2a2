"""A project's rules and patterns as they were last typed. They are saved within half a second, faults and all."""

from PySide6.QtCore import QObject, QTimer, Signal

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rules import rulebook_of, set_rulebook
from metamorpho_tm.rulebook import Rulebook
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message

_DELAY_MS = 400


class RulesModel(QObject):
    saved = Signal()
    failed = Signal(str)

    def __init__(self, project: Project, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._stored = self.rulebook = rulebook_of(project)
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.save)

    def change(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        if not self._timer.isActive():
            self._timer.start()

    def save(self) -> bool:
        """After a failure the texts stay here, and go out with the next change."""
        self._timer.stop()
        if self.rulebook != self._stored:
            try:
                set_rulebook(self._project, self.rulebook)
            except MetaMorphoError as error:
                self.failed.emit(
                    tr("Your rules and patterns are not saved yet. {problem} Keep the project open.").format(
                        problem=tr_message(str(error))
                    )
                )
                return False
            self._stored = self.rulebook
            self.saved.emit()
        return True
