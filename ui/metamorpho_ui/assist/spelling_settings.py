"""A user's dictionary and own words for one language. They hold for all projects."""

from functools import cached_property
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Signal

from metamorpho_tm.preferences import data_folder
from metamorpho_tm.spelling.dictionaries import best_for, check_files, installed
from metamorpho_tm.spelling.personal import WordList
from metamorpho_ui.workers.spelling import Speller

_OFF = "off"


class SpellingSettings(QObject):
    changed = Signal()

    def __init__(self, language: str, parent: QObject) -> None:
        super().__init__(parent)
        self.language = language
        self._folder = data_folder() / "spelling"
        self.word_list = WordList(self._folder, language)
        self._ignored: frozenset[str] = frozenset()
        self._file = QSettings(str(data_folder() / "workbench.ini"), QSettings.Format.IniFormat, self)
        self._key = f"dictionaries/{language}"

    def installed(self) -> list[Path]:
        return installed(self._folder)

    @cached_property
    def dictionary(self) -> Path | None:
        """The chosen one, or until there is a choice the installed one that fits best."""
        chosen = str(self._file.value(self._key, ""))
        return None if chosen == _OFF else Path(chosen) if chosen else best_for(self.language, self.installed())

    def speller(self) -> Speller | None:
        return Speller(self.dictionary, self.word_list, self._ignored) if self.dictionary else None

    def choose(self, dictionary: Path | None) -> None:
        """None switches the checking off."""
        if dictionary:
            check_files(dictionary)
        self.dictionary = dictionary and dictionary.with_suffix(".dic")
        self._file.setValue(self._key, str(self.dictionary or _OFF))
        self._file.sync()
        self.changed.emit()

    def add_word(self, word: str) -> None:
        self.word_list.add(word)
        self.changed.emit()

    def remove_word(self, word: str) -> None:
        self.word_list.remove(word)
        self.changed.emit()

    def ignore(self, word: str) -> None:
        """Until the project is closed."""
        self._ignored |= {word}
        self.changed.emit()
