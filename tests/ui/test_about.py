from importlib.metadata import version

from metamorpho_resources import MODELS
from metamorpho_ui import about


def test_names_the_version_the_licences_and_every_model(translator, monkeypatch, tmp_path):
    monkeypatch.setattr(about, "LICENCES", tmp_path)
    translator.window.commands["about"].trigger()
    dialog = translator.window.findChild(about.AboutDialog)
    assert version("metamorpho-tm") in dialog.summary.text()
    assert str(tmp_path) in dialog.summary.text()
    shown = dialog.credits.toPlainText()
    assert "NYTK-NerKor" in shown
    for readme in MODELS.rglob("README.md"):
        assert readme.read_text(encoding="utf-8").splitlines()[0].removeprefix("# ") in shown
    dialog.reject()
