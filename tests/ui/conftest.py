"""A real window with real worker processes, driven by key events."""

from collections.abc import Iterator
from pathlib import Path
from xml.sax.saxutils import escape

import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QInputMethodEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QWidget

from metamorpho_tm.project.project import Project
from metamorpho_ui.documents import waiting
from metamorpho_ui.window import MainWindow
from metamorpho_ui.workers.worker import Workers

# Only a test that has failed waits this long.
_PATIENCE_MS = 120_000


def pytest_collection_modifyitems(items: list[pytest.Item]) -> None:
    for item in items:
        if Path(__file__).parent in item.path.parents:
            # What the off-screen platform says of any window.
            item.add_marker(pytest.mark.qt_log_ignore("This plugin does not support", extend=True))


class Translator:
    """Does what a person does: keys go to whichever widget has the focus."""

    def __init__(self, qtbot, workers: Workers, folder: Path) -> None:
        self._qtbot = qtbot
        self._workers = workers
        self.folder = folder
        self.start()

    def start(self) -> None:
        self.window = MainWindow(self._workers)
        self.window.show()
        self._focus()

    def quit(self) -> None:
        assert self.window.close()
        self.window.deleteLater()
        self.until(lambda: self._workers.lookups.idle and self._workers.jobs.idle)

    def open(self, *sentences: str, memory: dict[str, str] | None = None) -> None:
        """Opens a new project, English to Hungarian, on a document with these sentences."""
        with Project.create(self.folder / "job.mmproject", "en", "hu", self.folder / "en-hu.mmtm") as project:
            project.add_document(self.write("guide.txt", "\n\n".join(sentences)))
        self.window.files.open_path(project.path)
        if memory:
            self.window.memory_commands.import_tmx_file(self.write_tmx("memory.tmx", memory))
        self.settle()

    def write(self, name: str, text: str) -> Path:
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def write_tmx(self, name: str, pairs: dict[str, str]) -> Path:
        units = "\n".join(
            f'<tu><tuv xml:lang="en"><seg>{escape(source)}</seg></tuv>'
            f'<tuv xml:lang="hu"><seg>{escape(target)}</seg></tuv></tu>'
            for source, target in pairs.items()
        )
        return self.write(name, f'<tmx version="1.4"><header srclang="en"/><body>\n{units}\n</body></tmx>')

    def press(self, *keys: str) -> None:
        for each in keys:
            combination = QKeySequence(each)[0]
            self._qtbot.keyClick(self._focus(), combination.key(), combination.keyboardModifiers())

    def type(self, text: str) -> None:
        # QTest can type ASCII only.
        for letter in text:
            for kind in (QKeyEvent.Type.KeyPress, QKeyEvent.Type.KeyRelease):
                event = QKeyEvent(kind, Qt.Key.Key_unknown, Qt.KeyboardModifier.NoModifier, letter)
                QApplication.sendEvent(self._focus(), event)

    def compose(self, preedit: str = "", commit: str = "") -> None:
        """What an input method sends, also for a dead key."""
        event = QInputMethodEvent(preedit, [])
        event.setCommitString(commit)
        QApplication.sendEvent(self._focus(), event)

    def click(self, widget: QWidget, place: QPoint | None = None) -> None:
        self._qtbot.mouseClick(widget, Qt.MouseButton.LeftButton, pos=place or widget.rect().center())

    def drop(self, widget: QWidget, *files: Path) -> None:
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(file) for file in files])
        how = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        QApplication.sendEvent(widget, QDragEnterEvent(QPointF(5, 5), *how))
        QApplication.sendEvent(widget, QDropEvent(QPointF(5, 5), *how))

    def choose(self, command: str, path: Path) -> None:
        """Picks a command from its menu, and answers its file dialog."""
        self.window.commands[command].trigger()
        self.answer(path)

    def answer(self, path: Path) -> None:
        self.press("Ctrl+A")
        self.type(str(path))
        self.press("Return")

    def pause(self) -> None:
        """Lets the delay before saving pass at once."""
        timer = self.window.current.segments.findChild(QTimer)
        if timer.isActive():
            timer.stop()
            timer.timeout.emit()

    def searched(self) -> str:
        """Waits for the find bar, and returns what it says."""
        bar = self.window.current.find_bar
        self.until(lambda: not bar.finder.busy)
        return bar.result.text()

    def settle(self) -> None:
        self.until(lambda: self.window.current.memory.idle)

    def until(self, condition) -> None:
        self._qtbot.waitUntil(condition, timeout=_PATIENCE_MS)

    def _focus(self) -> QWidget:
        # Off screen there is no window manager to hand the focus to a dialog, or back.
        top = QApplication.activeModalWidget() or self.window
        if QApplication.activeWindow() is not top:
            top.activateWindow()
            self.until(lambda: QApplication.activeWindow() is top)
        return QApplication.focusWidget() or top

    @property
    def grid(self):
        return self.window.current.grid

    @property
    def suggestions(self):
        return self.window.current.memory.suggestions.findings.suggestions

    @property
    def notice(self) -> str:
        return self.window.notice.label.text() if self.window.notice.isVisible() else ""

    def saved(self, document_id: int = 1) -> list[tuple[str, str]]:
        """A document's targets and statuses, as another process would find them in the file."""
        self.pause()
        with Project.open(self.window.current.project.path) as project:
            return [(str(row.target), row.status) for row in project.rows(document_id)]


@pytest.fixture
def fresh_workers(workers) -> Iterator[None]:
    """A worker keeps the data folder that it started with. Ask for this before `translator` where that matters."""
    workers.stop()
    yield
    workers.stop()


@pytest.fixture(scope="session")
def workers(qapp) -> Iterator[Workers]:
    started = Workers(qapp)
    yield started
    started.stop()


@pytest.fixture
def translator(qtbot, workers, tmp_path, monkeypatch) -> Iterator[Translator]:
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path / "home"))
    monkeypatch.setattr(waiting, "PATIENCE_S", _PATIENCE_MS / 1000)
    person = Translator(qtbot, workers, tmp_path)
    yield person
    # A test that failed halfway may have left a job running, and nobody is there to answer the question.
    monkeypatch.setattr(MainWindow, "_agrees", lambda window, cost: True)
    person.quit()
