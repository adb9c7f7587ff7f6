"""Top-down parsing with backtracking (Allen, Natural Language Understanding, 1995).

A state is the prefix w of the input that has been checked, and after the dot the goals: the symbols
that must cover the rest. The first state is • S, and two moves lead on:

    expand    w • A β,  and a rule A → α            give  w • α β
    match     w • a β,  and a next in the input     give  w a • β

A state whose goals need more input than is left is dropped. That ends left recursion.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from morphcfg.cfg.forest import LinkedStack, stack_items, tree_of_derivation
from morphcfg.cfg.grammar import Grammar, Rule, Symbol
from morphcfg.cfg.lattice import Lattice, Leaf, tokens_by_start
from morphcfg.cfg.properties import shortest_yields
from morphcfg.cfg.search import Move, Search
from morphcfg.cfg.trace import join_symbols
from morphcfg.cfg.tree import Tree


class State(NamedTuple):
    """Where the parser stands: its place in the input, and the symbols that it still expects."""

    place: int
    goals: LinkedStack  # the next symbol on top
    needed_length: float  # of the shortest input that the goals can cover
    derivation: LinkedStack  # the rules and tokens so far, the last on top

    def __str__(self) -> str:
        checked = [step.text for step in stack_items(self.derivation) if isinstance(step, Leaf)]
        return join_symbols([*reversed(checked), "•", *stack_items(self.goals)])


def parse(
    grammar: Grammar,
    lattice: Lattice,
    search: Search,
    may_expand: Callable[[Rule, int], bool] | None = None,
) -> Iterator[Tree]:
    """Yield each tree over the lattice. The grammar must have no cycle A ⇒+ A.

    With the filter `may_expand(rule, place)`, only the rules that it allows are expanded.
    """
    tokens = tokens_by_start(lattice)
    shortest = shortest_yields(grammar, _shortest_tokens(lattice))

    def moves(state: State) -> Iterator[Move[State]]:
        place, goals, needed_length, derivation = state
        if goals is None or needed_length > lattice.length - place:
            return
        goal, later_goals = goals
        later_length = needed_length - shortest[goal]
        for token in tokens[place]:
            if token.symbol == goal:
                yield (
                    "match",
                    goal,
                    State(token.end, later_goals, later_length, (token, derivation)),
                )
        for rule in grammar.by_lhs.get(goal, ()):
            if may_expand is None or may_expand(rule, place):
                new_goals, new_length = later_goals, later_length
                for symbol in reversed(rule.rhs):
                    new_goals = (symbol, new_goals)
                    new_length += shortest[symbol]
                yield "expand", rule, State(place, new_goals, new_length, (rule, derivation))

    def is_final(state: State) -> bool:
        return state.goals is None and state.place == lattice.length

    start = State(0, (grammar.start, None), shortest[grammar.start], None)
    for state in search.final_states(start, moves, str, is_final):
        yield tree_of_derivation(state.derivation)


def _shortest_tokens(lattice: Lattice) -> dict[Symbol, int]:
    """Return, for each symbol in the lattice, the length of its shortest token."""
    lengths: dict[Symbol, int] = {}
    for token in lattice.tokens:
        length = token.end - token.start
        lengths[token.symbol] = min(length, lengths.get(token.symbol, length))
    return lengths
