"""The tagger's scoring and its beam search. In k matce, the dative of matce scores most.

A feature is a template with values for its facts, and its id is a hash of them. A path takes one
option of each token, and scores the weights of their features and of the steps that some
automata make over them. What the facts and the automata are is for morphcfg.tagging to say.

Cython compiles this same file, with the C types of beam.pxd, so a new attribute or method must
be declared there too.
"""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterable, Mapping, MutableSequence, Sequence
from operator import attrgetter, itemgetter
from typing import Any, NamedTuple
from zlib import crc32

score_of = itemgetter(0)
_by_score = attrgetter("score")
LANES = 512
_LANE, _LANE_BITS = LANES - 1, LANES.bit_length() - 1
_NO_SUMS = array("i", [0] * LANES)
_FREE = 0  # the id in a slot that holds no feature
_SCRAMBLE, _BITS, _MASK = 0x9E3779B1, 32, 0xFFFFFFFF
_HOPELESS = -(1 << 30)
_MOST_NUMBERS, _MOST_STEPS = 1 << 17, 250_000  # then they are forgotten, to bound memory
_numbers: dict[object, int] = {}


def number_of(fact: object) -> int:
    """A number that is the same on every machine, and seldom that of another fact."""
    number = _numbers.get(fact)
    if number is None:
        if len(_numbers) > _MOST_NUMBERS:
            _numbers.clear()
        text = fact if isinstance(fact, str) else f"{fact:d}"  # True and 1 are one key
        number = _numbers[fact] = crc32(text.encode())
    return number


class Weights:
    """The weights of features, in two arrays of integers that may be memory-mapped.

    `index` is a hash table, whose slots hold a feature's id and where its row starts in `rows`.
    A row has its length, and then its cells: a weight times LANES, plus the number of a lane.
    A feature of a context has a lane for each attribute that it is paired with, by `lanes`, and
    any other feature has one cell. Only training changes all this, and then it raises `version`.
    """

    def __init__(
        self, index: Sequence[int], rows: Sequence[int], lanes: dict[str, int], version: int = 0
    ) -> None:
        self._index, self._rows, self._size = index, rows, len(index)
        self.lanes, self.version = lanes, version

    def slot(self, feature: int) -> int:
        """Where a feature is in the index, or else the free place where it would go."""
        slot = (feature * self._size >> _BITS + 1) * 2
        while self._index[slot] != feature and self._index[slot] != _FREE:
            slot = slot + 2 if slot + 2 < self._size else 0
        return slot

    def cell(self, feature: int, lane: int) -> int:
        """Where in `rows` a feature has this lane, or else 0."""
        start = self._index[self.slot(feature) + 1]
        for at in range(start + 1, start + 1 + self._rows[start]):
            if self._rows[at] & _LANE == lane:
                return at
        return 0

    def total(self, features: list[int]) -> int:
        total = 0
        for feature in features:  # a free slot leads to an empty row and a zero
            total += self._rows[self._index[self.slot(feature) + 1] + 1] >> _LANE_BITS
        return total

    def totals(self, features: Iterable[int]) -> MutableSequence[int]:
        """The total in each lane."""
        totals = sums = _NO_SUMS[:]
        for feature in features:
            start = self._index[self.slot(feature) + 1]
            for at in range(start + 1, start + 1 + self._rows[start]):
                cell = self._rows[at]
                sums[cell & _LANE] += cell >> _LANE_BITS
        return totals


class Templates:
    """Turns a thing into the ids of its features. A fact is a path of attributes: last.kind."""

    def __init__(self, templates: Mapping[str, Sequence[str]]) -> None:
        facts = sorted({fact for own in templates.values() for fact in own})
        self._facts_of = attrgetter(*facts)
        self._templates = [
            (number_of(name), [facts.index(fact) for fact in own])
            for name, own in templates.items()
        ]

    def features(self, thing: object) -> list[int]:
        numbers = [number_of(fact) for fact in self._facts_of(thing)]
        found = []
        for feature, places in self._templates:
            for place in places:
                number = numbers[place]
                feature = (feature ^ feature >> 15 ^ number) * _SCRAMBLE & _MASK
            found.append(feature)
        return found


class State:
    """A state of an automaton, with the transitions from it that sentences have needed."""

    __slots__ = ("automaton", "transitions", "value")

    def __init__(self, automaton: Callable[[Any, Any], Any], value: object) -> None:
        self.automaton, self.value = automaton, value
        self.transitions: dict[object, Transition] = {}


class Transition:
    """A step to a `goal`, scored by one version of the weights. Training keeps its features."""

    __slots__ = ("features", "goal", "score", "version")

    def __init__(self, goal: State, features: list[int], weights: Weights) -> None:
        self.goal, self.score, self.version = goal, weights.total(features), weights.version
        self.features = features if weights.version else None


class Path:
    """An option of each token so far: the last `option`, after a `shorter` path."""

    __slots__ = ("option", "score", "shorter", "transitions")

    def __init__(
        self, score: int, option: Any, transitions: list[Transition], shorter: Path | None
    ) -> None:
        self.score, self.option = score, option
        self.transitions, self.shorter = transitions, shorter

    def prefixes(self) -> list[Path]:
        """The path as it stood after each token."""
        found, path = [], self
        while path.shorter is not None:
            found.append(path)
            path = path.shorter
        return found[::-1]

    def meets(self, transitions: list[Transition]) -> bool:
        """Whether these lead to the states that the path is in. Then only the better can win."""
        for at in range(len(transitions)):
            own, other = self.transitions[at], transitions[at]
            if own.goal is not other.goal:
                return False
        return True


class Width(NamedTuple):
    """How many paths the search keeps, and how far a path or an option may fall behind."""

    paths: int
    behind: int


class Search:
    """Scores options, and finds the best path through them.

    An option has `outlines`, one for each automaton, and `attributes`, which the features of
    its context are paired with. An automaton takes a state and an outline, and gives a step with
    a `goal` and an `event`, which names its `templates`. Each comes with its first state.
    """

    def __init__(
        self,
        weights: Weights,
        templates: Mapping[str, Templates],
        automata: Sequence[tuple[Callable[[Any, Any], Any], object]],
        width: Width,
    ) -> None:
        self._weights, self._templates, self._automata = weights, templates, automata
        self._most, self._behind = width
        self._states: dict[object, State] = {}
        self._steps = 0

    def scored(self, options: Iterable[Any], templates: Templates) -> list[tuple[int, Any]]:
        """Each option with the score of its own features."""
        return [(self._weights.total(templates.features(option)), option) for option in options]

    def in_context(
        self, scored: list[tuple[int, Any]], context: Iterable[int]
    ) -> list[tuple[int, Any]]:
        """The same with what the features of a context add, the best first."""
        sums, lanes, column = self._weights.totals(context), self._weights.lanes, []
        for score, option in scored:
            for attribute in option.attributes:
                lane = lanes.get(attribute, 0)
                score += sums[lane]
            column.append((score, option))
        column.sort(key=score_of, reverse=True)
        return column

    def best_paths(self, columns: Iterable[Sequence[tuple[int, Any]]]) -> list[Path]:
        """The best path up to each column. A column is a token's options, the best first."""
        if self._steps > _MOST_STEPS and not self._weights.version:
            self._forget()
        starts = [Transition(self._state(*own), [], self._weights) for own in self._automata]
        beam, best = [Path(0, None, starts, None)], []
        for column in columns:
            beam = self._longer(beam, column)
            best.append(beam[0])
        return best

    def _forget(self) -> None:
        """States lead to each other in circles, which would keep them in memory."""
        states, self._states, self._steps = self._states, {}, 0
        for state in list(states.values()):
            state.transitions = {}

    def _longer(self, beam: list[Path], column: Sequence[tuple[int, Any]]) -> list[Path]:
        found: list[Path] = []
        path, floor = beam[0], _HOPELESS
        least = path.score + score_of(column[0]) - self._behind
        for path in beam:
            for score, option in column:
                score += path.score
                if score < least:
                    break
                outlines = option.outlines
                transitions: list[Transition] = []
                for transition in path.transitions:
                    transition = self._transition(transition.goal, outlines[len(transitions)])
                    transitions.append(transition)
                    score += transition.score
                if score > floor:
                    _keep_best(found, Path(score, option, transitions, path))
                    floor = max(floor, score - self._behind)
        if len(found) > 1:
            found.sort(key=_by_score, reverse=True)
            found = [path for path in found[: self._most] if path.score >= floor]
        return found

    def _state(self, automaton: Callable[[Any, Any], Any], value: object) -> State:
        state = self._states.get((automaton, value))
        if state is None:
            state = self._states[automaton, value] = State(automaton, value)
        return state

    def _transition(self, state: State, outline: object) -> Transition:
        found = state.transitions.get(outline)
        if found is None:
            step = state.automaton(state.value, outline)
            templates = self._templates.get(step.event)
            features = [] if templates is None else templates.features(step)
            goal = self._state(state.automaton, step.goal)
            found = state.transitions[outline] = Transition(goal, features, self._weights)
            self._steps += 1
        elif found.version != self._weights.version and found.features is not None:
            found.score, found.version = self._weights.total(found.features), self._weights.version
        return found


def _keep_best(paths: list[Path], longer: Path) -> None:
    """Add a path, unless a better one is in the same states."""
    for at in range(len(paths)):
        path = paths[at]
        if path.meets(longer.transitions):
            if longer.score > path.score:
                paths[at] = longer
            return
    paths.append(longer)
