"""Finds a memory's terms and dictionary entries in analysed text."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Span, Tokens
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Term
from metamorpho_tm.text.segment import Segment


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    term: Term
    target_words: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class TermMatch:
    span: Span
    entries: list[Entry]


class Termbase:
    """`terms_under` gives the terms that are filed under a word. Each word is asked for once."""

    def __init__(self, terms_under: Callable[[str], list[Term]], source: Language, target: Language) -> None:
        self._terms_under = terms_under
        self._source, self._target = source, target
        self._entries = lru_cache(maxsize=50_000)(self._load)

    def matches(self, tokens: Tokens) -> list[TermMatch]:
        """Every entry whose words stand in the text, each as it is or inflected. The longest come first."""
        cited = self._source.grammar.citation_forms
        spellings = [tuple(dict.fromkeys(map(fold, (token.surface, token.lemma, *cited(token))))) for token in tokens]
        found: dict[Span, list[Entry]] = {}
        for start, first_words in enumerate(spellings):
            for word in first_words:
                for end, entries in _follow(self._entries(word), spellings, start + 1):
                    found.setdefault((start, end), []).extend(entries)
        return [TermMatch(span, found[span]) for span in sorted(found, key=lambda span: span[0] - span[1])]

    def _load(self, first_word: str) -> "_Node":
        root = _Node([], {})
        for term in self._terms_under(first_word):
            node = root
            for word in words_of(term.source, self._source, term.general)[1:]:
                node = node.following.setdefault(word, _Node([], {}))
            node.entries.append(Entry(term, words_of(term.target, self._target, term.general)))
        return root


def words_of(text: str, language: Language, general: bool) -> tuple[str, ...]:
    """The words by which one side of an entry is recognised. A term is filed under the first of its source."""
    words = [fold(token.surface) for token in language.tokenize(Segment(text))]
    return tuple([word for word in words if not (general and word in language.dictionary_fillers)] or words)


@dataclass(frozen=True, slots=True)
class _Node:
    entries: list[Entry]
    following: dict[str, "_Node"]


def _follow(node: _Node, spellings: list[tuple[str, ...]], at: int) -> Iterator[tuple[int, list[Entry]]]:
    if node.entries:
        yield at, node.entries
    if node.following and at < len(spellings):
        for word in spellings[at]:
            if word in node.following:
                yield from _follow(node.following[word], spellings, at + 1)
