import pytest
from lxml import html
from openpyxl import load_workbook

from memories import imported
from metamorpho_tm import Context, Segment
from metamorpho_tm.wordcount.counting import Text, count_words
from metamorpho_tm.wordcount.export import write_report
from metamorpho_tm.wordcount.report import DEFAULT_RATES, Band, DocumentCount, WordCount, band_of

LONG = "Put one two three four five six seven eight {}."


@pytest.fixture
def memory(tmp_path):
    pairs = [(LONG.format("nine"), "Kilenc."), ("Wait.", "Várjon."), ("Open the big tray.", "Nyissa ki.")]
    with imported(tmp_path, pairs, analysed=False) as opened:
        yield opened


def document(folder, name, *sentences):
    (folder / name).write_text("\n".join(sentences), encoding="utf-8")
    return folder / name


def bands(memory, *sentences, **options):
    text = Text("a", [(Segment.parse(sentence), Context()) for sentence in sentences])
    count = count_words(memory, [text], composites=False, **options)
    return {band.value: tally.segments for band, tally in count.documents[0].bands.items() if tally.segments}


def test_the_edges_of_the_bands():
    edges = {101: "101", 100: "100", 99: "95-99", 95: "95-99", 94: "85-94", 85: "85-94", 84: "75-84", 75: "75-84"}
    edges |= {74: "50-74", 50: "50-74", 49: "no-match", -5: "no-match"}
    assert {score: band_of(score) for score in edges} == edges


def test_every_band_is_counted_and_repetitions_run_across_documents(cli, memory, tmp_path):
    memory.confirm("Start here.", "Kezdje itt.", Context("", "Wait."))
    first = document(tmp_path, "a.txt", "Start here.", "Wait.", "WAIT!", LONG.format("ten"), "Nothing fits.")
    second = document(tmp_path, "b.txt", "Nothing fits.", "Wait.", "Open the small tray.", "Open the big trays now.")
    (report,) = cli("analyze", memory.store.path, first, second, "--json", "--rate", "85-94=55").json
    assert {band: (line["segments"], line["words"]) for band, line in report["bands"].items()} == {
        "repetitions": (1, 2),
        "101": (1, 2),
        "100": (2, 2),
        "95-99": (1, 1),
        "85-94": (1, 10),
        "75-84": (1, 4),
        "50-74": (1, 5),
        "no-match": (1, 2),
    }
    assert report["bands"]["85-94"] == {"segments": 1, "words": 10, "characters": 39, "rate": 55, "weighted": 5.5}
    assert report["total"]["weighted"] == pytest.approx(0.6 + 0.2 + 0.6 + 0.5 + 5.5 + 2.8 + 5 + 2)
    assert [each["bands"]["repetitions"]["segments"] for each in report["documents"]] == [0, 1]


def test_other_tags_make_no_exact_match_and_no_repetition(memory):
    assert bands(memory, "<1>Wait.</1>", "New.", "<1>New.</1>") == {"95-99": 1, "no-match": 2}


def test_a_reference_memory_counts_with_its_penalty(memory, tmp_path):
    (tmp_path / "other").mkdir()
    with imported(tmp_path / "other", [("Go.", "Menjen."), ("Wait.", "Várj.")], analysed=False) as other:
        assert bands(memory, "Go.", "Wait.", references=[(other.store, 10)]) == {"85-94": 1, "100": 1}


def test_composites_have_a_line_of_their_own_and_leave_the_bands_alone(cli, tmp_path):
    pairs = [("Click the button.", "Kattintson a gombra."), ("The icon is small.", "Az ikon kicsi.")]
    imported(tmp_path, pairs, [("icon", "ikon")]).close()
    arguments = "analyze", tmp_path / "memory.db", document(tmp_path, "a.txt", "Click the icon.", "Click the icon.")
    (full,), (plain,) = cli(*arguments, "--json").json, cli(*arguments, "--json", "--no-composites").json
    assert (full["composites"]["segments"], full["composites"]["words"], plain["composites"]) == (1, 3, None)
    assert full["composites"]["weighted"] < 0
    assert (full["bands"], full["total"]) == (plain["bands"], plain["total"])
    assert cli(*arguments).stdout.splitlines()[-1].startswith("Composites add")


def test_names_stay_text_in_both_reports(tmp_path):
    names = ["=1+1", "#REF!", "<b>&amp;<1>", "bad\x01\udcff"]
    count = WordCount("=A1<i>", tuple(map(DocumentCount, names)), True)
    for name in ("r.html", "r.xlsx"):
        write_report(count, DEFAULT_RATES, tmp_path / name)
    shown = [*names[:3], "bad\ufffd\ufffd"]
    page = html.fromstring((tmp_path / "r.html").read_text("utf-8"))
    assert [heading.text for heading in page.iter("h2")][2:] == shown
    assert (page.findtext(".//p"), len(page.findall(".//rect"))) == ("Memory: =A1<i>", len(Band))
    sheet = load_workbook(tmp_path / "r.xlsx").active
    cells = [cell for row in sheet.iter_rows() for cell in row if cell.value in ("=A1<i>", *shown)]
    assert [cell.data_type for cell in cells] == ["s"] * 5
    assert len(sheet._charts) == 1


def test_the_workbook_holds_numbers(cli, memory, tmp_path):
    cli("analyze", memory.store.path, document(tmp_path, "a.txt", "Wait.", "All new."), "-o", tmp_path / "r.xlsx")
    rows = {row[0]: row[1:] for row in load_workbook(tmp_path / "r.xlsx").active.values}
    assert (rows["100%"], rows["Total"]) == ((1, 1, 5, 30, 0.3), (2, 3, 12, None, 2.3))


@pytest.mark.parametrize(
    ("more", "status", "message"),
    [
        (["-o", "r.pdf"], 1, "must end in .html or .xlsx"),
        (["-o", "nowhere/r.html"], 1, "does not exist"),
        (["missing.txt"], 1, "missing.txt cannot be read"),
        (["--rate", "90=5"], 2, "The bands: repetitions, 101"),
        (["--rate", "100=nan"], 2, "between 0 and 200"),
    ],
)
def test_bad_input_gets_a_message(cli, memory, tmp_path, monkeypatch, more, status, message):
    monkeypatch.chdir(tmp_path)
    run = cli("analyze", memory.store.path, document(tmp_path, "a.txt", "Wait."), *more)
    assert run.status == status
    assert message in run.stderr
