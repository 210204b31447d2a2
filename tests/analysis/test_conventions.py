import pytest

from memories import tokens
from metamorpho_tm.analysis.conventions import Word, conventional
from metamorpho_tm.analysis.tokenizer import bare_token
from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.languages.universal import noun_phrases


@pytest.mark.parametrize(
    ("code", "surface", "given", "expected"),
    [
        ("de", "im", ["in/ADP/Case=Dat|Number=Sing"], "in/ADP/Case=Dat|Definite=Def|Number=Sing"),
        ("de", ",", ["--/PUNCT/"], ",/PUNCT/"),
        ("es", "del", ["del/ADP/Definite=Def|Gender=Masc|PronType=Art"], "de/ADP/Definite=Def|Gender=Masc"),
        ("es", "abrirlo", ["abrir/VERB/VerbForm=Inf", "él/PRON/Case=Acc"], "abrir/VERB/VerbForm=Inf"),
        ("es", "abrirlo", ["abrir él/VERB/VerbForm=Inf"], "abrir/VERB/VerbForm=Inf"),
        ("fr", "des", ["un/DET/Definite=Ind|PronType=Art"], "un/DET/Definite=Ind|PronType=Art"),
        ("it", "nella", ["in/ADP/", "il/DET/Gender=Fem|PronType=Art"], "in/ADP/Definite=Def|Gender=Fem"),
        ("hu", "gombra", ["gomb/NOUN/Case=Sub|Number[psor]=None"], "gomb/NOUN/Case=Sbl"),
        ("hu", "megadott", ["meg+ad/ADJ/Tense=Past|VerbForm=Part"], "megad/ADJ/VerbForm=PartPast"),
        ("en", "Click", ["click/VERB/VerbForm=Inf"], "click/VERB/Mood=Imp|VerbForm=Fin"),
        ("en", "C++", ["C++/SPACE/Typo=Yes"], "C++/X/"),
    ],
)
def test_another_librarys_analysis_takes_our_conventions(code, surface, given, expected):
    token = conventional(code, bare_token(surface), tuple(Word(*word.split("/")) for word in given), True)
    assert "/".join(token[1:4]) == expected


@pytest.mark.parametrize(
    ("code", "text", "expected"),
    [
        ("it", "Apri//VERB la//DET finestra//NOUN grande//ADJ", ["la finestra grande"]),
        ("nl", "Is//AUX het//DET grote//ADJ venster//NOUN open//ADJ", ["het grote venster"]),
    ],
)
def test_noun_phrases_from_tags_alone(code, text, expected):
    sentence = tokens(text)
    assert [text_of(sentence[start:end]) for start, end in noun_phrases(code, sentence)] == expected
