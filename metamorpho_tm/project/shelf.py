"""What a project consults beside its memory: reference memories, termbases, and its rules and patterns."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.glossaries import read_glossary
from metamorpho_tm.formats.tables.sniffing import suffix_of
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.failures import database_errors
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import ignore_progress
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.references import Reference, references_of
from metamorpho_tm.project.rules import rulebook_of
from metamorpho_tm.rulebook import NO_RULES, Rulebook
from metamorpho_tm.terminology.filing import file_terms
from metamorpho_tm.terminology.termbase import Termbase
from metamorpho_tm.text.language_codes import display_name, same_language

Languages = tuple[str, str]


@dataclass(frozen=True)
class ShelfState:
    contents: Mapping[Path, str]
    problems: Mapping[Path, str]


class OpenReference:
    """Raises for a file that cannot serve a project with these languages."""

    def __init__(self, reference: Reference, languages: Languages) -> None:
        self.reference = reference
        self.memory: TranslationMemory | None = None
        self._stamp = _stamp(reference)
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
        return _stamp(self.reference) != self._stamp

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


class Shelf:
    """A file that cannot be used is left out, and `problems` says why. Use it from the thread that opened it."""

    def __init__(
        self, languages: Languages, references: Iterable[Reference] = (), rulebook: Rulebook = NO_RULES
    ) -> None:
        self.rulebook = rulebook
        self.opened: list[OpenReference] = []
        self.problems: dict[Path, str] = {}
        self._languages = languages
        self._listed: list[Reference] = []
        self._stamps: dict[Reference, object] = {}
        self._joined: dict[Knowledge, tuple[object, Termbase]] = {}
        self.arrange(references)

    @classmethod
    def of(cls, project: Project) -> Self:
        return cls((project.source_language, project.target_language), references_of(project), rulebook_of(project))

    def arrange(self, references: Iterable[Reference]) -> None:
        """Changes to this list. What is open already keeps its indexes."""
        former = {each.reference.path: each for each in self.opened}
        self._listed, self.opened, self.problems = list(references), [], {}
        self._joined.clear()
        for reference in self._listed:
            try:
                self._stamps[reference] = _stamp(reference)
                known = reference.path in former and not former[reference.path].outdated
                each = former.pop(reference.path) if known else OpenReference(reference, self._languages)
                each.reference = reference
                self.opened.append(each)
            except MetaMorphoError as error:
                self.problems[reference.path] = str(error)
        for each in former.values():
            each.close()

    def refresh(self) -> None:
        """Follows the files that have gone, come back or been replaced, and the glossaries that were edited."""
        if any(_stamp(reference) != self._stamps[reference] for reference in self._listed):
            self.arrange(self._listed)

    def prepare(self) -> None:
        for reference, memory in self.memories():
            with self.guarding(reference):
                memory.prepare()

    @contextmanager
    def guarding(self, reference: Reference) -> Iterator[None]:
        """A memory that turns out to be damaged is left out from then on."""
        try:
            with database_errors(reference.path):
                yield
        except MetaMorphoError as error:
            self.problems[reference.path] = str(error)
            for each in [each for each in self.opened if each.reference == reference]:
                self.opened.remove(each)
                each.close()
            self._joined.clear()

    def state(self) -> ShelfState:
        contents = {}
        for each in list(self.opened):
            with self.guarding(each.reference):
                contents[each.reference.path] = each.contents()
        return ShelfState(contents, dict(self.problems))

    def forbidden_terms(self) -> list[Term]:
        return [term for each in self.opened for term in each.forbidden_terms()]

    def close(self) -> None:
        self.arrange(())

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def memories(self) -> list[tuple[Reference, TranslationMemory]]:
        """Those whose units are searched."""
        return [(each.reference, each.memory) for each in self.opened if each.memory and not each.reference.terms_only]

    @contextmanager
    def lending_terms(self, memory: TranslationMemory, also: Sequence[TranslationMemory] = ()) -> Iterator[None]:
        """Meanwhile the memory composes with the terms of the whole shelf, and of `also`, after its own."""
        knowledge = memory.knowledge
        knowledge.refresh()
        own = knowledge.termbase
        sources: list[Store | OpenReference] = [other.store for other in (memory, *also)]
        sources += [each for each in self.opened if each.memory is not memory]
        joined = knowledge.termbase = self._join(knowledge, sources) if len(sources) > 1 else own
        try:
            yield
        finally:
            # A refresh may have put a newer one there.
            if knowledge.termbase is joined:
                knowledge.termbase = own

    def _join(self, knowledge: Knowledge, sources: list[Store | OpenReference]) -> Termbase:
        revisions = [source.terms_revision() for source in sources]
        if knowledge not in self._joined or self._joined[knowledge][0] != revisions:
            banned = {_pair(term) for source in sources for term in source.forbidden_terms()}

            def terms_under(word: str) -> list[Term]:
                found = dict.fromkeys(term for source in sources for term in source.terms_under(word))
                return [term for term in found if banned.isdisjoint((_pair(term), ("", _pair(term)[1])))]

            self._joined[knowledge] = revisions, Termbase(terms_under, knowledge.source, knowledge.target)
        return self._joined[knowledge][1]


def termbase_of(terms: Iterable[Term], source: Language, target: Language) -> Termbase:
    filed = _filed(terms, source)
    return Termbase(lambda word: filed.get(word, []), source, target)


def _filed(terms: Iterable[Term], source: Language) -> dict[str, list[Term]]:
    filed: dict[str, list[Term]] = {}
    for word, term in file_terms((term for term in terms if term.source.strip()), source, ignore_progress):
        filed.setdefault(word, []).append(term)
    return filed


def _pair(term: Term) -> tuple[str, str]:
    return term.source.casefold(), term.target.casefold()


def _stamp(reference: Reference) -> tuple[int, ...] | None:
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
