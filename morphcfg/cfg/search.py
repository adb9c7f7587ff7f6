"""Backtracking: the search over a parser's states that top_down and shift_reduce share.

A parser says which moves lead out of a state. The search keeps the states that it has yet to try
on an agenda, which is a stack for depth first and a queue for breadth first.
"""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TypeAlias, TypeVar

from morphcfg.cfg.trace import TREE_FOUND, Trace
from morphcfg.errors import ParseError

STEP_LIMIT = 1_000_000
ORDERS = ("depth", "breadth")

_State = TypeVar("_State")
# An action such as "expand", the rule or symbol that it uses, and the state that it leads to.
Move: TypeAlias = tuple[str, object, _State]


@dataclass(frozen=True)
class Search:
    """The settings of one parse, and the counts of the work that it has done.

    The parsers that do not backtrack use only `trace` and `work`.
    """

    order: str = "depth"  # one of ORDERS
    limit: int = STEP_LIMIT
    trace: Trace = None
    work: Counter[str] = field(default_factory=Counter)

    def count_step(self) -> None:
        """Count one step of work, and raise ParseError if that is over the limit."""
        self.work["steps"] += 1
        if self.work["steps"] > self.limit:
            raise ParseError(
                f"gave up at the step limit of {self.limit:,}: backtracking takes exponential"
                " time. Raise the limit, or use the chart, earley or cyk algorithm"
            )

    def final_states(
        self,
        start: _State,
        moves: Callable[[_State], Iterable[Move[_State]]],
        describe: Callable[[_State], str],
        is_final: Callable[[_State], bool],
    ) -> Iterator[_State]:
        """Yield each final state that moves lead to from `start`.

        `describe` gives a state's text for the trace, which numbers the states as they are tried.
        """
        is_depth_first = self.order == "depth"
        # Each move waits with the number of the state that it leads out of.
        agenda: deque[tuple[int, Move[_State]]] = deque([(0, ("start", "", start))])
        number = 0
        while agenda:
            origin, (action, operand, state) = agenda.pop() if is_depth_first else agenda.popleft()
            number += 1
            self.work["states"] += 1
            if self.trace:
                move_text = f"{action} {operand}".strip()
                backtrack = f", back at {origin}" if origin != number - 1 else ""
                outcome = TREE_FOUND if is_final(state) else f"{len(agenda)} waiting"
                self.trace(f"{number:4}  {describe(state):46}  {move_text}{backtrack}; {outcome}")
            if is_final(state):
                yield state
            alternatives = []
            for move in moves(state):
                self.count_step()
                alternatives.append((number, move))
            self.work["dead ends"] += 0 if alternatives else 1  # adding 0 lists it in the stats
            # In either order, the first move is tried first.
            agenda.extend(reversed(alternatives) if is_depth_first else alternatives)
