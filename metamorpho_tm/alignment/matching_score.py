"""The terms of the noun-phrase matching score of Hodász and Pohl, section 3.1:

    MS = (a DMW - b DNMW + c CMW + d PMW - e RFW) / (W - RFW)

The memory's own lexicon stands in where there is no dictionary. The coefficients are fitted, not set here.
"""

from metamorpho_tm.alignment.dictionary_evidence import find_target
from metamorpho_tm.alignment.words import WeighedPair
from metamorpho_tm.analysis.tokens import FUNCTION, Span

TERMS = ("DMW", "DNMW", "CMW", "PMW", "RFW")
_SURELY_KNOWN = 0.3
_COGNATE_LETTERS = 4


class MatchingScore:
    """For one noun phrase of the source, against any span of the target."""

    def __init__(self, weighed: WeighedPair, source_span: Span) -> None:
        self._source, self._target = weighed.pair.source, weighed.pair.target
        self._words = set(range(*source_span))
        self._marked = [i for i in range(*source_span) if _is_marked(self._source[i].surface)]
        self._entries = _dictionary_matches(weighed, source_span)

    def terms(self, target_span: Span) -> list[float]:
        """Each of `TERMS`, divided by W - RFW."""
        left, right = set(self._words), set(range(*target_span))
        words = len(left) + len(right)
        elsewhere = 0
        for source_places, target_places in self._entries:
            if target_places & right:
                left -= source_places
                right -= target_places
            else:
                elsewhere += len(source_places)
        in_dictionary = words - len(left) - len(right)

        cognates = 0
        for i in sorted(left.intersection(self._marked)):
            twin = next((j for j in right if are_cognates(self._source[i].surface, self._target[j].surface)), None)
            if twin is not None:
                left.remove(i)
                right.remove(twin)
                cognates += 2

        surplus: dict[str, int] = {}
        for tokens, places, sign in ((self._source, left, 1), (self._target, right, -1)):
            for place in places:
                surplus[tokens[place].pos] = surplus.get(tokens[place].pos, 0) + sign
        same_pos = len(left) + len(right) - sum(map(abs, surplus.values()))
        function_words = sum(abs(count) for pos, count in surplus.items() if pos in FUNCTION)
        counts = in_dictionary, elsewhere, cognates, same_pos, function_words
        return [count / max(words - function_words, 1) for count in counts]


def are_cognates(first: str, second: str) -> bool:
    """Names, numbers and codes that are the same, or begin the same."""
    return first[:_COGNATE_LETTERS] == second[:_COGNATE_LETTERS] and _is_marked(first) and _is_marked(second)


def _is_marked(word: str) -> bool:
    return len(word) > 1 and not (word.isalpha() and word.islower())


def _dictionary_matches(weighed: WeighedPair, span: Span) -> list[tuple[set[int], set[int]]]:
    """Entries that stand in the phrase and somewhere in the target. Each word belongs to one, the longest."""
    free, found = set(range(*span)), []
    for match in weighed.pair.terms:
        source_places = set(range(*match.span))
        if source_places <= free:
            target_places = {j for entry in match.entries for j in find_target(entry, weighed.pair.target)}
            if target_places:
                free -= source_places
                found.append((source_places, target_places))
    for i in sorted(free):
        if target_places := set((weighed.known[i] > _SURELY_KNOWN).nonzero()[0].tolist()):
            found.append(({i}, target_places))
    return found
