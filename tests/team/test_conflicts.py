import pytest

from metamorpho_tm import MetaMorphoError, TranslationMemory
from metamorpho_tm.memory.units import Context
from team_members import meet


@pytest.fixture
def team(anna, bela):
    anna.add("Open.", "old")
    meet(anna, bela)
    return anna, bela


@pytest.fixture
def at_odds(team, anna, bela):
    anna.edit("old", "a")
    bela.edit("old", "draft")
    bela.edit("draft", "b")
    meet(*team)
    return team


def test_edits_in_turn_are_no_conflict(team, anna, bela):
    anna.edit("old", "a")
    meet(*team)
    bela.edit("a", "b")
    bela.add("Open.", "a")
    meet(*team)
    assert (anna.targets(), anna.conflicts()) == (["a", "b"], [])


def test_the_same_edit_twice_is_no_conflict(team, anna):
    for each in team:
        each.edit("old", "new")
    meet(*team)
    assert (anna.targets(), anna.conflicts()) == (["new"], [])


def test_both_versions_stay_until_anyone_chooses(at_odds, anna, member):
    reviewer = member("reviewer")
    assert reviewer.counts() == (0, 2, 1)
    assert anna.conflicts() == reviewer.conflicts() == [["a", "b"]]
    reviewer.keep("b")
    meet(*at_odds, reviewer)
    assert (anna.targets(), anna.conflicts()) == (["b"], [])
    with pytest.raises(MetaMorphoError, match="in no conflict"):
        anna.keep("b")


def test_both_versions_may_be_right(at_odds, anna, bela):
    anna.keep("a", keep_all=True)
    meet(*at_odds)
    bela.edit("b", "c")
    meet(*at_odds)
    assert (anna.targets(), anna.conflicts()) == (["a", "c"], [])


def test_two_reviewers_who_disagree_lose_nothing(at_odds, anna, bela):
    anna.keep("a")
    bela.keep("b")
    meet(*at_odds)
    assert anna.conflicts() == [["a", "b"]]


def test_an_edit_outlasts_a_deletion(team, anna, bela):
    anna.delete("old")
    bela.edit("old", "b")
    meet(*team)
    assert (anna.targets(), anna.conflicts()) == (["b"], [])


def test_an_edit_against_a_confirmation_is_a_conflict(team, anna, bela):
    anna.edit("old", "a")
    bela.add("Open.", "old", Context("Before."))
    meet(*team)
    assert anna.conflicts() == [["a", "old"]]
    anna.keep("a")
    assert Context("Before.") in anna.unit("a").contexts


@pytest.mark.parametrize("imported", [False, True])
def test_confirming_anew_is_an_edit(team, anna, imported):
    if imported:
        anna.bring([("Open.", "old")])
        meet(*team)
    for each, target in zip(team, "ab", strict=True):
        with TranslationMemory.open(each.path) as memory:
            memory.confirm("Open.", target, replaces=each.unit("old").id)
    meet(*team)
    assert anna.conflicts() == [["a", "b"]]
    assert ("old" in anna.targets()) == imported


def test_the_command_lists_and_settles(at_odds, anna, bela, cli):
    (conflict,) = cli("conflicts", anna.path, "--json").json
    assert [(each["target"], each["author"]) for each in conflict["versions"]] == [("a", "anna"), ("b", "bela")]
    unit_id = conflict["versions"][1]["unit"]
    assert f"Unit {unit_id}  bela" in cli("conflicts", anna.path).stdout
    assert cli("conflicts", anna.path, "--keep", unit_id, "--keep", 99).status == 1
    assert cli("sync", anna.path, anna.url).stdout == "Sent: 0. Received: 0. Conflicts: 1.\n"
    assert cli("conflicts", anna.path, "--keep", unit_id, "--json").json == []
    meet(*at_odds)
    assert bela.targets() == ["b"]
