"""Mends a noun phrase whose words contradict each other, as those of a draft may: "den neue Datei"."""

from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.de.declension import CASES, Cell, determiner_form
from metamorpho_tm.languages.de.forms import as_noun, nearest, word_form
from metamorpho_tm.languages.de.nouns import cells_of, noun_for
from metamorpho_tm.languages.de.phrases import Phrase, column_of, decline, fitting_cells, in_context, stem_of
from metamorpho_tm.languages.de.prepositions import CASES_AFTER, expanded
from metamorpho_tm.languages.editing import in_case_of

_ALSO_CONJUNCTIONS = ("anstatt", "statt", "ohne", "um", "während", "seit", "außer")


def mended(tokens: Tokens) -> list[Token]:
    """A phrase that has any sound reading stays as it is."""
    result = list(map(_with_own_capital, tokens))
    for i, token in enumerate(result.copy()):
        if token.pos != "NOUN" or not i or not token.surface[0].isupper():
            continue
        phrase = in_context(result, Phrase(i, -1, (), i))
        contracted = phrase.preposition >= 0 and expanded(result[phrase.preposition].surface)[1]
        if (phrase.start < i or contracted) and _is_sure(result, phrase) and not _is_sound(result, phrase):
            result = decline(result, phrase, _likeliest(result, phrase), word_form)
    return result


def _with_own_capital(token: Token) -> Token:
    if token.surface.islower() and (token.lemma == "Ihr" or (token.pos == "NOUN" and token.lemma[0].isupper())):
        return token._replace(surface=in_case_of(token.surface, "Ihr"))
    return token


def _is_sound(tokens: Tokens, phrase: Phrase) -> bool:
    """ "Den Dateien" is no dative if it was put together from two accusatives."""
    cells = fitting_cells(tokens, phrase)
    meant = {tokens[i].feature("Case") for i in (phrase.determiner, phrase.head)} if phrase.determiner >= 0 else set()
    by_chance = meant == {"Acc"} and phrase.preposition < 0 and all(cell.case in ("Dat", "Gen") for cell in cells)
    return bool(cells) and not by_chance


def _is_sure(tokens: Tokens, phrase: Phrase) -> bool:
    """Whether the noun is known, and the words before it cannot belong to a later one."""
    head = as_noun(tokens[phrase.head])
    if not noun_for(head.lemma).sure or not cells_of(head.surface, head.lemma) or head.surface[3:].isupper():
        return False
    preposition = tokens[phrase.preposition].surface.lower() if phrase.preposition >= 0 else ""
    may_be_action = head.feature("Gender") == "Neut" or preposition in ("zum", "beim")
    if (may_be_action and head.surface.endswith(("en", "ern", "eln"))) or preposition in _ALSO_CONJUNCTIONS:
        return False
    if stem_of(tokens[phrase.start]) in ("all", "jed", "beid", "mehrer", "einig", "viel", "wenig"):
        return False
    after = tokens[phrase.head + 1] if phrase.head + 1 < len(tokens) else None
    if after and ((not after.spaced and after.surface in "-/") or (after.pos == "ADJ" and after.feature("Case"))):
        return False
    # After a comma, an article may be a relative pronoun.
    first = phrase.preposition if phrase.preposition >= 0 else phrase.start
    return not (first and tokens[first - 1].surface == "," and stem_of(tokens[phrase.start]) in ("der", "welch"))


def _likeliest(tokens: Tokens, phrase: Phrase) -> Cell:
    """The noun's own gender and number, in the case that the words before it were meant to show."""
    head = as_noun(tokens[phrase.head])
    preposition = expanded(tokens[phrase.preposition].surface)[0] if phrase.preposition >= 0 else ""
    cases = CASES_AFTER.get(preposition, CASES)
    columns = {cell.column for cell in cells_of(head.surface, head.lemma)}
    cells = [Cell(case, column) for column in sorted(columns, key=lambda c: c != column_of(head)) for case in cases]
    if phrase.determiner >= 0:
        stem = stem_of(determiner := tokens[phrase.determiner])
        cells = [cell for cell in cells if determiner_form(stem, cell)] or cells
        # Where only an adjective or the noun's ending is wrong, the determiner stays.
        kept = [c for c in cells if determiner_form(stem, c) == determiner.surface.lower()]
        cells = [cell for cell in kept if cell.case == determiner.feature("Case") or len(cases) == 1] or cells
    front = tokens[phrase.start if phrase.determiner >= 0 or phrase.preposition < 0 else phrase.preposition]
    case = Token("", "", "X", f"Case={front.feature('Case')}")
    return nearest(cells, case, case, head)
