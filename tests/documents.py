"""Reads and writes documents in one line each."""

from metamorpho_tm.formats import read_document
from metamorpho_tm.formats.document import Reading, Target
from metamorpho_tm.formats.writing import write_document
from metamorpho_tm.text.segment import Segment


def read(name, data, language="en", **options):
    return read_document(name, data, Reading(language, **options))


def sources(document):
    return [str(segment.source) for segment in document.segments]


def shown(document):
    """What stands where the translations go."""
    return [segment.target or segment.source for segment in document.segments]


def written(document, targets, language="hu"):
    """Each target is None, a Target, a Segment, or text with tags as `<1>bold</1>`."""
    segments = (Segment.parse(each) if isinstance(each, str) else each for each in targets)
    return write_document(document, [Target(s) if isinstance(s, Segment) else s for s in segments], language).data
