import pytest

from metamorpho_tm.memory.store import Store
from metamorpho_tm.project import machine
from metamorpho_ui.mt.desk import MtDesk
from metamorpho_ui.mt.dialog import MtDialog
from mt_servers import serving

MEMORY = {"Click the button.": "Kattintson a gombra.", "The button is small.": "A gomb kicsi."}
KNOWN = {"icon": "ikon", "Click the icon.": "Klikk az ikonra.", "Zebras gallop.": "A zebrák vágtatnak."}


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("PYTHON_KEYRING_BACKEND", "keyring.backends.fail.Keyring")
    with serving() as started:
        started.translate = lambda text: KNOWN.get(text, text)
        yield started


@pytest.fixture
def person(server, translator, workers):
    workers.mt.kill()
    translator.open("Click the icon.", "Zebras gallop.", "Click the button.", memory=MEMORY)
    yield translator
    workers.mt.kill()


def fill_in(person, server):
    person.window.commands["machine_translation"].trigger()
    dialog = person.window.current.findChildren(MtDialog)[-1]
    dialog.provider.setCurrentIndex(dialog.provider.findData("libretranslate"))
    dialog.address.setText(server.url)
    return dialog


def switch_on(person, server):
    fill_in(person, server).switch.click()
    person.until(lambda: machine.active_setup(person.window.current.project) is not None)


def settle(person):
    workspace = person.window.current
    person.until(lambda: workspace.memory.idle and not workspace.findChild(MtDesk).busy)


def units(person):
    person.settle()
    with Store.open(person.window.current.project.memory_path()) as store:
        return store.info().units


def test_a_slow_provider_delays_nothing_and_its_answers_go_below(person, server):
    dialog = fill_in(person, server)
    assert f"sent to {server.url}" in dialog.statement.text() and not server.seen
    dialog.reject()
    person.grid.go_to(2)
    switch_on(person, server)
    settle(person)
    assert "button" not in repr(server.seen)

    server.gate.clear()
    person.grid.go_to(1)
    person.until(lambda: "Zebras" in repr(server.seen))
    person.grid.go_to(0)
    person.settle()
    shown = person.suggestions
    assert shown[0].kind == "composite"
    person.type("Kat")
    server.gate.set()
    settle(person)
    person.type("t")
    assert person.suggestions[: len(shown)] == shown
    assert [each.target.text for each in person.suggestions[len(shown) :]] == [
        "Kattintson az ikonra.",
        "Klikk az ikonra.",
    ]
    assert person.saved()[0][0] == "Katt"

    person.press(f"Ctrl+{len(shown) + 1}")
    assert (person.saved()[0][0], units(person)) == ("Kattintson az ikonra.", 2)
    person.press("Ctrl+Return")
    assert units(person) == 3


def test_failures_are_told_and_a_received_project_is_off(person, server, monkeypatch, tmp_path):
    dialog = fill_in(person, server)
    dialog.key.setText("s3cret")
    dialog.switch.click()
    person.until(dialog.problem.isVisible)
    assert "METAMORPHO_TM_LIBRETRANSLATE_KEY" in dialog.problem.text()
    assert machine.named_setup(person.window.current.project) is None
    dialog.reject()

    switch_on(person, server)
    server.script = [(403, {"error": "Banned"})]
    settle(person)
    assert "wants a key" in person.notice and person.suggestions[0].kind == "composite"

    path = person.window.current.project.path
    person.window.close_project()
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path / "colleague"))
    server.seen.clear()
    person.window.files.open_path(path)
    settle(person)
    assert "off until you agree" in person.notice and not server.seen
