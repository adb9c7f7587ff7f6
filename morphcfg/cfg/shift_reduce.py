"""Bottom-up parsing with backtracking.

A state is a stack of trees, and the input that is left:

    reduce    σ α • w,  and a rule A → α    give  σ A • w
    shift     σ • a w                       gives σ a • w

An empty rule could be reduced for ever, so it never is on its own. A reduction may instead
supply the empty trees of symbols that are missing from the stack.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress, product
from typing import NamedTuple

from morphcfg.cfg.forest import Linked, leaf_of, unlinked
from morphcfg.cfg.grammar import Grammar, Rule, Symbol
from morphcfg.cfg.lattice import Lattice, by_start, text_from
from morphcfg.cfg.properties import nullable, omissions
from morphcfg.cfg.search import Search
from morphcfg.cfg.trace import spaced
from morphcfg.cfg.tree import Tree


class Configuration(NamedTuple):
    """Where the parser stands: its stack, and its place in the input."""

    stack: Linked  # pairs of a symbol and its tree
    place: int


def parse(grammar: Grammar, lattice: Lattice, search: Search) -> Iterator[Tree]:
    tokens, empty = by_start(lattice), nullable(grammar)
    handles: dict[Symbol, list[tuple[Rule, tuple[bool, ...]]]] = {}  # by their last symbol
    for rule in grammar.rules:
        for present in omissions(rule, empty):
            search.step()
            handles.setdefault([*compress(rule.rhs, present)][-1], []).append((rule, present))

    def empty_trees(symbol: Symbol) -> Iterator[Tree]:
        for rule in grammar.by_lhs.get(symbol, ()):
            for children in (
                product(*map(empty_trees, rule.rhs)) if empty.issuperset(rule.rhs) else ()
            ):
                search.step()
                yield Tree(rule.lhs, children, rule)

    def reductions(rule: Rule, present: tuple[bool, ...], stack: Linked) -> Iterator[Linked]:
        choices = []
        for symbol, is_present in zip(reversed(rule.rhs), reversed(present), strict=True):
            if not is_present:
                choices.append(empty_trees(symbol))
            elif stack and stack[0][0] == symbol:
                (_, tree), stack = stack
                choices.append(iter([tree]))
            else:
                return
        for children in product(*reversed(choices)):
            yield (rule.lhs, Tree(rule.lhs, children, rule)), stack

    def moves(state: Configuration) -> Iterator[tuple[str, object, Configuration]]:
        for rule, present in handles.get(state.stack[0][0], ()) if state.stack else ():
            for stack in reductions(rule, present, state.stack):
                yield "reduce", rule, Configuration(stack, state.place)
        for token in tokens[state.place]:
            yield (
                "shift",
                token.symbol,
                Configuration(((token.symbol, leaf_of(token)), state.stack), token.end),
            )

    def show(state: Configuration) -> str:
        symbols = [symbol for symbol, _ in unlinked(state.stack)]
        return spaced([*reversed(symbols), "•", *text_from(lattice, state.place)])

    def is_goal(state: Configuration) -> bool:
        stack, place = state
        return place == lattice.length and bool(
            stack and not stack[1] and stack[0][0] == grammar.start
        )

    if lattice.length == 0:
        yield from empty_trees(grammar.start)
    for stack, _ in search.states(Configuration(None, 0), moves, show, is_goal):
        assert stack
        yield stack[0][1]
