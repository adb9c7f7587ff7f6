"""The weights of the linear model, read where they are needed.

A line of weights.tsv is a feature and its weight, or a context and a weight for some attributes of
a reading. One line lists the attributes. A context's weights are packed into one integer,
sixteen bits to an attribute, so that one addition sums them all.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from functools import lru_cache

from morphcfg.errors import unreadable
from morphcfg.memo import Memo
from morphcfg.shipped import shipped_path
from morphcfg.tagging.contexts import Context
from morphcfg.tagging.tables import table_of

WEIGHTS = "lexicon/tagger/weights.tsv"
ATTRIBUTES = "*attributes*"
_BITS = 16
_REMEMBERED_CONTEXTS = 1 << 18


class Model:
    """Scores a reading by the learned weights of its features."""

    def __init__(self) -> None:
        self._table = table_of(WEIGHTS)
        if (listed := self._table.get(ATTRIBUTES)) is None:
            raise unreadable(shipped_path(WEIGHTS), None)
        attributes = listed.split("|")
        self._lanes = {attribute: at for at, attribute in enumerate(attributes)}
        self._row = Memo(self._packed, _REMEMBERED_CONTEXTS).__getitem__
        # Half the range in each lane keeps the sums from borrowing. The last lane stays empty.
        self._size = 2 * (len(attributes) + 1)
        self._middle = int.from_bytes(b"\x00\x80" * (len(attributes) + 1), "little")
        self.lanes = lru_cache(maxsize=1 << 12)(self._lanes_of)

    def score(self, features: Iterable[str]) -> int:
        return sum(map(int, filter(None, map(self._table.get, features))))

    def _lanes_of(self, attributes: tuple[str, str, str]) -> tuple[int, int, int]:
        lanes = (self._lanes.get(attribute, len(self._lanes)) for attribute in attributes)
        a, b, c = lanes if sys.byteorder == "little" else (len(self._lanes) - at for at in lanes)
        return a, b, c

    def _packed(self, context: Context) -> int:
        if isinstance(context, tuple):
            return sum(map(self._row, context))
        if not (line := self._table.get(context)):
            return 0
        numbers = map(int, line.split())
        return sum([weight << _BITS * lane for lane, weight in zip(numbers, numbers, strict=True)])

    def around(self, contexts: Iterable[Context]) -> Sequence[int]:
        """For each lane, the sum of its weights in these contexts, and a constant."""
        total = sum(filter(None, map(self._row, contexts)), self._middle)
        return memoryview(total.to_bytes(self._size, sys.byteorder)).cast("H")
