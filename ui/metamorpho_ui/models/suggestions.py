"""The suggestions for the current segment, and the words that they are shown with."""

from PySide6.QtCore import QAbstractListModel, QObject, Qt

from metamorpho_tm.memory.units import Unit
from metamorpho_tm.project.lookup import Findings, Offer
from metamorpho_tm.suggestion import Kind, Origin, Part, Suggestion
from metamorpho_ui.models.segments import ROOT, Index

KIND_LABELS: dict[Kind, str] = {
    "exact": "Exact",
    "composite": "Composite",
    "fuzzy": "Fuzzy",
    "mt": "Machine translation",
}

ORIGIN_LABELS: dict[Origin, str] = {
    "unit": "Stored translation",
    "skeleton": "Skeleton",
    "noun_phrase": "Noun phrase",
    "phrase": "Phrase",
    "term": "Term",
    "dictionary": "Dictionary",
    "copied": "Copied from the source",
    "open": "Open: no translation known",
    "mt": "Machine translation",
}


def heading(suggestion: Suggestion) -> str:
    kind = "Exact, in context" if suggestion.score > 100 else KIND_LABELS[suggestion.kind]
    return f"{kind} {suggestion.score}%"


def parts_by_origin(suggestion: Suggestion) -> dict[tuple[Origin, int | None], list[Part]]:
    """The parts that share an origin and a unit, in the order of reading. Mere spaces are left out."""
    groups: dict[tuple[Origin, int | None], list[Part]] = {}
    for part in suggestion.parts:
        if part.segment.text.strip():
            groups.setdefault((part.origin, part.unit), []).append(part)
    return groups


def credit(unit: Unit) -> str:
    """Who last worked on a unit and when, as far as that is known."""
    who, when = unit.changer or unit.creator, (unit.changed or unit.created)[:10]
    return ", ".join(filter(None, ("confirmed" if unit.confirmed else "imported", who, when)))


class SuggestionModel(QAbstractListModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.findings = Findings()
        self.note = ""
        """Why the list is empty, when it is."""

    def show(self, findings: Findings) -> None:
        self._reset(findings, "The memory has nothing for this segment.")

    def clear(self, note: str) -> None:
        self._reset(Findings(), note)

    def suggestion(self, number: int) -> Suggestion | None:
        return self.findings.suggestions[number] if 0 <= number < self.rowCount() else None

    def offer(self, number: int) -> Offer | None:
        return self.findings.offer(number) if 0 <= number < self.rowCount() else None

    def _reset(self, findings: Findings, note: str) -> None:
        self.beginResetModel()
        self.findings, self.note = findings, note
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.findings.suggestions)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        suggestion = self.suggestion(index.row())
        if suggestion is None or role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return None
        return "\n".join((heading(suggestion), str(suggestion.target), *suggestion.warnings))
