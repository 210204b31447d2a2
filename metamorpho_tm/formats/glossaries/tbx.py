"""TBX of 2002 and 2008 (`<martif>`), of 2019 (`<tbx>`, in both of its styles), and the TBX-Min between (`<TBX>`)."""

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.glossaries.glossary import Glossary, forbids, tidy
from metamorpho_tm.formats.tables.choices import Findings
from metamorpho_tm.formats.tmx.languages import Survey, choose_pair, choose_variant, read_code, variant_notices
from metamorpho_tm.formats.xml_text import (
    Element,
    attributes_of,
    escape,
    local_name,
    start_tag,
    stream_elements,
    text_of,
)
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import Progress
from metamorpho_tm.text.files import read_blocks
from metamorpho_tm.text.language_codes import language_named, same_language

ROOTS = ("martif", "tbx", "TBX")

_ENTRIES = ("termEntry", "conceptEntry", "entry")
_LANGUAGES = ("{*}langSet", "{*}langSec", "{*}langGroup")
_STATUSES = ("administrativestatus", "normativeauthorization", "usagestatus", "termstatus", "status")
_DICTIONARY = "general dictionary"
_MOST_PAIRS = 2500


@dataclass(frozen=True, slots=True)
class _Name:
    text: str
    forbidden: bool
    preferred: bool


@dataclass(frozen=True, slots=True)
class _Concept:
    names: dict[str, list[_Name]]
    """By language."""
    general: bool


def read(path: Path, root: str, source: str | None, target: str | None, progress: Progress) -> Glossary:
    survey, concepts = Survey(), []
    for element in stream_elements(read_blocks(path, progress), str(path), root, (*_ENTRIES, "languages")):
        if not survey.declared:
            survey.declared = read_code(element.get("source", "")) or _language(element.getroottree().getroot())
        if local_name(element) in _ENTRIES:
            concepts.append(_concept(element))
            survey.units[tuple(concepts[-1].names)] += 1
    if not concepts:
        return Glossary(source or survey.declared or None, target, Findings([f"{path} has no entries."]), "entry")
    codes = tuple(survey.codes())
    # The root's language is that of the definitions and notes, and need not be one of the terms'.
    if not any(same_language(survey.declared, code) for code in codes):
        survey.declared = ""
    if not source or not target:
        source, target = choose_pair(survey, str(path), source, target)
    glossary = Glossary(source, target, Findings(list(variant_notices(survey, str(path), source, target))), "entry")
    for number, concept in enumerate(concepts, 1):
        _add(concept, number, source, target, glossary)
    absent = [one for one, other in ((source, target), (target, source)) if choose_variant(codes, one, other) is None]
    if absent and not glossary.terms:
        raise MetaMorphoError(f"{path} has no terms in {' or '.join(absent)}. Its languages: {survey.listing()}.")
    # A pair that is wrong for one concept and right for another must stay usable.
    allowed = {(term.source, term.target) for term in glossary.terms if not term.forbidden}
    glossary.terms = [
        replace(term, forbidden=False) if term.forbidden and (term.source, term.target) in allowed else term
        for term in glossary.terms
    ]
    return glossary


def write(terms: Sequence[Term], source: str, target: str) -> bytes:
    """In the form of 2008, which more tools read than that of 2019. Each pair is an entry."""
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        start_tag("martif", {"type": "TBX", "xml:lang": source}),
        "  <martifHeader>",
        "    <fileDesc><sourceDesc><p>Exported from MetaMorpho TM</p></sourceDesc></fileDesc>",
        '    <encodingDesc><p type="XCSURI">TBXXCSV02.xcs</p></encodingDesc>',
        "  </martifHeader>",
        "  <text><body>",
        *(f"    {line}" for number, term in enumerate(terms, 1) for line in _entry(number, term, source, target)),
        "  </body></text>",
        "</martif>\n",
    ]
    return "\n".join(lines).encode()


def _entry(number: int, term: Term, source: str, target: str) -> Iterator[str]:
    yield f'<termEntry id="c{number}">'
    if term.general:
        yield f'  <admin type="projectSubset">{_DICTIONARY}</admin>'
    ban = '<termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote>' * term.forbidden
    for language, text, note in ((source, term.source, ""), (target, term.target, ban)):
        if text.strip():
            start = start_tag("langSet", {"xml:lang": language})
            yield f"  {start}<tig><term>{escape(text)}</term>{note}</tig></langSet>"
    yield "</termEntry>"


def _add(concept: _Concept, number: int, source: str, target: str, glossary: Glossary) -> None:
    """Each source term with each target term. A deprecated source term may still stand in a text, so it counts."""
    codes = tuple(concept.names)
    sources, targets = (
        [] if at is None else concept.names[codes[at]]
        for at in (choose_variant(codes, source, target), choose_variant(codes, target, source))
    )
    if len(codes) == 1 and targets and all(name.forbidden for name in targets):
        glossary.terms += [Term("", name.text, forbidden=True) for name in targets]
    elif not sources or not targets:
        glossary.skip(f"no term in {target if sources else source}", number)
    elif len(sources) * len(targets) > _MOST_PAIRS:
        glossary.skip(f"more than {_MOST_PAIRS:,} pairs of synonyms", number)
    else:
        glossary.terms += [
            Term(name.text, other.text, concept.general and not other.forbidden, other.forbidden)
            for name in sources
            for other in sorted(targets, key=lambda each: not each.preferred)
        ]


def _concept(entry: Element) -> _Concept:
    names: dict[str, list[_Name]] = {}
    for section in entry.iterchildren(*_LANGUAGES):
        for term in section.iter("{*}term"):
            if text := unicodedata.normalize("NFC", tidy(text_of(term))):
                statuses = list(_statuses(term))
                preferred = any(status.lower().startswith("preferred") for status in statuses)
                names.setdefault(_language(section), []).append(_Name(text, any(map(forbids, statuses)), preferred))
    return _Concept(names, any(admin.text == _DICTIONARY for admin in entry.iterchildren("{*}admin")))


def _statuses(term: Element) -> Iterator[str]:
    """A data category is the `type` of a note, or in the style of 2019 an element of its own."""
    for sibling in term.itersiblings():
        if local_name(sibling) == "term":
            break
        for note in sibling.iter("{*}*"):
            category = note.get("type", local_name(note)).replace(" ", "").lower()
            if category in _STATUSES:
                yield text_of(note).strip()
            elif category == "forbidden" and text_of(note).strip().lower() in ("true", "yes"):
                yield category


def _language(element: Element) -> str:
    """MultiTerm's users may have named a language in words."""
    given = attributes_of(element).get("lang", "")
    return read_code(given) or language_named(given) or ""
