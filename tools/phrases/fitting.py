"""Weights under which the right answers have the most probability.

An answer's score is taken as linear in the weights, which holds near those it was parsed with.
So a step stays near them, and the rows are parsed again before the next.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import log
from typing import NamedTuple

import numpy as np

from morphcfg.phrases.features import Feature, Weights

_NATS = log(10) / 10  # in a point
_TO_START, _TO_LAST = 0.25, 0.4  # how hard a weight is pulled to each
_ITERATIONS, _RATE = 120, 0.06


class Rival(NamedTuple):
    """An answer to a row. Its features are counted against those of the row's first answer."""

    is_right: bool
    share: float
    features: dict[Feature, float]


def stepped(start: Weights, last: Weights, rows: Sequence[Sequence[Rival]]) -> dict[Feature, float]:
    """Maximises the log probability of the right answers, by Adam."""
    rivals = [rival for row in rows for rival in row]
    names = sorted({*start, *last, *(name for rival in rivals for name in rival.features)})
    numbers = {name: at for at, name in enumerate(names)}
    row_of = np.repeat(np.arange(len(rows)), [len(row) for row in rows])
    rival_of = np.repeat(np.arange(len(rivals)), [len(rival.features) for rival in rivals])
    feature_of = np.array([numbers[name] for rival in rivals for name in rival.features])
    amounts = np.array([amount for rival in rivals for amount in rival.features.values()])
    shares = np.array([rival.share for rival in rivals])
    is_right = np.array([rival.is_right for rival in rivals])
    first, origin = (np.array([own.get(n, 0) * _NATS for n in names]) for own in (start, last))
    step, mean, square = np.zeros((3, len(names)))
    for turn in range(1, _ITERATIONS + 1):
        odds = shares * np.exp(np.bincount(rival_of, amounts * step[feature_of], len(rivals)))
        right = odds * is_right
        pull = right / np.bincount(row_of, right)[row_of] - odds / np.bincount(row_of, odds)[row_of]
        slope = np.bincount(feature_of, amounts * pull[rival_of], len(names))
        slope -= _TO_START * (origin + step - first) + _TO_LAST * step
        mean, square = 0.9 * mean + 0.1 * slope, 0.99 * square + 0.01 * slope**2
        rate = _RATE * (1 - turn / _ITERATIONS) * 2
        step += rate * mean / (1 - 0.9**turn) / (np.sqrt(square / (1 - 0.99**turn)) + 1e-3)
    return dict(zip(names, ((origin + step) / _NATS).tolist(), strict=True))
