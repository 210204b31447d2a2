"""Asks for a term and its translation."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from metamorpho_tm.memory.units import Term
from metamorpho_ui.i18n import tr


class TermDialog(QDialog):
    entered = Signal(Term)

    def __init__(self, proposal: Term, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Add Term"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(420)
        self.source, self.target = QLineEdit(proposal.source, self), QLineEdit(proposal.target, self)
        self.forbidden = QCheckBox(tr("&Forbidden: this translation must not be used"), self)
        self._buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel, self
        )
        form = QFormLayout(self)
        form.addRow(tr("&Term"), self.source)
        form.addRow(tr("T&ranslation"), self.target)
        form.addRow(self.forbidden)
        form.addRow(self._buttons)
        for field in (self.source, self.target):
            field.setPlaceholderText(tr("In its dictionary form"))
            field.textChanged.connect(self._allow_if_complete)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.accepted.connect(lambda: self.entered.emit(self._term()))
        self._allow_if_complete()
        (self.target if proposal.source else self.source).setFocus()

    def _term(self) -> Term:
        return Term(self.source.text().strip(), self.target.text().strip(), forbidden=self.forbidden.isChecked())

    def _allow_if_complete(self) -> None:
        term = self._term()
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(bool(term.source and term.target))
