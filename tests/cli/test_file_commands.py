import pytest

from tmx_files import save, tmx, tu


@pytest.fixture
def memory(tmp_path):
    return tmp_path / "memory.mmtm"


@pytest.fixture
def file(tmp_path):
    return save(tmp_path, tmx(tu("Open the lid.", "Nyissa ki a fedelet."), tu("Close it.", "")))


def test_import_reports_each_file_and_analyses(cli, memory, file):
    reports = cli("import", memory, file, file, "--json").json
    counts = [[report[key] for key in ("read", "imported", "duplicates", "skipped")] for report in reports]
    assert counts == [[2, 1, 0, 1], [2, 0, 1, 1]]
    (info,) = cli("info", memory, "--json").json
    assert {"source": "en", "target": "hu", "units": 1, "analysed": 1, "terms": 0}.items() <= info.items()


def test_enrich_finishes_a_deferred_import(cli, memory, file):
    run = cli("import", memory, file, "--defer-analysis")
    assert run.stdout.endswith("(en to hu): read 2, imported 1, duplicates 0, skipped 1\n  1 skipped: empty target\n")
    assert run.stderr == ""
    assert cli("info", memory, "--json").json[0]["analysed"] == 0
    assert cli("enrich", memory, "--json").json == [{"analysed": 1}]


def test_an_export_imports_as_duplicates(cli, tmp_path, memory, file):
    cli("import", memory, file, "--defer-analysis")
    assert cli("export", memory, tmp_path / "out.tmx", "--json").json[0]["units"] == 1
    assert cli("import", memory, tmp_path / "out.tmx", "--defer-analysis", "--json").json[0]["duplicates"] == 1


def test_segments(cli, tmp_path):
    document = save(tmp_path, "Ez kb. 5 lap. Erős.".encode("cp1250"), "a.txt")
    run = cli("segments", document, "--source", "hu", "--json")
    assert run.json == [
        {"id": "1", "source": "Ez kb. 5 lap.", "target": "", "status": "new", "comment": ""},
        {"id": "2", "source": "Erős.", "target": "", "status": "new", "comment": ""},
    ]
    assert "read as cp1250" in run.stderr
    assert cli("segments", document, "--source", "hu", "--encoding", "latin-1").stdout.endswith("2\tErõs.\n")


def test_terms_import(cli, tmp_path, memory):
    run = cli("terms", "import", memory, save(tmp_path, "lid\tfedél\n", "t.tsv"), "--json")
    assert run.json[0]["imported"] == 1
    assert "English to Hungarian" in run.stderr
    cli("terms", "import", memory, save(tmp_path, "ink\ttinta\npen\ttoll\n", "d.tsv"), "--dictionary")
    assert cli("info", memory).stdout.endswith("Terms               1\nDictionary entries  2\n")


@pytest.mark.parametrize(
    "call",
    [
        "info absent",
        "enrich absent",
        "export absent o.tmx",
        "import m absent",
        "segments absent",
        "terms import m absent",
    ],
)
def test_a_missing_file_is_one_message_and_leaves_nothing(cli, tmp_path, monkeypatch, call):
    monkeypatch.chdir(tmp_path)
    run = cli(*call.split())
    assert (run.status, run.stdout, run.stderr.count("\n")) == (1, "", 1)
    assert run.stderr.startswith("Error: absent")
    assert list(tmp_path.iterdir()) == []


def test_a_bad_language_is_a_wrong_call(cli, memory, file):
    run = cli("import", memory, file, "--source", "English")
    assert run.status == 2
    assert "'English' is not a language code" in run.stderr
