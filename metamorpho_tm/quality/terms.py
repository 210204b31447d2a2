"""Checks that each term of the source has its translation, and that no forbidden one is used, in any inflected form."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import Span, Token, Tokens
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Term
from metamorpho_tm.quality.findings import Finding
from metamorpho_tm.terminology.recognition import TermHit, term_hits
from metamorpho_tm.text.segment import Segment

# A shorter word turns up inside unrelated ones.
_SHORTEST_STEM = 4


class TermCheck:
    def __init__(self, knowledge: Knowledge, forbidden: Iterable[Term]) -> None:
        self._termbase, self._source, self._target = knowledge.termbase, knowledge.source, knowledge.target
        self._forbidden = list(forbidden)

    def check(self, source: Segment, target: Segment) -> Iterator[Finding]:
        hits = _outermost(term_hits(self._termbase, self._source, source))
        # Most terms can be seen without analysing the translation, which is what takes the time.
        unseen = self._unused(dict.fromkeys(hit.terms for hit in hits), _folded(self._target.tokenize(target)))
        if not (unseen or self._forbidden):
            return
        tokens = _words(self._target, target)
        for terms in self._unused(unseen, tokens):
            wanted = " or ".join(f"“{term.target}”" for term in terms)
            yield Finding("terms", f"The term “{terms[0].source}” should be translated as {wanted}.", terms[0].source)
        approved = [span for hit in hits for term in hit.terms for span in _places(term.target, tokens, self._target)]
        for term in self._forbidden:
            places = _places(term.target, tokens, self._target)
            if all(_within_longer(place, approved) for place in places):
                continue
            if not term.source.strip():
                yield Finding("forbidden_terms", f"“{term.target}” must not be used.", term.target)
            elif any(_places(term.source, _words(self._source, source), self._source)):
                yield Finding("forbidden_terms", f"“{term.target}” must not be used for “{term.source}”.", term.target)

    def _unused(self, choices: Iterable[tuple[Term, ...]], tokens: Tokens) -> list[tuple[Term, ...]]:
        return [terms for terms in choices if not any(_is_used(term.target, tokens, self._target) for term in terms)]


def _outermost(hits: list[TermHit]) -> list[TermHit]:
    spans = [(hit.start, hit.end) for hit in hits]
    return [hit for hit in hits if not _within_longer((hit.start, hit.end), spans)]


def _within_longer(span: Span, others: Sequence[Span]) -> bool:
    return any(other[0] <= span[0] and span[1] <= other[1] and other != span for other in others)


def _words(language: Language, segment: Segment) -> list[Token]:
    return _folded(language.analyse([segment])[0])


def _folded(tokens: Tokens) -> list[Token]:
    return [t._replace(surface=fold(t.surface), lemma=fold(t.lemma)) for t in tokens if is_word(t.surface)]


@lru_cache(maxsize=50_000)
def _spelling(term: str, language: Language) -> tuple[str, ...]:
    return tuple(fold(token.surface) for token in language.tokenize(Segment(term)) if is_word(token.surface))


def _places(term: str, tokens: Tokens, language: Language) -> Iterator[Span]:
    """Where the term's words stand in a row, each as a word of its own."""
    words = _spelling(term, language)
    for start in range(len(tokens) - len(words) + 1) if words else ():
        if all(_is_form_of(word, token, language) for word, token in zip(words, tokens[start:], strict=False)):
            yield start, start + len(words)


def _is_form_of(word: str, token: Token, language: Language) -> bool:
    if word in (token.surface, token.lemma, *language.grammar.citation_forms(token)):
        return True
    # The lemma of a rare word is a guess. Inflecting the term is a second opinion.
    alike = token.surface[:2] == word[:2] and bool(token.features)
    return alike and language.grammar.inflect(word, "NOUN", token.features) == token.surface


def _is_used(term: str, tokens: Tokens, language: Language) -> bool:
    """Lenient, since a translation may build the term into a compound, or put other words between its own."""
    return all(any(_holds(word, token, language) for token in tokens) for word in _spelling(term, language))


def _holds(word: str, token: Token, language: Language) -> bool:
    if _is_form_of(word, token, language):
        return True
    if len(word) < _SHORTEST_STEM:
        last = token.lemma.endswith(word) and len(token.lemma) - len(word) >= _SHORTEST_STEM - 1
        return last or any(part.startswith(_stems(word, language)) for part in token.surface.split("-"))
    return word in token.lemma or any(stem in token.surface for stem in _stems(word, language))


@lru_cache(maxsize=50_000)
def _stems(word: str, language: Language) -> tuple[str, ...]:
    """The plural without its last letter shows how the word changes before an ending: fedél, fedele-."""
    plural = language.grammar.inflect(word, "NOUN", "Case=Nom|Number=Plur")
    if plural and len(plural) > len(word):
        # As the first part of a compound it may change in another way: Zelle, Zellbereich.
        first, second = (Token(part, part, "NOUN") for part in (word.capitalize(), "Xx"))
        fronts = (fold(compound.surface)[:-2] for compound in language.grammar.compounds(first, second))
        return word, plural[:-1], *(front for front in fronts if len(front) >= _SHORTEST_STEM)
    # Without a grammar, at least a last e may go.
    return word, word.removesuffix("e") if len(word) > _SHORTEST_STEM else word
