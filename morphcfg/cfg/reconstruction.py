"""Forests for the parsers that keep no back-pointers.

CYK and GHR only fill a table, which says what derives each span. The backtracking parsers only
list trees. Either result can be turned into the packed forest that a chart parser would build.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable

from morphcfg.cfg.forest import Arc, Constituent, Forest, Node, Way, Ways
from morphcfg.cfg.grammar import Grammar, Rule, Symbol
from morphcfg.cfg.lattice import Lattice, Leaf
from morphcfg.cfg.properties import nullable_symbols
from morphcfg.cfg.tree import Tree


def forest_of_table(
    grammar: Grammar,
    lattice: Lattice,
    has_symbol: Callable[[Symbol, int, int], bool],
    has_arc: Callable[[Rule, int, int, int], bool],
) -> Forest:
    """Return the forest that a recogniser's table implies, working from the root down.

    `has_symbol(symbol, i, j)` says whether the symbol derives the span [i, j], and
    `has_arc(rule, dot, i, j)` whether the rule's symbols before the dot do. Neither is asked about
    an empty span, for which the grammar alone gives the answer.
    """
    nullable = nullable_symbols(grammar)

    def symbol_derives(symbol: Symbol, i: int, j: int) -> bool:
        return symbol in nullable if i == j else has_symbol(symbol, i, j)

    def prefix_derives(rule: Rule, dot: int, i: int, j: int) -> bool:
        if i == j:
            return nullable.issuperset(rule.rhs[:dot])
        return dot > 0 and has_arc(rule, dot, i, j)

    def arc_ways(rule: Rule, dot: int, i: int, k: int) -> list[Way]:
        """Return a way for each place j at which the symbol before the dot can start."""
        if dot == 0:
            return [()] if i == k else []
        last_symbol = rule.rhs[dot - 1]
        return [
            ((rule, dot - 1, i, j), (last_symbol, j, k))
            for j in range(i, k + 1)
            if symbol_derives(last_symbol, j, k) and prefix_derives(rule, dot - 1, i, j)
        ]

    def constituent_ways(symbol: Symbol, i: int, k: int) -> list[Way]:
        """Return a way for each token and each complete arc that gives the symbol over [i, k]."""
        ways: list[Way] = [
            (token,)
            for token in lattice.tokens
            if token.start == i and token.end == k and token.symbol == symbol
        ]
        for rule in grammar.by_lhs.get(symbol, ()):
            complete_arc = (rule, len(rule.rhs), i, k)
            if arc_ways(*complete_arc):
                ways.append((complete_arc,))
        return ways

    root = (grammar.start, 0, lattice.length)
    ways: Ways = {}
    agenda: list[Node] = [root] if symbol_derives(*root) else []
    while agenda:
        node = agenda.pop()
        if node in ways or isinstance(node, Leaf):
            continue
        if len(node) == 3:  # a constituent: symbol, start, end
            ways[node] = constituent_ways(*node)
        else:
            ways[node] = arc_ways(*node)
        agenda += [part for way in ways[node] for part in way]
    return Forest(root, ways)


def forest_of_trees(trees: Iterable[Tree], start: str, lattice: Lattice) -> Forest:
    """Return the forest that packs these trees. The lattice is a sentence, a token to a place."""
    ways: dict[Node, dict[Way, None]] = {}  # the inner dict is a set that keeps its order

    def add(node: Node, way: Way) -> None:
        ways.setdefault(node, {})[way] = None

    def add_rule(rule: Rule, place: int, children: list[Constituent]) -> Constituent:
        """Add an arc for each position of the dot, and the constituent that they complete."""
        arc: Arc = (rule, 0, place, place)
        add(arc, ())
        end = place
        for dot, child in enumerate(children, 1):
            _, _, end = child
            shorter_arc, arc = arc, (rule, dot, place, end)
            add(arc, (shorter_arc, child))
        constituent = (rule.lhs, place, end)
        add(constituent, (arc,))
        return constituent

    for tree in trees:
        # Walking backwards meets children before their parent, and tokens from right to left.
        place = lattice.length
        constituents: list[Constituent] = []
        for subtree in reversed(list(tree.walk())):
            if isinstance(subtree, Tree) and subtree.rule:
                children = [constituents.pop() for _ in subtree.rule.rhs]
                constituent = add_rule(subtree.rule, place, children)
            else:
                place -= 1
                token = lattice.tokens[place]
                constituent = (token.symbol, place, place + 1)
                add(constituent, (token,))
            constituents.append(constituent)
    root = (start, 0, lattice.length)
    return Forest(root, {node: list(node_ways) for node, node_ways in ways.items()})
