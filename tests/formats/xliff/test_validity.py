"""Whatever is written into a file, it stays valid against each schema that it was valid against."""

import random

import pytest
from lxml import etree

from documents import read, sources, written
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Target
from metamorpho_tm.formats.pseudo import pseudo_translation
from metamorpho_tm.text.segment import Segment
from xliff_files import mrk, segment, segmented, trans_unit, unit, xliff1, xliff2

SCHEMAS = (
    "xliff-core-1.2-strict.xsd",
    "xliff-core-1.2-transitional.xsd",
    "xliff-2.0/xliff_core_2.0.xsd",
    "xliff-2.2/xliff_core_2.2.xsd",
)
SPANNING = mrk(1, '<bpt id="1" rid="r">[</bpt>A') + " " + mrk(2, 'B<ept id="2" rid="r">]</ept>')
OWN_PAIR = '<target><bx id="9" rid="r" ctype="italic"/>b<ex id="9" rid="r"/></target>'
# Each would break a key of the schemas, or the order of a unit's children, if it were copied without care.
TRAPS = {
    "spanning.xlf": xliff1(segmented("u", SPANNING, "<alt-trans><target>b</target></alt-trans>")),
    "rid.xlf": xliff1(trans_unit(1, '<bx id="1" rid="r"/>A<ex id="1" rid="r"/>', OWN_PAIR)),
    "mid.xlf": xliff1(trans_unit(1, '<mrk mtype="term" mid="t">A</mrk>') + trans_unit(2, mrk(1, "A") + mrk(2, "B"))),
    "notes.xlf": xliff2(unit("u", '<originalData><data id="d">x</data></originalData>' + segment("A")), 'srcLang="en"'),
}


@pytest.fixture(scope="module")
def schemas(shared):
    folder = shared / "formats" / "schemas"

    class LocalCopy(etree.Resolver):
        def resolve(self, url, public_id, context):
            return self.resolve_filename(str(folder / "xml.xsd"), context) if url.startswith("http") else None

    parser = etree.XMLParser()
    parser.resolvers.add(LocalCopy())
    return [etree.XMLSchema(etree.parse(str(folder / name), parser)) for name in SCHEMAS]


def any_target(found, chance):
    own = found.target or Segment("")
    extra = [tag for tag in own.tags if tag.number > max((each.number for each in found.source.tags), default=0)]
    texts = [pseudo_translation(found.source), Segment.join([found.source, *extra]), Segment("a\x03"), Segment(""), own]
    return Target(
        chance.choice(texts),
        chance.choice(["new", "draft", "translated", "reviewed", "rejected"]),
        chance.choice([None, None, True, False]),
        chance.choice([None, "", "A <note>"]),
    )


def check(name, data, schemas, rounds):
    """Says whether the file was valid to begin with."""
    holding = [schema for schema in schemas if schema.validate(etree.fromstring(data))]
    document, chance = read(name, data), random.Random(name)
    for _ in range(rounds):
        targets = [any_target(each, chance) if chance.random() < 0.7 else None for each in document.segments]
        output = written(document, targets)
        for schema in holding:
            assert schema.validate(etree.fromstring(output)), f"{name}: {schema.error_log}"
        if not any(target and target.locked is not None for target in targets):
            assert sources(read(name, output)) == sources(document)
    return bool(holding)


@pytest.mark.parametrize("name", TRAPS)
def test_awkward_files_stay_valid(name, schemas):
    assert check(name, TRAPS[name], schemas, rounds=60)


def test_real_files_stay_valid(shared, schemas):
    valid = 0
    for folder in ("xliff12", "xliff2", "sdlxliff", "mqxliff"):
        for path in sorted((shared / "formats" / folder).iterdir()):
            try:
                read(path.name, path.read_bytes())
            except MetaMorphoError:
                continue
            valid += check(path.name, path.read_bytes(), schemas, rounds=1 if path.stat().st_size > 40_000 else 5)
    assert valid >= 20
