"""Chart parsing with unification, bottom-up or with Earley's prediction.

Edges are indexed by the name of the category they need or offer. An edge that an earlier one
subsumes is packed into it and goes no further; morphcfg.cfg.unpacking sorts out the difference.

Prediction passes features down, and a rule such as R[x=?x] → R[x=[s=?x]] would predict ever
deeper goals. So a goal is restricted to the depth that the grammar itself states, and dropped if
an earlier goal subsumes it (Shieber, Using Restriction to Extend Parsing Algorithms, 1985).
"""

from __future__ import annotations

from collections import Counter, defaultdict, deque
from typing import Any

from morphcfg.cfg.forest import Forest
from morphcfg.cfg.grammar import Features, Rule
from morphcfg.cfg.lattice import Lattice
from morphcfg.cfg.terms import (
    Bindings,
    Term,
    Terms,
    advanced,
    apart,
    copied,
    depth_of,
    name_of,
    shown,
    subsumes,
    unifiable,
    unify,
)
from morphcfg.cfg.trace import TREE_FOUND, Trace
from morphcfg.cfg.unpacking import check_variety

# A node of the forest with its terms added: (rule, dot, start, end, terms) for an arc,
# and (name, start, end, terms) for a constituent.
Edge = tuple[Any, ...]


class _Chart:
    """The arcs and constituents of one parse with unification."""

    def __init__(self, features: Features, length: int, trace: Trace, work: Counter[str]) -> None:
        self.features, self.length, self.trace, self.work = features, length, trace, work
        self.ways: dict[Any, list[tuple[Any, ...]]] = {}
        self.agenda: deque[Edge] = deque()
        self.rivals: dict[Edge, list[Edge]] = defaultdict(list)  # edges alike but for their terms
        self.active: dict[tuple[str, int], list[Edge]] = defaultdict(list)
        self.processed: dict[tuple[str, int], list[Edge]] = defaultdict(list)
        self.goals: dict[tuple[str, int], list[Term]] = defaultdict(list)
        self.by_lhs: dict[str, list[Rule]] = defaultdict(list)
        self.by_left_corner: dict[str, list[Rule]] = defaultdict(list)
        for rule, terms in features.rules.items():
            self.by_lhs[name_of(terms[0])].append(rule)
            self.by_left_corner[name_of(terms[1]) if rule.rhs else ""].append(rule)
        self.restriction = max(depth_of(t) for terms in features.rules.values() for t in terms)

    def say(self, action: str, terms: Terms, span: str, outcome: str = "") -> None:
        if self.trace:
            lhs, *needed = shown(terms, self.features.slots)
            edge = f"{lhs} → … • {' '.join(needed)}" if needed else lhs
            self.trace(f"{action:10}{span:9} {edge}{outcome}")

    def _is_root(self, edge: Edge) -> bool:
        return edge[1:-1] == (0, self.length) and unifiable(self.features.start, edge[-1][0])

    def add(self, edge: Edge, way: tuple[Any, ...], action: str) -> None:
        rivals = self.rivals[edge[:-1]]
        host = next((rival for rival in rivals if subsumes(rival[-1], edge[-1])), None)
        if len(edge) == 4 or len(edge[-1]) > 1:
            outcome = f"; {TREE_FOUND}" if self.trace and self._is_root(edge) else ""
            self.say("packed" if host else action, edge[-1], f"[{edge[-3]}, {edge[-2]}]", outcome)
        if host:
            self.work["packed edges"] += 1
            self.ways[host].append(way)
        else:
            check_variety(len(rivals))
            rivals.append(edge)
            self.ways[edge] = [way]
            self.agenda.append(edge)

    def begin(self, rule: Rule, place: int) -> None:
        if (edge := (rule, 0, place, place, self.features.rules[rule])) not in self.ways:
            self.add(edge, (), "begin")

    def combine(self, arc: Edge, constituent: Edge) -> None:
        """The fundamental rule, where the categories unify."""
        rule, dot, start, _, terms = arc
        self.work["unifications"] += 1
        if longer := advanced(terms, constituent[3][0]):
            self.add((rule, dot + 1, start, constituent[2], longer), (arc, constituent), "extend")
        elif self.trace:
            (found,) = shown(constituent[3], self.features.slots)
            self.say("fail", terms, f"[{start}, {constituent[2]}]", f"; {found} does not unify")

    def predict(self, first: Term, place: int) -> None:
        goals = [first]
        while goals:
            (goal,) = copied((goals.pop(),), {}, depth=self.restriction)
            earlier = self.goals[name_of(goal), place]
            if isinstance(goal, str) or any(subsumes(other, goal) for other in earlier):
                continue
            earlier.append(goal)
            self.say("predict", (goal,), f"[{place}]")
            for rule in self.by_lhs[name_of(goal)]:
                terms, bindings = apart(self.features.rules[rule], (goal,)), Bindings()
                if unify(terms[0], goal, bindings):
                    self.begin(rule, place)
                    goals += copied(terms[1:2], bindings)


def parse(
    features: Features, lattice: Lattice, trace: Trace, work: Counter[str], *, predictive: bool
) -> list[Forest]:
    """A forest for each category over the whole input that has the start symbol's name."""
    chart = _Chart(features, lattice.length, trace, work)
    for token in lattice.tokens:
        chart.add(
            (str(token.symbol), token.start, token.end, (str(token.symbol),)), (token,), "scan"
        )
    if predictive:
        chart.predict(features.start, 0)
    for place in range(lattice.length + 1) if not predictive else ():
        for rule in chart.by_left_corner[""]:
            chart.begin(rule, place)

    while chart.agenda:
        edge = chart.agenda.popleft()
        if len(edge) == 4:
            name, start, _, _ = edge
            chart.processed[name, start].append(edge)
            for arc in chart.active[name, start]:
                chart.combine(arc, edge)
            for rule in chart.by_left_corner[name] if not predictive else ():
                chart.begin(rule, start)
            continue
        _, dot, start, end, (lhs, *needed) = edge
        if not needed:
            chart.add((name_of(lhs), start, end, (lhs,)), (edge,), "complete")
            continue
        chart.active[name_of(needed[0]), end].append(edge)
        for constituent in chart.processed[name_of(needed[0]), end]:
            chart.combine(edge, constituent)
        if predictive and dot:  # a rule's first symbol was predicted with the rule
            chart.predict(needed[0], end)

    work["edges"] = len(chart.ways)
    roots = chart.rivals[name_of(features.start), 0, lattice.length]
    return [Forest(root, chart.ways) for root in roots]
