"""Parses a PO file into entries that know where each of their parts stands."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.po.strings import unescaped
from metamorpho_tm.text.decoding import count_line_ends

_CONTENT = r'(?:[^"\\\r\n]++|\\\r\n|\\.)*+'
STRING = re.compile(f'"({_CONTENT})"', re.S)
# Besides space: the mark that joining two files leaves in the middle, and the end-of-file sign of DOS.
_TOKEN = re.compile(
    rf"""[\s\ufeff\x1a]*+(?:
        (?P<comment>\#[^\r\n]*)(?:\r\n?|\n)?
      | (?P<keyword>msgctxt|msgid_plural|msgid|msgstr|domain)(?:\s*\[\s*(?P<index>[0-9]{{1,3}})\s*\])?
        (?P<strings>(?:\s*+"{_CONTENT}")++)
      | (?P<fault>[^\r\n]+)
    )""",
    re.X | re.S,
)
_KEYWORD = re.compile(r'"|msg(?:ctxt|id|str)')


@dataclass(frozen=True, slots=True)
class Comment:
    text: str
    start: int
    end: int
    """After its line end."""

    @property
    def kind(self) -> str:
        """The sign after `#`: flags (,), notes (.), references (:), previous source (|), or none: a translator's."""
        return self.text[1:2] if self.text[1:2] in ",.:|=!" else ""

    @property
    def flags(self) -> list[str]:
        return self.text[2:].replace(",", " ").split() if self.kind == "," else []


@dataclass(frozen=True, slots=True)
class Field:
    keyword: str
    value: str
    start: int
    end: int


@dataclass(slots=True)
class Entry:
    comments: list[Comment]
    fields: dict[str, Field] = field(default_factory=dict)
    """The msgctxt, msgid and msgid_plural, as far as it has them, in that order."""
    translations: list[Field] = field(default_factory=list)

    @property
    def start(self) -> int:
        """Of its first keyword."""
        return next(iter(self.fields.values())).start

    @property
    def is_header(self) -> bool:
        return len(self.fields) == 1 and not self.fields["msgid"].value

    @property
    def is_plural(self) -> bool:
        return "msgid_plural" in self.fields

    def has_flag(self, flag: str) -> bool:
        return any(flag in comment.flags for comment in self.comments)

    def expected(self) -> tuple[str, ...]:
        """The keywords that may come next within it."""
        if "msgid" not in self.fields:
            return ("msgid",) if self.fields else ("msgid", "msgctxt")
        if self.is_plural:
            return (f"msgstr[{len(self.translations)}]",)
        return () if self.translations else ("msgstr", "msgid_plural")


def parse(text: str, name: str, encoding: str) -> Iterator[Entry]:
    """The entries in order, without the obsolete ones."""

    def refusal(at: int, cause: str) -> MetaMorphoError:
        return MetaMorphoError(f"{name}, line {1 + count_line_ends(text[:at])}: {cause}.")

    entry, comments, at = None, list[Comment](), 0
    while found := _TOKEN.match(text, at):
        at = found.end()
        if fault := found["fault"]:
            if _KEYWORD.match(fault):
                raise refusal(found.start("fault"), "the file is damaged: a quotation mark is missing")
            verdict = "the file is damaged" if entry else "this is not a PO file"
            raise refusal(found.start("fault"), f"{verdict}: {fault[:30]!r} is no keyword, string or comment")
        if comment := found["comment"]:
            # The comments above an obsolete entry are its own.
            if comment.startswith("#~"):
                comments = []
            else:
                comments.append(Comment(comment, found.start("comment"), at))
        elif found["keyword"] != "domain":
            keyword = f"{found['keyword']}[{int(found['index'])}]" if found["index"] else found["keyword"]
            if entry is None or (entry.translations and not keyword.startswith("msgstr")):
                if entry:
                    yield entry
                entry, comments = Entry(comments), []
            if keyword not in (expected := entry.expected()):
                cause = f"the file is damaged: {keyword} stands where {(*expected, 'msgid')[0]} should"
                raise refusal(found.start("keyword"), cause)
            part = Field(keyword, joined_strings(found["strings"], encoding), found.start("keyword"), at)
            if keyword.startswith("msgstr"):
                entry.translations.append(part)
            else:
                entry.fields[keyword] = part
    if entry and not entry.translations:
        raise refusal(entry.start, "the file ends too early: this entry has no msgstr")
    if entry:
        yield entry


def joined_strings(written: str, encoding: str) -> str:
    return "".join(unescaped(content, encoding) for content in STRING.findall(written))
