"""Spells typed text so that HTML takes it as text."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from metamorpho_tm.formats.html.tokens import SHORTCODE, Attribute
from metamorpho_tm.formats.passages import LINE_END, Piece, Spelling, Writer, plain_writer

# Besides markup: the end of a CDATA section, the start of a template's code, and space that would be run together.
_SPECIAL = re.compile(rf"""[&<"'\t\n]|(?<=\]\])>|\{{(?=[{{%])|(?={SHORTCODE})\[|(?<= ) |[^\0-\x7f]""")
_NAMED = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_NEEDS_QUOTES = re.compile(r"""[\s"'=<>`]|/$|^$""")


@dataclass(frozen=True, slots=True)
class Escaping:
    """The habits and the limits of one file."""

    holds: Callable[[str], bool] = lambda _character: True
    line_break: str = "<br>"
    hard_space: str | None = None

    @classmethod
    def of(cls, text: str, holds: Callable[[str], bool] = lambda _character: True, *, xml: bool = False) -> "Escaping":
        line_break = found[0] if (found := re.search("(?i)<br ?/?>", text)) else "<br/>" if xml else "<br>"
        return cls(holds, line_break, next((each for each in ("&nbsp;", "&#160;") if each in text), None))

    def escape(self, text: str, quote: str = "", *, flowing: bool = False) -> str:
        def spelled(found: re.Match[str]) -> str:
            character = found[0]
            if character == "\n" and flowing:
                return self.line_break
            if character == "\xa0" and self.hard_space:
                return self.hard_space
            if character != quote if character in "\"'" else not character.isascii() and self.holds(character):
                return character
            return _NAMED.get(character, f"&#{ord(character)};")

        return _SPECIAL.sub(spelled, LINE_END.sub("\n", text))

    def text_writer(self, *, flowing: bool) -> Writer:
        """`flowing` is false where no element can stand, as in a title."""
        return plain_writer(lambda text: self.escape(text, flowing=flowing))

    def attribute_writer(self, attribute: Attribute) -> Writer:
        def write(pieces: Sequence[Piece], spell: Spelling) -> str:
            quote = attribute.quote or '"'
            value = plain_writer(lambda text: self.escape(text, quote))(pieces, spell)
            if attribute.quote:
                return quote + value + quote
            return '"' + value.replace('"', "&quot;") + '"' if _NEEDS_QUOTES.search(value) else value

        return write

    def section_writer(self) -> Writer:
        """For a CDATA section, which has to be left for a reference."""

        def escape(text: str) -> str:
            kept = text.replace("]]>", "]]]]><![CDATA[>")
            return "".join(c if c.isascii() or self.holds(c) else f"]]>&#{ord(c)};<![CDATA[" for c in kept)

        return plain_writer(escape)
