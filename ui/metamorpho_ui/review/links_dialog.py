"""A unit's noun-phrase links. A link is mended by selecting the right words on both sides."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QFrame, QHBoxLayout, QTreeWidgetItem, QWidget

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.units import NounPhrase
from metamorpho_tm.progress import Progress
from metamorpho_tm.project.review import LinkedUnit
from metamorpho_ui.i18n import tr
from metamorpho_ui.memory_link import MemoryLink
from metamorpho_ui.messages import tr_message
from metamorpho_ui.review import tasks
from metamorpho_ui.review.widgets import BUSY, key_button, look, short_list
from metamorpho_ui.views.editor import SegmentEditor
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.views.segment_text import offset_at
from metamorpho_ui.workers.child import Failed

_HINT = tr("Select a phrase in the source and its translation, with the mouse or with Shift and the arrow keys.")
_TEXT_LINES = 4


class LinksDialog(QDialog):
    mended = Signal()

    def __init__(
        self, find: Callable[[TranslationMemory, Progress], list[LinkedUnit]], memory: MemoryLink, parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Noun-Phrase Links"))
        self._memory = memory
        self._units: list[LinkedUnit] = []
        self._answers_due = 1
        self.chooser = QComboBox(self, minimumContentsLength=30)
        self.chooser.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.chooser.setAccessibleName(tr("Unit"))
        self.pairs = short_list(tr("Links"), (tr("Source phrase"), tr("Translation")), self)
        self.source, self.target = self._field(tr("The unit's source")), self._field(tr("The unit's translation"))
        self.selection, self.remark = plain_label(tr("Looking up…"), self, wrap=True), plain_label("", self, wrap=True)
        self.link = key_button(tr("Link the Selections"), ["Ctrl+Return", "Ctrl+Enter"], self._link, self)
        self.remove = key_button(tr("Remove Link"), ["Del"], self._remove, self)
        self._lay_out()
        self._enable()
        self.chooser.currentIndexChanged.connect(self._show_unit)
        self.pairs.currentItemChanged.connect(self._select_pair)
        self.finished.connect(self._leave)
        memory.ask(find, self._found, self._failed)

    def _field(self, name: str) -> SegmentEditor:
        field = SegmentEditor(name, self)
        field.setReadOnly(True)
        field.setTextInteractionFlags(
            Qt.TextInteractionFlag.TextSelectableByMouse | Qt.TextInteractionFlag.TextSelectableByKeyboard
        )
        field.setFrameShape(QFrame.Shape.StyledPanel)
        field.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        field.setFixedHeight((_TEXT_LINES + 1) * field.fontMetrics().height())
        field.selectionChanged.connect(self._enable)
        return field

    def _lay_out(self) -> None:
        buttons = QHBoxLayout()
        buttons.addWidget(self.link)
        buttons.addWidget(self.remove)
        buttons.addStretch()
        buttons.addWidget(key_button(tr("Close"), ["Esc"], self.reject, self))
        form = QFormLayout(self)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(tr("&Unit"), self.chooser)
        form.addRow(tr("&Links"), self.pairs)
        form.addRow(tr("&Source"), self.source)
        form.addRow(tr("&Translation"), self.target)
        form.addRow("", self.selection)
        form.addRow("", self.remark)
        form.addRow(buttons)
        self.pairs.setFocus()
        self.resize(760, 500)

    @property
    def _shown(self) -> LinkedUnit | None:
        return self._units[self.chooser.currentIndex()] if self._units else None

    def _found(self, units: list[LinkedUnit]) -> None:
        self._units = units
        self.chooser.addItems([f"{each.unit.id}: {' '.join(each.unit.source.text.split())}" for each in units])
        self._answered("" if units else tr("The memory has no unit for this segment, and none that is like it."))

    def _failed(self, failure: Failed) -> None:
        self._answered(f"⚠ {tr_message(failure.message)}")

    def _answered(self, remark: str) -> None:
        self._answers_due -= 1
        self.remark.setText(remark)
        self._enable()
        if not self.isVisible():
            self._leave()

    def _leave(self) -> None:
        """A mended link is stored even if the dialog is closed at once."""
        if not self._answers_due:
            self.deleteLater()

    def _show_unit(self) -> None:
        self.pairs.clear()
        if shown := self._shown:
            source, target, linked = shown.unit.source, shown.unit.target, look(self.palette(), ground="green")
            linked.setFontUnderline(True)
            self.source.load(source)
            self.target.load(target)
            self.source.set_marks("links", [(*pair.source, linked) for pair in shown.pairs])
            self.target.set_marks("links", [(*pair.target, linked) for pair in shown.pairs])
            for pair in shown.pairs:
                texts = source.text[slice(*pair.source)], target.text[slice(*pair.target)]
                self.pairs.addTopLevelItem(QTreeWidgetItem(texts))
            self.pairs.setCurrentIndex(self.pairs.model().index(0, 0))

    def _current_pair(self) -> NounPhrase | None:
        place, shown = self.pairs.currentIndex().row(), self._shown
        return shown.pairs[place] if shown and 0 <= place < len(shown.pairs) else None

    def _select_pair(self) -> None:
        if pair := self._current_pair():
            for field, span in ((self.source, pair.source), (self.target, pair.target)):
                field.setTextCursor(field.cursor_over(*span))
        self._enable()

    def _enable(self) -> None:
        texts = [field.selection().text.strip() for field in (self.source, self.target)]
        self.link.setEnabled(all(texts) and not self._answers_due)
        self.remove.setEnabled(self._current_pair() is not None and not self._answers_due)
        if self._units:
            self.selection.setText(
                tr("Selected: “{source}” = “{target}”").format(source=texts[0], target=texts[1])
                if all(texts)
                else _HINT
            )
        elif not self._answers_due:
            self.selection.clear()

    def _link(self) -> None:
        self._mend(NounPhrase(_selected_span(self.source), _selected_span(self.target)), tr("The link is stored."))

    def _remove(self) -> None:
        if pair := self._current_pair():
            self._mend(NounPhrase(pair.source, (0, 0)), tr("The link is removed."))

    def _mend(self, pair: NounPhrase, outcome: str) -> None:
        if self._memory.busy:
            self.remark.setText(BUSY)
        elif shown := self._shown:
            self._answers_due += 1
            self._enable()
            stored = partial(self._stored, self.chooser.currentIndex(), pair, outcome)
            self._memory.ask(partial(tasks.mend, shown.unit.id, pair), stored, self._failed)

    def _stored(self, place: int, pair: NounPhrase, outcome: str, units: list[LinkedUnit]) -> None:
        self._units[place] = units[0]
        if place == self.chooser.currentIndex():
            self._show_unit()
            line = next((at for at, each in enumerate(units[0].pairs) if each.source[1] > pair.source[0]), 0)
            self.pairs.setCurrentIndex(self.pairs.model().index(line, 0))
        self._memory.changed()
        self.mended.emit()
        self._answered(" ".join((outcome, tr("Composites follow it from now on."))))


def _selected_span(field: SegmentEditor) -> tuple[int, int]:
    segment, cursor = field.segment(), field.textCursor()
    return offset_at(segment, cursor.selectionStart()), offset_at(segment, cursor.selectionEnd())
