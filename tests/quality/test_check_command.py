import json

import pytest

from memories import imported
from metamorpho_tm import Segment
from metamorpho_tm.project.ignored import set_ignored
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.references import Reference, set_references
from metamorpho_tm.project.rows import Status
from metamorpho_tm.quality.findings import Finding
from tmx_files import save, tmx, tu


def findings(run):
    assert run.status == (3 if run.stdout else 0), run.stderr
    return [(each["id"], each["check"]) for each in map(json.loads, run.stdout.splitlines())]


def test_a_tmx_file_is_checked_unit_by_unit(cli, tmp_path):
    named = tu("Wait 10 seconds.", "Várjon 20 másodpercet.").replace("<tu>", '<tu tuid="wait">')
    file = save(tmp_path, tmx(tu("Yes", "Igen"), tu("No", ""), named, tu("", "Semmi")))
    run = cli("check", file, "--json")
    assert findings(run) == [("2", "empty"), ("wait", "numbers"), ("wait", "numbers")]
    assert "unit 4 was not checked" in run.stderr
    assert cli("check", file).stdout.startswith("in.tmx:2: empty: There is no translation.\n")


def test_terms_come_from_the_memory_which_must_fit(cli, tmp_path):
    imported(tmp_path, [], [("cover", "fedél")]).close()
    file, memory = save(tmp_path, tmx(tu("Close the cover.", "Zárja be a tetőt."))), tmp_path / "memory.db"
    assert findings(cli("check", file, "--json")) == []
    assert findings(cli("check", file, "--memory", memory, "--json")) == [("1", "terms")]
    run = cli("check", file, "--memory", memory, "--source", "hu", "--target", "en")
    assert (run.status, "English into Hungarian, but" in run.stderr) == (1, True)


def test_a_project_is_checked_across_documents_without_what_is_ignored_or_locked(cli, tmp_path):
    with Project.create(tmp_path / "job.mmproject", "en", "hu", tmp_path / "m.mmtm") as project:
        project.add_document(save(tmp_path, "Open\n\nClose the cover.\n\nWait.\n\nStop.", "a.txt"))
        project.add_document(save(tmp_path, "Open\n\nGo on.", "b.txt"))
        rows = project.rows(1) + project.rows(2)
        targets = "Nyitás", "Zárja be a tetőt.", "Várjon", "Állj", "Megnyitás"
        edited = [row.edited(Segment(target)) for row, target in zip(rows, targets, strict=False)]
        project.save([*edited, edited[3].with_status(Status.LOCKED)])
        set_ignored(project, rows[2].id, Finding("end_punctuation", "", "a full stop/"), True)
        set_references(project, [Reference(save(tmp_path, "cover\tfedél\n", "terms.tsv"), terms_only=True)])
    expected = [("1", "inconsistent"), ("2", "terms"), ("1", "inconsistent"), ("2", "empty")]
    assert findings(cli("check", project.path, "--json")) == expected
    (tmp_path / "m.mmtm").unlink()
    run = cli("check", project.path, "--json")
    assert (len(findings(run)), "Terms were not checked" in run.stderr) == (3, True)


def test_a_bilingual_file_without_a_language_needs_it_named(cli, tmp_path):
    file = save(tmp_path, 'msgid "Go."\nmsgstr "Menj"\n', "a.po")
    assert "--target" in cli("check", file).stderr
    assert findings(cli("check", file, "--target", "hu", "--json")) == [("1", "end_punctuation")]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [("a.txt", "Hello.", "holds no translations"), ("a.tmx", "<tmx", "a.tmx"), ("a.mmproject", "x", "is not a")],
)
def test_what_cannot_be_checked_is_refused(cli, tmp_path, name, content, cause):
    run = cli("check", save(tmp_path, content, name))
    assert (run.status, run.stdout, cause in run.stderr) == (1, "", True)
