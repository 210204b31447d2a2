"""Takes a screenshot of the workbench on a fresh sample, at its first composite. workbench.md has the command."""

import os
from pathlib import Path
from tempfile import TemporaryDirectory

import click
from PySide6.QtGui import QColor, QPalette
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from metamorpho_ui.window import MainWindow
from metamorpho_ui.workers.worker import Workers
from metamorpho_ui.workspace import Workspace


def go_to_first_composite(workspace: Workspace) -> None:
    """Confirms the exact matches on the way, as a translator would."""
    for number in range(workspace.segments.rowCount()):
        workspace.grid.go_to(number)
        while not workspace.memory.idle:
            QTest.qWait(20)
        if first := workspace.memory.suggestions.suggestion(0):
            if first.kind == "composite":
                workspace.insert_suggestion(0)
                return
            if first.kind == "exact":
                workspace.insert_suggestion(0)
                workspace.confirm()
    raise click.ClickException("The sample gives no composite.")


@click.command()
@click.argument("out", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--dark", is_flag=True)
def main(out: Path, dark: bool) -> None:
    application = QApplication([])
    if dark:
        palette = QPalette(QColor("#323438"))
        palette.setColor(QPalette.ColorRole.Base, QColor("#202124"))
        application.setPalette(palette)
    with TemporaryDirectory() as home:
        os.environ["METAMORPHO_TM_HOME"] = home
        workers = Workers(application)
        window = MainWindow(workers)
        try:
            window.resize(1366, 768)
            window.show()
            window.activateWindow()
            window.files.open_sample()
            go_to_first_composite(window.current)
            QTest.qWait(200)
            if not window.grab().save(str(out)):
                raise click.ClickException(f"{out} cannot be written.")
        finally:
            window.close()
            workers.stop()


if __name__ == "__main__":
    main()
