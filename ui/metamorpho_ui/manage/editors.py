"""The dialogs in which a unit, a noun phrase or a term is changed. Each stays open until its change is stored."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QFrame, QLineEdit, QWidget

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.browsing import TermEntry
from metamorpho_tm.memory.units import NounPhrase, Term, Unit
from metamorpho_tm.progress import Progress
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.widgets import choices
from metamorpho_ui.views.editor import SegmentEditor
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workspace import Workspace

Task = Callable[[Path, Progress], object]

_WIDTH_PX = 620
TERM_KINDS = {"terms": "Term", "forbidden": "Forbidden", "dictionary": "Dictionary entry"}


def kind_of(term: Term) -> str:
    return "forbidden" if term.forbidden else "dictionary" if term.general else "terms"


class _Editor(QDialog):
    def __init__(self, title: str, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(_WIDTH_PX)
        self._form = QFormLayout(self)
        self._workspace = workspace

    def _finish_form(self, hint: str, task: Callable[[], Task]) -> None:
        """`task` makes the job from what was typed, or raises."""
        self._task = task
        self.bar = JobBar(self._workspace.memory, self)
        self.bar.tell(hint)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Cancel, self)
        self._form.addRow(self.bar)
        self._form.addRow(buttons)
        # Left to itself, Qt makes room for the wrapped labels as if the dialog were narrow.
        self.resize(_WIDTH_PX, self._form.totalHeightForWidth(_WIDTH_PX))
        buttons.accepted.connect(self._save)
        buttons.rejected.connect(self.reject)
        shortcut = QShortcut(self)
        shortcut.setKeys([QKeySequence("Ctrl+Return"), QKeySequence("Ctrl+Enter")])
        shortcut.activated.connect(self._save)

    def _save(self) -> None:
        try:
            if not self.bar.busy:
                self.bar.run("Saving", self._task(), lambda _: self.accept(), locks=True)
        except MetaMorphoError as error:
            self.bar.warn(str(error))


class UnitEditor(_Editor):
    def __init__(self, unit: Unit, workspace: Workspace, parent: QWidget) -> None:
        super().__init__("Edit Unit", workspace, parent)
        self.source, self.target = SegmentEditor("Source", self), SegmentEditor("Translation", self)
        for label, editor, segment in (
            ("S&ource", self.source, unit.source),
            ("&Translation", self.target, unit.target),
        ):
            editor.setFrameShape(QFrame.Shape.StyledPanel)
            editor.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
            editor.setMinimumHeight(5 * self.fontMetrics().height())
            editor.setUndoRedoEnabled(True)
            editor.load(segment)
            self._form.addRow(label, editor)
        self._finish_form(
            "An edited unit counts as confirmed by you. Ctrl+Enter saves it.",
            lambda: partial(tasks.edit_unit, unit.id, self.source.segment(), self.target.segment(), workspace.author),
        )
        self.resize(720, 300)
        self.target.setFocus()


class PhraseEditor(_Editor):
    def __init__(self, unit: Unit, pair: NounPhrase, workspace: Workspace, parent: QWidget) -> None:
        super().__init__("Mend Noun Phrase", workspace, parent)
        self._unit, self._pair = unit, pair
        self.source = QLineEdit(unit.source.text[slice(*pair.source)], self)
        self.target = QLineEdit(unit.target.text[slice(*pair.target)], self)
        for label, segment in (("Source", unit.source), ("Translation", unit.target)):
            sentence = plain_label(segment.text, self, wrap=True)
            sentence.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            self._form.addRow(label, sentence)
        self._form.addRow("&Phrase", self.source)
        self._form.addRow("Its &translation", self.target)
        self._finish_form("Each must be a part of its sentence. To change the wording, edit the unit.", self._mending)
        self.target.setFocus()
        self.target.selectAll()

    def _mending(self) -> Task:
        unit, old = self._unit, self._pair
        new = NounPhrase(
            _nearest(self.source.text(), unit.source.text, old.source[0], "source"),
            _nearest(self.target.text(), unit.target.text, old.target[0], "translation"),
        )
        moved = new.source[1] <= old.source[0] or old.source[1] <= new.source[0]
        pairs = [unlinked(old), new] if moved else [new]
        return partial(tasks.correct_phrases, [(unit.id, pair) for pair in pairs])


class TermEditor(_Editor):
    def __init__(self, entry: TermEntry | None, workspace: Workspace, parent: QWidget) -> None:
        super().__init__("Edit Term" if entry else "Add Term", workspace, parent)
        term = entry.term if entry else Term("", "")
        self._replaces = [entry.id] if entry else []
        self.source, self.target = QLineEdit(term.source, self), QLineEdit(term.target, self)
        self.kind = choices("Kind", TERM_KINDS, self)
        self.kind.setCurrentIndex(self.kind.findData(kind_of(term)))
        for label, field in (("&Term", self.source), ("T&ranslation", self.target), ("&Kind", self.kind)):
            self._form.addRow(label, field)
        self._finish_form(
            "Use dictionary forms. A forbidden translation without a term is forbidden everywhere.", self._saving
        )

    def _saving(self) -> Task:
        kind = self.kind.currentData()
        term = Term(self.source.text().strip(), self.target.text().strip(), kind == "dictionary", kind == "forbidden")
        if not term.target:
            raise MetaMorphoError("The translation is empty.")
        if not (term.source or term.forbidden):
            raise MetaMorphoError("The term is empty. Only a forbidden translation may go without one.")
        return partial(tasks.save_term, term, self._replaces)


def unlinked(pair: NounPhrase) -> NounPhrase:
    """The correction which says that the phrase has no translation."""
    return NounPhrase(pair.source, (0, 0))


def _nearest(phrase: str, sentence: str, place: int, side: str) -> tuple[int, int]:
    """Where the phrase stands. Whole words go before parts of words, and then the nearest to `place`."""
    if not phrase.strip():
        raise MetaMorphoError(f"Type a part of the {side}. To be rid of the pair, delete it from the list.")
    # A typed space also stands for a non-breaking one.
    pattern = r"\s+".join(map(re.escape, phrase.split()))
    for form in (rf"(?<!\w){pattern}(?!\w)", pattern):
        if spans := [found.span() for found in re.finditer(form, sentence, re.IGNORECASE)]:
            return min(spans, key=lambda span: abs(span[0] - place))
    raise MetaMorphoError(f"“{phrase}” is not in the {side}.")
