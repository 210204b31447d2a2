"""A segment's tags as the XML or HTML elements that services carry through a translation."""

import html
import re
from dataclasses import dataclass

from metamorpho_tm.formats.xml_text import ILLEGAL
from metamorpho_tm.text.segment import Segment, Tag


def pairs_of(segment: Segment) -> dict[int, int]:
    """The place among the tags of each well-nested pair's opening half, and that of its closing half."""
    pairs, opened = {}, []
    for place, tag in enumerate(segment.tags):
        if tag.kind == "open":
            opened.append(place)
        elif tag.kind == "close" and (own := [at for at in opened if segment.tags[at].number == tag.number]):
            pairs[own[-1]] = place
            del opened[opened.index(own[-1]) :]
    return pairs


def printable(text: str) -> str:
    return ILLEGAL.sub(" ", text)


@dataclass(frozen=True)
class Markup:
    """An element's id is the tag's place, from 1. The codes behind the tags are never sent."""

    pair: str
    alone: str

    def write(self, segment: Segment) -> str:
        pairs, written, place = pairs_of(segment), [], 0
        for piece in segment.pieces():
            if isinstance(piece, str):
                written.append(html.escape(printable(piece), quote=False))
                continue
            if place in pairs:
                written.append(f'<{self.pair} id="{place + 1}">')
            else:
                written.append(f"</{self.pair}>" if place in pairs.values() else f'<{self.alone} id="{place + 1}"/>')
            place += 1
        return "".join(written)

    def read(self, reply: str, source: Segment) -> Segment:
        """Services answer with markup that is not always well formed. Whatever is not one of our elements is text."""
        names = f"(?:{self.pair}|{self.alone})"
        pairs, end = pairs_of(source), 0
        pieces: list[str | Tag] = []
        closers: list[str | Tag] = []
        for found in re.finditer(rf"""<{names}\s+id\s*=\s*["']?([0-9]{{1,5}})["']?\s*(/?)>|</{names}\s*>""", reply):
            pieces.append(html.unescape(reply[end : found.start()]))
            end = found.end()
            if not found[1]:
                pieces.append(closers.pop() if closers else found[0] * (found[0] in source.text))
                continue
            place = int(found[1]) - 1
            pieces.append(source.tags[place] if 0 <= place < len(source.tags) else Tag(0, "empty"))
            closer = source.tags[pairs[place]] if place in pairs else ""
            (pieces if found[2] else closers).append(closer)
            if found[0].startswith(f"<{self.alone}") and not found[2] and f"</{self.alone}" not in reply:
                pieces.append(closers.pop())
        return Segment.join([*pieces, html.unescape(reply[end:])])


XML, HTML = Markup("g", "x"), Markup("span", "img")
