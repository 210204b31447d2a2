"""A translator in the workbench, and a colleague on the same server."""

import pytest

from metamorpho_tm.preferences import data_folder
from metamorpho_ui.team import desk
from metamorpho_ui.team.conflicts_dialog import ConflictsDialog
from metamorpho_ui.team.dialog import TeamDialog
from metamorpho_ui.team.status import TeamStatus
from team_members import Member
from team_server import PASSWORD, running_cluster


@pytest.fixture(scope="module")
def cluster():
    with running_cluster() as running:
        yield running


@pytest.fixture
def database(cluster, monkeypatch):
    """Ask for it before `translator`, whose workers take the environment."""
    monkeypatch.setenv("METAMORPHO_TM_TEAM_PASSWORD", PASSWORD)
    for name in ("_SOON_MS", "_INTERVAL_MS", "_OFFLINE_MS"):
        monkeypatch.setattr(desk, name, 200)
    return cluster.create_database()


def dialog_of(translator, command, kind):
    translator.window.commands[command].trigger()
    dialog = next(each for each in translator.window.findChildren(kind) if each.isVisible())
    translator.until(lambda: not dialog.busy)
    return dialog


def connect(translator, dialog, url):
    dialog.address.setText(url)
    dialog.join.click()
    translator.until(lambda: not dialog.busy)


def test_a_day_in_a_team(fresh_workers, database, translator, cluster, tmp_path):
    colleague = Member(tmp_path / "bela.mmtm", cluster.url(database, "bela"))
    translator.open("Open the file.", "Close the window.", "Save the file.")
    status = translator.window.findChild(TeamStatus)
    assert not status.isVisible()

    dialog = dialog_of(translator, "team_memory", TeamDialog)
    connect(translator, dialog, cluster.url(database))
    assert "must not hold the password" in dialog.outcome.text()
    connect(translator, dialog, cluster.url("absent", password=""))
    assert "does not exist" in dialog.outcome.text()
    dialog.address.setText(cluster.url(database, password=""))
    translator.press("Return")
    assert dialog.busy
    translator.until(lambda: status.text() == "Team: up to date")

    colleague.add("Open the file.", "Nyissa meg a fájlt.")
    colleague.sync()
    translator.until(lambda: translator.window.status.memory.text().startswith("Units: 1    "))
    translator.settle()
    assert (translator.suggestions[0].kind, translator.suggestions[0].target.text) == ("exact", "Nyissa meg a fájlt.")

    cluster.stop()
    translator.until(lambda: status.text() == "Team: offline")
    translator.grid.go_to(1)
    translator.type("Zárja be az ablakot.")
    translator.press("Ctrl+Return")
    translator.settle()
    me = Member(translator.window.current.memory.path, "")
    me.edit("Nyissa meg a fájlt.", "Nyisd meg a fájlt.")
    colleague.edit("Nyissa meg a fájlt.", "Nyissa meg az <b>állományt</b>.")
    assert translator.notice == ""
    cluster.start()
    colleague.sync()
    translator.until(lambda: status.text() == "Team conflicts: 1")

    review = dialog_of(translator, "team_conflicts", ConflictsDialog)
    assert review.versions.item(1).text().endswith("Nyissa meg az <b>állományt</b>.")
    review.keep.click()
    translator.until(lambda: review.outcome.text() == "There are no conflicts.")
    review.reject()
    translator.until(lambda: status.text() == "Team: up to date")
    translator.until(lambda: colleague.sync().conflicts == 0)
    assert colleague.targets() == ["Nyisd meg a fájlt.", "Zárja be az ablakot."]

    dialog = dialog_of(translator, "team_memory", TeamDialog)
    dialog.leave.click()
    dialog.reject()
    assert not status.isVisible()
    assert database not in (data_folder() / "preferences.json").read_text()
    assert database.encode() not in translator.window.current.project.path.read_bytes()
    for member in (me, colleague):
        member.store.close()
