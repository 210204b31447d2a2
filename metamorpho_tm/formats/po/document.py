"""A PO file as a bilingual document: one segment for each message, or for each of its plural forms."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from metamorpho_tm.formats.document import Document, DocumentSegment, Reading, Rendered, SegmentStatus, Target
from metamorpho_tm.formats.po import header
from metamorpho_tm.formats.po.entries import Entry, joined_strings, parse
from metamorpho_tm.formats.po.patch import Patch
from metamorpho_tm.formats.po.strings import has_escaped_bytes
from metamorpho_tm.text.segment import Segment

_CONFIRMED = ("translated", "reviewed")
_PREVIOUS_SOURCE = re.compile(r"\bmsgid (.*?)(?:\nmsgid_plural |\Z)", re.S)


@dataclass(frozen=True, slots=True)
class _Message:
    entry: Entry
    segments: list[DocumentSegment]
    notes: frozenset[str]
    """The lines of the segments' comments that are not the translator's."""


class Catalogue(Document):
    # One ends a string in C, and the other parts a context from its message in a compiled catalogue.
    unwritable = re.compile("[\0\x04]")

    def __init__(self, name: str, data: bytes, reading: Reading) -> None:
        self._name, self._data = name, data
        expected = [code for code in (reading.target_language, reading.language) if code]
        self._original, self.notices = header.decoded(data, name, reading.encoding, expected)
        self._entries = list(parse(self._original.text, name, self._original.encoding))
        self._header_entry = next((entry for entry in self._entries if entry.is_header), None)
        self._header = self._header_entry.translations[0].value if self._header_entry else ""
        template = name.lower().endswith(".pot")
        # A template is for any language, though some name that of their source.
        language = None if template else header.language_of(self._header, "Language")
        self.languages = header.language_of(self._header, "X-Source-Language"), language
        plurals = header.declared_plurals(self._header) or header.usual_plurals(reading.target_language or language)
        self._forms = plurals.count if plurals else None
        self._examples = plurals.examples() if plurals else {}
        translatable = (entry for entry in self._entries if entry.fields["msgid"].value)
        self._messages = [self._message(number, entry) for number, entry in enumerate(translatable, 1)]
        self.segments = [segment for message in self._messages for segment in message.segments]

    def render(self, targets: Sequence[Target | None], language: str | None) -> Rendered:
        patch, notices, untouched = Patch(self._original.text), list[str](), []
        remaining = iter(targets)
        for message in self._messages:
            own = [next(remaining) for _ in message.segments]
            if any(map(_changes_translation, message.segments, own)):
                notices += _translate(patch, message, own)
            else:
                untouched.append(message)
            _comment(patch, message, own)
        if not patch:
            return Rendered(self._data)
        fields = header.with_language(self._header, language) if language else self._header
        counts = {len(message.segments) for message in self._messages if message.entry.is_plural}
        if counts and not header.declared_plurals(fields):
            plurals = header.usual_plurals(language or header.language_of(fields, "Language"))
            if plurals and counts == {plurals.count}:
                fields = header.with_value(fields, "Plural-Forms", str(plurals))
                for message in untouched:
                    patch.set_translations(message.entry, [_text(each.target) for each in message.segments])
            else:
                notices.append(f"{self._name} has plural forms, but no Plural-Forms in its header. Gettext needs one.")
        return self._encoded(patch, fields, notices)

    def _message(self, number: int, entry: Entry) -> _Message:
        values = [slot.value for slot in entry.translations]
        sources = [entry.fields["msgid"].value]
        if entry.is_plural:
            filled = max((form + 1 for form, value in enumerate(values) if value), default=0)
            count = max(self._forms or max(len(values), 2), filled)
            values = [*values, *[""] * count][:count]
            # A language's only form serves every number, so it translates the plural.
            sources = sources[: count - 1] + [entry.fields["msgid_plural"].value] * max(count - 1, 1)
        notes, segments = list(self._notes(entry)), []
        own = [comment.text[1:].removeprefix(" ").rstrip() for comment in entry.comments if not comment.kind]
        headings = [self._heading(form, len(values)) for form in range(len(values))] if entry.is_plural else []
        for form, (source, value) in enumerate(zip(sources, values, strict=True)):
            status: SegmentStatus = "new" if not value else "draft" if entry.has_flag("fuzzy") else "translated"
            segments.append(
                DocumentSegment(
                    f"{number}.{form}" if entry.is_plural else str(number),
                    Segment(source),
                    Segment(value) if value else None,
                    status,
                    comment="\n".join([*headings[form : form + 1], *notes, *own]).strip(),
                )
            )
        return _Message(entry, segments, frozenset(line.strip() for line in "\n".join(notes + headings).splitlines()))

    def _heading(self, form: int, count: int) -> str:
        return f"Plural form {form + 1} of {count}" + (f": n = {some}" if (some := self._examples.get(form)) else "")

    def _notes(self, entry: Entry) -> Iterator[str]:
        if context := entry.fields.get("msgctxt"):
            yield f"Context: {context.value}"
        yield from (note for each in entry.comments if each.kind == "." and (note := each.text[2:].strip()))
        previous = "\n".join(each.text[2:].strip() for each in entry.comments if each.kind == "|")
        if found := _PREVIOUS_SOURCE.search(previous):
            yield f"Previous source: {joined_strings(found[1], self._original.encoding)}"

    def _encoded(self, patch: Patch, fields: str, notices: list[str]) -> Rendered:
        original, text = self._original, patch.result()
        encoding = original.encoding
        try:
            # Such bytes would be taken for UTF-8 when the file is read again.
            if header.looks_like_utf8(text.encode(encoding)):
                encoding = "utf-8"
        except UnicodeEncodeError as error:
            notices.append(f'{self._name} is now in UTF-8, because {encoding} lacks "{text[error.start]}".')
            encoding = "utf-8"
        if encoding != original.encoding:
            self._respell_bytes(patch)
        # Gettext knows no name for UTF-16, so such a file keeps the one it has.
        wide = encoding.startswith(("utf-16", "utf-32"))
        if not wide and header.charset_of(fields) != encoding and (fields or not text.isascii()):
            fields = header.with_charset(fields, encoding)
        if fields != self._header:
            patch.set_header(self._header_entry, fields)
        if self._header_entry and not header.value_of(self._header, "Language") and header.value_of(fields, "Language"):
            # A template's header is fuzzy until it has been filled in.
            patch.set_fuzzy(self._header_entry, False)
        return Rendered(("\ufeff" * original.marked + patch.result()).encode(encoding), tuple(notices))

    def _respell_bytes(self, patch: Patch) -> None:
        """An escape such as \\351 would mean something else in the new encoding."""
        for entry in self._entries:
            for field in (*entry.fields.values(), *entry.translations):
                if has_escaped_bytes(self._original.text[field.start : field.end]):
                    patch.respell(field)


def _text(segment: Segment | None) -> str:
    return segment.text if segment else ""


def _changes_translation(segment: DocumentSegment, target: Target | None) -> bool:
    if target is None:
        return False
    if target.segment.text != _text(segment.target):
        return True
    return bool(target.segment.text) and (target.status in _CONFIRMED) != (segment.status in _CONFIRMED)


def _translate(patch: Patch, message: _Message, targets: list[Target | None]) -> Iterator[str]:
    """Yields notices. What msgfmt would refuse, or a program would show as nothing, is mended or marked fuzzy."""
    values, fuzzy = [], False
    for segment, target in zip(message.segments, targets, strict=True):
        value, source = _text(target.segment if target else segment.target), segment.source.text
        if value and value != _text(segment.target):
            lead = "\n" if source[:1] == "\n" != value[0] else ""
            trail = "\n" if source[-1:] == "\n" != value[-1] else ""
            if lead or trail:
                value = lead + value + trail
                yield f"Segment {segment.id}: a line break was added at its edge, as gettext demands."
        if value and (target or segment).status not in _CONFIRMED:
            fuzzy = True
        elif value[:1] == "\n" != source[:1] or value[-1:] == "\n" != source[-1:]:
            fuzzy = True
            yield f"Segment {segment.id} is marked fuzzy: it has a line break at an edge where its source has none."
        values.append(value)
    if any(values) and not all(values) and not fuzzy:
        fuzzy = True
        yield f"Segment {message.segments[values.index('')].id} is empty, so its other plural forms are marked fuzzy."
    patch.set_translations(message.entry, values)
    patch.set_fuzzy(message.entry, fuzzy)


def _comment(patch: Patch, message: _Message, targets: list[Target | None]) -> None:
    """The plural forms of a message share one comment."""
    changed = [
        [line for line in target.comment.splitlines() if line.strip() not in message.notes]
        for segment, target in zip(message.segments, targets, strict=True)
        if target and target.comment is not None and target.comment != segment.comment
    ]
    if changed:
        lines = changed[0]
        for others in changed[1:]:
            lines += [line for line in others if line not in lines]
        patch.set_comments(message.entry, lines)
