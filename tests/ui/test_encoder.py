from PySide6.QtWidgets import QApplication

from metamorpho_tm.memory.derived import Derived
from metamorpho_tm.memory.encoded import Encoded
from metamorpho_tm.memory.store import Store
from tiny_encoder import save_encoder


def test_switching_it_on_aligns_the_open_memory_again(fresh_workers, translator, tmp_path):
    folder = save_encoder(tmp_path / "tiny").resolve()
    translator.open("Open the big door.", memory={"Open the door.": "Nyissa ki az ajtót."})
    translator.window.commands["language_models"].trigger()
    dialog = QApplication.activeModalWidget()
    dialog.encoder.setChecked(True)
    dialog.model.setText(str(folder))
    dialog.apply()
    translator.until(lambda: not dialog.busy)
    translator.settle()
    dialog.reject()
    with Store.open(translator.window.current.memory.path) as store:
        encoded = Encoded(Derived(store), str(folder))
        assert (encoded.waiting_serials(), encoded.words()) == ([], {"open", "door"})
    assert translator.suggestions
