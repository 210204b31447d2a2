"""The source sides of patterns as a prefix tree, so that a parse pays only for those whose words it has."""

from collections.abc import Iterable
from typing import NamedTuple

from metamorpho_tm.patterns.pattern import PARTS_OF_SPEECH, Pattern, SourceTerm


class Edge(NamedTuple):
    term: SourceTerm
    node: "Node"
    kept: bool
    """Whether the head of what it matches bears on the finished phrase, so that rivals with other heads are kept."""


class Node:
    __slots__ = ("categories", "edges", "fuzzy", "is_users", "lexical", "may_cross", "patterns", "words")

    def __init__(self, lexical: bool = False) -> None:
        self.lexical = lexical
        """Whether a word has been matched on the way here."""
        self.is_users = False
        """Whether a user's pattern leads through it."""
        self.may_cross = False
        """Whether a pattern leads here that is trusted more than the brackets that rest on tags."""
        self.fuzzy = False
        self.words: dict[str, list[Edge]] = {}
        self.categories: dict[str, list[Edge]] = {}
        self.edges: dict[tuple[SourceTerm, bool], Node] = {}
        self.patterns: list[Pattern] = []


def build_trie(patterns: Iterable[Pattern]) -> Node:
    root = Node()
    for pattern in patterns:
        node = root
        numbers = {pattern.head, *(feature.link for feature in pattern.features)} - {0}
        agreeing = {place for _, *places in pattern.agreements for place in places}
        for place, term in enumerate(pattern.source):
            node.is_users |= pattern.kind == "user"
            node = _child(node, term._replace(link=0), term.link in numbers or place in agreeing)
            node.may_cross |= pattern.kind != "base" or pattern.exclusive
        node.patterns.append(pattern)
    return root


def _child(node: Node, term: SourceTerm, kept: bool) -> Node:
    if child := node.edges.get((term, kept)):
        return child
    child = node.edges[term, kept] = Node(node.lexical or bool(term.words))
    edge = Edge(term, child, kept)
    if term.words and (not term.category or term.category in PARTS_OF_SPEECH):
        node.fuzzy |= term.fuzzy
        for word in term.words:
            node.words.setdefault(word, []).append(edge)
    else:
        node.categories.setdefault(term.category, []).append(edge)
    return child
