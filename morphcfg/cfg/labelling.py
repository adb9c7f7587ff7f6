"""From a forest of the trees that unify to one in which each different tree stands once.

Trees are the same if they are the same after unification. The forest does not show that yet, for
two reasons. A node's category is *final* only when the whole tree is unified: *kotě* is a
nominative under one rule for S, and an accusative under another. And two rules, one a special case
of the other, may build the very same tree.

So each edge is first split by its final terms, from the root down. The results are called states,
because the next step is the subset construction for automata: from the leaves up, the states that
one and the same tree can stand for are merged into one node.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

from morphcfg.cfg.feature_edges import FeatureArc, FeatureConstituent, FeatureEdge
from morphcfg.cfg.forest import Forest
from morphcfg.cfg.grammar import Features, Rule
from morphcfg.cfg.lattice import Leaf
from morphcfg.cfg.terms import (
    Bindings,
    Terms,
    canonical_copy,
    format_terms,
    free_variables,
    rename_apart,
    unify,
)
from morphcfg.cfg.tree import Tree

_Ways: TypeAlias = dict[Any, list[tuple[Any, ...]]]  # as in a Forest, with other kinds of node


class LabelledForest(NamedTuple):
    """A forest whose rules are copies of the grammar's, each with a final category on its left."""

    forest: Forest
    features: Features  # the terms of the copies
    original_rules: dict[Rule, Rule]  # the grammar's rule for each copy


class _State(NamedTuple):
    """An edge, with the form that its terms have once a whole tree around it is unified."""

    edge: FeatureEdge
    final_terms: Terms


class _MergedArc(NamedTuple):
    """The states of all the arcs that can have one and the same sequence of subtrees."""

    start: int
    end: int
    states: frozenset[_State]


class _MergedConstituent(NamedTuple):
    """The states of all the constituents that can have one and the same tree."""

    start: int
    end: int
    states: frozenset[_State]


def label_forest(
    ways: _Ways, roots: list[FeatureConstituent], features: Features
) -> LabelledForest:
    """Return the forest with each different tree once. `ways` must have no cycle under the roots.

    `roots` are the constituents over the whole input that unify with the start symbol.
    """
    root_states = []
    for root in roots:
        bindings: Bindings = {}
        (start_category,) = rename_apart((features.start,), root.terms)
        unify(root.category, start_category, bindings)
        root_states.append(_State(root, canonical_copy(root.terms, bindings)))

    merger = _Merger(_split_edges(ways, root_states, features), features)
    merger.run()

    common_root = ("root", 0, 0)  # a Forest has one root, so this node stands for them all
    for constituent in merger.constituents:
        if not constituent.states.isdisjoint(root_states):
            merger.ways.setdefault(common_root, []).extend(merger.ways[constituent])
    return LabelledForest(Forest(common_root, merger.ways), merger.features, merger.original_rules)


def _split_edges(ways: _Ways, root_states: list[_State], features: Features) -> _Ways:
    """Return the ways of each state under the roots. Their parts are states or tokens."""
    state_ways: _Ways = {}
    agenda = list(root_states)
    while agenda:
        state = agenda.pop()
        if state in state_ways:
            continue
        edge_ways = ways.get(state.edge, [()])  # an arc that _split_way supplied has no parts
        state_ways[state] = [_split_way(state, way, features) for way in edge_ways]
        agenda += [part for way in state_ways[state] for part in way if not isinstance(part, Leaf)]
    return state_ways


def _split_way(state: _State, way: tuple[Any, ...], features: Features) -> tuple[Any, ...]:
    """Return one way of a state's edge, with the state's final terms passed down to its parts."""
    edge, final_terms = state
    if not way:
        return ()
    if isinstance(edge, FeatureConstituent):
        (source,) = way
        return way if isinstance(source, Leaf) else (_State(source, final_terms),)
    if len(way) == 2:
        shorter_arc, child = way
    else:  # a bottom-up chart leaves out the arc with its dot at the start
        shorter_arc = FeatureArc(edge.rule, 0, edge.start, edge.start, features.rules[edge.rule])
        (child,) = way

    # Repeat the step from the shorter arc over the child, and fix its result to the final terms.
    terms = shorter_arc.terms
    lhs, expected, *rest = terms
    (category,) = rename_apart(child.terms, terms)
    bindings: Bindings = {}
    unify(expected, category, bindings)
    unify((lhs, *rest), rename_apart(final_terms, (*terms, category)), bindings)
    return (
        _State(shorter_arc, canonical_copy(terms, bindings)),
        _State(child, canonical_copy((expected,), bindings)),
    )


class _Merger:
    """The subset construction, run as a bottom-up chart parser whose edges are sets of states.

    A tree belongs to exactly one such set, so the merged forest `ways` builds it exactly once.
    """

    def __init__(self, state_ways: _Ways, features: Features) -> None:
        self.ways: _Ways = {}
        self.features = features._replace(rules={})
        self.original_rules: dict[Rule, Rule] = {}
        self.constituents: list[_MergedConstituent] = []
        self._agenda: deque[_MergedArc | _MergedConstituent] = deque()
        # A frozenset has no fixed order, and the trees must come in the same one in every run.
        self._order = {state: index for index, state in enumerate(state_ways)}

        # The ways read upwards. _longer_arcs[arc][child] are the arcs built from those two states,
        # and _completed_by[arc] are the constituents built from a complete arc.
        self._longer_arcs: dict[_State, dict[_State, list[_State]]] = defaultdict(dict)
        self._completed_by: dict[_State, list[_State]] = defaultdict(list)
        empty_arcs: dict[int, list[_State]] = defaultdict(list)  # by their place
        token_states: dict[Leaf, list[_State]] = defaultdict(list)
        for state, ways in state_ways.items():
            for way in ways:
                if not way:
                    empty_arcs[state.edge.start].append(state)
                elif len(way) == 2:
                    shorter_arc, child = way
                    self._longer_arcs[shorter_arc].setdefault(child, []).append(state)
                else:
                    (source,) = way
                    if isinstance(source, Leaf):
                        token_states[source].append(state)
                    else:
                        self._completed_by[source].append(state)

        for place, states in empty_arcs.items():
            self._add(_MergedArc(place, place, frozenset(states)), ())
        for token, states in token_states.items():
            self._add(_MergedConstituent(token.start, token.end, frozenset(states)), (token,))

    def run(self) -> None:
        """Process the agenda until it is empty, trying each arc with each constituent after it."""
        arcs_by_end: dict[int, list[_MergedArc]] = defaultdict(list)
        constituents_by_start: dict[int, list[_MergedConstituent]] = defaultdict(list)
        while self._agenda:
            node = self._agenda.popleft()
            if isinstance(node, _MergedArc):
                arcs_by_end[node.end].append(node)
                self._complete(node)
                for child in constituents_by_start[node.end]:
                    self._extend(node, child)
            else:
                self.constituents.append(node)
                constituents_by_start[node.start].append(node)
                for arc in arcs_by_end[node.start]:
                    self._extend(arc, node)

    def _add(self, node: _MergedArc | _MergedConstituent, way: tuple[Any, ...]) -> None:
        if node not in self.ways:
            self._agenda.append(node)
        self.ways.setdefault(node, []).append(way)

    def _extend(self, arc: _MergedArc, child: _MergedConstituent) -> None:
        """Apply the fundamental rule to all states of an arc and of a constituent at once."""
        states: list[_State] = []
        for arc_state in arc.states:
            for child_state, longer_arcs in self._longer_arcs[arc_state].items():
                if child_state in child.states:
                    states += longer_arcs
        if states:
            self._add(_MergedArc(arc.start, child.end, frozenset(states)), (arc, child))

    def _complete(self, arc: _MergedArc) -> None:
        """Add a constituent for each different final category that the arc's states complete."""
        states_by_label: dict[str, list[_State]] = defaultdict(list)
        rule_by_label: dict[str, Rule] = {}  # of several rules that build one tree, the first
        for arc_state in sorted(arc.states, key=self._order.__getitem__):
            assert isinstance(arc_state.edge, FeatureArc)
            for state in self._completed_by[arc_state]:
                (label,) = format_terms(state.final_terms, self.features.slots)
                states_by_label[label].append(state)
                rule_by_label.setdefault(label, arc_state.edge.rule)
        for label, states in states_by_label.items():
            rule = self._copy_rule(rule_by_label[label], states[0].final_terms)
            # Forest.trees takes a tree's rule from a node that begins with a rule and a final dot.
            complete_arc = (rule, len(rule.rhs))
            self.ways[complete_arc] = [(arc,)]
            self._add(_MergedConstituent(arc.start, arc.end, frozenset(states)), (complete_arc,))

    def _copy_rule(self, original: Rule, final_lhs: Terms) -> Rule:
        """Return a copy of a rule that has a final left side, and asks nothing of its children."""
        rule = Rule(original.lhs, original.rhs, original.label)
        self.original_rules[rule] = original
        open_children = range(-len(rule.rhs), 0)  # variables; the left side has no negative ones
        self.features.rules[rule] = (*final_lhs, *open_children)
        return rule


def label_tree(tree: Tree, features: Features, original_rules: Mapping[Rule, Rule]) -> Tree:
    """Return a tree of a labelled forest with its final categories, and the grammar's own rules.

    A final category has all that unification says of the node, from above and below.
    """
    nodes = list(tree.walk())

    # From the root down, unify each rule's left side with what its parent's rule expects.
    bindings: Bindings = {}
    expected = [features.start]
    categories = []
    next_variable = max(free_variables(features.start, {}), default=0) + 1
    for node in nodes:
        goal = expected.pop()
        if isinstance(node, Tree) and node.rule:
            lhs, *rhs = terms = canonical_copy(features.rules[node.rule], {}, first=next_variable)
            next_variable = max(free_variables(terms, {}), default=next_variable) + 1
            unify(goal, lhs, bindings)
            expected += reversed(rhs)
            categories.append(lhs)

    # From the leaves up, build the tree again with the bindings filled in.
    subtrees: list[Tree | str] = []
    for node in reversed(nodes):
        if isinstance(node, Tree):
            (label,) = format_terms(canonical_copy((categories.pop(),), bindings), features.slots)
            rule = original_rules.get(node.rule, node.rule) if node.rule else None
            node = Tree(label, tuple([subtrees.pop() for _ in node.children]), rule)
        subtrees.append(node)
    (labelled_tree,) = subtrees
    assert isinstance(labelled_tree, Tree)
    return labelled_tree
