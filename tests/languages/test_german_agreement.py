"""Worked examples, from a tiny memory and terms to the first suggestion. They are model-written."""

import pytest

from memories import first, imported
from metamorpho_tm.concordance.translations import dictionary_form
from metamorpho_tm.extraction.candidates import extract_terms
from metamorpho_tm.text.segment import Segment

TERMS = {
    "file": "Datei", "folder": "Ordner", "window": "Fenster", "printer": "Drucker", "table": "Tabelle",
    "document": "Dokument", "wizard": "Assistent", "worksheet": "Arbeitsblatt", "external drive": "externes Laufwerk",
    "empty line": "leere Zeile", "list of fields": "Liste der Felder",
}  # fmt: skip
EXAMPLES = {
    ("Open the file.", "Öffnen Sie die Datei."): {
        "Open the folder.": "Öffnen Sie den Ordner.",
        "Open the wizard.": "Öffnen Sie den Assistenten.",
        "Open a document.": "Öffnen Sie ein Dokument.",
        "Open the list of fields.": "Öffnen Sie die Liste der Felder.",
    },
    ("The file is not available.", "Die Datei ist nicht verfügbar."): {
        "The printer is not available.": "Der Drucker ist nicht verfügbar.",
        "The worksheets are not available.": "Die Arbeitsblätter sind nicht verfügbar.",
        "An external drive is not available.": "Ein externes Laufwerk ist nicht verfügbar.",
    },
    ("Switch to the window.", "Wechseln Sie zum Fenster."): {
        "Switch to the file.": "Wechseln Sie zur Datei.",
        "Switch to the files.": "Wechseln Sie zu den Dateien.",
        "Switch to a folder.": "Wechseln Sie zu einem Ordner.",
        "Switch to the external drive.": "Wechseln Sie zum externen Laufwerk.",
    },
    ("Search in the table.", "Suchen Sie in der Tabelle."): {
        "Search in the document.": "Suchen Sie im Dokument.",
        "Search in the folders.": "Suchen Sie in den Ordnern.",
    },
    ("Enter the name of the file.", "Geben Sie den Namen der Datei ein."): {
        "Enter the name of the printer.": "Geben Sie den Namen des Druckers ein.",
        "Enter the name of the external drive.": "Geben Sie den Namen des externen Laufwerks ein.",
    },
    ("Click in the menu.", "Klicken Sie ins Menü."): {
        "Click in the folder.": "Klicken Sie in den Ordner.",
        "Click in the worksheet.": "Klicken Sie ins Arbeitsblatt.",
    },
    ("Inserts a table.", "Fügt eine Tabelle ein."): {
        "Inserts a folder.": "Fügt einen Ordner ein.",
        "Inserts empty lines.": "Fügt leere Zeilen ein.",
    },
    ("Select the file that you want to delete.", "Wählen Sie die Datei aus, die Sie löschen möchten."): {
        "Select the folder that you want to delete.": "Wählen Sie den Ordner aus, den Sie löschen möchten.",
    },
    ("The table that contains errors is closed.", "Die Tabelle, die Fehler enthält, wird geschlossen."): {
        "The window that contains errors is closed.": "Das Fenster, das Fehler enthält, wird geschlossen.",
    },
    ("The file that is open is saved.", "Die Datei, die geöffnet ist, wird gespeichert."): {
        "The documents that are open are saved.": "Die Dokumente, die geöffnet sind, werden gespeichert.",
    },
    ("If the window is empty, close it.", "Wenn das Fenster leer ist, schließen Sie es."): {
        "If the folder is empty, close it.": "Wenn der Ordner leer ist, schließen Sie ihn.",
    },
    ("Send the list to the customer.", "Senden Sie die Liste an den Kunden."): {
        "Send the list to the printers.": "Senden Sie die Liste an die Drucker.",
    },
}


@pytest.fixture(scope="module")
def memory(tmp_path_factory):
    with imported(tmp_path_factory.mktemp("german"), EXAMPLES, TERMS.items(), ("en", "de")) as memory:
        yield memory


@pytest.mark.parametrize(("query", "wanted"), [case for cases in EXAMPLES.values() for case in cases.items()])
def test_the_sentence_agrees_with_its_new_phrase(memory, query, wanted):
    assert first(memory, query).target.text == wanted


def test_a_german_term_is_found_in_any_form(tmp_path):
    units, terms = [("Suchen Sie in der Datei.", "Search in the file.")], [("externes Laufwerk", "external drive")]
    with imported(tmp_path, units, [*terms, ("Datei", "file")], ("de", "en")) as memory:
        assert first(memory, "Suchen Sie in den externen Laufwerken.").target.text == "Search in the external drives."


def test_terms_and_translations_come_in_their_dictionary_form(tmp_path):
    units = [
        ("Connect the external drive.", "Schließen Sie das externe Laufwerk an."),
        ("Save it on the external drive.", "Speichern Sie auf dem externen Laufwerk."),
        ("The name of the external drive is long.", "Der Name des externen Laufwerks ist lang."),
    ]
    with imported(tmp_path, units, [("external", "extern"), ("drive", "Laufwerk")], ("en", "de")) as memory:
        assert [term.target for term in extract_terms(memory.knowledge)] == ["externes Laufwerk"]
        tokens = memory.knowledge.target.analyse([Segment(units[2][1])])[0]
        assert dictionary_form(tokens, [3, 4], memory.knowledge.target) == "externes Laufwerk"
