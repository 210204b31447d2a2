"""The cases that prepositions govern, and their contractions with the article."""

from metamorpho_tm.analysis.tokens import Token, Tokens, format_features
from metamorpho_tm.languages.de.declension import CELLS, Cell, cell_of, determiner_form
from metamorpho_tm.languages.editing import in_case_of
from metamorpho_tm.languages.word_lists import pairs

_GOVERNED = {
    ("Acc",): "durch für gegen ohne um per",
    ("Dat",): "aus außer bei gegenüber mit nach seit von zu samt ab",
    ("Dat", "Acc"): "an hinter in neben unter vor zwischen",
    ("Dat", "Gen"): "gemäß laut dank",
    ("Acc", "Dat"): "auf über",
    (
        "Gen",
        "Dat",
    ): """während wegen trotz statt anstatt innerhalb außerhalb oberhalb unterhalb mittels mithilfe aufgrund
        anhand anstelle bezüglich hinsichtlich einschließlich infolge""",
}
CASES_AFTER = {word: cases for cases, listed in _GOVERNED.items() for word in listed.split()}
"""The commoner case first."""
_CONTRACTIONS = pairs(
    "am:an+dem im:in+dem beim:bei+dem vom:von+dem zum:zu+dem zur:zu+der ins:in+das ans:an+das aufs:auf+das fürs:für+das"
)
_CONTRACTED = {parts: word for word, parts in _CONTRACTIONS.items()}


def expanded(word: str) -> tuple[str, str]:
    """The preposition, and the article if the word has one in it."""
    preposition, _, article = _CONTRACTIONS.get(word.lower(), word.lower()).partition("+")
    return preposition, article


def cells_after(word: str) -> list[Cell]:
    """What the phrase after the word may be. Anything, unless the word is a preposition."""
    preposition, article = expanded(word)
    cells = [cell for cell in CELLS if cell.case in CASES_AFTER.get(preposition, cell.case)]
    return [cell for cell in cells if not article or determiner_form("der", cell) == article]


def contraction(preposition: str, cell: Cell) -> str:
    return _CONTRACTED.get(f"{preposition}+{determiner_form('der', cell)}", "")


def article(stem: str, cell: Cell) -> Token:
    features = {**cell.features, "Definite": "Def" if stem == "der" else "Ind", "PronType": "Art"}
    return Token(determiner_form(stem, cell), stem, "DET", format_features(features))


def contract(tokens: Tokens) -> list[list[Token]]:
    """Spells each preposition as its features ask: with `Definite=Def` it holds the article, or takes in the next."""
    spelled = [[token] for token in tokens]
    for i, token in enumerate(tokens):
        preposition, own = expanded(token.surface)
        if token.pos != "ADP" or not (own or token.feature("Definite")):
            continue
        following = tokens[i + 1] if i + 1 < len(tokens) else token
        plain = Token(in_case_of(preposition, token.surface), preposition, "ADP", "", token.spaced)
        cell, has_article = cell_of(token.features), following.is_article
        if token.feature("Definite") == "Ind" or (has_article and following.lemma != "der"):
            spelled[i] = [plain]
        elif not token.feature("Case"):
            continue
        elif word := contraction(preposition, cell):
            spelled[i] = [token._replace(surface=in_case_of(word, token.surface))]
            if has_article:
                spelled[i + 1] = []
        else:
            spelled[i] = [plain] if has_article else [plain, article("der", cell)]
    return spelled
