"""The texts are made up: sentences of numbered words, which each language spells in its own letters."""

import random
from itertools import accumulate

import pytest

from metamorpho_tm import formats
from metamorpho_tm.beads import Bead, align_segments
from metamorpho_tm.errors import Cancelled
from metamorpho_tm.formats.document import DocumentSegment, Reading
from metamorpho_tm.text.segment import Segment

WORDS = range(400)
FREQUENCIES = list(accumulate(1 / (rank + 3) for rank in WORDS))


def sentences(count, seed=1, sizes=(3, 25)):
    chance = random.Random(seed)
    return [chance.choices(WORDS, cum_weights=FREQUENCIES, k=chance.randint(*sizes)) for _ in range(count)]


def latin(words):
    return " ".join("".join("bdfglmnprs"[int(digit)] for digit in f"{word:03}") + "a" for word in words) + "."


def georgian(words):
    return " ".join("".join(chr(0x10D0 + int(digit)) for digit in f"{word:03}") + "ო" for word in words) + "."


def han(words):
    return "".join(chr(0x4E00 + word) for word in words) + "。"


def segments(texts):
    return [DocumentSegment(str(place), Segment.parse(text), gap=" ") for place, text in enumerate(texts)]


def align(source, target):
    source, target = segments(source), segments(target)
    beads = align_segments(source, target)
    assert [place for bead in beads for place in bead.source] == list(range(len(source)))
    assert [place for bead in beads for place in bead.target] == list(range(len(target)))
    assert all(0 <= bead.confidence <= 1 for bead in beads)
    return beads


def pairs(beads):
    return {(bead.source, bead.target) for bead in beads if bead.source and bead.target}


def one_to_one(source, target):
    return {((place,), (target.index(each),)) for place, each in enumerate(source) if each in target}


@pytest.mark.parametrize("spell", [georgian, han])
def test_each_shape_is_found_in_any_script(spell):
    text = sentences(150, sizes=(8, 25))
    source, target = list(text), list(text)
    target[120:122] = [text[120] + text[121][:6], text[121][6:]]
    target[100:102] = [text[100] + text[101]]
    source[80:82] = [text[80] + text[81]]
    del target[50], source[20]
    odd = [
        bead for bead in align(map(latin, source), map(spell, target)) if (len(bead.source), len(bead.target)) != (1, 1)
    ]
    assert [(bead.source, bead.target) for bead in odd] == [
        ((), (20,)),
        ((49,), ()),
        ((79,), (79, 80)),
        ((98, 99), (99,)),
        ((118, 119), (118, 119)),
    ]


@pytest.mark.parametrize("side", [0, 1])
@pytest.mark.parametrize("start", [0, 60, 120])
def test_a_missing_chapter_leaves_the_rest_aligned(side, start):
    sides = [sentences(200), sentences(200)]
    del sides[side][start : start + 80]
    assert pairs(align(map(latin, sides[0]), map(han, sides[1]))) == one_to_one(*sides)


def test_the_search_widens_for_a_translation_far_from_the_diagonal():
    text = sentences(1700, sizes=(5, 20))
    source, target = text[:1100], text[600:]
    assert pairs(align(map(latin, source), map(georgian, target))) == one_to_one(source, target)


def test_a_replaced_chapter_stays_unpaired():
    source = sentences(300)
    target = source[:100] + sentences(70, seed=2) + source[180:]
    assert len(pairs(align(map(latin, source), map(georgian, target))) ^ one_to_one(source, target)) <= 2


def test_whole_paragraphs_are_paired_with_their_sentences():
    text = sentences(120)
    paragraphs = [text[at] + text[at + 1] + text[at + 2] for at in range(0, 120, 3)]
    expected = {((at,), (3 * at, 3 * at + 1, 3 * at + 2)) for at in range(40)}
    assert pairs(align(map(latin, paragraphs), map(georgian, text))) == expected


def test_the_lexicon_finds_a_dropped_sentence_among_equally_long_ones():
    source = sentences(150, sizes=(10, 10))
    target = source[:140] + source[141:]
    assert pairs(align(map(latin, source), map(georgian, target))) == one_to_one(source, target)


@pytest.mark.parametrize("dropped", [1, 3])
@pytest.mark.parametrize(
    ("source", "target"),
    [
        (["1,200", "3,400", "5,600", "7,800", "9,100"], ["1 200", "3.400", "٥٦٠٠", "7800", "9 100"]),
        (["Kafka", "Dante", "Byron", "Lorca", "Ibsen"], ["Кафка", "Данте", "Бирон", "Лорка", "Ибсен"]),
    ],
)
def test_numbers_and_names_lead_past_a_missing_sentence(source, target, dropped):
    kept = [each for place, each in enumerate(target) if place != dropped]
    beads = align([f"Here comes {each} at last." for each in source], [f"Végre itt van {each} is." for each in kept])
    assert all(place + (place >= dropped) in bead.source for bead in beads for place in bead.target)


@pytest.mark.parametrize("place", [1, 2])
def test_paragraphs_tell_which_sentences_were_joined(place):
    def read(text, language):
        return formats.read_document("a.txt", text.encode(), Reading(language))

    paragraphs = ["The dog ran off home."] * 4
    paragraphs[place] = "The dog ran off. It was late."
    source, target = read("\n\n".join(paragraphs), "en"), read("Elszaladt a kutyánk.\n\n" * 4, "hu")
    assert ((place, place + 1), (place,)) in pairs(align_segments(source.segments, target.segments))


def test_confidence_is_low_where_nothing_decides():
    text = sentences(60)
    beads = align(map(latin, [*text[:31], *text[30:]]), map(georgian, text))
    assert [bead.source for bead in beads if bead.confidence < 0.7] == [(30,), (31,)]


@pytest.mark.parametrize(
    ("source", "target"), [([""], [""]), (["a"], ["b"] * 40), (["a"] * 40, ["…"]), (["word " * 9000], ["szó " * 9000])]
)
def test_odd_documents_are_covered(source, target):
    assert align(source, target)


def test_an_empty_side_leaves_the_other_unpaired():
    assert align([], []) == []
    assert align(["One."], []) == [Bead((0,), (), 1.0)]


def test_progress_can_cancel():
    def cancel(stage, done, total):
        raise Cancelled

    with pytest.raises(Cancelled):
        align_segments(segments(["One."]), segments(["Egy."]), cancel)
