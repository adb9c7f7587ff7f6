"""Finding the weights under which the right answers have the most probability.

An answer's score is taken as linear in the weights, which holds only near the weights that it
was parsed with. So one step stays near them, and the rows must be parsed again before the next.

Weights come and go in points, of which ten are a factor of ten in the odds. The arithmetic here
is in natural logarithms (nats).
"""

from __future__ import annotations

from collections.abc import Sequence
from math import log
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from morphcfg.phrases.features import RULE, Feature, Weights
from morphcfg.phrases.tables.features import features_table
from morphcfg.phrases.tables.grammar import grammar_table
from tools.phrases.learner import Rival

_NATS_PER_POINT = log(10) / 10
# The strengths of two quadratic penalties: for leaving the starting weights, and the current ones.
_PULL_TO_START, _PULL_TO_CURRENT = 0.25, 0.4
# The settings of Adam (Kingma and Ba, 2015). Its rate falls evenly to 0.
_ITERATIONS, _FIRST_RATE = 120, 0.12
_MEAN_DECAY, _SQUARE_DECAY, _EPSILON = 0.9, 0.99, 1e-3

_Vector: TypeAlias = NDArray[np.floating]


def starting_weights() -> dict[Feature, float]:
    """Return the weights that grammar.yaml and features.yaml give for the learning to start at."""
    weights = {(RULE, name): rule.starting_weight for name, rule in grammar_table().rules.items()}
    for template in features_table().word + features_table().root:
        for values, weight in template.starting_weights.items():
            weights[template.name, values] = weight
    return weights


class _Likelihood:
    """The log probability of the rows' right answers, as a function of a change in the weights.

    The rivals of all rows are numbered in one sequence. Their features form a sparse matrix, which
    is kept as three parallel arrays: the rival, the feature and the amount of each entry.
    """

    def __init__(self, rivals_by_row: Sequence[Sequence[Rival]], features: list[Feature]) -> None:
        """Lay the rivals out as arrays. A vector of weights follows the order of `features`."""
        rivals = [rival for row_rivals in rivals_by_row for rival in row_rivals]
        self._shares = np.array([rival.share for rival in rivals])
        self._is_right = np.array([rival.is_right for rival in rivals], dtype=bool)
        self._row_of_rival = np.repeat(
            np.arange(len(rivals_by_row)), [len(row_rivals) for row_rivals in rivals_by_row]
        )
        index_of = {feature: index for index, feature in enumerate(features)}
        self._rival_of_entry = np.repeat(
            np.arange(len(rivals)), [len(rival.features) for rival in rivals]
        )
        self._feature_of_entry = np.array(
            [index_of[feature] for rival in rivals for feature in rival.features], dtype=int
        )
        self._amounts = np.array([amount for rival in rivals for amount in rival.features.values()])

    def _shares_within_rows(self, odds: _Vector) -> _Vector:
        """Return each rival's odds divided by the sum of the odds in its row."""
        return odds / np.bincount(self._row_of_rival, odds)[self._row_of_rival]

    def gradient(self, change: _Vector) -> _Vector:
        """Return the derivative by each weight, after the weights have moved by `change` nats.

        It is the feature's expected count among the right answers, less that among all answers.
        """
        entry_changes = self._amounts * change[self._feature_of_entry]
        score_changes = np.bincount(self._rival_of_entry, entry_changes, len(self._shares))
        odds = self._shares * np.exp(score_changes)
        right_odds = np.where(self._is_right, odds, 0)
        missing_shares = self._shares_within_rows(right_odds) - self._shares_within_rows(odds)
        entry_slopes = self._amounts * missing_shares[self._rival_of_entry]
        return np.bincount(self._feature_of_entry, entry_slopes, len(change)).astype(float)


def _can_teach(rivals: Sequence[Rival]) -> bool:
    """Return whether a row has a right and a wrong answer, so that weights can tell them apart."""
    return {rival.is_right for rival in rivals} == {True, False}


def improved_weights(
    start: Weights, current: Weights, rivals_by_row: Sequence[Sequence[Rival]]
) -> dict[Feature, float]:
    """Return weights near `current` that give the right answers more probability.

    The rivals must have been parsed with `current`. Each weight is also pulled to its value in
    `start`, so that a few rows cannot move it far. The gradient is climbed by Adam.
    """
    teaching_rows = [rivals for rivals in rivals_by_row if _can_teach(rivals)]
    if not teaching_rows:
        return dict(current)
    seen = {feature for rivals in teaching_rows for rival in rivals for feature in rival.features}
    features = sorted({*start, *current, *seen})
    likelihood = _Likelihood(teaching_rows, features)
    start_nats = np.array([start.get(feature, 0) * _NATS_PER_POINT for feature in features])
    current_nats = np.array([current.get(feature, 0) * _NATS_PER_POINT for feature in features])

    change, mean_gradient, mean_square = np.zeros((3, len(features)))
    for iteration in range(1, _ITERATIONS + 1):
        penalty = _PULL_TO_START * (current_nats + change - start_nats) + _PULL_TO_CURRENT * change
        gradient = likelihood.gradient(change) - penalty
        mean_gradient = _MEAN_DECAY * mean_gradient + (1 - _MEAN_DECAY) * gradient
        mean_square = _SQUARE_DECAY * mean_square + (1 - _SQUARE_DECAY) * gradient**2
        # Both running means begin at 0, and these divisions make up for that.
        unbiased_gradient = mean_gradient / (1 - _MEAN_DECAY**iteration)
        unbiased_square = mean_square / (1 - _SQUARE_DECAY**iteration)
        rate = _FIRST_RATE * (1 - iteration / _ITERATIONS)
        change += rate * unbiased_gradient / (np.sqrt(unbiased_square) + _EPSILON)
    points = (current_nats + change) / _NATS_PER_POINT
    return dict(zip(features, points.tolist(), strict=True))
