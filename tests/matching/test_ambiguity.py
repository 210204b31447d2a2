import pytest
from hypothesis import given
from hypothesis import strategies as st

from memories import first, imported, tokens
from metamorpho_tm import Options
from metamorpho_tm.languages import language_for
from metamorpho_tm.matching.ambiguity import distances
from metamorpho_tm.matching.distance import distance_vector

LEVEL = st.lists(st.frozensets(st.sampled_from("abcde"), min_size=1, max_size=2), max_size=70)


@given(LEVEL, LEVEL)
def test_the_distance_is_that_of_the_whole_table(query, stored):
    row = list(range(len(stored) + 1))
    for i, a in enumerate(query, 1):
        above, row = row, [i]
        for j, b in enumerate(stored):
            row.append(min(above[j] + a.isdisjoint(b), above[j + 1] + 1, row[j] + 1))
    assert distances(query, [stored]) == row[-1:]


@pytest.mark.parametrize(
    ("code", "query", "stored", "best", "any_reading"),
    [
        ("en", "leaves/leave/VERB", "leaf/leaf/NOUN", (1, 1, 1), (1, 0, 0)),
        ("en", "a/a/DET", "door/door/NOUN", (1, 1, 1), (1, 1, 1)),
        ("hu", "várnak/vár/VERB", "házat/ház/NOUN", (1, 1, 1), (1, 1, 0)),
        ("nl", "huizen/huizen", "huis/huis", (1, 1, 0), (1, 0, 0)),
    ],
)
def test_tokens_agree_on_a_level_when_any_of_their_readings_do(code, query, stored, best, any_reading):
    assert distance_vector(tokens(query), tokens(stored)) == best
    assert distance_vector(tokens(query), tokens(stored), language_for(code).readings) == any_reading


@pytest.mark.parametrize("analysed", [True, False])
def test_the_preference_changes_the_ranking_of_an_open_memory(tmp_path, monkeypatch, cli, analysed):
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path))
    pairs = [("She left", "Elment"), ("The leaves", "A levelek"), ("The left", "A bal oldal")]
    with imported(tmp_path, pairs, analysed=analysed) as memory:
        before = first(memory, "They leave", only="fuzzy", min_score=0)
        assert cli("analyser", "en", "--readings", "all", "--json").json[0]["readings"] == "all"
        found = memory.suggest("They leave", options=Options(only="fuzzy", min_score=25))
        assert {each.unit.id: each.distance[1] for each in found} == {1: 0.5, 2: 0.5, 3: 0.5}
        assert found[0].unit.id == before.unit.id == 1
        cli("analyser", "en", "--readings", "best")
        found = memory.suggest("They leave", options=Options(only="fuzzy", min_score=25))
        assert [each.unit.id for each in found] == [1]
