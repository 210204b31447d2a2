"""A project's reference memories and termbases, as rows. Every change is saved at once."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, Signal

from metamorpho_tm.project.project import Project
from metamorpho_tm.project.references import Reference, references_of, set_references
from metamorpho_tm.project.shelf import ShelfState
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.tables import HeadedTable
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.segments import ROOT, Index

_HEADERS = (tr("File"), tr("Used as"), tr("Penalty"), tr("State"))


class ReferenceModel(HeadedTable):
    """A change that is refused or cannot be saved raises, and leaves the list as it was."""

    saved = Signal()

    def __init__(self, project: Project) -> None:
        super().__init__(_HEADERS, None)
        self._project = project
        self.references = references_of(project)
        self._state = ShelfState({}, {})

    def add(self, path: Path, *, terms_only: bool) -> None:
        added = Reference(path.resolve())
        self._save([*self.references, replace(added, terms_only=terms_only or added.is_glossary)])

    def remove(self, row: int) -> None:
        self._save(self.references[:row] + self.references[row + 1 :])

    def swap(self, row: int, other: int) -> None:
        changed = list(self.references)
        changed[row], changed[other] = changed[other], changed[row]
        self._save(changed)

    def set_penalty(self, row: int, penalty: int) -> None:
        changed = list(self.references)
        changed[row] = replace(changed[row], penalty=penalty)
        self._save(changed)

    def show_state(self, state: ShelfState) -> None:
        self._state = state
        self._announce()

    def _save(self, references: list[Reference]) -> None:
        set_references(self._project, references)
        if len(references) == len(self.references):
            self.references = references
            self._announce()
        else:
            self.beginResetModel()
            self.references = references
            self.endResetModel()
        self.saved.emit()

    def _announce(self) -> None:
        if self.references:
            self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, len(_HEADERS) - 1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.references)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return None
        reference = self.references[index.row()]
        problem = self._state.problems.get(reference.path)
        contents = self._state.contents.get(reference.path)
        state = f"⚠ {tr_message(problem)}" if problem else tr_message(contents) if contents else tr("Opening…")
        use = (tr("Termbase"), "") if reference.terms_only else (tr("Memory"), str(reference.penalty))
        return (reference.path.name, *use, state)[index.column()]
