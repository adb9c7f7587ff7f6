"""A linear model over a sentence's readings, and the beam search for its best choice."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import repeat
from operator import itemgetter
from typing import Any, NamedTuple, TypeAlias

from morphcfg.tagging.options import Ambiguity, Option
from morphcfg.tagging.syntax import AUTOMATA, Step, Word

# A context → an attribute of a reading → their weight. Other features stand under "".
Weights: TypeAlias = dict[str, dict[str, float]]
Column: TypeAlias = Sequence[tuple[float, Option]]
# A path through the columns: its score, the state of each automaton, its last option, the rest.
Path: TypeAlias = tuple[float, "_State", "_State", "_State", "_State", Any, Any]

FEW_OPTIONS = 5  # so many are all tried: se is seldom a preposition, until its noun comes
_ZEROS = repeat(0)
_MOST_STEPS = 400_000
score_of, option_of, _shorter = itemgetter(0), itemgetter(5), itemgetter(6)


class Width(NamedTuple):
    """How many paths the search keeps, and how far one may fall behind the best."""

    paths: int
    among_paths: float
    among_options: float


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
    def __init__(self, weights: Weights, width: Width, automata: Any = AUTOMATA) -> None:
        self._weights, self._width, self._automata = weights, width, automata
        self._weight = weights[""].get
        self._states: dict[object, _State] = {}
        self.steps = 0

    def score(self, features: Iterable[str]) -> float:
        return sum(map(self._weight, features, _ZEROS))

    def state(self, step: Callable[[Any, Word], Step], value: object) -> _State:
        if (found := self._states.get((step, value))) is None:
            found = self._states[step, value] = _State(self, step, value)
        return found

    def own_scores(self, token: Ambiguity) -> list[float]:
        return [self.score(option.features) for option in token.options]

    def column(self, token: Ambiguity, own: Sequence[float], context: Sequence[str]) -> Column:
        """A token's options, each scored by its own features and those of its context."""
        rows = list(filter(None, map(self._weights.get, context)))
        if not rows:
            return list(zip(own, token.options, strict=True))
        around = {a: sum(map(dict.get, rows, repeat(a), _ZEROS)) for a in token.attributes}
        return [
            (score + around[option.attributes[0]] + around[option.attributes[1]], option)
            for score, option in zip(own, token.options, strict=True)
        ]

    def search(self, columns: Iterable[Column]) -> list[Path]:
        """The best path up to each column."""
        if self.steps > _MOST_STEPS:
            self._states, self.steps = {}, 0
        one, two, three, four = (self.state(*automaton) for automaton in self._automata)
        beam: list[Path] = [(0, one, two, three, four, None, None)]
        best = []
        for column in columns:
            if len(column) > FEW_OPTIONS:
                floor = max(map(score_of, column)) - self._width.among_options
                column = [(score, option) for score, option in column if score >= floor]
            longer = []
            for path in beam:
                so_far, one, two, three, four, _, _ = path
                for score, option in column:
                    word = option.word
                    a, one_ = one[word]
                    b, two_ = two[word]
                    c, three_ = three[word]
                    d, four_ = four[word]
                    total = so_far + score + a + b + c + d
                    longer.append((total, one_, two_, three_, four_, option, path))
            beam = self._best_of(longer) if len(longer) > 1 else longer
            best.append(beam[0])
        return best

    def _best_of(self, paths: list[Path]) -> list[Path]:
        """Of the paths in the same states, only the best can win."""
        paths.sort(key=score_of, reverse=True)
        floor = score_of(paths[0]) - self._width.among_paths
        distinct: dict[object, Path] = {}
        for path in paths:
            score, one, two, three, four, _, _ = path
            if score < floor or len(distinct) == self._width.paths:
                break
            distinct.setdefault((id(one), id(two), id(three), id(four)), path)
        return list(distinct.values())


def prefixes(path: Path) -> list[Path]:
    """A path as it stood after each column."""
    found = []
    while _shorter(path):
        found.append(path)
        path = _shorter(path)
    return found[::-1]
