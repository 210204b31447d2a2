"""Mends what agrees with a new noun phrase: the words before it, its pronouns, and the verb."""

from collections.abc import Iterator

from metamorpho_tm.analysis.tokens import NOMINAL, Span, Token, Tokens
from metamorpho_tm.languages.de.clauses import agree_verbs, role_beside
from metamorpho_tm.languages.de.declension import Cell
from metamorpho_tm.languages.de.fitting import cell_of_phrase
from metamorpho_tm.languages.de.forms import nearest
from metamorpho_tm.languages.de.phrases import (
    Phrase,
    column_of,
    decline,
    fitting_cells,
    in_context,
    read_phrase,
    stem_of,
)
from metamorpho_tm.languages.de.prepositions import contraction, expanded
from metamorpho_tm.languages.de.pronouns import agree_personal, agree_relative
from metamorpho_tm.languages.editing import changed, clause
from metamorpho_tm.languages.grammar import Inflect


def agree(tokens: Tokens, span: Span, slot: Tokens, inflect: Inflect) -> list[Token]:
    start, end = span
    before = [*tokens[:start], *slot, *tokens[end:]]
    new, old = read_phrase(tokens, span), read_phrase(before, (start, start + len(slot)))
    if not new or not old:
        return list(tokens)
    new, old = in_context(tokens, new), in_context(before, old)
    was = _cell_in_sentence(before, old, start + len(slot), tokens[new.head])
    with_von = tokens[start].pos == "ADP" and slot[0].pos != "ADP"
    cell = Cell("Dat" if with_von else was.case, column_of(tokens[new.head]))
    result = list(tokens)
    if new.preposition >= 0:
        result[new.preposition] = _preposition(tokens, new, cell, _stays_apart(before, old, was))
    result = decline(result, new, cell, inflect)
    is_subject = was.case == "Nom" and new.preposition < 0 and _is_sole_subject(result, (new.start, end))
    after = agree_relative(result, end, was, cell)
    if is_subject and was.plural != cell.plural:
        left, right = clause(result, (new.start, end))
        # The clause goes on after a relative clause.
        rest = range(*clause(result, (after, after))) if end < after < len(result) else ()
        agree_verbs(result, [*range(left, new.start), *range(end, right), *rest], cell.plural)
    agree_personal(result, end, was, cell)
    return result


def _cell_in_sentence(tokens: Tokens, phrase: Phrase, end: int, fitted: Token) -> Cell:
    """Most phrases look the same as subject and as object, and the clause tells which better than the tagger.

    Otherwise the case that `fit` gave the new head counts, since that has seen the source.
    """
    cell = cell_of_phrase(tokens, phrase)
    cells = fitting_cells(tokens, phrase)
    cell = next((c for c in (cell, *cells) if c.case == fitted.feature("Case")), cell)
    both = all(Cell(case, cell.column) in cells for case in ("Nom", "Acc"))
    if phrase.preposition >= 0 or cell.case not in ("Nom", "Acc") or not both:
        return cell
    left, right = clause(tokens, (phrase.start, end))
    others = [*tokens[left : phrase.start], *tokens[end:right]]
    role = role_beside(others, left > 0 and tokens[left - 1].surface != "um")
    # A name has no case, and after a verb that opens the sentence it is the object: "Startet Calc".
    after_verb = not tokens[phrase.head].feature("Case") and not left and tokens[0].pos == "VERB"
    return Cell(role or ("Acc" if after_verb else cell.case), cell.column)


def _stays_apart(tokens: Tokens, phrase: Phrase, cell: Cell) -> bool:
    """Whether the stored translation writes "in dem" where it could write "im"."""
    if phrase.preposition < 0 or phrase.determiner < 0 or stem_of(tokens[phrase.determiner]) != "der":
        return False
    return bool(contraction(tokens[phrase.preposition].surface.lower(), cell))


def _preposition(tokens: Tokens, phrase: Phrase, cell: Cell, apart: bool) -> Token:
    """With the features by which `contract` joins it with the article, or takes the article out of it."""
    token = tokens[phrase.preposition]
    preposition, held = expanded(token.surface)
    stem = stem_of(tokens[phrase.determiner]) if phrase.determiner >= 0 else ""
    if held:
        loses = stem not in ("", "der") or tokens[phrase.head].feature("Definite") == "Ind"
        return token._replace(features=changed(token.features, {"Definite": "Ind" if loses else "Def"}))
    # Manuals write "in das" and "auf das", so "ins" stands only where the stored translation has it.
    usual = contraction(preposition, cell) and cell.case == "Dat"
    joins = usual and stem == "der" and phrase.determiner == phrase.preposition + 1 and not apart
    return token._replace(features="Definite=Def") if joins else token


def _is_sole_subject(tokens: Tokens, span: Span) -> bool:
    """Not one of two that are joined, nor the predicate after another subject."""
    start, end = span
    if start > 1 and tokens[start - 1].pos == "CCONJ" and tokens[start - 2].pos in NOMINAL:
        return False
    if end + 1 < len(tokens) and tokens[end].pos == "CCONJ" and tokens[end + 1].pos in (*NOMINAL, "DET", "ADJ"):
        return False
    left, _ = clause(tokens, span)
    return not any(cell.case == "Nom" for cell in _cells_between(tokens, left, start))


def _cells_between(tokens: Tokens, start: int, end: int) -> Iterator[Cell]:
    for i in range(start, end):
        if tokens[i].pos in NOMINAL and (i == start or tokens[i - 1].pos not in NOMINAL):
            phrase = in_context(tokens, Phrase(i, -1, (), i))
            if phrase.preposition < 0 and (cells := fitting_cells(tokens, phrase)):
                yield nearest(cells, tokens[i])
