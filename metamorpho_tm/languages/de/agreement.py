"""Mends what agrees with a new noun phrase: the words before it, a relative pronoun, and the verb."""

from collections.abc import Iterator

from metamorpho_tm.analysis.tokens import NOMINAL, Span, Token, Tokens
from metamorpho_tm.languages.de import verbs
from metamorpho_tm.languages.de.declension import CASES, RELATIVE, Cell, determiner_form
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
from metamorpho_tm.languages.de.prepositions import cells_after, contraction, expanded
from metamorpho_tm.languages.editing import changed, clause, in_case_of
from metamorpho_tm.languages.grammar import Inflect
from metamorpho_tm.languages.word_lists import words

_SUBJECTS = words("ich du er wir man Ich Du Er Wir Man Sie")
_COPULAS = words("sein werden bleiben")


def agree(tokens: Tokens, span: Span, slot: Tokens, inflect: Inflect) -> list[Token]:
    start, end = span
    before = [*tokens[:start], *slot, *tokens[end:]]
    new, old = read_phrase(tokens, span), read_phrase(before, (start, start + len(slot)))
    if not new or not old:
        return list(tokens)
    new, old = in_context(tokens, new), in_context(before, old)
    was = _cell_in_sentence(before, old, start + len(slot))
    with_von = tokens[start].pos == "ADP" and slot[0].pos != "ADP"
    cell = Cell("Dat" if with_von else was.case, column_of(tokens[new.head]))
    result = list(tokens)
    if new.preposition >= 0:
        result[new.preposition] = _preposition(tokens, new, cell, _stays_apart(before, old, was))
    result = decline(result, new, cell, inflect)
    is_subject = was.case == "Nom" and new.preposition < 0 and _is_sole_subject(result, (new.start, end))
    after = _agree_relative(result, end, was, cell)
    if is_subject and was.plural != cell.plural:
        left, right = clause(result, (new.start, end))
        # The clause goes on after a relative clause.
        rest = range(*clause(result, (after, after))) if end < after < len(result) else ()
        _agree_verbs(result, [*range(left, new.start), *range(end, right), *rest], cell.plural)
    return result


def _cell_in_sentence(tokens: Tokens, phrase: Phrase, end: int) -> Cell:
    """Most phrases look the same as subject and as object, and the clause tells which better than the tagger."""
    cell = cell_of_phrase(tokens, phrase)
    cells = fitting_cells(tokens, phrase, with_noun=tokens[phrase.head].pos == "NOUN")
    if (
        phrase.preposition >= 0
        or cell.case not in ("Nom", "Acc")
        or not all(Cell(case, cell.column) in cells for case in ("Nom", "Acc"))
    ):
        return cell
    left, right = clause(tokens, (phrase.start, end))
    others = [*tokens[left : phrase.start], *tokens[end:right]]
    verbal = [token for token in others if token.pos in ("VERB", "AUX")]
    if any(token.lemma in _COPULAS for token in verbal) and not any(
        token.pos == "VERB" and token.feature("VerbForm") != "Part" and token.lemma not in _COPULAS for token in verbal
    ):
        return Cell("Nom", cell.column)
    if verbal and any(token.surface in _SUBJECTS for token in others):
        return Cell("Acc", cell.column)
    if (
        verbal
        and all(token.feature("VerbForm") == "Inf" for token in verbal)
        and (not left or tokens[left - 1].surface == "um")
    ):
        return Cell("Acc", cell.column)
    if not tokens[phrase.head].feature("Case") and verbal and phrase.start > left and verbal[0] is tokens[0]:
        return Cell("Acc", cell.column)
    return cell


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
    # "Aufs" and "fürs" are colloquial.
    usual = contraction(preposition, cell) and (cell.case == "Dat" or preposition == "in")
    joins = usual and stem == "der" and phrase.determiner == phrase.preposition + 1 and not apart
    return token._replace(features="Definite=Def") if joins else token


def _agree_relative(tokens: list[Token], end: int, was: Cell, cell: Cell) -> int:
    """Gives the place after the relative clause, or `end` if there is none."""
    # The end of the verb may stand between: "Wählen Sie die Datei aus, die ...".
    comma = next((i for i in range(end, len(tokens)) if not _closes_clause(tokens[i])), end)
    at = comma + 1 + (comma + 1 < len(tokens) and tokens[comma + 1].pos == "ADP")
    if at + 1 >= len(tokens) or tokens[comma].surface != ",":
        return end
    word = tokens[at].surface
    form = (lambda c: determiner_form("welch", c)) if word.startswith("welch") else RELATIVE.__getitem__
    allowed = cells_after(tokens[at - 1].surface)
    cases = [case for case in CASES if form(Cell(case, was.column)) == word and Cell(case, was.column) in allowed]
    _, stop = clause(tokens, (at, at + 1))
    # Only a clause that ends in its verb is a relative one. In any other, the word is an article.
    if not cases or not any(_is_verb(tokens[i]) for i in range(at + 1, stop) if _ends_part(tokens, i, stop)):
        return end
    rest = tokens[at + 1 : stop]
    if len(cases) > 1 and cases[:2] == ["Nom", "Acc"]:
        has_subject = any(token.surface in _SUBJECTS for token in rest) or _opens_with_subject(rest, was)
        cases = ["Acc" if has_subject else "Nom"]
    new = Cell(cases[0], cell.column)
    tokens[at] = tokens[at]._replace(surface=form(new), features=changed(tokens[at].features, new.features))
    if new.case == "Nom" and was.plural != cell.plural:
        ends = [i for i in range(at + 1, stop) if _ends_part(tokens, i, stop)]
        for i in ends:
            tokens[i] = _in_number(tokens[i], cell.plural) or tokens[i]
    return stop + 1


def _opens_with_subject(rest: Tokens, antecedent: Cell) -> bool:
    """In "die Dateien, die der Assistent erstellt" the verb's number or the article shows another subject."""
    if any(token.lemma in _COPULAS for token in rest):
        return False
    if _is_verb(rest[-1]) and not _in_number(rest[-1], not antecedent.plural):
        return True
    phrase = read_phrase(rest, (0, len(rest))) if stem_of(rest[0]) else None
    return bool(phrase and Cell("Nom", "Masc") in fitting_cells(rest, phrase))


def _ends_part(tokens: Tokens, i: int, stop: int) -> bool:
    return i + 1 == stop or (tokens[i + 1].pos == "CCONJ" and tokens[i].feature("VerbForm") == "Fin")


def _closes_clause(token: Token) -> bool:
    return _is_verb(token) or token.surface in verbs.PARTICLES


def _is_verb(token: Token) -> bool:
    return token.pos in ("VERB", "AUX")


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


def _agree_verbs(tokens: list[Token], places: list[int], plural: bool) -> None:
    """The finite verb, and any that is joined to it without a subject of its own."""
    found = [i for i in places if _is_verb(tokens[i])]
    finite = [i for i in found if tokens[i].feature("VerbForm") == "Fin"] or found[-1:]
    for i in finite:
        joined = tokens[i - 1].pos == "CCONJ" and not (i + 1 < len(tokens) and tokens[i + 1].surface in _SUBJECTS)
        if i == finite[0] or joined:
            tokens[i] = _in_number(tokens[i], plural) or tokens[i]


def _in_number(verb: Token, plural: bool) -> Token | None:
    """None unless the verb is a third person of the other number."""
    number = "Plur" if plural else "Sing"
    for features in verbs.readings(verb.surface.lower(), verb.lemma) if _is_verb(verb) else ():
        if "Person=3" in features and number not in features:
            features = changed(features, {"Number": number})
            form = verbs.verb_form(verb.lemma, features, joined=True) or verb.surface
            return verb._replace(surface=in_case_of(form, verb.surface), features=features)
    return None
