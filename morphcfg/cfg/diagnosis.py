"""Why a sentence has no tree: where the grammar can go no further, or what does not unify."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from morphcfg.cfg import atomic, earley
from morphcfg.cfg.forest import Forest, is_arc
from morphcfg.cfg.grammar import Features, Grammar, Rule, Symbol, Terminal, features_of
from morphcfg.cfg.lattice import sentence_lattice
from morphcfg.cfg.properties import Relation, shortest_yields, transitive_closure
from morphcfg.cfg.terms import Term, Terms, format_terms, move_dot, unifiable
from morphcfg.cfg.tree import Tree
from morphcfg.errors import ParseError


class DeadEnd(NamedTuple):
    """No rule goes on with the token at this place, or with the end of the input."""

    place: int
    expected: list[Terminal]  # the tokens with which some rule would go on


class Clash(NamedTuple):
    """A rule expects one category over a span, and the one that is there does not unify with it."""

    rule: Rule | None  # None if it is the start symbol that the whole sentence does not unify with
    expected: str
    actual: str
    start: int
    end: int


class _ClashError(Exception):
    """Carries a clash out of the recursion over a tree."""

    def __init__(self, clash: Clash) -> None:
        self.clash = clash


def diagnose(grammar: Grammar, tokens: Sequence[str]) -> DeadEnd | Clash | None:
    """Return the reason why a sentence has no tree.

    If it has none even without the features, the reason is a dead end. Otherwise it is a clash in
    the first tree of the backbone, or None if those trees are infinitely many or too deep.
    """
    lattice = sentence_lattice(list(tokens))
    if not atomic.has_features(grammar):
        return _dead_end(earley.parse(grammar, lattice))
    features = features_of(grammar)
    backbone = atomic.backbone(features)
    forest = earley.parse(backbone.grammar, lattice)
    if forest.root not in forest.ways:
        return _dead_end(forest)
    try:
        return _first_clash(next(forest.trees()), features, backbone)
    except (ParseError, RecursionError):
        return None


def _dead_end(earley_forest: Forest) -> DeadEnd:
    """Return the furthest place that Earley's parser reached, and the tokens it expected there.

    That parser builds only arcs that continue the sentence so far, so this is the first mistake.
    """
    arcs = [node for node in earley_forest.ways if is_arc(node)]
    place = max((end for _, _, _, end in arcs), default=0)
    next_symbols = dict.fromkeys(
        rule.rhs[dot] for rule, dot, _, end in arcs if end == place and dot < len(rule.rhs)
    )
    return DeadEnd(place, [symbol for symbol in next_symbols if isinstance(symbol, Terminal)])


def _first_clash(tree: Tree, features: Features, backbone: atomic.AtomicGrammar) -> Clash | None:
    """Return the clash at the first node, bottom-up, that no rule with features can build."""

    def clash(rule: Rule | None, expected: Term, actual: Term, start: int, end: int) -> Clash:
        (expected_text,) = format_terms((expected,), features.slots)
        (actual_text,) = format_terms((actual,), features.slots)
        return Clash(rule, expected_text, actual_text, start, end)

    def categories_and_end(node: Tree | str, place: int) -> tuple[list[Term], int]:
        """Return the categories that a node starting at a place can have, and where it ends."""
        if isinstance(node, str):
            return [str(Terminal(node))], place + 1
        assert node.rule
        # Each rule that still fits, with its left side and the categories that it still needs.
        arcs = [(rule, features.rules[rule]) for rule in backbone.source_rules[node.rule]]
        for child in node.children:
            child_categories, child_end = categories_and_end(child, place)
            longer_arcs: dict[tuple[Rule, Terms], None] = {}
            for rule, terms in arcs:
                for category in child_categories:
                    if new_terms := move_dot(terms, category):
                        longer_arcs[rule, new_terms] = None
            if not longer_arcs:
                rule, (_, expected, *_) = arcs[0]
                raise _ClashError(clash(rule, expected, child_categories[0], place, child_end))
            arcs, place = list(longer_arcs), child_end
        return [lhs for _, (lhs,) in arcs], place

    try:
        root_categories, length = categories_and_end(tree, 0)
    except _ClashError as error:
        return error.clash
    if any(unifiable(features.start, category) for category in root_categories):
        return None
    return clash(None, features.start, root_categories[0], 0, length)


def unproductive_symbols(grammar: Grammar) -> list[Symbol]:
    """Return the non-terminals that have rules but derive no text, such as A with only A → 'a' A.

    The one with the fewest symbols below it comes first, as the likely cause of the others.
    """
    grammar = atomic.without_features(grammar)
    # A non-terminal without rules is a different mistake, so here it counts as a token.
    token_lengths = {
        symbol: 1 for rule in grammar.rules for symbol in rule.rhs if symbol not in grammar.by_lhs
    }
    lengths = shortest_yields(grammar, token_lengths)
    descendants = _descendants(grammar)
    unproductive = [symbol for symbol in grammar.by_lhs if lengths[symbol] == inf]
    return sorted(unproductive, key=lambda symbol: len({symbol, *descendants[symbol]}))


def unreachable_symbols(grammar: Grammar) -> list[Symbol]:
    """Return the non-terminals to which no rules lead from the start symbol."""
    grammar = atomic.without_features(grammar)
    reached = {grammar.start, *_descendants(grammar).get(grammar.start, ())}
    return [symbol for symbol in grammar.by_lhs if symbol not in reached]


def _descendants(grammar: Grammar) -> Relation:
    """Return, for each non-terminal, all the symbols that can stand below it in a tree."""
    children: Relation = {lhs: {} for lhs in grammar.by_lhs}
    for rule in grammar.rules:
        children[rule.lhs] |= dict.fromkeys(rule.rhs)
    return transitive_closure(children)
