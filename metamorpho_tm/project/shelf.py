"""What a project consults beside its memory: reference memories, termbases, and its rules and patterns."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.memory.failures import database_errors
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Term
from metamorpho_tm.project.open_reference import Languages, OpenReference, stamp_of
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.references import Reference, references_of
from metamorpho_tm.project.rules import rulebook_of
from metamorpho_tm.rulebook import NO_RULES, Rulebook
from metamorpho_tm.terminology.termbase import Termbase


@dataclass(frozen=True)
class ShelfState:
    contents: Mapping[Path, str]
    problems: Mapping[Path, str]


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
                self._stamps[reference] = stamp_of(reference)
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
        if any(stamp_of(reference) != self._stamps[reference] for reference in self._listed):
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


def _pair(term: Term) -> tuple[str, str]:
    return term.source.casefold(), term.target.casefold()
