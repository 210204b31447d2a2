import pytest

from metamorpho_tm import Segment
from metamorpho_tm.composing.cautions import against_source, against_unit
from metamorpho_tm.languages import language_for

EN, HU = language_for("en"), language_for("hu")


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("It weighs 1,250.5 kg.", "Tömege 1 250,5 kg.", []),
        ("Go to page 5.", "Lapozzon az 5. oldalra.", []),
        ("Use 1.5 litres.", "Használjon 15 litert.", ["Missing from the translation: 1.5.", "Not in the source: 15."]),
        ("Set it to -5.", "Állítsa 5-re.", ["Missing from the translation: -5.", "Not in the source: 5."]),
        ("Read pages 2-5.", "Olvassa el a 2–5. oldalt.", []),
        ("Don't stop.", "Ne álljon meg.", []),
        ("Don't stop.", "Álljon meg.", ["A negation of the source may be missing from the translation."]),
        ("Stop.", "Ne álljon meg.", ["The translation has a negation that the source may lack."]),
    ],
)
def test_an_assembled_translation(source, target, expected):
    assert list(against_source(Segment(source), Segment(target), EN, HU)) == expected


@pytest.mark.parametrize(
    ("code", "segment", "stored", "expected"),
    [
        ("en", "If it is not red, stop.", "If it is red, do not stop.", "another place"),
        ("en", "Copy 2 to 3.", "Copy 3 to 2.", "another order"),
        ("de", "Die Tür ist nicht offen.", "Die Tür ist offen.", "segment has a negation"),
        ("fr", "La porte est ouverte.", "La porte n'est pas ouverte.", "stored source has a negation"),
    ],
)
def test_a_stored_translation(code, segment, stored, expected):
    assert expected in " ".join(against_unit(Segment(segment), Segment(stored), language_for(code)))
