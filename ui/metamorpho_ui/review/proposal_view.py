"""One composite: its skeleton, its slots with their other translations, and the unit behind each part."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import QHeaderView, QSplitter, QTextEdit, QTreeWidgetItem, QVBoxLayout, QWidget

from metamorpho_tm.phrases import Alternative, Slot
from metamorpho_tm.project.lookup import Offer, Provenance
from metamorpho_tm.project.review import Proposal
from metamorpho_tm.suggestion import Suggestion
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import tr
from metamorpho_ui.models.suggestions import ORIGIN_LABELS
from metamorpho_ui.review.widgets import begin_paragraph, look, short_list
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.views.segment_text import insert_segment
from metamorpho_ui.views.suggestion_text import SuggestionWriter


class ProposalView(QSplitter):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent, childrenCollapsible=False)
        self.proposal: Proposal | None = None
        self._draft = Segment("")
        self._lines: list[tuple[Slot, Alternative]] = []
        self._chosen: list[Alternative] = []
        self.text = self._page(tr("Composite"))
        self.origins = self._page(tr("Where it came from"))
        self.slots = short_list(tr("Slots and their translations"), (tr("Slot"), tr("Translation"), tr("From")), self)
        self._column(
            (tr("Suggestion"), self.text), (tr("Slots: click a translation, or press Space on it"), self.slots)
        )
        self._column((tr("Where it came from"), self.origins))
        self.slots.header().setStretchLastSection(False)
        self.slots.header().setSectionResizeMode(2, QHeaderView.ResizeMode.ResizeToContents)
        self.setSizes([600, 330])
        self.slots.itemClicked.connect(self._choose)
        for key in ("Space", "Return", "Enter"):
            shortcut = QShortcut(QKeySequence(key), self.slots)
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
            shortcut.activated.connect(self._choose)

    def suggestion(self) -> Suggestion | None:
        """As it is shown, with the reviewer's choices."""
        return self.proposal.with_choices(self._chosen) if self.proposal else None

    def line(self) -> tuple[Slot, Alternative] | None:
        place = self.slots.currentIndex().row()
        return self._lines[place] if place >= 0 else None

    def tell(self, note: str) -> None:
        self.proposal, self._lines, self._chosen = None, [], []
        for view in (self.slots, self.origins, self.text):
            view.clear()
        QTextCursor(self.text.document()).insertText(note, look(self.palette(), "grey"))

    def present(self, proposal: Proposal, draft: Segment) -> None:
        self.tell("")
        self.proposal, self._draft = proposal, draft
        for slot in proposal.slots:
            for place, each in enumerate((proposal.offered(slot), *slot.alternatives)):
                origin = ORIGIN_LABELS[each.origin]
                if each.unit is not None:
                    origin = tr("{origin}, unit {number}").format(origin=origin, number=each.unit)
                self._lines.append((slot, each))
                self.slots.addTopLevelItem(QTreeWidgetItem(["" if place else proposal.source_phrase(slot), "", origin]))
        self.slots.setCurrentIndex(self.slots.model().index(0, 0))
        self._write(proposal)

    def _choose(self) -> None:
        if self.proposal and (line := self.line()):
            slot, choice = line
            others = [each for each in self._chosen if each not in slot.alternatives]
            self._chosen = self.proposal.compatible([*others, choice] if choice in slot.alternatives else others)
            self._write(self.proposal)

    def _write(self, proposal: Proposal) -> None:
        for place, (slot, each) in enumerate(self._lines):
            used = next((c for c in self._chosen if c in slot.alternatives), None) or proposal.offered(slot)
            if item := self.slots.topLevelItem(place):
                item.setText(1, f"{'●' if each == used else '○'} {each.phrase}")
        suggestion = proposal.with_choices(self._chosen)
        # The unit's credit stands in the account beside it.
        offer = Offer(replace(suggestion, unit=None, distance=None), Provenance(units=proposal.units))
        for page in (self.text, self.origins):
            page.clear()
        SuggestionWriter(self.origins.document(), self.palette()).write_origins(offer)
        SuggestionWriter(self.text.document(), self.palette()).write_suggestion(offer, "")
        cursor = QTextCursor(self.text.document())
        cursor.movePosition(QTextCursor.MoveOperation.End)
        self._write_line(cursor, tr("Source"), proposal.source)
        if proposal.slots:
            self._write_line(cursor, tr("Skeleton and ‹slots›"), Segment(""))
        for piece in proposal.skeleton() if proposal.slots else ():
            if isinstance(piece, Slot):
                cursor.insertText(f"‹{proposal.source_phrase(piece)}›", look(self.palette(), ground="green"))
            else:
                cursor.insertText(piece, look(self.palette()))
        if self._draft.text and self._draft != proposal.suggestion.target:
            self._write_line(cursor, tr("Now in the grid, and replaced if you accept"), self._draft)
        for page in (self.text, self.origins):
            page.moveCursor(QTextCursor.MoveOperation.Start)

    def _write_line(self, cursor: QTextCursor, title: str, segment: Segment) -> None:
        begin_paragraph(cursor, 10)
        cursor.insertText(title, look(self.palette(), "grey", bold=True))
        begin_paragraph(cursor, 2)
        insert_segment(cursor, segment, self.palette(), look(self.palette()))

    def _page(self, name: str) -> QTextEdit:
        page = QTextEdit(readOnly=True, tabChangesFocus=True)
        page.setAccessibleName(name)
        page.document().setDocumentMargin(10)
        return page

    def _column(self, *sections: tuple[str, QWidget]) -> None:
        column = QWidget(self)
        layout = QVBoxLayout(column)
        layout.setContentsMargins(0, 0, 0, 0)
        for title, widget in sections:
            layout.addWidget(plain_label(title, column))
            layout.addWidget(widget, stretch=1)
        self.addWidget(column)
