"""The weights of the linear model, read where they are needed.

A line of weights.tsv is a feature and its weight, or a context and a weight for some attributes of
a reading. The first line lists the attributes. A context's weights are packed into one integer,
sixteen bits to an attribute, so that one addition sums them all.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from functools import lru_cache

from morphcfg.errors import unreadable
from morphcfg.text.shipped import shipped_path, shipped_text

WEIGHTS = "lexicon/tagger/weights.tsv"
ATTRIBUTES = "*attributes*"
_BITS = 16


def read_table(name: str) -> dict[str, str]:
    """A shipped file of keys and values, between a comment and a closing line."""
    _, _, text = shipped_text(name).partition("\n")
    *cells, last, _ = ["", "", *text.replace("\r", "").replace("\n", "\t").split("\t")]
    if last != "..." or len(cells) % 2:
        raise unreadable(shipped_path(name), None)
    return dict(zip(cells[2::2], cells[3::2], strict=True))


class _Packed(dict[str, int]):
    def __init__(self, lines: dict[str, str]) -> None:
        self._lines = lines

    def __missing__(self, context: str) -> int:
        numbers = map(int, self._lines[context].split())
        found = self[context] = sum(
            [weight << _BITS * lane for lane, weight in zip(numbers, numbers, strict=True)]
        )
        return found


class Model:
    def __init__(self) -> None:
        lines = read_table(WEIGHTS)
        attributes = lines[ATTRIBUTES].split("|")
        self._lanes = {attribute: at for at, attribute in enumerate(attributes)}
        self._weight, self._has, self._row = (
            lines.get,
            lines.__contains__,
            _Packed(lines).__getitem__,
        )
        # Half the range in each lane keeps the sums from borrowing. The last lane stays empty.
        self._size = 2 * (len(attributes) + 1)
        self._middle = int.from_bytes(b"\x00\x80" * (len(attributes) + 1), "little")
        self.lanes = lru_cache(maxsize=1 << 12)(self._lanes_of)

    def score(self, features: Iterable[str]) -> int:
        return sum(map(int, filter(None, map(self._weight, features))))

    def _lanes_of(self, attributes: tuple[str, str, str]) -> tuple[int, int, int]:
        lanes = (self._lanes.get(attribute, len(self._lanes)) for attribute in attributes)
        a, b, c = lanes if sys.byteorder == "little" else (len(self._lanes) - at for at in lanes)
        return a, b, c

    def around(self, contexts: Iterable[str]) -> Sequence[int]:
        """For each lane, the sum of its weights in these contexts, and a constant."""
        total = sum(map(self._row, filter(self._has, contexts)), self._middle)
        return memoryview(total.to_bytes(self._size, sys.byteorder)).cast("H")
