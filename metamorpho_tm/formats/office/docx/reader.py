"""A Word document: the body, its notes, headers, footers and comments, and the words of its numbered lists."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Reading, Rendered, Target
from metamorpho_tm.formats.office.docx.controls import Controls
from metamorpho_tm.formats.office.docx.language import Language, set_column_order
from metamorpho_tm.formats.office.docx.looks import Styles
from metamorpho_tm.formats.office.docx.markup import descendants, kind, value
from metamorpho_tm.formats.office.docx.numbering import list_labels
from metamorpho_tm.formats.office.docx.revisions import accept_changes, note_references
from metamorpho_tm.formats.office.docx.stories import Story
from metamorpho_tm.formats.office.docx.tagging import Payload
from metamorpho_tm.formats.office.docx.writer import Paragraph, Writer
from metamorpho_tm.formats.office.drawing import Drawing
from metamorpho_tm.formats.office.package import Package
from metamorpho_tm.formats.paragraphs import Content
from metamorpho_tm.formats.parts import Edits, Parts, PartsDocument, Passage
from metamorpho_tm.formats.xml_text import Element
from metamorpho_tm.formats.xml_tree import remove

_STORIES = ("footnotes", "endnotes", "header", "footer", "comments")


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Python's search for garbage goes over a growing document again and again, and finds none."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()


class WordDocument(PartsDocument):
    @_collector_paused()
    def __init__(self, name: str, data: bytes, reading: Reading) -> None:
        self._package = Package(name, data)
        self._main, file = self._package.main_part("document")
        if kind(file.root) != "document":
            raise MetaMorphoError(f"{name} is from a draft of Word's format. Open it in Word, and save it again.")
        self.parts = Parts(self._package, reading.hidden)
        self.parts.files[file.root] = self._main, file
        self._source = Language.of(reading.language)
        self._stories = {self._main: file.root}
        for story in _STORIES:
            # By length first, so that header2 comes before header10.
            for part in sorted(self._package.related(self._main, story), key=lambda part: (len(part), part)):
                self._stories.setdefault(part, self.parts.root(part))
        self._revised = self._accept_changes()
        super().__init__(self.parts, self._passages(), reading)
        if self._revised:
            self.notices.append(f"{name} has tracked changes. They are read as accepted, and the translation has none.")
        if any(descendants(root, "altChunk", "subDoc") for root in self._stories.values()):
            self.notices.append(
                f"{name} includes another file, whose text is left out. To take it in, save the document in Word, "
                "with any subdocuments unlinked."
            )

    @_collector_paused()
    def render(self, targets: Sequence[Target | None], language: str | None) -> Rendered:
        if language is None:
            # With no language to set, a copy of the source is no edit, and its runs stay as they are cut.
            pairs = zip(self.segments, targets, strict=True)
            targets = [None if new and not new.joined and new.segment == old.source else new for old, new in pairs]
        return super().render(targets, language)

    def finish(self, edits: Edits) -> None:
        for root in self._revised:
            edits.twin(root)
        if edits.language:
            language = Language.of(edits.language)
            # Word 2010 keeps its styles twice.
            for styles in (*self._related("styles"), *self._related("stylesWithEffects")):
                language.mark_styles(edits.twin(styles), self._source)
            for part in self._package.related("", "core-properties"):
                for stated in self.parts.root(part).iterchildren("{*}language"):
                    edits.twin(stated).text = language.name

    def _related(self, relationship: str) -> list[Element]:
        return [self.parts.root(part) for part in self._package.related(self._main, relationship)[:1]]

    def _accept_changes(self) -> list[Element]:
        """The parts that had any. A note goes with its deleted reference."""
        body = self._stories[self._main]
        references = note_references(body)
        revised = [root for root in self._stories.values() if accept_changes(root)]
        if deleted := references - note_references(body):
            for root in (*self._related("footnotes"), *self._related("endnotes")):
                for note in [note for note in root if (kind(note), value(note, "id")) in deleted]:
                    remove(note)
                    revised.append(root)
        return revised

    def _passages(self) -> Iterator[Passage]:
        sheet, theme = (next(iter(self._related(each)), None) for each in ("styles", "theme"))
        styles = Styles(sheet, theme, east_asian=self._source.slot == "eastAsia")
        list_levels: set[tuple[str, str]] = set()
        for part, root in self._stories.items():
            drawing = Drawing(self._package, self.parts, part)
            yield from Story(styles, drawing, self._collect, list_levels).passages(root)
        for numbering in self._related("numbering") if list_levels else ():
            yield from list_labels(numbering, list_levels)

    def _collect(self, paragraph: Paragraph, edits: Edits, content: Content[Payload]) -> None:
        edits.collect(self._write, (paragraph, content))

    def _write(self, edits: Edits, changes: list[tuple[Paragraph, Content[Payload]]]) -> None:
        language = Language.of(edits.language) if edits.language else None
        writer = Writer(edits, language)
        tables: set[Element] = set()
        for paragraph, content in changes:
            writer.write(paragraph, content)
            if language and language.right_to_left != self._source.right_to_left:
                tables.update(paragraph.element.iterancestors("{*}tbl"))
        for table in tables:
            set_column_order(edits.twin(table), not self._source.right_to_left)
        controls = (control for root in self._stories.values() for control in descendants(root, "sdt"))
        Controls(self._package, self._main, edits).keep_in_step(controls)
