"""The interface's catalogue, and the window in each language."""

import json
import os
import re
import subprocess
import sys
from collections import Counter

import pytest
from PySide6.QtCore import QTranslator

import collect_interface
import ts_files
from metamorpho_ui.i18n import CATALOGUE, TRANSLATIONS, chosen_language

HUNGARIAN = TRANSLATIONS / f"{CATALOGUE}_hu.ts"
_MNEMONIC = re.compile(r"&(\w)")

# Starts the program as its launcher does, and prints what the window shows.
_LOOK = """
import json
from PySide6.QtCore import QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication, QMenu, QPushButton
from metamorpho_ui import application, i18n

def look():
    window = next(each for each in QApplication.topLevelWidgets() if each.inherits("QMainWindow"))
    try:
        menus = {"": window.menuBar()} | {menu.title(): menu for menu in window.findChildren(QMenu) if menu.title()}
        window.commands["new_project"].trigger()
        window.notice.tell(i18n.tr("Memory > Machine Translation"))
        print(json.dumps({
            "menus": {title: [each.text() for each in menu.actions() if each.text()] for title, menu in menus.items()},
            "keys": {name: QKeySequence.listToString(each.shortcuts()) for name, each in window.commands.items()},
            "buttons": [each.text() for each in window.findChildren(QPushButton) if each.isVisible()],
            "values": [i18n.number(12345.6, 1), i18n.language_name("pt-BR")],
        }))
    finally:
        QApplication.exit()

started = QApplication([])
QTimer.singleShot(0, look)
application.run(None)
"""


def run(script, home, **variables):
    inherited = {name: value for name, value in os.environ.items() if name != "METAMORPHO_TM_LANGUAGE"}
    variables = inherited | {"METAMORPHO_TM_HOME": str(home)} | variables
    return subprocess.check_output([sys.executable, "-c", script], env=variables, text=True, timeout=120)


@pytest.fixture(scope="module")
def windows(tmp_path_factory):
    seen = {}
    for language in ("en", "hu"):
        home = tmp_path_factory.mktemp(language)
        (home / "preferences.json").write_text(json.dumps({"interface_language": language}))
        seen[language] = json.loads(run(_LOOK, home))
    return seen


def test_every_text_is_translated():
    translations = ts_files.read(HUNGARIAN)
    assert set(translations) == set(collect_interface.texts()), "run resources/translating/collect_interface.py"
    assert [key for key, translation in translations.items() if not translation] == []


def test_a_translation_keeps_placeholders_file_patterns_and_its_mnemonic():
    def kept(text):
        return set(re.findall(r"\{.*?\}|\*\.[\w.]+", text)), len(_MNEMONIC.findall(text.replace("&{", "&n")))

    assert [text for (text, _), hungarian in ts_files.read(HUNGARIAN).items() if kept(text) != kept(hungarian)] == []


def test_the_compiled_catalogue_is_current():
    translator, translations = QTranslator(), ts_files.read(HUNGARIAN)
    assert translator.load(str(HUNGARIAN.with_suffix(".qm")))
    assert {key: translator.translate(CATALOGUE, *key) for key in translations} == translations


def test_a_text_that_is_no_literal_is_refused(tmp_path):
    (tmp_path / "dialog.py").write_text('name = "x"\ntitle = tr(f"Open {name}")')
    with pytest.raises(ValueError, match=r"dialog\.py, line 2"):
        collect_interface.texts(tmp_path)


def test_the_window_starts_in_hungarian(windows):
    english, hungarian = windows["en"], windows["hu"]
    assert hungarian["menus"][""][0] == "&Fájl"
    assert hungarian["values"] == ["12\u00a0345,6", "portugál (Brazília)"]
    assert english["values"] == ["12,345.6", "Portuguese (Brazil)"]
    # Ours, Qt's own, and the one that a notice gets by naming a command.
    assert {"Létrehozás", "Mégse", "Gépi fordítás"} <= {re.sub("[&…]", "", text) for text in hungarian["buttons"]}
    assert hungarian["keys"] == english["keys"]


@pytest.mark.parametrize("language", ["en", "hu"])
def test_no_two_entries_of_a_menu_share_a_mnemonic(windows, language):
    clashes = []
    for labels in windows[language]["menus"].values():
        letters = Counter(_MNEMONIC.findall(" ".join(labels).lower()))
        clashes += [label for label in labels if any(letters[each] > 1 for each in _MNEMONIC.findall(label.lower()))]
    assert clashes == []


def test_a_text_that_names_a_command_names_it_as_the_menu_does(windows):
    def paths(window):
        titles = window["menus"][""]
        return [re.sub("[&…]", "", f"{title} > {label}") for title in titles for label in window["menus"][title]]

    hungarian_path = dict(zip(paths(windows["en"]), paths(windows["hu"]), strict=True))
    # The longest first, since "File > Save" begins "File > Save Project As".
    mention = re.compile("|".join(map(re.escape, sorted(hungarian_path, key=len, reverse=True))))
    texts = [entry for file in TRANSLATIONS.glob("*_hu.ts") for entry in ts_files.read(file).items()]
    named = [(hungarian_path[path], hungarian) for (text, _), hungarian in texts for path in mention.findall(text)]
    assert len(named) > 10
    assert [(path, hungarian) for path, hungarian in named if path not in hungarian] == []


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere the environment does not set the system's language")
@pytest.mark.parametrize(
    ("system", "preferences", "expected"),
    [
        ("hu_HU", "{}", "hu"),
        ("fi_FI", "{}", "en"),
        ("hu_HU", '{"interface_language": "en"}', "en"),
        ("hu_HU", '{"interface_language": "xx"}', "hu"),
        ("hu_HU", "broken", "hu"),
    ],
)
def test_the_system_decides_unless_the_user_has(tmp_path, system, preferences, expected):
    (tmp_path / "preferences.json").write_text(preferences)
    script = "from metamorpho_ui.i18n import interface_language; print(interface_language())"
    assert run(script, tmp_path, LC_ALL=f"{system}.UTF-8", LANGUAGE=system).strip() == expected


def test_the_menu_chooses_the_language_of_the_next_start(translator):
    translator.window.commands["language_hu"].trigger()
    assert (chosen_language(), translator.notice) == ("hu", "The language changes when you next start the program.")
    translator.window.commands["language_system"].trigger()
    assert chosen_language() == ""
