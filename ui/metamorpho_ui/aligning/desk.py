"""Where beads are mended: the list of those that wait, the documents around the current one, and the commands."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QItemSelectionModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QSplitter, QTableView, QToolBar, QToolButton, QVBoxLayout, QWidget

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.alignment_editing import Edit, Side
from metamorpho_tm.project.alignments import Alignment
from metamorpho_ui.aligning.bead_view import BeadView
from metamorpho_ui.aligning.models import STATE_TEXTS, BeadModel, WaitingModel
from metamorpho_ui.i18n import capitalised, counted, language_name, tr
from metamorpho_ui.manage.widgets import choices
from metamorpho_ui.messages import tr_message

_ORDERS = {"doubt": tr("Doubtful first"), "document": tr("In document order")}
_SIDES: dict[Side, tuple[str, str, str, str]] = {
    "source": (
        "Ctrl",
        tr("Move First Source Segment Up"),
        tr("Move Last Source Segment Down"),
        tr("Slide Source Down"),
    ),
    "target": (
        "Alt",
        tr("Move First Translation Segment Up"),
        tr("Move Last Translation Segment Down"),
        tr("Slide Translation Down"),
    ),
}


class Desk(QWidget):
    changed = Signal()
    told = Signal(str)

    def __init__(self, languages: tuple[str, str], parent: QWidget) -> None:
        super().__init__(parent)
        self.model = BeadModel([capitalised(language_name(code)) for code in languages], self)
        self.waiting = WaitingModel(self.model, self)
        self.order = choices(tr("Order"), _ORDERS, self)
        self._turn = 0
        """The place in the list of waiting beads. It stays while a neighbour is looked at or mended."""
        self._panes = QSplitter(self, childrenCollapsible=False)
        self.list = self._make_list()
        self.view = BeadView(self.model, languages, self._panes)
        self._panes.setSizes([1000, 3000])
        self.tools = QToolBar(self)
        self.tools.addWidget(self.order)
        self._add_commands()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.tools)
        layout.addWidget(self._panes, stretch=1)
        self.setFocusProxy(self.view)
        self.order.activated.connect(self._reorder)
        self.list.selectionModel().currentRowChanged.connect(self._follow_list)
        self.list.clicked.connect(self._follow_list)

    def load(self, alignment: Alignment | None) -> None:
        self.model.load(alignment)
        self.setEnabled(alignment is not None)
        self._begin()

    @property
    def _by_doubt(self) -> bool:
        return bool(self.order.currentData() == "doubt")

    def _make_list(self) -> QTableView:
        view = QTableView(self._panes, showGrid=False, wordWrap=False)
        view.setTabKeyNavigation(False)
        view.setAccessibleName(tr("Beads that are not approved, the most doubtful first"))
        view.setModel(self.waiting)
        view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        view.verticalHeader().hide()
        view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        view.horizontalHeader().setStretchLastSection(True)
        view.horizontalHeader().setSelectionModel(QItemSelectionModel(self.waiting, view))
        view.setColumnWidth(0, max(map(self.fontMetrics().horizontalAdvance, STATE_TEXTS)) + 20)
        return view

    def _add_commands(self) -> None:
        for label, keys, handler in (
            (tr("Approve"), ("Return", "Enter", "Ctrl+Return", "Ctrl+Enter"), self._approve),
            (tr("Skip"), ("N",), partial(self._step, 1)),
            (tr("Merge"), ("M", "Ctrl+J"), partial(self._merge, 1)),
            (tr("Split"), ("S", "Ctrl+T"), partial(self._split, False)),
            (tr("Unlink"), ("U", "Delete"), lambda: self._show(self.model.beads.unlink(*self.view.span))),
            (tr("Undo"), ("Ctrl+Z",), lambda: self._show(self.model.beads.undo(), tr("Undone: {edit}."))),
        ):
            action = self._command(label, keys, handler)
            action.setIconText(f"{label} ({keys[0].replace('Return', 'Enter')})")
            self.tools.addAction(action)
        more = QMenu(self)
        for label, keys, handler in (
            (
                tr("Redo"),
                ("Ctrl+Y", "Ctrl+Shift+Z"),
                lambda: self._show(self.model.beads.redo(), tr("Redone: {edit}.")),
            ),
            (tr("Go Back"), ("P", "Shift+N"), partial(self._step, -1)),
            (tr("Take Back Approval"), ("Backspace",), lambda: self._show(self.model.beads.reopen(*self.view.span))),
            (tr("Merge with Previous"), ("Shift+M",), partial(self._merge, -1)),
            (tr("Split Off the End"), ("Shift+S",), partial(self._split, True)),
        ):
            more.addAction(self._command(label, keys, handler))
        for side, (held, up, down, slide) in _SIDES.items():
            more.addSeparator()
            for label, key, handler in (
                (up, "Up", partial(self._move, side, True)),
                (down, "Down", partial(self._move, side, False)),
                (slide, "Shift+Down", partial(self._slide, side)),
            ):
                more.addAction(self._command(label, (f"{held}+{key}",), handler))
        button = QToolButton(self, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setText(tr("M&ore"))
        button.setMenu(more)
        self.tools.addWidget(button)

    def _command(self, label: str, keys: tuple[str, ...], handler: Callable[[], object]) -> QAction:
        def attempt() -> None:
            self.told.emit("")
            try:
                handler()
            except MetaMorphoError as error:
                self.told.emit(tr_message(str(error)))

        action = QAction(label, self)
        action.setShortcuts([QKeySequence(each) for each in keys])
        action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        action.triggered.connect(attempt)
        self._panes.addAction(action)
        return action

    def _approve(self) -> None:
        first, last = self.view.span
        # Those that leave the list above the turn would make it pass over as many others.
        self._turn -= sum(first <= place <= last for place in self.waiting.places[: self._turn])
        self.model.beads.approve(first, last)
        self._refresh()
        if not self.waiting.places:
            self.view.go_to(last)
            self.told.emit(tr("Every bead is approved."))
        elif self._by_doubt:
            self._take_turn(self._turn % len(self.waiting.places))
        else:
            self.view.go_to(min((p for p in self.waiting.places if p > last), default=min(self.waiting.places)))

    def _step(self, step: int) -> None:
        if self._by_doubt:
            # After unlinking, or a look at a neighbour, the bead whose turn it is comes first.
            here = self.waiting.places[self._turn : self._turn + 1] == [self.view.row]
            self._take_turn(self._turn + (step if here or step < 0 else 0))
            return
        row, beads = self.view.row, self.model.beads.all
        ahead = range(row + step, len(beads) if step > 0 else -1, step)
        if (found := next((place for place in ahead if beads[place].doubtful), None)) is None:
            raise MetaMorphoError(
                tr("No bead below this one is doubtful.") if step > 0 else tr("No bead above this one is doubtful.")
            )
        self.view.go_to(found)

    def _merge(self, step: int) -> None:
        first, last = self.view.span
        self._show(self.model.beads.merge(*((first, last) if first < last else sorted((first, first + step)))))

    def _split(self, at_end: bool) -> None:
        self._show(self.model.beads.split(self.view.row, at_end=at_end))

    def _move(self, side: Side, up: bool) -> None:
        edit = self.model.beads.move(self.view.row, side, up=up)
        self._show(edit, offset=len(edit.new) - 1 if up else 0)

    def _slide(self, side: Side) -> None:
        edit = self.model.beads.slide(self.view.row, side)
        self._show(edit)
        self.told.emit(
            counted(len(edit.old), tr("Sliding changed {count} bead."), tr("Sliding changed {count} beads."))
        )

    def _show(self, edit: Edit, report: str = "", offset: int = 0) -> None:
        self._refresh()
        row = edit.start + offset
        if row in self.waiting.places and (report or self.waiting.places.index(row) < self._turn):
            self._turn = self.waiting.places.index(row)
        self._mark_turn(row)
        self.view.go_to(row)
        if report:
            self.told.emit(report.format(edit=tr_message(edit.label)))

    def _refresh(self) -> None:
        bars = [view.verticalScrollBar() for view in (self.view, self.list)]
        tops = [bar.value() for bar in bars]
        self.model.refresh()
        for bar, top in zip(bars, tops, strict=True):
            bar.setValue(top)
        self.changed.emit()

    def _reorder(self) -> None:
        self.list.setVisible(self._by_doubt)
        self._panes.refresh()
        self._begin()
        self.view.setFocus()

    def _begin(self) -> None:
        if self._by_doubt and self.waiting.places:
            self._take_turn(0)
        else:
            self.view.go_to(min(self.waiting.places, default=0))

    def _take_turn(self, turn: int) -> None:
        if places := self.waiting.places:
            self._turn = max(0, min(turn, len(places) - 1))
            self._mark_turn(places[self._turn])
            self.view.go_to(places[self._turn])

    def _mark_turn(self, row: int) -> None:
        if self.waiting.places[self._turn : self._turn + 1] == [row]:
            flags = QItemSelectionModel.SelectionFlag
            index = self.waiting.index(self._turn, 0)
            self.list.selectionModel().setCurrentIndex(index, flags.ClearAndSelect | flags.Rows)

    def _follow_list(self, index: QModelIndex) -> None:
        if index.isValid():
            self._turn = index.row()
            self.view.go_to(self.waiting.places[self._turn])
