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
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.widgets import choices
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.editor import SegmentEditor
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workspace import Workspace

Task = Callable[[Path, Progress], object]

_WIDTH_PX = 620
TERM_KINDS = {"terms": tr("Term"), "forbidden": tr("Forbidden"), "dictionary": tr("Dictionary entry")}
_SOURCE_FAULTS = (
    tr("Type a part of the source. To be rid of the pair, delete it from the list."),
    tr("“{phrase}” is not in the source."),
)
_TARGET_FAULTS = (
    tr("Type a part of the translation. To be rid of the pair, delete it from the list."),
    tr("“{phrase}” is not in the translation."),
)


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
                self.bar.run(tr("Saving"), self._task(), lambda _: self.accept(), locks=True)
        except MetaMorphoError as error:
            self.bar.warn(tr_message(str(error)))


class UnitEditor(_Editor):
    def __init__(self, unit: Unit, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(tr("Edit Unit"), workspace, parent)
        self.source, self.target = SegmentEditor(tr("Source"), self), SegmentEditor(tr("Translation"), self)
        for label, editor, segment in (
            (tr("S&ource"), self.source, unit.source),
            (tr("&Translation"), self.target, unit.target),
        ):
            editor.setFrameShape(QFrame.Shape.StyledPanel)
            editor.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
            editor.setMinimumHeight(5 * self.fontMetrics().height())
            editor.setUndoRedoEnabled(True)
            editor.load(segment)
            self._form.addRow(label, editor)
        self._finish_form(
            tr("An edited unit counts as confirmed by you. Ctrl+Enter saves it."),
            lambda: partial(tasks.edit_unit, unit.id, self.source.segment(), self.target.segment(), workspace.author),
        )
        self.resize(720, 300)
        self.target.setFocus()


class PhraseEditor(_Editor):
    def __init__(self, unit: Unit, pair: NounPhrase, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(tr("Mend Noun Phrase"), workspace, parent)
        self._unit, self._pair = unit, pair
        self.source = QLineEdit(unit.source.text[slice(*pair.source)], self)
        self.target = QLineEdit(unit.target.text[slice(*pair.target)], self)
        for label, segment in ((tr("Source"), unit.source), (tr("Translation"), unit.target)):
            sentence = plain_label(segment.text, self, wrap=True)
            sentence.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            self._form.addRow(label, sentence)
        self._form.addRow(tr("&Phrase"), self.source)
        self._form.addRow(tr("Its &translation"), self.target)
        self._finish_form(
            tr("Each must be a part of its sentence. To change the wording, edit the unit."), self._mending
        )
        self.target.setFocus()
        self.target.selectAll()

    def _mending(self) -> Task:
        unit, old = self._unit, self._pair
        new = NounPhrase(
            _nearest(self.source.text(), unit.source.text, old.source[0], _SOURCE_FAULTS),
            _nearest(self.target.text(), unit.target.text, old.target[0], _TARGET_FAULTS),
        )
        moved = new.source[1] <= old.source[0] or old.source[1] <= new.source[0]
        pairs = [unlinked(old), new] if moved else [new]
        return partial(tasks.correct_phrases, [(unit.id, pair) for pair in pairs])


class TermEditor(_Editor):
    def __init__(self, entry: TermEntry | None, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(tr("Edit Term") if entry else tr("Add Term"), workspace, parent)
        term = entry.term if entry else Term("", "")
        self._replaces = [entry.id] if entry else []
        self.source, self.target = QLineEdit(term.source, self), QLineEdit(term.target, self)
        self.kind = choices(tr("Kind"), TERM_KINDS, self)
        self.kind.setCurrentIndex(self.kind.findData(kind_of(term)))
        for label, field in ((tr("&Term"), self.source), (tr("T&ranslation"), self.target), (tr("&Kind"), self.kind)):
            self._form.addRow(label, field)
        self._finish_form(
            tr("Use dictionary forms. A forbidden translation without a term is forbidden everywhere."), self._saving
        )

    def _saving(self) -> Task:
        kind = self.kind.currentData()
        term = Term(self.source.text().strip(), self.target.text().strip(), kind == "dictionary", kind == "forbidden")
        if not term.target:
            raise MetaMorphoError(tr("The translation is empty."))
        if not (term.source or term.forbidden):
            raise MetaMorphoError(tr("The term is empty. Only a forbidden translation may go without one."))
        return partial(tasks.save_term, term, self._replaces)


def unlinked(pair: NounPhrase) -> NounPhrase:
    """The correction which says that the phrase has no translation."""
    return NounPhrase(pair.source, (0, 0))


def _nearest(phrase: str, sentence: str, place: int, faults: tuple[str, str]) -> tuple[int, int]:
    """Where the phrase stands. Whole words go before parts of words, and then the nearest to `place`."""
    empty, absent = faults
    if not phrase.strip():
        raise MetaMorphoError(empty)
    # A typed space also stands for a non-breaking one.
    pattern = r"\s+".join(map(re.escape, phrase.split()))
    for form in (rf"(?<!\w){pattern}(?!\w)", pattern):
        if spans := [found.span() for found in re.finditer(form, sentence, re.IGNORECASE)]:
            return min(spans, key=lambda span: abs(span[0] - place))
    raise MetaMorphoError(absent.format(phrase=phrase))
