"""A linear model over a sentence's readings, and the beam search for its best choice."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import repeat
from operator import itemgetter
from typing import Any, TypeAlias

from morphcfg.tagging.options import Ambiguity, Option
from morphcfg.tagging.syntax import AUTOMATA, Step, Word

# A context → an attribute of a reading → their weight. Other features stand under "".
Weights: TypeAlias = dict[str, dict[str, float]]
Column: TypeAlias = Sequence[tuple[float, Option]]
# A path through the columns: its score, the state of each automaton, its last option, the rest.
Path: TypeAlias = tuple[float, "_State", "_State", "_State", "_State", Any, Any]

BEAM = 8
_MOST_STEPS = 400_000
_BY_SCORE = itemgetter(0)


class _State(dict[Word, tuple[float, "_State"]]):
    """A state of an automaton, which remembers the score and the goal of each step from it."""

    def __init__(self, model: Model, step: Callable[[Any, Word], Step], value: object) -> None:
        self._model, self._step, self._value = model, step, value

    def __missing__(self, word: Word) -> tuple[float, _State]:
        features, goal = self._step(self._value, word)
        self._model.steps += 1
        found = self[word] = (self._model.score(features), self._model.state(self._step, goal))
        return found


class Model:
    def __init__(self, weights: Weights, automata: Any = AUTOMATA) -> None:
        self._weights, self._automata = weights, automata
        self._weight = weights[""].get
        self._states: dict[object, _State] = {}
        self.steps = 0

    def score(self, features: Iterable[str]) -> float:
        return sum(map(self._weight, features, repeat(0)))

    def state(self, step: Callable[[Any, Word], Step], value: object) -> _State:
        if (found := self._states.get((step, value))) is None:
            found = self._states[step, value] = _State(self, step, value)
        return found

    def own_scores(self, token: Ambiguity) -> list[float]:
        return [self.score(option.features) for option in token.options]

    def column(self, token: Ambiguity, own: Sequence[float], context: Sequence[str]) -> Column:
        """A token's options, each scored by its own features and those of its context."""
        rows = list(filter(None, map(self._weights.get, context)))
        column = []
        for score, option in zip(own, token.options, strict=True):
            kind, case = option.attributes
            for row in rows:
                score += row.get(kind, 0) + row.get(case, 0)
            column.append((score, option))
        return column

    def search(self, columns: Iterable[Column]) -> list[Path]:
        """The best path up to each column."""
        if self.steps > _MOST_STEPS:
            self._states, self.steps = {}, 0
        one, two, three, four = (self.state(*automaton) for automaton in self._automata)
        beam: list[Path] = [(0, one, two, three, four, None, None)]
        best = []
        for column in columns:
            longer = []
            for path in beam:
                so_far, one, two, three, four, _, _ = path
                for score, option in column:
                    word = option.word
                    (a, one_), (b, two_) = one[word], two[word]
                    (c, three_), (d, four_) = three[word], four[word]
                    total = so_far + score + a + b + c + d
                    longer.append((total, one_, two_, three_, four_, option, path))
            longer.sort(key=_BY_SCORE, reverse=True)
            # Of the paths in the same states, only the best can win.
            distinct: dict[object, Path] = {}
            for path in longer:
                distinct.setdefault((id(path[1]), id(path[2]), id(path[3]), id(path[4])), path)
                if len(distinct) == BEAM:
                    break
            beam = list(distinct.values())
            best.append(beam[0])
        return best


def prefixes(path: Path) -> list[Path]:
    """A path as it stood after each column."""
    found = []
    while path[6]:
        found.append(path)
        path = path[6]
    return found[::-1]
