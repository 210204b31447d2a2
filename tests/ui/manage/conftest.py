"""The translator's keys and mouse, in the project manager's own windows as well."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialog

from metamorpho_tm.memory.store import Store
from metamorpho_ui.manage.browser import MemoryBrowser

_INDICATOR = QPoint(8, 8)


@pytest.fixture
def manager(translator, monkeypatch):
    return Manager(translator, monkeypatch)


class Manager:
    def __init__(self, translator, monkeypatch) -> None:
        self._translator = translator
        monkeypatch.setattr(translator, "_focus", self._focus)

    def __getattr__(self, name):
        return getattr(self._translator, name)

    @property
    def front(self):
        """The window that a window manager would have given the keys."""
        shown = [dialog for dialog in self.window.findChildren(QDialog) if dialog.isVisible()]
        return QApplication.activeModalWidget() or (shown[-1] if shown else self.window)

    @property
    def browser(self) -> MemoryBrowser:
        return self.window.findChild(MemoryBrowser)

    def push(self, label: str) -> None:
        """Clicks the button with this label, and waits for what it starts."""
        buttons = self.front.findChildren(QAbstractButton)
        (found,) = (each for each in buttons if each.isVisible() and each.text().replace("&", "") == label)
        assert found.isEnabled()
        self.click(found, found.rect().center() if not found.isCheckable() else found.rect().topLeft() + _INDICATOR)
        self.settle()

    def click_cell(self, table, row: int, column: int = 0, keys=Qt.KeyboardModifier.NoModifier) -> None:
        place = table.visualRect(table.model().index(row, column)).center()
        QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, keys, place)

    def click_tab(self, tab: int) -> None:
        bar = self.browser.tabs.tabBar()
        self.click(bar, bar.tabRect(tab).center())
        self.settle()

    def enter(self, text: str) -> None:
        """Types over what the field holds, and presses Return."""
        self.press("Ctrl+A", "Backspace")
        self.type(text)
        self.press("Return")
        self.settle()

    def command(self, keys: str) -> None:
        self.press(keys)
        self.settle()

    def stored(self) -> list[tuple[str, str]]:
        with Store.open(self.window.current.project.memory_path()) as store:
            return sorted((str(unit.source), str(unit.target)) for unit in store.units())

    def _focus(self):
        top = self.front
        if QApplication.activeWindow() is not top:
            top.activateWindow()
            self.until(lambda: QApplication.activeWindow() is top)
        return QApplication.focusWidget() or top
