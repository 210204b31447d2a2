"""Chooses the dictionary for the project's target language, and edits the user's own words."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QListWidget, QVBoxLayout, QWidget

from metamorpho_ui.assist.forms import SettingsDialog
from metamorpho_ui.assist.spelling_settings import SpellingSettings
from metamorpho_ui.i18n import capitalised, language_name, tr
from metamorpho_ui.views.file_dialog import ask_for_file
from metamorpho_ui.views.notice import plain_label

_DICTIONARIES = tr("Hunspell dictionaries (*.dic *.aff)")
_ADVICE = tr("A Hunspell dictionary is a .dic and an .aff file, such as LibreOffice and Firefox use.")


class SpellingDialog(SettingsDialog):
    def __init__(self, settings: SpellingSettings, folder: Path, parent: QWidget) -> None:
        super().__init__(tr("Spelling Dictionary"), parent)
        self._settings = settings
        self.dictionaries = QComboBox(self)
        browse = self.button(
            tr("&Other File…"),
            lambda: ask_for_file(self, tr("Choose Dictionary"), folder, [_DICTIONARIES], "read", self._choose),
        )
        self._path = plain_label("", self, wrap=True)
        self.words = QListWidget(self)
        self._remove = self.button(tr("&Remove Word"), self._remove_word)
        layout = QVBoxLayout(self)
        self._add_section(
            layout,
            tr("&Dictionary for {language}").format(language=language_name(settings.language)),
            self.dictionaries,
            browse,
        )
        layout.addWidget(self._path)
        layout.addSpacing(12)
        self._add_section(layout, tr("&My words"), self.words, self._remove)
        self.end_with_close(layout)
        self.resize(520, 380)
        self.dictionaries.activated.connect(self._choose_listed)
        self._show_dictionaries()
        self.attempt(self._show_words)

    def _add_section(self, layout: QVBoxLayout, title: str, field: QWidget, button: QWidget) -> None:
        label = QLabel(title, self)
        label.setBuddy(field)
        field.setAccessibleName(title.replace("&", ""))
        side = QVBoxLayout()
        side.addWidget(button)
        if field is self.words:
            side.addStretch()
        row = QHBoxLayout()
        row.addWidget(field, stretch=1)
        row.addLayout(side)
        layout.addWidget(label)
        layout.addLayout(row)

    def _choose_listed(self) -> None:
        self._choose(Path(name) if (name := self.dictionaries.currentData()) else None)

    def _choose(self, dictionary: Path | None) -> None:
        self.attempt(partial(self._settings.choose, dictionary))
        self._show_dictionaries()

    def _show_dictionaries(self) -> None:
        chosen = self._settings.dictionary
        self.dictionaries.clear()
        self.dictionaries.addItem(tr("None: do not check the spelling"), "")
        for path in dict.fromkeys(filter(None, (*self._settings.installed(), chosen))):
            self.dictionaries.addItem(capitalised(language_name(path.stem)), str(path))
        self.dictionaries.setCurrentIndex(self.dictionaries.findData(str(chosen or "")))
        self._path.setText(str(chosen or _ADVICE))

    def _remove_word(self) -> None:
        row = self.words.currentRow()
        if self.attempt(partial(self._settings.remove_word, self.words.item(row).text())):
            self.attempt(partial(self._show_words, row))

    def _show_words(self, selected: int = 0) -> None:
        self._remove.setEnabled(False)
        self.words.clear()
        self.words.addItems(self._settings.word_list.words())
        self.words.setCurrentRow(min(selected, self.words.count() - 1))
        self._remove.setEnabled(self.words.count() > 0)
