import pytest

from memories import first, imported

SOURCES = "Click the button.", "Close the door."


@pytest.mark.parametrize(
    ("language", "targets", "expected"),
    [
        ("es", ("Pulse el botón.", "Cierre la puerta."), "Pulse el window."),
        ("fr", ("Cliquez sur le bouton.", "Fermez la porte."), "Cliquez sur le window."),
        ("de", ("Klicken Sie auf die Taste.", "Schließen Sie die Tür."), "Klicken Sie auf die window."),
        pytest.param("it", ("Premi il pulsante.", "Chiudi la porta."), "Premi il window.", id="without a tagger"),
    ],
)
def test_an_open_word_gets_one_article(tmp_path, language, targets, expected):
    with imported(tmp_path, zip(SOURCES, targets, strict=True), languages=("en", language)) as memory:
        assert first(memory, "Click the window.", only="composite").target.text == expected
