"""The suggestions for the current segment, and the words that they are shown with."""

from collections.abc import Iterable, Sequence
from math import ceil

from PySide6.QtCore import QAbstractListModel, QObject, Qt

from metamorpho_tm.memory.aligned import PENALTY
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.project.differences import Run
from metamorpho_tm.project.lookup import Findings, Offer, Provenance
from metamorpho_tm.suggestion import Kind, Origin, Part, Suggestion
from metamorpho_ui.i18n import capitalised, tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.segments import ROOT, Index

KIND_LABELS: dict[Kind, str] = {
    "exact": tr("Exact"),
    "composite": tr("Composite"),
    "fuzzy": tr("Fuzzy"),
    "mt": tr("Machine translation"),
}

ORIGIN_LABELS: dict[Origin, str] = {
    "unit": tr("Stored translation"),
    "skeleton": tr("Skeleton"),
    "noun_phrase": tr("Noun phrase"),
    "phrase": tr("Phrase"),
    "term": tr("Term"),
    "dictionary": tr("Dictionary"),
    "rule": tr("Transfer rule"),
    "pattern": tr("Pattern"),
    "copied": tr("Copied from the source"),
    "open": tr("Open: no translation known"),
    "mt": tr("Machine translation"),
}

_MOST_DISTANCE = 0.5


def heading(suggestion: Suggestion) -> str:
    """A machine translation has no score that compares with a match's."""
    if suggestion.kind == "mt":
        return KIND_LABELS["mt"]
    kind = tr("Exact, in context") if suggestion.score > 100 else KIND_LABELS[suggestion.kind]
    filled = any(part.origin == "mt" for part in suggestion.parts)
    remarks = [tr("aligned")] * suggestion.aligned + [tr("filled by machine")] * filled
    return ", ".join([f"{kind} {suggestion.score}%", *remarks])


def source_memory(provenance: Provenance) -> str:
    """Empty for the project's own memory."""
    if not (reference := provenance.reference):
        return ""
    name = reference.path.name
    return (
        tr("from {memory}, penalty {penalty}").format(memory=name, penalty=reference.penalty)
        if reference.penalty
        else tr("from {memory}").format(memory=name)
    )


def is_near_its_unit(suggestion: Suggestion) -> bool:
    """A composite may be built on a sentence so unlike the segment that comparing the two tells nothing."""
    return suggestion.kind != "composite" or not suggestion.distance or min(suggestion.distance[:2]) <= _MOST_DISTANCE


def distances(suggestion: Suggestion) -> str:
    """How far the stored source is from the segment on each of the three levels. Empty for an exact match."""
    if not suggestion.distance or suggestion.kind == "exact":
        return ""
    shares = (min(100, ceil(round(100 * distance, 6))) for distance in suggestion.distance)
    forms, lemmas, grammar = (
        tr("{share}% different").format(share=share) if share else tr("the same") for share in shares
    )
    return tr("Word forms {forms}, base words {lemmas}, grammar {grammar}").format(
        forms=forms, lemmas=lemmas, grammar=grammar
    )


def byline(offer: Offer) -> str:
    """Who made the unit and when, and in which memory."""
    unit = offer.suggestion.unit
    return capitalised(" · ".join(filter(None, (credit(unit) if unit else "", source_memory(offer.provenance)))))


def spoken_differences(runs: Iterable[Run]) -> list[str]:
    """For a screen reader, which does not tell struck-out text from underlined."""
    labels = {"stored": tr("Only in the stored source"), "segment": tr("Only in this segment")}
    return [f"{labels[run.side]}: {run.text}" for run in runs if run.side != "both"]


def part_to_mend(suggestion: Suggestion) -> int | None:
    """The place of the first open part, or else of the first unsure one."""
    places = [place for place, part in enumerate(suggestion.parts) if part.origin == "open"]
    places += (place for place, part in enumerate(suggestion.parts) if part.unsure)
    return next(iter(places), None)


def parts_by_origin(suggestion: Suggestion) -> dict[tuple[Origin, int | None], list[Part]]:
    """The parts that share an origin and a unit, in the order of reading. Mere spaces are left out."""
    groups: dict[tuple[Origin, int | None], list[Part]] = {}
    for part in suggestion.parts:
        if part.segment.text.strip():
            groups.setdefault((part.origin, part.unit), []).append(part)
    return groups


def credit(unit: Unit) -> str:
    """Who made a unit and when, and who last changed it, as far as that is known."""
    made, changed = _by(unit.creator, unit.created), _by(unit.changer, unit.changed)
    by = made or changed
    if unit.aligned:
        aligned = tr("aligned {by}").format(by=by) if by else tr("aligned")
        return tr("{aligned}, not reviewed, penalty {penalty}").format(aligned=aligned, penalty=PENALTY)
    last = tr("confirmed {by}") if unit.confirmed else tr("changed {by}")
    if made and changed and made != changed:
        return f"{tr('made {by}').format(by=made)}, {last.format(by=changed)}"
    if not by:
        return tr("confirmed") if unit.confirmed else tr("imported")
    return (tr("made {by}") if made and not unit.confirmed else last).format(by=by)


def _by(who: str, when: str) -> str:
    if not (who or when):
        return ""
    wording = tr("by {who} on {date}") if who and when else tr("by {who}") if who else tr("on {date}")
    return wording.format(who=who, date=when[:10])


class SuggestionModel(QAbstractListModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.findings = Findings()
        self.note = ""
        """Why the list is empty, when it is."""
        self.from_memory: Findings | None = None
        """The list without what was appended. None while there is no answer."""

    def show(self, findings: Findings) -> None:
        self.from_memory = findings
        self._reset(findings, tr("The memory has nothing for this segment."))

    def clear(self, note: str) -> None:
        self.from_memory = None
        self._reset(Findings(), note)

    def append(self, offers: Sequence[Offer]) -> None:
        """Below those that are shown, which keep their numbers and the selection."""
        count = self.rowCount()
        if offers:
            self.beginInsertRows(ROOT, count, count + len(offers) - 1)
            suggestions, provenances = zip(*map(self.findings.offer, range(count)), *offers, strict=True)
            self.findings = Findings(suggestions, provenances)
            self.endInsertRows()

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
        offer = self.offer(index.row())
        if offer is None or role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return None
        suggestion = offer.suggestion
        lines = [heading(suggestion), str(suggestion.target), *map(tr_message, suggestion.warnings)]
        if role == Qt.ItemDataRole.AccessibleTextRole:
            lines += (
                tr("Unsure: {text}").format(text=part.segment.text.strip()) for part in suggestion.parts if part.unsure
            )
            lines += [*spoken_differences(offer.provenance.differences), distances(suggestion), byline(offer)]
        return "\n".join(filter(None, lines))
