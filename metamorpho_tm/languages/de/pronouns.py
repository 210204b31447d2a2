"""Mends the pronouns that stand for a noun phrase which has changed from one cell, `was`, to another."""

from metamorpho_tm.analysis.tokens import NOMINAL, Token, Tokens
from metamorpho_tm.languages.de.clauses import COPULAS, SUBJECTS, agree_verbs, in_number, is_verb, role_beside
from metamorpho_tm.languages.de.declension import CASES, PERSONAL, RELATIVE, Cell, determiner_form
from metamorpho_tm.languages.de.phrases import column_of, fitting_cells, read_phrase, stem_of
from metamorpho_tm.languages.de.prepositions import cells_after
from metamorpho_tm.languages.de.verbs import PARTICLES
from metamorpho_tm.languages.editing import changed, clause


def agree_relative(tokens: list[Token], end: int, was: Cell, cell: Cell) -> int:
    """Gives the place after the relative clause, or `end` if the phrase that ends there has none."""
    # The end of the verb may stand between: "Wählen Sie die Datei aus, die ...".
    comma = next(
        (i for i in range(end, len(tokens)) if not (is_verb(tokens[i]) or tokens[i].surface in PARTICLES)), end
    )
    at = comma + 1 + (comma + 1 < len(tokens) and tokens[comma + 1].pos == "ADP")
    if at + 1 >= len(tokens) or tokens[comma].surface != ",":
        return end
    word = tokens[at].surface
    form = (lambda c: determiner_form("welch", c)) if word.startswith("welch") else RELATIVE.__getitem__
    allowed = cells_after(tokens[at - 1].surface)
    cases = [case for case in CASES if form(Cell(case, was.column)) == word and Cell(case, was.column) in allowed]
    _, stop = clause(tokens, (at, at + 1))
    # Only a clause that ends in its verb is a relative one. In any other, the word is an article.
    last_verbs = [i for i in range(at + 1, stop) if is_verb(tokens[i]) and _ends_part(tokens, i, stop)]
    if not cases or not last_verbs:
        return end
    has_subject = cases[:2] == ["Nom", "Acc"] and _has_subject(tokens[at + 1 : stop], was)
    new = Cell("Acc" if has_subject else cases[0], cell.column)
    # As a pronoun, it is not taken for the article of a noun that follows.
    features = changed("PronType=Rel", new.features)
    tokens[at] = tokens[at]._replace(surface=form(new), pos="PRON", features=features)
    if new.case == "Nom" and was.plural != cell.plural:
        for i in last_verbs:
            tokens[i] = in_number(tokens[i], cell.plural) or tokens[i]
    return stop + 1


def agree_personal(tokens: list[Token], end: int, was: Cell, cell: Cell) -> None:
    """The next pronoun that can mean no other noun of the sentence: "Wenn das Ventil offen ist, schließen Sie es"."""
    cases = {PERSONAL[Cell(case, was.column)]: case for case in ("Dat", "Acc", "Nom")}
    at = next((i for i in range(end, len(tokens)) if tokens[i].pos == "PRON" and tokens[i].surface in cases), -1)
    if at < 0 or was.column == cell.column:
        return
    word = tokens[at].surface
    nouns = [token for token in tokens[:at] if token.pos in NOMINAL]
    meant = [noun for noun in nouns if word in (PERSONAL[Cell(case, column_of(noun))] for case in cases.values())]
    if any(noun is not tokens[end - 1] for noun in meant):
        return
    left, right = clause(tokens, (at, at + 1))
    role = role_beside([*tokens[left:at], *tokens[at + 1 : right]], left > 0 and tokens[left - 1].pos == "SCONJ")
    if word == "es" and role != "Acc":
        # As a subject, it often stands for nothing: "es gibt", "es ist möglich".
        return
    case = "Acc" if word in ("sie", "es") and (role == "Acc" or tokens[at - 1].pos == "ADP") else cases[word]
    tokens[at] = tokens[at]._replace(surface=PERSONAL[Cell(case, cell.column)])
    if case == "Nom" and was.plural != cell.plural:
        agree_verbs(tokens, list(range(left, right)), cell.plural)


def _has_subject(rest: Tokens, antecedent: Cell) -> bool:
    """In "die Dateien, die der Assistent erstellt" the verb's number or the article shows another subject."""
    if any(token.surface in SUBJECTS for token in rest):
        return True
    if any(token.lemma in COPULAS for token in rest):
        return False
    if is_verb(rest[-1]) and not in_number(rest[-1], not antecedent.plural):
        return True
    phrase = read_phrase(rest, (0, len(rest))) if stem_of(rest[0]) else None
    return bool(phrase and Cell("Nom", "Masc") in fitting_cells(rest, phrase))


def _ends_part(tokens: Tokens, i: int, stop: int) -> bool:
    return i + 1 == stop or (tokens[i + 1].pos == "CCONJ" and tokens[i].feature("VerbForm") == "Fin")
