"""The window in which the project's memory is searched and mended. Translating goes on beside it."""

from enum import IntEnum
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QTabWidget, QVBoxLayout

from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.import_list import ImportList
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.term_list import TermList
from metamorpho_ui.manage.unit_list import UnitList
from metamorpho_ui.manage.widgets import button

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


class Tab(IntEnum):
    UNITS = 0
    SKELETONS = 1
    NOUN_PHRASES = 2
    TERMS = 3
    IMPORTS = 4


class MemoryBrowser(QDialog):
    """It belongs to the workspace: closing only hides it, and it goes with its project."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window.current, Qt.WindowType.Window)
        self.resize(1060, 640)
        self.bar = JobBar(window.current.memory, self)
        self.units = UnitList("units", window, self.bar)
        self.skeletons = UnitList("skeletons", window, self.bar)
        self.noun_phrases = UnitList("noun_phrases", window, self.bar)
        self.terms = TermList(window, self.bar)
        self.imports = ImportList(window.current.memory, self.bar)
        self.tabs = QTabWidget(self)
        self.tabs.setAccessibleName(tr("Parts of the memory"))
        self.tabs.addTab(self.units, tr("&Units"))
        self.tabs.addTab(self.skeletons, tr("&Skeletons"))
        self.tabs.addTab(self.noun_phrases, tr("&Noun Phrases"))
        self.tabs.addTab(self.terms, tr("&Terms"))
        self.tabs.addTab(self.imports, tr("&Imports"))
        close = button(tr("Close"), self.reject, self)
        bottom = QHBoxLayout()
        bottom.addWidget(self.bar, stretch=1)
        bottom.addWidget(close)
        layout = QVBoxLayout(self)
        layout.addWidget(self.tabs, stretch=1)
        layout.addLayout(bottom)
        self.imports.units_wanted.connect(self._show_import)

    def show_tab(self, tab: Tab) -> None:
        self.tabs.setCurrentIndex(tab)
        self.tabs.currentWidget().setFocus()

    def _show_import(self, import_id: int, name: str) -> None:
        self.units.show_import(import_id, name)
        self.show_tab(Tab.UNITS)


def show_browser(window: "MainWindow", tab: Tab) -> None:
    browser = window.current.findChild(MemoryBrowser) or MemoryBrowser(window)
    browser.setWindowTitle(tr("{name} – Memory").format(name=window.current.project.memory_path().name))
    browser.show_tab(tab)
    browser.show()
    browser.raise_()
    browser.activateWindow()
