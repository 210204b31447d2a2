"""The open slots of a composite: what to ask a provider for, and what to make of its replies."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from rapidfuzz.distance import Prefix

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import Span, Token, Tokens, text_of
from metamorpho_tm.composing.candidate import Query, Word
from metamorpho_tm.composing.capitals import with_capital
from metamorpho_tm.composing.names import is_name
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Term
from metamorpho_tm.terminology.termbase import Entry, TermMatch, words_of
from metamorpho_tm.text.segment import Segment

_LONGEST_ENDING, _SHORTEST_STEM = 3, 3
_MOST_ADDED_WORDS = 3
_SENTENCE_MARKS = frozenset(".,:;!?¡¿()\"“”„«»‘’'`*。「」")


def gaps_of(words: Sequence[Word], query: Query) -> list[Span]:
    """Each open word, or each run of them inside one noun phrase."""
    gaps: list[Span] = []
    for place in sorted({place for word in words if word.origin == "open" for place in word.sources}):
        if gaps and gaps[-1][1] == place and any(start < place < end for start, end in query.chunks):
            gaps[-1] = gaps[-1][0], place + 1
        elif is_word(query.tokens[place].surface):
            gaps.append((place, place + 1))
    return gaps


def phrase_of(tokens: Tokens, gap: Span) -> Segment:
    """A noun in its dictionary form, from which the composer makes the form that the slot asks for."""
    phrase = list(tokens[slice(*gap)])
    if phrase[-1].pos == "NOUN":
        head = phrase[-1]
        phrase[-1] = with_capital(head._replace(surface=head.lemma), head.surface[0].isupper())
    if gap[0] == 0 and not is_name(tokens, 0) and not phrase[0].lemma[0].isupper():
        phrase[0] = with_capital(phrase[0], False)
    return Segment(text_of(phrase))


def as_terms(
    replies: Mapping[Span, Segment], sentence: Segment | None, tokens: Tokens, target: Language
) -> list[TermMatch]:
    """`sentence` is the machine's translation of the whole segment. A gap that it did not translate stays open."""
    whole = target.tokenize(sentence) if sentence else []
    terms = []
    for gap, reply in replies.items():
        asked, found = phrase_of(tokens, gap).text, _unwrapped(reply, target)
        if not _translates(found, asked, gap, tokens, whole):
            continue
        inflected = tokens[gap[1] - 1].pos == "NOUN"
        if not inflected and len(found) == 1:
            found = [found[0]._replace(surface=_form_in(whole, found[0].surface))]
        # Providers take any text for a sentence, so a capital of the reply's own says nothing.
        capital = asked[0].isupper() or any(t.surface == found[0].surface for t in whole[1:] if t.surface.istitle())
        capital |= inflected and len(found) == 1 and target.grammar.capital_nouns
        text = text_of([with_capital(found[0], capital), *found[1:]])
        terms.append(TermMatch(gap, [Entry(Term("", text), words_of(text, target, general=False))]))
    return terms


def with_fills(query: Query, fills: Sequence[TermMatch]) -> Query:
    """The user's own terms come first, and so win."""
    return replace(query, terms=[*query.terms, *fills]) if fills else query


def marked(words: Sequence[Word], fills: Sequence[TermMatch]) -> list[Word]:
    """Gives the words that came through `with_fills` their true origin."""
    ends = {fill.span[1] - 1 for fill in fills}
    return [word._replace(origin="mt") if word.origin == "term" and word.anchor in ends else word for word in words]


def _unwrapped(reply: Segment, target: Language) -> list[Token]:
    """Without the quotation marks and the stop that a provider puts around a phrase."""
    found = target.tokenize(Segment(reply.text.strip()))
    inner = [place for place, token in enumerate(found) if token.surface not in _SENTENCE_MARKS]
    return found[inner[0] : inner[-1] + 1] if inner else []


def _translates(found: Tokens, asked: str, gap: Span, tokens: Tokens, whole: Tokens) -> bool:
    """Asked for a phrase, a language model may explain it, echo it in a sentence, or translate the whole segment."""
    size, words = gap[1] - gap[0], _words(found)
    if not 0 < len(found) <= 2 * size + _MOST_ADDED_WORDS or fold(text_of(found)) == fold(asked):
        return False
    if any(token.surface in _SENTENCE_MARKS for token in found) or set(words) <= set(_words(tokens)):
        return False
    # A borrowed word may get one word that says what it is: "valor hash".
    if set(fold(asked).split()) <= set(words) and len(words) > size + 1:
        return False
    return words != _words(whole) or len(words) <= size or len(_words(tokens)) <= size


def _words(tokens: Tokens) -> list[str]:
    return [fold(token.surface) for token in tokens if is_word(token.surface)]


def _form_in(sentence: Tokens, word: str) -> str:
    """A word alone gets no tense or agreement. The sentence has them, if it has the word with another ending."""

    def shared(other: str) -> int:
        return Prefix.similarity(fold(word), fold(other))

    best = max((token.surface for token in sentence), key=shared, default=word)
    return best if shared(best) >= max(_SHORTEST_STEM, len(word) - _LONGEST_ENDING) else word
