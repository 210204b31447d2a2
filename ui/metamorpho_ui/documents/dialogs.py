"""The questions that reading and writing a document can raise."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QListWidget,
    QMessageBox,
    QVBoxLayout,
    QWidget,
)

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Reading
from metamorpho_tm.text.files import read_bytes
from metamorpho_tm.text.sentences import OWN_RULES
from metamorpho_tm.text.srx import check_rules
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.widgets import button
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.file_dialog import ask_for_file
from metamorpho_ui.views.notice import plain_label

_Button = QDialogButtonBox.StandardButton
_ENCODINGS = (
    "utf-8 utf-16 windows-1250 windows-1251 windows-1252 iso-8859-1 iso-8859-2 ibm852 shift_jis gb18030".split()
)
_DETECT = tr("Detect")


class ReadingDialog(QDialog):
    def __init__(self, name: str, reading: Reading, folder: Path, parent: QWidget, remark: str) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Reading Options"))
        self.setMinimumWidth(520)
        if reading.rules == OWN_RULES.read_bytes():
            reading = replace(reading, rules=None)
        self._reading = reading
        self.encoding = QComboBox(self, editable=True)
        self.encoding.addItems([_DETECT, *_ENCODINGS])
        self.encoding.setCurrentText(reading.encoding or _DETECT)
        self.hidden = QCheckBox(tr("Translate &hidden text too"), self)
        self.hidden.setChecked(reading.hidden)
        self.rules = plain_label(
            tr("As stored with the document") if reading.rules else tr("Built in"), self, wrap=True
        )
        rules = QHBoxLayout()
        rules.addWidget(self.rules, stretch=1)
        srx = [tr("Sentence rules (*.srx)")]
        rules.addWidget(
            button(
                tr("Choose &SRX…"),
                lambda: ask_for_file(self, tr("Sentence Rules"), folder, srx, "read", self.use_rules),
                self,
            )
        )
        rules.addWidget(button(tr("&Built In"), lambda: self.use_rules(None), self))
        buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel, self)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(tr("Document:"), plain_label(name, self, wrap=True))
        form.addRow(tr("&Encoding:"), self.encoding)
        form.addRow(tr("Sentence rules:"), rules)
        form.addRow("", self.hidden)
        form.addRow(plain_label(remark, self, wrap=True))
        form.addRow(buttons)

    def use_rules(self, file: Path | None) -> None:
        try:
            rules = read_bytes(file) if file else None
            if file:
                check_rules(rules or b"", file.name)
        except MetaMorphoError as error:
            self.rules.setText(f"⚠ {tr_message(str(error))}")
        else:
            self._reading = replace(self._reading, rules=rules)
            self.rules.setText(file.name if file else tr("Built in"))

    def reading(self) -> Reading:
        encoding = self.encoding.currentText().strip()
        return replace(
            self._reading, encoding=None if encoding in ("", _DETECT) else encoding, hidden=self.hidden.isChecked()
        )


class TagProblemsDialog(QDialog):
    """Accepting it means to export all the same."""

    chosen = Signal(int)

    def __init__(self, problems: Sequence[tuple[int, str]], parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Tags Need Attention"))
        self.resize(620, 320)
        self._numbers = [number for number, _ in problems]
        self.list = QListWidget(self)
        self.list.setAccessibleName(tr("Segments with wrong tags"))
        self.list.addItems(
            [
                tr("Segment {place}: {problem}").format(place=row + 1, problem=tr_message(problem))
                for row, problem in problems
            ]
        )
        self.list.setCurrentRow(0)
        self.list.itemDoubleClicked.connect(self._go)
        buttons = QDialogButtonBox(_Button.Cancel, self)
        go = buttons.addButton(tr("&Go to Segment"), QDialogButtonBox.ButtonRole.ActionRole)
        go.clicked.connect(self._go)
        go.setDefault(True)
        buttons.addButton(tr("&Export Anyway"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        advice = tr(
            "Nothing is written yet. If you export anyway, these segments lose what their tags stand for, or "
            "have it at their end."
        )
        layout = QVBoxLayout(self)
        for widget in (plain_label(advice, self, wrap=True), self.list, buttons):
            layout.addWidget(widget)

    def _go(self) -> None:
        number = self._numbers[self.list.currentRow()]
        self.reject()
        self.chosen.emit(number)


def ask_whether_version(parent: QWidget, name: str, answer: Callable[[bool | None], object]) -> None:
    """The answer is None if the user wants neither a new version nor another document."""
    box = QMessageBox(QMessageBox.Icon.Question, tr("Add Document"), "", QMessageBox.StandardButton.Cancel, parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(
        tr(
            "The project has another {name}.\n\nA new version takes its place, and keeps the translations of "
            "the segments that did not change."
        ).format(name=name)
    )
    version = box.addButton(tr("New &Version"), QMessageBox.ButtonRole.AcceptRole)
    answers = {version: True, box.addButton(tr("&Another Document"), QMessageBox.ButtonRole.AcceptRole): False}
    box.setDefaultButton(version)
    box.finished.connect(
        lambda: answer(next((said for each, said in answers.items() if each is box.clickedButton()), None))
    )
    box.open()
