"""From a forest that is vague about features to the one with just the trees that unify.

The vague forest comes from parsing the atomic backbone, or from a chart that packed an edge under
a more general one. Each of its nodes is split by the terms that its parts really give it.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product
from typing import Any

from morphcfg.cfg.forest import Forest
from morphcfg.cfg.grammar import Features, Rule
from morphcfg.cfg.labelling import Labelled, labelled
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
from morphcfg.errors import ParseError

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


def unpack(
    forests: Sequence[Forest], features: Features, sources: Callable[[Rule], Iterable[Rule]]
) -> Labelled:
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

    roots = [r for f in forests for r in exact[f.root] if unifiable(features.start, r[-1][0])]
    listed = {node: list(own) for node, own in ways.items()}
    root = (name_of(features.start), 0, 0)
    forest = Forest(root, listed | {root: [way for found in roots for way in listed[found]]})
    try:
        forest.count()
    except ParseError:  # endless trees are never listed, and their final categories may be endless
        return Labelled(forest, features, {})
    return labelled(listed, roots, features)


def with_categories(tree: Tree, features: Features, originals: Mapping[Rule, Rule]) -> Tree:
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
            rule = node.rule and originals.get(node.rule, node.rule)
            node = Tree(label, tuple([built.pop() for _ in node.children]), rule)
        built.append(node)
    assert isinstance(built[0], Tree)
    return built[0]
