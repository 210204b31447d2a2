"""What every document format must do. A new format adds a module to samples/.

Each of its `SAMPLES` holds the segments of `SOURCES`. The first segment of each of its `TAGGED` has tags.
"""

import csv
import random
import runpy
from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PurePath

import pytest

from documents import read, shown, sources, written
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import DOCUMENT_FORMATS, format_of
from metamorpho_tm.formats.document import Target, contexts
from metamorpho_tm.formats.pseudo import pseudo_translation
from metamorpho_tm.formats.writing import tag_problems, write_document
from metamorpho_tm.memory.units import Context
from metamorpho_tm.text.segment import Segment

SOURCES = ["Café", "Open the lid.", "Close it."]
MODULES = [runpy.run_path(str(path)) for path in sorted(Path(__file__).with_name("samples").glob("*.py"))]
SAMPLES = {name: data for module in MODULES for name, data in module["SAMPLES"].items()}
TAGGED = {name: data for module in MODULES for name, data in module["TAGGED"].items()}
REAL = Path(__file__).parents[3] / "shared" / "formats"
AWKWARD = [
    *"a ő Ω 日本 😀 עב < > & \" ' \\ * _ ` # | ~ ^ = + - [ ] ( ) { } % $ @ : ; / ** __ ]]> --> <!-- <? 1)".split(),
    *"<b> </p> <1> &amp; &#65; &lt \\n _x0041_ [a](b) {\\an8} &P http://a.b/c_d_e".split(),
    *[" ", " ", " ", "\xa0"],
]


def real_files():
    if not REAL.is_dir():
        return []
    with (REAL / "MANIFEST.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    sound = (row["file"] for row in rows if "DAMAGED" not in row["note"])
    return [name for name in sound if format_of(name) and not name.startswith(("wordfast/", "glossary/"))]


@pytest.fixture(params=SAMPLES)
def name(request):
    return request.param


@pytest.fixture
def document(name):
    return read(name, SAMPLES[name])


def texts(name, data):
    return [segment.text for segment in shown(read(name, data))]


def test_every_format_has_a_sample():
    sampled = {PurePath(name).suffix for name in SAMPLES}
    assert [each.name for each in DOCUMENT_FORMATS if not sampled.intersection(each.suffixes)] == []


def test_segments_come_in_order_with_ids_of_their_own(document):
    assert [segment.source.text for segment in document.segments] == SOURCES
    assert len({segment.id for segment in document.segments}) == len(SOURCES)


def test_contexts_are_the_neighbours(document):
    first, second, third = SOURCES
    assert contexts(document.segments) == [Context("", second), Context(first, third), Context(second, "")]


def test_without_targets_the_file_comes_back_as_it_was(name, document):
    assert written(document, [None] * len(SOURCES)) == SAMPLES[name]


@pytest.mark.parametrize("text", ["Erős tű.", "Ω 日本 😀.", 'A <1>b</1> & "c" ]]> \\1.'])
def test_a_target_reads_back_and_leaves_the_rest_alone(name, document, text):
    before = texts(name, SAMPLES[name])
    assert texts(name, written(document, [None, Segment(text), None])) == [before[0], text, before[2]]
    assert written(document, [None] * len(SOURCES)) == SAMPLES[name]


def test_any_text_survives_a_write_and_a_read(name, document):
    chance = random.Random(1)
    for _ in range(60):
        # Without stops or outer spaces, so that it is one segment again.
        text = " ".join(filter(None, "".join([*chance.choices(AWKWARD, k=chance.randint(1, 8)), "x"]).split(" ")))
        text = text.lstrip("\xa0-* ")
        assert texts(name, written(document, [Segment(text), None, None]))[0] == text


def test_a_control_character_is_kept_or_reported(name, document):
    rendered = write_document(document, [Target(Segment("a\x03b")), None, None], "hu")
    back = texts(name, rendered.data)[0]
    reported = any(f"Segment {document.segments[0].id}:" in each and "U+0003" in each for each in rendered.notices)
    assert (back, reported) in (("a\x03b", False), ("a\ufffdb", True))


def test_joined_segments_become_one(name, document):
    if document.segments[2].gap is None:
        pytest.skip("the two are paragraphs of their own")
    assert texts(name, written(document, [None, Target(Segment("Kész."), joined=1), None])) == ["Café", "Kész."]


def test_targets_must_match_the_segments(document):
    with pytest.raises(ValueError):
        written(document, [None])


def test_a_damaged_file_is_read_or_refused_plainly(name):
    chance, data = random.Random(2), SAMPLES[name]
    for _ in range(40):
        cut = chance.randrange(len(data))
        damaged = chance.choice([data[:cut], data[:cut] + chance.randbytes(1) + data[cut + 1 :]])
        try:
            found = read(name, damaged)
        except MetaMorphoError as error:
            assert name in str(error)
            continue
        with suppress(MetaMorphoError):
            written(found, [pseudo_translation(segment.source) for segment in found.segments])


def marked(segment):
    """For each tag's own markup, the text that it encloses or stands before."""
    ends = {tag.number: tag.position for tag in segment.tags if tag.kind == "close"}
    return sorted(
        (tag.position, ends.get(tag.number, tag.position), tag.native) for tag in segment.tags if tag.kind != "close"
    )


def shuffled(tags, chance):
    """The same pairs inside each other, in any order at each level, with words around every tag."""
    groups, stack = [], []
    for tag in tags:
        if tag.kind == "close":
            opener, outer = stack.pop()
            chance.shuffle(groups)
            inner = [piece for group in groups for piece in (*group, " meg")]
            groups = [*outer, [" ", opener, f"szó{tag.number}", *inner, tag]]
        elif tag.kind == "open":
            stack.append((tag, groups))
            groups = []
        else:
            groups.append([" itt", tag, "ott"])
    chance.shuffle(groups)
    return Segment.join(["Első", *(piece for group in groups for piece in (*group, " és")), " vége"])


@pytest.mark.parametrize("name", TAGGED)
def test_any_legal_order_of_tags_survives_a_write_and_a_read(name):
    document, chance = read(name, TAGGED[name]), random.Random(3)
    tags = document.segments[0].source.tags
    assert tags
    for _ in range(25):
        target = shuffled(tags, chance)
        # A suggestion's tags come with the markup of another file.
        foreign = Segment(target.text, tuple(replace(tag, native="?") for tag in target.tags))
        targets = [Target(foreign), *[None] * (len(document.segments) - 1)]
        assert tag_problems(document, targets) == []
        back = shown(read(name, written(document, targets)))[0]
        assert (back.text, marked(back)) == (target.text, marked(target))


@pytest.mark.parametrize("name", TAGGED)
@pytest.mark.parametrize("kept", ["", "open", "close"])
def test_missing_and_unbalanced_tags_are_reported_and_the_file_is_sound(name, kept):
    document = read(name, TAGGED[name])
    halves = [tag for tag in document.segments[0].source.tags if tag.kind == kept]
    targets = [Target(Segment.join(["Egy ", *halves, "szó"])), *[None] * (len(document.segments) - 1)]
    ((place, problem),) = tag_problems(document, targets)
    assert place == 0 and ("unbalanced" if halves else "missing") in problem
    assert shown(read(name, written(document, targets)))[0].text == "Egy szó"


@pytest.mark.parametrize("name", real_files())
def test_a_real_file_comes_back_unharmed(name):
    data = (REAL / name).read_bytes()
    document = read(name, data)
    assert len({segment.id for segment in document.segments}) == len(document.segments) > 0
    assert written(document, [None] * len(document.segments)) == data
    copies = [None if segment.locked else segment.source for segment in document.segments]
    assert sources(read(name, written(document, copies, None if document.languages else "hu"))) == sources(document)
    mocked = [source and pseudo_translation(source) for source in copies]
    back = "".join(segment.text for segment in shown(read(name, written(document, mocked))))
    assert back.count("[") >= len(mocked) - mocked.count(None)


def test_an_unknown_format_is_refused_with_the_known_ones():
    with pytest.raises(MetaMorphoError, match=r"a\.exe: .*Plain text \(\.txt\)"):
        read("a.exe", b"MZ")
