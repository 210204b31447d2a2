"""The fall-back order: exact, composite, fuzzy, machine translation."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import get_args

from metamorpho_tm.enquiry import Enquiry
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.lookup import Lookup
from metamorpho_tm.memory.aligned import penalised
from metamorpho_tm.memory.units import Context
from metamorpho_tm.mt import Provider
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.rulebook import NO_RULES, Rulebook
from metamorpho_tm.suggestion import Kind, Suggestion
from metamorpho_tm.text.segment import Segment

_SAME_WORDS = 97
_OVERTAKERS = 5
WEAK_COMPOSITE = 30
"""From this score on, a composite saves more typing than Apertium does."""
BATCH = 50
"""So many segments are worth one call of `suggest_all`."""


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
    return suggest_all(knowledge, [(segment, context)], options)[0]


def suggest_all(
    knowledge: Knowledge,
    segments: Sequence[tuple[Segment, Context | None]],
    options: Options,
    progress: Progress = ignore_progress,
) -> list[list[Suggestion]]:
    """A provider is asked about all the segments in one call, and only it reports progress."""
    lists, enquiries = [], []
    for segment, context in segments:
        lookup, blank = Lookup(knowledge, segment, options.rulebook), not segment.text.strip()
        found = [] if blank else _offline(lookup, context, options)
        kinds = {each.kind: each for each in found}
        wanted = options.mt and options.wants("mt") and not (blank or "exact" in kinds)
        lists.append(found)
        enquiries.append(Enquiry(knowledge, segment, lookup, kinds.get("composite")) if wanted else None)
    if options.mt:
        _with_provider(enquiries, lists, options.mt, options.limit, progress)
    return [found[: options.limit] for found in lists]


def _offline(lookup: Lookup, context: Context | None, options: Options) -> list[Suggestion]:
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
    if options.wants("mt") and not (exact or options.mt) and len(found) < options.limit:
        found += [offer for offer in lookup.built_in_mt() if all(offer.target != each.target for each in found)]
    if found and not exact and (stopped := lookup.stopped_rules()):
        found[0] = replace(found[0], warnings=(*stopped, *found[0].warnings))
    return found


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


def _with_provider(
    enquiries: Sequence[Enquiry | None],
    lists: list[list[Suggestion]],
    provider: Provider,
    limit: int,
    progress: Progress,
) -> None:
    """Adds to the lists. A segment is sent only if the reply could change its list."""
    asked = [
        enquiry.requests() if enquiry and (limit > 1 or not found or found[0].kind == "composite") else []
        for enquiry, found in zip(enquiries, lists, strict=True)
    ]
    answers = iter(provider.translate([*chain.from_iterable(asked)], progress) if any(asked) else ())
    for enquiry, requests, found in zip(enquiries, asked, lists, strict=True):
        if enquiry and requests:
            replies = {request.segment: next(answers) for request in requests}
            if improved := enquiry.improved(replies):
                found[:] = [_ranked([improved])[0] if each.kind == "composite" else each for each in found]
            if translation := enquiry.translation(replies):
                found.insert(0 if _is_weak(found) else max(limit - 1, 1), translation)


def _is_weak(found: Sequence[Suggestion]) -> bool:
    """Whether the memory has nothing, or only a composite of which little is expected to survive."""
    return all(each.kind == "composite" and each.score < WEAK_COMPOSITE for each in found)
