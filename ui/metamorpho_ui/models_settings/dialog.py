"""Chooses the analysers of the project's languages, and the encoder."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QCheckBox, QFormLayout, QGroupBox, QLineEdit

from metamorpho_tm.encoder import DEFAULT_MODEL, chosen_encoder
from metamorpho_tm.languages.chosen import Setup, setup_of
from metamorpho_tm.text.language_codes import primary
from metamorpho_ui.i18n import language_name, tr
from metamorpho_ui.manage.widgets import button
from metamorpho_ui.models_settings import tasks
from metamorpho_ui.models_settings.analyser_box import AnalyserBox
from metamorpho_ui.safety.task_dialog import TaskDialog
from metamorpho_ui.views.notice import plain_label

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_ABOUT = tr("These choices hold for all your projects. Models run on this computer, and none of your text leaves it.")
_SAVED = tr("Saved. The memory follows in the background, and you can translate meanwhile.")
_OUTCOME_LINES = 4


class ModelsDialog(TaskDialog):
    def __init__(self, window: "MainWindow") -> None:
        encoder, project = chosen_encoder(), window.current.project
        super().__init__(tr("Language Models"), window)
        codes = dict.fromkeys(map(primary, (project.source_language, project.target_language)))
        self.boxes = [AnalyserBox(code, self) for code in codes]
        source = self.boxes[0].code
        self.readings = QCheckBox(
            tr("Match an ambiguous {language} word by any of its &readings").format(language=language_name(source)),
            self,
        )
        self.readings.setChecked(setup_of(source).all_readings)
        self.encoder = QGroupBox(tr("Align with a multilingual &encoder"), self, checkable=True, checked=bool(encoder))
        self.model = QLineEdit(encoder or DEFAULT_MODEL, self.encoder, placeholderText=DEFAULT_MODEL)
        self.model.setAccessibleName(tr("Encoder model"))
        QFormLayout(self.encoder).addRow(tr("&Name or folder"), self.model)
        parts = [plain_label(_ABOUT, self, wrap=True), *self.boxes, self.readings, self.encoder]
        self.lay_out(parts, [button(tr("&Apply"), self.apply, self)])
        self.outcome.setMinimumHeight(_OUTCOME_LINES * self.fontMetrics().lineSpacing())
        self.resize(680, self.sizeHint().height())

    def apply(self) -> None:
        source, *others = self.boxes
        setups = {source.code: Setup(source.choice, self.readings.isChecked())}
        setups |= {box.code: Setup(box.choice, setup_of(box.code).all_readings) for box in others}
        encoder = (self.model.text().strip() or DEFAULT_MODEL) if self.encoder.isChecked() else ""
        # One choice may be saved although the next fails.
        follow = self._window.current.memory.models_changed
        self.run(partial(tasks.apply, setups, encoder), lambda _: self.outcome.setText(_SAVED), follow)
