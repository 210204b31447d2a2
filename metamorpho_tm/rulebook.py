"""A user's transfer rules and patterns."""

from dataclasses import KW_ONLY, dataclass
from functools import lru_cache
from pathlib import Path
from typing import Literal

from metamorpho_tm.languages import language_for
from metamorpho_tm.patterns import PatternSet, compile_patterns
from metamorpho_tm.text.decoding import decode
from metamorpho_tm.text.files import read_bytes
from metamorpho_tm.transfer.rule import Rule
from metamorpho_tm.transfer.rule_file import read_rules


@dataclass(frozen=True, slots=True)
class Problem:
    where: Literal["rules", "patterns"]
    line: int
    message: str


@dataclass(frozen=True)
class Rulebook:
    """The texts are compiled when they are first used. What is faulty is left out, and `problems` says why."""

    rules: str = ""
    patterns: str = ""
    _: KW_ONLY
    convert_units: bool = False
    rules_name: str = "the rules"
    """For messages."""
    patterns_name: str = "the patterns"

    def problems(self, source_language: str, target_language: str) -> list[Problem]:
        """The faults, and the rules that have been stopped for running too long."""
        file = _rule_file(self.rules, self.rules_name)
        faults = sorted([*file.problems, *((rule.line, rule.stopped) for rule in file.rules if rule.stopped)])
        problems = [Problem("rules", *fault) for fault in faults]
        for patterns in pattern_sets(self, source_language, target_language):
            problems += (Problem("patterns", fault.line, fault.message) for fault in patterns.problems)
        return problems


NO_RULES = Rulebook()


def read_rulebook(
    rules: str | Path | None = None, patterns: str | Path | None = None, *, convert_units: bool = False
) -> Rulebook:
    texts = (decode(read_bytes(Path(file)), str(file)).text if file else "" for file in (rules, patterns))
    return Rulebook(*texts, convert_units=convert_units, rules_name=str(rules or ""), patterns_name=str(patterns or ""))


def rules_of(rulebook: Rulebook) -> tuple[Rule, ...]:
    return _rule_file(rulebook.rules, rulebook.rules_name).rules


def pattern_sets(rulebook: Rulebook, source: str, target: str) -> list[PatternSet]:
    return [_patterns(rulebook.patterns, rulebook.patterns_name, source, target)] if rulebook.patterns.strip() else []


_rule_file = lru_cache(maxsize=4)(read_rules)


@lru_cache(maxsize=4)
def _patterns(text: str, name: str, source: str, target: str) -> PatternSet:
    return compile_patterns(text, name, language_for(source), language_for(target))
