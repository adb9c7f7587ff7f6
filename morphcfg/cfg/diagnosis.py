"""Why a sentence has no tree: where the grammar can go no further, or what does not unify."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from morphcfg.cfg import atomic, earley
from morphcfg.cfg.grammar import Grammar, Rule, Symbol, Terminal, features_of
from morphcfg.cfg.lattice import sentence
from morphcfg.cfg.properties import Relation, closure, shortest
from morphcfg.cfg.terms import Term, advanced, shown, unifiable
from morphcfg.cfg.tree import Tree
from morphcfg.errors import ParseError


class DeadEnd(NamedTuple):
    """No rule goes on with the token at this place, or with the end of the input."""

    place: int
    expected: list[Terminal]


class Clash(NamedTuple):
    """A rule wants one category over a span, and another is found. The root has no rule."""

    rule: Rule | None
    wanted: str
    found: str
    start: int
    end: int


class _ClashError(Exception):
    def __init__(self, clash: Clash) -> None:
        self.clash = clash


def _clash_in(tree: Tree, grammar: Grammar, plain: atomic.Atomic) -> Clash | None:
    """The lowest node of a tree of the backbone that no rule with features can build."""
    features = features_of(grammar)

    def clash(rule: Rule | None, wanted: Term, found: Term, start: int, end: int) -> Clash:
        (one,), (other,) = (shown((own,), features.slots) for own in (wanted, found))
        return Clash(rule, one, other, start, end)

    def categories(node: Tree | str, start: int) -> tuple[list[Term], int]:
        if isinstance(node, str):
            return [str(Terminal(node))], start + 1
        assert node.rule
        edges = [(rule, features.rules[rule]) for rule in plain.sources[node.rule]]
        for child in node.children:
            found, end = categories(child, start)
            longer = [(rule, advanced(edge, own)) for rule, edge in edges for own in found]
            rule, (_, wanted, *_) = edges[0]
            if not (edges := list(dict.fromkeys((r, edge) for r, edge in longer if edge))):
                raise _ClashError(clash(rule, wanted, found[0], start, end))
            start = end
        return [lhs for _, (lhs,) in edges], start

    try:
        roots, length = categories(tree, 0)
    except _ClashError as error:
        return error.clash
    if any(unifiable(features.start, root) for root in roots):
        return None
    return clash(None, features.start, roots[0], 0, length)


def endless(grammar: Grammar) -> list[Symbol]:
    """The non-terminals that have rules, but yield no text: A → 'a' A. The deepest is first."""
    grammar = atomic.without_features(grammar)
    ruleless = {own: 1 for rule in grammar.rules for own in rule.rhs if own not in grammar.by_lhs}
    lengths, below = shortest(grammar, ruleless), _below(grammar)
    found = [own for own in grammar.by_lhs if lengths[own] == inf]
    return sorted(found, key=lambda own: len({own, *below[own]}))


def _below(grammar: Grammar) -> Relation:
    return closure(
        {
            lhs: dict.fromkeys(own for rule in rules for own in rule.rhs)
            for lhs, rules in grammar.by_lhs.items()
        }
    )


def unreachable(grammar: Grammar) -> list[Symbol]:
    """The non-terminals to which no rules lead from the start symbol."""
    grammar = atomic.without_features(grammar)
    reached = {grammar.start, *_below(grammar).get(grammar.start, ())}
    return [own for own in grammar.by_lhs if own not in reached]


def diagnosis(grammar: Grammar, tokens: Sequence[str]) -> DeadEnd | Clash | None:
    """For a sentence without a tree. None if the backbone has too many to choose one."""
    plain = atomic.backbone(features_of(grammar)) if atomic.has_features(grammar) else None
    forest = earley.parse(plain.grammar if plain else grammar, sentence(list(tokens)))
    if plain and forest.root in forest.ways:
        try:
            return _clash_in(next(forest.trees()), grammar, plain)
        except (ParseError, RecursionError):
            return None
    arcs = [node for node in forest.ways if isinstance(node[0], Rule) and len(node) == 4]
    place = max((end for *_, end in arcs), default=0)
    wanted = (symbol for rule, dot, _, end in arcs if end == place for symbol in rule.rhs[dot:][:1])
    return DeadEnd(place, [own for own in dict.fromkeys(wanted) if isinstance(own, Terminal)])
