import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from metamorpho_tm import Segment, Unit
from metamorpho_tm.analysis.tokenizer import Tokenizer
from metamorpho_tm.matching.distance import costs, levels_of
from metamorpho_tm.matching.surface import stored
from metamorpho_tm.matching.surface.block import Block, bare_tokens, build_block
from metamorpho_tm.matching.surface.search import Searcher, nearest
from metamorpho_tm.matching.surface.stored import SurfaceIndex, damaged_blocks, save_blocks
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.vocabulary import Vocabulary

TOKENIZE = Tokenizer()
PIECES = [
    "file",
    "File",
    "files",
    "open",
    "the",
    "a",
    "5",
    "12",
    ".",
    ",",
    "file.",
    "(a)",
    *(f"w{n}" for n in range(30)),
]


@settings(deadline=None, max_examples=150)
@given(st.randoms(use_true_random=True), st.integers(1, 900), st.integers(1, 8), st.sampled_from([0.305, 0.705, 1e6]))
def test_the_blocks_give_the_costs_of_a_full_scan(random, size, limit, max_cost):
    weights = [10] * 12 + [1] * 30
    query, *texts = (" ".join(random.choices(PIECES, weights, k=random.randrange(10))) for _ in range(size + 1))
    allowed, cut = np.array([random.random() < 0.9 for _ in texts]), random.randint(0, size)
    searchers = []
    for part in filter(None, (range(cut), range(cut, size))):
        block = build_block(part, (texts[row] for row in part), TOKENIZE, with_tokens=True)
        searchers.append(Searcher(Block.from_bytes(block.to_bytes())))
        searchers[-1].allow(allowed[part])
    vocabulary = Vocabulary()
    sides = ([bare_tokens(text, TOKENIZE) for text in side] for side in ([query], texts))
    scanned = costs(*(levels_of(Sentences.encode(vocabulary, side)) for side in sides))
    found = nearest(searchers, bare_tokens(query, TOKENIZE), limit, max_cost)
    assert [cost for _, cost in found] == pytest.approx(sorted(scanned[allowed & (scanned <= max_cost)])[:limit])
    assert all(allowed[row] and scanned[row] == cost for row, cost in found)
    assert len(dict(found)) == len(found)


@pytest.fixture
def store(tmp_path, monkeypatch):
    monkeypatch.setattr(stored, "BLOCK_UNITS", 10)
    monkeypatch.setattr(stored, "MOST_BEHIND", 2)
    with Store.create(tmp_path / "a.mmtm", "en", "hu") as made:
        add(made, range(25))
        save_blocks(made)
        yield made


def add(store, numbers):
    with store.writing():
        for number in numbers:
            store.add(Unit(Segment(f"Unit {number}"), Segment.parse(f"Egység<1/>{number}")))


def indexed(index, side="source", form="unit"):
    found = ((piece, piece.side(side).rows_with(form)) for piece in index.pieces())
    return sorted(unit for piece, rows in found for unit in piece.source.units[rows[piece.alive[rows]]].tolist())


def test_stored_blocks_are_loaded_and_not_made_again(store, monkeypatch):
    monkeypatch.delattr(stored, "build_block")
    assert indexed(SurfaceIndex(store)) == indexed(SurfaceIndex(store), "target", "egység") == list(range(1, 26))


def test_an_open_index_follows_another_connection(store):
    index = SurfaceIndex(store)
    with Store.open(store.path) as other:
        for step in range(1, 15):
            add(other, [100 + step])
            other.db.execute("DELETE FROM units WHERE id = ?", [2 * step])
            if step % 5 == 0:
                save_blocks(other)
            expected = [unit.id for unit in store.units()]
            assert indexed(index) == indexed(SurfaceIndex(store), "target", "egység") == expected


@pytest.mark.parametrize(
    ("harm", "damaged"),
    [
        ("UPDATE index_data SET data = substr(data, 1, 300) || 'x' || substr(data, 302) WHERE block = 2", [2]),
        ("DELETE FROM index_data WHERE block = 1", [1]),
        ("DELETE FROM index_blocks WHERE id = 2", []),
        ("UPDATE index_blocks SET layout = 0", []),
    ],
)
def test_a_damaged_or_missing_block_is_never_trusted(store, harm, damaged):
    store.db.execute(harm)
    assert damaged_blocks(store) == damaged
    assert indexed(SurfaceIndex(store)) == indexed(SurfaceIndex(store), "target", "egység") == list(range(1, 26))
