"""Weighted parsing with unification: the inside algorithm, as CYK over a lattice of categories.

Every rule has one or two symbols on its right, and no chain of unary rules is a cycle. The odds of
a tree are the product of those of its rules and words. A node keeps their sum, and all its ways.

Two memories make it quick. Categories are numbered as they arise, and what any two of them give
is kept, so the parser soon stops unifying. And a cell of the chart depends only on the shapes of
the words under it, not on the words or their place, so phrases of like shape share cells.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import lru_cache
from operator import itemgetter
from threading import Lock
from typing import Any, TypeAlias

from morphcfg.cfg.grammar import Features, Rule
from morphcfg.cfg.terms import Term, Terms, advanced, name_of

Shape: TypeAlias = tuple[tuple[int, float], ...]  # a word's numbered categories, with odds
Longer: TypeAlias = tuple[tuple[int, int, Shape], ...]  # what spans several words: start and end
_Results: TypeAlias = list[tuple[int, Rule, float]]
_REMEMBERED_CELLS = 1 << 12


class WeightedNode:
    """A category over so many words.

    A way is its odds and then a rule and its children, or else a place in the words' shape.
    """

    __slots__ = ("category", "length", "odds", "ways")

    def __init__(self, category: int, length: int, way: tuple[Any, ...]) -> None:
        self.category, self.length, self.ways = category, length, [way]
        self.odds: float = way[0]

    def likeliest_ways(self, least: float) -> list[tuple[Any, ...]]:
        """Those with at least this share of the node's odds, the best first."""
        ways = [way for way in self.ways if way[0] >= least * self.odds]
        return sorted(ways, key=itemgetter(0), reverse=True)


def _clash(wanted: Term, found: Term) -> bool:
    """A quick proof that two categories do not unify."""
    pairs = (
        zip(wanted, found, strict=True)
        if isinstance(wanted, tuple) and isinstance(found, tuple)
        else ()
    )
    return any(a != b and type(a) is str and type(b) is str for a, b in pairs)


class WeightedParser:
    """`parse` drops a way with under `beam` times the best odds in its cell and its `lane`."""

    def __init__(
        self,
        features: Features,
        odds: Mapping[Rule, float],
        lane: Callable[[Term], object],
    ) -> None:
        self.terms: list[Term] = []
        self.names: list[str] = []
        self.lanes: list[object] = []
        self._odds, self._lane = odds, lane
        self._by_first: dict[str, list[tuple[Rule, Terms]]] = defaultdict(list)
        self._below: dict[str, set[str]] = defaultdict(set)
        for rule, terms in features.rules.items():
            self._by_first[name_of(terms[1])].append((rule, terms))
            if len(rule.rhs) == 1:
                self._below[name_of(terms[0])].add(name_of(terms[1]))
        self._numbers: dict[Term, int] = {}
        self._lock = Lock()
        self._depths: list[int] = []
        self._unary: list[_Results] = []
        self._begun: list[dict[str, list[tuple[Rule, Terms]]]] = []  # by the name they wait for
        self._tried: list[set[int]] = []
        self._binary: list[dict[int, _Results]] = []
        self.parse = lru_cache(maxsize=_REMEMBERED_CELLS)(self._cell)

    def _depth(self, name: str) -> int:
        """The longest chain of unary rules below a symbol."""
        return max((1 + self._depth(child) for child in self._below.get(name, ())), default=0)

    def number(self, category: Term) -> int:
        with self._lock:
            return self._number(category)

    def _number(self, category: Term) -> int:
        if category not in self._numbers:
            name, unary = name_of(category), []
            begun: dict[str, list[tuple[Rule, Terms]]] = {}
            for rule, terms in self._by_first.get(name, ()):
                if not _clash(terms[1], category) and (edge := advanced(terms, category)):
                    if len(edge) == 1:
                        unary.append((self._number(edge[0]), rule, self._odds[rule]))
                    else:
                        begun.setdefault(name_of(edge[1]), []).append((rule, edge))
            self._numbers[category] = len(self.terms)
            self.terms.append(category)
            self.names.append(name)
            self.lanes.append(self._lane(category))
            self._depths.append(self._depth(name))
            self._unary.append(unary)
            self._begun.append(begun)
            self._tried.append(set())
            self._binary.append({})
        return self._numbers[category]

    def _try(self, left: int, rights: set[int]) -> None:
        with self._lock:
            begun = self._begun[left]
            for right in [r for r in rights - self._tried[left] if self.names[r] in begun]:
                category = self.terms[right]
                if results := [
                    (self._number(done[0]), rule, self._odds[rule])
                    for rule, edge in begun[self.names[right]]
                    if not _clash(edge[1], category) and (done := advanced(edge, category))
                ]:
                    self._binary[left][right] = results
            self._tried[left] |= rights

    def _cell(
        self, words: tuple[Shape, ...], longer: Longer, beam: float
    ) -> dict[int, WeightedNode]:
        """The nodes over all these words, by their categories."""
        length = len(words)
        own = (
            words[0] if length == 1 else next((s for *span, s in longer if span == [0, length]), ())
        )
        ways = [(category, (odds, at)) for at, (category, odds) in enumerate(own)]
        for cut in range(1, length):
            before = tuple([span for span in longer if span[1] <= cut])
            after = tuple([(start - cut, end - cut, s) for start, end, s in longer if start >= cut])
            if (rights := self.parse(words[cut:], after, beam)) and (
                lefts := self.parse(words[:cut], before, beam)
            ):
                self._combine(lefts, rights, ways)
        return self._closed(ways, length, beam)

    def _combine(
        self, lefts: dict[int, WeightedNode], rights: dict[int, WeightedNode], ways: list[Any]
    ) -> None:
        offered = set(rights)
        for first, left in lefts.items():
            if self._begun[first]:
                if not offered <= self._tried[first]:
                    self._try(first, offered)
                partners = self._binary[first]
                for second in filter(partners.__contains__, rights):
                    right = rights[second]
                    for category, rule, odds in partners[second]:
                        ways.append((category, (left.odds * right.odds * odds, rule, left, right)))

    def _closed(self, ways: list[Any], length: int, beam: float) -> dict[int, WeightedNode]:
        """Make the nodes, and apply unary rules to each once all that adds to it is done."""
        cell: dict[int, WeightedNode] = {}
        levels: dict[int, list[WeightedNode]] = {}
        least: dict[object, float] = {}
        for category, way in ways:
            if way[0] * beam > least.get(lane := self.lanes[category], 0):
                least[lane] = way[0] * beam
        while True:
            for category, way in ways:
                if way[0] <= least.get(self.lanes[category], 0):
                    continue
                if node := cell.get(category):
                    node.ways.append(way)
                    node.odds += way[0]
                else:
                    node = cell[category] = WeightedNode(category, length, way)
                    if self._unary[category]:
                        levels.setdefault(self._depths[category], []).append(node)
            if not levels:
                return cell
            ways = [
                (category, (node.odds * odds, rule, node))
                for node in levels.pop(min(levels))
                for category, rule, odds in self._unary[node.category]
            ]
