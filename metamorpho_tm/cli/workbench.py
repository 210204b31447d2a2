"""Opens the workbench. This is the only way from the engine to Qt, and it is taken on demand."""

import os
import sys
from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError


def run(path: Path | None) -> int:
    """Takes a project or a document, and returns the exit status once the window is closed."""
    if path and not path.is_file():
        raise MetaMorphoError(f"{path} cannot be opened: {'it is a folder' if path.is_dir() else 'no such file'}.")
    # Qt aborts the process when it finds no display.
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        raise MetaMorphoError("The workbench needs a display. `metamorpho-tm --help` lists what works without one.")
    try:
        from metamorpho_ui import application
    except ImportError as error:
        raise MetaMorphoError(
            f"Qt cannot be loaded: {error}. On Debian and Ubuntu, install its system libraries with: "
            "sudo apt-get install libdbus-1-3 libegl1 libfontconfig1 libgl1 libglib2.0-0 libxkbcommon0 libxcb-cursor0"
        ) from error
    return application.run(path)
