"""Runs every check."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.quality import form
from metamorpho_tm.quality.consistency import Consistency
from metamorpho_tm.quality.findings import Finding, Translation
from metamorpho_tm.quality.numbers import Notation, numbers
from metamorpho_tm.quality.open_slots import open_slots
from metamorpho_tm.quality.terms import TermCheck
from metamorpho_tm.rulebook import NO_RULES, Rulebook
from metamorpho_tm.text.language_codes import same_language

_notation = cache(Notation)


class Checker:
    """It checks the terms that the memory has now. `also_forbidden` is given when other termbases lend it theirs."""

    def __init__(
        self,
        source_language: str,
        target_language: str,
        memory: TranslationMemory | None = None,
        also_forbidden: Iterable[Term] | None = None,
        rulebook: Rulebook = NO_RULES,
    ) -> None:
        self._languages = source_language, target_language
        self._notations = _notation(source_language), _notation(target_language)
        self._memory, self._rulebook = memory, rulebook
        self._terms = None
        # Looking for terms takes twenty times as long as all the rest, even where there are none.
        if memory and (memory.store.terms_revision() or also_forbidden is not None):
            forbidden = dict.fromkeys((*memory.store.forbidden_terms(), *(also_forbidden or ())))
            self._terms = TermCheck(memory.knowledge, forbidden)

    def check(self, translation: Translation) -> list[Finding]:
        """All that can be seen in one segment. What is not translated at all gets that one finding."""
        source, target = translation.source, translation.target
        if not target.text.strip() and (source.text.strip() or (source.tags and not target.tags)):
            return [Finding("empty", "There is no translation.")]
        if not same_language(*self._languages) and (copied := list(form.untranslated(source, target))):
            return [*copied, *form.tags(source, target)]
        return [
            *open_slots(translation, self._memory, self._rulebook),
            *form.tags(source, target),
            *numbers(source, target, self._notations),
            *(self._terms.check(source, target) if self._terms else ()),
            *form.spacing(source, target, self._languages[1]),
            *form.end_punctuation(source, target, self._languages),
            *form.length(source, target),
        ]

    def check_all(
        self, translations: Sequence[Translation], progress: Progress = ignore_progress
    ) -> Iterator[list[Finding]]:
        """The findings of each translation in turn, with those that show only when they are compared."""
        consistency: Consistency[int] = Consistency()
        for place, translation in enumerate(translations):
            consistency.note(place, translation.source.text, translation.target.text)
        for place, translation in enumerate(translations):
            progress("Checking", place, len(translations))
            yield [*self.check(translation), *filter(None, [consistency.finding(place)])]
