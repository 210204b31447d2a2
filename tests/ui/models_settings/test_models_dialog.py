import shutil

from PySide6.QtWidgets import QApplication

from metamorpho_tm.encoder import chosen_encoder
from metamorpho_tm.languages.chosen import Setup, setup_of
from metamorpho_tm.memory.store import Store
from tiny_models import train_spacy


def analysers(translator):
    with Store.open(translator.window.current.memory.path) as store:
        return {row[0].split(";")[0] for row in store.db.execute("SELECT analysers FROM analyses")}


def apply(translator, dialog):
    dialog.apply()
    translator.until(lambda: not dialog.busy)
    translator.settle()
    return dialog.outcome.text()


def test_choosing_an_analyser_and_losing_it(fresh_workers, translator, tmp_path):
    pipeline = train_spacy(tmp_path / "tiny", "en")
    translator.open("Open the big door.", memory={"Open the door.": "Nyissa ki az ajtót."})
    translator.window.commands["language_models"].trigger()
    dialog = QApplication.activeModalWidget()
    dialog.boxes[0].take_folder(str(tmp_path))
    assert "holds no spaCy pipeline" in apply(translator, dialog)
    assert setup_of("en") == Setup()

    dialog.boxes[0].take_folder(str(pipeline))
    dialog.readings.setChecked(True)
    assert apply(translator, dialog).startswith("Saved")
    assert (setup_of("en"), setup_of("hu")) == (Setup(f"spacy:{pipeline}", all_readings=True), Setup())
    assert analysers(translator) == {"spacy en_tiny 1.0.0"}

    dialog.encoder.setChecked(True)
    dialog.model.setText(str(pipeline))
    assert apply(translator, dialog).startswith("⚠")
    assert chosen_encoder() == ""
    dialog.reject()

    project = translator.window.current.project.path
    translator.quit()
    translator.window.workers.stop()
    shutil.rmtree(pipeline)
    translator.start()
    translator.window.files.open_path(project)
    translator.settle()
    assert "Memory > Language Models" in translator.notice
    assert translator.suggestions
    assert analysers(translator) == {"spacy en_tiny 1.0.0"}
