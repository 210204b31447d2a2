from itertools import count
from pathlib import Path

import pytest

from metamorpho_tm import MetaMorphoError, Segment
from metamorpho_tm.spelling import checker as checker_module
from metamorpho_tm.spelling.checker import Checker
from metamorpho_tm.spelling.dictionaries import best_for, installed
from metamorpho_tm.spelling.personal import WordList


@pytest.fixture
def checker(tmp_path) -> Checker:
    (tmp_path / "x.1.aff").write_bytes("SET ISO8859-2\nTRY aő\nSFX A Y 1\nSFX A 0 ra .\n".encode("iso8859-2"))
    (tmp_path / "x.1.dic").write_bytes("5\nikon/A\nerő\nstb.\ndon't\nnyomtató\n".encode("iso8859-2"))
    return Checker(tmp_path / "x.1.dic")


@pytest.mark.parametrize(
    ("markup", "wrong"),
    [
        ("Ikonra, (erő) IKON stb. don’t", []),
        ("ikonre stb „erö”", ["ikonre", "stb", "erö"]),
        ("ero\u030b nyom\u00adtató", []),
        ("<1>ik</1>on ikon<2/>erő", []),
        ("https://qq.zz/yy qq@zz.hu qq.txt .odt qq_zz qqZz A4qq 10%-kal %PRODUCT x 打印机", []),
        ("😀 qq", ["qq"]),
    ],
)
def test_only_prose_is_checked(checker, markup, wrong):
    segment = Segment.parse(markup)
    assert [segment.text[start:end] for start, end in checker.misspelled(segment)] == wrong


def test_an_accepted_word_may_gain_capitals_but_not_lose_them(checker):
    assert checker.misspelled(Segment("Zsomp ZSOMP klaffa"), ["zsomp", "Klaffa"]) == [(12, 18)]


def test_corrections_come_from_the_dictionary_and_the_word_list(checker):
    assert checker.corrections("Ikonre")[0] == "Ikonra"
    assert checker.corrections("nyontatóo") == ["nyomtató"]
    assert checker.corrections("zsompa", ["zsomp", "other"]) == ["zsomp"]


def test_a_forbidden_stem_bans_only_its_own_forms(tmp_path):
    (tmp_path / "x.aff").write_text("FORBIDDENWORD w\nSFX A Y 1\nSFX A oz zi oz\nSFX B Y 1\nSFX B iz zi iz\n")
    for stems, wrong in (("oroz/w\noriz/B", []), ("oroz/wA\noriz/B", [(0, 4)])):
        (tmp_path / "x.dic").write_text(f"2\n{stems}\n")
        assert Checker(tmp_path / "x.dic").misspelled(Segment("orzi")) == wrong


def test_a_search_that_runs_out_of_time_ends(checker, monkeypatch):
    monkeypatch.setattr(checker_module.time, "process_time", count().__next__)
    assert checker.misspelled(Segment("ikon")) == [(0, 4)]
    assert checker.corrections("qqqq") == []


def test_the_nearest_variant_of_a_language_is_taken():
    listed = [Path(f"{name}.dic") for name in ("de_AT", "de_DE", "en_GB", "en_US", "hyph_hu_HU", "pt_PT")]
    found = [best_for(code, listed) for code in ("de", "de-AT", "en-GB", "pt-BR", "hu")]
    assert [path and path.stem for path in found] == ["de_DE", "de_AT", "en_GB", "pt_PT", None]


def test_dictionaries_are_found_on_hunspells_path(tmp_path, monkeypatch):
    for name in ("xx.dic", "xx.aff", "yy.dic"):
        (tmp_path / name).touch()
    monkeypatch.setenv("DICPATH", str(tmp_path))
    assert [path for path in installed(tmp_path / "none") if path.parent == tmp_path] == [tmp_path / "xx.dic"]


def test_a_word_list_that_cannot_be_read_is_not_written_over(tmp_path):
    words = WordList(tmp_path, "hu-HU")
    words.path.write_bytes(b"er\xf5\n")
    with pytest.raises(MetaMorphoError, match="not UTF-8"):
        words.add("ikon")
    assert words.path.read_bytes() == b"er\xf5\n"
