import random
import re

import pytest

from documents import sources, written
from metamorpho_tm.formats.document import Reading, Rendered, Target
from metamorpho_tm.formats.paragraphs import ParagraphBuilder, ParagraphDocument
from metamorpho_tm.text.segment import Segment

ROLES = {"@": "content", "^": "mark", "|": "break"}


class Toy(ParagraphDocument):
    """One paragraph. {Bold} can be divided, a [link] cannot, @ is a picture, ^ a bookmark and | a tab."""

    def __init__(self, text):
        super().__init__(text.encode(), Reading("en"))
        paragraph = ParagraphBuilder()
        for piece in re.split(r"([{}\[\]@^|])", text):
            if piece in ("{", "["):
                paragraph.open("{}" if piece == "{" else "[]", divisible=piece == "{")
            elif piece in ("}", "]"):
                paragraph.close()
            elif piece in ROLES:
                paragraph.code(piece, role=ROLES[piece])
            else:
                paragraph.text(piece)
        self.add(paragraph)

    def patch(self, changed, language):
        pieces = (piece if isinstance(piece, str) else piece.payload[piece.kind == "close"] for piece in changed[0])
        return Rendered("".join(pieces).encode())


@pytest.mark.parametrize(
    ("text", "segments"),
    [
        ("^{Open it. Close it.}^", ["Open it.", "Close it."]),
        ("{Open} it.^ Close {it.}", ["<1>Open</1> it.", "Close <1>it.</1>"]),
        ("Open {it. Close} it.", ["Open <1>it.</1>", "<1>Close</1> it."]),
        ("Open [it. Close] it. Wait.", ["Open <1>it. Close</1> it.", "Wait."]),
        ("[Open it. Close it.] Wait.", ["Open it.", "Close it.", "Wait."]),
        ("{ Open} it", ["<1>Open</1> it"]),
        ("@ is the {key}@", ["<1/> is the <2>key</2><3/>"]),
        ("{Name|Price} each", ["Name", "<1>Price</1> each"]),
        ("@ ^ {-}", []),
    ],
)
def test_a_segment_has_only_the_tags_that_it_needs(text, segments):
    assert sources(Toy(text)) == segments


def test_formatting_follows_its_tags():
    document = Toy("^Open {it. Close} it.")
    assert written(document, ["<1>Ezt</1> nyisd.", None]) == b"^{Ezt} nyisd.{ Close} it."


def test_joined_segments_number_their_tags_on():
    document = Toy("Open [it] now. Press @ then.")
    joined = Target(Segment.parse("<2/> és <1>ez</1>."), joined=1)
    assert written(document, [joined, None]) == "@ és [ez].".encode()


def test_copying_the_sources_gives_any_paragraph_back():
    chance = random.Random(0)

    def content(depth):
        words = ["Word", " ", ". ", " word", "@", "^", "|", *["{%s}", "[%s]"] * (depth < 3)]
        return "".join(w % content(depth + 1) if "%" in w else w for w in chance.choices(words, k=chance.randint(0, 7)))

    for _ in range(1500):
        text = content(0)
        document = Toy(text)
        assert written(document, [segment.source for segment in document.segments]).decode() == text
