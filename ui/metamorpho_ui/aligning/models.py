"""The beads in the order of the documents, and the list of those that wait for approval."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Qt

from metamorpho_tm.project.alignment_editing import Beads, WorkBead
from metamorpho_tm.project.alignments import Alignment, Text
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.tables import HeadedTable
from metamorpho_ui.models.segments import ROOT, Index

Role = Qt.ItemDataRole

SOURCE, TARGET, STATE = range(3)
_APPROVED, _LEFT_OUT, _CHANGED = tr("✓ Approved"), tr("✓ Left out"), tr("✎ Changed")
_CONFIDENCE = tr("Confidence")
STATE_TEXTS = (_CONFIDENCE, _APPROVED, _LEFT_OUT, _CHANGED)
"""What a column of states must have room for."""
_LONGEST_EXCERPT = 120


def state_of(bead: WorkBead) -> tuple[str, str]:
    """The label, and its hue."""
    if bead.state == "approved":
        return (_APPROVED, "green") if bead.linked else (_LEFT_OUT, "grey")
    if bead.state == "changed":
        return _CHANGED, "purple"
    percent = f"{int(100 * bead.confidence)}%"
    return (f"? {percent}", "amber") if bead.doubtful else (percent, "grey")


class BeadModel(HeadedTable):
    def __init__(self, languages: Sequence[str], parent: QObject) -> None:
        super().__init__((*languages, _CONFIDENCE), parent)
        self.texts = Text([]), Text([])
        self.beads = Beads([])
        self._count = 0

    def load(self, alignment: Alignment | None) -> None:
        self.texts = (alignment.source, alignment.target) if alignment else (Text([]), Text([]))
        self.beads = Beads(alignment.beads if alignment else [])
        self.refresh()

    def refresh(self) -> None:
        self.beginResetModel()
        self._count = len(self.beads.all)
        self.endResetModel()

    def places(self, row: int, column: int) -> tuple[int, ...]:
        bead = self.beads.all[row]
        return bead.source if column == SOURCE else bead.target

    def plain(self, row: int, column: int) -> str:
        return " ¦ ".join(map(self.texts[column].plain, self.places(row, column)))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._count

    def data(self, index: Index, role: int = Role.DisplayRole) -> str | None:
        if role not in (Role.DisplayRole, Role.AccessibleTextRole):
            return None
        row, column = index.row(), index.column()
        return state_of(self.beads.all[row])[0] if column == STATE else self.plain(row, column)


class WaitingModel(HeadedTable):
    def __init__(self, beads: BeadModel, parent: QObject) -> None:
        super().__init__((_CONFIDENCE, tr("Not approved yet")), parent)
        self._beads = beads
        self.places: list[int] = []
        beads.modelReset.connect(self._refresh)

    def _refresh(self) -> None:
        self.beginResetModel()
        self.places = self._beads.beads.waiting()
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.places)

    def data(self, index: Index, role: int = Role.DisplayRole) -> str | None:
        if role not in (Role.DisplayRole, Role.AccessibleTextRole):
            return None
        row = self.places[index.row()]
        if index.column() == 0:
            return state_of(self._beads.beads.all[row])[0]
        text = self._beads.plain(row, SOURCE) or self._beads.plain(row, TARGET)
        return " ".join(text[:_LONGEST_EXCERPT].split())
