import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from metamorpho_tm import TranslationMemory
from metamorpho_ui.review.desk import ReviewDesk

MEMORY = {
    "Click the button.": "Kattintson a gombra.",
    "The icon is red.": "Az ikon piros.",
    "The icon is large.": "Az ikon nagy.",
    "The icon is small.": "A szimbólum kicsi.",
    "The lamp is not connected.": "A lámpa nincs csatlakoztatva.",
    "The cable is long.": "A kábel hosszú.",
    "The cable is short.": "A vezeték rövid.",
    "Connect the lamp to the printer.": "Csatlakoztassa a lámpát a nyomtatóhoz.",
    "The printer is new.": "A nyomtató új.",
    "The button is blue.": "A gomb kék.",
    "The lamp is old.": "A lámpa régi.",
}


class Reviewer:
    """A translator who also uses the mouse, and the reviewer's views."""

    def __init__(self, translator, qtbot) -> None:
        self._translator, self._qtbot = translator, qtbot

    def __getattr__(self, name):
        return getattr(self._translator, name)

    def open_with_memory(self, *sentences: str) -> None:
        self.open(*sentences, memory=MEMORY)

    @property
    def desk(self) -> ReviewDesk:
        return self.window.current.findChild(ReviewDesk)

    @property
    def dialog(self):
        return QApplication.activeModalWidget()

    def hit(self, *keys: str) -> None:
        """Waits for what each key brings about."""
        for each in keys:
            self.press(each)
            QApplication.processEvents()
            self.settle()

    def click(self, widget) -> None:
        self._qtbot.mouseClick(widget, Qt.MouseButton.LeftButton)
        self.settle()

    def click_line(self, view, text: str, column: int) -> None:
        cells = (view.model().index(line, column) for line in range(view.model().rowCount()))
        cell = next(cell for cell in cells if text in cell.data())
        self._qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=view.visualRect(cell).center())
        self.settle()

    def double_click_word(self, field, word: str) -> None:
        inside = field.segment().text.index(word) + 1
        place = field.cursorRect(field.cursor_over(inside, inside)).center()
        self._qtbot.mouseDClick(field.viewport(), Qt.MouseButton.LeftButton, pos=place)
        self._qtbot.mouseRelease(field.viewport(), Qt.MouseButton.LeftButton, pos=place)

    def lines(self, view) -> list[tuple[str, ...]]:
        self.settle()
        model = view.model()
        columns = range(model.columnCount())
        return [tuple(model.index(line, column).data() for column in columns) for line in range(model.rowCount())]

    def findings(self) -> list[tuple[str, ...]]:
        return [line[:2] for line in self.lines(self.desk.findings.table)]

    def composite(self) -> str:
        return str(self.desk.queue.view.suggestion().target)

    def confirmed_units(self) -> dict[str, str]:
        self.settle()
        with TranslationMemory.open(self.window.current.project.memory_path()) as memory:
            return {str(unit.source): str(unit.target) for unit in memory.store.units() if unit.confirmed}


@pytest.fixture
def reviewer(translator, qtbot):
    yield Reviewer(translator, qtbot)
    while dialog := QApplication.activeModalWidget():
        dialog.reject()
