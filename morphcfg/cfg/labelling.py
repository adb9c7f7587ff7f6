"""From a forest of the trees that unify to one in which each different tree stands once.

Trees are the same if they are the same after unification. A node's category is final only when
the rest of the tree has had its say: kotě is a nominative under one rule for S, and an accusative
under another. And two rules, one a special case of the other, may build the very same tree.

So each node is first split by its final category, from the root down. Then the nodes that can
stand for one tree are merged, from the leaves up, as in the subset construction for automata.
"""

from __future__ import annotations

from collections import defaultdict, deque
from typing import Any, NamedTuple, TypeAlias

from morphcfg.cfg.forest import Forest
from morphcfg.cfg.grammar import Features, Rule
from morphcfg.cfg.lattice import Leaf
from morphcfg.cfg.terms import Bindings, Terms, apart, copied, shown, unify

# A node of morphcfg.cfg.unpacking, which ends in its terms, and those terms in their final form.
_Final: TypeAlias = tuple[Any, Terms]
_Ways: TypeAlias = dict[Any, list[tuple[Any, ...]]]


class Labelled(NamedTuple):
    """Each rule of the forest is a copy of one of the `originals`, with its final left side."""

    forest: Forest
    features: Features
    originals: dict[Rule, Rule]


def _before(shorter: Any, child: Any, final: Terms) -> tuple[_Final, _Final]:
    """The final forms of the two parts of an arc, given the arc's own."""
    terms, bindings = shorter[-1], Bindings()
    lhs, wanted, *needed = terms
    (found,) = apart(child[-1], terms)
    unify(wanted, found, bindings)
    unify((lhs, *needed), apart(final, (*terms, found)), bindings)
    return (shorter, copied(terms, bindings)), (child, copied((wanted,), bindings))


def _final_way(state: _Final, way: tuple[Any, ...], features: Features) -> tuple[Any, ...]:
    node, final = state
    if not way or not isinstance(node[0], Rule):
        return tuple(part if isinstance(part, Leaf) else (part, final) for part in way)
    rule, _, start, _, _ = node
    begun = (rule, 0, start, start, features.rules[rule])  # a bottom-up chart leaves this arc out
    return _before(way[0] if len(way) == 2 else begun, way[-1], final)


def _split(ways: _Ways, roots: list[_Final], features: Features) -> _Ways:
    split: _Ways = {}
    todo = list(roots)
    while todo:
        if (state := todo.pop()) not in split:
            split[state] = [_final_way(state, way, features) for way in ways.get(state[0], [()])]
            todo += [part for way in split[state] for part in way if not isinstance(part, Leaf)]
    return split


class _Merger:
    """Builds a node for each set of states that some one tree, or run of trees, belongs to."""

    def __init__(self, split: _Ways, features: Features) -> None:
        self.ways: _Ways = {}
        self.features = features._replace(rules={})
        self.originals: dict[Rule, Rule] = {}
        self.constituents: list[Any] = []
        self._agenda: deque[Any] = deque()
        self._longer: dict[Any, dict[Any, list[_Final]]] = defaultdict(lambda: defaultdict(list))
        self._built: dict[_Final, list[_Final]] = defaultdict(list)  # by a complete arc
        empty: dict[int, list[_Final]] = defaultdict(list)
        leaves: dict[Leaf, list[_Final]] = defaultdict(list)
        for state, ways in split.items():
            for way in ways:
                if not way:
                    empty[state[0][2]].append(state)
                elif isinstance(way[0], Leaf):
                    leaves[way[0]].append(state)
                elif len(way) == 1:
                    self._built[way[0]].append(state)
                else:
                    self._longer[way[0]][way[1]].append(state)
        for place, states in empty.items():
            self._add(("arc", place, place, frozenset(states)), ())
        for leaf, states in leaves.items():
            self._add(("constituent", leaf.start, leaf.end, frozenset(states)), (leaf,))
        self._order = {state: at for at, state in enumerate(split)}

    def _add(self, node: Any, way: tuple[Any, ...]) -> None:
        if node not in self.ways:
            self._agenda.append(node)
        self.ways.setdefault(node, []).append(way)

    def _extend(self, arc: Any, child: Any) -> None:
        states = frozenset(
            longer
            for state in arc[-1]
            for wanted, results in self._longer[state].items()
            if wanted in child[-1]
            for longer in results
        )
        if states:
            self._add(("arc", arc[1], child[2], states), (arc, child))

    def _complete(self, arc: Any) -> None:
        by_label: dict[str, list[tuple[Rule, _Final]]] = defaultdict(list)
        for state in sorted(arc[-1], key=self._order.__getitem__):
            for parent in self._built[state]:
                by_label[shown(parent[1], self.features.slots)[0]].append((state[0][0], parent))
        for built in by_label.values():
            original, (_, final) = built[0]
            rule = Rule(original.lhs, original.rhs, original.label)
            self.originals[rule] = original
            self.features.rules[rule] = (*final, *range(-len(rule.rhs), 0))
            self.ways[rule, len(rule.rhs)] = [(arc,)]
            states = frozenset(parent for _, parent in built)
            self._add(("constituent", *arc[1:3], states), ((rule, len(rule.rhs)),))

    def run(self) -> None:
        ending: dict[int, list[Any]] = defaultdict(list)  # arcs
        starting: dict[int, list[Any]] = defaultdict(list)  # constituents
        while self._agenda:
            kind, start, end, _ = node = self._agenda.popleft()
            if kind == "arc":
                ending[end].append(node)
                self._complete(node)
                for child in starting[end]:
                    self._extend(node, child)
            else:
                self.constituents.append(node)
                starting[start].append(node)
                for arc in ending[start]:
                    self._extend(arc, node)


def labelled(ways: _Ways, roots: list[Any], features: Features) -> Labelled:
    """`roots` are the constituents over the whole input that unify with the start symbol."""
    finals = []
    for root in roots:
        bindings = Bindings()
        unify(root[-1][0], apart((features.start,), root[-1])[0], bindings)
        finals.append((root, copied(root[-1], bindings)))
    merger = _Merger(_split(ways, finals, features), features)
    merger.run()
    top = ("root", 0, 0)
    for node in merger.constituents:
        if not node[-1].isdisjoint(finals):
            merger.ways.setdefault(top, []).extend(merger.ways[node])
    return Labelled(Forest(top, merger.ways), merger.features, merger.originals)
