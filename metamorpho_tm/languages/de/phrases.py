"""Reads a German noun phrase, and declines it."""

import re
from dataclasses import dataclass, replace

from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import NOMINAL, Span, Token, Tokens, format_features
from metamorpho_tm.languages.de.declension import (
    CELLS,
    DETERMINERS,
    Cell,
    adjective_ending,
    adjective_stem,
    declension_after,
    determiner_form,
    split_ending,
)
from metamorpho_tm.languages.de.forms import as_noun, declined, gender_of
from metamorpho_tm.languages.de.lexicon import lexicon
from metamorpho_tm.languages.de.nouns import cells_of
from metamorpho_tm.languages.de.prepositions import cells_after, expanded
from metamorpho_tm.languages.editing import changed, in_case_of
from metamorpho_tm.languages.grammar import Inflect

_OTHER_NUMBER = {("jed", True): "all", ("all", False): "jed"}
_ADJECTIVAL = re.compile(r"(ig|isch|lich|bar|iv|ell|al|är|ös|los|ern|end|t|eu|oß|ein)e[rs]?$")
_MOST_WORDS_BEFORE = 6


@dataclass(frozen=True, slots=True)
class Phrase:
    """Places in the sentence; -1 where there is no such word."""

    start: int
    determiner: int
    adjectives: tuple[int, ...]
    head: int
    preposition: int = -1


def read_phrase(tokens: Tokens, span: Span) -> Phrase | None:
    """The head is the first noun: what follows it, as in "Liste der Dateien", keeps its form."""
    places = [i for i in range(*span) if is_word(tokens[i].surface) and not tokens[i].surface.endswith("-")]
    nouns = [i for i in places if _may_be_head(tokens[i], i == places[-1])]
    if not places:
        return None
    head = nouns[0] if nouns else places[-1]
    while head + 1 in nouns and not _is_common_noun(tokens[head]):
        head += 1
    before = [i for i in places if i < head]
    determiner = next((i for i in reversed(before) if _determines(tokens, i)), -1)
    adjectives = tuple(i for i in before if i > determiner and i not in nouns and _is_attribute(tokens, i))
    return Phrase(span[0], determiner, adjectives, head)


def in_context(tokens: Tokens, phrase: Phrase) -> Phrase:
    """With the adjectives, the determiner and the preposition that stand before it."""
    for i in range(phrase.start - 1, max(phrase.start - _MOST_WORDS_BEFORE, 0) - 1, -1):
        token = tokens[i]
        if token.pos == "ADP" and not _marks_gerundive(tokens, i):
            return replace(phrase, preposition=i)
        if phrase.determiner >= 0:
            break
        if _determines(tokens, i):
            phrase = replace(phrase, start=i, determiner=i)
        elif _is_declined_adjective(token):
            phrase = replace(phrase, start=i, adjectives=(i, *phrase.adjectives))
        elif token.surface not in '„"»' and not (
            phrase.adjectives and (token.pos in ("ADV", "ADJ") or token.surface in ("zu", "nicht"))
        ):
            break
    return phrase


def stem_of(token: Token) -> str:
    """Empty unless it is a determiner."""
    return DETERMINERS.get(token.surface.lower(), "") if token.pos in ("DET", "X") else ""


def fitting_cells(tokens: Tokens, phrase: Phrase, with_noun: bool = True) -> list[Cell]:
    """The cells that the forms of all its words allow."""
    cells = cells_after(tokens[phrase.preposition].surface) if phrase.preposition >= 0 else list(CELLS)
    if phrase.determiner >= 0:
        determiner = tokens[phrase.determiner]
        cells = [cell for cell in cells if determiner_form(stem_of(determiner), cell) == determiner.surface.lower()]
    kinds = {declension(tokens, phrase)}
    if phrase.determiner < 0 or stem_of(tokens[phrase.determiner]) in ("solch", "manch", "welch", "sämtlich"):
        # The determiner may stand further off: "die im Text markierten Wörter".
        kinds |= {"Def", "Ind", ""} if phrase.preposition < 0 or phrase.determiner >= 0 else kinds
    for ending in filter(None, (split_ending(tokens[i].surface)[1] for i in phrase.adjectives)):
        cells = [cell for cell in cells if any(adjective_ending(cell, kind) == ending for kind in kinds)]
    head = tokens[phrase.head]
    if with_noun and head.pos == "NOUN":
        head = as_noun(head)
        own = cells_of(head.surface, head.lemma, gender_of(head))
        cells = [cell for cell in cells if cell in own]
    return cells


def declension(tokens: Tokens, phrase: Phrase) -> str:
    if phrase.determiner >= 0:
        return declension_after(stem_of(tokens[phrase.determiner]))
    if phrase.preposition < 0 or tokens[phrase.preposition].feature("Definite") == "Ind":
        return ""
    return "Def" if expanded(tokens[phrase.preposition].surface)[1] else ""


def decline(tokens: Tokens, phrase: Phrase, cell: Cell, inflect: Inflect) -> list[Token]:
    """The sentence with the phrase in that cell. A contraction only gets its features, and `contract` spells it."""
    result, kind = list(tokens), declension(tokens, phrase)
    if phrase.determiner >= 0:
        token = tokens[phrase.determiner]
        stem = _OTHER_NUMBER.get((stem_of(token), cell.plural), stem_of(token))
        form = in_case_of(
            determiner_form(stem, cell) or token.surface, "Ihr" if token.lemma == "Ihr" else token.surface
        )
        result[phrase.determiner] = token._replace(surface=form, features=changed(token.features, cell.features))
    for i in phrase.adjectives:
        stem, ending = split_ending(tokens[i].surface)
        form = (stem if ending else adjective_stem(stem)) + adjective_ending(cell, kind)
        weak = "Def" * (adjective_ending(cell, kind) != adjective_ending(cell, ""))
        features = changed(tokens[i].features, {**cell.features, "Definite": weak})
        result[i] = tokens[i]._replace(surface=form, pos="ADJ", features=features)
    if tokens[phrase.head].pos == "NOUN":
        result[phrase.head] = declined(as_noun(tokens[phrase.head]), cell, inflect)
    if phrase.preposition >= 0 and (preposition := tokens[phrase.preposition]).feature("Definite") == "Def":
        features = format_features({**cell.features, "Definite": "Def"})
        result[phrase.preposition] = preposition._replace(features=features)
    return result


def column_of(head: Token) -> str:
    head = as_noun(head) if head.pos == "NOUN" else head
    return "Plur" if head.feature("Number") == "Plur" else gender_of(head)


def _determines(tokens: Tokens, i: int) -> bool:
    """After an article, some determiners are declined as adjectives: "die beiden Felder"."""
    stem = stem_of(tokens[i])
    return bool(stem) and not (
        i and stem in ("beid", "viel", "wenig", "jed", "solch", "ein") and stem_of(tokens[i - 1])
    )


def _is_declined_adjective(token: Token) -> bool:
    if not token.surface.islower() or not split_ending(token.surface)[1] or token.surface in ("dessen", "deren"):
        return False
    return token.pos in ("X", "DET") or (token.pos == "ADJ" and bool(token.feature("Case")))


def _marks_gerundive(tokens: Tokens, i: int) -> bool:
    """As in "die zu löschende Datei"."""
    return tokens[i].surface == "zu" and split_ending(tokens[i + 1].surface)[0].endswith("nd")


def _may_be_head(token: Token, last: bool) -> bool:
    if token.pos in NOMINAL:
        return True
    if token.pos != "X" or not token.surface[0].isupper() or stem_of(token):
        return False
    return last or _is_common_noun(token) or not _ADJECTIVAL.search(token.surface)


def _is_common_noun(token: Token) -> bool:
    if token.pos != "X":
        return token.pos == "NOUN"
    lemma = as_noun(token).lemma
    return lexicon().known_length(lemma) >= (len(lemma) if _ADJECTIVAL.search(token.surface) else 1) or lemma.endswith(
        "ung"
    )


def _is_attribute(tokens: Tokens, i: int) -> bool:
    """An adjective without an ending is an adverb, unless the noun follows it."""
    token = tokens[i]
    if token.pos not in ("ADJ", "X", "DET") or not token.surface.replace("-", "").isalpha():
        return False
    bare = token.pos == "ADJ" and token.surface.islower() and tokens[i + 1].pos == "NOUN" and token.surface[-1] != "a"
    return bare or bool(split_ending(token.surface)[1])
