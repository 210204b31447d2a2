"""Spanish, as the grammar of the Romance languages needs it."""

from metamorpho_tm.languages.es import clauses, nominals, sounds, verbs
from metamorpho_tm.languages.romance.concord import paradigms
from metamorpho_tm.languages.romance.rules import Morphology, Syntax
from metamorpho_tm.languages.word_lists import words

_DETERMINERS = {
    "Definite=Def|PronType=Art": "el/la/los/las",
    "Definite=Ind|PronType=Art": "un/una/unos/unas",
    "PronType=Dem": "este/esta/estos/estas ese/esa/esos/esas aquel/aquella/aquellos/aquellas tal/tal/tales/tales",
    "Poss=Yes|PronType=Prs": """su/su/sus/sus mi/mi/mis/mis tu/tu/tus/tus nuestro/nuestra/nuestros/nuestras
        vuestro/vuestra/vuestros/vuestras""",
    "PronType=Ind": """algún/alguna/algunos/algunas otro/otra/otros/otras mucho/mucha/muchos/muchas
        poco/poca/pocos/pocas tanto/tanta/tantos/tantas //varios/varias cualquier/cualquier
        demasiado/demasiada/demasiados/demasiadas""",
    "PronType=Tot": "todo/toda/todos/todas //ambos/ambas cada/cada",
    "PronType=Neg": "ningún/ninguna",
    "PronType=Int": "cuánto/cuánta/cuántos/cuántas",
    "Poss=Yes|PronType=Rel": "cuyo/cuya/cuyos/cuyas",
}

MORPHOLOGY = Morphology(
    "es",
    nominals.plural,
    nominals.singular,
    nominals.adjective,
    nominals.masculine,
    verbs.conjugate,
    verbs.renumber,
    determiners={features: tuple(paradigms(text)) for features, text in _DETERMINERS.items()},
    variants={**sounds.SHORTENED, "uno": "un", "alguno": "algún", "ninguno": "ningún", "cualquiera": "cualquier"},
    contractions={("de", "el"): "del", ("a", "el"): "al"},
)
SYNTAX = Syntax(
    articles={"Def": "el", "Ind": "un"},
    has_plural_indefinite=False,
    links=words("de"),
    prepositions=words("a al ante bajo con contra de del desde en entre hacia hasta para por según sin sobre tras"),
    prenominal=words("nuevo primero segundo tercero último próximo mismo grande pequeño bueno malo doble alto bajo"),
    copulas=clauses.COPULAS,
    participle_endings=("ado", "ada", "ados", "adas", "ido", "ida", "idos", "idas"),
    perfect="haber",
    clitics=words("se le les lo la los las me te nos os"),
    is_subject_relative=clauses.is_subject_relative,
    has_subject_after=clauses.has_subject_after,
    pronoun=clauses.pronoun,
    before_sound=sounds.before_sound,
)
