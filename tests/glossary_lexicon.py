"""A lexicon made of a few terms, so that tests of patterns need no memory."""

from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field

from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.composing.candidate import Word
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.language import Language
from metamorpho_tm.patterns import Derivations, Entry, Pattern, Pruning, compile_patterns, derive
from metamorpho_tm.text.segment import Segment


@dataclass
class Glossary:
    tokens: Tokens
    target: Language
    terms: Mapping[str, str]
    distances: Mapping[tuple[str, str], float] = field(default_factory=dict)
    stored: Sequence[Pattern] = ()

    def entries(self) -> Iterator[Entry]:
        for place, token in enumerate(self.tokens):
            if token.pos in ("NOUN", "X"):
                yield from (Entry((place, place + 1), "NP", words) for words in self.translations(place))

    def skeletons(self) -> Sequence[Pattern]:
        return self.stored

    def translations(self, place: int) -> list[list[Word]]:
        token = self.tokens[place]
        word = self.terms.get(token.lemma.lower())
        return [[Word(Token(word, word, token.pos), "term", -1, place, (place,))]] if word else []

    def similar(self, place: int, among: Set[str]) -> dict[str, float]:
        lemma = self.tokens[place].lemma
        return {other: far for (word, other), far in self.distances.items() if word == lemma and other in among}

    def inflect(self, lemma: str, pos: str, features: str) -> str | None:
        return self.target.grammar.inflect(lemma, pos, features)


def derived(
    sentence: str | Tokens,
    patterns: str = "",
    terms: Mapping[str, str] | None = None,
    *,
    base: str = "",
    pair: str = "en hu",
    distances: Mapping[tuple[str, str], float] | None = None,
    stored: Sequence[Pattern] = (),
    pruning: Pruning | None = None,
) -> Derivations:
    source, target = map(language_for, pair.split())
    tokens = source.analyse([Segment(sentence)])[0] if isinstance(sentence, str) else sentence
    sets = [
        compile_patterns(patterns, "mine", source, target),
        compile_patterns(base, "base", source, target, kind="base"),
    ]
    assert [each.problems for each in sets] == [(), ()]
    lexicon = Glossary(tokens, target, terms or {}, distances or {}, stored)
    return derive(tokens, sets, lexicon, source, target, pruning=pruning)
