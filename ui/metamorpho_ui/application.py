"""Starts the workbench."""

import signal
import sys
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from metamorpho_ui.window import MainWindow
from metamorpho_ui.workers.worker import Workers


def run(path: Path | None) -> int:
    """Opens a project or a document; without one, the project that was open last."""
    application = QApplication.instance() or QApplication(sys.argv[:1])
    application.setApplicationName("MetaMorpho TM")
    workers = Workers(application)
    window = MainWindow(workers)

    def report(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        sys.__excepthook__(kind, error, trace)
        window.notice.warn(f"A fault in the program: {kind.__name__}: {error}")

    sys.excepthook = report
    if isinstance(application, QApplication):
        application.commitDataRequest.connect(window.save_typing)
    # Qt's loop would keep Ctrl+C from Python. Ending at once costs at most the last few keys.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    window.show()
    if start := path or next(iter(window.settings.recent_projects()), None):
        QTimer.singleShot(0, window, lambda: window.files.open_path(start))
    try:
        return application.exec()
    finally:
        workers.stop()
