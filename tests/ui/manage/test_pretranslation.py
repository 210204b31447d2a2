import pytest

from memories import imported
from metamorpho_tm.memory.store import Store
from metamorpho_tm.project.pretranslation import Choice, pretranslate
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.references import Reference, set_references
from metamorpho_tm.project.rows import Status
from metamorpho_ui.manage import pretranslation, tasks

MEMORY = {"One.": "Egy.", "Two.": "Kettő.", "Three.": "Három.", "Four.": "Négy."}


@pytest.mark.parametrize(
    ("choice", "kinds"),
    [
        (Choice(), ["exact", "composite", "exact"]),
        (Choice(("exact",), 100), ["exact"]),
        (Choice(("fuzzy",), 50), ["fuzzy"]),
        (Choice(("fuzzy",), 90), []),
        (Choice(document_id=2), ["exact"]),
        (Choice(least_score=101), []),
    ],
)
def test_kinds_threshold_scope_and_penalties(tmp_path, choice, kinds):
    (tmp_path / "other").mkdir()
    imported(tmp_path / "other", [("Go.", "Menjen.")], analysed=False).close()
    pairs = [("Click the button.", "Kattintson a gombra."), ("The icon is small.", "Az ikon kicsi.")]
    with (
        imported(tmp_path, pairs, [("icon", "ikon")]) as memory,
        Project.create(tmp_path / "p.mmproject", "en", "hu", memory.store.path) as project,
    ):
        set_references(project, [Reference(tmp_path / "other/memory.db", 5)])
        for name, text in (("a.txt", "Click the button.\nClick the icon."), ("b.txt", "Go.")):
            (tmp_path / name).write_text(text)
            project.add_document(tmp_path / name)
        found = pretranslate(project, memory, choice)
    assert [draft.change.kind for draft in found.drafts] == kinds


def test_nothing_typed_or_locked_is_written_over_even_during_the_run(manager, monkeypatch):
    manager.open(*MEMORY, memory=MEMORY)
    workspace = manager.window.current
    manager.type("Enyém")
    workspace.segments.set_status(1, Status.LOCKED)
    manager.grid.go_to(2)
    # The result waits here while the typist goes on.
    held = []
    run_job = workspace.memory.run_job
    monkeypatch.setattr(
        workspace.memory, "run_job", lambda title, task, done: run_job(title, task, lambda r: held.append((done, r)))
    )
    manager.press("Ctrl+Shift+P")
    manager.command("Return")
    manager.type("Közben")
    ((done, result),) = held
    done(result)
    manager.until(lambda: manager.notice.startswith("Pre-translated"))
    assert manager.saved() == [("Enyém", "draft"), ("", "locked"), ("Közben", "draft"), ("Négy.", "draft")]
    assert manager.notice == "Pre-translated 1 segment: 1 exact. Left alone, as translated or locked: 3."
    assert (workspace.segments.row(3).kind, workspace.segments.row(3).score) == ("exact", 100)


def test_every_document_is_filled_in_one_step_and_the_memory_is_not(manager):
    sentences = ["Line."] * tasks.DRAFTS_PER_PARCEL
    manager.open("One.", memory={"One.": "Egy.", "Line.": "Sor."})
    project = manager.window.current.project
    project.add_document(manager.write("more.txt", "\n".join(sentences)))
    manager.press("Ctrl+Shift+P", "Return")
    manager.until(lambda: manager.notice.startswith("Pre-translated"))
    manager.until(
        lambda: {row.target.text for document in (1, 2) for row in project.rows(document)} == {"Egy.", "Sor."}
    )
    manager.press("Ctrl+Z")
    manager.until(lambda: {row.status for document in (1, 2) for row in project.rows(document)} == {Status.NEW})
    with Store.open(project.memory_path()) as store:
        assert not any(unit.confirmed for unit in store.units())


def test_what_is_typed_while_the_drafts_are_prepared_stays(manager, monkeypatch):
    def prepare_and_type(arrival, drafts):
        prepare(arrival, drafts)
        manager.type("Enyém")

    prepare = pretranslation._Arrival._prepare
    monkeypatch.setattr(pretranslation._Arrival, "_prepare", prepare_and_type)
    manager.open("One.", "Two.", memory=MEMORY)
    manager.press("Ctrl+Shift+P", "Return")
    manager.until(lambda: manager.notice.startswith("Pre-translated 1 segment: 1 exact."))
    assert manager.saved() == [("Enyém", "draft"), ("Kettő.", "draft")]


def test_cancelling_leaves_the_document_as_it_was(manager):
    manager.open(*MEMORY, memory=MEMORY)
    # Locking the project keeps the job from reading it before the cancellation has come.
    with Project.open(manager.window.current.project.path) as project:
        manager.pause()
        manager.press("Ctrl+Shift+P")
        manager.settle()
        project.db.execute("BEGIN EXCLUSIVE")
        manager.press("Return")
        manager.click(manager.window.status.cancel)
        project.db.execute("ROLLBACK")
    manager.settle()
    assert manager.notice == "Pre-translating was cancelled. Nothing has changed."
    assert manager.saved() == [("", "new")] * 4
