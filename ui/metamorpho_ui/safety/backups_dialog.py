"""Lists the backups of a memory or a project, makes one, and restores one."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QComboBox, QTreeWidget, QTreeWidgetItem

from metamorpho_tm.memory.backups import Backup, backups_of
from metamorpho_tm.project.folders import is_project
from metamorpho_tm.upkeep.restoring import Restored, back_up, restore
from metamorpho_ui.i18n import interface_language, moment, tr
from metamorpho_ui.manage.widgets import button
from metamorpho_ui.safety.task_dialog import TaskDialog
from metamorpho_ui.views.file_dialog import ask_for_file
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workspace import lock_project

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_FILES = tr("Memories and projects (*.mmtm *.mmproject)")
_ABOUT = tr("Restoring keeps what the file holds now, so it can be undone.")
_REASONS = {
    "automatic": tr("Automatic"),
    "manual": tr("Manual"),
    "before-migration": tr("Before migration"),
    "before-restore": tr("Before restore"),
}


class BackupsDialog(TaskDialog):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(tr("Backups"), window)
        self._backups: list[Backup] = []
        self.files = QComboBox(self)
        self.files.setAccessibleName(tr("File"))
        self.files.setPlaceholderText(tr("Choose a memory or a project with Other File"))
        self.files.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.list = QTreeWidget(self)
        self.list.setRootIsDecorated(False)
        self.list.setAccessibleName(tr("Backups"))
        self.list.setHeaderLabels([tr("Made"), tr("Reason"), tr("Size")])
        for column in (0, 1):
            self.list.setColumnWidth(column, 200)
        caption = plain_label(tr("Backups of this &file:"), self)
        caption.setBuddy(self.files)
        buttons = [
            button(tr("&Restore"), partial(window.attempt, self.restore), self),
            button(tr("&Back Up Now"), self.back_up, self),
            button(tr("&Other File…"), self._choose, self),
        ]
        self.lay_out([caption, self.files, self.list, plain_label(_ABOUT, self, wrap=True)], buttons)
        self.resize(680, 420)
        self.files.currentIndexChanged.connect(self._list)
        work = window.workspace
        paths = [
            path for path in (window.refused_project, work and work.memory.path, work and work.project.path) if path
        ]
        # The file that the notice complains of comes first.
        for path in sorted(paths, key=lambda path: str(path) not in window.notice.label.text()):
            self._add(path)
        self.files.setCurrentIndex(0)

    def back_up(self) -> None:
        if path := self._path():
            if self._window.workspace:
                self._window.save_typing()
            self.run(
                partial(back_up, path),
                lambda made: self.outcome.setText(tr("Backed up as {file}.").format(file=made.file)),
                self._list,
            )

    def restore(self) -> None:
        window, path, number = self._window, self._path(), self.list.currentIndex().row()
        if not path or number < 0:
            self.outcome.setText(tr("There is no backup to restore."))
            return
        backup, work = self._backups[number], window.workspace
        own_memory = bool(work and work.memory.path.resolve() == path.resolve())
        project = path if is_project(path) else work.project.path if work else None
        # The workers let go of the memory, and of the reference memories, only when the project is closed.
        if not window.close_project():
            return
        lock = lock_project(path) if is_project(path) else None

        def reopen() -> None:
            self._list()
            if lock:
                lock.unlock()
            if project:
                window.open_project(project)

        def restored(outcome: Restored) -> None:
            lines = [tr("{name} is restored to {date}.").format(name=path.name, date=moment(backup.made))]
            lines += [tr("What it held is kept as {file}.").format(file=outcome.kept)] if outcome.kept else []
            if own_memory and window.workspace:
                window.workspace.choose_memory(path)
                lines.append(tr("This project's confirmed segments go into it again."))
            self.outcome.setText(" ".join(lines))

        self.run(partial(restore, path, backup.file), restored, reopen)

    def _path(self) -> Path | None:
        return Path(self.files.currentText()) if self.files.currentIndex() >= 0 else None

    def _choose(self) -> None:
        ask_for_file(self, tr("Backups Of"), self._window.settings.folder(), [_FILES], "either", self._add)

    def _add(self, path: Path) -> None:
        if self.files.findText(str(path), Qt.MatchFlag.MatchExactly) < 0:
            self.files.addItem(str(path))
        self.files.setCurrentText(str(path))

    def _list(self) -> None:
        path = self._path()
        self._backups = backups_of(path) if path else []
        self.list.clear()
        for backup in self._backups:
            size = QLocale(interface_language()).formattedDataSize(
                backup.size, 1, QLocale.DataSizeFormat.DataSizeSIFormat
            )
            QTreeWidgetItem(self.list, [moment(backup.made), _REASONS.get(backup.reason, backup.reason), size])
        if first := self.list.topLevelItem(0):
            self.list.setCurrentItem(first)
        self.outcome.setText("" if self._backups else tr("This file has no backup yet."))
