import pytest
from hypothesis import given
from hypothesis import strategies as st

from metamorpho_tm.text.sentences import sentence_spans


@pytest.mark.parametrize(
    ("language", "marked"),
    [
        ("en", "It works.|Does it?|Yes!"),
        ("en", "Ask Dr. Smith, e.g. On Monday.|See Fig. 3 and p. 12."),
        ("en", "The answer is no.|Try No. 5."),
        ("en", "J. R. Hartley paid 3.50 at example.com.|So did I.|Nobody else did."),
        ("en", 'He said "Stop."|Then he left (quickly).|"Why?" she asked.'),
        ("en", "1. Open the lid.|Count to 5.|Close it."),
        ("en", "Bring pens, ink etc. and paper, pins etc.|Start at noon."),
        ("en", "Use drive C.|The rest is full."),
        ("en", "Wait... what?|10 pages remain."),
        ("hu", "Lásd az 5. oldalt.|Ott van a 3. Fejezet is."),
        ("HU-hu", "Ezt dr. Kiss írta, pl. Budapesten.|Kb. 20 lap."),
        ("hu", "2020. 05. 12-én jött.|II. Rákóczi Ferenc nem."),
        ("hu", "Az eredmény 12.|Ez kevés."),
        ("hu", "„Kész.”|Hozott tollat, papírt stb.|Aztán elment."),
        ("fr", "« C'est fini. »|Il part."),
    ],
)
def test_splitting(language, marked):
    text = marked.replace("|", " ")
    assert [text[start:end] for start, end in sentence_spans(text, language)] == marked.split("|")


def test_chinese_needs_no_spaces():
    assert list(sentence_spans("你好。再见！", "zh")) == [(0, 3), (3, 6)]


@given(st.text(' \t.!?"»)aAI1。'), st.sampled_from(["en", "hu"]))
def test_only_space_lies_outside_the_sentences(text, language):
    sentences = [text[start:end] for start, end in sentence_spans(text, language)]
    assert all(sentence and sentence == sentence.strip() for sentence in sentences)
    assert "".join("".join(sentences).split()) == "".join(text.split())
