from dataclasses import replace

import pytest

from memories import tokens
from metamorpho_tm.alignment.similar_words import completed_links
from metamorpho_tm.fragments.cutting import LinkedUnit
from metamorpho_tm.memory.bitext import Bitext, Records, Sentences
from metamorpho_tm.memory.vocabulary import Vocabulary


def words(text):
    """A word after "+" has no space before it, and one in capitals is an article."""
    found = []
    for token in tokens(text):
        surface = token.surface.removeprefix("+")
        pos, features = ("DET", "PronType=Art") if surface.isupper() else ("NOUN", "")
        found.append(token._replace(surface=surface, pos=pos, features=features, spaced=surface == token.surface))
    return found


def cut(source, target, links, start, end):
    vocabulary = Vocabulary()
    sides = (Sentences.encode(vocabulary, [words(side)]) for side in (source, target))
    unit = LinkedUnit(replace(Bitext.unaligned(*sides), links=Records.of([links], 2)), 0)
    found = unit.cut(start, end)
    return found and [" ".join(token.surface for token in unit.target[a:b]) for a, b in found.pieces]


@pytest.mark.parametrize(
    ("source", "target", "links", "span", "expected"),
    [
        ("open THE red door", "AZ piros ajtót nyisd", [(0, 3), (1, 0), (2, 1), (3, 2)], (2, 4), ["piros ajtót"]),
        ("switch off lamp", "kapcsold lámpát le", [(0, 0), (1, 2), (2, 1)], (0, 2), ["kapcsold", "le"]),
        ("big font now", "nagy ( +betű +) most", [(0, 0), (1, 2), (2, 4)], (0, 2), ["nagy ( betű )"]),
        ("send new mail", "új e +- +mailt küld", [(0, 4), (1, 0), (2, 1)], (1, 3), ["új e - mailt"]),
        ("cable IS inside", "kábel bent van", [(0, 0), (1, 2), (2, 1)], (0, 3), ["kábel bent van"]),
        ("red door opens", "kinyílik", [(2, 0)], (0, 2), None),
    ],
)
def test_a_cut_is_tidy_and_leaves_out_what_translates_other_words(source, target, links, span, expected):
    assert cut(source, target, links, *span) == expected


def test_a_unit_without_links_is_cut_by_spelling_and_position():
    source, target = "after THE electrical connection , fit hob", "dopo IL collegamento elettrico , montare piano"
    assert cut(source, target, [], 5, 7) == ["montare piano"]


def test_similar_and_identical_words_are_points_and_the_rest_is_interpolated():
    links = completed_links(words("draw symbol 4 times"), words("traccia simbolo 4 volte ancora"))
    assert links == [(0, 0), (1, 1), (2, 2), (3, 3), (3, 4)]


def test_of_two_identical_tokens_the_nearer_is_taken():
    assert (4, 3) in completed_links(words("aa bb cc dd 7"), words("7 xx yy 7"))


def test_known_links_stay_and_their_words_get_no_others():
    assert completed_links(words("gift poison"), words("geschenk gift"), [(0, 0), (1, 1)]) == [(0, 0), (1, 1)]
