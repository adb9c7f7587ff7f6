"""Unpacking: from a coarse forest to the exact one, which has just the trees that unify.

A coarse forest comes from parsing the backbone (the grammar without its features), or from a chart
that packed an edge into a more general one. Unification is done over it again from the leaves up,
with no packing. So each coarse node is split into an exact edge for each result: the coarse NP over
"the sheep" may become NP[num=sg] and NP[num=pl], and that over "this dogs" becomes nothing.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Iterable
from itertools import product
from typing import Any, TypeAlias

from morphcfg.cfg.feature_edges import (
    CoarseForest,
    FeatureArc,
    FeatureConstituent,
    FeatureEdge,
    FeatureWay,
    check_category_count,
)
from morphcfg.cfg.forest import Forest, is_arc
from morphcfg.cfg.grammar import Features, Rule
from morphcfg.cfg.labelling import LabelledForest, label_forest
from morphcfg.cfg.lattice import Leaf
from morphcfg.cfg.terms import move_dot, name_of, unifiable
from morphcfg.errors import ParseError

_CoarseNode: TypeAlias = Any  # an edge with or without terms at its end
_Use: TypeAlias = tuple[_CoarseNode, tuple[_CoarseNode, ...]]  # a parent, and one of its ways
_SourceRules: TypeAlias = Callable[[Rule], Iterable[Rule]]


def unpack(coarse: CoarseForest, features: Features, source_rules: _SourceRules) -> LabelledForest:
    """Return the forest of the trees that unify, with each different tree once.

    `source_rules` gives the rules with features that a rule of the coarse forest stands for.
    """
    exact_edges, ways = _unify_upwards(coarse, features, source_rules)
    roots = [
        edge
        for coarse_root in coarse.roots
        for edge in exact_edges[coarse_root]
        if unifiable(features.start, edge.category)
    ]
    # A Forest has one root, so a node of no span stands for them all.
    common_root = (name_of(features.start), 0, 0)
    root_ways = [way for root in roots for way in ways[root]]
    forest = Forest(common_root, ways | {common_root: root_ways})
    try:
        forest.count()
    except ParseError:
        # Labelling infinitely many trees might not end. Whoever lists them gets the error again.
        return LabelledForest(forest, features, original_rules={})
    return label_forest(ways, roots, features)


def _unify_upwards(
    coarse: CoarseForest, features: Features, source_rules: _SourceRules
) -> tuple[dict[_CoarseNode, dict[Any, None]], dict[Any, list[Any]]]:
    """Return the exact edges of each coarse node, and the ways to build each exact edge.

    A new exact edge waits on the agenda. It is then tried in each way that has its coarse node as
    a part, together with the exact edges that the way's other part has so far.
    """
    uses = _uses_by_part(coarse)
    # The inner dicts are sets that keep their order.
    exact_edges: dict[_CoarseNode, dict[Any, None]] = defaultdict(dict)
    ways: dict[FeatureEdge, dict[FeatureWay, None]] = defaultdict(dict)
    agenda: deque[tuple[_CoarseNode, Any]] = deque([(None, None)])  # None: the ways at the bottom
    while agenda:
        coarse_node, new_edge = agenda.popleft()
        for parent, coarse_way in uses[coarse_node]:
            choices = []
            for part in coarse_way:
                if part == coarse_node:
                    choices.append([new_edge])
                elif isinstance(part, Leaf):
                    choices.append([part])
                else:
                    choices.append(list(exact_edges[part]))
            for way in product(*choices):
                for edge in _build_edges(parent, way, features, source_rules):
                    ways[edge][way] = None
                    if edge not in exact_edges[parent]:
                        check_category_count(len(exact_edges[parent]))
                        exact_edges[parent][edge] = None
                        agenda.append((parent, edge))
    return exact_edges, {edge: list(edge_ways) for edge, edge_ways in ways.items()}


def _uses_by_part(coarse: CoarseForest) -> dict[_CoarseNode, list[_Use]]:
    """Return, for each node under the roots, the ways that have it as a part.

    The ways at the bottom, which are empty or have only a token, are under the key None.
    """
    uses: dict[_CoarseNode, list[_Use]] = defaultdict(list)
    agenda = [root for root in coarse.roots if root in coarse.ways]
    seen = set(agenda)
    while agenda:
        node = agenda.pop()
        for way in coarse.ways[node]:
            parts = [part for part in way if not isinstance(part, Leaf)]
            for part in parts or [None]:
                uses[part].append((node, way))
            agenda += [part for part in parts if part not in seen]
            seen.update(parts)
    return uses


def _build_edges(
    coarse_node: _CoarseNode, way: tuple[Any, ...], features: Features, source_rules: _SourceRules
) -> list[FeatureEdge]:
    """Return the exact edges that a way of exact parts gives to a coarse node, if any."""
    if not is_arc(coarse_node):
        (source,) = way
        if isinstance(source, Leaf):
            name, category = source.symbol, str(source.symbol)
        else:
            (category,) = source.terms  # a complete arc has only its left side
            name = name_of(category)
        return [FeatureConstituent(name, source.start, source.end, (category,))]

    coarse_rule, dot, start, end = coarse_node[:4]  # without the terms, if it has any
    if len(way) == 2:
        shorter_arc, _ = way
        candidates = [(shorter_arc.rule, shorter_arc.terms)]
    else:  # the arc begins here, as any of the rules that the coarse rule stands for
        candidates = [(rule, features.rules[rule]) for rule in source_rules(coarse_rule)]
    if not way:
        return [FeatureArc(rule, dot, start, end, terms) for rule, terms in candidates]
    child = way[-1]
    return [
        FeatureArc(rule, dot, start, end, new_terms)
        for rule, terms in candidates
        if (new_terms := move_dot(terms, child.category))
    ]
