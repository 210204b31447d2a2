"""The beads in the order of the documents, and the list of those that wait for approval."""

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from metamorpho_tm.project.alignment_editing import Beads, WorkBead
from metamorpho_tm.project.alignments import Alignment, Text
from metamorpho_ui.models.segments import ROOT, Index

Role = Qt.ItemDataRole

SOURCE, TARGET, STATE = range(3)
_LONGEST_EXCERPT = 120


def state_of(bead: WorkBead) -> tuple[str, str]:
    """The label, and its hue."""
    if bead.state == "approved":
        return ("✓ Approved", "green") if bead.linked else ("✓ Left out", "grey")
    if bead.state == "changed":
        return "✎ Changed", "purple"
    percent = f"{int(100 * bead.confidence)}%"
    return (f"? {percent}", "amber") if bead.doubtful else (percent, "grey")


class _Table(QAbstractTableModel):
    def __init__(self, headers: tuple[str, ...], parent: QObject) -> None:
        super().__init__(parent)
        self._headers = headers

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        return self._headers[section] if role == Role.DisplayRole and orientation is Qt.Orientation.Horizontal else None


class BeadModel(_Table):
    def __init__(self, languages: tuple[str, str], parent: QObject) -> None:
        super().__init__((*languages, "Confidence"), parent)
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


class WaitingModel(_Table):
    def __init__(self, beads: BeadModel, parent: QObject) -> None:
        super().__init__(("Confidence", "Not approved yet"), parent)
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
