"""The arcs that a parse starts from: tokens, the lexicon's entries, and noun phrases that nobody knows."""

from collections.abc import Iterable, Iterator

from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import FUNCTION, NOMINAL, Span, Tokens
from metamorpho_tm.languages.editing import changed
from metamorpho_tm.patterns.arcs import CATEGORY_ONLY, Arc
from metamorpho_tm.patterns.lexicon import Entry
from metamorpho_tm.patterns.pattern import PARTS_OF_SPEECH

_LONGEST_GUESS = 8
# For each token. More than any derivation costs, and more than leaving the token out of a phrase.
_CHUNK_COST = 3.5
_GUESS_COST = 4.5


def token_arc(tokens: Tokens, place: int) -> Arc:
    return Arc(place, place + 1, tokens[place].pos, CATEGORY_ONLY, tokens[place], place)


def entry_arc(tokens: Tokens, entry: Entry) -> Arc:
    start, end = entry.span
    place = start if entry.category in ("VERB", "VP") else nominal_head(tokens, entry.span)
    head = tokens[place]
    if entry.category in PARTS_OF_SPEECH and head.pos != entry.category:
        head = head._replace(pos=entry.category)
    return Arc(start, end, entry.category, entry.cost, head, place, entry=entry)


def chunk_arc(tokens: Tokens, span: Span, cost: float = _CHUNK_COST) -> Arc:
    place = nominal_head(tokens, span)
    head = tokens[place]
    if span[1] - span[0] > 1 and tokens[span[0]].is_article:
        head = head._replace(features=changed(head.features, {"Definite": tokens[span[0]].feature("Definite")}))
    return Arc(*span, "NP", cost * (span[1] - span[0]), head, place, guessed=True)


def guesses(tokens: Tokens, start: int, quoted: Iterable[Span]) -> Iterator[Arc]:
    """What may fill the gap of a user's pattern where the chunker is wrong, or the language has none."""
    yield from (chunk_arc(tokens, span) for span in quoted if span[0] == start and tokens[start].surface not in "([")
    if tokens[start].pos in ("ADP", "CCONJ", "SCONJ", "AUX", "PART") or tokens[start].pos == "PUNCT":
        return
    for last in range(start, min(start + _LONGEST_GUESS, len(tokens))):
        token = tokens[last]
        if not is_word(token.surface) and token.pos != "SYM" and token.surface != "%":
            if token.spaced or token.surface not in "-/'’":
                return
            continue
        if token.pos in ("AUX", "SCONJ") or (token.pos == "PRON" and last > start and not token.feature("Poss")):
            return
        is_verb = token.pos == "VERB" and token.feature("VerbForm") not in ("Part", "Ger")
        if is_verb and last > start and tokens[last - 1].pos in ("CCONJ", "PART", "PRON"):
            return
        if token.pos not in FUNCTION or (token.pos == "PRON" and last == start):
            yield chunk_arc(tokens, (start, last + 1), _GUESS_COST)
        if is_verb and last + 1 < len(tokens) and tokens[last + 1].pos in FUNCTION:
            # A mistagged noun may end a phrase, but a verb with its object is a clause.
            return


def nominal_head(tokens: Tokens, span: Span) -> int:
    start, end = span
    end = next((i for i in range(start + 1, end - 1) if tokens[i].pos == "ADP" and tokens[i].spaced), end)
    words = [i for i in range(start, end) if is_word(tokens[i].surface)] or [start]
    named = len(words) > 1 and tokens[words[-1]].pos == "NUM" and tokens[words[-2]].pos in NOMINAL
    return words[-2] if named else words[-1]


def ends_clause(tokens: Tokens, end: int) -> bool:
    """Other than with a full stop or a question mark, which a pattern must have itself."""
    if end == len(tokens) or tokens[end].surface in ("!", ":", ";"):
        return True
    following = [token for token in tokens[end : end + 3] if token.surface != ","]
    return len(following) > 1 and following[0].pos == "CCONJ" and following[1].pos in ("VERB", "ADV")
