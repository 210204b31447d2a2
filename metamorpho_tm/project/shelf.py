"""A project's reference memories and termbases, open for reading."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Self

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.languages import language_for
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import ignore_progress
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.references import Reference, references_of
from metamorpho_tm.terminology.filing import file_terms
from metamorpho_tm.terminology.termbase import Termbase
from metamorpho_tm.terminology.tsv import read_glossary
from metamorpho_tm.text.language_codes import display_name, same_language

Languages = tuple[str, str]


class OpenReference:
    """Raises for a file that cannot serve a project with these languages."""

    def __init__(self, reference: Reference, languages: Languages) -> None:
        self.reference = reference
        self.memory: TranslationMemory | None = None
        self._languages = languages
        self._stamp = _stamp(reference)
        self._glossary: list[Term] = []
        if self._stamp is None:
            raise MetaMorphoError(f"{reference.path} is missing.")
        if reference.is_glossary:
            self._glossary = read_glossary(reference.path, *languages).terms
        else:
            self.memory = _open_for_reading(reference.path, languages)

    @property
    def outdated(self) -> bool:
        return _stamp(self.reference) != self._stamp

    def terms_revision(self) -> object:
        return self.memory.store.terms_revision() if self.memory else self._stamp

    def terms_under(self, first_word: str) -> list[Term]:
        return self.memory.store.terms_under(first_word) if self.memory else self._filed.get(first_word, [])

    def forbidden_terms(self) -> list[Term]:
        return self.memory.store.forbidden_terms() if self.memory else [t for t in self._glossary if t.forbidden]

    def close(self) -> None:
        if self.memory:
            self.memory.close()

    @cached_property
    def _filed(self) -> dict[str, list[Term]]:
        filed: dict[str, list[Term]] = {}
        allowed = (term for term in self._glossary if not term.forbidden)
        for word, term in file_terms(allowed, language_for(self._languages[0]), ignore_progress):
            filed.setdefault(word, []).append(term)
        return filed


class Shelf:
    """A file that cannot be used is left out, and `problems` says why. Use it from the thread that opened it."""

    def __init__(self, languages: Languages, references: Iterable[Reference] = ()) -> None:
        self.opened: list[OpenReference] = []
        self.problems: dict[Path, str] = {}
        self._languages = languages
        self._joined: dict[Knowledge, tuple[object, Termbase]] = {}
        self.arrange(references)

    @classmethod
    def of(cls, project: Project) -> Self:
        return cls((project.source_language, project.target_language), references_of(project))

    def arrange(self, references: Iterable[Reference]) -> None:
        """Changes to this list. What is open already keeps its indexes."""
        former = {each.reference.path: each for each in self.opened}
        self.opened, self.problems = [], {}
        self._joined.clear()
        for reference in references:
            try:
                known = reference.path in former and not former[reference.path].outdated
                each = former.pop(reference.path) if known else OpenReference(reference, self._languages)
                each.reference = reference
                self.opened.append(each)
            except MetaMorphoError as error:
                self.problems[reference.path] = str(error)
        for each in former.values():
            each.close()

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
        joined = self._join(knowledge, [s.terms_under for s in sources], [s.terms_revision() for s in sources])
        knowledge.termbase = joined if len(sources) > 1 else own
        try:
            yield
        finally:
            # A refresh may have put a newer one there.
            if knowledge.termbase is joined:
                knowledge.termbase = own

    def _join(self, knowledge: Knowledge, sources: list[Callable[[str], list[Term]]], revisions: object) -> Termbase:
        def terms_under(word: str) -> list[Term]:
            return list(dict.fromkeys(term for source in sources for term in source(word)))

        if knowledge not in self._joined or self._joined[knowledge][0] != revisions:
            self._joined[knowledge] = revisions, Termbase(terms_under, knowledge.source, knowledge.target)
        return self._joined[knowledge][1]


def _stamp(reference: Reference) -> tuple[int, ...] | None:
    """Changes when a file must be opened afresh. An open memory follows the changes within its file."""
    try:
        found = reference.path.stat()
    except OSError:
        return None
    return (found.st_mtime_ns, found.st_size) if reference.is_glossary else (found.st_ino,)


def _open_for_reading(path: Path, languages: Languages) -> TranslationMemory:
    memory = TranslationMemory.open(path)
    held = memory.store.source_language, memory.store.target_language
    if not all(map(same_language, held, languages)) or held == languages[::-1]:
        memory.close()
        pairs = (" into ".join(map(display_name, pair)) for pair in (held, languages))
        raise MetaMorphoError("{} translates {}, but the project translates {}.".format(path, *pairs))
    memory.store.db.execute("PRAGMA query_only = ON")
    return memory
