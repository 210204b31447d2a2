"""A look-up for a row of a project, in its own and its reference memories, with all that is needed to show it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.project.differences import Run, differences
from metamorpho_tm.project.references import Reference
from metamorpho_tm.project.rows import Row
from metamorpho_tm.project.shelf import Shelf
from metamorpho_tm.rulebook import Rulebook
from metamorpho_tm.suggest import Options
from metamorpho_tm.suggestion import Suggestion
from metamorpho_tm.text.segment import Segment

MOST_SUGGESTIONS = 9


@dataclass(frozen=True)
class Provenance:
    reference: Reference | None = None
    """None for the project's own memory. Unit ids mean something only within one memory."""
    units: Mapping[int, Unit] = field(default_factory=dict)
    """The units that the suggestion's parts were taken from, by id."""
    differences: tuple[Run, ...] = ()
    """Between the source of the suggestion's unit and the segment. Empty for an exact match."""


class Offer(NamedTuple):
    suggestion: Suggestion
    provenance: Provenance


@dataclass(frozen=True)
class Findings:
    suggestions: tuple[Suggestion, ...] = ()
    """Their scores have the penalties taken off."""
    provenances: tuple[Provenance, ...] = ()

    def offer(self, number: int) -> Offer:
        return Offer(self.suggestions[number], self.provenances[number] if self.provenances else Provenance())


def look_up(memory: TranslationMemory, row: Row, shelf: Shelf | None = None) -> Findings:
    """`Shelf.of(project)` brings the reference memories, termbases, rules and patterns."""
    shelf = shelf or Shelf((memory.store.source_language, memory.store.target_language))
    with shelf.lending_terms(memory):
        lists = [_offers(memory, row, None, shelf.rulebook)]
    for reference, other in shelf.memories():
        with shelf.guarding(reference), shelf.lending_terms(other, also=[memory]):
            lists.append(_offers(other, row, reference, shelf.rulebook))
    offers = _merge(lists)
    return Findings(tuple(o.suggestion for o in offers), tuple(o.provenance for o in offers))


def provenance_of(
    memory: TranslationMemory, found: Suggestion, source: Segment, reference: Reference | None = None
) -> Provenance:
    unit_ids = {part.unit for part in found.parts if part.unit is not None}
    units = {unit.id: unit for unit in map(memory.unit, unit_ids) if unit}
    runs = differences(found.unit.source, source) if found.unit and found.kind != "exact" else ()
    return Provenance(reference, units, runs)


def _offers(memory: TranslationMemory, row: Row, reference: Reference | None, rulebook: Rulebook) -> list[Offer]:
    options, offers = Options(limit=MOST_SUGGESTIONS, rulebook=rulebook), []
    for found in memory.suggest(row.source, row.context, options=options):
        penalty = reference.penalty if reference else 0
        # A penalty of 1 must not leave a match in context looking like a clean 100.
        score = max(0, min(found.score, 100) - penalty) if penalty else found.score
        if found.kind != "fuzzy" or score >= options.min_score:
            offers.append(Offer(replace(found, score=score), provenance_of(memory, found, row.source, reference)))
    return offers


def _merge(lists: list[list[Offer]]) -> tuple[Offer, ...]:
    """Keeps each memory's own order, and takes the best head each time. Of equals, the earlier memory wins."""
    merged: list[Offer] = []
    by_machine = [offer for offers in lists for offer in offers if offer.suggestion.kind == "mt"]
    lists = [[offer for offer in offers if offer.suggestion.kind != "mt"] for offers in lists]
    while lists := [offers for offers in lists if offers]:
        # A composite's score answers another question than a match's, so it ranks with the match that it has beaten.
        offer = max(lists, key=lambda offers: max(each.suggestion.score for each in offers)).pop(0)
        if not any(_repeats(offer, earlier) for earlier in merged):
            merged.append(offer)
    if any(offer.suggestion.kind == "exact" and offer.suggestion.score >= 100 for offer in merged):
        merged = [offer for offer in merged if offer.suggestion.kind != "composite"]
    else:
        merged += (new for new in by_machine[:1] if all(new.suggestion.target != o.suggestion.target for o in merged))
    return tuple(merged[:MOST_SUGGESTIONS])


def _repeats(offer: Offer, earlier: Offer) -> bool:
    elsewhere = offer.provenance.reference != earlier.provenance.reference
    # Each memory assembles a composite, and the lesser ones would push stored translations out of sight.
    both_assembled = offer.suggestion.kind == earlier.suggestion.kind == "composite"
    return elsewhere and (both_assembled or offer.suggestion.target == earlier.suggestion.target)
