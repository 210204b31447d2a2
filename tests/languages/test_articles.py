import pytest

from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.languages import language_for
from tagged import tagged

CHOICES = {
    ("hu", "az"): "ikon Űrlap 1 5. 50 1000 1200 SQL XML-fájl MP3 F1 x-tengely URL",
    ("hu", "a"): "gomb 2. 10 15 100 10001 PDF NATO RAM SZUM Windows HTML",
    ("en", "an"): "object hour 8 11 18,000 SQL HTML F1 MP3 unknown uninstaller",
    ("en", "a"): "file user unit one European 1 110 URL USB PDF RAM SELECT",
}


def smoothed(language, text):
    return text_of(language_for(language).grammar.smooth(tagged(text)))


@pytest.mark.parametrize(
    ("language", "article", "word"), [(*key, word) for key, words in CHOICES.items() for word in words.split()]
)
def test_the_article_follows_the_sound(language, article, word):
    for before in ("a", "az" if language == "hu" else "an"):
        assert smoothed(language, f"{before} {word}") == f"{article} {word}"


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("hu", "A ikon", "Az ikon"),
        ("hu", "Az gomb", "A gomb"),
        ("hu", "a „ Alma", "az „ Alma"),
        ("hu", "A ÚJ ABLAK MÉRETE", "AZ ÚJ ABLAK MÉRETE"),
        ("en", "A ( optional", "An ( optional"),
    ],
)
def test_capitals_and_marks(language, text, expected):
    assert smoothed(language, text) == expected


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("hu", "az//PRON/Dem fontos"),
        ("hu", "Az a gomb"),
        ("hu", "az A oszlop"),
        ("hu", "Válassza A elemét"),
        ("hu", "a és b"),
        ("hu", "az , hogy"),
        ("en", "column A index"),
        ("en", "a or b"),
    ],
)
def test_pronouns_and_letters_stay(language, text):
    assert smoothed(language, text) == text_of(tagged(text))
