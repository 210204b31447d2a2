"""Writes the dates, amounts and other values of an assembled translation as the target language does."""

import re
from collections.abc import Sequence

from metamorpho_tm.analysis.tokens import Span, Tokens, offsets, text_of
from metamorpho_tm.composing.candidate import Word, smoothed
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.transfer.slots import Instance, Rules, Slot
from metamorpho_tm.transfer.values import Written

_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")


def with_values(
    words: Sequence[Word], text: str, tokens: Tokens, base: Unit | None, rules: Rules, language: Language
) -> tuple[list[Word], list[str]]:
    """Each in the style that the base unit has for its kind, if it has any. Also gives what is unsure."""
    instances, slots = rules.compare(text, *((base.source.text, base.target.text) if base else ("", "")))
    result, doubts = list(words), []
    spans = offsets(text, tokens) if instances else []
    for instance in instances:
        places = _places(spans, instance.span)
        at = _written_at(result, places)
        written = _written(instance, instances, slots, rules) if at else None
        if not written:
            continue
        new = language.tokenize(Segment(written.text))
        old = text_of([result[j].token for j in at])
        if written.text != old and not _is_done(old, instance, rules):
            new[0] = new[0]._replace(spaced=result[at[0]].token.spaced)
            value = [Word(token, "rule", -1, places[-1], tuple(places), unsure=bool(written.unsure)) for token in new]
            rest = [word for j, word in enumerate(result) if j > at[0] and j not in at]
            doubled = bool(rest) and rest[0].token.surface == "." and written.text.endswith(".")
            result = [*result[: at[0]], *value, *rest[doubled:]]
            result = smoothed(result, language.grammar)
            doubts += [written.unsure] * bool(written.unsure)
    return result, doubts


def _places(spans: list[Span], value: Span) -> list[int]:
    """The value's tokens. None, if it is only a part of one."""
    places = [i for i, (start, end) in enumerate(spans) if start < value[1] and value[0] < end]
    return places if places and (spans[places[0]][0], spans[places[-1]][1]) == value else []


def _written_at(words: list[Word], places: list[int]) -> list[int]:
    """The words that stand for the value, with the signs between them. None, if one of them says more."""
    at = [j for j, word in enumerate(words) if set(word.sources) & set(places)]
    if not at or any(not set(words[j].sources) <= set(places) and _says_more(words[j], places) for j in at):
        return []
    return [j for j in range(at[0], at[-1] + 1) if j in at or (not words[j].sources and words[j].anchor in places)]


def _says_more(word: Word, places: list[int]) -> bool:
    """A preposition before the value may have become its ending."""
    return any(not places[0] - 2 <= place <= places[-1] for place in word.sources)


def _written(instance: Instance, instances: list[Instance], slots: list[Slot], rules: Rules) -> Written | None:
    examples = [slot for slot in slots if slot.kind == instance.kind and slot.places]
    usual = rules.usual(instance)
    if instance.kind == "date" and _ISO_DATE.fullmatch(instance.text):
        # It reads the same in every language, so only its like can show that the translator rewrites it.
        examples = [slot for slot in examples if _ISO_DATE.fullmatch(slot.text)]
        usual = Written(instance.text, "")
    if not examples:
        return usual
    rank = [each for each in instances if each.kind == instance.kind].index(instance)
    example = next((slot for slot in examples if slot.text == instance.text), examples[min(rank, len(examples) - 1)])
    return example.write(instance, 0) or usual


def _is_done(old: str, instance: Instance, rules: Rules) -> bool:
    """Whether the draft has the value right already, with an ending that fits its own sentence."""
    bare = rules.usual(instance)
    if instance.rule or not bare:
        return False
    stem = bare.text.rstrip(".")
    return instance.text.isdecimal() or (old.startswith(stem) and old[len(stem) :].lstrip("-").isalpha())
