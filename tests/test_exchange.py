import gzip

import pytest
from lxml import etree

from metamorpho_tm import exchange
from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Context, Unit
from metamorpho_tm.text.segment import Segment
from tmx_files import save, tmx, tu, tuv

MANY = [tu(f"Page {n}", f"{n}. oldal") for n in range(3000)]


@pytest.fixture
def memory(tmp_path):
    return tmp_path / "memory.mmtm"


@pytest.fixture
def filled(tmp_path, memory):
    exchange.import_file(memory, save(tmp_path, tmx(tu("Heater", "Fűtő"))))
    return memory


def units(memory):
    with Store.open(memory) as store:
        return list(store.units())


def cancel(stage, done, total):
    raise Cancelled


def test_every_unit_is_counted(tmp_path, memory):
    file = save(tmp_path, tmx(tu("a", "b"), tu("a", "b"), tu("a", "'); DROP TABLE units; --"), tu("a", "")))
    report = exchange.import_file(memory, file)
    assert (report.read, report.imported, report.duplicates, report.skipped) == (4, 2, 1, 1)
    assert (report.source, report.target, report.reasons) == ("en", "hu", {"empty target": 1})
    assert [unit.target.text for unit in units(memory)] == ["b", "'); DROP TABLE units; --"]
    assert exchange.import_file(memory, file).duplicates == 3


def test_the_memory_chooses_among_many_languages(tmp_path, filled):
    file = save(tmp_path, tmx(f"<tu>{tuv('de', 'Tinte')}{tuv('hu', 'Tinta')}{tuv('en', 'Ink')}</tu>", srclang="de"))
    assert exchange.import_file(filled, file).notices == ()
    assert (units(filled)[-1].source.text, units(filled)[-1].target.text) == ("Ink", "Tinta")


def test_variants_that_were_relabelled_or_left_out_are_told(tmp_path, memory):
    file = save(tmp_path, tmx(tu("a", "b", ("en", "pt-PT")).replace("</tu>", tuv("pt-PT", "c") + "</tu>")))
    first, second = exchange.import_file(memory, file, source="en", target="pt_br").notices
    assert "in 1 of the units, text in pt-PT was taken for pt-BR" in first
    assert "one of several variants" in second


def test_another_pair_is_refused(tmp_path, filled):
    with pytest.raises(MetaMorphoError, match="translates English into Hungarian, not English into German"):
        exchange.import_file(filled, save(tmp_path, tmx()), target="de")
    with pytest.raises(MetaMorphoError, match="both English"):
        exchange.import_file(tmp_path / "new", save(tmp_path, tmx()), source="en", target="EN")


@pytest.mark.parametrize("languages", [{}, {"source": "en", "target": "hu"}])
@pytest.mark.parametrize("failure", [MetaMorphoError, Cancelled])
def test_a_failed_import_changes_nothing(tmp_path, filled, failure, languages):
    file, reserved = save(tmp_path, tmx(*MANY, "<tu>")), save(tmp_path, b"", "reserved")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    for memory in (filled, reserved, tmp_path / "new"):
        with pytest.raises(failure):
            exchange.import_file(memory, file, **languages, **({"progress": cancel} if failure is Cancelled else {}))
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_an_import_keeps_a_confirmed_unit_from_being_withdrawn(tmp_path, memory):
    context = Context("before", "after")
    with Store.create(memory, "en", "hu") as store:
        with store.writing():
            ids = [store.add(Unit(Segment(text), Segment("b"), (context,), confirmed=True))[0] for text in "ac"]
        assert exchange.import_file(memory, save(tmp_path, tmx(tu("a", "b")))).duplicates == 1
        with store.writing():
            for unit_id in ids:
                store.withdraw(unit_id, context)
    assert [(unit.source.text, unit.confirmed) for unit in units(memory)] == [("a", True)]


def test_an_export_is_gzipped_by_its_name(tmp_path, filled):
    assert exchange.export_tmx(filled, tmp_path / "out.tmx.gz") == 1
    assert "<seg>Fűtő</seg>" in gzip.decompress((tmp_path / "out.tmx.gz").read_bytes()).decode()


def test_an_export_destroys_nothing(tmp_path, filled):
    out = save(tmp_path, "old", "out.tmx")
    with pytest.raises(Cancelled):
        exchange.export_tmx(filled, out, progress=cancel)
    with pytest.raises(MetaMorphoError, match="is the memory itself"):
        exchange.export_tmx(filled, filled)
    assert (out.read_text(), len(units(filled))) == ("old", 1)


def test_other_programs_files_survive_a_round_trip_as_valid_tmx(tmp_path, shared):
    dtd, refused = etree.DTD(shared / "formats/schemas/tmx14.dtd"), []
    for file in sorted((shared / "formats/tmx").iterdir()):
        first, out, second = (tmp_path / f"{file.stem}.{suffix}" for suffix in ("1", "tmx", "2"))
        try:
            report = exchange.import_file(first, file)
        except exchange.AmbiguousLanguages as error:
            source, target, *_ = error.languages or ("en", "hu")
            report = exchange.import_file(first, file, source=source, target=target)
        except MetaMorphoError as error:
            refused.append(str(error))
            continue
        exchange.export_tmx(first, out)
        assert dtd.validate(etree.parse(out)), file.name
        exchange.import_file(second, out, source=report.source, target=report.target)
        assert units(second) == units(first), file.name
    assert len(refused) == 2
    assert all(", line " in message for message in refused)


def test_terms_are_counted_and_skipped_lines_named(tmp_path, filled):
    report = exchange.import_terms(filled, save(tmp_path, "ink\ttinta\nink\ttinta\nlid\n", "t.tsv"))
    assert (report.read, report.imported, report.duplicates, report.reasons) == (3, 1, 1, {"no tab": 1})
    assert report.notices == (f"{tmp_path / 't.tsv'}, line 3: skipped, no tab.",)


@pytest.mark.parametrize(
    ("header", "asked", "pair", "assumed"),
    [
        ("", {}, ("en", "hu"), True),
        ("", {"source": "hu"}, ("hu", "en"), True),
        ("", {"source": "de", "target": "fr"}, ("de", "fr"), False),
        ("German\tFrench\n", {}, ("de", "fr"), False),
    ],
)
def test_terms_make_a_memory(tmp_path, memory, header, asked, pair, assumed):
    report = exchange.import_terms(memory, save(tmp_path, header + "ink\ttinta\n", "t.tsv"), dictionary=True, **asked)
    with Store.open(memory) as store:
        info = store.info()
    assert ((info.source, info.target), info.terms, info.dictionary_entries) == (pair, 0, 1)
    assert any("does not name its languages" in notice for notice in report.notices) == assumed
