"""A tab of the memory browser: a search, one page of what it finds, and what can be done with the selection."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Generic, TypeVar

from PySide6.QtCore import QKeyCombination, Qt, QTimer
from PySide6.QtGui import QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPlainTextEdit, QPushButton, QVBoxLayout, QWidget

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory import browsing
from metamorpho_tm.memory.browsing import Page, Search
from metamorpho_tm.progress import Progress
from metamorpho_ui.i18n import capitalised, language_name, number, tr
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.tables import TextTable
from metamorpho_ui.manage.widgets import Table, button, choices
from metamorpho_ui.memory_link import Question
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.notice import plain_label

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

T = TypeVar("T")

_SEARCH_DELAY_MS = 250
_LONGEST_SEARCH = 500


class PagedList(QWidget, Generic[T]):
    """A subclass says how entries are found, shown, edited and deleted."""

    def __init__(
        self, name: str, headers: Sequence[str], filters: Mapping[str, str], window: "MainWindow", bar: JobBar
    ) -> None:
        """`headers` are those of the columns after the source and the target."""
        super().__init__()
        self._window, self._workspace, self._bar = window, window.current, bar
        self._question: Question | None = None
        self._wanted = Search(), 0
        self._shown_search = Search()
        self.page: Page[T] | None = None
        project = self._workspace.project
        source, target = map(language_name, (project.source_language, project.target_language))
        self.text = QLineEdit(self, placeholderText=tr("Search"), clearButtonEnabled=True, maxLength=_LONGEST_SEARCH)
        self.text.setAccessibleName(tr("Search"))
        sides = {
            "both": tr("In both languages"),
            "source": tr("In {language}").format(language=source),
            "target": tr("In {language}").format(language=target),
        }
        self.side, self.only = choices(tr("Language"), sides, self), choices(tr("Filter"), filters, self)
        self.model = TextTable((capitalised(source), capitalised(target), *headers), self)
        self.table = Table(name, self.model, (0, 1), self)
        self.details = QPlainTextEdit(self, readOnly=True, tabChangesFocus=True)
        self.details.setAccessibleName(tr("Details"))
        self.details.setFixedHeight(5 * self.fontMetrics().height() + 12)
        self._actions = QHBoxLayout()
        self._needs: dict[QPushButton, Callable[[int], bool]] = {}
        self.edit = self._add_action(tr("&Edit…"), lambda: self._edit(self.selection()[0]), lambda count: count == 1)
        self.delete = self._add_action(tr("&Delete…"), lambda: self._delete(self.selection()), bool)
        self.position = plain_label(tr("Searching…"), self)
        self.previous = button(tr("Pre&vious"), lambda: self._turn(-1), self)
        self.next = button(tr("Ne&xt"), lambda: self._turn(1), self)
        self._typing = QTimer(self, singleShot=True, interval=_SEARCH_DELAY_MS)
        self._lay_out()
        self._connect()

    def selection(self) -> list[T]:
        return [self.page.entries[row] for row in self.table.selected_rows()] if self.page else []

    def search(self) -> None:
        self._typing.stop()
        self._wanted = Search(self.text.text().strip(), self.side.currentData(), self.only.currentData()), 0
        self.refresh()

    def refresh(self) -> None:
        if self._question:
            self._question.call_off()
        if self.isVisible():
            self._question = self._workspace.memory.ask(
                self._finder(*self._wanted), self._show, lambda failure: self._bar.warn(tr_message(failure.message))
            )

    def _finder(self, search: Search, start: int) -> Callable[[TranslationMemory, Progress], Page[T]]:
        raise NotImplementedError

    def _cells(self, entry: T) -> Sequence[str]:
        raise NotImplementedError

    def _describe(self, entry: T) -> str:
        raise NotImplementedError

    def _edit(self, entry: T) -> None:
        raise NotImplementedError

    def _delete(self, entries: list[T]) -> None:
        raise NotImplementedError

    def _add_action(self, label: str, handler: Callable[[], object], needs: Callable[[int], bool]) -> QPushButton:
        """`needs` is given the number of selected rows."""
        made = button(label, handler, self)
        made.setEnabled(needs(0))
        self._needs[made] = needs
        self._actions.addWidget(made)
        return made

    def _lay_out(self) -> None:
        top, bottom = QHBoxLayout(), QHBoxLayout()
        top.addWidget(self.text, stretch=1)
        top.addWidget(self.side)
        top.addWidget(self.only)
        bottom.addLayout(self._actions)
        bottom.addStretch()
        for widget in (self.position, self.previous, self.next):
            bottom.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.table, stretch=1)
        layout.addWidget(self.details)
        layout.addLayout(bottom)
        self.setFocusProxy(self.text)

    def _connect(self) -> None:
        self._typing.timeout.connect(self.search)
        self.text.textChanged.connect(lambda: self._typing.start())
        self.text.returnPressed.connect(self.search)
        self.side.activated.connect(self.search)
        self.only.activated.connect(self.search)
        self.table.selectionModel().selectionChanged.connect(self._follow_selection)
        self.table.activated.connect(self.edit.click)
        self._workspace.memory.counted.connect(self.refresh)
        delete = QShortcut(QKeySequence(QKeyCombination(Qt.Key.Key_Delete)), self.table)
        delete.setContext(Qt.ShortcutContext.WidgetShortcut)
        delete.activated.connect(self.delete.click)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.text.setFocus)

    def _turn(self, step: int) -> None:
        if self.page:
            self._wanted = self._shown_search, self.page.start + step * browsing.PAGE_SIZE
            self.refresh()

    def _show(self, page: Page[T]) -> None:
        self._shown_search = self._wanted[0]
        # Showing the same page again would take the selection from a user who is working on it.
        if page == self.page:
            return
        same_place = self.page is not None and self.page.start == page.start
        selected, row = self.selection(), max(self.table.currentIndex().row(), 0) if same_place else 0
        self.page = page
        self.model.show([self._cells(entry) for entry in page.entries])
        if page.entries:
            still_there = selected and selected[0] in page.entries
            self.table.select_row(page.entries.index(selected[0]) if still_there else min(row, len(page.entries) - 1))
        shown = f"{number(page.start + 1)}–{number(page.start + len(page.entries))}"
        position = (
            tr("{shown} of more").format(shown=shown)
            if page.total is None
            else tr("{shown} of {total}").format(shown=shown, total=number(page.total))
        )
        self.position.setText(position if page.entries else tr("Nothing found"))
        self.previous.setEnabled(page.start > 0)
        self.next.setEnabled(not page.is_last)
        self._follow_selection()

    def _follow_selection(self) -> None:
        selection = self.selection()
        for action, needs in self._needs.items():
            action.setEnabled(needs(len(selection)))
        several = tr("{count} selected").format(count=len(selection)) if selection else ""
        self.details.setPlainText(self._describe(selection[0]) if len(selection) == 1 else several)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()
