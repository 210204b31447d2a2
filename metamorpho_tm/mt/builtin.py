"""The built-in, offline machine translation: the pattern engine, with the base grammar and the memory as patterns."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from metamorpho_resources import ROOT
from metamorpho_tm.alignment.skeletons import skeleton_key
from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.composing.bans import is_banned
from metamorpho_tm.composing.candidate import Query, Word
from metamorpho_tm.composing.composer import MOST_SKELETONS, Composer, Composite
from metamorpho_tm.languages.editing import changed
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.memory.derived import Derived
from metamorpho_tm.numeric.threads import single_thread
from metamorpho_tm.patterns import PatternSet, compile_patterns, derive
from metamorpho_tm.patterns.composites import around_fixed, is_users_sentence, with_phrases
from metamorpho_tm.patterns.derivation import Derivations
from metamorpho_tm.patterns.stored import StoredKnowledge, StoredLexicon

LEAST_COVERAGE = 0.7
"""Below it, the output saves little more than a copy of the source."""
MOST_TOKENS = 40
"""A longer sentence is too seldom covered to be worth the time of its parse."""


class PatternTranslator:
    def __init__(
        self, corpus: Corpus, derived: Derived, source: Language, target: Language, composer: Composer
    ) -> None:
        self._source, self._target = source, target
        self._corpus, self._derived, self._composer = corpus, derived, composer
        self._known = StoredKnowledge(corpus, derived, composer)
        self._last: tuple[Query, list[PatternSet], Derivations] | None = None

    def prepare(self) -> None:
        """Builds now what the first translation would."""
        if base_grammar(self._source, self._target):
            _ = self._known.words, self._known.frames
            self._target.grammar.inflect("word", "NOUN", "Case=Acc")

    def derive(self, query: Query, patterns: Sequence[PatternSet], *, grammar: bool) -> Derivations:
        base = base_grammar(self._source, self._target) if grammar else None
        sets = [*patterns, base] if base else [*patterns]
        # One look-up asks twice: for the composite, and for the machine translation.
        if self._last and self._last[0] is query and self._last[1] == sets:
            return self._last[2]
        lexicon = StoredLexicon(query, self._known)
        tokens = _marked(query.tokens, lexicon) if base else query.tokens
        found = derive(tokens, sets, lexicon, self._source, self._target, chunks=query.chunks)
        if found.fixed and not is_users_sentence(found):
            composed = self._composed(with_phrases(query, found.phrases, self._target))
            composite = around_fixed(found, composed, query.tokens, self._target)
            found = found if is_banned(composite.candidate.words, query.bans) else replace(found, composite=composite)
        self._last = query, sets, found
        return found

    def _composed(self, query: Query) -> Composite | None:
        units = self._derived.units_with_skeleton(skeleton_key(query.tokens, query.chunks), MOST_SKELETONS)
        with single_thread():
            return self._composer.compose(query, self._corpus.rows_of(units).tolist(), ())

    def translate(self, query: Query, patterns: Sequence[PatternSet]) -> list[Word] | None:
        """None where it covers too little of the sentence to help, or the languages have no base grammar."""
        if not (base_grammar(self._source, self._target) and 0 < len(query.tokens) <= MOST_TOKENS):
            return None
        found = self.derive(query, patterns, grammar=True)
        if coverage(found, query.tokens) < LEAST_COVERAGE or is_banned(found.words, query.bans):
            return None
        return found.words


@cache
def base_grammar(source: Language, target: Language) -> PatternSet | None:
    path = ROOT / "rules" / f"{source.code}-{target.code}.patterns"
    if not path.is_file():
        return None
    return compile_patterns(path.read_text("utf-8"), path.name, source, target, kind="base")


def coverage(found: Derivations, tokens: Tokens) -> float:
    """The share of the sentence's words that are translated, less one word for each break between derivations."""
    words = {place for place, token in enumerate(tokens) if is_word(token.surface)}
    if not words or all(word.origin in ("copied", "open") for word in found.words):
        return 0.0
    left_open = {place for word in found.words if word.origin == "open" for place in word.sources}
    pieces = sum(not words.isdisjoint(range(*piece.span)) for piece in found.cover)
    return max(0.0, 1 - (len(words & left_open) + pieces - 1) / len(words))


def _marked(tokens: Tokens, lexicon: StoredLexicon) -> list[Token]:
    """With the features that the head of a base grammar's file describes."""
    marked = []
    for place, token in enumerate(tokens):
        capital = lexicon.is_label(place) or token.surface[1:] != token.surface[1:].lower()
        plain = token.pos == "NOUN" and not capital and _is_common_noun(lexicon.translations(place))
        tight = not (token.spaced or is_word(token.surface))
        marks = {name: "Yes" for name, holds in (("Capital", capital), ("Plain", plain), ("Tight", tight)) if holds}
        marked.append(token._replace(features=changed(token.features, marks)) if marks else token)
    return marked


def _is_common_noun(translations: Sequence[Sequence[Word]]) -> bool:
    return any(len(words) == 1 and words[0].token.pos == "NOUN" for words in translations[:1])
