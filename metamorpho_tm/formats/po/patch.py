"""Changes parts of a PO file's text, and leaves every other character where it is."""

import re
from collections.abc import Iterable, Sequence

from metamorpho_tm.formats.po.entries import STRING, Entry, Field
from metamorpho_tm.formats.po.strings import field_lines, header_lines

_LINE_END = re.compile("\r\n?|\n")


class Patch:
    def __init__(self, text: str) -> None:
        self._text = text
        self._line_end = found[0] if (found := _LINE_END.search(text)) else "\n"
        self._edits: dict[tuple[int, int], str] = {}

    def __bool__(self) -> bool:
        return bool(self._edits)

    def result(self) -> str:
        pieces, done = [], 0
        for (start, end), new in sorted(self._edits.items()):
            pieces += [self._text[done:start], new]
            done = end
        return "".join([*pieces, self._text[done:]])

    def set_translations(self, entry: Entry, values: Sequence[str]) -> None:
        """Slots are added or removed to fit."""
        slots, wrap = entry.translations, not entry.has_flag("no-wrap")
        for slot, value in zip(slots, values, strict=False):
            if value != slot.value:
                self._write(slot, value, wrap)
        added = (field_lines(f"msgstr[{n}]", values[n], wrap=wrap) for n in range(len(slots), len(values)))
        if len(values) != len(slots):
            last_kept = slots[: len(values)][-1]
            self._edits[last_kept.end, slots[-1].end] = "".join(self._line_end + each for new in added for each in new)

    def respell(self, field: Field) -> None:
        if (field.start, field.end) not in self._edits:
            self._write(field, field.value, wrap=True)

    def set_fuzzy(self, entry: Entry, fuzzy: bool) -> None:
        if fuzzy == entry.has_flag("fuzzy"):
            return
        if not fuzzy:
            for comment in entry.comments:
                # The previous source is there to explain the fuzzy translation, and goes with it.
                if comment.kind == "|" or "fuzzy" in comment.flags:
                    flags = [] if comment.kind == "|" else [flag.strip() for flag in comment.text[2:].split(",")]
                    kept = ", ".join(filter(None, (re.sub(r"(?<!\S)fuzzy(?!\S)", "", flag).strip() for flag in flags)))
                    self._edits[comment.start, comment.end] = self._lines([f"#, {kept}"] if kept else [])
        elif last := next((comment for comment in reversed(entry.comments) if comment.flags), None):
            # Of several lines of flags, some versions of gettext heed only the last.
            self._edits[last.start, last.end] = self._lines([f"#, fuzzy, {last.text[2:].strip()}"])
        else:
            at = next((comment.start for comment in entry.comments if comment.kind == "|"), entry.start)
            self._insert(at, ["#, fuzzy"])

    def set_comments(self, entry: Entry, lines: Iterable[str]) -> None:
        """The translator's own, which come first."""
        for comment in entry.comments:
            if not comment.kind:
                self._edits[comment.start, comment.end] = ""
        self._insert(_top(entry), [f"# {line}".rstrip() for line in lines])

    def set_header(self, entry: Entry | None, header: str) -> None:
        if entry:
            span = entry.translations[0].start, entry.translations[0].end
            self._edits[span] = self._line_end.join(header_lines(header, STRING.findall(self._text, *span)))
        else:
            self._insert(0, ['msgid ""', *header_lines(header, []), ""])

    def _write(self, field: Field, value: str, wrap: bool) -> None:
        self._edits[field.start, field.end] = self._line_end.join(field_lines(field.keyword, value, wrap=wrap))

    def _insert(self, at: int, lines: list[str]) -> None:
        """Above whatever was inserted there before."""
        self._edits[at, at] = self._lines(lines) + self._edits.get((at, at), "")

    def _lines(self, lines: list[str]) -> str:
        return "".join(line + self._line_end for line in lines)


def _top(entry: Entry) -> int:
    return entry.comments[0].start if entry.comments else entry.start
