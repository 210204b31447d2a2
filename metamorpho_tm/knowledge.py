"""All that is learned from one memory file, built when it is first needed and kept in step with the file."""

from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from typing import Any, cast

from metamorpho_tm.alignment.aligner import Aligner
from metamorpho_tm.alignment.lexicon import Lexicon
from metamorpho_tm.analysis.choices import choices
from metamorpho_tm.analysis.readings import Readings
from metamorpho_tm.composing.bans import Bans
from metamorpho_tm.composing.composer import Composer
from metamorpho_tm.composing.draft.usage import Usage
from metamorpho_tm.languages import language_for
from metamorpho_tm.matching.matcher import CorpusIndex, Matcher
from metamorpho_tm.matching.surface.stored import SurfaceIndex
from metamorpho_tm.memory.corpus import L, StoredCorpus
from metamorpho_tm.memory.derived import Derived
from metamorpho_tm.memory.rejections import rejected_phrases, rejections_revision
from metamorpho_tm.memory.store import Store
from metamorpho_tm.mt.builtin import PatternTranslator
from metamorpho_tm.snapshots import LEAST_UNITS, Parts, load_snapshot, save_snapshot, snapshot_path
from metamorpho_tm.terminology.termbase import Termbase
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.transfer.values import Notations

_KEPT_PARTS = "corpus", "index", "composer", "_lexicon"
_MOST_REMOVED = 0.25
"""The share of removed units from which the rest is better learned afresh than kept."""


class Knowledge:
    def __init__(self, store: Store) -> None:
        self.store = store
        self._choices = choices()
        self.source, self.target = language_for(store.source_language), language_for(store.target_language)
        self._revision, self._terms_revision = store.revision(), self._wording_revision()
        self.termbase = Termbase(store.terms_under, self.source, self.target)
        self.surface = SurfaceIndex(store)
        self._learners: dict[type, Any] = {}
        self._restored: Parts = {}
        self._kept_rows = 0

    def refresh(self) -> None:
        """Takes in what this or any other connection has written, and what the user has chosen."""
        if choices() is not self._choices:
            self._follow_choices()
        if (revision := self.store.revision()) == self._revision:
            return
        with self.store.reading():
            if (terms_revision := self._wording_revision()) != self._terms_revision:
                self.termbase = Termbase(self.store.terms_under, self.source, self.target)
                vars(self).pop("bans", None)
            if "corpus" in vars(self) and self.corpus.is_outgrown():
                self._forget()
            elif "corpus" in vars(self):
                self.corpus.refresh()
        self._revision, self._terms_revision = revision, terms_revision

    def build(self) -> None:
        self.load()
        self._learn()
        self.translator.prepare()
        self.notations.pair("1", "1")
        for language in (self.source, self.target):
            language.analyse([Segment("1")])
            language.grammar.inflect("a", "NOUN", "Case=Acc|Number=Plur")

    def load(self) -> None:
        """What any look-up needs. Reading the indexes leaves a core free for the tagger, which takes as long."""
        with ThreadPoolExecutor(1) as thread:
            thread.submit(getattr, self.source, "analyser")
            self.matcher.waiting()

    def keep(self) -> None:
        """Learns all that is worth a snapshot, and stores one."""
        self.refresh()
        if len(alive := self.corpus.alive) >= LEAST_UNITS:
            if 1 - alive.mean() > _MOST_REMOVED:
                self._forget()
            self._learn()

    def problems(self) -> list[str]:
        """Why the shipped analysers stand in for those that the user may have chosen."""
        return list(dict.fromkeys(filter(None, (self._choices.problem, self.source.problem, self.target.problem))))

    def aligner(self) -> Aligner:
        self.refresh()
        return Aligner(self.source, self.target, self._lexicon, self.termbase)

    def learner(self, kind: type[L]) -> L:
        """An index of a feature's own, made from the corpus when it is first asked for, and taught from then on."""
        if kind not in self._learners:
            self._learners[kind] = self.corpus.teach(cast(Any, kind)(self.corpus))
        return cast(L, self._learners[kind])

    @cached_property
    def derived(self) -> Derived:
        """Its vocabulary is that of the snapshot, if there is one that fits."""
        if parts := load_snapshot(snapshot_path(self.store), (self.source, self.target)):
            corpus: StoredCorpus = parts["corpus"]
            derived, rows = Derived(self.store, corpus.vocabulary), len(corpus.alive)
            if corpus.attach(derived):
                self._restored, self._kept_rows = parts, rows
                vars(self)["corpus"] = corpus
                return derived
        return Derived(self.store)

    @cached_property
    def corpus(self) -> StoredCorpus:
        derived = self.derived
        return self._restored.get("corpus") or StoredCorpus(derived)

    @cached_property
    def index(self) -> CorpusIndex:
        corpus = self.corpus
        index: CorpusIndex = self._restored.get("index") or CorpusIndex(corpus)
        index.readings = self.readings
        return index

    @property
    def readings(self) -> Readings | None:
        """None where the source's words are compared as the analyser has read them."""
        return self.source.readings if self.source.code in self._choices.all_readings else None

    @cached_property
    def matcher(self) -> Matcher:
        return Matcher(self.store, self.index, self.surface, self.source)

    @cached_property
    def composer(self) -> Composer:
        corpus = self.corpus
        return self._restored.get("composer") or Composer(Usage(corpus, self.source, self.target), self.index)

    @cached_property
    def translator(self) -> PatternTranslator:
        return PatternTranslator(self.corpus, self.derived, self.source, self.target, self.composer)

    @cached_property
    def notations(self) -> Notations:
        return Notations(self.store.source_language, self.store.target_language)

    @cached_property
    def bans(self) -> Bans:
        return Bans(self.store.forbidden_terms(), rejected_phrases(self.store), self.source, self.target)

    def _learn(self) -> None:
        parts = {name: getattr(self, name) for name in _KEPT_PARTS}
        rows = len(self.corpus.alive)
        if rows - self._kept_rows >= LEAST_UNITS:
            save_snapshot(snapshot_path(self.store), parts, (self.source, self.target))
            self._kept_rows = rows

    def _follow_choices(self) -> None:
        self._choices = choices()
        source, target = language_for(self.store.source_language), language_for(self.store.target_language)
        if source is not self.source or target is not self.target:
            self.source, self.target = source, target
            self.termbase = Termbase(self.store.terms_under, source, target)
            vars(self).pop("bans", None)
            self._forget()
        elif "index" in vars(self):
            self.index.readings = self.readings

    def _forget(self) -> None:
        for name in (*_KEPT_PARTS, "matcher", "translator"):
            vars(self).pop(name, None)
        self._learners, self._restored, self._kept_rows = {}, {}, 0

    def _wording_revision(self) -> tuple[int, int]:
        return self.store.terms_revision(), rejections_revision(self.store)

    @cached_property
    def _lexicon(self) -> Lexicon:
        corpus = self.corpus
        return self._restored.get("_lexicon") or corpus.teach(Lexicon())
