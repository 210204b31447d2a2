"""The templates of the engine's messages, out of a compiled Qt translation file."""

import re
import struct
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

_PLACEHOLDER = re.compile(r"%[1-9]")
_WORD = re.compile(r"[A-Za-z]+")
# A word that touches a value is part of a longer one in the finished text.
_WHOLE_WORD = re.compile(r"(?<![A-Za-z])(?<!%\d)[A-Za-z]+(?![A-Za-z%])")

_MAGIC_BYTES = 16
_MESSAGES = 0x69
_END, _TRANSLATION, _SOURCE, _COMMENT = 1, 3, 6, 8


@dataclass(frozen=True, slots=True)
class Template:
    source: str
    literals: tuple[str, ...]
    """What stands before, between and after the values."""
    kinds: tuple[str, ...]
    """Of each value: "phrase", "place", "list", "language", "number", or "" for one that must stay as it is."""
    translation: str

    def filled(self, values: Iterable[str]) -> str:
        given = {f"%{number}": value for number, value in enumerate(values, 1)}
        return _PLACEHOLDER.sub(lambda found: given.get(found[0], found[0]), self.translation)


class Catalogue:
    def __init__(self, entries: Iterable[tuple[str, str, str]]) -> None:
        """Takes the English text, the comment that names the kinds of its values, and the translation."""
        self.templates = {(source, comment): _template(source, comment, text) for source, comment, text in entries}
        words = {template: _WHOLE_WORD.findall(template.source) for template in self.templates.values()}
        counts = Counter(word for each in words.values() for word in each)
        self._by_rarest_word: dict[str, list[Template]] = defaultdict(list)
        for template, each in words.items():
            self._by_rarest_word[min(each, key=counts.__getitem__, default="")].append(template)

    def candidates(self, text: str) -> Iterator[Template]:
        for word in dict.fromkeys(["", *_WORD.findall(text)]):
            yield from self._by_rarest_word.get(word, ())


def _template(source: str, comment: str, translation: str) -> Template:
    """The values are numbered in their order, so the %40 of an address is none."""
    literals = [source]
    while (placeholder := f"%{len(literals)}") in literals[-1]:
        literals[-1:] = literals[-1].split(placeholder, 1)
    named = dict(re.findall(r"%(\d) (\w+)", comment))
    kinds = tuple(named.get(str(number), "") for number in range(1, len(literals)))
    return Template(source, tuple(literals), kinds, translation)


def compiled_entries(file: Path) -> Iterator[tuple[str, str, str]]:
    """QTranslator looks a known text up, but cannot list the texts, which is what recognising one takes."""
    fields: dict[int, bytes] = {}
    for tag, value in _records(dict(_records(file.read_bytes()[_MAGIC_BYTES:])).get(_MESSAGES, b"")):
        if tag != _END:
            fields[tag] = value
            continue
        yield fields[_SOURCE].decode(), fields.get(_COMMENT, b"").decode(), fields[_TRANSLATION].decode("utf-16-be")
        fields = {}


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """The blocks of the file and the fields of a message are alike: a tag, a length, and so many bytes."""
    at = 0
    while at < len(data):
        if data[at] == _END:
            yield _END, b""
            at += 1
        else:
            tag, length = struct.unpack_from(">Bi", data, at)
            # A null string has the length -1.
            start, at = at + 5, at + 5 + max(length, 0)
            yield tag, data[start:at]
