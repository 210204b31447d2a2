"""Turns a stored translation into one of the new segment: fills its slots, and mends what else differs."""

from collections.abc import Sequence
from itertools import takewhile

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import NOMINAL, Span, Token, Tokens
from metamorpho_tm.composing.candidate import Candidate, Query, Word, smoothed, with_tokens
from metamorpho_tm.composing.capitals import with_opening_capitals, without_opening_capital
from metamorpho_tm.composing.differences import Difference, differences, kept_places, widened
from metamorpho_tm.composing.draft.usage import Usage
from metamorpho_tm.composing.fillers import Fillers, article_of
from metamorpho_tm.composing.slots import in_slot, spaced_like
from metamorpho_tm.languages.grammar import Change

_UNTRANSLATED = -1


class Repairer:
    """For one segment. What no stored phrase translates as a whole is cut from the draft."""

    def __init__(self, query: Query, draft: Sequence[Word], usage: Usage, fillers: Fillers) -> None:
        self.query, self.draft, self.usage = query, draft, usage
        self._fillers, self._filled = fillers, dict[Span, list[Word]]()

    def candidates(self, row: int) -> list[Candidate]:
        """The unit's target as it is, with its slots filled, and mended word by word."""
        unit = _Unit(self.usage, row)
        by_words = differences(self.query.tokens, unit.source)
        ties = [(word.sources[0], word.sources[-1] + 1) for word in self.draft if len(word.sources) > 1]
        found = [
            Candidate("match", _Repair(self, unit, by_words).words, row),
            _Repair(self, unit, widened(by_words, len(unit.source), unit.ties, ties)).mended(),
        ]
        if unit.slots:
            by_slots = differences(
                self.query.tokens, unit.source, self.query.chunks, self.usage.source.chunks(unit.source)
            )
            found.append(_Repair(self, unit, by_slots).mended())
        return found

    def filler(self, span: Span) -> list[Word]:
        if span not in self._filled:
            self._filled[span] = self._fillers.best(self.query, span)
        return self._filled[span]

    def drafted(self, span: Span) -> list[Word]:
        words = [word for word in self.draft if span[0] <= word.anchor < span[1]]
        return [without_opening_capital(word, self.query.tokens) if word is self.draft[0] else word for word in words]


class _Unit:
    def __init__(self, usage: Usage, row: int) -> None:
        bitext = usage.corpus.bitext
        self.row, self.source, self.target = row, bitext.source.tokens(row), bitext.target.tokens(row)
        self.slots = {(a, b): (c, d) for a, b, c, d in bitext.noun_phrases[row].tolist()}
        here = slice(*bitext.target.starts[row : row + 2])
        self.anchors: list[int] = usage.anchored.anchors[here].tolist()
        self.linked: list[list[int]] = [[] for _ in self.target]
        inserted = usage.anchored.inserted[here].tolist()
        for i, j in bitext.links[row].tolist():
            if not inserted[j]:
                self.linked[j].append(i)
        self.ties = [
            (min(places), max(places) + 1) for places in self.linked if places and max(places) - min(places) < 3
        ]


class _Repair:
    """`cells` has, for each word of the stored target and for its end, the words that now stand there."""

    def __init__(self, repairer: Repairer, unit: _Unit, found: list[Difference]) -> None:
        self._repairer, self._unit, self._found, self._tokens = repairer, unit, found, repairer.query.tokens
        self._grammar, self._inflect = repairer.usage.target.grammar, repairer.usage.target_model.inflect
        kept = kept_places(found, len(unit.source))
        self._stored = [
            Word(
                token,
                "skeleton",
                unit.row,
                kept.get(anchor, _UNTRANSLATED),
                tuple(kept[i] for i in linked if i in kept),
            )
            for token, anchor, linked in zip(unit.target, unit.anchors, unit.linked, strict=True)
        ]
        self._cells = [*([word] for word in self._stored), []]
        self._moved_in: list[tuple[int, Tokens]] = []
        """Each cell that holds a new noun phrase, with the phrase that it replaced."""
        self._evidence = dict.fromkeys(("slots", "whole fillers", "replaced", "inserted", "deleted", "unlinked"), 0.0)

    @property
    def words(self) -> list[Word]:
        return [word for cell in self._cells for word in cell]

    def mended(self) -> Candidate:
        if self._stored:
            self._cells[0][0] = self._stored[0] = without_opening_capital(self._stored[0], self._tokens)
        slots = [d for d in self._found if d.old in self._unit.slots and d.new in self._repairer.query.chunks]
        fixed = {j for difference in slots for j in range(*self._unit.slots[difference.old])}
        for difference in slots:
            self._fill(difference)
        moved = any(self._change(slot) != Change() or self._changes_gender(slot) for slot in slots)
        inflections = [d for d in self._found if moved and d not in slots and self._is_agreement(d)]
        for difference in inflections:
            self._keep(difference)
        for difference in self._found:
            if difference not in slots and difference not in inflections:
                self._replace(difference, fixed)
        words = self.words
        tokens = [word.token for word in words]
        for cell, slot in self._moved_in:
            start = sum(map(len, self._cells[:cell]))
            tokens = self._grammar.agree(tokens, (start, start + len(self._cells[cell])), slot, self._inflect)
        words = smoothed(with_tokens(words, tokens), self._grammar)
        whole = bool(slots) and len(slots) + len(inflections) == len(self._found)
        return Candidate(
            "skeleton" if whole else "repair",
            with_opening_capitals(words, self._tokens),
            self._unit.row,
            self._evidence,
        )

    def _fill(self, difference: Difference) -> None:
        start, end = self._unit.slots[difference.old]
        slot, filler = self._unit.target[start:end], self._repairer.filler(difference.new)
        shared = () if filler else self._shared_determiners(difference, slot)
        if shared:
            filler = self._repairer.filler((shared[-1] + 1, difference.new[1]))
        self._evidence["slots"] += 1
        self._evidence["whole fillers"] += bool(filler)
        shared = shared if filler else ()
        filler = filler or _without_leading_insertions(self._repairer.drafted(difference.new))
        for j in range(start, end):
            self._cells[j] = []
        if not self._repairer.usage.target.model:
            filler = self._with_one_determiner(filler, start - 1, difference)
        self._put(start, filler, slot, difference)
        if shared:
            first = self._cells[start][0]
            self._cells[start][0] = first._replace(sources=(*shared, *first.sources))

    def _with_one_determiner(self, filler: list[Word], before: int, difference: Difference) -> list[Word]:
        """Without a tagger a slot may leave out its article, which the filler then brings a second time."""
        new, old = difference.new[0], difference.old[0]
        first, former = self._tokens[new], self._unit.source[old]
        brought = len(filler) > 1 and filler[0].sources == (new,) and first.pos == former.pos == "DET"
        if not (brought and before >= 0 and old in self._unit.linked[before] and self._cells[before]):
            return filler
        if fold(first.lemma) != fold(former.lemma):
            self._cells[before] = []
            return filler
        # The stored word is the one to keep, since a preposition may have merged with it.
        self._cells[before] = [word._replace(anchor=new, sources=(*word.sources, new)) for word in self._cells[before]]
        return filler[1:]

    def _shared_determiners(self, difference: Difference, slot: Tokens) -> tuple[int, ...]:
        """The places of "this" or "all the" in both phrases, where the grammar keeps the slot's words for them."""
        if not self._grammar.head_first or (slot[0].pos not in ("DET", "ADJ") and len(slot) > 1):
            return ()
        new, old = self._tokens[slice(*difference.new)], self._unit.source[slice(*difference.old)]
        lemmas = [[fold(t.lemma) for t in takewhile(lambda t: t.pos in ("DET", "PRON"), each)] for each in (new, old)]
        same = lemmas[0] == lemmas[1] and len(lemmas[0]) < len(new)
        return tuple(range(difference.new[0], difference.new[0] + len(lemmas[0]))) if same else ()

    def _replace(self, difference: Difference, fixed: set[int]) -> None:
        unit, new = self._unit, self._repairer.drafted(difference.new)
        old = [
            j
            for j, anchor in enumerate(unit.anchors)
            if difference.old[0] <= anchor < difference.old[1] and j not in fixed
        ]
        linked = {i for j in old for i in unit.linked[j]}
        self._evidence["unlinked"] += sum(
            i not in linked and is_word(unit.source[i].surface) for i in range(*difference.old)
        )
        self._evidence["replaced" if old and new else "deleted" if old else "inserted"] += bool(old or new)
        if new and old:
            # The article or the comma before the old words serves the new ones too.
            old, new = (
                old[next((k for k, j in enumerate(old) if unit.linked[j]), 0) :],
                _without_leading_insertions(new),
            )
        for j in old:
            self._cells[j] = [word for word in self._cells[j] if word is not self._stored[j]]
        head = new[0 if self._grammar.head_first else -1].token.pos if new else ""
        if len(old) == 1 and unit.target[old[0]].pos in NOMINAL and head in (*NOMINAL, "X", "NUM"):
            self._put(old[0], new, unit.target[old[0] : old[0] + 1], difference)
        elif new and old:
            self._cells[old[0]] += [spaced_like(new[0], unit.target[old[0]]), *new[1:]]
        elif new:
            cell = self._cell_for(difference.new)
            self._cells[cell] = [*new, *self._cells[cell]]

    def _put(self, cell: int, filler: list[Word], slot: Tokens, difference: Difference) -> None:
        """Gives a noun phrase the form that its place asks for."""
        if not filler:
            return
        self._cells[cell] += in_slot(filler, slot, self._change(difference), self._repairer.usage)
        self._moved_in.append((cell, slot))

    def _change(self, difference: Difference) -> Change:
        new, old = (head.feature("Number") if head and head.pos == "NOUN" else "" for head in self._heads(difference))
        plural = new == "Plur" if (new == "Plur") != (old == "Plur") else None
        articles = article_of(self._tokens, difference.new), article_of(self._unit.source, difference.old)
        return Change(plural, articles[0] if articles[0] != articles[1] else None, new)

    def _changes_gender(self, difference: Difference) -> bool:
        return len({head.feature("Gender") for head in self._heads(difference) if head}) > 1

    def _heads(self, difference: Difference) -> list[Token | None]:
        """The new source phrase's and the old one's."""
        place = 0 if self._repairer.usage.source.grammar.head_first else -1
        phrases = self._tokens[slice(*difference.new)], self._unit.source[slice(*difference.old)]
        nouns = ([token for token in phrase if token.pos in NOMINAL] for phrase in phrases)
        return [each[place] if each else None for each in nouns]

    def _is_agreement(self, difference: Difference) -> bool:
        """Whether it may be only the source's verb or predicate following a new noun phrase."""
        new, old = self._tokens[slice(*difference.new)], self._unit.source[slice(*difference.old)]
        if len(new) != 1 or len(old) != 1 or difference.new in self._repairer.query.chunks:
            return False
        cited = self._repairer.usage.source.grammar.citation_forms
        if set(cited(new[0])) & set(cited(old[0])):
            return True
        if self._grammar.head_first and all(_is_third_person(token) for token in (*new, *old)):
            # Such a grammar makes the pronoun follow the noun too.
            return True
        meanings = (
            (fold(t.lemma), t.feature("Tense") == "Past", t.feature("Degree") in ("Cmp", "Sup")) for t in (*new, *old)
        )
        return len(set(meanings)) == 1

    def _keep(self, difference: Difference) -> None:
        for j, linked in enumerate(self._unit.linked):
            if difference.old[0] in linked:
                self._cells[j] = [
                    w._replace(anchor=difference.new[0], sources=difference.new[:1]) for w in self._cells[j]
                ]

    def _cell_for(self, span: Span) -> int:
        """New words go before the word that follows them in the draft."""
        draft = self._repairer.draft
        last = max(k for k, word in enumerate(draft) if span[0] <= word.anchor < span[1])
        for follower in draft[last + 1 :]:
            cells = [
                k for k, cell in enumerate(self._cells) if any(w.anchor == follower.anchor and w.sources for w in cell)
            ]
            if cells:
                return cells[0]
        return len(self._cells) - 1


def _is_third_person(token: Token) -> bool:
    return token.pos == "PRON" and token.feature("Person") == "3" and not token.feature("Poss")


def _without_leading_insertions(words: list[Word]) -> list[Word]:
    return words[next((k for k, word in enumerate(words) if word.sources), 0) :]
