"""Makes translations fit to be written, and says what that took."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from metamorpho_tm.formats.document import Document, DocumentSegment, Rendered, Target, joined_source
from metamorpho_tm.text.segment import Segment, Tag

_SURROGATES = re.compile("[\ud800-\udfff]")


def tag_problems(document: Document, targets: Sequence[Target | None]) -> list[tuple[int, str]]:
    """The place of each segment whose tags `write_document` would have to mend or do without, and what is wrong."""
    found = (
        (place, fitted(segment, target.segment, restoring=document.languages is None)[1])
        for place, segment, target in _written(document, targets)
    )
    return [(place, problem) for place, problem in found if problem]


def write_document(
    document: Document,
    targets: Sequence[Target | None],
    language: str | None = None,
    labels: Mapping[int, str] | None = None,
) -> Rendered:
    """The translated file, which is sound whatever the targets hold. Report `tag_problems` before you save it.

    Notices name a segment by its id, or by the label that is given for its place.
    """
    fit, notices = list(targets), []
    for place, segment, target in _written(document, targets):
        text = fitted(segment, target.segment, restoring=document.languages is None)[0]
        comment = target.comment
        for unwritable in filter(None, (document.unwritable, _SURROGATES)):
            if found := unwritable.findall(text.text + (comment or "")):
                codes = ", ".join(sorted({f"U+{ord(character):04X}" for character in found}))
                label = (labels or {}).get(place, segment.id)
                notices.append(f"Segment {label}: this format cannot hold {codes}, so U+FFFD stands in its place.")
                text = replace(text, text=unwritable.sub("\ufffd", text.text))
                comment = comment and unwritable.sub("\ufffd", comment)
        fit[place] = replace(target, segment=text, comment=comment)
    rendered = document.render(fit, language)
    return Rendered(rendered.data, (*notices, *rendered.notices))


def _written(document: Document, targets: Sequence[Target | None]) -> Iterator[tuple[int, DocumentSegment, Target]]:
    for place, (segment, target) in enumerate(zip(document.segments, targets, strict=True)):
        if target and target.joined:
            segment = replace(segment, source=joined_source(document.segments[place : place + target.joined + 1]))
        if target:
            yield place, segment, target


def fitted(segment: DocumentSegment, target: Segment, restoring: bool) -> tuple[Segment, str]:
    """The target with this segment's own tags, each once and nested, and what was wrong with it."""
    held = segment.target or Segment("")
    if target == held:
        return held, ""
    if not (target.tags or (segment.source.tags and target.text)):
        return target, ""
    known = {(tag.number, tag.kind): tag for tag in (*held.tags, *segment.source.tags)}
    kept, strange, unbalanced = [], [], []
    for tag in target.tags:
        if own := known.pop((tag.number, tag.kind), None):
            kept.append(replace(own, position=tag.position))
        else:
            strange.append(tag)
    tags, opened = [], list[Tag]()
    for tag in kept:
        if tag.kind == "open":
            opened.append(tag)
        elif tag.kind == "close":
            if not opened or opened[-1].number != tag.number:
                unbalanced.append(tag)
                opened = [each for each in opened if each.number != tag.number]
            else:
                opened.pop()
    broken = {tag.number for tag in (*unbalanced, *opened)}
    tags = [tag for tag in kept if tag.number not in broken]
    placed = {tag.number for tag in tags}
    absent = [tag for tag in segment.source.tags if tag.number not in placed]
    if restoring:
        tags += [replace(tag, position=len(target.text)) for tag in absent]
    faults = {
        "missing": [tag for tag in absent if tag.number not in broken],
        "unbalanced": [tag for tag in kept if tag.number in broken],
        "not in the source, or doubled": strange,
    }
    problem = "; ".join(f"{fault}: {' '.join(map(str, which))}" for fault, which in faults.items() if which)
    return Segment(target.text, tuple(tags)), problem and f"tags {problem}"
