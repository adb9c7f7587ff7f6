"""Chart parsing with unification, bottom-up or with Earley's prediction.

The rules are those of chart.py and earley.py, but two categories match if they unify (B ⊔ B′), and
the new edge keeps what the unification found out:

    fundamental   A → α • B β [h, i],  and B′ [i, j] with B ⊔ B′    give  A → α B • β [h, j]
    complete      A → α • [i, j]                                    gives A [i, j]
    bottom-up     B′ [i, j],  and a rule A → B β, by name alone     give  A → • B β   [i, i]
    predictor     A → α • B β [i, j],  and a rule B′ → γ, B ⊔ B′    give  B′ → • γ    [j, j]

A parse uses one of the last two. Edges are indexed by the name of the category they need or offer.
An edge that an earlier one subsumes is packed into it and goes no further. The forest then allows
too much, and unpacking.py sorts out the difference.

Prediction passes features down, and a rule such as R[x=?x] → R[x=[s=?x]] would predict ever
deeper goals. So a goal is restricted to the depth that the grammar itself states, and dropped if
an earlier goal subsumes it (Shieber, Using Restriction to Extend Parsing Algorithms, 1985).
"""

from __future__ import annotations

from collections import Counter, defaultdict, deque
from typing import Any

from morphcfg.cfg.feature_edges import (
    CoarseForest,
    FeatureArc,
    FeatureConstituent,
    FeatureEdge,
    FeatureWay,
    check_category_count,
)
from morphcfg.cfg.grammar import Features, Rule, Symbol
from morphcfg.cfg.lattice import Lattice
from morphcfg.cfg.terms import (
    Bindings,
    Term,
    Terms,
    canonical_copy,
    depth_of,
    format_terms,
    move_dot,
    name_of,
    rename_apart,
    subsumes,
    unifiable,
    unify,
)
from morphcfg.cfg.trace import TREE_FOUND, Trace


def parse(
    features: Features, lattice: Lattice, trace: Trace, stats: Counter[str], *, predictive: bool
) -> CoarseForest:
    """Return the forest over the lattice, and count the work done in `stats`.

    Rules are begun by Earley's predictor if `predictive` is set, and otherwise bottom-up.
    """
    chart = _Chart(features, lattice.length, trace, stats)
    for token in lattice.tokens:
        name = str(token.symbol)
        chart.add(FeatureConstituent(name, token.start, token.end, (name,)), (token,), "scan")
    if predictive:
        chart.predict(features.start, 0)
    else:
        for place in range(lattice.length + 1):
            for rule in chart.empty_rules:
                chart.begin(rule, place)

    while chart.agenda:
        edge = chart.agenda.popleft()
        if isinstance(edge, FeatureConstituent):
            chart.processed[edge.name, edge.start].append(edge)
            for arc in chart.active[edge.name, edge.start]:
                chart.combine(arc, edge)
            if not predictive:
                for rule in chart.by_left_corner[edge.name]:
                    chart.begin(rule, edge.start)
            continue
        lhs, *needed = edge.terms
        if not needed:
            constituent = FeatureConstituent(name_of(lhs), edge.start, edge.end, (lhs,))
            chart.add(constituent, (edge,), "complete")
            continue
        next_category = needed[0]
        chart.active[name_of(next_category), edge.end].append(edge)
        for constituent in chart.processed[name_of(next_category), edge.end]:
            chart.combine(edge, constituent)
        if predictive and edge.dot > 0:  # a rule's first symbol was predicted with the rule
            chart.predict(next_category, edge.end)

    stats["edges"] = len(chart.ways)
    roots = chart.variants[name_of(features.start), 0, lattice.length]
    return CoarseForest(roots, chart.ways)


class _Chart:
    """The edges and the agenda of one parse with unification."""

    def __init__(self, features: Features, length: int, trace: Trace, stats: Counter[str]) -> None:
        self.features, self.length, self.trace, self.stats = features, length, trace, stats
        self.ways: dict[FeatureEdge, list[FeatureWay]] = {}
        self.agenda: deque[FeatureEdge] = deque()
        # Edges that differ only in their terms, under the fields that they share.
        self.variants: dict[tuple[Any, ...], list[FeatureEdge]] = defaultdict(list)
        # By a category's name and a place: the arcs that wait for it there, the constituents that
        # start there and have left the agenda, and the goals that were predicted there.
        self.active: dict[tuple[Symbol, int], list[FeatureArc]] = defaultdict(list)
        self.processed: dict[tuple[Symbol, int], list[FeatureConstituent]] = defaultdict(list)
        self.goals: dict[tuple[Symbol, int], list[Term]] = defaultdict(list)

        self.by_lhs: dict[Symbol, list[Rule]] = defaultdict(list)
        self.by_left_corner: dict[Symbol, list[Rule]] = defaultdict(list)
        self.empty_rules: list[Rule] = []
        for rule, (lhs, *rhs) in features.rules.items():
            self.by_lhs[name_of(lhs)].append(rule)
            if rhs:
                self.by_left_corner[name_of(rhs[0])].append(rule)
            else:
                self.empty_rules.append(rule)
        self.restriction_depth = max(
            depth_of(category) for terms in features.rules.values() for category in terms
        )

    def add(self, edge: FeatureEdge, way: FeatureWay, action: str) -> None:
        """Put an edge on the agenda, or pack it into an earlier edge that subsumes it."""
        variants = self.variants[edge[:-1]]  # all fields but the terms
        for earlier in variants:
            if subsumes(earlier.terms, edge.terms):
                self._trace_edge("packed", edge)
                self.stats["packed edges"] += 1
                self.ways[earlier].append(way)
                return
        self._trace_edge(action, edge)
        check_category_count(len(variants))
        variants.append(edge)
        self.ways[edge] = [way]
        self.agenda.append(edge)

    def begin(self, rule: Rule, place: int) -> None:
        """Add the arc with its dot at the start of a rule, unless the chart has it."""
        arc = FeatureArc(rule, 0, place, place, self.features.rules[rule])
        if arc not in self.ways:
            self.add(arc, (), "begin")

    def combine(self, arc: FeatureArc, constituent: FeatureConstituent) -> None:
        """Apply the fundamental rule, if the constituent unifies with what the arc needs next."""
        self.stats["unifications"] += 1
        if terms := move_dot(arc.terms, constituent.category):
            longer_arc = FeatureArc(arc.rule, arc.dot + 1, arc.start, constituent.end, terms)
            self.add(longer_arc, (arc, constituent), "extend")
        elif self.trace:
            (category,) = format_terms(constituent.terms, self.features.slots)
            span = f"[{arc.start}, {constituent.end}]"
            self._trace_step("fail", arc.terms, span, f"; {category} does not unify")

    def predict(self, category: Term, place: int) -> None:
        """Begin each rule whose left side unifies with a category, and predict its first symbol."""
        goals = [category]
        while goals:
            (goal,) = canonical_copy((goals.pop(),), {}, depth=self.restriction_depth)
            if isinstance(goal, str):  # a terminal
                continue
            earlier_goals = self.goals[name_of(goal), place]
            if any(subsumes(earlier, goal) for earlier in earlier_goals):
                continue
            earlier_goals.append(goal)
            self._trace_step("predict", (goal,), f"[{place}]")
            for rule in self.by_lhs[name_of(goal)]:
                lhs, *rhs = rename_apart(self.features.rules[rule], (goal,))
                bindings: Bindings = {}
                if unify(lhs, goal, bindings):
                    self.begin(rule, place)
                    if rhs:
                        goals += canonical_copy((rhs[0],), bindings)

    def _is_root(self, edge: FeatureEdge) -> bool:
        """Return whether an edge is the start symbol over the whole input."""
        if isinstance(edge, FeatureArc) or (edge.start, edge.end) != (0, self.length):
            return False
        return unifiable(self.features.start, edge.category)

    def _trace_edge(self, action: str, edge: FeatureEdge) -> None:
        """Report a new edge. A complete arc is left out, because its constituent follows."""
        if not self.trace:
            return
        if isinstance(edge, FeatureArc) and edge.dot == len(edge.rule.rhs):
            return
        note = f"; {TREE_FOUND}" if self._is_root(edge) else ""
        self._trace_step(action, edge.terms, f"[{edge.start}, {edge.end}]", note)

    def _trace_step(self, action: str, terms: Terms, span: str, note: str = "") -> None:
        """Write one line of the trace: extend  [0, 2]  S → … • VP[num=pl]."""
        if self.trace:
            lhs, *needed = format_terms(terms, self.features.slots)
            edge_text = f"{lhs} → … • {' '.join(needed)}" if needed else lhs
            self.trace(f"{action:10}{span:9} {edge_text}{note}")
