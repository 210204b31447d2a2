from metamorpho_tm import Part, Segment, Suggestion
from metamorpho_tm.phrases import Alternative, Slot
from metamorpho_tm.project.review import Proposal


def choice(phrase, sentence, unit):
    return Alternative(phrase, Segment.parse(sentence), "noun_phrase", unit)


LAMPS = choice("Lamps", "<1>Lamps</1> need a cable.", 2)
WIRE = choice("a wire", "<1>Lamp</1> needs a wire.", 3)
CORDS = choice("cords", "<1>Lamp</1> wants cords.", 4)
PROPOSAL = Proposal(
    Segment("Lámpa kábel"),
    Suggestion("composite", (Part(Segment.parse("<1>Lamp</1> needs a cable."), "skeleton", 1),), 80),
    (Slot((0, 5), (0, 4), (LAMPS,)), Slot((6, 11), (11, 18), (WIRE, CORDS))),
    {},
)


def test_choices_in_two_slots_combine_with_their_tags_and_agreement():
    suggestion = PROPOSAL.with_choices([LAMPS, WIRE])
    assert str(suggestion.target) == "<1>Lamps</1> need a wire."
    assert [(part.segment.text, part.unit) for part in suggestion.parts if part.segment.text] == [
        ("Lamps", 2),
        (" need ", 1),
        ("a wire", 3),
        (".", 1),
    ]


def test_of_two_choices_that_change_the_same_word_the_later_stays():
    assert PROPOSAL.compatible([LAMPS, CORDS]) == [CORDS]
    assert PROPOSAL.with_choices([LAMPS, CORDS]).target == CORDS.target
