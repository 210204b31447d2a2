"""The tokens of one paragraph, heading or cell, with their places."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from markdown_it.common.utils import unescapeAll
from markdown_it.helpers import parseLinkDestination
from markdown_it.token import Token as Parsed

from metamorpho_tm.formats.html.tokens import Place, tokenize
from metamorpho_tm.formats.markdown.parser import parser
from metamorpho_tm.formats.passages import LINE_END, Passage, Piece, Spelling, Token, Writer, plain_writer

Environment = dict[str, Any]
"""What markdown-it knows of the whole file: its link definitions."""

_BREAK = re.compile(r"(?:\\| *)\n[ \t]*")
_SPACE = re.compile(r"\s*")
_IN_TITLE = re.compile(r"\\[!-/:-@\[-`{-~]|&#?\w+;|\s*\n\s*|[^\\&\s]+|.", re.S)
ENTITY = r"&(?=#?\w+;)"


@dataclass(slots=True, eq=False)
class LinkEnd(Token):
    label: str = ""
    """For a link whose text is also the name of its definition."""


@dataclass(slots=True, eq=False)
class Image(Token):
    description: Sequence[Token] = ()
    span: tuple[int, int] = (0, 0)
    """From the description's start to the end of `closing`."""
    closing: str = ""
    """What a new description must be followed by, where the old one was the name of the definition."""


def inline_tokens(text: str, environment: Environment, place: Place = int) -> list[Token]:
    parsed = parser().inline.parse(text, parser(), environment, [])
    return list(_placed(parsed, text, 0, place))


def with_lines_kept(tokens: list[Token]) -> list[Token]:
    """Ends the passage at each line end that a site generator needs: after an alert's title, around a shortcode."""
    breaks = [at for at, token in enumerate(tokens) if token.text == " " and "\n" in token.raw]
    edges = [-1, *breaks, len(tokens)]
    for before, after in pairwise(edges):
        if after - before == 1:
            continue
        first = tokens[before + 1]
        is_title = first.name == "mark" and first.raw.startswith(("[!", ":::", "!!!", "???"))
        if is_title or (after - before == 2 and first.name == "code" and first.raw.startswith(("{%", "{{<", "{{%"))):
            for at in (before, after):
                if 0 <= at < len(tokens):
                    tokens[at] = replace(tokens[at], kind="boundary", text="")
    return tokens


def _placed(parsed: Sequence[Parsed], text: str, base: int, place: Place) -> Iterator[Token]:
    at = link = base
    for each in parsed:
        start, kind = at, each.type
        if kind in ("softbreak", "hardbreak"):
            at = found.end() if (found := _BREAK.match(text, at)) else at
        elif kind in ("text", "html_inline"):
            at += len(each.content)
        elif each.markup == "autolink" and kind == "link_open":
            link, at = -1 - start, start + 1
            continue
        elif kind == "link_open":
            link = at = start + 1
        else:
            at = base + each.meta["end"] if "end" in each.meta else at + len(each.markup)
        if link < 0:
            if kind != "link_close":
                continue
            kind, start, link = "code", -1 - link, base
        where = place(start), place(at), text[start:at]
        if kind in ("text", "text_special"):
            if each.content:
                yield Token("text", *where, each.content)
        elif kind in ("softbreak", "hardbreak"):
            yield Token("text", *where, " " if kind == "softbreak" else "\n")
        elif kind == "html_inline":
            yield from tokenize(each.content, _shifted(place, start))
        elif kind == "link_close":
            label = text[link:start] if where[2] in ("]", "][]") else ""
            yield LinkEnd("end", *where, name="link_open", inner=_titles(text, start, at, place), label=label)
        elif kind == "image":
            yield _image(each, text, start, at, place)
        elif kind.endswith(("_open", "_close")):
            yield Token("start" if each.nesting > 0 else "end", *where, name=kind.replace("_close", "_open"))
        else:
            yield Token("mark" if kind == "mark" else "code", *where, name=kind)


def _shifted(place: Place, by: int) -> Place:
    return lambda offset: place(by + offset)


def _image(parsed: Parsed, text: str, start: int, end: int, place: Place) -> Image:
    inside = start + len("![")
    after = inside + len(parsed.content)
    named = text[after:end] in ("]", "][]")
    return Image(
        "code",
        place(start),
        place(end),
        text[start:end],
        inner=_titles(text, after, end, place),
        description=list(_placed(parsed.children or (), text, inside, place)),
        span=(place(inside), place(end if named else after)),
        closing=f"][{' '.join(parsed.content.split())}]" if named else "",
    )


def described(image: Image, write: Writer) -> Image:
    """The image with its description among its passages."""
    passage = Passage(*image.span, image.description, lambda pieces, spell: write(pieces, spell) + image.closing)
    return replace(image, inner=[passage, *image.inner])


def _titles(text: str, start: int, end: int, place: Place) -> list[Passage]:
    return title_after(text, start + 2, end - 1, place) if text.startswith("](", start) else []


def title_after(text: str, address: int, end: int, place: Place) -> list[Passage]:
    """The title, if there is one, between the address that starts at `address` and `end`."""
    address = _after_space(text, address)
    destination = parseLinkDestination(text, address, end)
    start = _after_space(text, destination.pos if destination.ok else address) + 1
    end = start + len(text[start:end].rstrip()) - 1
    if start >= end:
        return []
    tokens = [
        Token("text", place(each.start()), place(each.end()), each[0], " " if "\n" in each[0] else unescapeAll(each[0]))
        for each in _IN_TITLE.finditer(text, start, end)
    ]
    special = re.compile(rf"[{re.escape(text[start - 1] + text[end])}]|\\(?![\w ])|\\(?=_)|{ENTITY}")

    def write(pieces: Sequence[Piece], spell: Spelling) -> str:
        escaped = plain_writer(lambda typed: LINE_END.sub("&#10;", special.sub(r"\\\g<0>", typed)))
        return escaped(pieces, spell)

    return [Passage(place(start), place(end), tokens, write)]


def _after_space(text: str, at: int) -> int:
    return found.end() if (found := _SPACE.match(text, at)) else at
