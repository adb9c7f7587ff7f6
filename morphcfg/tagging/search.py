"""The beam search for a sentence's best readings, through the automata of syntax.py."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from math import inf
from operator import itemgetter
from typing import Any, NamedTuple, TypeAlias

from morphcfg.tagging.options import Option
from morphcfg.tagging.syntax import AUTOMATA, Outline, Step

Column: TypeAlias = Sequence[tuple[float, Option]]
# A path through the columns: its score, the states of the automata, its last option, the rest.
Path: TypeAlias = tuple[
    float, tuple["AutomatonState", "AutomatonState", "AutomatonState"], Any, Any
]
# The score of a step and the state that it leads to. Training rewrites the score in place.
Transition: TypeAlias = list[Any]

_MOST_STEPS = 400_000
score_of, option_of, _shorter = itemgetter(0), itemgetter(2), itemgetter(3)


class Width(NamedTuple):
    """How many paths the search keeps, and how far a path or an option may fall behind."""

    paths: int
    among_paths: float
    among_options: float
    together: float = inf  # a path and an option; it needs columns that are sorted


class AutomatonState(dict[Outline, Transition]):
    """A state of an automaton, which remembers each step from it."""

    __slots__ = ("_automata", "_step", "_value")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__

    def __init__(
        self, automata: Automata, step: Callable[[Any, Outline], Step], value: object
    ) -> None:
        self._automata, self._step, self._value = automata, step, value

    def __missing__(self, word: Outline) -> Transition:
        features, goal = self._step(self._value, word)
        found = self[word] = self._automata.transition(
            features, self._automata.state(self._step, goal)
        )
        return found


class Automata:
    """The automata's states, which are built as sentences reach them, and the search over them."""

    def __init__(self, score: Callable[[Sequence[Any]], float], width: Width) -> None:
        self._score, self._width = score, width
        self._states: dict[object, AutomatonState] = {}
        self._steps = 0

    def state(self, step: Callable[[Any, Outline], Step], value: object) -> AutomatonState:
        if (found := self._states.get((step, value))) is None:
            found = self._states[step, value] = AutomatonState(self, step, value)
        return found

    def transition(self, features: Sequence[str], goal: AutomatonState) -> Transition:
        self._steps += 1
        return [self._score(features), goal]

    def search(self, columns: Iterable[Column]) -> list[Path]:
        """The best path up to each column."""
        if self._steps > _MOST_STEPS:
            self._states, self._steps = {}, 0
        one, two, three = (self.state(*automaton) for automaton in AUTOMATA)
        beam: list[Path] = [(0, (one, two, three), None, None)]
        most, behind, _, together = self._width
        best = []
        for column in columns:
            longer: dict[
                object, Path
            ] = {}  # of the paths in the same states, only the best can win
            floor, least = -inf, score_of(beam[0]) + score_of(column[0]) - together
            for path in beam:
                so_far, (one, two, three), _, _ = path
                for score, option in column:
                    if so_far + score < least:
                        break
                    word = option.outline
                    a, one_ = one[word]
                    b, two_ = two[word]
                    c, three_ = three[word]
                    total = so_far + score + a + b + c
                    if total > floor:
                        states = (one_, two_, three_)
                        if states not in longer or total > score_of(longer[states]):
                            longer[states] = (total, states, option, path)
                            if total - behind > floor:
                                floor = total - behind
            beam = list(longer.values())
            if len(beam) > 1:
                beam.sort(key=score_of, reverse=True)
                del beam[most:]
                while score_of(beam[-1]) < floor:
                    beam.pop()
            best.append(beam[0])
        return best


def prefixes(path: Path) -> list[Path]:
    """A path as it stood after each column."""
    found = []
    while _shorter(path):
        found.append(path)
        path = _shorter(path)
    return found[::-1]
