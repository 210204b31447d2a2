"""A memory as two columns of a table."""

from collections.abc import Iterator

from metamorpho_tm.formats.memories.pairs import Pair, Request, oriented, survey_of
from metamorpho_tm.formats.tables import read_table
from metamorpho_tm.formats.tmx.languages import Survey
from metamorpho_tm.formats.tmx.reader import Skipped
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.text.segment import Segment


class TableMemory:
    def __init__(self, request: Request) -> None:
        self._request = request
        pair = request.source, request.target
        self._table = read_table(request.path, pair, request.choices, request.findings, request.progress, "units")
        self._languages = self._table.source or "", self._table.target or ""

    def survey(self) -> Survey:
        return survey_of([self._languages])

    def units(self, source: str, target: str, survey: Survey) -> Iterator[Unit | Skipped]:
        pairs = (
            Pair(entry.line, Unit(Segment(entry.source), Segment(entry.target)), self._languages, entry.fault)
            for entry in self._table.entries
        )
        return oriented(pairs, len(self._table.entries), self._request, source, target, survey)
