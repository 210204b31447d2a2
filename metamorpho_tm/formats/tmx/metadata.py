"""What `<tu>` and `<tuv>` say besides their text: attributes, properties, notes, dates and contexts.

In `Unit.metadata` the key `tmx` holds the details of the `<tu>`, and in them `source` and `target` hold those of the
two `<tuv>`. Details are `attributes`, and `annotations`: each a name (`prop` or `note`), its attributes and its text.
"""

from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from itertools import zip_longest
from typing import Any

from metamorpho_tm.formats.tmx.inline import read_text, write_text
from metamorpho_tm.formats.xml_text import (
    Element,
    attributes_of,
    escape,
    local_name,
    parse_fragment,
    start_tag,
    text_of,
)
from metamorpho_tm.memory.units import Context

Details = dict[str, Any]

_TUV_ATTRIBUTES = {
    *("o-encoding", "datatype", "usagecount", "lastusagedate", "creationtool", "creationtoolversion"),
    *("creationdate", "creationid", "changedate", "changeid", "o-tmf"),
}
_ATTRIBUTES = {"tuv": _TUV_ATTRIBUTES, "tu": {*_TUV_ATTRIBUTES, "tuid", "segtype"}}
_HISTORY = (("creationdate", True), ("creationid", False), ("changedate", True), ("changeid", False))
_SEGMENT_TYPES = ("block", "paragraph", "sentence", "phrase")
# The memory has its own languages, and space in a segment is always kept.
_NOT_KEPT = ("lang", "srclang", "space")
# TMX has no contexts. These are memoQ's properties of the source <tuv>, which hold a <seg> as text.
_BEFORE, _AFTER = "x-context-pre", "x-context-post"
_ALIGNED = "x-aligned"
_ALIGNER = "ALIGN!"
_YES = ("yes", "true", "1")


def read_details(element: Element) -> Details:
    """Only what TMX 1.4 allows: any other attribute is kept as a property."""
    attributes, annotations = {}, []
    allowed = _ATTRIBUTES[local_name(element)]
    for name, value in attributes_of(element).items():
        if name in allowed and (name != "segtype" or value in _SEGMENT_TYPES):
            attributes[name] = value
        elif name not in _NOT_KEPT:
            annotations.append(["prop", {"type": f"x-{name}"}, value])
    for child in element:
        if (name := local_name(child)) in ("prop", "note"):
            given = attributes_of(child)
            kept = {"type": given.get("type", "x-unknown")} if name == "prop" else {}
            for key, written in (("lang", "xml:lang"), ("o-encoding", "o-encoding")):
                if key in given:
                    kept[written] = given[key]
            annotations.append([name, kept, text_of(child)])
    return {"attributes": attributes, "annotations": annotations}


def write_annotations(details: Mapping[str, Any]) -> Iterator[str]:
    for name, attributes, text in details.get("annotations", ()):
        yield f"{start_tag(name, attributes)}{escape(text)}</{name}>"


def take_history(unit: Details, target: Details) -> tuple[str, str, str, str]:
    """When and by whom the unit was created and changed. It leaves the unit's details, and stays in the target's.

    OmegaT and others put it on the translation alone. A date that cannot be read stays where it is.
    """
    history, own, other = [], unit["attributes"], target["attributes"]
    for name, is_date in _HISTORY:
        if value := _iso_date(own.get(name, "")) if is_date else own.get(name, ""):
            del own[name]
        elif name in other:
            value = _iso_date(other[name]) if is_date else other[name]
        history.append(value)
    created, creator, changed, changer = history
    return created, creator, changed, changer


def history_attributes(created: str, creator: str, changed: str, changer: str) -> dict[str, str]:
    if not (created or creator or changed or changer):
        return {}
    created, changed = (_iso_date(date).replace("-", "").replace(":", "") for date in (created, changed))
    attributes = {"creationdate": created, "creationid": creator, "changedate": changed, "changeid": changer}
    return {name: value for name, value in attributes.items() if value}


def take_aligned(unit: Details, author: str) -> bool:
    """Whether alignment made the unit, whose last author is given. Our own mark leaves the details, and overrules."""
    own = _property(unit, _ALIGNED)
    unit["annotations"] = [each for each in unit["annotations"] if each[1].get("type") != _ALIGNED]
    return own in _YES if own else _aligned_elsewhere(unit, author)


def write_aligned(aligned: bool, unit: Mapping[str, Any], author: str) -> Iterator[str]:
    """Another program's mark is written back as it came, so a review must be stated against it."""
    if aligned or _aligned_elsewhere(unit, author):
        yield f'<prop type="{_ALIGNED}">{"yes" if aligned else "no"}</prop>'


def take_contexts(source: Details) -> list[Context]:
    """The contexts of the source `<tuv>`, which leave its details."""
    if not source["annotations"]:
        return []
    contexts = _contexts(source, _BEFORE, _AFTER)
    source["annotations"] = [each for each in source["annotations"] if each[1].get("type") not in (_BEFORE, _AFTER)]
    return contexts


def unit_contexts(unit: Details) -> list[Context]:
    """The contexts that OmegaT and MateCat note on the `<tu>`. They stay in the details, for those programs."""
    if not unit["annotations"]:
        return []
    return _contexts(unit, "prev", "next") or _contexts(unit, _BEFORE, _AFTER)


def write_context(context: Context) -> Iterator[str]:
    for kind, text in ((_BEFORE, context.before), (_AFTER, context.after)):
        yield f'<prop type="{kind}">{escape(f"<seg>{write_text(text)}</seg>")}</prop>'


def _aligned_elsewhere(unit: Mapping[str, Any], author: str) -> bool:
    """The marks of WinAlign and LogiTerm, of Trados Studio, of memoQ, and of Phrase."""
    return (
        author == _ALIGNER
        or _property(unit, "x-Origin") == "alignment"
        or _property(unit, "aligned") in _YES
        or _property(unit.get("source", {}), "aligned") in _YES
        or _property(unit.get("target", {}), "aligned") in _YES
    )


def _property(details: Mapping[str, Any], kind: str) -> str:
    for _, attributes, text in details.get("annotations", ()):
        if attributes.get("type") == kind:
            return str(text).strip().lower()
    return ""


def _contexts(details: Details, *kinds: str) -> list[Context]:
    sides: tuple[list[str], list[str]] = [], []
    for _, attributes, text in details["annotations"]:
        if (kind := attributes.get("type")) in kinds:
            sides[kinds.index(kind)].append(_context_text(text))
    return [Context(*pair) for pair in zip_longest(*sides, fillvalue="")]


def _context_text(value: str) -> str:
    seg = parse_fragment(value) if value.startswith("<seg") else None
    return value if seg is None else read_text(seg)


def _iso_date(text: str) -> str:
    if not text:
        return ""
    try:
        date = datetime.fromisoformat(text.strip())
        if date.tzinfo is UTC and not date.microsecond:
            return date.isoformat()[:-6] + "Z"
        date = date.astimezone(UTC) if date.tzinfo else date
    except (ValueError, OverflowError):
        return ""
    return date.replace(tzinfo=None).isoformat(timespec="seconds") + "Z"
