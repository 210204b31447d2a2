"""Applies SRX rules: at each place in a text, the first rule that matches on both sides decides.

Trying every rule at every place would be slow. The few rules that break search the text, and the many exceptions are
tried only where they found something, joined into one expression.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import regex

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.srx.expressions import Expression, cause_of, compiled, translate
from metamorpho_tm.text.srx.reading import TIMEOUT_S, Rule

_TIMEOUT_S_PER_CHARACTER = 1e-5
_CODE = "\ufffc"


@dataclass(frozen=True, slots=True)
class _Step:
    rules: tuple[Rule, ...]
    pattern: regex.Pattern[str]
    searches: bool
    """Whether the pattern runs through the text, rather than looking both ways from one place."""


class Splitter:
    def __init__(self, rules: Sequence[Rule], *, includes_codes: bool) -> None:
        self._codes_before = bisect_right if includes_codes else bisect_left
        # The standard's rules see only text. Ours need to know that a sentence may begin with a code.
        self._sees_codes = any(r"\ufffc" in (rule.before + rule.after).lower() for rule in rules)
        self._steps: list[_Step] = []
        for joinable, group in groupby(rules, lambda rule: not rule.breaks and _sides(rule)[0].reversible):
            run = tuple(group)
            self._steps += [_joined(run)] if joinable else map(_searching, run)

    def breaks(self, text: str) -> list[int]:
        """The offsets inside the text at which a sentence ends, in order."""
        if self._sees_codes or _CODE not in text:
            return self._breaks(text)
        offsets = (at for at, character in enumerate(text) if character == _CODE)
        codes = [at - earlier for earlier, at in enumerate(offsets)]
        return [at + self._codes_before(codes, at) for at in self._breaks(text.replace(_CODE, ""))]

    def _breaks(self, text: str) -> list[int]:
        places: set[int] = set()
        timeout_s = TIMEOUT_S + _TIMEOUT_S_PER_CHARACTER * len(text)
        # From the last rule to the first, so that each overrules those after it.
        for step in reversed(self._steps):
            if step.rules[0].breaks:
                places |= _search(step, text, timeout_s)
            elif places:
                places -= _search(step, text, timeout_s) if step.searches else _matching(step, text, places)
        return sorted(places - {0, len(text)})


def check_rule(rule: Rule) -> None:
    for side, source in (("beforebreak", rule.before), ("afterbreak", rule.after)):
        try:
            compiled(translate(source).pattern)
        except regex.error as error:
            shown = source if len(source) <= 60 else f"{source[:60]}..."
            cause = cause_of(error)
            raise MetaMorphoError(f"{rule.place}: the rule's <{side}> {shown} is not valid: {cause}.") from error


def _sides(rule: Rule) -> tuple[Expression, Expression]:
    try:
        return translate(rule.before, "before"), translate(rule.after, "after")
    except regex.error:
        check_rule(rule)
        raise


def _searching(rule: Rule) -> _Step:
    before, after = _sides(rule)
    return _step((rule,), f"{before.pattern}(?={after.pattern})", searches=True)


def _joined(rules: tuple[Rule, ...]) -> _Step:
    by_after: dict[str, list[str]] = {}
    for before, after in map(_sides, rules):
        by_after.setdefault(after.pattern, []).append(before.pattern)
    pattern = "|".join(f"(?<={'|'.join(befores)})(?={after})" for after, befores in by_after.items())
    return _step(rules, pattern, searches=False)


def _step(rules: tuple[Rule, ...], pattern: str, *, searches: bool) -> _Step:
    try:
        return _Step(rules, compiled(pattern), searches)
    except regex.error as error:
        for rule in rules:
            check_rule(rule)
        raise MetaMorphoError(f"{rules[0].place}: the rule is not valid: {cause_of(error)}.") from error


def _search(step: _Step, text: str, timeout_s: float) -> set[int]:
    try:
        return {found.end() for found in step.pattern.finditer(text, overlapped=True, timeout=timeout_s)}
    except (TimeoutError, MemoryError) as error:
        raise _too_slow(step.rules[0], text) from error


def _matching(step: _Step, text: str, places: set[int]) -> set[int]:
    matching = set()
    for place in places:
        try:
            if step.pattern.match(text, place, timeout=TIMEOUT_S):
                matching.add(place)
        except (TimeoutError, MemoryError) as error:
            raise _too_slow(_slowest(step.rules, text, place), text) from error
    return matching


def _slowest(rules: tuple[Rule, ...], text: str, place: int) -> Rule:
    for rule in rules:
        try:
            _joined((rule,)).pattern.match(text, place, timeout=TIMEOUT_S / 10)
        except (TimeoutError, MemoryError):
            return rule
    return rules[0]


def _too_slow(rule: Rule, text: str) -> MetaMorphoError:
    return MetaMorphoError(
        f'{rule.place}: the rule takes too long on the paragraph that begins "{text[:30].strip()}". '
        "Simplify it: a repeat inside a repeat is the usual cause."
    )
