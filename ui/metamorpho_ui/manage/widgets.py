"""Small parts that the project manager's dialogs share."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QHeaderView, QMessageBox, QPushButton, QTableView, QWidget

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.manage.tables import TextTable
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.file_dialog import ask_for_file
from metamorpho_ui.workers.tasks import Exported

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_COLUMN_PADDING_PX = 20
_NOTICES_SHOWN = 4


class Table(QTableView):
    """The `wide` columns share the room that the others leave. The others are as wide as their longest text."""

    def __init__(self, name: str, model: TextTable, wide: Sequence[int], parent: QWidget) -> None:
        super().__init__(parent)
        self._texts, self._wide = model, wide
        self.setAccessibleName(name)
        self.setModel(model)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.horizontalHeader().setHighlightSections(False)
        for column in wide:
            self.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        model.modelReset.connect(self._fit_columns)
        self._fit_columns()

    def selected_rows(self) -> list[int]:
        return sorted(index.row() for index in self.selectionModel().selectedRows())

    def select_row(self, row: int) -> None:
        # `selectRow` acts like a click, and so heeds a Ctrl or Shift that is still held from the shortcut.
        flags = QItemSelectionModel.SelectionFlag
        self.selectionModel().setCurrentIndex(self._texts.index(row, 0), flags.ClearAndSelect | flags.Rows)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        # Return has activated a row, and must not go on to press a button of the dialog.
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            event.accept()

    def _fit_columns(self) -> None:
        # Qt's own fitting asks the model for every role of every cell, which is slow from Python.
        for column in set(range(self._texts.columnCount())).difference(self._wide):
            texts = {str(self._texts.headerData(column, Qt.Orientation.Horizontal))}
            texts.update(row[column][:32] for row in self._texts.rows)
            self.setColumnWidth(column, max(map(self.fontMetrics().horizontalAdvance, texts)) + _COLUMN_PADDING_PX)


def button(label: str, handler: Callable[[], object], parent: QWidget) -> QPushButton:
    """Return presses it only while it has the focus."""
    made = _Button(label, parent, autoDefault=False)
    made.clicked.connect(lambda: handler())
    return made


class _Button(QPushButton):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)


def choices(name: str, labels: Mapping[str, str], parent: QWidget) -> QComboBox:
    """`currentData` is the key of the chosen label."""
    box = QComboBox(parent)
    box.setAccessibleName(name)
    for key, label in labels.items():
        box.addItem(label, key)
    return box


def confirm(parent: QWidget, question: str, cost: str, verb: str, then: Callable[[], object]) -> None:
    box = QMessageBox(QMessageBox.Icon.Warning, verb, "", QMessageBox.StandardButton.Cancel, parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{question}\n\n{cost}")
    box.addButton(f"&{verb}", QMessageBox.ButtonRole.AcceptRole).clicked.connect(lambda: then())
    box.setDefaultButton(QMessageBox.StandardButton.Cancel)
    box.open()


def ask_where_to_write(
    window: "MainWindow",
    parent: QWidget,
    name: str,
    kind: str,
    then: Callable[[Path], object],
    warn: Callable[[str], None],
) -> None:
    """Like the window's own question, but over a dialog. A file of the project is refused."""

    def chosen(out: Path) -> None:
        window.settings.note_folder(out.parent)
        try:
            window.current.project.check_output(out)
        except MetaMorphoError as error:
            warn(tr_message(str(error)))
        else:
            then(out)

    ask_for_file(parent, tr("Export"), window.settings.folder() / name, [kind], "write", chosen)


def export_report(out: Path, exported: Exported) -> str:
    count, notices = exported
    summary = tr("Wrote {count} unit to {file}.") if count == 1 else tr("Wrote {count} units to {file}.")
    return "\n".join([summary.format(count=number(count), file=out), *map(tr_message, notices[:_NOTICES_SHOWN])])


def local_time(date: str) -> str:
    """Of a date as the memory keeps it. One that is no date is shown as it is."""
    try:
        return datetime.fromisoformat(date).astimezone().strftime(tr("%Y-%m-%d %H:%M"))
    except (ValueError, OverflowError, OSError):
        return date
