"""Users' rules, and units that differ only in values."""

import pytest

from metamorpho_tm import Options, Rulebook, Segment, TranslationMemory
from metamorpho_tm.phrases import reject_composite
from transfer_rules import DATE, RULE_1, RULE_2, RULE_3, rule

CODE = rule(r"REF-([A-Z]+)-(\d+)", r"\d+/[A-Z]+", ["/", ""], groups=[2, 1])


@pytest.fixture
def first(tmp_path):
    opened = []

    def suggestion(pairs, text, rules="", languages=("en", "hu")):
        opened.append(TranslationMemory.create(tmp_path / f"{len(opened)}.mmtm", *languages))
        for source, target in pairs.items():
            opened[-1].confirm(Segment.parse(source), Segment.parse(target))
        return opened[-1].suggest(Segment.parse(text), options=Options(rulebook=Rulebook(rules)))[0]

    yield suggestion
    for memory in opened:
        memory.close()


def test_the_papers_first_example(first):
    stored = {"Egzamin jest zaplanowany na 15.01.2007.": "The exam is planned on 15/01/2007."}
    found = first(stored, "Egzamin jest zaplanowany na 18.02.2008.", RULE_1, ("pl", "en"))
    assert (found.kind, found.score, found.target.text) == ("composite", 99, "The exam is planned on 18/02/2008.")
    assert [part.origin for part in found.parts] == ["skeleton", "rule", "skeleton"]


def test_the_papers_second_example_where_the_time_rule_must_leave_the_date_alone(first):
    stored = {
        "Egzamin jest zaplanowany na 02.03.2007, na godzinę 13:00.": "The exam is planned on 2nd March 2007, at 1 PM."
    }
    found = first(stored, "Egzamin jest zaplanowany na 12.05.2008, na godzinę 15:15.", RULE_2 + RULE_3, ("pl", "en"))
    assert found.target.text == "The exam is planned on 12 May 2008, at 3:15 p.m."


def test_each_value_reaches_its_own_place_in_another_order(first):
    stored = {"Move REF-AB-1 to REF-CD-22 by 3 May 2027.": "2027. május 3-ig: 22/CD helyére a 1/AB kerül."}
    found = first(stored, "Move REF-X-5 to REF-YZ-7 by 1 June 2028.", CODE)
    assert found.target.text == "2028. június 1-jéig: 7/YZ helyére az 5/X kerül."


def test_a_unit_is_found_whatever_its_values_look_like(first):
    stored = {"Due 3 May 2027": "Határidő: 2027. május 3.", "Due next week": "Jövő héten"}
    assert first(stored, "Due 2028-11-21").target.text == "Határidő: 2028. november 21."


def test_tags_stay_around_their_values(first):
    found = first({"Set <1>5</1> or<2/> 8.": "<1>5</1> vagy<2/> 8 legyen."}, "Set <3>12</3> or<4/> 8.")
    assert str(found.target) == "<3>12</3> vagy<4/> 8 legyen."


def test_a_value_that_the_target_does_not_show_is_not_passed_off_as_changed(first):
    found = first({"Wait for 5 days.": "Várjon öt napig."}, "Wait for 6 days.")
    assert "6" in found.target.text or (found.score < 99 and found.warnings)


def test_an_exact_match_comes_first(first):
    stored = {"Go to page 2.": "Ugorjon a 2. oldalra.", "Go to page 5.": "Lapozzon: 5."}
    assert first(stored, "Go to page 5.").target.text == "Lapozzon: 5."


def test_a_value_is_written_in_the_stored_style_when_words_differ_too(first):
    stored = {"The contract expires on 15 January 2027.": "A szerződés 2027. január 15-én jár le.", "licence": "licenc"}
    found = first(stored, "The licence expires on 3 March 2028.")
    assert found.target.text == "A licenc 2028. március 3-án jár le."
    assert "2028. március 3-án" in [part.segment.text.strip() for part in found.parts if part.origin == "rule"]


def test_a_rule_that_runs_too_long_is_stopped_and_named(first):
    slow = f'<rule name="slow">{rule("(a|aa)+(a|aa)+b(?=c)", "x", [""])}</rule>\n{CODE}'
    found = first({f"{'a' * 60}b REF-A-1": "1/A"}, f"{'a' * 60}b REF-B-2", slow)
    assert found.target.text == "2/B"
    assert 'The rule "slow" in the rules, line 1 was stopped' in found.warnings[0]
    assert [problem.line for problem in Rulebook(slow).problems("en", "hu")] == [1]


@pytest.mark.parametrize(
    ("fault", "line", "cause"),
    [
        (rule(DATE, "(", "///"), 3, "<target> expression is faulty"),
        (rule("(?<=a)b", "b", [""]), 1, "Write < as &lt;"),
        (rule(DATE, "b", [""], groups=[4]), 4, "no group of <instance>, which has 3"),
        (rule(DATE, "b", [""], "os.system"), 4, "no converter named os.system"),
        (rule("(a{9999}){9999}", "b", [""]), 1, "too large"),
        ("<instance>a</instance>\n", 1, "no <target>"),
    ],
)
def test_a_faulty_rule_is_reported_with_its_line_and_the_others_work(first, fault, line, cause):
    rules = f'<?xml version="1.0"?>\n<transfer><!-- <instance> -->\n{fault}{CODE}</transfer>'
    (problem,) = Rulebook(rules).problems("en", "hu")
    assert (problem.line, cause in problem.message) == (line + 2, True)
    assert first({"See REF-A-1.": "Lásd: 1/A."}, "See REF-B-2.", rules).target.text == "Lásd: 2/B."


def test_a_rejected_transfer_is_not_offered_again(tmp_path):
    with TranslationMemory.create(tmp_path / "a.mmtm", "en", "hu") as memory:
        memory.confirm("Go to page 2.", "Ugorjon a 2. oldalra.")
        wrong = memory.suggest("Go to page 5.")[0].target.text
        reject_composite(memory.knowledge, "Go to page 5.", wrong)
        assert wrong not in [each.target.text for each in memory.suggest("Go to page 5.")]
