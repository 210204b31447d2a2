"""Texts that the engine really produces come out in Hungarian, with the user's own words untouched."""

import pytest

import metamorpho_tm
from memories import imported
from metamorpho_tm import MetaMorphoError, Rulebook, Segment, TranslationMemory, mt
from metamorpho_tm.formats import read_document
from metamorpho_tm.formats.document import Reading
from metamorpho_tm.mt.interface import Setup
from metamorpho_tm.quality.checker import Checker
from metamorpho_tm.quality.findings import Translation
from metamorpho_tm.text.files import read_bytes
from metamorpho_tm.wordcount.report import COLUMNS, Band
from metamorpho_ui import messages
from metamorpho_ui.messages import tr_message


@pytest.fixture(autouse=True)
def hungarian(monkeypatch):
    monkeypatch.setattr(messages, "interface_language", lambda: "hu")


def refusal(call, *arguments, **options):
    with pytest.raises(MetaMorphoError) as raised:
        call(*arguments, **options)
    return tr_message(str(raised.value))


def findings(*pairs):
    translations = [Translation("1", Segment(source), Segment(target)) for source, target in pairs]
    return [tr_message(each.message) for found in Checker("en", "hu").check_all(translations) for each in found]


def test_findings_with_phrases_in_them():
    assert findings(("Is the cover 12 mm wide?", " A fedél  széles.")) == [
        "A fordításból hiányzó számok: 12",
        "A fordítás elején szóköz áll, a forrás elején viszont nem.",
        "Két szóköz egymás után, a(z) „fedél” szót követően.",
        "A forrás végén kérdőjel áll, a fordítás végén pont.",
    ]


@pytest.mark.parametrize(
    "own",
    [
        "Reading",
        "Nem. There is no translation. A negation of the source may be missing from the translation. Nem.",
        "%2 és %1, a\\1 {x}",
        "a.txt cannot be opened: it is a picture.",
        "“Nyitó idézőjel",
    ],
)
def test_a_users_text_stays_though_it_reads_like_a_message(own):
    source = "Open the cover of the printer"
    assert f"Ugyanennek a forrásnak ez is a fordítása: „{own}”" in findings((source, own), (source, "Nyissa ki"))


def test_a_suggestions_warning(tmp_path):
    with imported(tmp_path, [("Do not open the cover now.", "Most ne nyissa ki a fedelet.")], analysed=False) as memory:
        warnings = [each for found in memory.suggest("Do open the cover now.") for each in found.warnings]
    assert "A tárolt forrásban olyan tagadás van, amely a szegmensben nincs." in map(tr_message, warnings)


def test_an_imports_stages_and_report(tmp_path):
    file, stages = tmp_path / "pairs.tsv", []
    file.write_text("Open it.\tNyissa ki.\nClose it.\t\nShut it.\tCsukja be.\n", "utf-8")
    report = metamorpho_tm.import_memory(
        tmp_path / "new.mmtm", file, source="en", target="hu", progress=lambda stage, *_: stages.append(stage)
    )
    assert [tr_message(reason) for reason in report.reasons] == ["üres fordítás"]
    assert "Tárolás" in map(tr_message, stages)
    assert [text for text in (*stages, *report.notices) if tr_message(text) == text] == []


@pytest.mark.parametrize(
    ("name", "data", "expected"),
    [
        ("empty source", b"%PDF-1.7", "A(z) empty source nem nyitható meg: ez PDF-fájl. Kérje el a dokumentumot, "),
        ("1. fejezet v. 2.docx", b"", "A(z) 1. fejezet v. 2.docx üres."),
        ("a.po", b'msgid "a"\nmsgstr "b\n', "a.po, 2. sor: a fájl sérült: hiányzik egy idézőjel."),
        ("a.xlf", b"<xliff>\n<file>", "a.xlf, 2. sor: a fájl sérült: Premature end"),
        (
            "a.vtt",
            b"1\n00:00:01,000 --> 00:00:02,000\nHi\n",
            "A(z) a.vtt nem WebVTT-fájl: nem a WEBVTT szóval kezdődik. Ha ",
        ),
    ],
)
def test_a_refused_document(name, data, expected):
    assert refusal(read_document, name, data, Reading("en")).startswith(expected)


def test_a_cause_that_the_system_gives(tmp_path):
    assert refusal(read_bytes, tmp_path / "x") == f"A(z) {tmp_path / 'x'} nem olvasható: nincs ilyen fájl vagy mappa."


def test_languages_have_their_hungarian_names(tmp_path):
    memory, file = tmp_path / "m.mmtm", tmp_path / "pairs.tsv"
    TranslationMemory.create(memory, "en", "pt-BR").close()
    file.write_text("a\tb\n", "utf-8")
    assert refusal(metamorpho_tm.import_memory, memory, file, source="de", target="fr") == (
        f"A(z) {memory} nyelvpárja angol–portugál (Brazília), nem pedig német–francia. Válasszon másik memóriát."
    )


def test_numbers_are_grouped_as_in_hungarian():
    assert "A fordítás sokkal hosszabb a forrásnál: 8 helyett 1\xa0201 karakter." in findings(
        ("Open it.", "Na" * 600 + ".")
    )


def test_what_machine_translation_sends():
    statements = {
        name: tr_message(mt.statement(Setup(name, "http://mt.example.com"))) for name in ("libretranslate", "openai")
    }
    assert statements["libretranslate"] == (
        "A pontos találat nélküli szegmenseket és a részleteiket a program ide küldi: http://mt.example.com, "
        "titkosítás nélkül. Ha megadott kulcsot ehhez a szolgáltatóhoz, azt is elküldi."
    )
    assert [text for text in statements.values() if {"the", "are", "and", "without"} & set(text.split())] == []


def test_a_faulty_pattern_with_its_hint():
    (problem,) = Rulebook(patterns="[S] Open NP:1. = Nyissa ki NP:1[Cse=Acc].").problems("en", "hu")
    assert tr_message(problem.message) == "Ismeretlen jegy: Cse. Erre gondolt: Case?"


def test_the_word_counts_headings():
    assert [tr_message(band.label) for band in Band][::7] == ["Ismétlődések", "Nincs találat"]
    assert all(tr_message(column) != column for column in COLUMNS)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("There is no translation. Not ours.\n\n  Reading\n", "Nincs fordítás. Not ours.\n\n  Beolvasás\n"),
        ("C:\\a b.tmx, line 7: There is no translation.", "C:\\a b.tmx, 7. sor: Nincs fordítás."),
        ("Reading: There is no translation.", "Reading: Nincs fordítás."),
        ("Empty target", "Üres fordítás"),
        ("Terms: 3; rows skipped: 1; split at each comma", "Kifejezések: 3; kihagyott sorok: 1; elválasztó: vessző"),
        (
            "The term “salt or pepper” should be translated as “a or b” or “c”.",
            "A(z) „salt or pepper” kifejezés előírt fordítása: „a or b” vagy „c”.",
        ),
        ("Segment 3: tags missing: <1>; unbalanced: <2>.", "3. szegmens: címkehiba – hiányzik: <1>; nincs párja: <2>."),
    ],
)
def test_joined_texts(text, expected):
    assert tr_message(text) == expected


@pytest.mark.parametrize("text", ["", " ", "\n", "no such luck", "Salt and pepper", "Look at this, line by line: now."])
def test_an_unknown_text_stays(text):
    assert tr_message(text) == text


def test_long_texts_end():
    """Any of these would take for ever if every way to cut it were tried."""
    assert tr_message("There is no translation. " * 3000) == "Nincs fordítás. " * 3000
    for piece in ("a, line 1: ", "“", " is not ", "x; y: ", '"a. '):
        assert tr_message(piece * 5000) == piece * 5000


def test_english_reads_no_catalogue(monkeypatch):
    monkeypatch.setattr(messages, "interface_language", lambda: "en")
    monkeypatch.delattr(messages, "translator")
    assert tr_message("There is no translation.") == "There is no translation."
