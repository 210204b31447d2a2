"""Decodes a page by its declaration, and knows which characters can be written into it as they are."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

import webencodings

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Reading
from metamorpho_tm.formats.html.tokens import Tag, tokenize
from metamorpho_tm.text.decoding import Decoded, codec_name, decode, unicode_encoding

_XML_DECLARATION = re.compile(r"""\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
_CHARSET = re.compile(r"""charset\s*=\s*["']?([\w.:-]+)""")


@dataclass(frozen=True, slots=True)
class Page:
    decoded: Decoded
    holds: Callable[[str], bool]
    notices: tuple[str, ...] = ()


def decode_page(name: str, data: bytes, reading: Reading, *, xml: bool) -> Page:
    """A byte-order mark decides, then the user, then the declaration if the bytes bear it out, then the content."""
    label = None if unicode_encoding(data) else _label(data.decode("latin-1"))
    declared = _codecs(label, name) if label else []
    if reading.encoding or unicode_encoding(data):
        decoded = decode(data, name, encoding=reading.encoding, languages=[reading.language])
        return Page(decoded, _holding({decoded.encoding, *declared}))
    if data.isascii() or not _is_utf8(data) or "utf-8" in declared:
        for codec in declared:
            with suppress(MetaMorphoError):
                if b"\0" not in data:
                    return Page(decode(data, name, encoding=codec), _holding(set(declared)))
    decoded = decode(data, name, languages=[reading.language])
    if label:
        notice = f"{name} declares the encoding {label}, which does not fit it, and was read as {decoded.encoding}."
    elif decoded.guessed:
        (notice,) = decoded.notices(name)
    else:
        # A browser guesses the encoding of such a page, so one that was ASCII stays so.
        return Page(decoded, _holding({"ascii" if data.isascii() and not xml else "utf-8"}))
    return Page(decoded, _holding({"ascii"}), (notice,))


def _label(text: str) -> str | None:
    if found := _XML_DECLARATION.match(text):
        return found[1]
    for token in tokenize(text):
        if isinstance(token, Tag) and token.name == "body":
            break
        if isinstance(token, Tag) and token.name == "meta":
            if token.get("charset"):
                return token.get("charset")
            if token.get("http-equiv") == "content-type" and (found := _CHARSET.search(token.get("content"))):
                return found[1]
    return None


def _codecs(label: str, name: str) -> list[str]:
    """What browsers take the label for (ISO-8859-1 is Windows-1252 to them), and what it says."""
    names = [web.codec_info.name] if (web := webencodings.lookup(label)) else []
    codecs = []
    for each in (*names, label):
        with suppress(MetaMorphoError):
            codecs.append(codec_name(each, name))
    # A declaration that could be read as ASCII is not in a wide encoding, whatever it says.
    codecs = ["utf-8" if codec.startswith(("utf-16", "utf-32")) else codec for codec in codecs]
    return [codec for codec in codecs if "<a b='&+'>".encode(codec, "replace") == b"<a b='&+'>"]


def _is_utf8(data: bytes) -> bool:
    return data.decode("utf-8", "ignore").encode() == data


def _holding(codecs: set[str]) -> Callable[[str], bool]:
    """True of the characters on whose bytes all these encodings agree."""

    @cache
    def holds(character: str) -> bool:
        spellings = {character.encode(codec, "replace") for codec in codecs}
        return len(spellings) == 1 and all(min(spellings).decode(codec, "replace") == character for codec in codecs)

    return holds
