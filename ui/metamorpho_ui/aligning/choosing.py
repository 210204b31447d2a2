"""Asks for a document and its translation."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QHBoxLayout, QLineEdit, QWidget

from metamorpho_tm.project.alignment_work import Chosen
from metamorpho_ui.documents.commands import DOCUMENT_PATTERNS
from metamorpho_ui.i18n import language_name, tr
from metamorpho_ui.manage.widgets import button
from metamorpho_ui.views.file_dialog import ask_for_file
from metamorpho_ui.views.notice import plain_label

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


class PairDialog(QDialog):
    """It keeps what was entered, for another try."""

    def __init__(self, window: "MainWindow", parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Align Documents"))
        self.setMinimumWidth(680)
        self._settings = window.settings
        self._form = QFormLayout(self)
        project = window.current.project
        self._fields = [
            self._add_file(tr("&Document"), tr("Document's encoding"), project.source_language),
            self._add_file(tr("&Translation"), tr("Translation's encoding"), project.target_language),
        ]
        self.message = plain_label("", self, wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        buttons.addButton(tr("&Align"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        buttons.accepted.connect(self._check)
        buttons.rejected.connect(self.reject)
        self._form.addRow(self.message)
        self._form.addRow(buttons)

    def ask(self, problem: str = "") -> None:
        self.message.setText(f"⚠ {problem}" if problem else tr("The two files may be in different formats."))
        self._fields[0][0].setFocus()
        self.open()

    def chosen(self) -> list[Chosen]:
        """A name alone is looked for in the folder that was used last."""
        return [
            Chosen(self._settings.folder() / name.text().strip().strip('"'), encoding.text().strip() or None)
            for name, encoding in self._fields
        ]

    def _check(self) -> None:
        if empty := [name for name, _ in self._fields if not name.text().strip()]:
            self.message.setText(tr("⚠ Choose both the document and its translation."))
            empty[0].setFocus()
        else:
            self.accept()

    def _add_file(self, title: str, encoding_name: str, language: str) -> tuple[QLineEdit, QLineEdit]:
        plain = title.replace("&", "")
        name = QLineEdit(self)
        name.setAccessibleName(plain)

        def take(file: Path) -> None:
            self._settings.note_folder(file.parent)
            name.setText(str(file))

        def browse() -> None:
            ask_for_file(
                self,
                plain,
                self._settings.folder(),
                [tr("Documents ({patterns})").format(patterns=DOCUMENT_PATTERNS)],
                "read",
                take,
            )

        row = QHBoxLayout()
        row.addWidget(name, stretch=1)
        row.addWidget(button(tr("Browse…"), browse, self))
        encoding = QLineEdit(self, placeholderText=tr("Encoding: detect"))
        encoding.setAccessibleName(encoding_name)
        encoding.setToolTip(tr("For a text file that is not read correctly, such as windows-1250"))
        row.addWidget(encoding)
        label = plain_label(f"{title} ({language_name(language)}):", self)
        label.setBuddy(name)
        self._form.addRow(label, row)
        return name, encoding
