"""Drafts a pattern from a segment and its translation, with a slot for each aligned noun phrase."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import combinations

from rapidfuzz.distance import Levenshtein

from metamorpho_tm.analysis.tokens import NOMINAL, Span, Token, Tokens, offsets, text_of
from metamorpho_tm.composing.candidate import Query
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.patterns import Derivations, compile_patterns
from metamorpho_tm.patterns.composites import is_users_sentence
from metamorpho_tm.patterns.forms import Features
from metamorpho_tm.text.segment import Segment

_CATEGORY = re.compile(r"[NVP]P\d?|[A-Z][A-Z0-9_]*:\d+")
_EQUALS = re.compile(r"(?<!\S)=(?!\S)")
_OWNER = ("Number[psor]", "Person[psor]")

_Slots = dict[tuple[Span, Span], Features]
"""By the spans in the source and in the target."""


@dataclass(frozen=True, slots=True)
class PatternDraft:
    line: str
    remark: str = ""
    """Which noun phrases did not become slots."""


def draft_pattern(memory: TranslationMemory, source: Segment, target: Segment) -> PatternDraft:
    """It stores nothing, so the translation need not be confirmed."""
    knowledge = memory.knowledge
    left, right = knowledge.source.analyse([source])[0], knowledge.target.analyse([target])[0]
    if not (left and right):
        raise MetaMorphoError("A pattern needs words in both the source and the translation.")
    chunks = knowledge.source.chunks(left)
    # A slot for the whole source would match every heading, and translate none.
    pairs = [pair for pair in _pairs(memory, source, target, left, right) if _has_words_outside(left, [pair[0]])]
    if not _has_words_outside(left, [span for span, _ in pairs]):
        pairs = pairs[1:]
    pairs = [_with_demonstrative(pair, left, right) for pair in pairs]
    trial = _Trial(memory, left, right, chunks)
    slots = trial.mended({(a, b): _form(left[slice(*a)], right[slice(*b)]) for a, b in pairs})
    pairs = list(slots)
    fixed = [
        f"“{text_of(left[start:end])}”"
        for start, end in chunks
        if all(end <= first or last <= start for (first, last), _ in pairs) and left[end - 1].pos in NOMINAL
    ]
    remark = ""
    if fixed:
        remark = (
            f"These noun phrases stay fixed words: {', '.join(fixed)}. To make one a slot, write NP:{len(pairs) + 1} "
            "in its place on both sides, or add it as a term and draft again."
        )
    elif not pairs:
        remark = "No noun phrase was found, so the pattern has no slot and fits this sentence only."
    if trial.errors(slots):
        remark = f"{remark} With the memory's words in its slots, the pattern gives “{trial.result(slots)}”".strip()
    return PatternDraft(trial.line(slots), remark)


class _Trial:
    """Runs drafts on their own sentence, since neither the tags nor the alignment can be trusted."""

    def __init__(self, memory: TranslationMemory, left: Tokens, right: Tokens, chunks: list[Span]) -> None:
        self._knowledge = knowledge = memory.knowledge
        self._left, self._right = left, right
        self._query = Query(left, chunks, knowledge.termbase.matches(left), knowledge.bans.of(left))
        self._results: dict[str, Derivations] = {}

    def mended(self, slots: _Slots) -> _Slots:
        """A slot gets other features if they help. One that still comes out wrong becomes words, except the last."""
        for pair in list(slots):
            if self.errors(slots):
                forms = _other_forms(slots[pair], self._right[slice(*pair[1])])
                slots = min([slots, *({**slots, pair: form} for form in forms)], key=self.errors)
        while len(slots) > 1 and (errors := self.errors(slots)):
            fewer = min(({p: form for p, form in slots.items() if p != pair} for pair in slots), key=self.errors)
            if self.errors(fewer) >= errors:
                break
            slots = fewer
        return slots

    def line(self, slots: _Slots) -> str:
        names = {pair: f"NP:{number}" for number, pair in enumerate(slots, 1)}
        source = _written(self._left, {pair[0]: name for pair, name in names.items()})
        target = _written(self._right, {pair[1]: name + _bracketed(slots[pair]) for pair, name in names.items()})
        return f"[S] {source} = {target}"

    def result(self, slots: _Slots) -> str:
        return self._derived(slots).text

    def errors(self, slots: _Slots) -> int:
        """In words. A phrase that the memory does not know yet says nothing against the draft."""
        found = self._derived(slots)
        if is_users_sentence(found) and any(word.origin == "open" for word in found.words):
            return 0
        return Levenshtein.distance(found.text.split(), text_of(self._right).split())

    def _derived(self, slots: _Slots) -> Derivations:
        line, knowledge = self.line(slots), self._knowledge
        if line not in self._results:
            patterns = compile_patterns(line, "the draft", knowledge.source, knowledge.target)
            self._results[line] = knowledge.translator.derive(self._query, [patterns], grammar=True)
        return self._results[line]


def _other_forms(form: Features, target: Tokens) -> Iterator[Features]:
    """Those that the phrase's translation shows, with the fewest changes first."""
    head = _head(target)
    changes = [
        {name: "" if name in form else head.feature(name) for name in _OWNER},
        {"Number": head.feature("Number")},
        {"Definite": _article(target)},
    ]
    for count in range(1, len(changes) + 1):
        for chosen in combinations(changes, count):
            merged = {**form, **{name: value for change in chosen for name, value in change.items()}}
            yield {name: value for name, value in merged.items() if value or name == "Definite"}


def _bracketed(form: Features) -> str:
    return f"[{'|'.join(f'{name}={value}' for name, value in form.items())}]" if form else ""


def _head(phrase: Tokens) -> Token:
    return next((token for token in reversed(phrase) if token.feature("Case")), phrase[-1])


def _pairs(
    memory: TranslationMemory, source: Segment, target: Segment, left: Tokens, right: Tokens
) -> list[tuple[Span, Span]]:
    """Those of the stored unit if there is one, since a person may have corrected them."""
    for unit in memory.store.units_with_source(source.text):
        if unit.target.text == target.text:
            return [
                (_tokens_in(pair.source, source, left), _tokens_in(pair.target, target, right))
                for pair in memory.noun_phrases(unit.id)
            ]
    vocabulary = memory.knowledge.derived.vocabulary
    bitext = Bitext.unaligned(Sentences.encode(vocabulary, [left]), Sentences.encode(vocabulary, [right]))
    _, alignment = next(memory.knowledge.aligner().align(bitext))
    return [(pair.source, pair.target) for pair in alignment.noun_phrases]


def _tokens_in(characters: Span, segment: Segment, tokens: Tokens) -> Span:
    spans = offsets(segment.text, tokens)
    return sum(end <= characters[0] for _, end in spans), sum(start < characters[1] for start, _ in spans)


def _has_words_outside(tokens: Tokens, slots: list[Span]) -> bool:
    return any(token.pos != "PUNCT" and not any(a <= i < b for a, b in slots) for i, token in enumerate(tokens))


def _with_demonstrative(pair: tuple[Span, Span], left: Tokens, right: Tokens) -> tuple[Span, Span]:
    """The slot's translation brings its own, so one that stayed before it would be doubled."""
    source, (start, end) = pair
    both = start > 0 and left[source[0]].feature("PronType") == right[start - 1].feature("PronType") == "Dem"
    return source, (start - both, end)


def _form(source: Tokens, target: Tokens) -> Features:
    """The features that the sentence gives the phrase. Its number, and as a rule its article, are its own."""
    head = _head(target)
    features = {"Case": head.feature("Case")} if head.feature("Case") not in ("", "Nom") else {}
    # An owner inside the phrase, as in "your file" or "page size", goes with the phrase.
    if sum(token.pos in NOMINAL or token.feature("Poss") == "Yes" for token in source) == 1:
        features |= {name: head.feature(name) for name in _OWNER if head.feature(name)}
    if _article(source) != _article(target) and source[0].feature("PronType") in ("", "Art"):
        features["Definite"] = _article(target)
    return features


def _article(phrase: Tokens) -> str:
    return phrase[0].feature("Definite") if phrase[0].is_article else ""


def _written(tokens: Tokens, slots: Mapping[Span, str]) -> str:
    """Text that a pattern would read as its own signs is quoted, or set apart."""
    words = [
        token._replace(surface=_literal(token.surface), spaced=token.spaced or token.surface == "|") for token in tokens
    ]
    for (start, end), name in sorted(slots.items(), reverse=True):
        words[start:end] = [words[start]._replace(surface=name)]
    return _EQUALS.sub("'='", text_of(words))


def _literal(word: str) -> str:
    return f"'{word}'" if _CATEGORY.fullmatch(word) else word
