"""The program's own folder, and the user's choices that the workbench and the command line share."""

import json
import os
from pathlib import Path

from platformdirs import user_data_path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.files import file_errors, write_bytes


def data_folder() -> Path:
    """The program's data on this computer, which is neither roamed nor synchronised."""
    home = os.environ.get("METAMORPHO_TM_HOME")
    return Path(home) if home else user_data_path("metamorpho-tm", appauthor=False)


def preferences() -> dict[str, str]:
    """As they are now: another process may have changed them."""
    path = _file()
    with file_errors(path, "read"):
        data = path.read_bytes() if path.exists() else b"{}"
    try:
        found = json.loads(data)
    except ValueError as error:
        raise MetaMorphoError(f"{path} is not valid JSON ({error}). Mend it, or delete it.") from error
    if not (isinstance(found, dict) and all(isinstance(value, str) for value in found.values())):
        raise MetaMorphoError(f"{path} must hold one JSON object whose values are strings. Mend it, or delete it.")
    return found


def preferences_stamp() -> tuple[object, ...]:
    """Differs from its last value whenever any process has written the preferences."""
    path = _file()
    try:
        stat = path.stat()
    except OSError:
        return (path,)
    return path, stat.st_ino, stat.st_mtime_ns, stat.st_size


def set_preference(name: str, value: str) -> None:
    """An empty value restores the default."""
    chosen = {key: each for key, each in (preferences() | {name: value}).items() if each}
    with file_errors(_file(), "written"):
        data_folder().mkdir(parents=True, exist_ok=True)
    write_bytes(_file(), json.dumps(chosen, indent=2, sort_keys=True).encode())


def _file() -> Path:
    return data_folder() / "preferences.json"
