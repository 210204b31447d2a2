"""The chart parser over the source sides of patterns, with the three prunings.

It takes the starts from right to left and the ends from left to right. So all that begins further right is finished,
and pruned, before a longer phrase is built on it.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from operator import attrgetter

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import FUNCTION, Span, Token, Tokens
from metamorpho_tm.patterns import brackets, leaves
from metamorpho_tm.patterns.arcs import CATEGORY_ONLY, Arc, satisfies, word_cost
from metamorpho_tm.patterns.compiler import PatternSet
from metamorpho_tm.patterns.completion import complete, nouns_of, with_article
from metamorpho_tm.patterns.lexicon import Lexicon
from metamorpho_tm.patterns.pattern import Pattern
from metamorpho_tm.patterns.trie import Edge, Node

_READINGS = 4
"""Of one span in one category, with different heads or features."""
_UNARY_ROUNDS = 6
_DEEPEST = 80
_LEAST_WORK = 20
"""For each start, however long the sentence."""
_by_cost = attrgetter("cost")

Step = tuple[int, Node, float, Arc, tuple[Token, ...]]
"""A way on from a node: the end, the next node, the cost, the arc, and its head if that is kept."""
Actives = dict[tuple[Node, tuple[Token, ...]], tuple[float, tuple[Arc, ...]]]
"""The cheapest way to each node, for each choice of heads."""


@dataclass(frozen=True, slots=True)
class Pruning:
    lexical: bool = True
    """A pattern with words shuts out those without, in its span and category."""
    exclusive: bool = True
    brackets: bool = True
    work: int = 15_000
    """The most steps for one sentence. Where they run out, the longest phrases are not built."""


class Chart:
    def __init__(
        self,
        tokens: Tokens,
        sets: Sequence[PatternSet],
        lexicon: Lexicon,
        chunks: Sequence[Span],
        known_brackets: Iterable[Span] = (),
        pruning: Pruning | None = None,
    ) -> None:
        self.tokens, self._lexicon, self._pruning = tokens, lexicon, pruning or Pruning()
        self.arcs: list[dict[str, list[Arc]]] = [{} for _ in range(len(tokens) + 1)]
        """By start and category."""
        self.work = 0
        self._least_work = max(_LEAST_WORK, min(100, self._pruning.work // max(1, len(tokens))))
        self._roots = [each.root for each in sets if each.patterns]
        fuzzy = [each.fuzzy_words for each in sets if each.fuzzy_words]
        self._fuzzy_words = fuzzy[0] if len(fuzzy) == 1 else frozenset[str]().union(*fuzzy)
        self._words = [leaves.token_arc(tokens, place) for place in range(len(tokens))]
        self._keys = [tuple({fold(token.surface): 0, fold(token.lemma): 0}) for token in tokens]
        self._similar: dict[int, Mapping[str, float]] = {}
        self._guesses: dict[int, list[Arc]] = {}
        self._steps: list[dict[Node, list[Step]]] = [{} for _ in range(len(tokens) + 1)]
        self._quoted = list(brackets.quotations(tokens))
        firm = [*known_brackets, *self._quoted, *brackets.amounts(tokens)] * self._pruning.brackets
        tagged = [*brackets.names(tokens), *brackets.compounds(tokens, chunks)] * self._pruning.brackets
        self._firm, self._fences = brackets.Fences(len(tokens), firm), brackets.Fences(len(tokens), firm + tagged)
        self._shut = [-1] * (len(tokens) + 1)
        """For each end inside the span of an exclusive pattern, the start of that span."""
        self._given: dict[int, dict[int, list[Arc]]] = defaultdict(lambda: defaultdict(list))
        self.entries = [e for e in lexicon.entries() if e.words and 0 <= e.span[0] < e.span[1] <= len(tokens)]
        unknown = (leaves.chunk_arc(tokens, chunk) for chunk in chunks)
        for arc in (*self._words, *(leaves.entry_arc(tokens, entry) for entry in self.entries), *unknown):
            self._given[arc.start][arc.end].append(arc)
        for start in reversed(range(len(tokens))):
            self._parse_from(start)

    def _parse_from(self, start: int) -> None:
        given, waiting = self._given[start], defaultdict[int, Actives](dict)
        for arc in self.arcs[start + 1].get("NP", ()) if self.tokens[start].is_article else ():
            if longer := with_article(self._words[start], arc):
                given[longer.end].append(longer)
        for root in self._roots:
            for end, node, cost, arc, head in self._word_steps(start, root) + self._guess_steps(start, root):
                _offer(waiting[end], node, head, cost, (arc,))
        # Phrases that start further left have more to choose from, but each start gets its share.
        limit = self.work + max(self._least_work, (self._pruning.work - self.work) * 3 // (start + 3))
        begun, end = self.work, start
        while waiting or given:
            end += 1
            actives = waiting.pop(end, {})
            if self.work > limit:
                # A user's patterns go on for a while after the grammar has stopped.
                goes_on = self.work < 2 * limit - begun + self._least_work
                actives = {key: active for key, active in actives.items() if goes_on and key[0].is_users}
            if not actives and end not in given:
                continue
            self._finish(start, end, actives, given.pop(end, []))
            if end < len(self.tokens):
                self._extend(start, end, actives, waiting)

    def _extend(self, start: int, end: int, actives: Actives, waiting: dict[int, Actives]) -> None:
        known, blocked = self._steps[end], self._shut[end] > start
        last_end, fenced_end = self._firm.last_end[start], self._fences.last_end[start]
        first_start = self._fences.first_start
        for (node, heads), (cost, children) in actives.items():
            if not node.edges or (blocked and not (node.lexical and node.is_users)):
                continue
            # What a trusted pattern has carried over a bracket, the grammar may build on.
            is_held = children[0].end <= fenced_end
            if end >= last_end or (end >= fenced_end and is_held and not node.may_cross):
                continue
            if (steps := known.get(node)) is None:
                steps = known[node] = self._steps_from(end, node)
            self.work += len(steps) + 1
            for later, child, more, arc, head in steps:
                if later > last_end:
                    continue
                if not child.may_cross:
                    if is_held and later > fenced_end:
                        continue
                    if start < first_start[later] <= end and (arc.pattern or not child.edges):
                        continue
                cell, key = waiting[later], (child, heads + head)
                rival = cell.get(key)
                if rival is None or cost + more < rival[0]:
                    cell[key] = cost + more, (*children, arc)

    def _finish(self, start: int, end: int, actives: Actives, given: list[Arc]) -> None:
        """Makes the arcs of one span, and starts the patterns that begin with one of them."""
        done = [(p, cost, children) for (node, _), (cost, children) in actives.items() for p in node.patterns]
        if done and not leaves.ends_clause(self.tokens, end):
            done = [each for each in done if not each[0].unclosed]
        if done:
            done = self._pruned(start, end, done)
        fresh = [*given, *filter(None, (complete(*each) for each in done))]
        fresh += nouns_of(fresh, self.tokens)
        self.work += 2 * len(fresh)
        best: dict[tuple[str, Token], Arc] = {}
        for _ in range(_UNARY_ROUNDS):
            better = []
            for arc in sorted(fresh, key=_by_cost):
                rival = best.get((arc.category, arc.head))
                if (rival is None or arc.cost < rival.cost) and arc.depth < _DEEPEST:
                    best[arc.category, arc.head] = arc
                    better.append(arc)
            fresh = [made for arc in better for made in self._begin(arc, actives)]
            if not fresh:
                break
        counts: dict[str, int] = defaultdict(int)
        for arc in sorted(best.values(), key=_by_cost):
            counts[arc.category] += 1
            if counts[arc.category] <= _READINGS:
                self.arcs[start].setdefault(arc.category, []).append(arc)

    def _begin(self, arc: Arc, actives: Actives) -> list[Arc]:
        """Returns what the patterns of a single term make of the arc."""
        made = []
        for root in self._roots:
            for edge in root.categories.get(arc.category, ()):
                self.work += 1
                if (cost := self._cost(edge, arc)) is not None:
                    _offer(actives, edge.node, (arc.head,) * edge.kept, cost, (arc,))
                    for pattern in edge.node.patterns:
                        if (parent := complete(pattern, cost, (arc,))) and not _is_circle(parent):
                            made.append(parent)
        return made

    def _pruned(
        self, start: int, end: int, done: list[tuple[Pattern, float, tuple[Arc, ...]]]
    ) -> list[tuple[Pattern, float, tuple[Arc, ...]]]:
        if self._firm.crossed(start, end):
            return []
        if self._fences.crossed(start, end):
            done = [d for d in done if d[0].exclusive or d[0].kind != "base" or any(arc.own for arc in d[2])]
        if self._shut[end] > start:
            done = [d for d in done if d[0].exclusive or (d[0].kind != "base" and d[0].is_lexical)]
        # A pattern that fits only by a guess, or that fails its agreement, shuts out nothing.
        sure = [
            pattern
            for pattern, cost, children in done
            if pattern.is_lexical
            and not any(arc.guessed for arc in children)
            and (not pattern.agreements or complete(pattern, cost, children))
        ]
        if self._pruning.exclusive and any(pattern.exclusive for pattern in sure):
            self._shut_out(start, end)
            return [d for d in done if d[0].exclusive or (d[0].kind != "base" and d[0].is_lexical)]
        if not self._pruning.lexical:
            return done
        # A phrase of another category is no rival: the rest of the sentence may need just that one.
        known = {pattern.category for pattern in sure}
        return [d for d in done if d[0].category not in known or d[0].is_lexical or any(arc.own for arc in d[2])]

    def _shut_out(self, start: int, end: int) -> None:
        """Only an exclusive pattern's shortest match counts: what follows it may belong to the sentence instead."""
        if self._shut[start + 1] != start and not self._fences.first_start[end]:
            self._shut[start + 1 : end] = [start] * (end - start - 1)

    def _steps_from(self, place: int, node: Node) -> list[Step]:
        steps = self._word_steps(place, node) if node.words else []
        for category, edges in node.categories.items():
            for arc in self.arcs[place].get(category, ()):
                for edge in edges:
                    if (cost := self._cost(edge, arc)) is not None:
                        steps.append((arc.end, edge.node, cost, arc, (arc.head,) * edge.kept))
        return steps + self._guess_steps(place, node)

    def _word_steps(self, place: int, node: Node) -> list[Step]:
        arc, steps, seen = self._words[place], list[Step](), set()
        similar = self._similar_to(place) if node.fuzzy else {}
        for key in (*self._keys[place], *similar):
            for term, child, kept in node.words.get(key, ()):
                if child not in seen and term.category in ("", arc.category) and satisfies(term, arc.head):
                    seen.add(child)
                    if (cost := word_cost(term, arc.head, similar)) is not None:
                        steps.append((place + 1, child, cost, arc, (arc.head,) * kept))
        return steps

    def _guess_steps(self, place: int, node: Node) -> list[Step]:
        if not node.is_users or "NP" not in node.categories:
            return []
        if place not in self._guesses:
            self._guesses[place] = list(leaves.guesses(self.tokens, place, self._quoted))
        return [
            (arc.end, edge.node, cost, arc, (arc.head,) * edge.kept)
            for arc in self._guesses[place]
            for edge in node.categories["NP"]
            if (cost := self._cost(edge, arc)) is not None
        ]

    def _cost(self, edge: Edge, arc: Arc) -> float | None:
        term = edge.term
        if term.conditions and not satisfies(term, arc.head):
            return None
        if not term.words:
            return arc.cost
        cost = word_cost(term, arc.head, self._similar_to(arc.place) if term.fuzzy else {})
        return None if cost is None else arc.cost + cost - CATEGORY_ONLY

    def _similar_to(self, place: int) -> Mapping[str, float]:
        if place not in self._similar:
            is_content = self.tokens[place].pos not in FUNCTION and self.tokens[place].surface.isalpha()
            self._similar[place] = self._lexicon.similar(place, self._fuzzy_words) if is_content else {}
        return self._similar[place]


def _offer(actives: Actives, node: Node, heads: tuple[Token, ...], cost: float, children: tuple[Arc, ...]) -> None:
    rival = actives.get((node, heads))
    if rival is None or cost < rival[0]:
        actives[node, heads] = cost, children


def _is_circle(arc: Arc) -> bool:
    """Whether a chain of single-term patterns has come back to one of them."""
    inner = arc.children[0]
    while len(inner.children) == 1 and inner.pattern is not arc.pattern:
        inner = inner.children[0]
    return inner.pattern is arc.pattern
