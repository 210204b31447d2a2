"""One reference memory or termbase file, open for reading."""

from collections.abc import Iterable
from pathlib import Path

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.glossaries import read_glossary
from metamorpho_tm.formats.tables.sniffing import suffix_of
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import ignore_progress
from metamorpho_tm.project.references import Reference
from metamorpho_tm.terminology.filing import file_terms
from metamorpho_tm.terminology.termbase import Termbase
from metamorpho_tm.text.language_codes import display_name, same_language

Languages = tuple[str, str]


class OpenReference:
    """Raises for a file that cannot serve a project with these languages."""

    def __init__(self, reference: Reference, languages: Languages) -> None:
        self.reference = reference
        self.memory: TranslationMemory | None = None
        self._stamp = stamp_of(reference)
        if self._stamp is None:
            raise MetaMorphoError(f"{reference.path} is missing.")
        if reference.is_glossary:
            self._glossary = read_glossary(reference.path, *languages)
            source, target = map(language_for, languages)
            self._forbidden = [term for term in self._glossary.terms if term.forbidden]
            self._filed = _filed((term for term in self._glossary.terms if not term.forbidden), source)
            self._termbase = Termbase(self.terms_under, source, target)
        else:
            self.memory = _open_for_reading(reference.path, languages)

    @property
    def outdated(self) -> bool:
        return stamp_of(self.reference) != self._stamp

    def contents(self) -> str:
        """What is used of it, in words."""
        if not self.memory:
            skipped = sum(map(len, self._glossary.skipped.values()))
            places = "entries" if self._glossary.place == "entry" else f"{self._glossary.place}s"
            findings = self._glossary.findings
            assumed = {
                "encoding": f"read as {findings.encoding}",
                "separator": f"split at each {findings.separator}",
                "sheet": f"sheet {findings.sheet}",
                "columns": f"columns {' and '.join(findings.chosen or ())}",
            }
            told = [f"Terms: {len(self._glossary.terms):,}", *[f"{places} skipped: {skipped:,}"] * bool(skipped)]
            return "; ".join([*told, *(text for option, text in assumed.items() if option in findings.doubts)])
        info = self.memory.info()
        return (
            f"Terms: {info.terms:,}" if self.reference.terms_only else f"Units: {info.units:,}; terms: {info.terms:,}"
        )

    def termbase(self) -> Termbase:
        if not self.memory:
            return self._termbase
        self.memory.knowledge.refresh()
        return self.memory.knowledge.termbase

    def terms_revision(self) -> object:
        return self.memory.store.terms_revision() if self.memory else self._stamp

    def terms_under(self, first_word: str) -> list[Term]:
        return self.memory.store.terms_under(first_word) if self.memory else self._filed.get(first_word, [])

    def forbidden_terms(self) -> list[Term]:
        return self.memory.store.forbidden_terms() if self.memory else self._forbidden

    def close(self) -> None:
        if self.memory:
            self.memory.close()


def termbase_of(terms: Iterable[Term], source: Language, target: Language) -> Termbase:
    filed = _filed(terms, source)
    return Termbase(lambda word: filed.get(word, []), source, target)


def _filed(terms: Iterable[Term], source: Language) -> dict[str, list[Term]]:
    filed: dict[str, list[Term]] = {}
    for word, term in file_terms((term for term in terms if term.source.strip()), source, ignore_progress):
        filed.setdefault(word, []).append(term)
    return filed


def stamp_of(reference: Reference) -> tuple[int, ...] | None:
    """Changes when a file must be opened afresh. An open memory follows the changes within its file."""
    try:
        found = reference.path.stat()
    except OSError:
        return None
    return (found.st_mtime_ns, found.st_size) if reference.is_glossary else (found.st_ino,)


def _open_for_reading(path: Path, languages: Languages) -> TranslationMemory:
    if (suffix := suffix_of(path)) in (".tmx", ".sdltm"):
        raise MetaMorphoError(f"{path} is {suffix[1:].upper()}. Import it into a memory first, and add that memory.")
    memory = TranslationMemory.open(path)
    held = memory.store.source_language, memory.store.target_language
    if not all(map(same_language, held, languages)) or held == languages[::-1]:
        memory.close()
        pairs = (" into ".join(map(display_name, pair)) for pair in (held, languages))
        raise MetaMorphoError("{} translates {}, but the project translates {}.".format(path, *pairs))
    memory.store.db.execute("PRAGMA query_only = ON")
    return memory
