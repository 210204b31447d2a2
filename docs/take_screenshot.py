"""Takes the manual's screenshots, by working through a fresh copy of the sample project."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import click
from PySide6.QtGui import QColor, QPalette
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from metamorpho_tm.text.segment import Segment
from metamorpho_ui.aligning.editor import AlignmentEditor
from metamorpho_ui.manage.word_count import WordCountDialog
from metamorpho_ui.review.queue_dialog import QueueDialog
from metamorpho_ui.rules.dialog import RulesDialog
from metamorpho_ui.window import MainWindow
from metamorpho_ui.workers.worker import Workers

Scenes = Iterator[tuple[str, QWidget]]

# Longer than any delay that the workbench leaves between a key and the work that it starts.
PAUSE_MS = 1000
# Model-written, like the sample. The translation joins two sentences, and leaves one out.
OLD_GUIDE = (
    "Unpacking\n\nRemove the packaging. Keep the box.\n\nConnect the power cable. Wait 30 seconds.\n\n"
    "Load 250 sheets of A4 paper. See the website for other sizes.\n\nPress the power button."
)
OLD_TRANSLATION = (
    "Kicsomagolás\n\nTávolítsa el a csomagolást. Őrizze meg a dobozt.\n\n"
    "Csatlakoztassa a tápkábelt, és várjon 30 másodpercet.\n\n"
    "Töltsön be 250 lap A4-es papírt.\n\nNyomja meg a bekapcsológombot."
)


def settle(window: MainWindow) -> None:
    QTest.qWait(PAUSE_MS)
    while not window.current.memory.idle:
        QTest.qWait(20)


def choose(window: MainWindow, command: str) -> None:
    window.commands[command].trigger()
    settle(window)


def go_to(window: MainWindow, source: str) -> None:
    segments = window.current.segments
    window.current.grid.go_to([segments.row(n).source.text for n in range(segments.rowCount())].index(source))
    settle(window)


def translate(window: MainWindow, source: str, target: str) -> None:
    go_to(window, source)
    window.current.grid.target.replace([Segment(target)])
    choose(window, "confirm")


def open_dialog(window: MainWindow, command: str, kind: type[QWidget], width: int, height: int) -> QWidget:
    choose(window, command)
    dialog = window.findChild(kind)
    dialog.resize(width, height)
    return dialog


def manager(window: MainWindow, folder: Path) -> Scenes:
    yield "word-count", open_dialog(window, "count_words", WordCountDialog, 1100, 400)

    editor = open_dialog(window, "align_documents", AlignmentEditor, 1000, 420)
    document, _, translation, _ = editor.pair.findChildren(QLineEdit)
    for field, name, text in ((document, "old-en.txt", OLD_GUIDE), (translation, "old-hu.txt", OLD_TRANSLATION)):
        (folder / name).write_text(text, "utf-8")
        field.setText(str(folder / name))
    editor.pair.accept()
    yield "alignment-editor", editor


def translator(window: MainWindow, folder: Path) -> Scenes:
    for _ in range(3):
        choose(window, "insert_1")
        choose(window, "confirm")
    go_to(window, "Connect the network cable.")
    choose(window, "insert_1")
    yield "workbench", window

    translate(window, "Do not touch the print head.", "Ne érintse meg a nyomtatófejet.")
    go_to(window, "Do not touch the print head.")
    editor = open_dialog(window, "make_pattern", RulesDialog, 900, 420)
    trial = editor.findChild(QLineEdit)
    trial.selectAll()
    QTest.keyClicks(trial, "Do not touch the ink cartridges.")
    yield "rules-editor", editor


def reviewer(window: MainWindow, folder: Path) -> Scenes:
    yield "review-queue", open_dialog(window, "review_queue", QueueDialog, 1100, 460)

    translate(window, "The paper tray holds 500 sheets.", "A fiók 250 lap befogadására alkalmas.")
    choose(window, "next_finding")
    yield "checks", window


USERS: tuple[Callable[[MainWindow, Path], Scenes], ...] = manager, translator, reviewer


@click.command()
@click.argument("out", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--dark", is_flag=True, help="Use a dark palette.")
def main(out: Path, dark: bool) -> None:
    application = QApplication([])
    if dark:
        palette = QPalette(QColor("#323438"))
        palette.setColor(QPalette.ColorRole.Base, QColor("#202124"))
        application.setPalette(palette)
    with TemporaryDirectory() as home:
        # The author's name shows in the pictures.
        os.environ.update(METAMORPHO_TM_HOME=home, LOGNAME="translator")
        workers = Workers(application)
        window = MainWindow(workers)
        try:
            window.resize(1240, 620)
            window.show()
            window.files.open_sample()
            settle(window)
            for user in USERS:
                for name, widget in user(window, Path(home)):
                    window.notice.hide()
                    settle(window)
                    if not widget.grab().save(str(out / f"{name}.png"), quality=0):
                        raise click.ClickException(f"{out} cannot be written to.")
                    if widget is not window:
                        widget.close()
        finally:
            window.close()
            workers.stop()


if __name__ == "__main__":
    main()
