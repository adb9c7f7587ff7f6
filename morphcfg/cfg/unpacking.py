"""From a forest that is vague about features to the one with just the trees that unify.

The vague forest comes from parsing the atomic backbone, or from a chart that packed an edge under
a more general one. Each of its nodes is split by the terms that its parts really give it.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import product
from typing import Any

from morphcfg.cfg.forest import Forest
from morphcfg.cfg.grammar import Features, Rule
from morphcfg.cfg.lattice import Leaf
from morphcfg.cfg.terms import (
    Bindings,
    UnboundedError,
    advanced,
    copied,
    name_of,
    shown,
    unifiable,
    unify,
    variables,
)
from morphcfg.cfg.tree import Tree

_MOST_VARIETIES = 1000


def check_variety(count: int) -> None:
    if count > _MOST_VARIETIES:
        raise UnboundedError(f"give one span more than {_MOST_VARIETIES} categories")


def _uses(forests: Sequence[Forest]) -> dict[Any, list[tuple[Any, tuple[Any, ...]]]]:
    """For each node under the roots, where it is a part. Under None, the ways with no parts."""
    uses: dict[Any, list[tuple[Any, tuple[Any, ...]]]] = defaultdict(list)
    todo: list[Any] = [forest.root for forest in forests if forest.root in forest.ways]
    seen = set(todo)
    while todo:
        node = todo.pop()
        for way in forests[0].ways[node]:
            parts: list[Any] = [part for part in way if not isinstance(part, Leaf)]
            for part in parts or [None]:
                uses[part].append((node, way))
            todo += [part for part in parts if part not in seen]
            seen.update(parts)
    return uses


def _without_repeats(ways: dict[Any, dict[tuple[Any, ...], None]], rules: list[Rule]) -> None:
    """Two rules may build one category of the same children. Only the first keeps that tree."""

    @cache
    def less(arc: Any, rivals: frozenset[Any]) -> Any:
        """The arc without the children that a rival has too, or None if no others are left."""
        if not rivals:
            return arc
        own: dict[tuple[Any, ...], None] = {}
        for *shorter, child in filter(None, ways[arc]):
            alike = [way for rival in rivals for way in ways[rival] if way[-1] == child]
            if not alike:
                own[(*shorter, child)] = None
            elif shorter and (kept := less(*shorter, frozenset(way[0] for way in alike))):
                own[kept, child] = None
        if not own:
            return None
        ways[(*arc, rivals)] = own
        return (*arc, rivals)

    for node in [node for node in ways if not isinstance(node[0], Rule) and len(ways[node]) > 1]:
        arcs = sorted((part for (part,) in ways[node]), key=lambda arc: rules.index(arc[0]))
        kept = (
            less(arc, frozenset(other for other in arcs[:at] if other[1] == arc[1]))
            for at, arc in enumerate(arcs)
        )
        ways[node] = {(arc,): None for arc in kept if arc}


def unpack(
    forests: Sequence[Forest], features: Features, sources: Callable[[Rule], Iterable[Rule]]
) -> Forest:
    """`sources` gives the rules with features that a rule of the forests stands for."""
    uses = _uses(forests)
    exact: dict[Any, dict[Any, None]] = defaultdict(dict)  # a vague node → its exact ones
    ways: dict[Any, dict[tuple[Any, ...], None]] = defaultdict(dict)
    agenda: deque[tuple[Any, Any]] = deque([(None, None)])

    def built(node: Any, parts: tuple[Any, ...]) -> list[Any]:
        if parts and isinstance(parts[0], Leaf):
            return [(*parts[0][:3], (str(parts[0].symbol),))]
        if not isinstance(node[0], Rule):
            return [(name_of(parts[0][-1][0]), *node[1:3], parts[0][-1])]
        if len(parts) == 2:
            edges = [(parts[0][0], parts[0][-1])]
        else:
            edges = [(rule, features.rules[rule]) for rule in sources(node[0])]
        results = [(rule, advanced(t, parts[-1][-1][0]) if parts else t) for rule, t in edges]
        return [(rule, *node[1:4], terms) for rule, terms in results if terms]

    while agenda:
        vague, new = agenda.popleft()
        for node, way in uses[vague]:
            choices = [
                [new] if p == vague else [p] if isinstance(p, Leaf) else list(exact[p]) for p in way
            ]
            for parts in product(*choices):
                for found in built(node, parts):
                    ways[found][parts] = None
                    if found not in exact[node]:
                        check_variety(len(exact[node]))
                        exact[node][found] = None
                        agenda.append((node, found))

    _without_repeats(ways, list(features.rules))
    roots = [r for f in forests for r in exact[f.root] if unifiable(features.start, r[-1][0])]
    root = (name_of(features.start), 0, 0)
    if roots:
        ways[root] = {way: None for found in roots for way in ways[found]}
    return Forest(root, {node: list(own) for node, own in ways.items()})


def with_categories(tree: Tree, features: Features) -> Tree:
    """Label a tree with all that unification says of each node, from above and below."""
    bindings: Bindings = {}
    goals, categories = [features.start], []
    unused = max(variables(features.start, {}), default=0) + 1
    nodes = list(tree.walk())
    for node in nodes:
        goal = goals.pop()
        if isinstance(node, Tree) and node.rule:
            lhs, *rhs = terms = copied(features.rules[node.rule], {}, unused)
            unused = max(variables(terms, {}), default=unused) + 1
            unify(goal, lhs, bindings)
            goals += reversed(rhs)
            categories.append(lhs)
    built: list[Tree | str] = []
    for node in reversed(nodes):
        if isinstance(node, Tree):
            (label,) = shown(copied((categories.pop(),), bindings), features.slots)
            node = Tree(label, tuple([built.pop() for _ in node.children]), node.rule)
        built.append(node)
    assert isinstance(built[0], Tree)
    return built[0]
