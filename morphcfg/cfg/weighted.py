"""Weighted parsing with unification: Viterbi's CYK over a lattice of categories.

Every rule has one or two symbols on its right, and no chain of unary rules is a cycle. A node keeps
its best weight and all its ways, so that a caller can also walk the trees that came close.

Categories are numbered as they arise, and what any two of them give is remembered. So the parser
soon stops unifying, and parses by table.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from threading import Lock
from typing import Any, NamedTuple

from morphcfg.cfg.grammar import Features, Rule
from morphcfg.cfg.terms import Term, Terms, advanced, name_of


class Leaf(NamedTuple):
    """A numbered category over a span. The parser passes `word` through."""

    start: int
    end: int
    category: int
    weight: float
    word: Any


class Node:
    """A category over a span. A way is a weight and then a Leaf, or a rule and its children."""

    __slots__ = ("category", "ways", "weight")

    def __init__(self, category: int, way: tuple[Any, ...]) -> None:
        self.category, self.ways = category, [way]
        self.weight: float = way[0]


_Results = list[tuple[int, Rule, float]]


class WeightedParser:
    def __init__(self, features: Features, weights: Mapping[Rule, float]) -> None:
        self.terms: list[Term] = []
        self._features, self._weights = features, weights
        self._numbers: dict[Term, int] = {}
        self._lock = Lock()
        self._depth = cache(self._depth_of)
        self._depths: list[int] = []
        self._unary: list[_Results] = []
        self._begun: list[list[tuple[Rule, Terms]]] = []  # binary rules that wait for a second
        self._tried: list[set[int]] = []
        self._binary: list[dict[int, _Results]] = []

    def _depth_of(self, name: str) -> int:
        """The longest chain of unary rules below a symbol."""
        below = (
            t[1] for t in self._features.rules.values() if len(t) == 2 and name_of(t[0]) == name
        )
        return max((1 + self._depth(name_of(child)) for child in below), default=0)

    def number(self, category: Term) -> int:
        with self._lock:
            return self._number(category)

    def _number(self, category: Term) -> int:
        if category not in self._numbers:
            name, unary, begun = name_of(category), [], []
            for rule, terms in self._features.rules.items():
                if name_of(terms[1]) == name and (edge := advanced(terms, category)):
                    if len(edge) == 1:
                        unary.append((self._number(edge[0]), rule, self._weights[rule]))
                    else:
                        begun.append((rule, edge))
            self._numbers[category] = len(self.terms)
            self.terms.append(category)
            self._depths.append(self._depth(name))
            self._unary.append(unary)
            self._begun.append(begun)
            self._tried.append(set())
            self._binary.append({})
        return self._numbers[category]

    def _try(self, left: int, rights: Iterable[int]) -> None:
        with self._lock:
            for right in set(rights) - self._tried[left]:
                category, name = self.terms[right], name_of(self.terms[right])
                results = [
                    (self._number(done[0]), rule, self._weights[rule])
                    for rule, edge in self._begun[left]
                    if name_of(edge[1]) == name and (done := advanced(edge, category))
                ]
                if results:
                    self._binary[left][right] = results
                self._tried[left].add(right)

    def _close(self, cell: dict[int, Node]) -> None:
        """Apply the unary rules, to each node once all that could better it are done."""
        unary, depths = self._unary, self._depths
        levels: dict[int, list[Node]] = {}
        for category, node in cell.items():
            if unary[category]:
                levels.setdefault(depths[category], []).append(node)
        while levels:
            for node in levels.pop(min(levels)):
                for category, rule, weight in unary[node.category]:
                    if _add(cell, category, (node.weight + weight, rule, node)) and unary[category]:
                        levels.setdefault(depths[category], []).append(cell[category])

    def parse(self, leaves: Iterable[Leaf], length: int) -> list[Node]:
        """The nodes over the whole input."""
        cells: list[list[dict[int, Node]]] = [
            [{} for _ in range(length + 1)] for _ in range(length)
        ]
        for leaf in leaves:
            _add(cells[leaf.start][leaf.end], leaf.category, (leaf.weight, leaf))
        for end in range(1, length + 1):
            for start in range(end - 1, -1, -1):
                cell = cells[start][end]
                for middle in range(start + 1, end):
                    if rights := cells[middle][end]:
                        self._combine(cells[start][middle], rights, cell)
                self._close(cell)
        return list(cells[0][length].values()) if length else []

    def _combine(
        self, lefts: dict[int, Node], rights: dict[int, Node], cell: dict[int, Node]
    ) -> None:
        offered = set(rights)
        for first, left in lefts.items():
            if not offered <= self._tried[first]:
                self._try(first, offered)
            partners = self._binary[first]
            for second in offered.intersection(partners) if partners else ():
                right = rights[second]
                for category, rule, weight in partners[second]:
                    _add(cell, category, (left.weight + right.weight + weight, rule, left, right))


def _add(cell: dict[int, Node], category: int, way: tuple[Any, ...]) -> bool:
    """Whether the node is new."""
    node = cell.get(category)
    if node is None:
        cell[category] = Node(category, way)
        return True
    node.ways.append(way)
    if way[0] > node.weight:
        node.weight = way[0]
    return False
