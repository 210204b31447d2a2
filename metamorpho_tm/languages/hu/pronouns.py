"""The demonstratives "ez" and "az", whose z melts into a case ending."""

from metamorpho_tm.languages.hu.declension import Cell, decline
from metamorpho_tm.languages.hu.sounds import usual

DEMONSTRATIVES = frozenset({"ez", "az", "ugyanez", "ugyanaz", "mindez", "mindaz"})


def decline_demonstrative(word: str, cell: Cell) -> str:
    form = decline(word[-2:], cell, usual)
    if cell.plural or cell.owned or cell.case in ("Nom", "Acc", "Sup", "Cau", "Ins", "Tra"):
        return word[:-2] + str(form)
    return word[:-1] + ("ddig" if cell.case == "Ter" else form.ending[0] + form.ending)
