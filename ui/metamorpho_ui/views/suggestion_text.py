"""Writes a suggestion, and the account of where its parts came from, into text documents."""

from PySide6.QtGui import QFont, QPalette, QTextBlockFormat, QTextCharFormat, QTextCursor, QTextDocument

from metamorpho_tm.project.differences import Run
from metamorpho_tm.project.lookup import Offer
from metamorpho_tm.suggestion import Origin, Part, Suggestion
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.suggestions import (
    ORIGIN_LABELS,
    byline,
    credit,
    distances,
    heading,
    is_near_its_unit,
    parts_by_origin,
    source_memory,
)
from metamorpho_ui.views.colours import ORIGIN_HUES, ink, wash
from metamorpho_ui.views.segment_text import insert_segment


class SuggestionWriter:
    """A part carries a footnote mark that leads to its entry in the account, so colour is not the only signal."""

    def __init__(self, document: QTextDocument, palette: QPalette) -> None:
        self._cursor = QTextCursor(document)
        self._cursor.movePosition(QTextCursor.MoveOperation.End)
        self._palette = palette
        self._large_pt = document.defaultFont().pointSizeF() + 1.5
        self._small_pt = document.defaultFont().pointSizeF() - 0.5

    def write_suggestion(self, offer: Offer, keys: str) -> None:
        suggestion = offer.suggestion
        self._cursor.insertText(heading(suggestion), self._look(bold=True))
        self._cursor.insertText(f"    {keys}", self._look("grey"))
        self._paragraph(above_px=4)
        marks = _marks(suggestion)
        for part in suggestion.parts:
            self._write_part(part, marks.get((part.origin, part.unit), ""))
        near = is_near_its_unit(suggestion)
        if near and (runs := offer.provenance.differences):
            label = tr("for:") if suggestion.kind == "fuzzy" else tr("built on:")
            self._paragraph(above_px=3)
            self._cursor.insertText(f"{label} ", self._look("grey"))
            for place, run in enumerate(runs):
                if place and "both" not in (run.side, runs[place - 1].side):
                    self._cursor.insertText(" ", self._look())
                self._write_run(run)
        for warning in suggestion.warnings:
            self._paragraph(above_px=3)
            self._cursor.insertText(f"⚠ {tr_message(warning)}", self._look("amber"))
        small = self._look("grey")
        small.setFontPointSize(self._small_pt)
        for line in filter(None, (distances(suggestion) if near else "", byline(offer))):
            self._paragraph(above_px=2)
            self._cursor.insertText(line, small)

    def write_origins(self, offer: Offer) -> None:
        suggestion = offer.suggestion
        marks = _marks(suggestion)
        for (origin, unit_id), parts in parts_by_origin(suggestion).items():
            self._paragraph(above_px=10)
            if mark := marks.get((origin, unit_id)):
                self._cursor.insertText(f"{mark}  ", self._look(ORIGIN_HUES[origin], bold=True))
            self._cursor.insertText(ORIGIN_LABELS[origin], self._look(ORIGIN_HUES[origin], bold=True))
            if mark:
                for number, part in enumerate(parts):
                    self._cursor.insertText(" … " if number else "  ", self._look())
                    self._write(Segment(part.segment.text.strip()), self._marked(part))
                    self._cursor.insertText(f" {tr('(unsure)')}" * part.unsure, self._look("amber"))
            if unit_id is not None and (unit := offer.provenance.units.get(unit_id)):
                for segment in (unit.source, unit.target):
                    self._paragraph(above_px=2, indent_px=16)
                    self._write(segment, self._look())
                self._paragraph(above_px=2, indent_px=16)
                name = " ".join(filter(None, (tr("Unit {id}").format(id=unit.id), source_memory(offer.provenance))))
                self._cursor.insertText(
                    tr("{unit}: {credit}").format(unit=name, credit=credit(unit)), self._look("grey")
                )

    def _write_run(self, run: Run) -> None:
        """As tracked changes: what only the stored source has is struck out, what only the segment has underlined."""
        if run.side == "both":
            self._write(run.text, self._look("grey"))
            return
        hue = "red" if run.side == "stored" else "green"
        look = self._look(hue)
        look.setBackground(wash(hue, self._palette, 0.12))
        # A chip takes no line, and a line through a space or a comma is easily missed.
        if run.text.tags or not any(map(str.isalnum, run.text.text)):
            self._write(Segment.join(["[−" if run.side == "stored" else "[+", run.text, "]"]), look)
        else:
            look.setFontStrikeOut(run.side == "stored")
            look.setFontUnderline(run.side == "segment")
            self._write(run.text, look)

    def _write_part(self, part: Part, mark: str) -> None:
        plain = self._look()
        look = self._marked(part) if mark or part.origin == "open" or part.unsure else self._look()
        raised = self._look(ORIGIN_HUES[part.origin], bold=True)
        raised.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignSuperScript)
        for each, extra_pt in ((plain, 0), (look, 0), (raised, 1)):
            each.setFontPointSize(self._large_pt + extra_pt)
        text = part.segment.text
        # The spaces between parts belong to neither.
        core = part.segment if part.segment.tags else Segment(text.strip())
        before, _, after = text.partition(core.text) if core.text else (text, "", "")
        self._cursor.insertText(before, plain)
        self._write(Segment.join(["[", core, "]"]) if part.origin == "open" and core.text else core, look)
        if part.unsure:
            doubt = QTextCharFormat(raised)
            doubt.setForeground(ink("amber", self._palette))
            self._cursor.insertText("?", doubt)
        if any(map(str.isalnum, text)):
            self._cursor.insertText(mark, raised)
        self._cursor.insertText(after, plain)

    def _write(self, segment: Segment, look: QTextCharFormat) -> None:
        insert_segment(self._cursor, segment, self._palette, look)

    def _paragraph(self, above_px: int, indent_px: int = 0) -> None:
        if not self._cursor.atStart():
            block = QTextBlockFormat()
            block.setTopMargin(above_px)
            block.setLeftMargin(indent_px)
            self._cursor.insertBlock(block, QTextCharFormat())

    def _look(self, hue: str | None = None, *, bold: bool = False) -> QTextCharFormat:
        look = QTextCharFormat()
        if hue:
            look.setForeground(ink(hue, self._palette))
        if bold:
            look.setFontWeight(QFont.Weight.Bold)
        return look

    def _marked(self, part: Part) -> QTextCharFormat:
        look = self._look()
        look.setBackground(wash(ORIGIN_HUES[part.origin], self._palette))
        if part.unsure:
            look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.DashUnderline)
            look.setUnderlineColor(ink("amber", self._palette))
        if part.origin == "open":
            look.setFontItalic(True)
            look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
            look.setUnderlineColor(ink("red", self._palette))
        return look


def _marks(suggestion: Suggestion) -> dict[tuple[Origin, int | None], str]:
    """Only a composite and the built-in machine translation have parts to tell apart."""
    assembled = suggestion.kind == "composite" or any(part.origin not in ("unit", "mt") for part in suggestion.parts)
    groups = parts_by_origin(suggestion) if assembled else {}
    return {key: f"({number})" for number, key in enumerate(groups, start=1)}
