import pytest

from memories import first, imported
from metamorpho_tm import Context, MetaMorphoError, Term, TranslationMemory

PAIRS = [(f"Slot {n} is empty.", f"A(z) {n}. rekesz üres.") for n in range(12)]


def test_a_confirmation_serves_the_next_segment_on_every_connection(tmp_path):
    pairs = [("The lamp is not connected.", "A lámpa nincs csatlakoztatva.")]
    with imported(tmp_path, pairs) as memory, TranslationMemory.open(tmp_path / "memory.db") as other:
        other.prepare()
        unit = memory.confirm("The cable is long.", "A kábel hosszú.")
        for connection in (memory, other):
            found = first(connection, "The cable is not connected.")
            assert found.target.text == "A kábel nincs csatlakoztatva."
            assert [part.unit for part in found.parts if part.origin == "noun_phrase"] == [unit]


def test_a_replaced_confirmation_is_forgotten(tmp_path):
    with imported(tmp_path, [("The lamp is not connected.", "A lámpa nincs csatlakoztatva.")]) as memory:
        memory.prepare()
        wrong = memory.confirm("The cable is long.", "A kábal hosszú.")
        memory.confirm("The cable is long.", "A kábel hosszú.", replaces=wrong)
        assert memory.unit(wrong) is None
        assert "kábal" not in str([s.target.text for s in memory.suggest("The cable is not long.")])


def test_replacing_keeps_a_unit_that_is_confirmed_elsewhere_too(tmp_path):
    with imported(tmp_path, []) as memory:
        unit = memory.confirm("Open", "Nyitva", Context("a", "b"))
        assert memory.confirm("Open", "Nyitva", Context("c", "d")) == unit
        memory.confirm("Open", "Megnyitás", Context("a", "b"), replaces=unit)
        assert memory.unit(unit).contexts == (Context("c", "d"),)


def test_an_empty_translation_is_refused(tmp_path):
    with imported(tmp_path, []) as memory:
        with pytest.raises(MetaMorphoError, match="translation is empty"):
            memory.confirm("Open", " ")
        assert memory.info().units == 0


def test_unanalysed_units_match_as_they_will_after_analysis(tmp_path):
    with imported(tmp_path, [("The files were saved.", "A fájlok mentve."), *PAIRS], analysed=False) as memory:
        before = first(memory, "The file was saved.", only="fuzzy", min_score=0)
        assert (before.distance, memory.info().analysed) == ((0.4, 0.0, 0.0), 0)
        assert memory.enrich() == 13
        assert first(memory, "The file was saved.", only="fuzzy", min_score=0) == before


def test_a_dictionary_entry_that_becomes_a_term_is_enforced_at_once(tmp_path):
    pairs = [("The lamp is not connected.", "A lámpa nincs csatlakoztatva."), ("The cable is long.", "A kábel hosszú.")]
    with imported(tmp_path, pairs) as memory:
        memory.add_terms([Term("cable", "vezeték", general=True)])
        assert first(memory, "The cable is not connected.").target.text == "A kábel nincs csatlakoztatva."
        assert memory.add_terms([Term("cable", "vezeték")]) == 1
        assert first(memory, "The cable is not connected.").target.text == "A vezeték nincs csatlakoztatva."
