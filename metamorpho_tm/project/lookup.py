"""A look-up for a row of a project, with all that is needed to show it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.project.rows import Row
from metamorpho_tm.suggest import Options
from metamorpho_tm.suggestion import Suggestion

MOST_SUGGESTIONS = 9


@dataclass(frozen=True)
class Findings:
    suggestions: tuple[Suggestion, ...] = ()
    units: Mapping[int, Unit] = field(default_factory=dict)
    """The units that the suggestions' parts were taken from, by id."""


def look_up(memory: TranslationMemory, row: Row) -> Findings:
    suggestions = memory.suggest(row.source, row.context, Options(limit=MOST_SUGGESTIONS))
    unit_ids = {part.unit for suggestion in suggestions for part in suggestion.parts if part.unit is not None}
    return Findings(tuple(suggestions), {unit.id: unit for unit in map(memory.unit, unit_ids) if unit})
