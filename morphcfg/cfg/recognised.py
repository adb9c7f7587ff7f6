"""The forest that is read off a recogniser's table, which keeps no back-pointers."""

from __future__ import annotations

from collections.abc import Callable

from morphcfg.cfg.forest import Forest, Node
from morphcfg.cfg.grammar import Grammar, Rule, Symbol
from morphcfg.cfg.lattice import Lattice, Leaf
from morphcfg.cfg.properties import nullable


def forest_of(
    grammar: Grammar,
    lattice: Lattice,
    has_symbol: Callable[[Symbol, int, int], bool],
    has_arc: Callable[[Rule, int, int, int], bool],
) -> Forest:
    """The tests say whether a symbol, or a rule up to its dot, derives a span of some tokens."""
    empty = nullable(grammar)

    def derives(symbol: Symbol, i: int, j: int) -> bool:
        return symbol in empty if i == j else has_symbol(symbol, i, j)

    def begins(rule: Rule, dot: int, i: int, j: int) -> bool:
        return empty.issuperset(rule.rhs[:dot]) if i == j else dot > 0 and has_arc(rule, dot, i, j)

    def arc_ways(rule: Rule, dot: int, i: int, k: int) -> list[tuple[Node, ...]]:
        if dot == 0:
            return [()] if i == k else []
        return [
            ((rule, dot - 1, i, j), (rule.rhs[dot - 1], j, k))
            for j in range(i, k + 1)
            if derives(rule.rhs[dot - 1], j, k) and begins(rule, dot - 1, i, j)
        ]

    def constituent_ways(symbol: Symbol, i: int, k: int) -> list[tuple[Node, ...]]:
        arcs = [(rule, len(rule.rhs), i, k) for rule in grammar.by_lhs.get(symbol, ())]
        tokens = [token for token in lattice.tokens if token[:3] == (symbol, i, k)]
        return [(token,) for token in tokens] + [(arc,) for arc in arcs if arc_ways(*arc)]

    root = (grammar.start, 0, lattice.length)
    ways: dict[Node, list[tuple[Node, ...]]] = {}
    todo: list[Node] = [root] if derives(grammar.start, 0, lattice.length) else []
    while todo:
        node = todo.pop()
        if node not in ways and not isinstance(node, Leaf):
            ways[node] = constituent_ways(*node) if len(node) == 3 else arc_ways(*node)
            todo += [part for way in ways[node] for part in way]
    return Forest(root, ways)
