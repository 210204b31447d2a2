"""The editor for rules and patterns. It has no Cancel: what is typed belongs to the project at once."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHBoxLayout,
    QMenu,
    QMessageBox,
    QPushButton,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.pattern_draft import PatternDraft
from metamorpho_tm.project.rules import Where, with_addition, write_file
from metamorpho_tm.project.rules_templates import TEMPLATES
from metamorpho_tm.project.rules_trial import Trial
from metamorpho_tm.text.decoding import Decoded
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.memory_link import Question
from metamorpho_ui.messages import tr_message
from metamorpho_ui.review.widgets import key_button
from metamorpho_ui.rules import tasks
from metamorpho_ui.rules.code_editor import CodeEditor
from metamorpho_ui.rules.fault_list import FaultList
from metamorpho_ui.rules.trial_view import TrialView
from metamorpho_ui.rules.wording import WORDING
from metamorpho_ui.views.file_dialog import ask_for_file
from metamorpho_ui.views.notice import Notice
from metamorpho_ui.workers.child import Failed
from metamorpho_ui.workspace import Workspace


class RulesDialog(QDialog):
    """It lasts as long as its workspace, so Undo reaches back beyond the last closing."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.setWindowTitle(tr("Rules and Patterns"))
        self._workspace, self._model = workspace, workspace.rules
        self._folder = workspace.project.path.parent
        self._drafting: Question | None = None
        rulebook = self._model.rulebook
        self.notice = Notice(self)
        self.tabs = QTabWidget(self)
        self.editors = {
            where: CodeEditor(words.tab.replace("&", ""), getattr(rulebook, where), words.hint, self)
            for where, words in WORDING.items()
        }
        self.faults = FaultList(self)
        self.trial = TrialView(workspace, self)
        self.convert_units = QCheckBox(tr("&Convert units of measure"), self)
        self.convert_units.setChecked(rulebook.convert_units)
        self.templates = QMenu(self)
        self._lay_out()
        for editor in self.editors.values():
            editor.textChanged.connect(self._take_texts)
        self.convert_units.toggled.connect(self._take_texts)
        self.templates.aboutToShow.connect(self._list_templates)
        self.faults.chosen.connect(self._go_to)
        self.trial.tried.connect(self._mark)
        self._model.failed.connect(self._warn_unsaved)
        self._model.saved.connect(self._forget_unsaved)
        self._unsaved = False
        self.finished.connect(self._finish)
        workspace.closing.connect(self._stop)

    @property
    def where(self) -> Where:
        return list(WORDING)[self.tabs.currentIndex()]

    def begin(self) -> None:
        self._workspace.grid.finish_typing()
        self.notice.setVisible(self._unsaved)
        self.open()
        self.editors[self.where].setFocus()
        self.trial.follow_segment()

    def draft_pattern(self) -> None:
        workspace = self._workspace
        workspace.grid.finish_typing()
        row = workspace.segments.row(workspace.grid.current)
        if not row.target.text.strip():
            workspace.told.emit(tr("A pattern is made from a segment and its translation. Translate this one first."))
            return
        self.tabs.setCurrentWidget(self.editors["patterns"])
        self.begin()
        self._drafting = workspace.memory.ask(partial(tasks.draft, row), self._drafted, self._failed)

    def _lay_out(self) -> None:
        for where, editor in self.editors.items():
            self.tabs.addTab(editor, WORDING[where].tab)
        self.tabs.currentChanged.connect(lambda: self.tabs.tabBar().hasFocus() or self.editors[self.where].setFocus())
        left = QSplitter(Qt.Orientation.Vertical, self, childrenCollapsible=False)
        left.addWidget(self.tabs)
        left.addWidget(self.faults)
        left.setSizes([460, 110])
        panes = QSplitter(Qt.Orientation.Horizontal, self, childrenCollapsible=False)
        panes.addWidget(left)
        panes.addWidget(self.trial)
        panes.setSizes([720, 480])
        templates = QPushButton(tr("Add a &Template"), self, autoDefault=False)
        templates.setMenu(self.templates)
        row = QHBoxLayout()
        widgets: tuple[QWidget, ...] = (
            templates,
            key_button(tr("Load…"), ["Ctrl+O"], self._choose_to_load, self),
            key_button(tr("Save As…"), ["Ctrl+S"], self._choose_to_save, self),
            key_button(tr("Next Fault"), ["F8"], self.faults.step, self),
            self.convert_units,
        )
        for widget in widgets:
            row.addWidget(widget)
        row.addStretch(1)
        close = QPushButton(tr("Close"), self, autoDefault=False)
        close.clicked.connect(self.reject)
        row.addWidget(close)
        layout = QVBoxLayout(self)
        layout.addWidget(self.notice)
        layout.addWidget(panes, stretch=1)
        layout.addLayout(row)
        for before, after in zip((self.trial.result, *widgets), (*widgets, close), strict=True):
            self.setTabOrder(before, after)
        self.resize(self.screen().availableSize().boundedTo(QSize(1240, 640)))

    def _take_texts(self) -> None:
        rules, patterns = self.editors["rules"].text(), self.editors["patterns"].text()
        convert = self.convert_units.isChecked()
        self._model.change(replace(self._model.rulebook, rules=rules, patterns=patterns, convert_units=convert))
        self.trial.run_soon()

    def _mark(self, trial: Trial) -> None:
        self.faults.present(trial.problems)
        for place, (where, editor) in enumerate(self.editors.items()):
            problems = [problem for problem in trial.problems if problem.where == where]
            used = {note.line for note in trial.notes if note.where == where and note.applied}
            editor.mark({problem.line: tr_message(problem.message) for problem in problems}, used)
            self.tabs.setTabText(place, WORDING[where].tab + f" (✖ {number(len(problems))})" * bool(problems))

    def _go_to(self, where: Where, line: int) -> None:
        self.tabs.setCurrentWidget(self.editors[where])
        self.editors[where].go_to(line)

    def _add(self, where: Where, addition: str) -> None:
        self.tabs.setCurrentWidget(self.editors[where])
        self.editors[where].rewrite(*with_addition(where, self.editors[where].text(), addition))

    def _list_templates(self) -> None:
        self.templates.clear()
        for title, text in TEMPLATES[self.where].items():
            self.templates.addAction(tr_message(title), partial(self._add, self.where, text))

    def _drafted(self, draft: PatternDraft) -> None:
        lines = [line.strip() for line in self.editors["patterns"].text().split("\n")]
        if draft.line in lines:
            self._go_to("patterns", lines.index(draft.line) + 1)
            self.notice.tell(tr("The project has this pattern already."))
            return
        self._add("patterns", draft.line)
        self.trial.run()
        if draft.remark:
            self.notice.tell(tr_message(draft.remark))

    def _choose_to_load(self) -> None:
        where, words = self.where, WORDING[self.where]
        ask_for_file(self, words.load_title, self._folder, [words.file_filter], "read", partial(self.load, where))

    def load(self, where: Where, file: Path) -> None:
        project, self._folder = self._workspace.project, file.parent
        task = partial(tasks.read, file, where, (project.source_language, project.target_language))
        self._workspace.memory.run_aside(task, partial(self._loaded, where, file), self._failed)

    def _loaded(self, where: Where, file: Path, decoded: Decoded) -> None:
        editor = self.editors[where]
        self.notice.tell(
            " ".join(
                [
                    tr("{file} is copied into the project.").format(file=file.name),
                    *map(tr_message, decoded.notices(file.name)),
                ]
            )
        )
        if not editor.text().strip():
            editor.rewrite(decoded.text)
            return
        box = QMessageBox(QMessageBox.Icon.Question, tr("Load"), WORDING[where].has_some, parent=self)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        add = box.addButton(tr("&Add to Them"), QMessageBox.ButtonRole.AcceptRole)
        add.clicked.connect(lambda: self._add(where, decoded.text))
        instead = box.addButton(tr("&Replace Them"), QMessageBox.ButtonRole.DestructiveRole)
        instead.clicked.connect(lambda: editor.rewrite(decoded.text))
        box.addButton(QMessageBox.StandardButton.Cancel).clicked.connect(self.notice.hide)
        box.setDefaultButton(add)
        box.open()

    def _choose_to_save(self) -> None:
        where, words = self.where, WORDING[self.where]
        proposed = self._folder / f"{self._workspace.project.path.stem}{words.suffix}"
        ask_for_file(self, words.save_title, proposed, [words.file_filter], "write", partial(self.save_as, where))

    def save_as(self, where: Where, file: Path) -> None:
        try:
            write_file(self._workspace.project, file, where, self.editors[where].text())
        except MetaMorphoError as error:
            self.notice.warn(tr_message(str(error)))
        else:
            self._folder = file.parent
            self.notice.tell(WORDING[where].saved.format(file=file))

    def _failed(self, failure: Failed) -> None:
        self.notice.warn(tr_message(failure.message))

    def _warn_unsaved(self, message: str) -> None:
        self._unsaved = True
        self.notice.warn(message)

    def _forget_unsaved(self) -> None:
        if self._unsaved:
            self._unsaved = False
            self.notice.hide()

    def _stop(self) -> None:
        self.trial.stop()
        if self._drafting:
            self._drafting.call_off()

    def _finish(self) -> None:
        self._stop()
        self._model.save()
        self._workspace.memory.report_faulty_rules()
