import random
import sqlite3
from contextlib import closing

import pytest
from lxml import etree

from metamorpho_tm import Context, MetaMorphoError, exchange
from metamorpho_tm.memory.store import Store
from table_files import workbook
from tmx_files import save, tmx, tu

HEADER = "%20260102~030405\t%User ID,AB\t%TU=00000001\t%{}\t%Wordfast TM v.546/00\t%{}\t%---\r\n"


def text(value):
    return f"<Text><Value>{value}</Value></Text>"


def tag(kind, anchor, twin=0):
    return f"<Tag><Type>{kind}</Type><Anchor>{anchor}</Anchor><AlignmentAnchor>{twin}</AlignmentAnchor></Tag>"


def sdltm(*pairs, languages=("en-US", "hu-HU")):
    with closing(sqlite3.connect(":memory:")) as db:
        db.executescript(
            "CREATE TABLE translation_memories (id, source_language, target_language);"
            "CREATE TABLE translation_units (id INTEGER PRIMARY KEY, translation_memory_id DEFAULT 1, source_segment, "
            "target_segment, creation_date DEFAULT '2026-01-02 03:04:05', creation_user DEFAULT 'PC\\anna');"
            "CREATE TABLE attributes (id, name); INSERT INTO attributes VALUES (1, 'Client');"
            "CREATE TABLE string_attributes (translation_unit_id, attribute_id, value);"
            "INSERT INTO string_attributes VALUES (1, 1, 'Acme');"
        )
        db.execute("INSERT INTO translation_memories VALUES (1, ?, ?)", languages)
        segments = [[f"<Segment><Elements>{side}</Elements></Segment>" for side in pair] for pair in pairs]
        db.executemany("INSERT INTO translation_units (source_segment, target_segment) VALUES (?, ?)", segments)
        db.commit()
        return db.serialize()


def wordfast(*pairs, languages=("EN-US", "HU-01")):
    lines = (f"20260102~030405\tAB\t2\t{languages[0]}\t{one}\t{languages[1]}\t{other}\r\n" for one, other in pairs)
    return HEADER.format(*languages) + "".join(lines)


def xliff(*units, languages=("en", "hu")):
    body = "".join(
        f'<trans-unit id="{at}"><source>{source}</source><target state="{state}">{target}</target></trans-unit>'
        for at, (source, target, state) in enumerate(units)
    )
    return (
        '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2"><file original="a" datatype="plaintext" '
        f'source-language="{languages[0]}" target-language="{languages[1]}"><body>{body}</body></file></xliff>'
    )


@pytest.fixture
def load(tmp_path):
    def run(content, name, **options):
        run.report = exchange.import_file(tmp_path / "m.mmtm", save(tmp_path, content, name), **options)
        with Store.open(tmp_path / "m.mmtm") as store:
            run.units = list(store.units())
        return [(str(unit.source), str(unit.target)) for unit in run.units]

    return run


BACKWARDS = {
    "a.tmx": tmx(tu("Fedél", "Lid", ("hu", "en")), srclang="hu"),
    "b.tmx": tmx(tu("Fedél", "Lid", ("hu", "en")), srclang="*all*"),
    "a.sdltm": sdltm((text("Fedél"), text("Lid")), languages=("hu-HU", "en-GB")),
    "a.txt": wordfast(("Fedél", "Lid"), languages=("HU-01", "EN-US")).encode("utf-16"),
    "a.csv": "hu;en\nFedél;Lid\n",
    "a.tsv": "Hungarian\tEnglish\nFedél\tLid\n",
    "a.xlsx": workbook(A=[("hu", "en"), ("Fedél", "Lid")]),
    "a.xlf": xliff(("Fedél", "Lid", "translated"), languages=("hu", "en")),
}


@pytest.mark.parametrize("name", BACKWARDS)
def test_the_memorys_source_stays_the_source_when_the_target_comes_first(load, tmp_path, name):
    Store.create(tmp_path / "m.mmtm", "en", "hu").close()
    assert load(BACKWARDS[name], name) == [("Lid", "Fedél")]


@pytest.mark.parametrize("name", BACKWARDS)
def test_a_new_memory_has_the_files_direction(load, name):
    assert load(BACKWARDS[name], name) == [("Fedél", "Lid")]
    assert (load.report.source[:2], load.report.target[:2]) == ("hu", "en")
    assert bool(load.report.notices) == (name == "b.tmx")


@pytest.mark.parametrize("name", BACKWARDS)
def test_another_pair_is_refused(load, name):
    with pytest.raises(MetaMorphoError, match=f"{name}.* de"):
        load(BACKWARDS[name], name, source="en", target="de")


@pytest.mark.parametrize("name", BACKWARDS)
def test_a_damaged_file_gives_units_or_a_message(tmp_path, name):
    sound = BACKWARDS[name] if isinstance(BACKWARDS[name], bytes) else BACKWARDS[name].encode()
    chance, messages = random.Random(name), []
    for _ in range(60):
        data = bytearray(sound[: chance.choice([len(sound), chance.randrange(1, len(sound))])])
        for _ in range(3):
            data[chance.randrange(len(data))] = chance.randrange(256)
        try:
            exchange.preview_file(save(tmp_path, bytes(data), name), "en", "hu")
        except MetaMorphoError as error:
            messages.append(str(error))
    assert messages
    assert all(name in message for message in messages)


CONTROLLED = {
    "a.tmx": tmx(tu("Lid", "Fe&#3;dél")),
    "a.sdltm": sdltm((text("Lid"), text("Fe&#x3;dél"))),
    "b.sdltm": sdltm((text("Lid"), text("Fe\x03dél"))),
    "a.txt": wordfast(("Lid", "Fe\x03dél")),
    "a.csv": "en,hu\nLid,Fe\x03dél",
    "a.xlsx": workbook(A=[("en", "hu"), ("Lid", "Fe_x0003_dél")]),
}


@pytest.mark.parametrize("name", CONTROLLED)
def test_a_control_character_is_exported_well_formed_with_a_notice(load, tmp_path, name):
    assert load(CONTROLLED[name], name) == [("Lid", "Fe\x03dél")]
    out, notices = tmp_path / "out.tmx", []
    exchange.export_tmx(tmp_path / "m.mmtm", out, notify=notices.append)
    assert etree.parse(out).findtext(".//ph") == "U+0003"
    assert len(notices) == 1
    assert "unit 1 (“Lid”) has U+0003 in its target" in notices[0]


def test_sdltm_tags_history_and_fields(load, tmp_path):
    source = tag("Start", 1, 1) + text("Lid") + tag("End", 1) + tag("Standalone", 2, 2)
    target = tag("Standalone", 1, 2) + tag("Start", 2, 1) + text(" Fedél") + tag("End", 2) + tag("Standalone", 3)
    data = sdltm((source, target), ("<Text>", text("b")), (text("a"), ""))
    assert load(data, "#1 ő?.sdltm") == [("<1>Lid</1><2/>", "<2/><1> Fedél</1><3/>")]
    assert (load.units[0].created, load.units[0].creator) == ("2026-01-02T03:04:05Z", "PC\\anna")
    assert load.report.reasons == {"a damaged segment": 1, "empty target": 1}
    exchange.export_tmx(tmp_path / "m.mmtm", tmp_path / "out.tmx")
    assert '<prop type="x-Client">Acme</prop>' in (tmp_path / "out.tmx").read_text("utf-8")
    assert (tmp_path / "#1 ő?.sdltm").read_bytes() == data


def test_wordfast_placeholders_and_deleted_units(load):
    content = wordfast(("&tA;R&'26;D&tB;&t9;&'93;x&'94;&t#;y", '"&tB;K+F&tA;&t=<b>;"'), ("a\tb c", "d"))
    content += "xx260102~030405\tAB\t0\tEN-US\tOld\tHU-01\tRégi\r\n\r\nstray\r\n\t\t\t\tLid\t\tFedél\tAcme"
    assert load(content, "a.txt") == [("<1/>R&D<2/>\t“x”\ny", '"<2/>K+F<1/><3/>"'), ("Lid", "Fedél")]
    assert (load.report.target, load.units[0].created, load.units[0].creator) == ("hu", "2026-01-02T03:04:05Z", "AB")
    assert [(skip.number, skip.reason) for skip in load.report.skips] == [
        (3, "a tab inside the source"),
        (4, "marked as deleted"),
        (6, "too few fields"),
    ]


def test_tags_are_numbered_by_the_new_source_when_a_unit_is_turned(load):
    content = wordfast(("&tA;a&tB;", "&tB;b&tA;"))
    assert load(content, "a.txt", source="hu", target="en") == [("<1/>b<2/>", "<2/>a<1/>")]


def test_a_document_gives_its_confirmed_segments_in_context(load):
    content = xliff(("A", "a", "final"), ("B", "b", "needs-review-translation"), ("C", "C", "new"), ("D", "", "new"))
    assert load(content, "a.xlf") == [("A", "a")]
    assert (load.report.read, load.report.doubts, load.units[0].contexts) == (4, ("drafts",), (Context("", "B"),))
    assert load(content, "a.xlf", choices=exchange.Choices(drafts=True)) == [("A", "a"), ("B", "b")]


def test_the_drafts_of_a_file_that_confirms_nothing_are_taken(load):
    assert load(xliff(("B", "b", "needs-review-translation")), "a.xlf") == [("B", "b")]
    assert "its drafts were taken" in load.report.notices[0]


def test_po_translates_from_english(load):
    content = 'msgid ""\nmsgstr "Language: hu\\n"\n\nmsgid "Lid"\nmsgstr "Fedél"\n\n#, fuzzy\nmsgid "a"\nmsgstr "b"\n'
    assert load(content, "a.po") == [("Lid", "Fedél")]
    assert (load.report.source, load.report.target) == ("en", "hu")


@pytest.mark.parametrize(
    ("content", "name", "message"),
    [
        ("Lid\tFedél\n", "a.tsv", "Choose it with --source and --target"),
        ("<martif/>", "a.tbx", "Import it as terms"),
        ("<p>Lid</p>", "a.html", "a document in one language"),
        (b"\x9a" * 99, "a.sdltm", "no SQLite database"),
        (sdltm()[:5000], "a.sdltm", "damaged or cut short"),
        (sdltm().replace(b"translation_units", b"translation_unitz"), "a.db", "not a Trados memory"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "a.xls", "old Office format"),
        (b"", "a.csv", "is empty"),
    ],
    ids=range(8),
)
def test_refusals(load, tmp_path, content, name, message):
    with pytest.raises(MetaMorphoError, match=message):
        load(content, name)
    assert not (tmp_path / "m.mmtm").exists()


def test_real_memories_export_as_valid_tmx(tmp_path, shared):
    dtd = etree.DTD(shared / "formats/schemas/tmx14.dtd")
    for file in [*(shared / "formats/sdltm").iterdir(), *(shared / "formats/wordfast").iterdir()]:
        first, out, second = (tmp_path / f"{file.stem}.{suffix}" for suffix in ("1", "tmx", "2"))
        imported = exchange.import_file(first, file).imported
        exchange.export_tmx(first, out)
        assert dtd.validate(etree.parse(out)), file.name
        assert exchange.import_file(second, out).imported == imported > 0
