"""The boxes in which a user overrules how a file is read: its encoding, separator, sheet and columns."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLabel, QWidget

from metamorpho_tm.exchange import AUTOMATIC, SEPARATORS, Findings
from metamorpho_ui.i18n import tr

_ENCODINGS = {
    "utf-8": "Unicode (UTF-8)",
    "utf-16-le": "Unicode (UTF-16)",
    "cp1250": tr("Central European (Windows-1250)"),
    "iso8859-2": tr("Central European (ISO 8859-2)"),
    "cp852": tr("Central European (DOS)"),
    "cp1252": tr("Western (Windows-1252)"),
    "cp850": tr("Western (DOS)"),
    "mac-roman": tr("Western (Mac)"),
    "cp1251": tr("Cyrillic (Windows-1251)"),
    "cp1253": tr("Greek (Windows-1253)"),
    "cp1254": tr("Turkish (Windows-1254)"),
    "cp1255": tr("Hebrew (Windows-1255)"),
    "cp1256": tr("Arabic (Windows-1256)"),
    "cp1257": tr("Baltic (Windows-1257)"),
    "cp932": tr("Japanese (Shift JIS)"),
    "gb18030": tr("Chinese, simplified (GB 18030)"),
    "cp950": tr("Chinese, traditional (Big5)"),
    "cp949": tr("Korean (Windows-949)"),
}
_SEPARATORS = {
    "tab": tr("Tab", "separator"),
    "semicolon": tr("Semicolon"),
    "comma": tr("Comma"),
    "bar": tr("Bar", "separator"),
}
_BOX_CHARACTERS = 18


class ReadingForm(QWidget):
    """It shows only what the file leaves to choose. What the user has not touched stays automatic."""

    changed = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.choices = AUTOMATIC
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._labels: dict[QComboBox, QLabel] = {}
        self.encoding = self._box(tr("&Encoding"), 0, 0)
        self.separator = self._box(tr("Se&parator"), 0, 2)
        self.sheet = self._box(tr("S&heet"), 1, 0)
        self.source = self._box(tr("S&ource column"), 2, 0)
        self.target = self._box(tr("&Target column"), 2, 2)
        self.header = QCheckBox(tr("The table has a he&ader"), self)
        self.drafts = QCheckBox(tr("Take &unconfirmed translations too"), self)
        self._grid.addWidget(self.header, 3, 0, 1, 4)
        self._grid.addWidget(self.drafts, 4, 0, 1, 4)
        for column in (1, 3):
            self._grid.setColumnStretch(column, 1)
        self.encoding.activated.connect(lambda: self._choose(encoding=self.encoding.currentData()))
        self.separator.activated.connect(lambda: self._choose_table(separator=self.separator.currentData()))
        self.sheet.activated.connect(lambda: self._choose_table(sheet=self.sheet.currentData()))
        for box in (self.source, self.target):
            box.activated.connect(self._choose_columns)
        self.header.clicked.connect(lambda checked: self._choose(header=checked))
        self.drafts.clicked.connect(lambda checked: self._choose(drafts=checked))
        self.show_findings(Findings())

    def show_findings(self, found: Findings) -> None:
        encodings = (
            {**_ENCODINGS, found.encoding: _ENCODINGS.get(found.encoding, found.encoding)} if found.encoding else {}
        )
        self._fill(self.encoding, encodings, found.encoding)
        self._fill(self.separator, {key: _SEPARATORS[key] for key in SEPARATORS if found.separator}, found.separator)
        self._fill(self.sheet, {name: name for name in found.sheets if len(found.sheets) > 1}, found.sheet)
        columns = {letter: f"{letter}: {text}" if text else letter for letter, text in found.columns.items()}
        for box, letter in zip(
            (self.source, self.target), found.chosen or self.choices.columns or ("", ""), strict=True
        ):
            self._fill(box, columns, letter)
        self.header.setChecked(found.header)
        self.header.setVisible(bool(columns))
        self.drafts.setVisible(bool(found.drafts))
        self.setVisible(bool(encodings or columns or found.drafts or len(found.sheets) > 1))

    def _box(self, label: str, row: int, column: int) -> QComboBox:
        box = QComboBox(self, placeholderText=tr("Choose", "placeholder"), minimumContentsLength=_BOX_CHARACTERS)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setAccessibleName(label.replace("&", ""))
        self._labels[box] = QLabel(label, self)
        self._labels[box].setBuddy(box)
        self._grid.addWidget(self._labels[box], row, column)
        self._grid.addWidget(box, row, column + 1)
        return box

    def _fill(self, box: QComboBox, labels: Mapping[str, str], current: str | None) -> None:
        box.clear()
        for key, label in labels.items():
            box.addItem(label, key)
        box.setCurrentIndex(box.findData(current))
        for widget in (box, self._labels[box]):
            widget.setVisible(bool(labels))

    def _choose_table(self, **choice: str) -> None:
        """Another sheet or separator makes other columns."""
        self._choose(**choice, columns=None, header=None)

    def _choose_columns(self) -> None:
        if self.source.currentData() and self.target.currentData():
            self._choose(columns=(self.source.currentData(), self.target.currentData()))

    def _choose(self, **choice: Any) -> None:
        self.choices = replace(self.choices, **choice)
        self.changed.emit()
