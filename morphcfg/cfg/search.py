"""Backtracking: a search over the states of a parser."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from morphcfg.cfg.trace import TREE_FOUND, Trace
from morphcfg.errors import ParseError

STEP_LIMIT = 1_000_000
ORDERS = ("depth", "breadth")

_State = TypeVar("_State")


@dataclass(frozen=True)
class Search:
    """The alternatives wait on a stack for depth first, and in a queue for breadth first."""

    order: str = "depth"
    limit: int = STEP_LIMIT
    trace: Trace = None
    work: Counter[str] = field(default_factory=Counter)

    def step(self) -> None:
        self.work["steps"] += 1
        if self.work["steps"] > self.limit:
            raise ParseError(
                f"gave up at the step limit of {self.limit:,}: backtracking takes exponential"
                " time. Raise the limit, or use the chart, earley or cyk algorithm"
            )

    def states(
        self,
        start: _State,
        moves: Callable[[_State], Iterable[tuple[str, object, _State]]],
        show: Callable[[_State], str],
        is_goal: Callable[[_State], bool],
    ) -> Iterator[_State]:
        """Every goal that can be reached. A move is an action, its object and the next state."""
        alternatives: deque[tuple[int, str, object, _State]] = deque([(0, "start", "", start)])
        number = 0
        while alternatives:
            is_deep = self.order == "depth"
            origin, action, subject, state = (
                alternatives.pop() if is_deep else alternatives.popleft()
            )
            number += 1
            self.work["states"] += 1
            if self.trace:
                back = f", back at {origin}" if origin != number - 1 else ""
                how = f"{action} {subject}".strip()
                outcome = TREE_FOUND if is_goal(state) else f"{len(alternatives)} waiting"
                self.trace(f"{number:4}  {show(state):46}  {how}{back}; {outcome}")
            if is_goal(state):
                yield state
            following = []
            for move in moves(state):
                self.step()
                following.append((number, *move))
            self.work["dead ends"] += not following
            alternatives.extend(reversed(following) if is_deep else following)
