import pytest

from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.languages import language_for
from tagged import tagged


@pytest.mark.parametrize(
    ("language", "sentence", "expected"),
    [
        ("en", "Open//VERB the new//ADJ file//NOUN in//ADP Calc//PROPN", ["the new file", "Calc"]),
        ("en", "See//VERB page//NOUN 5", ["page 5"]),
        ("en", "the user//NOUN 's//PART name//NOUN", ["the user's name"]),
        ("en", "Selected/select/VERB/Part files//NOUN", ["Selected files"]),
        ("hu", "az ablak//NOUN/Nom mérete//NOUN/Nom.Its", ["az ablak", "mérete"]),
        ("hu", "a Név//NOUN/Nom mezőben//NOUN/Ine egy új//ADJ/Nom sort//NOUN/Acc", ["a Név mezőben", "egy új sort"]),
        ("hu", "a Windows//PROPN/Nom 10-ben//NUM/Ine", ["a Windows 10-ben"]),
        ("fi", "talo//NOUN", []),
    ],
)
def test_chunks(language, sentence, expected):
    tokens = tagged(sentence)
    assert [text_of(tokens[start:end]) for start, end in language_for(language).chunks(tokens)] == expected
