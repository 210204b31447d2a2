"""What the workbench remembers from one run to the next, apart from the projects themselves."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QObject, QSettings, QStandardPaths

from metamorpho_tm.preferences import data_folder

_MOST_RECENT = 8


class Settings(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._file = QSettings(str(data_folder() / "workbench.ini"), QSettings.Format.IniFormat, self)

    def recent_projects(self) -> list[Path]:
        """Those that still exist, the latest first."""
        paths = map(Path, self._text("recent").splitlines())
        return [path for path in paths if path.is_file()]

    def note_project(self, project: Path) -> None:
        others = [path for path in self.recent_projects() if path != project]
        self._set("recent", "\n".join(map(str, [project, *others][:_MOST_RECENT])))

    def folder(self) -> Path:
        """Where the user last chose a file."""
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        folders = map(Path, filter(None, (self._text("folder"), documents)))
        return next(filter(Path.is_dir, folders), Path.home())

    def note_folder(self, folder: Path) -> None:
        self._set("folder", str(folder))

    def languages(self) -> tuple[str, str]:
        """Those of the last new project."""
        return self._text("source") or "en", self._text("target") or "hu"

    def note_languages(self, source: str, target: str) -> None:
        self._set("source", source)
        self._set("target", target)

    def key_preset(self) -> str:
        return self._text("keys")

    def note_key_preset(self, name: str) -> None:
        self._set("keys", name)

    def shows_hard_spaces(self) -> bool:
        return self._text("hard_spaces") == "shown"

    def note_shows_hard_spaces(self, shown: bool) -> None:
        self._set("hard_spaces", "shown" if shown else "hidden")

    def geometry(self) -> QByteArray:
        stored = self._file.value("geometry")
        return stored if isinstance(stored, QByteArray) else QByteArray()

    def note_geometry(self, geometry: QByteArray) -> None:
        self._set("geometry", geometry)

    def _text(self, key: str) -> str:
        stored = self._file.value(key)
        return stored if isinstance(stored, str) else ""

    def _set(self, key: str, value: str | QByteArray) -> None:
        self._file.setValue(key, value)
        self._file.sync()
