"""Streams units out as TMX 1.4b."""

from collections.abc import Iterable, Iterator
from importlib.metadata import version

from metamorpho_tm.formats.tmx.inline import write_segments
from metamorpho_tm.formats.tmx.metadata import history_attributes, write_aligned, write_annotations, write_context
from metamorpho_tm.formats.xml_text import start_tag
from metamorpho_tm.memory.units import Unit, now

_TOOL = "MetaMorpho TM"


def write_units(units: Iterable[Unit], source: str, target: str) -> Iterator[bytes]:
    """The file in UTF-8, a unit at a time."""
    header = {
        "creationtool": _TOOL,
        "creationtoolversion": version("metamorpho-tm"),
        "segtype": "sentence",
        "o-tmf": _TOOL,
        "adminlang": "en",
        "srclang": source,
        "datatype": "unknown",
        **history_attributes(now(), "", "", ""),
    }
    yield b'<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4">\n'
    yield f"  {start_tag('header', header)}</header>\n  <body>\n".encode()
    for unit in units:
        yield ("    " + "\n    ".join(_lines(unit, source, target)) + "\n").encode()
    yield b"  </body>\n</tmx>\n"


def _lines(unit: Unit, source: str, target: str) -> Iterator[str]:
    details = unit.metadata.get("tmx", {})
    history = history_attributes(unit.created, unit.creator, unit.changed, unit.changer)
    yield start_tag("tu", {**details.get("attributes", {}), **history})
    yield from (f"  {line}" for line in write_annotations(details))
    yield from (f"  {line}" for line in write_aligned(unit.aligned, details, unit.changer or unit.creator))
    source_seg, target_seg = write_segments(unit.source, unit.target)
    contexts = [line for context in unit.contexts for line in write_context(context)]
    for side, language, seg, more in (("source", source, source_seg, contexts), ("target", target, target_seg, [])):
        own = details.get(side, {})
        attributes = {"xml:lang": language, **own.get("attributes", {})}
        if unit.confirmed and side == "target":
            # A tool that looks at the translation's own date must see the confirmation too.
            attributes |= {
                name: history[name] for name in ("changedate", "changeid") if name in attributes and name in history
            }
        yield f"  {start_tag('tuv', attributes)}"
        yield from (f"    {line}" for line in (*write_annotations(own), *more))
        yield f"    <seg>{seg}</seg>"
        yield "  </tuv>"
    yield "</tu>"
