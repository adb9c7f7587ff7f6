"""From lines of input to the bytes of output."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import compress, repeat
from operator import not_
from typing import NamedTuple, Protocol, TypeVar

from morphcfg.errors import InputError
from morphcfg.text.cleaning import LONGEST_WORD, is_clean
from morphcfg.text.decoding import Batch

_CACHE_BYTES = 100_000_000
_SAMPLE = 1000  # so many lines of running text are sure to repeat one
_BYTES_AN_ITEM = 200  # the key, the two objects and the slot in the table

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
Warn = Callable[[str], None]
WarnAt = Callable[[int, str], None]  # with the number of the line
_Troubles = dict[str, list[str] | InputError]


class Answerer(Protocol):
    """What a command says to its input."""

    def of_line(self, line: str, warn: Warn) -> str: ...

    def of_bare_words(self, words: list[str]) -> Iterable[str] | None:
        """The answers to lines that are just letters, and so need not be cut into cells.

        None if such a line is no word to answer.
        """


class Answers(NamedTuple):
    """The output for a batch, what to warn of, and the fault that cut it short."""

    output: bytes
    warnings: list[tuple[int, str]]
    fault: tuple[int, str] | None = None


def _gaps(outputs: list[bytes]) -> list[int]:
    return list(compress(range(len(outputs)), map(not_, outputs)))


class LineCache:
    """Answers batches. Running text repeats itself, so finished lines are kept."""

    def __init__(self, answerer: Answerer) -> None:
        self._answerer = answerer
        self._finished: dict[str, bytes] = {}
        self._size = 0

    def _answer(self, lines: list[str], troubles: _Troubles) -> list[bytes]:
        are_bare = [len(line) <= LONGEST_WORD and is_clean(line) for line in lines]
        answers = self._answerer.of_bare_words(list(compress(lines, are_bare))) or ()
        outputs = list(map(str.encode, answers))
        if len(outputs) < len(lines):
            ready = iter(outputs)
            outputs = [next(ready, b"") if is_bare else b"" for is_bare in are_bare]
        for at in _gaps(outputs):
            said: list[str] = []
            try:
                outputs[at] = self._answerer.of_line(lines[at], said.append).encode()
            except InputError as error:
                troubles[lines[at]] = error
            else:
                if said:
                    troubles[lines[at]] = said
        return outputs

    def _answer_once(self, lines: list[str], troubles: _Troubles) -> list[bytes]:
        finished = self._finished
        if self._size > _CACHE_BYTES:
            finished.clear()
            self._size = 0
        outputs = list(map(finished.get, lines, repeat(b"")))
        gaps = _gaps(outputs)
        new = list({lines[at]: None for at in gaps})
        fresh = self._answer(new, troubles)
        finished.update(zip(new, fresh, strict=True))
        self._size += sum(map(len, fresh)) + 2 * sum(map(len, new)) + _BYTES_AN_ITEM * len(new)
        for at in gaps:
            outputs[at] = finished[lines[at]]
        for line in troubles:  # it must be reported again when it comes again
            del finished[line]
        return outputs

    def __call__(self, batch: Batch) -> Answers:
        troubles: _Troubles = {}
        is_word_list = len(set(batch.lines[:_SAMPLE])) == _SAMPLE
        outputs = (self._answer if is_word_list else self._answer_once)(batch.lines, troubles)
        warnings: list[tuple[int, str]] = []
        for at, line in enumerate(batch.lines if troubles else ()):
            trouble = troubles.get(line, ())
            if isinstance(trouble, InputError):
                return Answers(b"".join(outputs[:at]), warnings, (batch.number + at, str(trouble)))
            warnings += [(batch.number + at, warning) for warning in trouble]
        return Answers(b"".join(outputs), warnings)


def in_order(
    work: Callable[[_Item], _Result], items: Iterable[_Item], jobs: int
) -> Iterator[_Result]:
    """`map`, in so many processes."""
    if jobs == 1:
        return map(work, items)
    from morphcfg.batch.workers import in_parallel  # a quarter of a cold start

    return in_parallel(work, items, jobs)
