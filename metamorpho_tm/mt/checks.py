"""Makes a reply safe to put into a document, and says what was wrong with it."""

from collections.abc import Sequence

from metamorpho_tm.mt.markup import pairs_of, printable
from metamorpho_tm.text.segment import Segment, Tag

_MOST_GROWTH, _ALLOWANCE = 5, 60


def is_plausible(source: Segment, reply: Segment) -> bool:
    """A reply many times the length of its source is a model that chats, or repeats itself."""
    return 0 < len(reply.text.strip()) <= _MOST_GROWTH * len(source.text) + _ALLOWANCE


def mended(source: Segment, reply: Segment) -> tuple[Segment, list[str]]:
    """The reply with just the tags of the source, and with the source's white space at its ends."""
    unused, surplus = list(source.tags), False
    pieces: list[str | Tag] = []
    for piece in reply.pieces():
        if isinstance(piece, str):
            pieces.append(printable(piece))
        elif own := next((tag for tag in unused if str(tag) == str(piece)), None):
            unused.remove(own)
            pieces.append(own)
        else:
            surplus = True
    # Half a pair is of no use, and neither is a pair that is turned round or crosses another.
    broken = _paired(source) - _paired(Segment.join(pieces))
    lost = [tag for tag in source.tags if tag in unused or (tag.kind != "empty" and tag.number in broken)]
    body = _stripped(Segment.join(piece for piece in pieces if piece not in lost))
    text = source.text
    start, end = len(text) - len(text.lstrip()), len(text.rstrip())
    inner = [tag for tag in lost if start < tag.position < end]
    astray = [tag for tag in lost if any(tag.number == other.number for other in inner)]
    front = [tag for tag in lost if tag.position <= start and tag not in astray]
    back = [tag for tag in lost if tag not in front and tag not in astray]
    warnings = ["The machine repeated or invented a tag, which is taken out."] * surplus
    if astray:
        warnings.append(f"The machine did not place {_listed(astray)}. Move from the end to the right place.")
    return Segment.join([text[:start], *front, body, *astray, *back, text[end:]]), warnings


def _paired(segment: Segment) -> set[int]:
    return {segment.tags[place].number for place in pairs_of(segment)}


def _stripped(segment: Segment) -> Segment:
    text, cut = segment.text.strip(), len(segment.text) - len(segment.text.lstrip())
    tags = (Tag(t.number, t.kind, min(max(t.position - cut, 0), len(text)), t.native) for t in segment.tags)
    return Segment(text, tuple(tags))


def _listed(tags: Sequence[Tag]) -> str:
    return " ".join(map(str, tags))
