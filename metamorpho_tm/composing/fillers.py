"""Translations for the noun phrases of a segment: from terms, from stored noun phrases, or carried over."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain

import numpy as np

from metamorpho_tm.analysis.tokenizer import bare_token, fold, is_word
from metamorpho_tm.analysis.tokens import NOMINAL, Span, Token, Tokens
from metamorpho_tm.composing.bans import is_banned
from metamorpho_tm.composing.candidate import Query, Word
from metamorpho_tm.composing.capitals import with_capital
from metamorpho_tm.composing.names import is_name
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.memory.units import Term
from metamorpho_tm.numeric.arrays import Ints, key_of, ranges, starts_of
from metamorpho_tm.numeric.tables import Postings
from metamorpho_tm.suggestion import Origin
from metamorpho_tm.text.segment import Segment

_MOST_COMPARED = 24


class Fillers:
    """A filler has no article: that is the slot's to give."""

    def __init__(self, corpus: Corpus, target: Language) -> None:
        self._corpus, self._target = corpus, target
        self._by_source = Postings()
        self._pairs = 0
        corpus.teach(self)

    def learn(self, units: Bitext, sign: int) -> None:
        pairs = units.noun_phrases
        if sign > 0 and len(pairs.values):
            starts = np.repeat(units.source.starts[:-1], pairs.lengths) + pairs.values[:, 0]
            keys = _phrase_keys(units.source, starts, pairs.values[:, 1] - pairs.values[:, 0])
            self._by_source.add(keys, self._pairs + np.arange(len(keys)))
            self._pairs += len(keys)

    def best(self, query: Query, span: Span) -> list[Word]:
        """Empty if the phrase is not known as a whole."""
        inside = (entry for term in query.terms if span[0] <= term.span[0] < span[1] for entry in term.entries)
        # A stored phrase may be older than a term that is part of it.
        origins = ("term",) if any(not entry.term.general for entry in inside) else ("noun_phrase", "copied")
        return next((filler for filler in self.all(query, span) if filler[0].origin in origins), [])

    def all(self, query: Query, span: Span) -> Iterator[list[Word]]:
        """The surest first."""
        span = without_article(query.tokens, span)
        terms = [entry.term for match in query.terms if match.span == span for entry in match.entries]
        found = chain(
            (self._term(term, span) for term in terms if not term.general),
            self._stored(query.tokens, span),
            [self._name(query.tokens, span)],
            (self._term(term, span) for term in terms if term.general),
        )
        return (filler for filler in found if filler and not is_banned(filler, query.bans))

    def _term(self, term: Term, span: Span) -> list[Word]:
        origin: Origin = "dictionary" if term.general else "term"
        tokens = term_tokens(term, self._target, "NOUN")
        return [Word(token, origin, -1, span[1] - 1, tuple(range(*span))) for token in tokens]

    def _stored(self, tokens: Tokens, span: Span) -> Iterator[list[Word]]:
        """The most frequent translation first, and among equals the newest."""
        bitext, phrase = self._corpus.bitext, Sentences.encode(self._corpus.vocabulary, [tokens[slice(*span)]])
        numbers, _ = self._by_source.sample(
            _phrase_keys(phrase, np.array([0]), phrase.lengths), np.array([_MOST_COMPARED])
        )
        numbers = np.sort(numbers)[::-1]
        rows = bitext.noun_phrases.starts.searchsorted(numbers, "right") - 1
        votes: Counter[tuple[str, ...]] = Counter()
        found: dict[tuple[str, ...], list[Word]] = {}
        for row, (_, _, start, end) in zip(rows.tolist(), bitext.noun_phrases.values[numbers].tolist(), strict=True):
            target = bitext.target.tokens(row) if self._corpus.alive[row] else []
            if target and (places := range(*without_article(target, (start, end)))):
                filler = [target[j] for j in places]
                if not (places[0] or is_name(filler, 0) or filler[0].lemma[0].isupper()):
                    filler[0] = with_capital(filler[0], False)
                lemmas = tuple(fold(token.lemma) for token in filler)
                votes[lemmas] += 1
                found.setdefault(
                    lemmas, [Word(token, "noun_phrase", row, span[1] - 1, tuple(range(*span))) for token in filler]
                )
        return (found[lemmas] for lemmas, _ in votes.most_common())

    def _name(self, tokens: Tokens, span: Span) -> list[Word]:
        if not all(is_name(tokens, place) or not is_word(tokens[place].surface) for place in range(*span)):
            return []
        return [Word(self._copy(tokens[place]), "copied", -1, place, (place,)) for place in range(*span)]

    def _copy(self, token: Token) -> Token:
        copy = bare_token(token.surface, token.spaced)
        return copy._replace(pos="PROPN") if copy.pos == "X" and self._target.model else copy


def term_tokens(term: Term, language: Language, pos: str) -> list[Token]:
    """The term's target in its dictionary form. A tagger would often find an ending in a word that stands alone."""
    *front, head = tokens = language.tokenize(Segment(term.target))
    if pos in (*NOMINAL, "X") and (phrase := language.grammar.noun_term(tokens)):
        return phrase
    return [
        *front,
        head._replace(pos="NOUN" if pos == "X" else pos) if language.model and is_word(head.surface) else head,
    ]


def without_article(tokens: Tokens, span: Span) -> Span:
    return (span[0] + 1, span[1]) if span[1] - span[0] > 1 and _article_kind(tokens[span[0]]) else span


def article_of(tokens: Tokens, span: Span) -> str:
    """Its kind: "Def", "Ind" or nothing. A preposition before it may have taken it in: "del", "zum"."""
    before = tokens[span[0] - 1] if span[0] else None
    return _article_kind(tokens[span[0]]) or (before.feature("Definite") if before and before.pos == "ADP" else "")


def _article_kind(token: Token) -> str:
    return token.feature("Definite") if token.is_article else ""


def _phrase_keys(source: Sentences, starts: Ints, lengths: Ints) -> Ints:
    """Equal for phrases with the same lemmas, articles aside."""
    at = ranges(starts, lengths)
    from_end = np.repeat(starts + lengths, lengths) - at
    parts = key_of(source["lemma"][at], from_end, 0) * ~source["article"][at]
    keys: Ints = np.add.reduceat(parts, starts_of(lengths)[:-1])
    return keys
