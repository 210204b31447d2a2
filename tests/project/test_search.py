import pytest

from metamorpho_tm import MetaMorphoError, Segment
from metamorpho_tm.project.search import Search


@pytest.mark.parametrize(
    ("pattern", "replacement", "before", "after"),
    [
        ("gomb", "ikon", "A <1>Gomb</1> és a gomb<2/>", "A <1>ikon</1> és a ikon<2/>"),
        (r"(\d+) (kg)", "$1\u00a0\\2", "<1>5 kg</1>, 16 kg", "<1>5\u00a0kg</1>, 16\u00a0kg"),
        (r"(?<n>\d)", r"\$${n}", "5", "$5"),
        (r"[<>/\d]", "", "<1>a</1>2", "<1>a</1>"),
        (".+", "", "<1>a</1>", "<1></1>"),
        ("a b", "c", "<1>a</1> b, a b", "<1>a</1> b, c"),
        ("(?r)a", "bb", "a<1/>a", "bb<1/>bb"),
        (r"(\d) kg", r"$1\u00a0kg", "5 kg", "5\u00a0kg"),
        ("$", ".", "<1>a</1>", "<1>a</1>."),
    ],
)
def test_replacing_keeps_every_tag_in_its_place(pattern, replacement, before, after):
    assert str(Search(pattern, is_regex=True).replace(Segment.parse(before), replacement).segment) == after


def test_plain_text_has_no_special_signs():
    result = Search("(a.)", match_case=True).replace(Segment("(a.) (ab) (A.)"), r"\1 $1 <1>")
    assert (result.segment, result.count) == (Segment(r"\1 $1 <1> (ab) (A.)"), 1)


@pytest.mark.parametrize(
    ("pattern", "replacement", "message"),
    [
        ("(", "", "regular expression is not valid"),
        ("(" * 2000, "", "regular expression is not valid"),
        ("((a{999}){999}){999}", "", "too large"),
        ("(a|aa)+$", "", "takes too long"),
        ("a", "$2", "replacement is not valid"),
        ("a", "\\", "replacement is not valid"),
    ],
    ids=range(6),
)
def test_a_bad_pattern_is_explained(pattern, replacement, message):
    with pytest.raises(MetaMorphoError, match=message):
        Search(pattern, is_regex=True).replace(Segment("a" * 80 + "!"), replacement)
