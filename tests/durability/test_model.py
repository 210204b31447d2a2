"""A memory against a plain model of it, under any order of changes. All sentences are model-written."""

import os
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule, run_state_machine_as_test

from durability import thresholds
from durability.scenarios import assert_sound, rows, tmx_of
from metamorpho_tm import Options, Segment, TranslationMemory, exchange
from metamorpho_tm.concordance.search import Search
from metamorpho_tm.matching.surface.stored import damaged_blocks
from metamorpho_tm.memory import editing, imports
from metamorpho_tm.memory.store import Store

SOURCES = [f"Please open the {colour} {thing} now." for colour in ("red", "blue") for thing in ("door", "box")]
TARGETS = ["Nyissa ki az ajtót.", "Nyissa ki a dobozt.", "Tárja ki az ajtót."]
PAIRS = st.tuples(st.sampled_from(SOURCES), st.sampled_from(TARGETS))
PLACES = st.integers(0, 11)


@dataclass
class Entry:
    pair: tuple[str, str]
    confirmed: bool = False
    imports: set[int] = field(default_factory=set)
    """Those that brought it."""
    replaced_by: int | None = None


class Model:
    def __init__(self):
        self.units: dict[tuple[str, str], Entry] = {}
        self.aside: list[Entry] = []
        self.imports: list[int] = []

    def confirm(self, pair):
        self.units.setdefault(pair, Entry(pair)).confirmed = True

    def take_in(self, number, pairs, duplicates):
        self.imports.append(number)
        known = {source for source, _ in self.units}
        for pair in [
            pair for pair in pairs if duplicates != "keep-stored" or pair in self.units or pair[0] not in known
        ]:
            self.units.setdefault(pair, Entry(pair)).imports.add(number)
        for pair, entry in list(self.units.items()):
            if duplicates == "replace" and pair[0] in dict(pairs) and pair not in pairs and not entry.confirmed:
                entry.replaced_by = number
                self.aside.append(self.units.pop(pair))

    def undo(self, number):
        self.imports.remove(number)
        for entry in [*self.units.values(), *self.aside]:
            entry.imports.discard(number)
        self.units = {pair: entry for pair, entry in self.units.items() if entry.imports or entry.confirmed}
        for entry in self.aside:
            if entry.replaced_by == number:
                later = (each.replaced_by or 0 for each in self.aside if each.pair[0] == entry.pair[0])
                entry.replaced_by = min((each for each in later if each > number), default=None)
        for entry in self.aside:
            if entry.imports and entry.replaced_by is None:
                self.units.setdefault(entry.pair, Entry(entry.pair)).imports |= entry.imports
        self.aside = [entry for entry in self.aside if entry.imports and entry.replaced_by]


class Memory(RuleBasedStateMachine):
    """Confirmations go through the connection that looks up, and all else through others."""

    def __init__(self, parent):
        super().__init__()
        self.folder = Path(tempfile.mkdtemp(dir=parent))
        self.path = self.folder / "memory.mmtm"
        self.memory, self.model = TranslationMemory.create(self.path, "en", "hu"), Model()

    def teardown(self):
        self.memory.close()
        assert_sound(self.path)

    def ids(self):
        return {(unit.source.text, unit.target.text): unit.id for unit in self.memory.store.units()}

    def take(self, place):
        """Removes a unit from the model, and returns its id."""
        pair = sorted(self.model.units)[place % len(self.model.units)]
        return self.ids()[self.model.units.pop(pair).pair]

    @rule(pair=PAIRS)
    def add(self, pair):
        self.memory.confirm(*pair)
        self.model.confirm(pair)

    @precondition(lambda self: self.model.units)
    @rule(place=PLACES, pair=PAIRS)
    def edit(self, place, pair):
        if sorted(self.model.units)[place % len(self.model.units)] != pair:
            with Store.open(self.path) as store:
                editing.edit_unit(store, self.take(place), *map(Segment, pair))
            self.model.confirm(pair)

    @precondition(lambda self: self.model.units)
    @rule(place=PLACES)
    def delete(self, place):
        with Store.open(self.path) as store:
            assert editing.delete_units(store, [self.take(place)]) == 1

    @rule(pairs=st.lists(PAIRS, min_size=1, max_size=8), how=st.sampled_from(["replace", "keep-both", "keep-stored"]))
    def import_file(self, pairs, how):
        report = exchange.import_file(self.path, tmx_of(self.folder, "in.tmx", pairs), duplicates=how)
        before = set(self.model.units)
        self.model.take_in(report.import_id, pairs, how)
        assert report.imported == len(set(self.model.units) - before)
        assert report.replaced == len(before - set(self.model.units))

    @precondition(lambda self: self.model.imports)
    @rule(place=PLACES)
    def undo(self, place):
        number = self.model.imports[place % len(self.model.imports)]
        with Store.open(self.path) as store:
            imports.undo_import(store, number)
        self.model.undo(number)

    @rule()
    def enrich(self):
        with TranslationMemory.open(self.path) as other:
            other.enrich()
        assert self.memory.info().analysed == len(self.model.units)

    @rule()
    def reopen(self):
        self.memory.close()
        self.memory = TranslationMemory.open(self.path)

    @invariant()
    def holds_what_the_model_holds(self):
        store = self.memory.store
        units = sorted(((unit.source.text, unit.target.text), unit.confirmed) for unit in store.units())
        assert units == sorted((pair, entry.confirmed) for pair, entry in self.model.units.items())
        assert [record.id for record in reversed(imports.list_imports(store))] == self.model.imports
        assert damaged_blocks(store) == []

    @invariant()
    def finds_what_the_model_holds(self):
        ids = self.ids()

        def suggested(text, kind):
            found = self.memory.suggest(text, options=Options(only=kind, limit=20, min_score=30))
            return sorted(each.unit.id for each in found)

        for source in SOURCES:
            assert suggested(source, "exact") == sorted(ids[pair] for pair in ids if pair[0] == source)
        assert suggested("Please open the green door now.", "fuzzy") == sorted(ids.values())
        for place, side, word in ((0, "source", "red"), (1, "target", "dobozt")):
            found = sorted(each.unit for each in Search(self.memory.knowledge, word, side))
            assert found == sorted(ids[pair] for pair in ids if word in pair[place])


def test_a_memory_follows_its_model(tmp_path):
    runs = int(os.environ.get("MODEL_RUNS", "0"))
    how = settings(
        max_examples=runs or 12,
        stateful_step_count=25,
        derandomize=not runs,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("METAMORPHO_TM_HOME", str(tmp_path))
        thresholds.lower(patch, block_units=4, behind=1, batch_units=2)
        run_state_machine_as_test(lambda: Memory(tmp_path), settings=how)
    assert any(tmp_path.glob("cache/*.learned")), "no snapshot took part"
    blocks = (rows(path, "SELECT count(*) FROM index_blocks")[0][0] for path in tmp_path.glob("*/memory.mmtm"))
    assert max(blocks) > 1, "no stored index took part"
