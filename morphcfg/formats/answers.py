"""From lines of input to the bytes of output."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from morphcfg.decoding import Batch
from morphcfg.errors import InputError

_CACHE_BYTES = 48_000_000
_BYTES_AN_ITEM = 200  # the key, the two objects and the slot in the table

Warn = Callable[[str], None]
Answer = Callable[[str, Warn], str]


class Answers(NamedTuple):
    """The output for a batch, what to warn of, and the fault that cut it short."""

    output: bytes
    warnings: list[tuple[int, str]]
    fault: tuple[int, str] | None = None


class LineCache:
    """Answers a batch line by line. Running text repeats itself, so finished lines are kept."""

    def __init__(self, answer: Answer) -> None:
        self._answer = answer
        self._finished: dict[str, bytes] = {}
        self._size = 0

    def __call__(self, batch: Batch) -> Answers:
        finished, answer = self._finished, self._answer
        if self._size > _CACHE_BYTES:
            finished.clear()
            self._size = 0
        outputs: list[bytes] = []
        warnings: list[tuple[int, str]] = []
        said: list[str] = []
        warn, size = said.append, 0
        for line in batch.lines:
            output = finished.get(line)
            if output is None:
                try:
                    output = answer(line, warn).encode()
                except InputError as error:
                    fault = (batch.number + len(outputs), str(error))
                    return Answers(b"".join(outputs), warnings, fault)
                if said:
                    warnings += [(batch.number + len(outputs), warning) for warning in said]
                    said.clear()
                else:
                    finished[line] = output
                    size += len(output) + 2 * len(line) + _BYTES_AN_ITEM
            outputs.append(output)
        self._size += size
        return Answers(b"".join(outputs), warnings)
