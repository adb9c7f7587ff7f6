"""Weighted parsing with unification: the inside algorithm, as CYK over a lattice of categories.

Every rule has one or two symbols on its right, and no chain of unary rules is a cycle. *Odds* are
positive weights that need not add up to 1. The odds of a tree are the product of those of its rules
and words. A node of the chart keeps all the ways to build it, and the sum of their odds (the inside
score of Baker, Trainable Grammars for Speech Recognition, 1979):

    word      a word that can be A with odds p                         adds  p      to A over it
    binary    B [i, j] with b,  C [j, k] with c,  and A → B C with r   add   b·c·r  to A [i, k]
    unary     B [i, k] with b,  and A → B with r                       add   b·r    to A [i, k]

Two caches make it quick. Categories are numbered as they arise, and what any two of them give is
kept, so the parser soon stops unifying. And a cell of the chart depends only on the *profiles* of
the words under it (their categories and odds), not on the words or their place. So phrases of like
profile, such as *nový dům* and *starý hrad*, can share cells.

This is the inner loop of declining a phrase, which is why it uses plain tuples and parallel lists.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import lru_cache
from operator import itemgetter
from typing import Any, TypeAlias

from morphcfg.cfg.grammar import Features, Rule
from morphcfg.cfg.terms import Term, Terms, move_dot, name_of
from morphcfg.forking import FORK_SAFE_LOCK

# What a word can be: pairs of a category's number and its odds.
Profile: TypeAlias = tuple[tuple[int, float], ...]
# The entries of the lattice that cover several words, each as (start, end, profile).
LongerSpans: TypeAlias = tuple[tuple[int, int, Profile], ...]
# One way to build a node, in one of three forms:
#     (odds, index)                            from the pair with this index in a profile
#     (odds, rule, child)                      by a unary rule
#     (odds, rule, left child, right child)    by a binary rule
WeightedWay: TypeAlias = tuple[Any, ...]
_ODDS = 0  # the index of the odds in a way

_Cell: TypeAlias = dict[int, "WeightedNode"]  # the nodes over one span, by their category's number
_Proposal: TypeAlias = tuple[int, WeightedWay]  # a category's number, and a way to build it
_Parent: TypeAlias = tuple[int, Rule, float]  # a category's number, its rule, and the rule's odds
_Arc: TypeAlias = tuple[Rule, Terms]  # a rule, with its left side and the categories it still needs
_CACHED_CELLS = 1 << 12


class WeightedNode:
    """A category, by its number, over `length` words. Its `odds` are the sum over its `ways`."""

    __slots__ = ("category", "length", "odds", "ways")

    def __init__(self, category: int, length: int, way: WeightedWay) -> None:
        self.category, self.length, self.ways = category, length, [way]
        self.odds: float = way[_ODDS]

    def likeliest_ways(self, least_share: float) -> list[WeightedWay]:
        """Return the ways that have at least this share of the node's odds, the best first."""
        if len(self.ways) == 1:
            return self.ways
        least_odds = least_share * self.odds
        ways = [way for way in self.ways if way[_ODDS] >= least_odds]
        return sorted(ways, key=itemgetter(_ODDS), reverse=True)


class WeightedParser:
    """The parser for one grammar, with the odds of each rule. Threads may share it.

    `parse(words, longer, beam)` returns the nodes over all the words, by their category's number.
    It drops a way whose odds are at most `beam` times the best in its cell. Only the categories of
    one *lane* compete so, and the function `lane` says which lane a category is in.
    """

    def __init__(
        self,
        features: Features,
        odds: Mapping[Rule, float],
        lane: Callable[[Term], object],
    ) -> None:
        self._rule_odds, self._lane_of = odds, lane
        self._by_left_corner: dict[str, list[_Arc]] = defaultdict(list)
        self._unary_children: dict[str, set[str]] = defaultdict(set)  # the B of A → B, by name
        for rule, terms in features.rules.items():
            lhs, left_corner, *_ = terms
            self._by_left_corner[name_of(left_corner)].append((rule, terms))
            if len(rule.rhs) == 1:
                self._unary_children[name_of(lhs)].add(name_of(left_corner))

        self._lock = FORK_SAFE_LOCK  # held while categories are numbered or paired
        self._numbers: dict[Term, int] = {}
        # Each of these lists is indexed by the number of a category B.
        self.terms: list[Term] = []
        self.names: list[str] = []
        self.lanes: list[object] = []
        self._unary_heights: list[int] = []
        self._unary_parents: list[list[_Parent]] = []  # each A of A → B
        self._active_arcs: list[dict[str, list[_Arc]]] = []  # each A → B • C, by the name of C
        self._tried_rights: list[set[int]] = []  # each C that those arcs have been unified with
        self._binary_parents: list[dict[int, list[_Parent]]] = []  # each A, by the C that fitted

        self.parse = lru_cache(maxsize=_CACHED_CELLS)(self._parse_cell)

    def _parse_cell(self, words: tuple[Profile, ...], longer: LongerSpans, beam: float) -> _Cell:
        """Return the cell over all these words. Shorter cells come from `parse` and its cache."""
        length = len(words)
        profile = words[0] if length == 1 else _profile_over_all(longer, length)
        proposals: list[_Proposal] = [
            (category, (odds, index)) for index, (category, odds) in enumerate(profile)
        ]
        for split in range(1, length):
            # Each half counts its places from 0, so that it is found in the cache wherever it lies.
            right_longer = [(i - split, j - split, entry) for i, j, entry in longer if i >= split]
            right_cell = self.parse(words[split:], tuple(right_longer), beam)
            if not right_cell:
                continue
            left_longer = [(i, j, entry) for i, j, entry in longer if j <= split]
            left_cell = self.parse(words[:split], tuple(left_longer), beam)
            if left_cell:
                self._apply_binary_rules(left_cell, right_cell, proposals)
        return self._build_cell(proposals, length, beam)

    def _apply_binary_rules(
        self, left_cell: _Cell, right_cell: _Cell, proposals: list[_Proposal]
    ) -> None:
        """Add a proposal for each rule A → B C with B in the left cell and C in the right."""
        right_categories = set(right_cell)
        for left_category, left in left_cell.items():
            if not self._active_arcs[left_category]:
                continue
            if not right_categories <= self._tried_rights[left_category]:
                self._unify_new_pairs(left_category, right_categories)
            parents = self._binary_parents[left_category]
            for right_category in filter(parents.__contains__, right_cell):
                right = right_cell[right_category]
                for category, rule, rule_odds in parents[right_category]:
                    odds = left.odds * right.odds * rule_odds
                    proposals.append((category, (odds, rule, left, right)))

    def _build_cell(self, proposals: list[_Proposal], length: int, beam: float) -> _Cell:
        """Return the cell of the proposals that are within the beam, closed under unary rules.

        A → B needs the final odds of B, so unary rules are applied to the lowest nodes first.
        """
        lanes = self.lanes
        thresholds: dict[object, float] = {}  # by lane
        for category, way in proposals:
            threshold = way[_ODDS] * beam
            if threshold > thresholds.get(lanes[category], 0):
                thresholds[lanes[category]] = threshold

        cell: _Cell = {}
        agenda: dict[int, list[WeightedNode]] = {}  # nodes with unary rules to apply, by height
        while True:
            for category, way in proposals:
                odds = way[_ODDS]
                if odds <= thresholds.get(lanes[category], 0):
                    continue
                if node := cell.get(category):
                    node.ways.append(way)
                    node.odds += odds
                else:
                    node = cell[category] = WeightedNode(category, length, way)
                    if self._unary_parents[category]:
                        agenda.setdefault(self._unary_heights[category], []).append(node)
            if not agenda:
                return cell
            lowest_nodes = agenda.pop(min(agenda))
            proposals = [
                (category, (child.odds * rule_odds, rule, child))
                for child in lowest_nodes
                for category, rule, rule_odds in self._unary_parents[child.category]
            ]

    def number(self, category: Term) -> int:
        """Return a category's number, which is its index in `terms`, `names` and `lanes`."""
        with self._lock:
            return self._number_under_lock(category)

    def _number_under_lock(self, category: Term) -> int:
        """Return a category's number. For a new category, also find the rules that it begins."""
        if category in self._numbers:
            return self._numbers[category]
        name = name_of(category)
        unary_parents: list[_Parent] = []
        active_arcs: dict[str, list[_Arc]] = {}
        for rule, terms in self._by_left_corner.get(name, ()):
            if new_terms := _move_dot_unless_atoms_clash(terms, category):
                lhs, *needed = new_terms
                if needed:
                    active_arcs.setdefault(name_of(needed[0]), []).append((rule, new_terms))
                else:
                    unary_parents.append(self._parent(lhs, rule))
        number = self._numbers[category] = len(self.terms)
        self.terms.append(category)
        self.names.append(name)
        self.lanes.append(self._lane_of(category))
        self._unary_heights.append(self._unary_height(name))
        self._unary_parents.append(unary_parents)
        self._active_arcs.append(active_arcs)
        self._tried_rights.append(set())
        self._binary_parents.append({})
        return number

    def _unify_new_pairs(self, left: int, rights: set[int]) -> None:
        """Record what binary rules make of one category before each of some others, if untried."""
        with self._lock:
            active_arcs = self._active_arcs[left]
            for right in rights - self._tried_rights[left]:
                name = self.names[right]
                if name not in active_arcs:
                    continue
                parents = []
                for rule, terms in active_arcs[name]:
                    if new_terms := _move_dot_unless_atoms_clash(terms, self.terms[right]):
                        (lhs,) = new_terms
                        parents.append(self._parent(lhs, rule))
                if parents:
                    self._binary_parents[left][right] = parents
            self._tried_rights[left] |= rights

    def _parent(self, category: Term, rule: Rule) -> _Parent:
        """Return the record of a category that a rule builds. The caller holds the lock."""
        return self._number_under_lock(category), rule, self._rule_odds[rule]

    def _unary_height(self, name: str) -> int:
        """Return the length of the longest chain of unary rules below a symbol."""
        children = self._unary_children.get(name, ())
        return max((1 + self._unary_height(child) for child in children), default=0)


def _profile_over_all(longer: LongerSpans, length: int) -> Profile:
    """Return the profile of the entry that covers all `length` words, or an empty one."""
    for start, end, profile in longer:
        if start == 0 and end == length:
            return profile
    return ()


def _move_dot_unless_atoms_clash(edge: Terms, category: Term) -> Terms | None:
    """Return what `move_dot` would, but fail early if some slot holds two different atoms.

    Most pairs fail so, as a dative does with a genitive, and the test is cheaper than unifying.
    """
    expected = edge[1]  # after the left side
    if isinstance(expected, tuple) and isinstance(category, tuple):
        for one, other in zip(expected, category, strict=True):
            if one != other and type(one) is str and type(other) is str:
                return None
    return move_dot(edge, category)
