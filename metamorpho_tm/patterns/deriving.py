"""Parses a sentence, chooses the derivations of least cost, and writes their translations."""

from collections.abc import Iterable, Iterator, Sequence

from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import Span, Tokens
from metamorpho_tm.composing.candidate import Word, smoothed
from metamorpho_tm.composing.capitals import with_opening_capitals
from metamorpho_tm.languages.editing import opens_sentence
from metamorpho_tm.languages.language import Language
from metamorpho_tm.patterns.arcs import Arc
from metamorpho_tm.patterns.chart import Chart, Pruning
from metamorpho_tm.patterns.compiler import PatternSet
from metamorpho_tm.patterns.completion import ARTICLE
from metamorpho_tm.patterns.derivation import NOUN_PHRASES, Derivation, Derivations
from metamorpho_tm.patterns.leaves import token_arc
from metamorpho_tm.patterns.lexicon import Lexicon
from metamorpho_tm.patterns.pattern import Pattern
from metamorpho_tm.patterns.synthesis import realise, spaced
from metamorpho_tm.patterns.wording import Wording

_PIECE_COST = 2.5
"""Of each derivation in a cover: more than a grammar takes to join two."""
_SENTENCE_BONUS = 2.0
"""A sentence costs more than the phrase that it is made of, yet only it knows that phrase's form."""
_MOST_PHRASES = 24


def derive(
    tokens: Tokens,
    pattern_sets: Sequence[PatternSet],
    lexicon: Lexicon,
    source: Language,
    target: Language,
    *,
    chunks: Sequence[Span] | None = None,
    brackets: Iterable[Span] = (),
    pruning: Pruning | None = None,
) -> Derivations:
    """`chunks` are the sentence's simple noun phrases, and `brackets` further spans that no phrase may cross."""
    sets = [*pattern_sets, PatternSet(lexicon.skeletons())]
    chunks = source.chunks(tokens) if chunks is None else chunks
    chart = Chart(tokens, sets, lexicon, chunks, brackets, pruning)
    wording = Wording(tokens, lexicon, chart.entries, target)
    sentence = _whole(chart)
    arcs = sentence or _cover(chart)
    cover = [_derivation(arc, wording) for arc in arcs]
    joined = [word for part in cover for word in spaced(part.words, tokens[part.span[0]].spaced)]
    words = _smoothed(with_opening_capitals(joined, tokens), target)
    whole = None
    if sentence:
        main = next((part for part in cover if any(is_word(t.surface) for t in tokens[slice(*part.span)])), cover[0])
        whole = Derivation((0, len(tokens)), main.category, words, main.cost, main.patterns)
    phrases = [_derivation(arc, wording) for arc in _users_phrases(chart, chunks)]
    fixed = [_in_sentence(inner, joined, wording) for arc in arcs for inner in _fixed_arcs(arc)]
    return Derivations(whole, [whole] if whole else cover, phrases, words, _with_unused(fixed, phrases, tokens, chunks))


def _fixed_arcs(arc: Arc) -> Iterator[Arc]:
    if arc.pattern and arc.pattern.kind == "user" and arc.category not in NOUN_PHRASES:
        yield arc
    else:
        for child in arc.children:
            yield from _fixed_arcs(child)


def _in_sentence(arc: Arc, words: Sequence[Word], wording: Wording) -> Derivation:
    span = range(arc.start, arc.end)
    own = [j for j, word in enumerate(words) if word.anchor in span and all(place in span for place in word.sources)]
    inner = list(words[own[0] : own[-1] + 1]) if own else []
    return Derivation((arc.start, arc.end), arc.category, inner, arc.cost, tuple(dict.fromkeys(_patterns(arc))))


def _with_unused(
    fixed: list[Derivation], phrases: Sequence[Derivation], tokens: Tokens, chunks: Sequence[Span]
) -> list[Derivation]:
    """Adds the phrases that the grammar could not join to the rest, but not "print" in "the print range"."""
    for phrase in sorted(phrases, key=lambda each: each.span[0] - each.span[1]):
        start, end = phrase.span
        is_noun = any(first <= start < last for first, last in chunks) and tokens[start].pos != "VERB"
        is_free = all(end <= other.span[0] or other.span[1] <= start for other in fixed)
        if phrase.category not in NOUN_PHRASES and phrase.is_complete and is_free and not is_noun:
            fixed = [*fixed, phrase]
    return sorted(fixed, key=lambda each: each.span)


def _usable(chart: Chart, start: int) -> Iterator[Arc]:
    """An unknown noun phrase is of use only in a pattern's gap."""
    return (arc for arcs in chart.arcs[start].values() for arc in arcs if arc.pattern or not arc.guessed)


def _whole(chart: Chart) -> list[Arc]:
    """One arc, and the signs at either end that it leaves out. Empty if there is none."""
    tokens = chart.tokens
    words = [place for place, token in enumerate(tokens) if is_word(token.surface)]
    if not words:
        return []

    def price(arc: Arc) -> float:
        left_out = arc.start + len(tokens) - arc.end
        return arc.cost + 0.7 * left_out - 2 * _SENTENCE_BONUS * (arc.category == "S")

    arcs = (arc for start in range(words[0] + 1) for arc in _usable(chart, start) if arc.end > words[-1])
    if not (best := min(arcs, key=price, default=None)):
        return []
    before, after = range(best.start), range(best.end, len(tokens))
    return [*(token_arc(tokens, i) for i in before), best, *(token_arc(tokens, i) for i in after)]


def _cover(chart: Chart) -> list[Arc]:
    length = len(chart.tokens)
    costs, firsts = [0.0] * (length + 1), dict[int, Arc]()

    def price(arc: Arc) -> float:
        # A verb in the middle of a clause is no command, and a noun phrase there is no sentence.
        bonus = _SENTENCE_BONUS * (arc.category == "S" and (arc.own or opens_sentence(chart.tokens, arc.start)))
        return arc.cost + _PIECE_COST - bonus + costs[arc.end]

    for start in reversed(range(length)):
        firsts[start] = min((*_usable(chart, start), token_arc(chart.tokens, start)), key=price)
        costs[start] = price(firsts[start])
    arcs, place = [], 0
    while place < length:
        arcs.append(firsts[place])
        place = firsts[place].end
    return arcs


def _users_phrases(chart: Chart, chunks: Sequence[Span]) -> list[Arc]:
    inner = {place for start, end in chunks for place in range(start + 1, end)}
    best: dict[Span, Arc] = {}
    for arc in (arc for start in range(len(chart.tokens)) for arc in _usable(chart, start)):
        pattern = arc.children[1].pattern if arc.pattern is ARTICLE else arc.pattern
        # A gap that takes half of a noun phrase leaves the other half without its head or its article.
        halved = arc.children and any(
            place in inner and not child.is_token
            for place, child in ((arc.start, arc.children[0]), (arc.end, arc.children[-1]))
        )
        if pattern and pattern.kind == "user" and (arc.pattern is ARTICLE or not halved):
            rival = best.get((arc.start, arc.end))
            if not rival or (arc.cost, arc.category == "NOUN") < (rival.cost, rival.category == "NOUN"):
                best[arc.start, arc.end] = arc
    surest = sorted(best.values(), key=lambda arc: arc.cost / (arc.end - arc.start))[:_MOST_PHRASES]
    return sorted(surest, key=lambda arc: (arc.start, arc.end))


def _derivation(arc: Arc, wording: Wording) -> Derivation:
    words = _smoothed(realise(arc, {}, wording).words, wording.target)
    return Derivation((arc.start, arc.end), arc.category, words, arc.cost, tuple(dict.fromkeys(_patterns(arc))))


def _patterns(arc: Arc) -> Iterator[Pattern]:
    if arc.pattern and arc.pattern is not ARTICLE:
        yield arc.pattern
    for child in arc.children:
        yield from _patterns(child)


def _smoothed(words: Sequence[Word], target: Language) -> list[Word]:
    return smoothed(words, target.grammar)
