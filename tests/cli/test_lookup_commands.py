import pytest

from memories import imported
from metamorpho_tm import Part, Segment, Suggestion, TranslationMemory

PAIRS = [("The lamp is not connected.", "A lámpa nincs csatlakoztatva."), ("The cable is long.", "A kábel hosszú.")]


@pytest.fixture(scope="module")
def memory(tmp_path_factory):
    folder = tmp_path_factory.mktemp("memory")
    imported(folder, PAIRS, [("lamp", "lámpa"), ("cable", "kábel")]).close()
    return folder / "memory.db"


def test_suggest_answers_each_line_in_order_and_changes_nothing(cli, memory):
    lines, before = ["The cable is not connected.", "", "The cable is long."], memory.read_bytes()
    answers = cli("suggest", memory, "--json", stdin="\r\n".join(lines)).json
    assert [answer["source"] for answer in answers] == lines
    assert [[s["kind"] for s in answer["suggestions"]] for answer in answers] == [["composite", "fuzzy"], [], ["exact"]]
    composite = answers[0]["suggestions"][0]
    assert (
        "".join(part["text"] for part in composite["parts"]) == composite["target"] == "A kábel nincs csatlakoztatva."
    )
    assert (composite["memory_source"], composite["distance"]) == (PAIRS[0][0], [0.1667, 0.1667, 0])
    assert memory.read_bytes() == before


def test_suggest_tells_people_what_is_open(cli, memory):
    assert "No known translation: toaster." in cli("suggest", memory, "The toaster is not connected.").stdout


def test_a_guess_is_not_named_as_an_unknown_word(cli, memory, monkeypatch):
    parts = Part(Segment("másolatok "), "open"), Part(Segment("és "), "phrase"), Part(Segment("Ancestors"), "open")
    monkeypatch.setattr(TranslationMemory, "suggest", lambda *_, **__: [Suggestion("composite", parts, 40)])
    notes = cli("suggest", memory, "duplicates and ancestors").stdout.splitlines()[2:]
    assert [note.strip() for note in notes] == ["No known translation: Ancestors.", "Only a guess: másolatok."]


def test_an_unknown_provider_is_an_error(cli, memory):
    run = cli("suggest", memory, "Hello", "--mt", "babelfish")
    assert (run.status, "babelfish" in run.stderr) == (1, True)


def test_translate_patches_the_document(cli, memory, tmp_path):
    source, target = tmp_path / "in.txt", tmp_path / "out.txt"
    source.write_bytes(b"The cable is long. The cable is not connected.\r\n\r\nZebras gallop.\r\n")
    counts = cli("translate", memory, source, "-o", target, "--json").json
    assert counts == [{"segments": 3, "exact": 1, "composite": 1, "fuzzy": 0, "mt": 0, "none": 1, "kept": 0}]
    assert target.read_bytes().decode() == "A kábel hosszú. A kábel nincs csatlakoztatva.\r\n\r\nZebras gallop.\r\n"


def test_translate_never_overwrites_its_input(cli, memory, tmp_path):
    source = tmp_path / "in.txt"
    source.write_text("The cable is long.")
    assert [cli("translate", memory, source, "-o", output).status for output in (source, memory)] == [1, 1]
    assert source.read_text() == "The cable is long."


def test_parse_prints_conllu_with_noun_phrases(cli):
    rows = [line.split("\t") for line in cli("parse", "en", stdin="Close the old windows.\n").stdout.splitlines()[1:-1]]
    assert [(row[0], row[2], row[3], row[9]) for row in rows] == [
        ("1", "close", "VERB", "_"),
        ("2", "the", "DET", "NP=B"),
        ("3", "old", "ADJ", "NP=I"),
        ("4", "window", "NOUN", "NP=I|SpaceAfter=No"),
        ("5", ".", "PUNCT", "_"),
    ]


def test_parse_keeps_given_tokens(cli):
    lines = cli("parse", "de", "--tokenized", stdin="New York\tHäuser\n").stdout.splitlines()
    assert [line.split("\t")[1:3] for line in lines[1:3]] == [["New York", "New York"], ["Häuser", "Haus"]]


def test_inflect_answers_each_line(cli):
    run = cli("inflect", "hu", stdin="ablak\tNOUN\tCase=Ins|Number=Sing\n\nés\tCCONJ\tCase=Acc\n")
    assert run.stdout == "ablakkal\n\nés\n"


@pytest.mark.parametrize("command", ["inflect", "links"])
def test_a_line_without_its_tabs_is_named(cli, memory, command):
    run = cli(command, "hu" if command == "inflect" else memory, stdin="\nablak\n")
    assert (run.status, "line 2" in run.stderr) == (1, True)


def test_links_uses_what_the_memory_knows(cli, memory):
    found, empty = cli("links", memory, "--json", stdin="the cable of the lamp\ta lámpa kábele\n\n").json
    assert {(1, 2), (4, 1)} <= set(map(tuple, found["links"]))
    assert [(pair["source"], pair["target"]) for pair in found["noun_phrases"]] == [([0, 2], [2, 3]), ([3, 5], [0, 2])]
    assert empty == {"links": [], "noun_phrases": []}


def test_rules_and_patterns_come_from_files_and_their_faults_are_told(cli, tmp_path):
    (tmp_path / "t.tsv").write_text("pump\tszivattyú\n", encoding="utf-8")
    (tmp_path / "p.txt").write_text("[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl].\n[S] Half\n", encoding="utf-16")
    (tmp_path / "r.xml").write_text("\n<instance>(</instance><target>a</target>")
    cli("terms", "import", tmp_path / "new.db", tmp_path / "t.tsv")
    options = "--patterns", tmp_path / "p.txt", "--rules", tmp_path / "r.xml", "--json"
    run = cli("suggest", tmp_path / "new.db", "Beware of the pump.", *options)
    first = run.json[0]["suggestions"][0]
    assert (first["kind"], first["target"]) == ("composite", "Óvakodjon a szivattyútól.")
    assert {part["origin"] for part in first["parts"]} == {"pattern", "term"}
    assert "r.xml, line 2: The <instance> expression is faulty" in run.stderr
    assert "p.txt, line 2: " in run.stderr


def test_translate_goes_on_past_a_segment_that_is_too_large(cli, memory, tmp_path):
    source, target, huge = tmp_path / "in.txt", tmp_path / "out.txt", "word " * 5000 + "end"
    source.write_text(f"{huge}\n\nThe cable is long.\n", "utf-8")
    run = cli("translate", memory, source, "-o", target, "--json")
    assert (run.json[0]["none"], run.json[0]["exact"]) == (1, 1)
    assert "Segment 1: It has more than 20,000 characters" in run.stderr
    assert target.read_text("utf-8") == f"{huge}\n\nA kábel hosszú.\n"
