"""The strip above the grid that filters, finds and replaces."""

from itertools import pairwise

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLineEdit, QPushButton, QVBoxLayout, QWidget

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.rows import Change
from metamorpho_tm.project.search import Search
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.finder import ALL, FILTERS, PLACES, Finder, Query
from metamorpho_ui.models.segments import Column
from metamorpho_ui.views.grid import SegmentGrid
from metamorpho_ui.views.notice import plain_label

Hit = tuple[int, Column, int, int]
"""A row's number, the column, and the span in its text."""


class FindBar(QWidget):
    """Rows are filtered when the query changes, so none vanishes while it is being edited."""

    def __init__(self, grid: SegmentGrid, parent: QWidget) -> None:
        super().__init__(parent)
        self._grid = grid
        self._query = Query()
        self._hit: Hit | None = None
        self._direction = 0
        self.finder = Finder(grid.segments, self)
        self.text = QLineEdit(self, placeholderText=tr("Find"))
        self.place = QComboBox(self)
        self.place.addItems(list(PLACES))
        self.filter = QComboBox(self, maxVisibleItems=len(FILTERS))
        self.filter.addItems(list(FILTERS))
        self.match_case = QCheckBox(tr("Match &case"), self)
        self.regex = QCheckBox(tr("Regular e&xpression"), self)
        self.only = QCheckBox(tr("&Only matching segments"), self)
        self.replacement = QLineEdit(self, placeholderText=tr("Replace with"))
        self.result = plain_label("", self, wrap=True)
        names = {
            self.text: tr("Find"),
            self.place: tr("Where to find"),
            self.filter: tr("Filter"),
            self.replacement: tr("Replace with"),
        }
        for control, name in names.items():
            control.setAccessibleName(name)
        self._replacing = QWidget(self)
        self._lay_out()
        for changed in (self.text.textChanged, self.place.currentIndexChanged, self.filter.currentIndexChanged):
            changed.connect(self.refresh)
        for box in (self.match_case, self.regex, self.only):
            box.toggled.connect(self.refresh)
        self.finder.found.connect(self._found)
        self.finder.replaced.connect(self.result.setText)
        self.finder.failed.connect(self._fail)
        self.hide()

    def _lay_out(self) -> None:
        def button(label: str, handler: object) -> QPushButton:
            made = QPushButton(label, self)
            made.clicked.connect(handler)
            return made

        finding, replacing, options = QHBoxLayout(), QHBoxLayout(self._replacing), QHBoxLayout()
        replacing.setContentsMargins(0, 0, 0, 0)
        self.replace_all_button = button(tr("Replace A&ll"), self.replace_all)
        replace = button(tr("Replace"), self.replace), self.replace_all_button
        steps = button(tr("&Next", "match"), lambda: self.step(1)), button(tr("Prev&ious"), lambda: self.step(-1))
        rows = (
            (finding, (self.text, self.place, self.filter, *steps, button(tr("Close"), self.dismiss))),
            (replacing, (self.replacement, *replace)),
            (options, (self.match_case, self.regex, self.only, self.result)),
        )
        for row, widgets in rows:
            for widget in widgets:
                row.addWidget(widget, stretch=widget in (self.text, self.replacement, self.result))
        self.result.setIndent(12)
        order = [self.text, *rows[1][1], *rows[0][1][1:], *rows[2][1][:-1]]
        for first, second in pairwise(order):
            QWidget.setTabOrder(first, second)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 4)
        layout.setSpacing(4)
        layout.addLayout(finding)
        layout.addWidget(self._replacing)
        layout.addLayout(options)

    def open(self, *, replacing: bool = False, filtering: bool = False) -> None:
        """Starts from the text that is selected in the grid."""
        editor = self._grid.source if self._grid.source.hasFocus() else self._grid.target
        selected = editor.selection().text if editor.hasFocus() and not self._hit else ""
        self._replacing.setVisible(replacing)
        self.show()
        if selected and not self.regex.isChecked():
            self.text.setText(selected)
        if filtering:
            self.only.setChecked(True)
        self.text.selectAll()
        (self.filter if filtering else self.text).setFocus()
        self.refresh()

    def dismiss(self) -> None:
        """Shows every row again: a filter that cannot be seen would make segments seem lost."""
        self.finder.stop()
        self.hide()
        self._hit = None
        self.filter.setCurrentText(ALL)
        self.only.setChecked(False)
        self._grid.set_query(Query())
        self._grid.show_only(None)
        self._grid.setFocus()

    def refresh(self) -> None:
        self._hit = None
        self.step(0)

    def step(self, direction: int) -> None:
        """Goes to the next match (1) or the previous one (-1)."""
        if not self.isHidden() and self._read_query():
            self._direction = direction
            self.finder.find(self._query)

    def replace(self) -> None:
        """Replaces the match that was gone to, and goes to the next."""
        search, hit = self._query.search, self._hit
        if search and hit and hit[:2] == (self._grid.current, Column.TARGET):
            row = self._grid.segments.row(hit[0])
            try:
                result = search.replace(row.target, self.replacement.text(), hit[2:])
            except MetaMorphoError as error:
                self._fail(tr_message(str(error)))
                return
            if row.locked or result.skipped:
                self.step(1)
                why = tr("Not replaced: the segment is locked.") if row.locked else tr("Not replaced: it spans a tag.")
                self.result.setText(f"⚠ {why}")
                return
            if result.count:
                self._grid.segments.apply([Change(row.id, result.segment)], tr("the replacement"))
                end = hit[3] + len(result.segment.text) - len(row.target.text)
                # What was put in is not searched again.
                self._hit = hit[0], Column.TARGET, end - (hit[2] < hit[3]), len(result.segment.text) + 1
        self.step(1)

    def replace_all(self) -> None:
        if not self._read_query():
            return
        if Column.TARGET not in self._query.columns:
            self._fail(tr("Only translations can be changed. Search in the translation."))
        else:
            self._hit = None
            self.finder.replace_all(self._query, self.replacement.text())

    def _read_query(self) -> bool:
        text = self.text.text()
        try:
            search = Search(text, is_regex=self.regex.isChecked(), match_case=self.match_case.isChecked())
        except MetaMorphoError as error:
            self.finder.stop()
            self._fail(tr_message(str(error)))
            return False
        self._query = Query(search if text else None, PLACES[self.place.currentText()], self.filter.currentText())
        return True

    def _fail(self, message: str) -> None:
        self._grid.set_query(Query())
        self.result.setText(f"⚠ {message}")

    def _found(self, passed: list[int], matched: list[int]) -> None:
        self._grid.set_query(self._query)
        if not self._direction:
            self._grid.show_only(matched if self.only.isChecked() else passed)
        total = self._grid.segments.rowCount()
        self.result.setText(
            tr("Segments: {count} of {total}").format(count=number(len(matched)), total=number(total))
            if matched
            else tr("No segment matches.")
        )
        if self._direction and matched:
            self._go_to_hit(matched)

    def _go_to_hit(self, matched: list[int]) -> None:
        current, forward = self._grid.current, self._direction > 0
        here = self._hit if self._hit and self._hit[0] == current else None
        hits = self._hits(current) if current in matched else []
        hits = [hit for hit in hits if not here or (hit > here if forward else hit < here)]
        if not hits:
            later = (number for number in matched if number > current)
            earlier = (number for number in reversed(matched) if number < current)
            hits = self._hits(next(later, matched[0]) if forward else next(earlier, matched[-1]))
        if hits:
            self._hit = number, column, start, end = hits[0 if forward else -1]
            self._grid.go_to(number, focus=False)
            for editor, own in ((self._grid.source, Column.SOURCE), (self._grid.target, Column.TARGET)):
                length = len(editor.segment().text)
                editor.setTextCursor(editor.cursor_over(*((start, end) if column is own else (length, length))))

    def _hits(self, number: int) -> list[Hit]:
        row, query = self._grid.segments.row(number), self._query
        if not query.search:
            return [(number, Column.NUMBER, 0, 0)]
        return [(number, column, *span) for column in query.columns for span in query.spans(row, column)]

    def event(self, event: QEvent) -> bool:
        # Esc in here closes this strip, even while a notice is waiting for the same key.
        overriding = event.type() is QEvent.Type.ShortcutOverride
        if overriding and isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape:
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        enter, focus = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter), self.focusWidget()
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif enter and isinstance(focus, QPushButton):
            focus.click()
        elif enter and focus is self.replacement:
            self.replace()
        elif enter and focus is self.filter:
            self._grid.setFocus()
        elif enter:
            self.step(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        else:
            super().keyPressEvent(event)
