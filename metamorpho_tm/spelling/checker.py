"""Checks words against a Hunspell dictionary, through spylls."""

import time
import unicodedata
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import islice, pairwise, takewhile
from pathlib import Path
from typing import Any

import regex
from rapidfuzz import fuzz, process
from spylls.hunspell import Dictionary

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.spelling.dictionaries import check_files
from metamorpho_tm.text.segment import Segment

MOST_CORRECTIONS = 7
_LONGEST_WORD = 60
_STAGE_LIMIT_S = 0.5
_MOST_STAGES = 3
_NEAREST_STEMS = 60

_LETTER = r"[[\w\u00ad]--[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}]]"
# An ending that hangs on a sign or a bracket ("10%-kal") is taken in with it, and so is not checked as a word.
_WORD = regex.compile(
    rf"(?:\w+://|www\.)\S+|(?:[%°”\")\]]-|[%$\\&<.])?{_LETTER}+(?:(?:[-\u2011'’.@]|[.%°]-){_LETTER}+)*", regex.VERSION1
)
_NO_PROSE = regex.compile(r"^\W|[\d_.@/]|\p{Ll}\p{Lu}")


class _OutOfTime(Exception):
    pass


class Checker:
    """spylls can take minutes over a long word of a compounding language, so each of its stages has a time limit."""

    def __init__(self, dictionary: Path) -> None:
        check_files(dictionary)
        try:
            self._dictionary = Dictionary.from_files(str(dictionary.with_suffix("")))
        except Exception as error:
            # spylls has no error of its own: a damaged file raises whatever its parser runs into.
            raise MetaMorphoError(f"{dictionary} cannot be read as a Hunspell dictionary: {error}.") from error
        if not self._dictionary.dic.words:
            raise MetaMorphoError(f"{dictionary} has no words.")
        self._deadline = self._last_stage_start = 0.0
        self._knows = lru_cache(maxsize=100_000)(self._look_up)
        lookup, suggest = self._dictionary.lookuper, self._dictionary.suggester
        lookup.affix_forms = self._timed(lookup.affix_forms)
        lookup.produce_affix_forms = self._without_false_bans(lookup.produce_affix_forms)
        suggest.edit_suggestions = self._staged(suggest.edit_suggestions)
        self._entries = suggest.words_for_ngram
        self._stems = [entry.stem.lower() for entry in self._entries]

    def misspelled(self, segment: Segment, accepted: Collection[str] = ()) -> list[tuple[int, int]]:
        """The start and end of each wrong word. An accepted word is also right with a capital, or in capitals."""
        allowed = {form for word in map(_plain, accepted) for form in (word, word[:1].upper() + word[1:], word.upper())}
        wrong = []
        for start, end in _words(segment):
            word = _plain(segment.text[start:end])
            # A dictionary lists an abbreviation with its dot, and the first half of a split compound with its hyphen.
            forms = [word, *(word + sign for sign in ".-" if segment.text.startswith(sign, end))]
            if word not in allowed and not any(map(self._knows, forms)):
                wrong.append((start, end))
        return wrong

    def corrections(self, word: str, accepted: Collection[str] = ()) -> list[str]:
        """The likeliest first."""
        word = _plain(word)
        found = [near for near, _, _ in process.extract(word, list(accepted), scorer=fuzz.ratio, score_cutoff=80)]
        # spylls would score every stem of the dictionary in Python.
        nearest = process.extract(word.lower(), self._stems, scorer=fuzz.ratio, limit=_NEAREST_STEMS)
        self._dictionary.suggester.words_for_ngram = [self._entries[place] for _, _, place in nearest]
        self._start_stage()
        self._last_stage_start = time.process_time() + (_MOST_STAGES - 1) * _STAGE_LIMIT_S
        offered = []
        with suppress(_OutOfTime):
            for suggestion in islice(self._dictionary.suggester.suggestions(word), MOST_CORRECTIONS):
                offered.append(suggestion)
        if all(suggestion.kind in ("mapchars", "ngram", "phonet") for suggestion in offered):
            # Over a long compound, spylls runs out of time before it comes to the commonest slips.
            deadline = time.process_time() + _STAGE_LIMIT_S
            found += filter(self._knows, takewhile(lambda _: time.process_time() < deadline, self._slips(word)))
        return list(dict.fromkeys([*found, *(suggestion.text for suggestion in offered)]))[:MOST_CORRECTIONS]

    def _slips(self, word: str) -> Iterator[str]:
        """The word with one letter fewer, two letters swapped, or one letter given another accent."""
        for at in reversed(range(len(word))):
            before, letter, after = word[:at], word[at], word[at + 1 :]
            yield before + after
            yield before + after[:1] + letter + after[1:]
            for related in self._dictionary.aff.MAP:
                yield from (before + other + after for other in related if letter in related)

    def _look_up(self, word: str) -> bool:
        self._start_stage()
        try:
            return bool(self._dictionary.lookup(word))
        except _OutOfTime:
            return False

    def _start_stage(self) -> None:
        self._deadline = time.process_time() + _STAGE_LIMIT_S

    def _timed(self, function: Callable[..., Any]) -> Callable[..., Any]:
        def timed(*arguments: object, **options: object) -> Any:
            if time.process_time() > self._deadline:
                raise _OutOfTime
            return function(*arguments, **options)

        return timed

    def _without_false_bans(self, produce: Callable[..., Iterator[Any]]) -> Callable[..., Iterator[Any]]:
        """spylls refuses a word if any way to cut it leaves a forbidden stem, even one that takes no such affix."""
        forbidden, entries_of = self._dictionary.aff.FORBIDDENWORD, self._dictionary.dic.homonyms

        def possible(form: Any) -> bool:
            banned = [entry for entry in entries_of(form.stem) if forbidden in entry.flags]
            if not (banned and form.has_affixes()):
                return True
            return any(affix.flag in entry.flags for affix in form.all_affixes() for entry in banned)

        return lambda *arguments, **options: filter(possible, produce(*arguments, **options))

    def _staged(self, stage: Callable[..., Iterator[Any]]) -> Callable[..., Iterator[Any]]:
        def staged(*arguments: object, **options: object) -> Iterator[Any]:
            with suppress(_OutOfTime):
                # There are two stages for each way to capitalize the word, and more for each part of a hyphenated one.
                if time.process_time() < self._last_stage_start:
                    yield from stage(*arguments, **options)
            self._start_stage()

        return staged


def _words(segment: Segment) -> Iterator[tuple[int, int]]:
    """Leaves out addresses, file names, identifiers, whatever has a digit, and single letters."""
    cuts = [0, *(tag.position for tag in segment.tags if tag.kind == "empty"), len(segment.text)]
    for start, end in pairwise(cuts):
        for found in _WORD.finditer(segment.text, start, end):
            if 1 < len(found[0]) <= _LONGEST_WORD and not _NO_PROSE.search(found[0]):
                yield found.span()


def _plain(word: str) -> str:
    return unicodedata.normalize("NFC", word).replace("\u00ad", "").replace("\u2011", "-").replace("’", "'")
