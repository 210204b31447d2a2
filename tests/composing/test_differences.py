from memories import tokens
from metamorpho_tm.composing.differences import differences, kept_places, widened


def test_a_changed_form_an_insertion_and_a_deletion():
    found = differences(tokens("now open files/file"), tokens("open file please"))
    assert found == [((0, 1), (0, 0)), ((2, 3), (1, 2)), ((3, 3), (2, 3))]
    assert kept_places(found, 3) == {0: 1}


def test_chunks_differ_as_wholes_and_one_by_one():
    new, old = tokens("give the old man a hat"), tokens("give the man a coat")
    assert differences(new, old, [(1, 4), (4, 6)], [(1, 3), (3, 5)]) == [((1, 4), (1, 3)), ((4, 6), (3, 5))]


def test_a_difference_takes_in_the_rest_of_a_compound():
    found = differences(tokens("open the page list now"), tokens("open the file list now"))
    assert widened(found, 5, [(2, 4)], []) == [((2, 4), (2, 4))]
