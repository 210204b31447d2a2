"""The possible terms of a text in one language, and how much each looks like a term."""

from functools import cached_property

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.extraction.repeats import find_repeats, outermost
from metamorpho_tm.extraction.syntax import Role, beside, roles_of, well_formed
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.numeric.arrays import Bools, Floats, Ints, ranges, starts_of

_LONGEST = 5
_CAPITALS_OF_GERMAN = 0.4
_HEADS_OF_A_FREE_MODIFIER = 8
"""An adjective that describes so many different things, such as "new", halves a phrase's termhood."""


class Expressions:
    """Phases 1 and 2. An expression is a number; `found` has its well-formed occurrences."""

    def __init__(self, text: Sentences, language: Language, least: int = 2) -> None:
        self.text, self.language = text, language
        self.roles = roles_of(text, language)
        repeats, self.keys = find_repeats(text["lemma"], text.rows, self.roles != Role.NONE, _LONGEST, least)
        found = repeats.select(well_formed(repeats, self.roles, text))
        self.found = found.select(self._count(found.expression)[found.expression] >= least)
        self.counts = self._count(self.found.expression)
        self._bounds = starts_of(self.counts)
        self._written = self._count(repeats.expression)
        self.rows = text.rows[self.found.start]

    def sample(self, expressions: Ints, most: int) -> Ints:
        """Up to `most` occurrences of each, spread evenly over the text, as places in `found`."""
        counts = self.counts[expressions]
        taken = np.minimum(counts, most)
        steps = ranges(np.zeros_like(taken), taken) * np.repeat(counts, taken) // np.repeat(taken, taken)
        chosen: Ints = np.repeat(self._bounds[expressions], taken) + steps
        return chosen

    def in_rows(self, rows: Ints) -> tuple[Ints, Ints]:
        """Every occurrence in each of the rows: the row's place in `rows`, and the occurrence."""
        order, bounds = self._by_row
        sizes = bounds[rows + 1] - bounds[rows]
        return np.repeat(np.arange(len(rows)), sizes), order[ranges(bounds[rows], sizes)]

    def tokens(self, occurrence: int) -> list[Token]:
        start = self.found.start[occurrence]
        span = slice(start, start + self.found.length[occurrence])
        words, spaced = self.text.words[span].tolist(), self.text.spaced[span].tolist()
        return [
            Token._make((*self.text.vocabulary.words[word], space)) for word, space in zip(words, spaced, strict=True)
        ]

    @cached_property
    def standing(self) -> Bools:
        """Which occurrences stand alone: in no longer repeated term, and not as the modifier of another noun."""
        found = self.found
        counts, linked = self.counts[found.expression], self._has(Role.LINK)
        repeated = (counts > 1) & ~linked & (self._freedom < 1)
        alone = np.ones(len(found), bool)
        alone[repeated] = outermost(found.select(repeated), len(self.roles))
        # A looser phrase, such as "number of pages", takes only the words that occur nowhere else.
        loose, held = found.select(linked & (counts > 1)), np.zeros(len(self.roles), np.int64)
        np.maximum.at(held, ranges(loose.start, loose.length), np.repeat(self.counts[loose.expression], loose.length))
        alone &= linked | (np.minimum(held[found.start], held[found.last]) < counts)
        if self.language.model:
            goes_on = beside(self.roles, self.text, found.last, 1) == Role.NOUN
            alone &= ~(goes_on & (self.roles[found.last] == Role.NOUN))
            alone &= (beside(self.roles, self.text, found.start, -1) != Role.NOUN) | (found.length == 1)
        return alone

    @cached_property
    def alone(self) -> Ints:
        """In how many rows each expression stands alone."""
        height = max(len(self.text), 1)
        return self._count(np.unique((self.found.expression * height + self.rows)[self.standing]) // height)

    @cached_property
    def termhood(self) -> Floats:
        """Grows with the logarithm of `alone`. Terms are fixed, are mostly nouns, and build further terms."""
        found, present = self.found, np.flatnonzero(self.counts)
        first = self._bounds[present]
        single = found.length[first] == 1
        lemmas = self.text["lemma"]
        longer = first[~single & (self.alone[present] > 1)]
        parts = lemmas[ranges(found.start[longer], found.length[longer])]
        family = np.bincount(parts, minlength=len(self.text.vocabulary.strings))[lemmas[found.start[first]]]
        weight = np.where(single, 0.4 + 0.4 * family / (family + 3), 1.2)
        weight *= np.where(self._has(Role.LINK)[first], 0.6, 1)
        weight *= np.where(self.text["digits"][found.start[first]] | self.text["digits"][found.last[first]], 0.6, 1)
        weight /= 1 + self._freedom[first]
        weight *= self.counts[present] / self._written[present]
        weight *= np.sqrt(self._count(found.expression[self.standing])[present] / self.counts[present]) ** ~single
        scores = np.zeros(len(self.keys))
        scores[present] = weight * np.log2(1 + self.alone[present])
        return scores

    @cached_property
    def lower_case(self) -> Floats:
        """For each lemma, how often it has a small initial where it could have one. -1 if that is never seen."""
        return self._small_share(self.text["lemma"], np.arange(len(self.roles)), len(self.text.vocabulary.strings))

    @cached_property
    def small_initials(self) -> Floats:
        """The same for each expression."""
        return self._small_share(self.found.expression, self.found.start, len(self.keys))

    @cached_property
    def singular_nouns(self) -> frozenset[str]:
        """The lemmas that the text has in the singular."""
        words = (Token(*self.text.vocabulary.words[word]) for word in np.unique(self.text.words).tolist())
        return frozenset(fold(word.lemma) for word in words if word.pos == "NOUN" and word.feature("Number") == "Sing")

    @cached_property
    def capitalises_nouns(self) -> bool:
        capitals = self.text["capital"][(self.roles == Role.NOUN) & self.inside_sentence]
        return bool(capitals.sum() > _CAPITALS_OF_GERMAN * len(capitals))

    @cached_property
    def inside_sentence(self) -> Bools:
        """The positions at which a capital cannot be that of a sentence."""
        return self.text.shifted("is_word", -1).astype(bool)

    @cached_property
    def _freedom(self) -> Floats:
        """For each occurrence that begins with a modifier, how many things that describes, in free modifiers."""
        found, lemmas = self.found, self.text["lemma"]
        modified = (self.roles[found.start] == Role.MODIFIER) & (
            self.roles[found.start + (found.length > 1)] != Role.HYPHEN
        )
        _, one_each = np.unique(found.expression[modified], return_index=True)
        heads = np.bincount(lemmas[found.start[modified][one_each]], minlength=len(self.text.vocabulary.strings))
        # A tagger's doubts must not make a free phrase look fixed.
        mostly = 2 * self._count(found.expression[modified]) >= self.counts
        return mostly[found.expression] * heads[lemmas[found.start]] / _HEADS_OF_A_FREE_MODIFIER

    @cached_property
    def _by_row(self) -> tuple[Ints, Ints]:
        return np.argsort(self.rows, kind="stable"), starts_of(np.bincount(self.rows, minlength=len(self.text)))

    def _small_share(self, groups: Ints, positions: Ints, size: int) -> Floats:
        small = self.text["capital"][positions] == 0
        seen = np.bincount(groups[small | self.inside_sentence[positions]], minlength=size)
        return np.where(seen, np.bincount(groups[small], minlength=size) / np.maximum(seen, 1), -1)

    def _has(self, role: Role) -> Bools:
        before = np.append(0, np.cumsum(self.roles == role))
        has: Bools = before[self.found.last + 1] > before[self.found.start]
        return has

    def _count(self, expressions: Ints) -> Ints:
        return np.bincount(expressions, minlength=len(self.keys))
