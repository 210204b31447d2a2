"""A web page as a document."""

import re
from collections.abc import Iterable

from metamorpho_tm.formats.document import Reading, Rendered
from metamorpho_tm.formats.html.encoding import decode_page
from metamorpho_tm.formats.html.escaping import Escaping
from metamorpho_tm.formats.html.language import language_edits
from metamorpho_tm.formats.html.tokens import tokenize
from metamorpho_tm.formats.html.walker import Walker
from metamorpho_tm.formats.passages import LINE_END, Edit, PassageDocument, Token

_XHTML = re.compile(r"\A\s*<\?xml\s|<!DOCTYPE\s+html\s+PUBLIC\s+.-//W3C//DTD XHTML", re.I)


class WebPage(PassageDocument):
    def __init__(self, name: str, data: bytes, reading: Reading) -> None:
        named_xml = name.lower().endswith((".xhtml", ".xht"))
        self._name = name
        page = decode_page(name, data, reading, xml=named_xml)
        self._decoded, text = page.decoded, page.decoded.text
        self._xml = xml = named_xml or bool(_XHTML.search(text, 0, 2000))
        tokens = list(tokenize(text, xml=xml))
        walker = Walker(name, text, Escaping.of(text, page.holds, xml=xml), hidden=reading.hidden, xml=xml)
        walker.walk(tokens)
        super().__init__(data, reading, text, walker.passages)
        # A reference to one of these means a character of Windows-1252.
        lacking = "".join(chr(code) for code in range(0x80, 0xA0) if not page.holds(chr(code)))
        self.unwritable = re.compile(f"[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff{lacking}]")
        self._roots = [token for token in tokens if token.name in ("html", "doctype")]
        self._offered = [tag for tag in walker.offered_tags if tag.attributes]
        self.notices = [*page.notices, *walker.notices]
        if tokens and _is_unfinished(tokens[-1]):
            line = 1 + len(LINE_END.findall(text, 0, tokens[-1].start))
            self.notices.append(f"{name}, line {line}: a tag, comment or script never ends, so the rest is left out.")

    def language_edits(self, language: str) -> Iterable[Edit]:
        return language_edits(self._roots, self._offered, self.reading.language, language, xml=self._xml)

    def finish(self, text: str) -> Rendered:
        return Rendered(self._decoded.encode(text), self._decoded.recoding_notices(self._name, text))


def _is_unfinished(last: Token) -> bool:
    ending = ("-->", "--!>") if last.name == "comment" else ">"
    return last.name == "unfinished" or (last.kind != "text" and last.raw[:1] == "<" and not last.raw.endswith(ending))
