"""Prepares terms for the memory, which files each under the first word of its source."""

from collections.abc import Iterable

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import Progress
from metamorpho_tm.terminology.termbase import words_of

_REPORT_EVERY = 2000


def file_terms(terms: Iterable[Term], source: Language, progress: Progress) -> list[tuple[str, Term]]:
    listed, filed = list(terms), []
    for done, term in enumerate(listed):
        if done % _REPORT_EVERY == 0:
            progress("Storing terms", done, len(listed))
        if not (term.target.strip() and (term.source.strip() or term.forbidden)):
            raise MetaMorphoError(f"A term needs both sides, but one is {term.source!r} = {term.target!r}.")
        filed.append((next(iter(words_of(term.source, source, term.general)), "") if term.source.strip() else "", term))
    return filed
