"""Tries rules and patterns on one sentence, and tells what each did, or why it did nothing."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import Tokens, text_of
from metamorpho_tm.composing.candidate import Query
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.patterns.derivation import Derivation
from metamorpho_tm.patterns.pattern import Pattern
from metamorpho_tm.project.lookup import Offer, provenance_of
from metamorpho_tm.project.rules import Where
from metamorpho_tm.rulebook import Problem, Rulebook, pattern_sets, rules_of
from metamorpho_tm.suggest import Options
from metamorpho_tm.suggestion import Suggestion
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.transfer.rule import Rule
from metamorpho_tm.transfer.slots import Rules

_MOST_MISSES = 5
"""Of each of the two texts."""


@dataclass(frozen=True, slots=True)
class Note:
    text: str
    where: Where | None = None
    line: int = 0
    """0 for a built-in rule."""
    applied: bool = False

    @property
    def place(self) -> str:
        if not self.where:
            return ""
        return f"{self.where[:-1].capitalize()}, line {self.line}" if self.line else "Built-in rule"


@dataclass(frozen=True, slots=True)
class Trial:
    problems: tuple[Problem, ...]
    offer: Offer | None
    notes: tuple[Note, ...]
    """What applied comes first."""
    without: Segment | None = None
    """The result without the user's rules and patterns, where there is one and it differs."""


def try_out(memory: TranslationMemory, rulebook: Rulebook, source: Segment) -> Trial:
    """The result is what can be assembled, also where a stored translation would come first."""
    languages = memory.store.source_language, memory.store.target_language
    if not source.text.strip():
        return Trial(tuple(rulebook.problems(*languages)), None, (Note("Type a sentence to try."),))
    result = _assembled(memory, rulebook, source)
    has_own = bool(rulebook.rules.strip() or rulebook.patterns.strip())
    plain = _assembled(memory, Rulebook(convert_units=rulebook.convert_units), source) if has_own else result
    notes = [*_rule_notes(memory, rulebook, source, result), *_pattern_notes(memory, rulebook, source, result)]
    notes.sort(key=lambda note: not note.applied)
    if not has_own:
        notes.append(Note("The project has no rules or patterns of its own yet. Start from a template."))
    elif not any(note.applied and note.line for note in notes):
        notes.insert(0, Note("None of your rules and patterns gave a part of the translation."))
    if memory.suggest(source, options=Options(only="exact")):
        notes.append(Note("The memory has an exact match, which the suggestions offer instead."))
    offer = Offer(result, provenance_of(memory, result, source)) if result else None
    without = plain.target if plain and result and plain.target != result.target else None
    # Only now, since the look-up may have stopped a rule.
    return Trial(tuple(rulebook.problems(*languages)), offer, tuple(notes), without)


def _assembled(memory: TranslationMemory, rulebook: Rulebook, source: Segment) -> Suggestion | None:
    found = memory.suggest(source, options=Options(only="composite", limit=1, rulebook=rulebook))
    return next(iter(found or memory.suggest(source, options=Options(only="mt", rulebook=rulebook))), None)


def _rule_notes(
    memory: TranslationMemory, rulebook: Rulebook, source: Segment, result: Suggestion | None
) -> Iterator[Note]:
    rules = rules_of(rulebook)
    values = [part.segment.text.strip() for part in result.parts if part.origin == "rule"] if result else []
    used = set()
    if result and result.unit and values:
        unit = result.unit
        languages = memory.store.source_language, memory.store.target_language
        every = Rules(rules, memory.knowledge.notations, languages, rulebook.convert_units)
        instances, slots = every.compare(source.text, unit.source.text, unit.target.text)
        for instance in instances:
            written = (slot.write(instance, place) for slot in slots for place in range(len(slot.places)))
            texts = (each.text for each in written if each)
            if text := next((text for text in texts if any(text.rstrip(".") == v.rstrip(".") for v in values)), None):
                used.add(instance.rule)
                line = instance.rule.line if instance.rule else 0
                yield Note(f"“{instance.text}” became “{text}”.", "rules", line, applied=True)
    unused = [rule for rule in rules if rule not in used]
    unused.sort(key=lambda rule: not rule.matches(rule.instance, source.text))
    for rule in unused[:_MOST_MISSES]:
        yield Note(_why_not(rule, memory, source, result), "rules", rule.line)
    if len(unused) > _MOST_MISSES:
        yield Note(f"Further rules that did not apply: {len(unused) - _MOST_MISSES:,}.")


def _why_not(rule: Rule, memory: TranslationMemory, source: Segment, result: Suggestion | None) -> str:
    found = rule.matches(rule.instance, source.text)
    if not found:
        return "It was stopped for running too long." if rule.stopped else "Its <instance> finds nothing here."
    value = f"Its <instance> finds “{found[0][0]}”, but"
    nearest = (
        [result] if result and result.unit else memory.suggest(source, options=Options(only="fuzzy", min_score=30))
    )
    if not (nearest and (unit := nearest[0].unit)):
        return f"{value} no stored unit is like this sentence. A rule changes a value in a stored translation."
    if not rule.matches(rule.source, unit.source.text):
        return f"{value} its <source> finds nothing in the nearest stored source, “{unit.source.text}”."
    if not (places := rule.matches(rule.target, unit.target.text)):
        return f"{value} its <target> finds nothing in “{unit.target.text}”, the nearest stored translation."
    if rule.written(found[0], (memory.store.source_language, memory.store.target_language), places[0][0]) is None:
        return f"{value} its converter cannot read that."
    if found[0][0] in unit.source.text:
        return f"{value} the stored unit has the same value, so there is nothing to change."
    return f"{value} an earlier rule took it, or more than values differs from the stored “{unit.source.text}”."


def _pattern_notes(
    memory: TranslationMemory, rulebook: Rulebook, source: Segment, result: Suggestion | None
) -> Iterator[Note]:
    knowledge = memory.knowledge
    if not (sets := pattern_sets(rulebook, memory.store.source_language, memory.store.target_language)):
        return
    tokens = knowledge.source.analyse([source])[0]
    query = Query(
        tokens, knowledge.source.chunks(tokens), knowledge.termbase.matches(tokens), knowledge.bans.of(tokens)
    )
    derived = knowledge.translator.derive(query, sets, grammar=True)
    told = set()
    derivations = [*derived.cover, *derived.phrases]
    for derivation in sorted(derivations, key=lambda each: not _stands_in(each, result)):
        applied = _stands_in(derivation, result)
        for pattern in derivation.patterns:
            if pattern.kind == "user" and pattern.line not in told:
                told.add(pattern.line)
                # The phrase that it begins tells more than the sentence around that.
                own = next((each for each in reversed(derivations) if each.patterns[:1] == (pattern,)), derivation)
                text = f"“{text_of(query.tokens[slice(*own.span)])}” gives “{own.text}”"
                text += "" if applied else ", but another translation was preferred."
                yield Note(text, "patterns", pattern.line, applied)
    unused = [pattern for each in sets for pattern in each.patterns if pattern.line not in told]
    yield from islice(_near_misses(unused, query, tell_all=len(unused) <= _MOST_MISSES), _MOST_MISSES)


def _stands_in(derivation: Derivation, result: Suggestion | None) -> bool:
    """By the stems of the pattern's own words, which the sentence around them may have inflected."""
    if not result:
        return False
    given = fold("".join(part.segment.text for part in result.parts if part.origin == "pattern"))
    own = [fold(word.token.surface)[:3] for word in derivation.words if word.origin == "pattern"]
    return fold(derivation.text) in fold(result.target.text) or (bool(own) and all(stem in given for stem in own))


def _near_misses(patterns: list[Pattern], query: Query, *, tell_all: bool) -> Iterator[Note]:
    """Those that lack the fewest words first."""
    forms = {fold(token.surface) for token in query.tokens}
    lemmas = forms | {fold(token.lemma) for token in query.tokens}
    misses = {}
    for pattern in patterns:
        terms = [term for term in pattern.source if term.words]
        lacking = [min(term.words) for term in terms if term.words.isdisjoint(lemmas if term.inflected else forms)]
        if tell_all or sum(is_word(min(term.words)) for term in terms) > sum(map(is_word, lacking)):
            misses[pattern.line] = lacking
    for line in sorted(misses, key=lambda line: len(misses[line])):
        if lacking := misses[line]:
            yield Note(f"The sentence lacks {', '.join(f'“{word}”' for word in lacking)}.", "patterns", line)
        else:
            text = (
                "Its words are there, but their order, its slots or its conditions do not fit, or another pattern won."
            )
            yield Note(f"{text} {_noun_phrases(query.tokens, query.chunks)}", "patterns", line)


def _noun_phrases(tokens: Tokens, chunks: list[tuple[int, int]]) -> str:
    phrases = ", ".join(f"“{text_of(tokens[start:end])}”" for start, end in chunks)
    return f"The noun phrases are {phrases}." if phrases else "No noun phrase was found."
