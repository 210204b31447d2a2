"""Chooses one language's analyser."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFileDialog, QGroupBox, QHBoxLayout, QWidget

from metamorpho_tm.languages.chosen import Setup, installed_pipelines, setup_of
from metamorpho_tm.text.language_codes import primary
from metamorpho_ui.i18n import language_name, tr
from metamorpho_ui.manage.widgets import button

_LIBRARIES = {"spacy": "spaCy", "stanza": "Stanza"}
_STANZA_MARK = "resources.json"


class AnalyserBox(QGroupBox):
    def __init__(self, code: str, parent: QWidget) -> None:
        super().__init__(title := tr("Analyser for {language}").format(language=language_name(primary(code))), parent)
        self.code = code
        self.analysers = QComboBox(self)
        self.analysers.setAccessibleName(title)
        self.analysers.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.analysers.addItem(tr("Shipped: fastest, and needs no download"), Setup().analyser)
        self.analysers.addItem(tr("Stanza: downloads its models once"), "stanza")
        for package in installed_pipelines(code):
            self.select(f"spacy:{package}")
        self.select(setup_of(code).analyser)
        browse = button(tr("Folder…"), self._browse, self)
        browse.setAccessibleName(tr("{analyser}: folder").format(analyser=title))
        browse.setToolTip(tr("A spaCy pipeline, or Stanza's resources folder"))
        row = QHBoxLayout(self)
        row.addWidget(self.analysers, stretch=1)
        row.addWidget(browse)

    @property
    def choice(self) -> str:
        return str(self.analysers.currentData())

    def select(self, choice: str) -> None:
        if self.analysers.findData(choice) < 0:
            library, _, model = choice.partition(":")
            self.analysers.addItem(f"{_LIBRARIES.get(library, library)}: {model}", choice)
        self.analysers.setCurrentIndex(self.analysers.findData(choice))

    def take_folder(self, folder: str) -> None:
        self.select(f"{'stanza' if Path(folder, _STANZA_MARK).is_file() else 'spacy'}:{folder}")

    def _browse(self) -> None:
        dialog = QFileDialog(self, tr("Choose a spaCy Pipeline or Stanza's Resources"))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setFileMode(QFileDialog.FileMode.Directory)
        dialog.fileSelected.connect(self.take_folder)
        dialog.open()
