"""Top-down parsing with backtracking.

A state is the prefix of the input that has been checked, and the goals that must cover the rest:

    expand    w • A β,  and a rule A → α            give  w • α β
    match     w • a β,  and a next in the input     give  w a • β

Goals that need more input than is left are dropped. That ends left recursion.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from morphcfg.cfg.forest import Linked, tree_of, unlinked
from morphcfg.cfg.grammar import Grammar, Rule
from morphcfg.cfg.lattice import Lattice, Leaf, by_start
from morphcfg.cfg.properties import shortest
from morphcfg.cfg.search import Search
from morphcfg.cfg.trace import spaced
from morphcfg.cfg.tree import Tree


class State(NamedTuple):
    """Where the parser stands: the symbols that it still expects, and its place in the input."""

    place: int
    goals: Linked
    needed: float  # the least input that the goals cover
    derivation: Linked  # the rules and tokens so far, the last on top

    def __str__(self) -> str:
        checked = [step.text for step in unlinked(self.derivation) if isinstance(step, Leaf)]
        return spaced([*reversed(checked), "•", *unlinked(self.goals)])


def parse(
    grammar: Grammar,
    lattice: Lattice,
    search: Search,
    may_expand: Callable[[Rule, int], bool] | None = None,
) -> Iterator[Tree]:
    tokens = by_start(lattice)
    widths = sorted((token.end - token.start, at) for at, token in enumerate(lattice.tokens))
    length = shortest(grammar, {lattice.tokens[at].symbol: w for w, at in reversed(widths)})

    def moves(state: State) -> Iterator[tuple[str, object, State]]:
        if state.goals is None or state.needed > lattice.length - state.place:
            return
        goal, rest = state.goals
        needed = state.needed - length[goal]
        for token in tokens[state.place]:
            if token.symbol == goal:
                yield "match", goal, State(token.end, rest, needed, (token, state.derivation))
        for rule in grammar.by_lhs.get(goal, ()):
            if may_expand is None or may_expand(rule, state.place):
                goals, more = rest, 0.0
                for symbol in reversed(rule.rhs):
                    goals, more = (symbol, goals), more + length[symbol]
                yield (
                    "expand",
                    rule,
                    State(state.place, goals, needed + more, (rule, state.derivation)),
                )

    def is_goal(state: State) -> bool:
        return state.goals is None and state.place == lattice.length

    start = State(0, (grammar.start, None), length[grammar.start], None)
    for state in search.states(start, moves, str, is_goal):
        yield tree_of(state.derivation)
