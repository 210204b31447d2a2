"""Reads the help memories that the aligner and the composer are trained on."""

import gzip
import lzma
import pickle
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.languages import language_for
from metamorpho_tm.memory.units import Term
from metamorpho_tm.terminology.termbase import Termbase, words_of
from metamorpho_tm.text.segment import Segment

TARGET_LANGUAGES = ("hu", "de", "es")


@dataclass(frozen=True)
class HelpUnit:
    page: str
    source: str
    target: str


def help_units(corpora: Path, language: str) -> list[HelpUnit]:
    with gzip.open(corpora / f"help-en-{language}.tmx.gz") as file:
        units = ElementTree.parse(file).iter("tu")
    return [HelpUnit(tu.findtext("prop", ""), *(seg.text or "" for seg in tu.iter("seg"))) for tu in units]


def analysed(corpora: Path, work: Path, language: str) -> tuple[list[HelpUnit], list[list[Token]], list[list[Token]]]:
    """The units with the tokens of both sides. The analysis is kept in the work folder for the next recipe."""
    units, kept = help_units(corpora, language), work / f"analysed-{language}.pickle"
    if not kept.exists():
        sources = language_for("en").analyse([Segment(unit.source) for unit in units])
        targets = language_for(language).analyse([Segment(unit.target) for unit in units])
        kept.write_bytes(pickle.dumps((sources, targets)))
    sources, targets = pickle.loads(kept.read_bytes())
    return units, sources, targets


def dictionary_entries(corpora: Path) -> list[Term]:
    """The English-Hungarian dictionary. The networks learn how far to trust such a source, and none of its words."""
    with lzma.open(corpora.parent / "dictionaries" / "vonyo-en-hu.tsv.xz", "rt", encoding="utf-8") as file:
        rows = [line.rstrip("\n").split("\t") for line in file]
    return [Term(row[0], row[1], general=True) for row in rows if row[0].strip() and row[1].strip()]


def termbase_of(terms: Iterable[Term], source: str, target: str) -> Termbase:
    filed = defaultdict(list)
    for term in terms:
        filed[words_of(term.source, language_for(source), term.general)[0]].append(term)
    return Termbase(lambda word: filed.get(word, []), language_for(source), language_for(target))
