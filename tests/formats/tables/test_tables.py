import gzip
import zipfile
from io import BytesIO

import pytest

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import tables
from metamorpho_tm.formats.tables.choices import AmbiguousColumns, Choices, Findings
from metamorpho_tm.progress import ignore_progress
from table_files import workbook
from tmx_files import save

PAIRS = [("Heat, then stir.", "Melegítse; keverje."), ("The heater", "A fűtő")]
TABS = "".join(f"{source}\t{target}\n" for source, target in PAIRS)
COMMAS = '"Heat, then stir.",Melegítse; keverje.\nThe heater,A fűtő\n'
SEMICOLONS = 'Heat, then stir.;"Melegítse; keverje."\nThe heater;A fűtő\n'


@pytest.fixture
def read(tmp_path):
    def run(content, name="a.csv", pair=("en", "hu"), **choices):
        run.findings = Findings()
        file = save(tmp_path, content, name)
        run.table = tables.read_table(file, pair, Choices(**choices), run.findings, ignore_progress, "units")
        return [entry.fault or (entry.source, entry.target) for entry in run.table.entries]

    return run


def rows(header, form):
    return "\n".join([header, *(form.format(*pair) for pair in PAIRS)])


FORMS = {
    "commas": COMMAS,
    "semicolons": SEMICOLONS,
    "tabs": TABS,
    "bars": TABS.replace("\t", "|"),
    "a hint for Excel": "sep=;\r\n" + SEMICOLONS,
    "UTF-16": TABS.replace("\n", "\r\n").encode("utf-16"),
    "old Mac line ends": COMMAS.replace("\n", "\r"),
    "decomposed accents": COMMAS.replace("ű", "u\u030b"),
    "empty rows": ",\n\n" + COMMAS.replace("\n", "\n , \n"),
    "spaces and an empty column": rows("en, hu,", '"{}", "{}",'),
    "a title and details": "Printers, scanners; and more\nExported;2026-01-02\n\nSource;Target\n" + SEMICOLONS,
    "a repeated header": "en,hu\n" + COMMAS.replace("\nThe", "\nen,hu\nThe"),
    "the target first": rows("Magyar\tEnglish (United States)", "{1}\t{0}"),
    "sides that are the other way": rows("Source (hu-HU)\tTarget (en-US)", "{1}\t{0}"),
    "an id": rows("id\tterm_en\tterm_hu\tHungarian (notes)", "a1\t{}\t{}\tx"),
    "headings that look like codes": rows("Source ID\tis_active\ten_term\tMagyar szó", "a1\tyes\t{}\t{}"),
    "columns of codes": rows("Source language\tTarget language\tSource text\tTarget text", "en\thu\t{}\t{}"),
    "codes in each row": rows("", "en\t{}\thu\t{}"),
    "numbers and dates": rows("", "1\t{}\t{}\t2026-01-02"),
    "a workbook under another name": workbook(A=[("Title",), (), (None, "EN", "HU"), *((1, *pair) for pair in PAIRS)]),
}


@pytest.mark.parametrize("form", FORMS)
def test_forms_of_one_table(read, form):
    assert read(FORMS[form]) == PAIRS


def test_a_counter_is_not_indonesian_unless_it_must_be(read):
    read(rows("Segment ID\tis_new\ten\thu", "1\t0\t{}\t{}"), pair=(None, None))
    assert (read.table.source, read.table.target) == ("en", "hu")
    assert read("en,id\nlid,tutup\n", pair=(None, None)) == [("lid", "tutup")]


def test_two_regions_of_one_language(read):
    assert read("English (UK),English (US)\ncolour,color\n", pair=("en-US", "en-GB")) == [("color", "colour")]


def test_a_guessed_encoding_is_told_and_can_be_overruled(read):
    assert read(TABS.encode("cp1250")) == PAIRS
    assert (read.findings.encoding, read.findings.doubts) == ("cp1250", ["encoding"])
    assert read(TABS.encode("cp1250"), encoding="latin-1")[1][1] == "A fûtõ"
    assert read.findings.doubts == []


def test_a_doubtful_separator_is_told_and_can_be_overruled(read):
    assert read("a, b;c\n") == [("a, b", "c")]
    assert read.findings.doubts == ["separator"]
    assert read("a, b;c\n", separator="comma") == [("a", "b;c")]


@pytest.mark.parametrize("columns", [("C", "B"), ("3", "2"), ("c", "b"), ("ours", "Theirs")])
def test_columns_that_cannot_be_told_must_be_chosen(read, columns):
    content = rows("Key\tTheirs\tOurs", "k\t{1}\t{0}")
    with pytest.raises(AmbiguousColumns, match=r"A \(Key\), B \(Theirs\), C \(Ours\)\. Choose two with --columns"):
        read(content)
    assert read(content, columns=columns, header=None if columns[0] == "ours" else True) == PAIRS


def test_a_header_can_be_denied(read):
    assert read("source,translation\n", header=False) == [("source", "translation")]


def test_a_second_column_in_one_language_is_told(read):
    assert read(rows("en\thu\thu", "{}\t{}\tx")) == PAIRS
    assert "columns B, C are in hu; B was read" in read.findings.notices[0]


@pytest.mark.parametrize("header", ["", "en,hu\n"])
def test_a_line_that_an_unquoted_comma_cut_is_no_pair(read, header):
    assert read(f"{header}a,b\nYes, sir,Igen\nc,d\n")[1].startswith("more cells than")


def test_cells_keep_their_lines_and_their_quotes(read):
    assert read('"a,\r\n""b""",c\n') == [('a,\n"b"', "c")]
    assert read('"Yes"\t"Igen"\nSay "no".\tNem.\n')[0] == ('"Yes"', '"Igen"')


def test_sheets(read):
    book = workbook(Cover=[("Client", "Acme")], Old=[("en", "hu"), *PAIRS], New=[("hu", "en"), (0.1 + 0.2, True)])
    assert read(book, "a.xlsx") == PAIRS
    assert "the sheet Old was read, and not Cover, New" in read.findings.notices[0]
    assert read(book, "a.xlsx", sheet="new") == read(book, "a.xlsx", sheet="3") == [("TRUE", "0.3")]


def test_a_workbook_as_other_programs_write_it(read):
    cells = (
        "<c t='inlineStr'><is><r><t>Li</t></r><r><t>d_x000A_s</t></r><rPh><t>reading</t></rPh></is></c>"
        "<c t='str'><f>A1</f><v>Fedél</v></c>"
    )
    with zipfile.ZipFile(BytesIO(workbook(A=PAIRS))) as old, zipfile.ZipFile(data := BytesIO(), "w") as new:
        for name in old.namelist():
            sheet = f"<worksheet xmlns='urn:strict'><sheetData><row>{cells}</row></sheetData></worksheet>"
            new.writestr(name, sheet if "worksheets/" in name else old.read(name))
    assert read(data.getvalue(), "a.xlsx") == [("Lid\ns", "Fedél")]


@pytest.mark.parametrize(
    ("content", "name", "choices", "message"),
    [
        ("Prose, with commas.\nMore, of it.\n", "a.txt", {}, "line 1: no units found"),
        ("<?xml version='1.0'?><a>b,c</a>", "a.csv", {}, "it is XML"),
        (b"%PDF-1.4", "a.csv", {}, "it is a PDF file"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + "EncryptedPackage".encode("utf-16-le"), "a.xlsx", {}, "password"),
        (workbook(A=PAIRS)[:900], "a.xlsx", {}, "is damaged"),
        (workbook(A=PAIRS), "a.xlsx", {"sheet": "B"}, "no sheet 'B', only A"),
        (COMMAS, "a.csv", {"columns": ("A", "F")}, "no column 'F'"),
        (COMMAS, "a.csv", {"columns": ("A", "1")}, "the same column"),
    ],
    ids=range(8),
)
def test_refusals(read, content, name, choices, message):
    with pytest.raises(MetaMorphoError, match=message):
        read(content, name, **choices)


def test_a_packed_file_cannot_expand_without_limit(read, monkeypatch):
    monkeypatch.setattr(tables, "MOST_BYTES", 1 << 20)
    with pytest.raises(MetaMorphoError, match="more than 1 MB"):
        read(gzip.compress(b"a\tb\n" * (1 << 19)), "a.tsv.gz")
