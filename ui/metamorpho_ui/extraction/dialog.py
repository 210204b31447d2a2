"""The table in which the user accepts, edits or rejects term candidates."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QHBoxLayout, QTextBrowser, QVBoxLayout
from shiboken6 import isValid

from metamorpho_tm.memory.units import Term
from metamorpho_ui.extraction import tasks
from metamorpho_ui.extraction.decisions import Decisions
from metamorpho_ui.extraction.model import CandidateTable
from metamorpho_ui.i18n import counted, number, tr
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.widgets import Table, button, confirm
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.views.term_dialog import TermDialog

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_HINT = tr("Enter accepts, F2 edits, Delete rejects, Ctrl+Z takes back. Each decision is stored at once.")


class CandidateDialog(QDialog):
    def __init__(self, window: "MainWindow", document_id: int | None) -> None:
        super().__init__(window.current, Qt.WindowType.Window)
        self._workspace, self._document_id = window.current, document_id
        self.setWindowTitle(tr("Term Candidates") if document_id is None else tr("Document's Unknown Terms"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.model = CandidateTable(self)
        self.table = Table(tr("Candidates"), self.model, (0, 1), self)
        self.examples = QTextBrowser(self)
        self.examples.setAccessibleName(tr("Examples"))
        self.bar = JobBar(self._workspace.memory, self)
        self._decisions = Decisions(self._workspace.memory, self.model, self)
        self._lay_out()
        for keys, handler in (
            (("Return", "Enter"), self._accept),
            (("F2",), self._edit),
            (("Delete", "Backspace"), self._reject),
        ):
            for key in keys:
                QShortcut(QKeySequence(key), self.table, handler, context=Qt.ShortcutContext.WidgetShortcut)
        QShortcut(QKeySequence("Ctrl+Z"), self, self._undo)
        self.table.doubleClicked.connect(self._edit)
        self.table.selectionModel().currentRowChanged.connect(self._show_examples)
        self._decisions.failed.connect(self.bar.warn)
        self.finished.connect(self.bar.cancel)
        self._search()

    @classmethod
    def open_on(cls, window: "MainWindow", *, of_document: bool) -> None:
        """An open one would not know of this one's decisions, so it makes way."""
        for older in window.current.findChildren(cls):
            older.reject()
        dialog = cls(window, window.current.segments.document_id if of_document else None)
        dialog.show()
        dialog.activateWindow()

    def _lay_out(self) -> None:
        actions = QHBoxLayout()
        for label, handler in (
            (tr("&Accept"), self._accept),
            (tr("&Edit…"), self._edit),
            (tr("&Reject"), self._reject),
            (tr("&Undo"), self._undo),
        ):
            actions.addWidget(button(label, handler, self))
        actions.addStretch()
        actions.addWidget(button(tr("&Forget Rejections…"), self._forget, self))
        actions.addWidget(button(tr("Close"), self.reject, self))
        layout = QVBoxLayout(self)
        layout.addWidget(self.table, stretch=3)
        layout.addWidget(self.examples, stretch=1)
        layout.addWidget(plain_label(_HINT, self, wrap=True))
        layout.addWidget(self.bar)
        layout.addLayout(actions)
        self.resize(900, 660)
        self.table.setFocus()

    def _search(self) -> None:
        self.model.show_candidates(())
        self.examples.clear()
        self._decisions.clear()
        self.bar.run(
            tr("Finding terms"), partial(tasks.find, self._workspace.project.path, self._document_id), self._show
        )

    def _show(self, found: tasks.Found) -> None:
        self.model.show_candidates(found.candidates)
        if found.candidates:
            self.table.select_row(0)
            told = [counted(found.total, tr("{count} candidate."), tr("{count} candidates."))]
        else:
            told = [tr("No candidates. A term must occur in two sentences, and be neither known nor rejected.")]
        if found.total > len(found.candidates):
            told.append(tr("The best {count} are shown.").format(count=number(len(found.candidates))))
        if found.unanalysed:
            told.append(
                counted(
                    found.unanalysed,
                    tr("Not analysed yet, and so not used: {count} unit."),
                    tr("Not analysed yet, and so not used: {count} units."),
                )
            )
        self.bar.tell(" ".join(told))

    def _show_examples(self) -> None:
        row = self.table.currentIndex().row()
        self.examples.setHtml(self.model.examples_html(row) if row >= 0 else "")

    def _accept(self) -> None:
        terms = {row: self.model.shown(row) for row in self.table.selected_rows()}
        if translated := {row: term for row, term in terms.items() if term.target}:
            self._decide(translated)
        else:
            self._edit()

    def _reject(self) -> None:
        self._decide(dict.fromkeys(self.table.selected_rows()))

    def _edit(self) -> None:
        if (row := self.table.currentIndex().row()) >= 0:
            editor = TermDialog(self.model.shown(row), self)
            editor.entered.connect(lambda term: self._decide({row: term}))
            editor.open()

    def _decide(self, verdicts: Mapping[int, Term | None]) -> None:
        if verdicts:
            self._decisions.make(verdicts)
            self.table.select_row(min(max(verdicts) + 1, self.model.rowCount() - 1))

    def _undo(self) -> None:
        if rows := self._decisions.undo():
            self.table.select_row(rows[0])

    def _forget(self) -> None:
        def forgotten(_: int) -> None:
            if isValid(self):
                self._search()

        forget = partial(self._workspace.memory.ask, tasks.forget_rejections, forgotten)
        confirm(self, tr("Forget all rejected candidates?"), tr("They will be proposed again."), tr("Forget"), forget)
