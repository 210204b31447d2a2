"""The fall-back order: exact, composite, fuzzy, machine translation."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import get_args

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.lookup import Lookup
from metamorpho_tm.memory.aligned import penalised
from metamorpho_tm.memory.units import Context
from metamorpho_tm.mt import Provider, Request
from metamorpho_tm.rulebook import NO_RULES, Rulebook
from metamorpho_tm.suggestion import Kind, Part, Suggestion
from metamorpho_tm.text.segment import Segment

_SAME_WORDS = 97
_OVERTAKERS = 5


@dataclass(frozen=True, kw_only=True)
class Options:
    min_score: int = 70
    """The least score of a fuzzy match."""
    limit: int = 5
    only: Kind | None = None
    mt: Provider | None = None
    """In the place of the built-in one."""
    rulebook: Rulebook = NO_RULES

    def __post_init__(self) -> None:
        if self.limit < 1:
            raise MetaMorphoError(f"The limit must be at least 1, not {self.limit}.")
        if self.only not in (None, *get_args(Kind)):
            raise MetaMorphoError(f"{self.only!r} is no kind of suggestion. The kinds: {', '.join(get_args(Kind))}.")

    def wants(self, kind: Kind) -> bool:
        return self.only in (None, kind)


def suggest(knowledge: Knowledge, segment: Segment, context: Context | None, options: Options) -> list[Suggestion]:
    if not segment.text.strip():
        return []
    lookup = Lookup(knowledge, segment, options.rulebook)
    exact = _ranked(lookup.exact(context)) if options.wants("exact") else []
    fuzzy = _fuzzy(lookup, options) if options.wants("fuzzy") else []
    # What a person confirmed for this very segment leaves nothing to assemble.
    composite, beats_fuzzy = lookup.composite() if options.wants("composite") and not exact else ([], False)
    composite = _ranked(composite)
    # Nor does a confirmed translation of the same words give way to a pattern.
    settled = any(m.unit and m.unit.confirmed and m.score >= _SAME_WORDS and not m.warnings for m in fuzzy[:1])
    by_pattern = any(part.origin == "pattern" for offer in composite for part in offer.parts)
    if (
        beats_fuzzy
        and not (settled and by_pattern)
        and not any(match.target == offer.target for match in fuzzy[:1] for offer in composite)
    ):
        found = [*exact, *composite, *fuzzy]
    else:
        found = [*exact, *fuzzy[:1], *(c for c in composite if all(c.target != f.target for f in fuzzy)), *fuzzy[1:]]
    if options.wants("mt") and not exact and len(found) < options.limit:
        offers = _machine_translation(knowledge, segment, found, options.mt) if options.mt else lookup.built_in_mt()
        found += [offer for offer in offers if options.mt or all(offer.target != each.target for each in found)]
    if found and not exact and (stopped := lookup.stopped_rules()):
        found[0] = replace(found[0], warnings=(*stopped, *found[0].warnings))
    return found[: options.limit]


def _ranked(found: list[Suggestion]) -> list[Suggestion]:
    """With the penalty taken off the aligned ones, which go behind the others of their score or better."""
    ranked = [each for each in found if not each.aligned]
    for each in found:
        if each.aligned:
            score = penalised(each.score)
            place = next((at for at, other in enumerate(ranked) if other.score < score), len(ranked))
            ranked.insert(place, replace(each, score=score))
    return ranked


def _fuzzy(lookup: Lookup, options: Options) -> list[Suggestion]:
    found = lookup.fuzzy(options.limit, options.min_score)
    if len(found) >= options.limit and any(each.aligned for each in found):
        # The penalty may let a match that missed the list overtake one in it.
        found = lookup.fuzzy(options.limit + _OVERTAKERS, max(options.min_score, penalised(found[-1].score)))
    return [each for each in _ranked(found) if not each.aligned or each.score >= options.min_score][: options.limit]


def _machine_translation(
    knowledge: Knowledge, segment: Segment, found: list[Suggestion], provider: Provider
) -> Iterator[Suggestion]:
    languages = knowledge.store.source_language, knowledge.store.target_language
    if target := provider.translate(Request(segment, *languages, tuple(found))):
        yield Suggestion("mt", (Part(target, "mt"),), 0)
