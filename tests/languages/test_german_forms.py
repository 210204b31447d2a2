import pytest

from metamorpho_tm.analysis.tokens import Token, text_of
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.de.nouns import noun_for
from metamorpho_tm.text.segment import Segment

GERMAN = language_for("de")


def analysed(text):
    return GERMAN.analyse([Segment(text)])[0]


@pytest.mark.parametrize(
    ("lemma", "pos", "features", "form"),
    [
        ("Drucker", "NOUN", "Case=Dat|Number=Plur", "Druckern"),
        ("Drucker", "NOUN", "Case=Gen|Number=Sing", "Druckers"),
        ("Datei", "NOUN", "Case=Gen|Number=Sing", "Datei"),
        ("Arbeitsblatt", "NOUN", "Case=Dat|Number=Plur", "Arbeitsblättern"),
        ("Zeilenabstand", "NOUN", "Number=Plur", "Zeilenabstände"),
        ("Suchergebnis", "NOUN", "Case=Gen", "Suchergebnisses"),
        ("Assistent", "NOUN", "Case=Acc", "Assistenten"),
        ("Dateiname", "NOUN", "Case=Gen", "Dateinamens"),
        ("Untermenü", "NOUN", "Case=Dat|Number=Plur", "Untermenüs"),
        ("PDF-Datei", "NOUN", "Number=Plur", "PDF-Dateien"),
        ("Suchkriterium", "NOUN", "Number=Plur", "Suchkriterien"),
        ("Anna", "PROPN", "Case=Gen", "Annas"),
        ("neu", "ADJ", "Case=Dat|Gender=Neut|Number=Sing", "neuem"),
        ("neu", "ADJ", "Case=Dat|Definite=Def|Gender=Neut|Number=Sing", "neuen"),
        ("neu", "ADJ", "Case=Nom|Definite=Ind|Gender=Masc|Number=Sing", "neuer"),
        ("dunkel", "ADJ", "Case=Nom|Gender=Fem|Number=Sing", "dunkle"),
        ("aktuell", "ADJ", "Case=Nom|Number=Plur", "aktuelle"),
        ("hoch", "ADJ", "Case=Acc|Gender=Masc|Number=Sing", "hohen"),
        ("alt", "ADJ", "Case=Nom|Definite=Def|Degree=Sup|Gender=Fem", "älteste"),
        ("gut", "ADJ", "Degree=Cmp", "besser"),
        ("der", "DET", "Case=Gen|Gender=Neut|Number=Sing", "des"),
        ("dieser", "DET", "Case=Dat|Number=Plur", "diesen"),
        ("Ihr", "DET", "Case=Acc|Gender=Masc|Number=Sing", "Ihren"),
        ("der", "PRON", "Case=Dat|Number=Plur", "denen"),
        ("öffnen", "VERB", "Number=Sing|Person=3", "öffnet"),
        ("enthalten", "VERB", "Number=Sing|Person=3", "enthält"),
        ("angeben", "VERB", "Number=Sing|Person=3", "gibt an"),
        ("sein", "AUX", "Number=Plur|Person=3", "sind"),
        ("können", "AUX", "Mood=Sub|Number=Sing|Person=3|Tense=Past", "könnte"),
        ("lesen", "VERB", "Mood=Imp|Number=Sing|Person=2", "lies"),
        ("auswählen", "VERB", "Tense=Past|VerbForm=Part", "ausgewählt"),
        ("markieren", "VERB", "Tense=Past|VerbForm=Part", "markiert"),
        ("verschieben", "VERB", "Tense=Past|VerbForm=Part", "verschoben"),
        ("gehen", "VERB", "Tense=Past|VerbForm=Part", "gegangen"),
        ("ein", "DET", "Number=Plur", None),
        ("Tisch", "VERB", "Person=3", None),
        ("", "NOUN", "Number=Plur", None),
    ],
)
def test_forms(lemma, pos, features, form):
    assert GERMAN.grammar.inflect(lemma, pos, features) == form


@pytest.mark.parametrize(
    ("lemma", "tagged", "gender"),
    [
        ("Kennwort", "", "Neut"),
        ("Speicherort", "", "Masc"),
        ("Antwort", "Neut", "Fem"),
        ("Entgratung", "Masc", "Fem"),
        ("USB-Kabel", "", "Neut"),
        ("Flurp", "Neut", "Neut"),
        ("Flurp", "Fem", "Fem"),
    ],
)
def test_the_tag_gives_the_gender_only_where_the_word_does_not(lemma, tagged, gender):
    assert noun_for(lemma, tagged).gender == gender


def test_tokens():
    text = "Die Groß- und Kleinschreibung der 2. E-Mail-Adresse bzw. der Datei a.txt gilt ab Seite 5."
    assert [token.surface for token in GERMAN.tokenize(Segment(text))] == [*text[:-1].split(), "."]


def test_lemmas_keep_a_nouns_capital():
    words = {t.surface: t.lemma for t in analysed("Zum Schluss werden die Namen in den Arbeitsblättern ausgewählt.")}
    wanted = {"Zum": "zu", "Namen": "Name", "Arbeitsblättern": "Arbeitsblatt", "ausgewählt": "auswählen"}
    assert wanted.items() <= words.items()


def test_a_form_overrules_its_tag():
    token = GERMAN.grammar.retag(Token("Dokuments", "dokuments", "NOUN", "Case=Dat|Gender=Fem|Number=Sing"))
    assert token[1:4] == ("Dokument", "NOUN", "Case=Gen|Gender=Neut|Number=Sing")


def test_noun_phrases():
    tokens = analysed("Klicken Sie im aktuellen Dokument auf das Symbol Drucken der linken Leiste.")
    phrases = [text_of(tokens[slice(*span)]) for span in GERMAN.chunks(tokens)]
    assert phrases == ["aktuellen Dokument", "das Symbol Drucken", "der linken Leiste"]


@pytest.mark.parametrize(
    ("text", "verbs"),
    [
        ("Wählen Sie die Datei aus und geben Sie den Namen ein.", ["auswählen", "eingeben"]),
        ("Fügt die Zeile, die Sie markieren, in die Tabelle ein.", ["einfügen"]),
        ("Klicken Sie auf das Symbol.", []),
    ],
)
def test_particles(text, verbs):
    tokens = analysed(text)
    assert [tokens[particle].surface + tokens[verb].lemma for particle, verb in GERMAN.particles(tokens)] == verbs


@pytest.mark.parametrize(
    ("draft", "mended"),
    [
        ("Öffnen Sie den neue Datei.", "Öffnen Sie die neue Datei."),
        ("Wechseln Sie zum Tabelle.", "Wechseln Sie zur Tabelle."),
        ("Es steht im Dateien.", "Es steht in den Dateien."),
        ("Arbeiten Sie mit den Drucker.", "Arbeiten Sie mit den Druckern."),
        ("Das ist der Wert, der Text enthält.", None),
        ("Klicken Sie beim Speichern in dem Fenster auf die im Text markierten Wörter.", None),
    ],
)
def test_only_a_phrase_without_a_sound_reading_is_mended(draft, mended):
    cells = GERMAN.grammar.contract(GERMAN.grammar.smooth(analysed(draft)))
    assert text_of([token for cell in cells for token in cell]) == (mended or draft)


@pytest.mark.parametrize(
    "compound", ["Zeile Höhe Zeilenhöhe", "Sprache Menü Sprachmenü", "Option Feld Optionsfeld", "PDF Datei PDF-Datei"]
)
def test_compounds(compound):
    first, second, wanted = compound.split()
    nouns = (Token(word, word, "NOUN") for word in (first, second))
    assert GERMAN.grammar.compounds(*nouns)[0].surface == wanted
