import pytest

from memories import first, imported
from metamorpho_tm import Segment
from metamorpho_tm.extraction.candidates import extract_terms
from romance_examples import FRENCH, FRENCH_TERMS, SPANISH, SPANISH_TERMS, terms

TERMS = {"es": terms(SPANISH_TERMS), "fr": terms(FRENCH_TERMS)}
CASES = [("es", *case) for case in SPANISH] + [("fr", *case) for case in FRENCH]


@pytest.mark.parametrize(("code", "source", "target", "query", "expected"), CASES, ids=[case[-1] for case in CASES])
def test_a_new_noun_brings_its_agreement(tmp_path, code, source, target, query, expected):
    with imported(tmp_path, [(source, target)], TERMS[code], languages=("en", code)) as memory:
        assert first(memory, query).target.text == expected


@pytest.mark.parametrize(
    ("code", "source", "target", "query", "expected"),
    [
        ("es", "El archivo está vacío.", "The file is empty.", "Las imágenes están vacías.", "The images are empty."),
        ("es", "Cambie el tamaño del archivo.", "Change the size of the file.",
         "Cambie el tamaño de la barra de herramientas.", "Change the size of the toolbar."),
        ("fr", "Le fichier est masqué.", "The file is hidden.", "L’icône est masquée.", "The icon is hidden."),
        ("fr", "Envoyez la page à l'imprimante.", "Send the page to the printer.",
         "Envoyez la page aux utilisateurs.", "Send the page to the users."),
    ],
)  # fmt: skip
def test_as_the_source_language(tmp_path, code, source, target, query, expected):
    turned = [(foreign, english) for english, foreign in TERMS[code]]
    with imported(tmp_path, [(source, target)], turned, languages=(code, "en")) as memory:
        assert first(memory, query).target.text == expected


def test_a_term_is_extracted_and_recognised_with_its_adjective(tmp_path):
    units = [
        ("The pivot table is empty.", "La tabla dinámica está vacía."),
        ("Delete the pivot tables.", "Elimine las tablas dinámicas."),
        ("Insert a pivot table.", "Inserte una tabla dinámica."),
    ]
    with imported(tmp_path, units, languages=("en", "es")) as memory:
        assert [(found.source, found.target) for found in extract_terms(memory.knowledge)] == [
            ("pivot table", "tabla dinámica")
        ]
    (tmp_path / "back").mkdir()
    with imported(tmp_path / "back", [units[2][::-1]], [("tabla dinámica", "pivot table")], ("es", "en")) as memory:
        tokens = memory.knowledge.source.analyse([Segment(units[1][1])])[0]
        assert [match.span for match in memory.knowledge.termbase.matches(tokens)] == [(2, 4)]
