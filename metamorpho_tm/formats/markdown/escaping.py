"""Spells typed text so that Markdown takes it as text.

Whether a character is markup depends on the whole paragraph. So a spelling is parsed before it is used, and an escape
stays only if the paragraph reads differently without it.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape
from itertools import groupby
from typing import Literal

from metamorpho_tm.formats.html.tokens import Tag
from metamorpho_tm.formats.markdown.inline import ENTITY, Environment, LinkEnd, inline_tokens
from metamorpho_tm.formats.markdown.parser import parser
from metamorpho_tm.formats.passages import LINE_END, Piece, Spelling, Token, Unspellable

_SPECIAL = re.compile(rf"[\\`*\[\]<~${{]|(?<![^\W_])_|_(?![^\W_])|{ENTITY}|!$|^[(:^]|(?<=\n):")
_BLOCK_START = re.compile(
    r"(?:\d{1,9}(?=[.)](?:\s|$))|(?=#{1,6}(?:\s|$)|[-+*](?:\s|$)|>|[-=_*|:][-=_*|:\s]*$|~~~|```))(.)"
)
_HEADING_END = re.compile(r"(?:^|(?<=\s))#+$")
_CONTINUATION = re.compile(r"(?:\r\n?|\n)[ \t>]*")
_ELEMENTS = {"em_open": "em", "strong_open": "strong", "s_open": "del"}
_STYLES = ("", "*", "<")
"""Emphasis as it was; with stars, which also work inside a word; as HTML, which works anywhere."""
_MOST_TRIALS = 12


@dataclass(frozen=True, slots=True)
class InlineWriter:
    environment: Environment
    where: Literal["paragraph", "heading", "cell", "description"]
    """The first cell of a row without an outer bar counts as a paragraph."""
    line_break: str
    """A hard break, with the marks of the quotations and lists that the next line needs."""
    in_table: bool = False
    underlined: bool = False
    """By hyphens, under which a bar would start a table."""
    opens_line: bool = True

    def __call__(self, pieces: Sequence[Piece], spell: Spelling) -> str:
        pieces = [LINE_END.sub("\n", piece) if isinstance(piece, str) else piece for piece in pieces]

        def fits(signs: set[str], styles: dict[Token, str]) -> bool:
            return self._fits(self._spelled(pieces, spell, signs, styles), self._expected(pieces, spell, styles))

        if fits(set(), {}):
            return self._spelled(pieces, spell, set(), {})
        signs = {found[0] for piece in pieces if isinstance(piece, str) for found in _SPECIAL.finditer(piece)}
        marked = [piece for piece in pieces if isinstance(piece, Token) and _has_element(piece) and piece.kind != "end"]
        trials = (dict.fromkeys(marked, style) for style in _STYLES)
        styles = next((trial for trial in trials if fits(signs, trial)), None)
        if styles is None:
            # A lone sign in a sentence that was not translated may have found a partner.
            retyped = [each.text if isinstance(each, Token) and _is_bare(each) else each for each in pieces]
            if retyped != pieces:
                return self(retyped, spell)
            raise Unspellable(self._spelled(pieces, spell, signs, {}))
        for token in marked[:_MOST_TRIALS]:
            simpler = _STYLES[: _STYLES.index(styles[token])]
            styles[token] = next((style for style in simpler if fits(signs, styles | {token: style})), styles[token])
        for sign in sorted(signs, reverse=True):
            if fits(signs - {sign}, styles):
                signs.remove(sign)
        return self._spelled(pieces, spell, signs, styles)

    def _spelled(self, pieces: Sequence[Piece], spell: Spelling, signs: set[str], styles: dict[Token, str]) -> str:
        parts: list[str] = []
        links: list[int] = []
        for number, piece in enumerate(pieces):
            if isinstance(piece, str):
                opens_line = parts[-1].rstrip(" \t>").endswith(("\n", "\r")) if parts else self.opens_line
                parts.append(self._typed(piece, signs, opens_line, number == len(pieces) - 1))
            elif (
                isinstance(piece, LinkEnd)
                and piece.label
                and "".join(parts[links[-1] if links else 0 :]) != piece.label
            ):
                parts.append(f"][{' '.join(piece.label.split())}]")
            else:
                style = styles.get(piece.partner if piece.kind == "end" and piece.partner else piece, "")
                parts.append(_restyled(piece, style) if style else spell(piece))
                if piece.name == "link_open" and piece.kind == "start":
                    links.append(len(parts))
        return "".join(parts)

    def _typed(self, text: str, signs: set[str], opens_line: bool, is_last: bool) -> str:
        if is_last and text.endswith("\\"):
            # It would escape the markup after the passage.
            signs = signs | {"\\"}
        lines = _SPECIAL.sub(lambda found: "\\" * (found[0] in signs) + found[0], text).split("\n")
        for number, line in enumerate(lines):
            at_start, at_end = bool(number) or opens_line, number < len(lines) - 1 or is_last
            line = line.replace("|", "\\|" if self.in_table else "&#124;" if self.underlined else "|")
            if self.where == "paragraph" and at_start and (found := _BLOCK_START.match(line)):
                line = line[: found.start(1)] + "\\" + line[found.start(1) :]
            if self.where == "heading" and is_last:
                line = _HEADING_END.sub(r"\\\g<0>", line)
            # Space at the edge of a line is dropped, or makes code or a break.
            if at_start and line[:1].isspace():
                line = f"&#{ord(line[0])};{line[1:]}"
            if at_end and line[-1:].isspace():
                line = f"{line[:-1]}&#{ord(line[-1])};"
            lines[number] = line
        # A backslash and spaces make a break only between two lines that hold something.
        return "".join(
            (("<br>" if not (line and lines[number - 1]) else self.line_break) if number else "") + line
            for number, line in enumerate(lines)
        )

    def _fits(self, written: str, expected: Iterable[Piece]) -> bool:
        text = _CONTINUATION.sub("\n", written)
        if self.where == "description":
            found = parser().inline.parse(f"![{text}](a)", parser(), self.environment, [])
            if [(each.type, each.content) for each in found] != [("image", text)]:
                return False
        starts_block = self.where == "paragraph" and self.opens_line and text.startswith(("<", "[", "$"))
        if starts_block and [block.type for block in parser().parse(text)][:1] != ["paragraph_open"]:
            return False
        before = "" if self.opens_line else "."
        return _outline(self._parsed(before + text)) == _outline([before, *expected] if before else expected)

    def _parsed(self, text: str) -> list[Token]:
        return inline_tokens(text.replace("\\|", "|") if self.in_table else text, self.environment)

    def _expected(self, pieces: Sequence[Piece], spell: Spelling, styles: dict[Token, str]) -> Iterator[Piece]:
        for piece in pieces:
            written = _restyled(piece, styles[piece]) if isinstance(piece, Token) and styles.get(piece) else None
            if isinstance(piece, Token) and piece.kind in ("code", "mark") and (written or piece.raw).startswith("<"):
                # A whole element of HTML is one tag to the translator, and several tokens to Markdown.
                yield from self._parsed(_CONTINUATION.sub("\n", written or spell(piece)))
            else:
                yield piece


def _is_bare(token: Token) -> bool:
    return token.raw == token.text and bool(_SPECIAL.search(token.text))


def _has_element(token: Token) -> bool:
    return token.name == "code_inline" or (token.name in _ELEMENTS and token.partner is not None)


def _restyled(token: Token, style: str) -> str:
    if token.name == "code_inline":
        if style == "*":
            return token.raw
        code = parser().inline.parse(token.raw, parser(), {}, [])[0].content
        return "<code>" + re.sub(r"[\\`*_\[\]~${]", r"\\\g<0>", escape(code, quote=False)) + "</code>"
    if style == "*":
        return token.raw.replace("_", "*")
    return f"<{'/' * (token.kind == 'end')}{_ELEMENTS[token.name]}>"


def _outline(pieces: Iterable[Piece]) -> list[str | None]:
    """The texts, and None for each piece of markup."""
    outline: list[str | None] = []
    for is_markup, group in groupby(map(_shown, pieces), lambda text: text is None):
        texts = list(group)
        # The space around a break is not shown.
        outline += texts if is_markup else [re.sub(r"(?<!\s)\s*\n\s*", "\n", "".join(filter(None, texts)))]
    return outline


def _shown(piece: Piece) -> str | None:
    if isinstance(piece, Tag) and piece.name == "br" and not piece.attributes:
        return "\n"
    return piece if isinstance(piece, str) else piece.text or None
