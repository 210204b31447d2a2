import pytest

from metamorpho_tm import Segment
from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.languages.es import SPANISH
from metamorpho_tm.languages.fr import FRENCH

LANGUAGES = {"es": SPANISH, "fr": FRENCH}
PLURAL, FEMININE, BOTH = "Number=Plur", "Gender=Fem", "Gender=Fem|Number=Plur"
THEY = "Mood=Ind|Number=Plur|Person=3|Tense={}|VerbForm=Fin"
IT = "Mood=Ind|Number=Sing|Person=3|Tense={}|VerbForm=Fin"
USTED, VOUS = "Mood=Imp|Number=Sing|Person=3|VerbForm=Fin", "Mood=Imp|Number=Plur|Person=2|VerbForm=Fin"


@pytest.mark.parametrize(
    ("code", "pos", "features", "forms"),
    [
        ("es", "NOUN", PLURAL, """opción:opciones imagen:imágenes luz:luces país:países análisis:análisis mes:meses
         carácter:caracteres clic:clics red:redes menú:menús interés:intereses PDF:PDF"""),
        ("es", "ADJ", BOTH, "nuevo:nuevas fácil:fáciles inglés:inglesas superior:superiores conductor:conductoras"),
        ("es", "DET", BOTH, "el:las uno:unas este:estas su:sus alguno:algunas"),
        ("es", "VERB", USTED, """hacer:haga elegir:elija seguir:siga buscar:busque utilizar:utilice cerrar:cierre
         introducir:introduzca incluir:incluya proteger:proteja enviar:envíe ir:vaya mantener:mantenga"""),
        ("es", "VERB", THEY.format("Pres"), "ser:son mostrar:muestran contener:contienen continuar:continúan"),
        ("es", "VERB", IT.format("Past"), "hacer:hizo pedir:pidió leer:leyó producir:produjo guardar:guardó"),
        ("es", "VERB", f"{BOTH}|VerbForm=Part", "abrir:abiertas devolver:devueltas leer:leídas crear:creadas"),
        ("fr", "NOUN", PLURAL, "tableau:tableaux signal:signaux prix:prix jeu:jeux mot-clé:mots-clés en-tête:en-têtes"),
        ("fr", "ADJ", FEMININE, """actif:active complet:complète dernier:dernière nouveau:nouvelle actuel:actuelle
         supérieur:supérieure défectueux:défectueuse vide:vide conducteur:conductrice"""),
        ("fr", "DET", PLURAL, "le:les un:des ce:ces votre:vos tout:tous"),
        ("fr", "VERB", VOUS, "choisir:choisissez faire:faites ouvrir:ouvrez éteindre:éteignez être:soyez"),
        ("fr", "VERB", THEY.format("Pres"), """avoir:ont contenir:contiennent appeler:appellent insérer:insèrent
         envoyer:envoient pouvoir:peuvent apparaître:apparaissent prendre:prennent"""),
        ("fr", "VERB", IT.format("Imp"), "placer:plaçait changer:changeait être:était finir:finissait"),
        ("fr", "VERB", f"{BOTH}|Tense=Past|VerbForm=Part", "ouvrir:ouvertes mettre:mises recevoir:reçues"),
    ],
)  # fmt: skip
def test_forms(code, pos, features, forms):
    expected = dict(entry.split(":") for entry in forms.split())
    assert {lemma: LANGUAGES[code].grammar.inflect(lemma, pos, features) for lemma in expected} == expected


@pytest.mark.parametrize("code", LANGUAGES)
def test_what_is_no_verb_has_no_form(code):
    assert LANGUAGES[code].grammar.inflect("table", "VERB", IT.format("Pres")) is None


@pytest.mark.parametrize(
    ("code", "text", "tokens"),
    [
        ("es", "¿Ábralo del 1.º? ¡Sí!", "¿ Ábralo del 1.º ? ¡ Sí !"),
        ("fr", "L'icône qu’il n'a pas aujourd’hui", "L' icône qu’ il n' a pas aujourd’hui"),
        ("fr", "S'ouvre-t-elle\u202f? Donnez-le-lui\u00a0!", "S' ouvre -t-elle ? Donnez -le -lui !"),
        ("fr", "Un rendez-vous, l'arc-en-ciel, celui-ci", "Un rendez-vous , l' arc-en-ciel , celui-ci"),
    ],
)
def test_tokens(code, text, tokens):
    assert [token.surface for token in LANGUAGES[code].tokenize(Segment(text))] == tokens.split()


def analysed(code, text):
    return LANGUAGES[code].analyse([Segment(text)])[0]


@pytest.mark.parametrize(
    ("code", "text", "phrases"),
    [
        ("es", "Haga clic en la barra de herramientas del documento activo.",
         ["clic", "la barra de herramientas", "documento activo"]),
        ("fr", "Fermez tous les fichiers temporaires de la nouvelle boîte de dialogue.",
         ["tous les fichiers temporaires", "la nouvelle boîte de dialogue"]),
    ],
)  # fmt: skip
def test_a_command_and_its_noun_phrases(code, text, phrases):
    tokens = analysed(code, text)
    assert (tokens[0].pos, tokens[0].feature("Mood")) == ("VERB", "Imp")
    assert [text_of(tokens[start:end]) for start, end in LANGUAGES[code].chunks(tokens)] == phrases


@pytest.mark.parametrize(
    ("code", "text", "mended"),
    [
        ("es", "Abra el carpeta de el usuario.", "Abra la carpeta del usuario."),
        ("es", "Cambie el color del ventanas.", "Cambie el color de las ventanas."),
        ("es", "Viaje de El Salvador al área protegida con hierro y hielo.", None),
        ("es", "Abra el cuadro de herramientas flotante.", None),
        ("fr", "Le nom de le utilisateur.", "Le nom de l'utilisateur."),
        ("fr", "Envoyez l’image à les clients du agence.", "Envoyez l’image aux clients de l’agence."),
        ("fr", "Il est possible de le faire pour le héros de A à Z.", None),
    ],
)
def test_smoothing_mends_only_what_is_wrong(code, text, mended):
    grammar = LANGUAGES[code].grammar
    cells = grammar.contract(grammar.smooth(analysed(code, text)))
    assert text_of([token for cell in cells for token in cell]) == (mended or text)
