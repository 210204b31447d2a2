"""Translations that a composite must not use: forbidden terms, and phrases that a reviewer rejected."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.composing.candidate import Ban, Word
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Term
from metamorpho_tm.text.segment import Segment


class Bans:
    def __init__(
        self, forbidden: Sequence[Term], rejected: Sequence[tuple[str, str]], source: Language, target: Language
    ) -> None:
        pairs = [*((term.source, term.target) for term in forbidden), *rejected]
        sides = (
            map(_without_articles, language.analyse([Segment(pair[side]) for pair in pairs]) if pairs else [])
            for side, language in enumerate((source, target))
        )
        self._by_first_word: dict[str, list[tuple[Tokens, Tokens, bool]]] = defaultdict(list)
        for number, (left, right) in enumerate(zip(*sides, strict=True)):
            for word in _spellings(left[0]) if left else [""]:
                self._by_first_word[word].append((left, right, number < len(forbidden)))

    def of(self, tokens: Tokens) -> list[Ban]:
        found = [Ban((0, len(tokens)), right, True) for _, right, _ in self._by_first_word.get("", [])]
        places = [place for place, token in enumerate(tokens) if not token.is_article]
        for k, start in enumerate(places):
            for word in _spellings(tokens[start]):
                for left, right, within in self._by_first_word.get(word, []):
                    here = places[k : k + len(left)]
                    if same_words(left, [tokens[place] for place in here]):
                        found.append(Ban((start, here[-1] + 1), right, within))
        return found


def is_banned(words: Sequence[Word], bans: Iterable[Ban]) -> bool:
    for (start, end), target, within in bans:
        tokens = _without_articles(w.token for w in words if start <= w.anchor < end and w.origin != "open")
        if holds(tokens, target) if within else same_words(target, tokens):
            return True
    return False


def holds(tokens: Tokens, phrase: Tokens) -> bool:
    """In any inflected form, and whatever articles stand between the words."""
    bare = _without_articles(tokens)
    return any(same_words(phrase, bare[k : k + len(phrase)]) for k in range(len(bare)))


def same_words(first: Tokens, second: Tokens) -> bool:
    """In any inflected form."""
    return len(first) == len(second) and all(_spellings(a) & _spellings(b) for a, b in zip(first, second, strict=True))


def _spellings(token: Token) -> set[str]:
    return {fold(token.surface), fold(token.lemma)}


def _without_articles(tokens: Iterable[Token]) -> list[Token]:
    return [token for token in tokens if not token.is_article]
