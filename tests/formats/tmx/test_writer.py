from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from metamorpho_tm.formats.tmx.languages import Survey
from metamorpho_tm.formats.tmx.reader import read_units
from metamorpho_tm.formats.tmx.writer import write_units
from metamorpho_tm.memory.units import Context, Unit
from metamorpho_tm.text.segment import Segment
from tmx_files import save, tmx

RICH = """<tu tuid="7" usagecount="3" creationdate="20200102T030405Z" creationid="Ann" rating="5" segtype="line">
<note lang="en">Check &amp; see</note><prop type="x-client">Acme</prop>
<tuv lang="en" o-tmf="old"><prop type="x-kind">title</prop><seg><bpt>b</bpt>Heater<ept>e</ept></seg></tuv>
<tuv lang="hu" changedate="20210102T030405Z"><seg>Fűtő</seg><note>Rövid</note></tuv></tu>"""


def read(folder, content):
    return list(read_units(save(folder, content), "en", "hu", Survey()))


def write(*units):
    return b"".join(write_units(units, "en", "hu"))


def test_details_are_written_back_where_they_were(tmp_path):
    (unit,) = read(tmp_path, tmx(RICH))
    tu = etree.fromstring(write(unit)).find("body/tu")
    dates = {"creationdate": "20200102T030405Z", "changedate": "20210102T030405Z"}
    assert dict(tu.attrib) == {"tuid": "7", "usagecount": "3", "creationid": "Ann", **dates}
    properties = {prop.get("type"): prop.text for prop in tu.findall("prop")}
    assert properties == {"x-rating": "5", "x-segtype": "line", "x-client": "Acme"}
    assert tu.xpath("note[@xml:lang='en']/text()") == ["Check & see"]
    assert tu.xpath("tuv[@xml:lang='en'][@o-tmf='old']/prop[@type='x-kind']/text()") == ["title"]
    assert tu.xpath("tuv[@xml:lang='hu'][@changedate='20210102T030405Z']/note/text()") == ["Rövid"]
    assert read(tmp_path, write(unit)) == [unit]


def test_a_confirmation_shows_on_the_translation_too(tmp_path):
    (unit,) = read(tmp_path, tmx(RICH))
    written = etree.fromstring(write(replace(unit, confirmed=True, changed="2022-01-01T00:00:00Z")))
    assert written.xpath("//@changedate") == ["20220101T000000Z"] * 2


@pytest.mark.parametrize("count", [0, 2])
def test_the_output_is_valid(tmp_path, shared, count):
    own = Unit(Segment.parse("<1>a\0</1>"), Segment.parse("b<2/>"), (Context("x", "\x0b"),), creator="A\x01")
    dtd = etree.DTD(shared / "formats/schemas/tmx14.dtd")
    assert dtd.validate(etree.fromstring(write(*[own, *read(tmp_path, tmx(RICH))][:count]))), dtd.error_log


_TEXTS = st.text('aő😀 <>&#;1]"\r\n\t\0\x0b\x1e\x85\uffff')


@given(_TEXTS, _TEXTS, st.lists(st.builds(Context, _TEXTS, _TEXTS), max_size=2))
def test_any_text_and_context_reads_back(tmp_path_factory, source, target, contexts):
    unit = Unit(Segment(f"a{source}"), Segment(f"{target}b"), tuple(contexts))
    assert read(tmp_path_factory.getbasetemp(), write(unit)) == [unit]
