"""Languages without spaces match and count by characters. The sentences are model-written."""

import pytest

from metamorpho_tm import Options, Segment, Term, TranslationMemory
from metamorpho_tm.analysis.tokenizer import bare_token
from metamorpho_tm.composing.candidate import Word
from metamorpho_tm.composing.capitals import with_opening_capitals
from metamorpho_tm.composing.parts import parts_of
from metamorpho_tm.composing.typography import typeset
from metamorpho_tm.concordance.search import Search
from metamorpho_tm.languages import language_for
from metamorpho_tm.text.sentences import sentence_spans
from metamorpho_tm.wordcount.surface import words_of


@pytest.fixture
def memory_of(tmp_path):
    made = []

    def make(source, target, units, terms=()):
        made.append(memory := TranslationMemory.create(tmp_path / "a.mmtm", source, target))
        memory.add_terms([Term(*term) for term in terms])
        for unit in units:
            memory.confirm(*unit)
        return memory

    yield make
    made[0].close()


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("サーバーPDFを", "サ ー バ ー PDF を"),
        ("https://a.hu/bを開く", "https://a.hu/b を 開 く"),
        ("请写信给a@b.cn吧", "请 写 信 给 a@b.cn 吧"),
        ("か\u3099葛\U000e0100ｶﾞ", "か\u3099 葛\U000e0100 ｶﾞ"),
    ],
)
def test_a_character_is_a_token_with_its_marks(text, tokens):
    assert [token.surface for token in language_for("ja").tokenize(Segment(text))] == tokens.split()


@pytest.mark.parametrize(
    ("text", "count"), [("删除12个文件。", 6), ("サーバーPDF", 5), ("PDF、XML", 2), ("か\u3099", 1)]
)
def test_a_character_counts_as_a_word(text, count):
    assert len(words_of(Segment(text))) == count


def test_a_quotation_does_not_end_the_sentence_around_it():
    text = "「はい。」と答えた。「いいえ。」本当ですか？"
    assert [text[a:b] for a, b in sentence_spans(text, "ja")] == [
        "「はい。」と答えた。",
        "「いいえ。」",
        "本当ですか？",
    ]


def test_matches_and_concordance_go_by_characters(memory_of):
    memory = memory_of(
        "zh-CN", "en", [("将文件保存到文件夹中。", "Save the file."), ("关闭窗口。", "Close the window.")]
    )
    (match,) = memory.suggest("将图片保存到文件夹中。", options=Options(only="fuzzy"))
    assert match.distance[0] == pytest.approx(2 / 11)
    assert [found.unit for found in Search(memory.knowledge, "窗口", "source")] == [2]


def test_a_japanese_composite_has_no_spaces(memory_of):
    terms = [("icon", "アイコン"), ("button", "ボタン")]
    memory = memory_of("en", "ja", [("Click the button.", "ボタンをクリックします。")], terms)
    assert str(memory.suggest("Click the icon.")[0].target) == "アイコンをクリックします。"


@pytest.mark.parametrize(
    ("pieces", "text"),
    [
        ("you can save", "you can save"),
        ("PDF function , then 3 . 5", "PDF function, then 3.5"),
        ("do n't ( a )", "don't(a)"),
        ("l' icône", "l'icône"),
    ],
)
def test_words_stand_apart_though_their_source_has_no_spaces(pieces, text):
    words = [Word(bare_token(surface, False), "phrase", -1, 0, (0,)) for surface in pieces.split()]
    source = Segment("可以保存")
    parts = parts_of(words, source, language_for("zh").tokenize(source), int, str)
    assert "".join(part.segment.text for part in parts) == text


@pytest.mark.parametrize(
    ("source", "ends", "target"),
    [("保存。关闭。", (2, 5), "Save . Close ."), ("저장. 닫기.", (1, 3), "Save . Close ."), ("保存", (), "save close")],
)
def test_a_sentence_in_a_script_without_capitals_gets_one_in_translation(source, ends, target):
    anchors = iter(ends)
    places = [(each, next(anchors) if each == "." else 0) for each in target.lower().split()]
    words = [Word(bare_token(each), "phrase", -1, place, (place,)) for each, place in places]
    found = with_opening_capitals(words, language_for("zh").tokenize(Segment(source)))
    assert [word.token.surface for word in found] == target.split()


@pytest.mark.parametrize("space", ["", " "])
def test_latin_letters_are_spaced_as_the_translator_does(space):
    words = [Word(bare_token(surface), "skeleton", 0, 0, ()) for surface in ("开", "XML", "文", "件", "。")]
    spaces = [before for before, _ in typeset(words, lambda row: f"打开{space}PDF{space}文件。")]
    assert spaces[1:] == [space, space, "", ""]
