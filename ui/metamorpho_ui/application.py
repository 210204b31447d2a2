"""Starts the workbench."""

import signal
import sys
import threading
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from metamorpho_ui.desktop import join_desktop
from metamorpho_ui.faults import log_fault
from metamorpho_ui.language_menu import speak_language
from metamorpho_ui.window import MainWindow
from metamorpho_ui.workers.worker import Workers


def run(path: Path | None) -> int:
    """Opens a project or a document; without one, the project that was open last."""
    application = QApplication.instance() or QApplication(sys.argv[:1])
    application.setApplicationName("MetaMorpho TM")
    speak_language(application)
    workers = Workers(application)
    window = MainWindow(workers)
    join_desktop(application, window.files.open_path)
    sys.excepthook = lambda kind, error, trace: window.survive(error)
    threading.excepthook = lambda fault: log_fault(fault.exc_value or fault.exc_type(), "thread")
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
