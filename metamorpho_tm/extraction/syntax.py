"""Phase 2: which occurrences have the shape of a term. Without a tagger, stop words mark the edges."""

from enum import IntEnum
from functools import cache
from importlib import import_module

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import NOMINAL, Token
from metamorpho_tm.extraction.repeats import Occurrences
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.memory.vocabulary import POS_ID
from metamorpho_tm.numeric.arrays import Bools, Ints

_LONGEST_LINK = 3
_LINKS = {"en": {"of"}, "es": {"de", "del", "en", "por"}, "fr": {"de", "d'", "du", "à", "en", "par"}}
"""In a tagged language, the prepositions that may stand inside a term."""


class Role(IntEnum):
    NONE = 0
    MODIFIER = 1
    NOUN = 2
    CLOSING = 3
    """A noun with a case ending or a possessor, or an adjective after its noun, which ends its phrase."""
    LINK = 4
    """Only inside a term: "table of contents", "base de datos"."""
    HYPHEN = 5


def roles_of(text: Sentences, language: Language) -> Ints:
    """The role of every position."""
    words, at = np.unique(text.words, return_inverse=True)
    stops = _stop_words(language.code)
    tokens = (Token(*text.vocabulary.words[word]) for word in words.tolist())
    content = text.vocabulary["content"][words].tolist()
    if language.model:
        by_word = [_tagged_role(token, stops, language.code) for token in tokens]
    else:
        by_word = [_untagged_role(token, stops, long) for token, long in zip(tokens, content, strict=True)]
    roles = np.array(by_word, np.int8)[at]
    if language.grammar.head_first:
        roles[(roles == Role.MODIFIER) & (np.roll(roles, 1) == Role.NOUN) & (text.places > 0)] = Role.CLOSING
    tight = ~text.spaced & ~np.roll(text.spaced, -1) & text.shifted("is_word", 1) & text.shifted("is_word", -1)
    roles[(roles == Role.HYPHEN) & (tight == 0)] = Role.NONE
    # Any word may be half of a hyphenated one: "drop-down list".
    halves = (np.roll(roles, 1) == Role.HYPHEN) | (np.roll(roles, -1) == Role.HYPHEN)
    roles[halves & np.isin(roles, (Role.NONE, Role.LINK))] = Role.MODIFIER
    return roles


def well_formed(found: Occurrences, roles: Ints, text: Sentences) -> Bools:
    first, last = roles[found.start], roles[found.last]
    good = np.isin(first, (Role.MODIFIER, Role.NOUN, Role.CLOSING)) & np.isin(last, (Role.NOUN, Role.CLOSING))
    good &= (first != Role.CLOSING) | np.isin(text["pos"][found.start], [POS_ID[pos] for pos in NOMINAL])
    closings, links = (np.append(0, np.cumsum(roles == role)) for role in (Role.CLOSING, Role.LINK))
    good &= (closings[found.last] == closings[found.start]) & (links[found.last] - links[found.start] <= 2)
    good &= beside(roles, text, found.start, -1) != Role.HYPHEN
    good &= beside(roles, text, found.last, 1) != Role.HYPHEN
    return good


def beside(roles: Ints, text: Sentences, positions: Ints, step: int) -> Ints:
    """The role of each position's neighbour in its own sentence."""
    places = text.places[positions] + step
    inside = (places >= 0) & (places < text.lengths[text.rows[positions]])
    return np.where(inside, roles[np.where(inside, positions + step, 0)], Role.NONE)


def _tagged_role(token: Token, stops: frozenset[str], language: str) -> Role:
    word = fold(token.surface)
    if word == "-" or word in _LINKS.get(language, ()):
        return Role.HYPHEN if word == "-" else Role.LINK
    if not _is_wordy(word):
        return Role.NONE
    bare = token.feature("Case") in ("", "Nom")
    # A German adjective shares its noun's case and gender, and so is a modifier in any form.
    agrees = language == "de" and token.pos == "ADJ"
    if token.pos in NOMINAL:
        return Role.NOUN if bare and not token.feature("Person[psor]") else Role.CLOSING
    describes = token.pos == "ADJ" or (token.pos == "VERB" and token.feature("VerbForm") in ("Part", "Ger"))
    return (
        Role.MODIFIER
        if describes and (bool(token.feature("Case")) if agrees else bare) and word not in stops
        else Role.NONE
    )


def _untagged_role(token: Token, stops: frozenset[str], content: bool) -> Role:
    word = fold(token.surface)
    if not is_word(word) or token.pos == "NUM":
        return Role.NONE
    if word in stops or not (content or token.surface.isupper() or (stops and len(word) >= _LONGEST_LINK)):
        return Role.LINK if len(word) <= _LONGEST_LINK else Role.NONE
    return Role.NOUN if _is_wordy(word) else Role.NONE


def _is_wordy(word: str) -> bool:
    """No number, single letter, half of a compound, address or piece of program code."""
    whole = (len(word) > 1 or word >= "\u2e80") and not word.endswith("-")
    return whole and any(map(str.isalpha, word)) and not any(sign in word for sign in "._/@:")


@cache
def _stop_words(code: str) -> frozenset[str]:
    try:
        return frozenset(map(fold, import_module(f"spacy.lang.{code}.stop_words").STOP_WORDS))
    except ImportError:
        return frozenset()
