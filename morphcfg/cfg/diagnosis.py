"""Why a sentence has no tree: where the grammar can go no further, or what does not unify."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import islice
from math import inf
from typing import NamedTuple

from morphcfg.cfg import atomic, earley
from morphcfg.cfg.forest import Forest, is_arc
from morphcfg.cfg.grammar import Features, Grammar, Rule, Symbol, Terminal, features_of
from morphcfg.cfg.lattice import sentence_lattice
from morphcfg.cfg.properties import Relation, shortest_yields, transitive_closure
from morphcfg.cfg.terms import Term, format_terms, move_dot, unifiable
from morphcfg.cfg.tree import Tree
from morphcfg.errors import ParseError

_MOST_TREES_COMPARED = 500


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
    differences: int  # the number of features that disagree


def diagnose(grammar: Grammar, tokens: Sequence[str]) -> DeadEnd | Clash | None:
    """Return the reason why a sentence has no tree.

    If it has none even without the features, the reason is a dead end. Otherwise it is the first
    clash in the tree of the backbone that comes nearest to a parse, or None if those trees are
    infinitely many or too deep.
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
        trees = islice(forest.trees(), _MOST_TREES_COMPARED)
        clashes_by_tree = [_clashes_in(tree, features, backbone) for tree in trees]
    except (ParseError, RecursionError):
        return None
    return next(iter(min(clashes_by_tree, key=_distance_from_a_parse)), None)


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


def _differences(expected: Term, actual: Term) -> int:
    """Return in how many features two categories disagree."""
    if isinstance(expected, tuple) and isinstance(actual, tuple):
        return sum(not unifiable(*pair) for pair in zip(expected, actual, strict=True))
    return 0 if unifiable(expected, actual) else 1


def _clashes_in(tree: Tree, features: Features, backbone: atomic.AtomicGrammar) -> list[Clash]:
    """Return the clashes in a tree of the backbone, bottom-up.

    After a clash, the child is taken to be what its rule expected, so a mistake counts only once.
    """
    clashes = []

    def add_clash(pairs: Iterable[tuple[Rule | None, Term, Term]], start: int, end: int) -> None:
        """Note the nearest miss among rules, the categories that they expect, and those found."""
        rule, *categories = min(pairs, key=lambda pair: _differences(*pair[1:]))
        expected, actual = (format_terms((term,), features.slots)[0] for term in categories)
        clashes.append(Clash(rule, expected, actual, start, end, _differences(*categories)))

    def categories_and_end(node: Tree | str, place: int) -> tuple[list[Term], int]:
        """Return the categories that a node starting at a place can have, and where it ends."""
        if isinstance(node, str):
            return [str(Terminal(node))], place + 1
        assert node.rule
        # Each rule that still fits, with its left side and the categories that it still needs.
        arcs = [(rule, features.rules[rule]) for rule in backbone.source_rules[node.rule]]
        for child in node.children:
            found, child_end = categories_and_end(child, place)
            moved = [(rule, move_dot(terms, one)) for rule, terms in arcs for one in found]
            if not any(terms for _, terms in moved):
                pairs = ((rule, terms[1], one) for rule, terms in arcs for one in found)
                add_clash(pairs, place, child_end)
                moved = [(rule, move_dot(terms, terms[1])) for rule, terms in arcs]
            arcs = list(dict.fromkeys((rule, terms) for rule, terms in moved if terms))
            place = child_end
        return [lhs for _, (lhs,) in arcs], place

    root_categories, length = categories_and_end(tree, 0)
    if not any(unifiable(features.start, category) for category in root_categories):
        add_clash(((None, features.start, category) for category in root_categories), 0, length)
    return clashes


def _distance_from_a_parse(clashes: list[Clash]) -> tuple[int, int]:
    """Return a sort key: the fewer features disagree, and the later the first does, the better."""
    return sum(clash.differences for clash in clashes), -clashes[0].end if clashes else 0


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
