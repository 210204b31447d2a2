"""The file behind a project's document, and the rows that it starts with."""

from dataclasses import dataclass

from metamorpho_tm import formats
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Document, Reading, contexts
from metamorpho_tm.formats.languages import check_languages
from metamorpho_tm.project.rows import Place, Row, Status
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.text.sentences import OWN_RULES


@dataclass(frozen=True, slots=True)
class Original:
    name: str
    data: bytes
    reading: Reading

    def read(self) -> Document:
        return formats.read_document(self.name, self.data, self.reading)

    def read_for_work(self) -> Document:
        """Refuses a file that the project can do nothing with."""
        document = self.read()
        check_languages(document, self.name, self.reading.language, self.reading.target_language or "", "the project")
        if not document.segments:
            raise MetaMorphoError(" ".join([f"{self.name} has no text to translate.", *document.notices]))
        return document

    def columns(self) -> tuple[object, ...]:
        """The built-in sentence rules are stored too, so that a later release with better ones cuts the same way."""
        rules = self.reading.rules or OWN_RULES.read_bytes()
        return self.name, self.data, self.reading.encoding, self.reading.hidden, rules


def first_rows(document: Document) -> list[Row]:
    """With the translations, statuses, locks and comments that the file holds. The rows have no ids yet."""
    rows = []
    for position, (segment, context) in enumerate(zip(document.segments, contexts(document.segments), strict=True)):
        place = Place(position, gap=segment.gap)
        row = Row(
            0,
            segment.source,
            segment.target or Segment(""),
            Status(segment.status),
            context,
            segment.comment,
            place=place,
        )
        rows.append(row.with_status(Status.LOCKED) if segment.locked else row)
    return rows
