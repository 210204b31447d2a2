"""Finds the passages among a page's tokens, or among those of Markdown with HTML in it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.html import elements
from metamorpho_tm.formats.html.escaping import Escaping
from metamorpho_tm.formats.html.tokens import Tag
from metamorpho_tm.formats.passages import LINE_END, Passage, Token, Writer

MAX_NESTING = 100
_SPACE = " \t\r\n\f"
_LEFT_OUT = {
    "hidden": "{name} has hidden text, which is left out and stays hidden. Take in hidden text to translate it.",
    "pre": '{name} has preformatted text that looks like code, and is left out. Mark it translate="yes" to take it in.',
    "page": '{name} is marked translate="no" as a whole, so its text is left out. Remove the mark to translate it.',
}


@dataclass(frozen=True, slots=True)
class _Element:
    name: str = ""
    left_out: str = ""
    """Why its text is not offered."""
    hidden: bool = False
    keeps_lines: bool = False
    apart: tuple[Token, list[Token]] | None = None
    """For an element that is one tag in the text around it: its start, and that text so far."""


class Walker:
    def __init__(self, name: str, text: str, escaping: Escaping, *, hidden: bool, xml: bool = False) -> None:
        self.passages: list[Passage] = []
        self.offered_tags: list[Tag] = []
        self._name, self._text, self._escaping, self._hidden, self._xml = name, text, escaping, hidden, xml
        self._flowing, self._unbroken = (escaping.text_writer(flowing=flowing) for flowing in (True, False))
        self._writer: Writer | None = None
        self._run: list[Token] = []
        self._open = [_Element()]
        self._depths: defaultdict[str, list[int]] = defaultdict(list)
        self._skipped: Counter[str] = Counter()
        self._apart: list[int] = []
        self._end = 0

    @property
    def notices(self) -> list[str]:
        return [notice.format(name=self._name) for reason, notice in _LEFT_OUT.items() if self._skipped[reason]]

    def walk(self, tokens: Iterable[Token], writer: Writer | None = None) -> None:
        """Takes a whole page or one block. `writer` is for a paragraph of Markdown, whose elements end with it."""
        self._writer, depth = writer, len(self._open)
        for token in tokens:
            if not isinstance(token, Tag):
                self._take(token)
            elif token.kind == "start":
                self._start(token)
            else:
                self._finish(token)
            self._end = token.end
        while writer and len(self._open) > depth and self._open[-1].name not in elements.BLOCKS:
            self._close(len(self._open) - 1, self._end)
        self._flush()
        for depth in self._apart:
            # What is still open runs on into the next block, and cannot be one tag.
            element = self._open[depth]
            self._run = element.apart[1] if element.apart else []
            self._open[depth] = replace(element, apart=None)
            self._flush()
        self._apart.clear()

    def _take(self, token: Token) -> None:
        element = self._open[-1]
        if element.left_out or element.hidden:
            if any(map(str.isalpha, token.text)):
                self._skipped[element.left_out or "hidden"] += 1
            return
        if token.name == "data" and self._xml:
            start, text = token.start + len("<![CDATA["), token.raw[len("<![CDATA[") :].removesuffix("]]>")
            inside = [Token("text", start, start + len(text), text, text)]
            token.inner = [Passage(start, start + len(text), inside, self._escaping.section_writer())]
        self.passages += token.inner
        if token.kind == "text" and not token.raw.strip(_SPACE) and element.keeps_lines:
            token = replace(token, kind="boundary") if LINE_END.search(token.raw) else replace(token, text=token.raw)
        elif token.raw.startswith("&") and token.text in ("\n", "\r") and not self._is_text_only():
            token.text = " "
        if token.kind == "boundary":
            self._flush()
        else:
            self._run.append(token)

    def _start(self, tag: Tag) -> None:
        name = tag.name
        self._end_implied(tag)
        outer, element = self._open[-1], self._element(tag)
        if not (element.hidden or element.left_out) or (element.left_out == "code" and not outer.left_out):
            self._offer_attributes(tag)
        closes_itself = self._xml or self._depths["svg"] or self._depths["math"] or name in elements.CODE
        empty = name in elements.VOID or bool(closes_itself and tag.raw.endswith("/>"))
        if name in elements.BLOCKS or (name == "input" and tag.get("type") in ("checkbox", "radio")):
            self._flush()
        elif name == "br" and not tag.attributes:
            self._take(Token("text", tag.start, tag.end, tag.raw, "\n"))
        elif empty:
            shows = name not in ("wbr", "a", "script") and tag.get("type") != "hidden"
            self._take(Token("code" if shows else "mark", tag.start, tag.end, tag.raw))
        elif name in elements.APART or _is_offered(element) != _is_offered(outer):
            if len(self._apart) >= MAX_NESTING:
                line = 1 + len(LINE_END.findall(self._text, 0, tag.start))
                raise MetaMorphoError(f"{self._name}, line {line}: elements are nested more than {MAX_NESTING} deep.")
            element, self._run = replace(element, apart=(tag, self._run)), []
            self._apart.append(len(self._open))
        else:
            self._take(tag)
        if not empty:
            self._depths[name].append(len(self._open))
            self._open.append(element)

    def _element(self, tag: Tag) -> _Element:
        outer, wanted = self._open[-1], elements.wants_translation(tag)
        left_out = outer.left_out
        if wanted is not None and not (wanted and tag.name in ("script", "style")):
            left_out = "" if wanted else "page" if tag.name in ("html", "body") else "marked"
        elif tag.name in elements.CODE:
            left_out = left_out if left_out in ("marked", "page") else "code"
        elif tag.name in elements.SVG_TEXT and left_out == "code" and self._depths["svg"]:
            left_out = ""
        elif tag.name == "pre" and not left_out and not self._holds_prose(tag):
            left_out = "pre"
        hidden = outer.hidden or (not self._hidden and tag.name not in ("html", "body") and elements.is_hidden(tag))
        return _Element(tag.name, left_out, hidden, outer.keeps_lines or tag.name in ("pre", "textarea"))

    def _holds_prose(self, pre: Tag) -> bool:
        inside = re.compile(r"(?i)(?:[^<]|</?(?:a|b|i|u|em|strong|br)\b[^<>]*>)*+(?=</pre)").match(self._text, pre.end)
        text = re.sub(r"<[^>]*>|&[^\s;&]{1,10};", "", inside[0]) if inside else ""
        return elements.is_prose(text) and not re.search("lang|code|highlight|brush|listing|screen", pre.get("class"))

    def _offer_attributes(self, tag: Tag) -> None:
        if not elements.is_hidden(tag) or self._hidden:
            self.offered_tags.append(tag)
            for each in elements.worded_attributes(tag):
                self.passages.append(
                    Passage(each.start, each.end, each.tokens(), self._escaping.attribute_writer(each))
                )

    def _end_implied(self, tag: Tag) -> None:
        rules = [elements.ENDED_BY[tag.name]] if tag.name in elements.ENDED_BY else []
        if tag.name in elements.BLOCKS and tag.name not in ("link", "meta", "noscript", "template"):
            rules.append((("p",), ("td", "th", "svg", *elements.APART)))
        for ended, shields in rules:
            if depths := [self._depths[name][-1] for name in ended if self._depths[name]]:
                shield = max((self._depths[name][-1] for name in shields if self._depths[name]), default=0)
                if exposed := [depth for depth in depths if depth > shield]:
                    self._close(min(exposed), tag.start)

    def _finish(self, tag: Tag) -> None:
        depth = self._depths[tag.name][-1] if self._depths[tag.name] else None
        is_one_tag = False
        if depth:
            self._close(depth + 1, tag.start)
            is_one_tag = self._open[depth].apart is not None
        if tag.name in elements.BLOCKS:
            self._flush()
        elif not is_one_tag:
            self._take(tag)
        if depth:
            self._close(depth, tag.end)

    def _close(self, depth: int, end: int) -> None:
        """Ends the element at this depth, and those inside it."""
        while len(self._open) > depth:
            element = self._open[-1]
            if element.apart or element.name in elements.BLOCKS:
                self._flush()
            self._open.pop()
            self._depths[element.name].pop()
            if element.apart:
                self._apart.pop()
                start, self._run = element.apart
                shows = not element.hidden and element.name not in ("script", "style", "rt", "rp")
                raw = self._text[start.start : end]
                self._take(Token("code" if shows else "mark", start.start, end, raw, name=element.name))

    def _is_text_only(self) -> bool:
        return self._open[-1].name in ("title", "textarea", "option", "text", "desc")

    def _flush(self) -> None:
        if any(token.text.strip() for token in self._run):
            write = self._writer or (self._unbroken if self._is_text_only() else self._flowing)
            for lines in _between_empty_lines(self._run):
                self.passages += (Passage(run[0].start, run[-1].end, run, write) for run in _links_apart(lines))
        self._run = []


def _is_offered(element: _Element) -> bool:
    return not (element.left_out or element.hidden)


def _between_empty_lines(run: Sequence[Token]) -> Iterator[list[Token]]:
    """Also takes the space around a line break into it, since a browser shows none."""
    tokens: list[Token] = []
    for token in run:
        last = tokens[-1] if tokens else None
        if last and last.text == "\n" and token.text == "\n":
            yield tokens[:-1]
            tokens = []
        elif last and {last.text, token.text} == {"\n", " "} and not (last.raw + token.raw).count("&"):
            tokens[-1] = Token("text", last.start, token.end, last.raw + token.raw, "\n")
        else:
            tokens.append(token)
    yield tokens


def _links_apart(run: list[Token]) -> list[list[Token]]:
    """A row of links with no words between them is a menu, and each is a passage."""
    parts: list[list[Token]] = [[]]
    depth = 0
    for token in run:
        if token.name in elements.LINKS and token.kind == "start":
            depth += 1
            parts.append([])
        elif not depth and any(map(str.isalnum, token.text)):
            return [run]
        parts[-1].append(token)
        if token.name in elements.LINKS and token.kind == "end" and depth:
            depth -= 1
            parts.append([])
    return [part for part in parts if part]
