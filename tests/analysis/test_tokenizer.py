import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import offsets, text_of
from metamorpho_tm.languages import language_for
from metamorpho_tm.text.segment import Segment


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("en", "Don't double-click the user's file.", "Do n't double - click the user 's file ."),
        ("en", "Mail a@example.org, e.g. at 10:30...", "Mail a@example.org , e.g. at 10:30 ..."),
        ("en", "See https://example.org/a?b=1.", "See https://example.org/a?b=1 ."),
        ("hu", "Az 5. oldal 10%-kal nagyobb (PDF-ben).", "Az 5. oldal 10%-kal nagyobb ( PDF-ben ) ."),
        ("hu", "sor- és oszlopfejek: 2,5.", "sor- és oszlopfejek : 2,5 ."),
        ("zh", "打开PDF", "打 开 PDF"),
    ],
)
def test_tokens(language, text, expected):
    tokens = language_for(language).tokenize(Segment(text))
    assert [token.surface for token in tokens] == expected.split()
    assert text_of(tokens) == text


@settings(deadline=None)
@given(st.sampled_from(["en", "hu", "de"]), st.text("abÁő5 .,-'%\n", max_size=30))
def test_no_character_is_lost(language, text):
    tokens = language_for(language).tokenize(Segment(text))
    assert "".join(text[start:end] for start, end in offsets(text, tokens)) == "".join(text.split())


def test_folding_composes_accents():
    assert fold("A\u0301R") == "ár"
