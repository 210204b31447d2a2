import json

import pytest
from click.testing import CliRunner

from metamorpho_tm import TranslationMemory
from metamorpho_tm.cli import main

XLIFF = """<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
<file original="a" datatype="html" source-language="en" target-language="hu"><body>
<trans-unit id="new"><source>Open <g id="1">it</g>.</source></trans-unit>
<trans-unit id="done"><source>Wait 5 days.</source><target state="final">Várjon 6 napot.</target></trans-unit>
<trans-unit id="locked" translate="no"><source>Open it.</source></trans-unit>
</body></file></xliff>"""
SRX = """<srx version="2.0" xmlns="http://www.lisa.org/srx20"><header segmentsubflows="yes" cascade="no"/><body>
<languagerules><languagerule languagerulename="a"><rule break="yes"><beforebreak>;</beforebreak></rule></languagerule>
</languagerules><maprules><languagemap languagepattern=".*" languagerulename="a"/></maprules></body></srx>"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "job.xlf").write_text(XLIFF, encoding="utf-8")


def run(*arguments):
    return CliRunner().invoke(main, arguments)


def listed(*arguments, key="target"):
    return [json.loads(line)[key] for line in run("segments", "--json", *arguments).stdout.splitlines()]


def test_pseudo_keeps_tags_placeholders_and_locks(tmp_path):
    (tmp_path / "a.txt").write_text("Copy %s to {name}.")
    run("pseudo", "a.txt", "-o", "b.txt")
    assert listed("b.txt", key="source") == ["[Çőþý %s ţő {name}.]"]
    run("pseudo", "job.xlf", "--copy", "-o", "out.xlf")
    assert listed("out.xlf") == ["Open <1>it</1>.", "Wait 5 days.", ""]
    assert listed("out.xlf", key="status") == ["draft", "draft", "locked"]
    assert "would overwrite" in run("pseudo", "job.xlf", "-o", "job.xlf").stderr


def test_translate_spares_what_is_done_or_locked_and_reports_tags():
    with TranslationMemory.create("tm", "en", "hu") as memory:
        memory.confirm("Open it.", "Nyissa ki.")
        memory.confirm("Wait 5 days.", "Más.")
    result = run("translate", "tm", "job.xlf", "-o", "out.xlf", "--only", "fuzzy", "--json")
    assert (json.loads(result.stdout)["kept"], result.stderr) == (2, "Segment new: tags missing: <1> </1>.\n")
    assert listed("out.xlf") == ["Nyissa ki.", "Várjon 6 napot.", ""]


def test_translate_refuses_a_memory_of_other_languages():
    TranslationMemory.create("tm", "en", "de").close()
    assert "from English into Hungarian, but tm translates" in run("translate", "tm", "job.xlf", "-o", "o.xlf").stderr


def test_check_reads_a_bilingual_file():
    found = [json.loads(line) for line in run("check", "job.xlf", "--json").stdout.splitlines()]
    assert {each["id"] for each in found} == {"new", "done"}


def test_a_users_rules_split_the_sentences(tmp_path):
    (tmp_path / "a.txt").write_text("One; two. Three.")
    (tmp_path / "own.srx").write_text(SRX)
    assert listed("a.txt", "--srx", "own.srx", key="source") == ["One;", "two. Three."]
