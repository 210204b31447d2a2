from dataclasses import replace
from pathlib import Path

import pytest
from lxml import etree

from metamorpho_tm import MetaMorphoError, Segment
from metamorpho_tm.formats.archive import Archive
from metamorpho_tm.project import cutting
from metamorpho_tm.project.handoff import send_out, take_back
from metamorpho_tm.project.rows import Status

SCHEMAS = Path(__file__).parents[3] / "shared" / "formats" / "schemas"


@pytest.fixture(params=["out.xlf", "out.docx"])
def out(request, tmp_path):
    return tmp_path / request.param


@pytest.fixture
def number(project, tmp_path):
    (tmp_path / "a.html").write_text("<p>Open <b>the lid</b> now.</p><p>Type &lt;1&gt; &amp; wait.</p><p>Stop it.</p>")
    number, _ = project.add_document(tmp_path / "a.html")
    first, second, third = project.rows(number)
    project.save(
        [
            replace(first.edited(Segment.parse("Nyissa <1>a fedelet</1> ma.")), comment="Which\nlid?"),
            second.edited(Segment("Írja: <1> &\tvárjon.")).with_status(Status.TRANSLATED),
            third.edited(Segment("Állj.")).with_status(Status.LOCKED),
        ]
    )
    return number


def edit(file, old, new, **entries):
    if file.suffix == ".docx":
        archive = Archive(file.name, file.read_bytes())
        text = archive.read("word/document.xml").decode()
        assert old in text
        more = {f"word/{name}.xml": data.encode() for name, data in entries.items()}
        file.write_bytes(archive.patched({"word/document.xml": text.replace(old, new).encode(), **more}))
    else:
        assert old in file.read_text(encoding="utf-8")
        file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


def taken(project, number, out):
    return [(str(each.target), each.status) for each in take_back(project, number, out).changes]


def test_a_file_that_comes_back_unchanged_changes_nothing(project, number, out):
    assert send_out(project, number, out) == []
    assert taken(project, number, out) == []
    project.save([project.rows(number)[1].edited(Segment("Újabb."))])
    assert taken(project, number, out) == []


def test_a_correction_comes_back_with_its_tags_after_a_split(project, number, out):
    send_out(project, number, out)
    edit(out, " ma.", " most.")
    second = project.rows(number)[1]
    project.exchange_rows(number, [second], cutting.split(second, 4))
    (change,) = take_back(project, number, out).changes
    assert (str(change.target), change.comment) == ("Nyissa <1>a fedelet</1> most.", "Which\nlid?")
    assert [tag.native for tag in change.target.tags] == ["<b>", "</b>"]


def test_changes_on_both_sides_and_in_locked_rows_are_reported(project, number, out):
    send_out(project, number, out)
    edit(out, " ma.", " most.")
    edit(out, "Állj.", "Megállni.")
    project.save([project.rows(number)[0].edited(Segment("Újabb."))])
    returned = take_back(project, number, out)
    assert (len(returned.changes), returned.overruled, [each[0] for each in returned.unplaced]) == (1, [0], ["3"])


def test_another_documents_file_is_refused(project, number, out):
    send_out(project, number, out)
    with pytest.raises(MetaMorphoError, match="not made from this document"):
        take_back(project, 1, out)


def test_a_control_character_is_reported_and_not_lost(project, number, out):
    project.save([project.rows(number)[1].edited(Segment("a\x03b"))])
    assert send_out(project, number, out) == ["Segment 2: XML cannot hold U+0003, so U+FFFD stands in its place."]
    assert taken(project, number, out) == []


@pytest.mark.parametrize("status", [Status.DRAFT, Status.TRANSLATED, Status.REVIEWED, Status.REJECTED])
def test_no_status_changes_on_the_way(project, number, out, status):
    project.save([project.rows(number)[0].with_status(status)])
    send_out(project, number, out)
    assert taken(project, number, out) == []


def test_xliff_brings_back_statuses(project, number, tmp_path):
    send_out(project, number, tmp_path / "out.xlf")
    edit(tmp_path / "out.xlf", 'state="translated"', 'state="signed-off"')
    assert taken(project, number, tmp_path / "out.xlf") == [("Írja: <1> &\tvárjon.", Status.REVIEWED)]


def test_a_table_brings_back_tracked_changes_and_comments(project, number, tmp_path):
    out = tmp_path / "out.docx"
    send_out(project, number, out)
    tracked = (
        " </w:t></w:r><w:del><w:r><w:delText>ma</w:delText></w:r></w:del><w:ins><w:r><w:t>most</w:t></w:r></w:ins>"
        '<w:r><w:commentReference w:id="0"/><w:t>.'
    )
    comment = '<comments><comment id="0" author="Reviewer"><p><r><t>Not today.</t></r></p></comment></comments>'
    edit(out, " ma.", tracked, comments=comment)
    (change,) = take_back(project, number, out).changes
    assert (change.target.text, change.comment) == ("Nyissa a fedelet most.", "Which\nlid?\nReviewer: Not today.")


@pytest.mark.skipif(not SCHEMAS.is_dir(), reason="needs the schemas")
def test_the_xliff_is_valid(project, number, tmp_path):
    schema = etree.parse(SCHEMAS / "xliff-core-1.2-strict.xsd")
    schema.find("{*}import").set("schemaLocation", "xml.xsd")
    send_out(project, number, tmp_path / "out.xlf")
    etree.XMLSchema(schema).assertValid(etree.parse(tmp_path / "out.xlf"))
