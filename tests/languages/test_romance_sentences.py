import pytest

from memories import first, imported
from metamorpho_tm.text.sentences import sentence_spans


@pytest.mark.parametrize(
    ("language", "marked"),
    [
        ("es", "Vive en EE. UU. desde 2001.|Viajó a EE. UU.|El Sr. Gil no.|¡Qué pena!"),
        ("es", "Elija un formato, p. ej. PDF.|Véanse las págs. 3 y 4.|¿Lo sabe Ud.?"),
        ("es", "Ocurrió en el 300 a. C.|La ciudad cayó."),
        ("fr", "M. Il Sung et Mme Roux sont là.|Voir chap. 3, p. ex. Annexes.|Est-ce clair\u00a0?|Oui\u202f!"),
        ("fr", "Il travaille chez Durand S.A.|L’usine est à env. 3 km."),
    ],
)
def test_splitting(language, marked):
    text = marked.replace("|", " ")
    assert [text[start:end] for start, end in sentence_spans(text, language)] == marked.split("|")


def test_french_keeps_the_spaces_and_the_apostrophe_of_the_memory(tmp_path):
    units = [("Error: cannot open the file!", "Erreur\u00a0: impossible d’ouvrir le fichier\u202f!")]
    with imported(tmp_path, units, [("file", "fichier"), ("toolbar", "barre d'outils")], ("en", "fr")) as memory:
        suggestion = first(memory, "Error: cannot open the toolbar!")
    assert suggestion.target.text == "Erreur\u00a0: impossible d’ouvrir la barre d’outils\u202f!"
