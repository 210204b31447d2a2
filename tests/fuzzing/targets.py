"""The parsers under fuzzing. Each target reads bytes, writes what it read, and may raise MetaMorphoError alone."""

import io
import runpy
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path, PurePath

from lxml import etree

import transfer_rules
from metamorpho_tm.concordance.query import read_query
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import read_document
from metamorpho_tm.formats.document import Reading, Target
from metamorpho_tm.formats.glossaries import read_glossary, write_glossary
from metamorpho_tm.formats.memories import open_memory
from metamorpho_tm.formats.memories.pairs import Request
from metamorpho_tm.formats.pseudo import pseudo_translation
from metamorpho_tm.formats.tables.choices import AUTOMATIC, Findings
from metamorpho_tm.formats.tmx.languages import Survey
from metamorpho_tm.formats.tmx.writer import write_units
from metamorpho_tm.formats.writing import write_document
from metamorpho_tm.languages import language_for
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.patterns import compile_patterns
from metamorpho_tm.progress import ignore_progress
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.text.sentences import sentence_spans
from metamorpho_tm.text.srx import check_rules
from metamorpho_tm.transfer.rule_file import read_rules
from metamorpho_tm.transfer.values import Notations
from tmx_files import tmx, tu

TESTS = Path(__file__).parents[1]
PROSE = "Dr. Kiss left on 12.05.2021 at 14:30. He paid $1,250.50 (12%)! Then? The end."
_VALUES = [
    "On 3 May 2021 at 2:30 p.m.|2021. május 3-án 14:30-kor",
    "Pay $1,250.50 or 12% by 5/6/21.|Fizessen 1 250,50 USD-t vagy 12%-ot 2021. 05. 06-ig.",
    "The 2nd of 3 m² or 10–20 °F, v1.2.3, a@b.hu|A 2. a 3 m² vagy 10–20 °F, v1.2.3, a@b.hu",
    "1.5 million miles, -3/4 in, 1e5, Monday, XIV|1,5 millió mérföld, -3/4 hüvelyk, hétfő, XIV.",
]
_INLINE = '<bpt i="1" x="1">&lt;b></bpt>a<ept i="1">&lt;/b></ept> <ph x="2">b<sub>c</sub></ph><hi x="3">d</hi>'
_DETAILS = '<tu tuid="1" creationdate="20260102T030405Z" usagecount="2"><note>n</note><prop type="x-a">b</prop>'


@dataclass(frozen=True)
class Seed:
    """A sample, and the function that takes it or any mutation of it, with a folder for files."""

    data: bytes
    run: Callable[[bytes, Path], None]

    def attempt(self, data: bytes, folder: Path) -> None:
        with suppress(MetaMorphoError):
            self.run(data, folder)


def document(name: str, data: bytes, _: object = None) -> None:
    read = read_document(name, data, Reading("en", target_language="hu"))
    targets = [Target(pseudo_translation(segment.source), "translated") for segment in read.segments]
    written = write_document(read, targets, "hu").data
    # The same bytes have just been read, and another expected language could only change the guess at their code page.
    if written == data:
        return
    try:
        read_document(name, written, Reading("hu"))
    except MetaMorphoError as error:
        raise AssertionError(f"The translation cannot be read: {error}") from None


def package(name: str, members: dict[str, bytes], member: str, data: bytes, _: object = None) -> None:
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for path, content in (members | {member: data}).items():
            archive.writestr(path, content)
    document(name, stream.getvalue())


def memory(name: str, data: bytes, folder: Path) -> None:
    (folder / name).write_bytes(data)
    opened = open_memory(Request(folder / name, "en", "hu", AUTOMATIC, Findings(), ignore_progress))
    units = [unit for unit in opened.units("en", "hu", Survey()) if isinstance(unit, Unit)]
    assert len(etree.fromstring(b"".join(write_units(units, "en", "hu"))).findall("body/tu")) == len(units)


def glossary(name: str, data: bytes, folder: Path) -> None:
    (folder / name).write_bytes(data)
    terms = read_glossary(folder / name, "en", "hu").terms
    etree.fromstring(write_glossary(Path("out.tbx"), terms, "en", "hu")[0])
    write_glossary(Path("out.csv"), terms, "en", "hu")


def segment(text: str) -> None:
    assert str(Segment.parse(text)) == text


def srx(data: bytes, _: object = None) -> None:
    check_rules(data, "a.srx")
    assert all(0 <= start < end <= len(PROSE) for start, end in sentence_spans(PROSE, "en", data))


def rules(text: str) -> None:
    for rule in read_rules(text, "rules").rules:
        for found in rule.matches(rule.instance, PROSE):
            rule.written(found, ("pl", "en"), "1st May 2020 2:30 pm")


def patterns(text: str) -> None:
    compile_patterns(text, "patterns", language_for("en"), language_for("hu"))


def values(text: str) -> None:
    english, _, hungarian = text.partition("|")
    for languages, sides in ((("en", "hu"), (english, hungarian)), (("hu", "en"), (hungarian, english))):
        notations = Notations(*languages)
        for pair in [None, *notations.pair(*sides)[:3]]:
            for value in notations.find(sides[0])[:3]:
                if pair is None or pair.places:
                    notations.write(value, pair, convert_units=pair is None)


def query(text: str) -> None:
    for language in ("en", "hu"):
        read_query(text, language).find(["close", "the", "window", "."])


def _texts(run: Callable[[str], None], *texts: str) -> list[Seed]:
    return [Seed(text.encode(), lambda data, _: run(data.decode("utf-8", "replace"))) for text in texts]


def _files(run: Callable[[str, bytes, Path], None], *files: tuple[str, str]) -> list[Seed]:
    return [Seed(content.encode(), partial(run, name)) for name, content in files]


def _documents(*suffixes: str) -> Iterator[Seed]:
    for path in sorted((TESTS / "formats/samples").glob("*.py")):
        module = runpy.run_path(str(path))
        for name, data in [*module["SAMPLES"].items(), *module["TAGGED"].items()]:
            if PurePath(name).suffix in suffixes and data.startswith(b"PK"):
                with zipfile.ZipFile(io.BytesIO(data)) as archive:
                    members = {member: archive.read(member) for member in archive.namelist()}
                for member, content in members.items():
                    if content.lstrip().startswith(b"<"):
                        yield Seed(content, partial(package, name, members, member))
            elif PurePath(name).suffix in suffixes:
                yield Seed(data, partial(document, name))


@cache
def targets() -> dict[str, list[Seed]]:
    make_srx = runpy.run_path(str(TESTS / "text/test_srx.py"))["srx"]
    wordfast = runpy.run_path(str(TESTS / "formats/memories/test_memories.py"))["wordfast"]
    termbases = runpy.run_path(str(TESTS / "formats/glossaries/test_tbx.py"))
    concept = {"en": ["lid:preferred", "cap:deprecated"], "hu": ["fedél"]}
    shipped = (TESTS.parent / "resources/metamorpho_resources/rules/en-hu.patterns").read_text("utf-8").splitlines()
    lines = [line for line in shipped if line.strip() and not line.startswith("#")]
    expressions = ("no", r"\b(?i:Dr|[A-Z&&[^B]])\.", r"\s\p{Lu}"), ("yes", r"[.?!]{1,3}\Q)\E?", r"\s+|\x{41}\u0041")
    tables = ("a.csv", 'en;hu;status\nLid;"Fe""dél";forbidden\n'), ("a.tsv", "English\tHungarian\nLid\tFedél\n")
    found = {
        "html": _documents(".html", ".htm", ".xhtml"),
        "markdown": _documents(".md"),
        "po": _documents(".po", ".pot"),
        "xliff": _documents(".xlf", ".xliff", ".sdlxliff", ".mqxliff"),
        "docx": _documents(".docx"),
        "xlsx": _documents(".xlsx"),
        "pptx": _documents(".pptx"),
        "odt": _documents(".odt"),
        "srx": [Seed(make_srx(*expressions), srx)],
        "values": _texts(values, *_VALUES),
        "rules": _texts(rules, transfer_rules.RULE_1, transfer_rules.RULE_2, transfer_rules.RULE_3),
        "patterns": _texts(patterns, *lines[:: len(lines) // 20 + 1]),
        "srt": _documents(".srt"),
        "vtt": _documents(".vtt"),
        "tmx": _files(memory, ("a.tmx", tmx(tu(_INLINE, _INLINE), tu("Lid", "Fedél").replace("<tu>", _DETAILS)))),
        "tables": [*_files(memory, *tables), *_files(glossary, *tables)],
        "wordfast": _files(memory, ("a.txt", wordfast(("&tA;R&'26;D&tB;&t9;", "&tB;K+F&tA;&t=<b>;"), ("a", "b")))),
        "tbx": _files(glossary, *(("a.tbx", termbases["tbx"](concept, dialect=d)) for d in termbases["DIALECTS"])),
        "query": _texts(query, "close the window", '"the window" wind* ?lose', "close ... window"),
        "segment": _texts(segment, "<1>a<2/></1> </3> <4>"),
    }
    return {name: list(seeds) for name, seeds in found.items()}
