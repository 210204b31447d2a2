"""The words that a list puts before its paragraphs, such as "Chapter" in "Chapter 3"."""

import re
from collections.abc import Iterator
from functools import partial

from metamorpho_tm.formats.office.docx.markup import child, descendants, named, value
from metamorpho_tm.formats.paragraphs import Content, ParagraphBuilder
from metamorpho_tm.formats.parts import Edits, Passage, plain_text, writable
from metamorpho_tm.formats.xml_text import Element, restored

_COUNTER = re.compile("(%[1-9])")
_WORD = re.compile(r"[^\W\d_]{2}|[\u4e00-\u9fff]")


def list_labels(numbering: Element, used: set[tuple[str, str]]) -> Iterator[Passage]:
    """`used` has a list's id and a level for each that a paragraph shows. Templates hold many more."""
    lists = {value(each, "numId"): each for each in descendants(numbering, "num")}
    models = {value(each, "abstractNumId"): each for each in descendants(numbering, "abstractNum")}
    shown = set()
    for number, depth in used:
        model = models.get(value(child(lists.get(number), "abstractNumId")))
        owners = (owner for owner in (lists.get(number), model) if owner is not None)
        levels = (level for owner in owners for level in descendants(owner, "lvl") if value(level, "ilvl") == depth)
        shown.add(child(next(levels, None), "lvlText"))
    for label in descendants(numbering, "lvlText"):
        if label in shown and _WORD.search(value(label)):
            builder = ParagraphBuilder[str]()
            for place, piece in enumerate(_COUNTER.split(restored(value(label)))):
                if place % 2:
                    builder.code(piece, piece)
                else:
                    builder.text(piece)
            yield Passage(builder, partial(_write, label))


def _write(label: Element, edits: Edits, content: Content[str]) -> None:
    edits.twin(label).set(named(label, "val"), writable(plain_text(content)))
