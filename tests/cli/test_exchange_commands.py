import pytest

from tmx_files import save


@pytest.fixture
def memory(tmp_path):
    return tmp_path / "memory.mmtm"


def test_ambiguous_columns_and_encodings_are_the_users_choice(cli, tmp_path, memory):
    file = save(tmp_path, "Key;Theirs;Ours\nheat;Fűtő;Heater\n".encode("cp1250"), "a.csv")
    call = "import", memory, file, "--source", "en", "--target", "hu", "--defer-analysis", "--json"
    run = cli(*call)
    assert (run.status, memory.exists()) == (1, False)
    assert "Choose two with --columns" in run.stderr
    run = cli(*call, "--columns", "Ours,Theirs")
    assert run.json[0]["read"] == run.json[0]["imported"] == 1
    assert run.stderr.endswith("read as cp1250.\nTo choose otherwise, use --encoding.\n")
    run = cli(*call, "--columns", "3,2", "--header", "--separator", ";", "--encoding", "latin2")
    assert (run.json[0]["duplicates"], run.stderr) == (1, "")
    assert [cli(*call, option, "x").status for option in ("--columns", "--separator")] == [2, 2]


def test_an_export_names_a_unit_with_a_control_character(cli, tmp_path, memory):
    cli("import", memory, save(tmp_path, "en\thu\nThe lid\tA fe\x03dél\n", "a.tsv"), "--defer-analysis")
    assert "unit 1 (“The lid”) has U+0003" in cli("export", memory, tmp_path / "out.tmx").stderr


def test_terms_export(cli, tmp_path, memory):
    glossary = "en\thu\tstatus\nlid\tfedél\t\nlid\tdekli\tforbidden\nink\ttinta\tdictionary\n"
    cli("terms", "import", memory, save(tmp_path, glossary, "a.tsv"))
    assert cli("terms", "export", memory, tmp_path / "out.tbx", "--json").json[0]["terms"] == 3
    cli("terms", "import", tmp_path / "new", tmp_path / "out.tbx")
    cli("terms", "export", tmp_path / "new", tmp_path / "out.tsv")
    assert (tmp_path / "out.tsv").read_text("utf-8") == glossary
    assert cli("terms", "export", memory, tmp_path / "out.csv", "--no-dictionary", "--json").json[0]["terms"] == 2
    assert "is the memory itself" in cli("terms", "export", memory, memory).stderr
