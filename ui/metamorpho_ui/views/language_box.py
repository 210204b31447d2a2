"""Chooses a language."""

from unicodedata import normalize as unicode_form

from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QComboBox, QWidget

from metamorpho_tm.text.language_codes import normalize
from metamorpho_ui.i18n import language_name


class LanguageBox(QComboBox):
    """Offers languages by name, and takes any code such as pt-BR."""

    def __init__(self, code: str, parent: QWidget) -> None:
        super().__init__(parent, editable=True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        codes = {QLocale.languageToCode(each, QLocale.LanguageCodeType.ISO639Part1) for each in QLocale.Language}
        names = {language_name(each): each for each in sorted(codes) if len(each) == 2}
        # Decomposed, an accented letter sorts with its plain one.
        for name in sorted(names, key=lambda name: unicode_form("NFD", name.casefold())):
            self.addItem(name, names[name])
        self.select(code)

    def select(self, code: str) -> None:
        self.setCurrentIndex(self.findData(code))
        if self.currentIndex() < 0:
            self.setEditText(code)

    def code(self) -> str:
        listed = self.findText(self.currentText().strip(), Qt.MatchFlag.MatchFixedString)
        return normalize(self.itemData(listed) if listed >= 0 else self.currentText())
