"""Weights that grow and change: AdaGrad with averaging, on the arrays that the search reads."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from morphcfg.beam import LANES, Weights
from morphcfg.features.weights import PLAIN, Paired

RATE = 6
_SLOTS, _CELLS = 1 << 22, 1 << 25
_EXACT, _SQUARES, _DELAYED = range(3)  # delayed: each change, times the version that it came in


class Descent:
    """A feature gets a cell when it is first moved, so most of the possible ones never have one."""

    def __init__(self) -> None:
        self._index, self._rows = np.zeros(_SLOTS, np.uint32).data, np.zeros(_CELLS, np.int32)
        self._history = np.zeros((_CELLS, 3))  # of each cell
        self._end = 2  # of the rows in use; the first is the empty one
        self.weights = Weights(self._index, self._rows.data, {PLAIN: 0}, version=1)

    def _add(self, feature: int, lane: int) -> None:
        """A row has room for a power of two of cells. When it is full, it moves to the end."""
        slot, rows = self.weights.slot(feature), self._rows.data
        start = self._index[slot + 1]
        length = rows[start]
        if not length & (length - 1):
            old, start = slice(start, start + 1 + length), self._end
            if length:
                for table in (self._rows, self._history):
                    table[start : start + 1 + length] = table[old]
            self._index[slot], self._index[slot + 1] = feature, start
            self._end += 1 + max(1, 2 * length)
        rows[start], rows[start + 1 + length] = length + 1, lane

    def move(self, gradient: Mapping[Paired, int]) -> None:
        lanes, cell = self.weights.lanes, self.weights.cell
        steps = {
            (feature, lanes.setdefault(attribute, len(lanes))): step
            for (feature, attribute), step in gradient.items()
            if step and feature
        }
        if len(lanes) > LANES:
            raise SystemExit(f"there are more than {LANES} attributes; see morphcfg/beam.py")
        for pair in steps:
            if not cell(*pair):
                self._add(*pair)
        cells = np.array([cell(*pair) for pair in steps], int)
        slope, history = np.array(list(steps.values())), self._history[cells]
        history[:, _SQUARES] += slope**2
        change = RATE * slope / np.sqrt(1 + history[:, _SQUARES])
        history[:, _EXACT] += change
        history[:, _DELAYED] += change * self.weights.version
        self._history[cells] = history
        self._rows[cells] = np.rint(history[:, _EXACT]) * LANES + self._rows[cells] % LANES

    def averaged(self, least: float) -> dict[Paired, float]:
        """Each weight's mean over all versions, unless it is tiny."""
        history, attributes = self._history[: self._end], list(self.weights.lanes)
        means = (history[:, _EXACT] - history[:, _DELAYED] / self.weights.version).tolist()
        rows = self._rows.data
        return {
            (feature, attributes[rows[at] % LANES]): means[at]
            for feature, start in zip(self._index[::2], self._index[1::2], strict=True)
            for at in range(start + 1, start + 1 + rows[start])
            if abs(means[at]) >= least
        }
