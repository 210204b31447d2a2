"""TMX behind the interface of all memories."""

from collections.abc import Iterator

from metamorpho_tm.formats.memories.pairs import Request
from metamorpho_tm.formats.tmx.languages import Survey
from metamorpho_tm.formats.tmx.reader import Plain, Skipped, read_entries, read_units, survey_languages
from metamorpho_tm.memory.units import Unit

_FIRST_UNITS = 1000


class Tmx:
    def __init__(self, request: Request) -> None:
        self._request = request

    def survey(self) -> Survey:
        return survey_languages(self._request.path, self._request.progress)

    def glance(self) -> Survey:
        """The languages of the first units, which the rest may contradict."""
        return survey_languages(self._request.path, most=_FIRST_UNITS)

    def entries(self, source: str, target: str, survey: Survey) -> Iterator[Plain | Unit | Skipped]:
        return read_entries(self._request.path, source, target, survey, self._request.progress)

    def units(self, source: str, target: str, survey: Survey) -> Iterator[Unit | Skipped]:
        return read_units(self._request.path, source, target, survey, self._request.progress)
