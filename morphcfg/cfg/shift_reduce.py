"""Shift-reduce parsing: bottom-up, with backtracking (Aho and Ullman, The Theory of Parsing,
Translation, and Compiling, 1972).

A state is a stack σ of symbols with their trees, and after the dot the input w that is left:

    reduce    σ α • w,  and a rule A → α    give  σ A • w
    shift     σ • a w                       gives σ a • w

A tree is found when the stack holds only the start symbol and no input is left.

An empty rule could be reduced for ever, so it is never reduced on its own. A reduction may instead
supply the empty trees of nullable symbols that are missing from the stack.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import compress, product
from typing import NamedTuple

from morphcfg.cfg.forest import LinkedStack, stack_items, tree_of_token
from morphcfg.cfg.grammar import Grammar, Rule, Symbol
from morphcfg.cfg.lattice import Lattice, remaining_text, tokens_by_start
from morphcfg.cfg.properties import nullable_symbols, presence_masks
from morphcfg.cfg.search import Move, Search
from morphcfg.cfg.trace import join_symbols
from morphcfg.cfg.tree import Tree


class State(NamedTuple):
    """Where the parser stands: its stack, and its place in the input."""

    stack: LinkedStack  # of pairs (symbol, tree)
    place: int


class _Handle(NamedTuple):
    """What the top of the stack must hold for a rule to be reduced."""

    rule: Rule
    is_on_stack: tuple[bool, ...]  # for each symbol of the right side; the others are empty


def parse(grammar: Grammar, lattice: Lattice, search: Search) -> Iterator[Tree]:
    """Yield each tree over the lattice. The grammar must have no cycle A ⇒+ A."""
    tokens = tokens_by_start(lattice)
    nullable = nullable_symbols(grammar)
    handles = _handles_by_top_symbol(grammar, nullable, search)

    def empty_trees(symbol: Symbol) -> Iterator[Tree]:
        """Yield each tree by which a symbol derives the empty sequence."""
        for rule in grammar.by_lhs.get(symbol, ()):
            if nullable.issuperset(rule.rhs):
                for children in product(*map(empty_trees, rule.rhs)):
                    search.count_step()
                    yield Tree(rule.lhs, children, rule)

    def reduce(handle: _Handle, stack: LinkedStack) -> Iterator[LinkedStack]:
        """Yield each stack that reducing the handle gives, or none if the handle is not on top."""
        rule, is_on_stack = handle
        choices: list[Iterable[Tree | str]] = []  # for each child, from the last to the first
        for symbol, is_present in zip(reversed(rule.rhs), reversed(is_on_stack), strict=True):
            if not is_present:
                choices.append(empty_trees(symbol))
                continue
            if stack is None:
                return
            (top_symbol, tree), stack = stack
            if top_symbol != symbol:
                return
            choices.append([tree])
        for children in product(*reversed(choices)):
            yield (rule.lhs, Tree(rule.lhs, children, rule)), stack

    def moves(state: State) -> Iterator[Move[State]]:
        stack, place = state
        if stack:
            (top_symbol, _), _ = stack
            for handle in handles.get(top_symbol, ()):
                for reduced_stack in reduce(handle, stack):
                    yield "reduce", handle.rule, State(reduced_stack, place)
        for token in tokens[place]:
            new_top = (token.symbol, tree_of_token(token))
            yield "shift", token.symbol, State((new_top, stack), token.end)

    def describe(state: State) -> str:
        symbols = [symbol for symbol, _ in stack_items(state.stack)]
        return join_symbols([*reversed(symbols), "•", *remaining_text(lattice, state.place)])

    def is_final(state: State) -> bool:
        if state.place != lattice.length or state.stack is None:
            return False
        (top_symbol, _), below = state.stack
        return below is None and top_symbol == grammar.start

    if lattice.length == 0:
        yield from empty_trees(grammar.start)
    for state in search.final_states(State(None, 0), moves, describe, is_final):
        (_, tree), _ = state.stack
        yield tree


def _handles_by_top_symbol(
    grammar: Grammar, nullable: set[Symbol], search: Search
) -> dict[Symbol, list[_Handle]]:
    """Return the handles of all rules, by the symbol that each needs on top of the stack."""
    handles: dict[Symbol, list[_Handle]] = {}
    for rule in grammar.rules:
        for mask in presence_masks(rule, nullable):
            search.count_step()  # a rule with n nullable symbols has up to 2ⁿ handles
            *_, top_symbol = compress(rule.rhs, mask)
            handles.setdefault(top_symbol, []).append(_Handle(rule, mask))
    return handles
