"""French, as the grammar of the Romance languages needs it."""

from metamorpho_tm.languages.fr import clauses, nominals, sounds, verbs
from metamorpho_tm.languages.romance.concord import paradigms
from metamorpho_tm.languages.romance.rules import Morphology, Syntax
from metamorpho_tm.languages.word_lists import words

_DETERMINERS = {
    "Definite=Def|PronType=Art": "le/la/les/les",
    "Definite=Ind|PronType=Art": "un/une/des/des",
    "PronType=Dem": "ce/cette/ces/ces",
    "Poss=Yes|PronType=Prs": """mon/ma/mes/mes ton/ta/tes/tes son/sa/ses/ses notre/notre/nos/nos votre/votre/vos/vos
        leur/leur/leurs/leurs""",
    "PronType=Ind": """certain/certaine/certains/certaines tel/telle/tels/telles //plusieurs/plusieurs
        quelque/quelque/quelques/quelques""",
    "PronType=Tot": "tout/toute/tous/toutes chaque/chaque",
    "PronType=Neg": "aucun/aucune",
    "PronType=Int": "quel/quelle/quels/quelles",
}

MORPHOLOGY = Morphology(
    "fr",
    nominals.plural,
    nominals.singular,
    nominals.adjective,
    nominals.masculine,
    verbs.conjugate,
    verbs.renumber,
    determiners={features: tuple(paradigms(text)) for features, text in _DETERMINERS.items()},
    variants={**sounds.LIAISONS, "l'": "le"},
    contractions={("de", "le"): "du", ("de", "les"): "des", ("à", "le"): "au", ("à", "les"): "aux"},
)
SYNTAX = Syntax(
    articles={"Def": "le", "Ind": "un"},
    has_plural_indefinite=True,
    links=words("de d' à"),
    prepositions=words("à au aux avec contre d' dans de des du en entre hors par pour sans sous sur vers"),
    prenominal=words("nouveau premier second dernier prochain même autre grand petit gros bon mauvais double ancien"),
    copulas=words("être rester sembler devenir paraître apparaître demeurer"),
    participle_endings=("é", "ée", "és", "ées"),
    perfect="avoir",
    clitics=words("se s' le la les l' lui leur y en me m' te t' nous vous"),
    is_subject_relative=clauses.is_subject_relative,
    has_subject_after=clauses.has_subject_after,
    pronoun=clauses.pronoun,
    before_sound=sounds.before_sound,
)
