"""The candidates, each with what the user has decided about it."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QObject

from metamorpho_tm.extraction.candidates import Candidate, Marked
from metamorpho_tm.memory.units import Term
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.manage.tables import TextTable

OPEN = ""


def verdict_on(accepted: Term | None) -> str:
    return tr("✗ Rejected") if not accepted else tr("✗ Forbidden") if accepted.forbidden else tr("✓ Accepted")


class CandidateTable(TextTable):
    def __init__(self, parent: QObject) -> None:
        super().__init__(
            (tr("Term"), tr("Translation"), tr("Count"), tr("Confidence"), tr("Your decision")),
            parent,
            numbers=(2, 3, 4),
        )
        self.candidates: Sequence[Candidate] = ()

    def show_candidates(self, candidates: Sequence[Candidate]) -> None:
        self.candidates = candidates
        self.show([self._cells(row, OPEN, None) for row in range(len(candidates))])

    def proposal(self, row: int) -> Term:
        return Term(self.candidates[row].source, self.candidates[row].target)

    def verdict(self, row: int) -> str:
        return self.rows[row][-1]

    def shown(self, row: int) -> Term:
        return Term(self.rows[row][0], self.rows[row][1])

    def mark(self, row: int, verdict: str, edited: Term | None = None) -> None:
        self.rows[row] = self._cells(row, verdict, edited)
        self.dataChanged.emit(self.index(row, 0), self.index(row, self.columnCount() - 1))

    def examples_html(self, row: int) -> str:
        here = "<i>{}</i>".format(tr("In this document"))
        lines = (
            f"<tr><td width='50%'>{_html(example.source)}</td><td>"
            f"{_html(example.target) if example.target else here}</td></tr>"
            for example in self.candidates[row].examples
        )
        return f"<table width='100%' cellpadding='4'>{''.join(lines)}</table>"

    def _cells(self, row: int, verdict: str, edited: Term | None) -> Sequence[str]:
        candidate, term = self.candidates[row], edited or self.proposal(row)
        confidence = f"{candidate.confidence:.0%}" if candidate.target else ""
        return term.source, term.target, number(candidate.count), confidence, verdict


def _html(marked: Marked) -> str:
    text, (start, end) = marked.text, marked.span
    return f"{escape(text[:start])}<b><u>{escape(text[start:end])}</u></b>{escape(text[end:])}"
