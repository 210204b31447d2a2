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
        ("en", "Open the lid.|2. Add water.|3. Close it."),
        ("en", "See Fig. 3.|Default: 5.|Raise it."),
        ("en", "Acme Inc. Europe sued Brown v. Board.|It was Acme Inc.|The rest paid."),
        ("en", "Meet at 5 p.m. Tuesday in the U.S. Capitol.|Read Vol. II and Fig. A1."),
        ("en", "He was blind. . . .|He turned away."),
        ("en", "It sold well.|iPhone users agreed."),
        ("en", "Run it.|\ufffc returns at once.\ufffc|See Fig. \ufffc for more.|Click \ufffc.|Wait."),
        ("eng", "Ask Capt. Cook."),
        ("hu", "Lásd: 5. oldal.|A 3.2. Beállítások rész is fontos."),
        ("hu", "Kelt 2020. 05. 12.|Aztán 2021. V. 3-án és 2022. jan. 4-én is."),
        ("hu", "Az 1/2009. (I. 23.) OKM rendelet és a Ptk. 6. §-a szerint."),
        ("hu", "A Minta Kft. Budapesten van.|Ez a Minta Kft.|A cég új."),
        ("hu", "Kr. e. 44-ben halt meg.|Ezt Sz. Nagy írta."),
        ("hu", "A király XIV. Lajos volt.|Utána jött a C.|A többi maradt."),
        ("de", "Am 3. Mai kam z. B. Herr Roth bzw. Frau Roth.|Siehe Abb. 4."),
        ("de", "Jede 2. Zeile der 1. und 2. Spalte kostet 3 Mio. Euro zzgl. Versand.|Es sind 5.|Das genügt."),
        ("de", "Es gibt Linien, Kreise usw.|Wählen Sie i. d. R. Kreise.|Drücken Sie Strg+C.|Die Kopie liegt bereit."),
        ("es", "La Sra. Gil lo vio en la pág. 4.|¿Y usted?"),
        ("no", "Det var 17. 05. 1814.|Ja."),
        ("hi", "यह घर है।|वह पेड़ है।"),
    ],
)
def test_splitting(language, marked):
    text = marked.replace("|", " ")
    assert [text[start:end] for start, end in sentence_spans(text, language)] == marked.split("|")


def test_a_no_break_space_keeps_a_sentence_together():
    assert list(sentence_spans("Ask Zw.\xa0Berg.", "en")) == [(0, 13)]


def test_chinese_needs_no_spaces():
    assert list(sentence_spans("你好。再见！", "zh")) == [(0, 3), (3, 6)]


@given(st.text(' \t.!?"»)aAI1。\ufffc'), st.sampled_from(["en", "hu"]))
def test_only_space_lies_outside_the_sentences(text, language):
    sentences = [text[start:end] for start, end in sentence_spans(text, language)]
    assert all(sentence and sentence == sentence.strip() for sentence in sentences)
    assert "".join("".join(sentences).split()) == "".join(text.split())
