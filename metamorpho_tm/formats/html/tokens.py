"""Cuts HTML into tokens that know their place. No parser at hand gives the places of attributes, or keeps spellings."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from html import unescape
from html.entities import html5

from metamorpho_tm.formats.passages import Token

Place = Callable[[int], int]
"""Turns an offset in the text at hand into one in the file."""

TEMPLATE = r"\{\{\{?[^{}]{1,500}\}\}\}?|\{%[^{}]{1,500}%\}"
SHORTCODE = r"""\[(?a:/[a-z][\w-]+|[a-z]{2,}_[a-z]\w+|[a-z][\w-]*(?: +[\w-]+="[^"\[\]<>\n]*")+ ?/?)\]"""
"""As WordPress writes them. One that is a plain word in brackets cannot be told from text."""
_SERVER = r"<\?(?:php\b|=)(?:(?!<\?).)*?\?>|<%(?:(?!<%).)*?%>"
_MARKUP = re.compile(
    r"<(?P<slash>/?)(?P<name>[a-z][^\s/>]*+)"
    r"|(?P<comment><!--(?:-?>|.*?(?:--!?>|\Z)))"
    r"|<!\[CDATA\[(?P<data>.*?)(?:\]\]>|\Z)"
    r"|(?P<doctype><!doctype(?:[^>\[]++|\[[^\[\]]*+\])*+>)"
    rf"|{_SERVER}|<(?:[!?]|/(?!\s))[^>]*+>?",
    re.I | re.S | re.A,
)
_ATTRIBUTE = re.compile(
    rf"[\s/]*+(?:{_SERVER}|(?P<name>[^\s/>][^\s/>=]*+)(?:\s*+=\s*+(?P<value>"
    rf"""  "(?:{_SERVER}|[^"])*+" | '(?:{_SERVER}|[^'])*+' | (?:{_SERVER}|[^\s>])*+  ))?)""",
    re.S | re.A | re.X,
)
_TAG_END = re.compile(r"[\s/]*+>?", re.A)
_IN_TEXT = re.compile(
    rf"(?P<code>{TEMPLATE}|{_SERVER})|(?P<mark>{SHORTCODE})|(?P<space>\s{{2,}}|[^\S ])"
    r"|&#[0-9]{1,20};?|&#[xX][0-9a-fA-F]+;?|&\w[\w.-]*;|&\w+",
    re.S | re.A,
)
_SCRIPTS = ("script", "style", "xmp")
_TEXT_ONLY = ("title", "textarea")


@dataclass(frozen=True, slots=True)
class Attribute:
    start: int
    end: int
    """Of the value, with its quotes. Without a value, both are where the name ends."""
    value: str
    quote: str
    tokens: Callable[[], list[Token]]


@dataclass(slots=True, eq=False)
class Tag(Token):
    attributes: dict[str, Attribute] = field(default_factory=dict)

    def get(self, name: str) -> str:
        """The value of an attribute, as keywords are compared."""
        return self.attributes[name].value.strip().lower() if name in self.attributes else ""


def tokenize(text: str, place: Place = int, *, xml: bool = False) -> Iterator[Token]:
    done, as_elements = 0, set[str]()
    while found := _MARKUP.search(text, done):
        yield from text_tokens(text, done, found.start(), place, xml=xml)
        start, done = found.span()
        if not found["name"]:
            name = found.lastgroup or ""
            yield Token("boundary" if name == "doctype" else "mark", place(start), place(done), found[0], name=name)
            continue
        attributes: dict[str, Attribute] = {}
        while attribute := _ATTRIBUTE.match(text, done):
            done = attribute.end()
            if attribute["name"]:
                attributes.setdefault(attribute["name"].lower(), _attribute(text, attribute, place, xml))
        done = ending.end() if (ending := _TAG_END.match(text, done)) else done
        name, raw = found["name"].lower(), text[start:done]
        yield Tag("end" if found["slash"] else "start", place(start), place(done), raw, "", name, attributes=attributes)
        if name in _SCRIPTS + _TEXT_ONLY and not found["slash"] and not raw.endswith("/>") and name not in as_elements:
            closing = re.compile(rf"</{name}[\s/>]", re.I).search(text, done)
            if name in _TEXT_ONLY and (xml or not closing):
                as_elements.add(name)
                continue
            start, done = done, closing.start() if closing else len(text)
            if name in _TEXT_ONLY:
                yield from text_tokens(text, start, done, place)
            elif not closing:
                yield Token("mark", place(start), place(done), text[start:done], name="unfinished")
    yield from text_tokens(text, done, len(text), place, xml=xml)


def text_tokens(
    text: str, start: int, end: int, place: Place = int, *, xml: bool = False, quoted: bool = False
) -> Iterator[Token]:
    def token(begin: int, stop: int, meaning: str) -> Token:
        return Token("text" if meaning else "code", place(begin), place(stop), text[begin:stop], meaning)

    for found in _IN_TEXT.finditer(text, start, end):
        raw = found[0]
        if found.lastgroup:
            meaning = " " if found["space"] else ""
        elif raw[1] == "#" or raw[1:] in html5:
            # In an attribute, "&copy=1" is part of an address.
            if quoted and raw[1] != "#" and raw[-1] != ";" and text.startswith("=", found.end()):
                continue
            meaning = unescape(raw)
        elif xml and raw.endswith(";"):
            meaning = ""
        elif quoted or (meaning := unescape(raw)) == raw:
            continue
        if start < found.start():
            yield token(start, found.start(), text[start : found.start()])
        yield replace(token(*found.span(), ""), kind="mark") if found["mark"] else token(*found.span(), meaning)
        start = found.end()
    if start < end:
        yield token(start, end, text[start:end])


def _attribute(text: str, found: re.Match[str], place: Place, xml: bool) -> Attribute:
    value = found["value"] or ""
    end = found.end()
    start = end - len(value)
    quote = value[0] if len(value) > 1 and value[0] == value[-1] and value[0] in "\"'" else ""
    inside = start + len(quote), end - len(quote)
    return Attribute(
        place(start),
        place(end),
        text[slice(*inside)],
        quote,
        lambda: list(text_tokens(text, *inside, place, xml=xml, quoted=True)),
    )
