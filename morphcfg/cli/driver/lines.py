"""Answering an input line by line, with a cache for repeated lines and a report of faults."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import compress, filterfalse
from operator import not_
from typing import NamedTuple

from morphcfg.cli.driver.inputs import Input
from morphcfg.cli.driver.streams import say, write_each
from morphcfg.cli.driver.workers import map_in_order
from morphcfg.errors import InputError, Warn
from morphcfg.text.decoding import Batch

# Returns the output for any line. It may warn, or raise InputError to stop the whole run.
AnswerLine = Callable[[str, Warn], str]
# Returns the outputs of many simple lines at once, and "" for each that it leaves to AnswerLine.
Shortcut = Callable[[list[str]], Iterable[str]]
# For each line that had any, its warnings or the error that it raised.
_Faults = dict[str, list[str] | InputError]

_MOST_WARNINGS = 1000
_CACHE_BYTES = 100_000_000
_BYTES_PER_CACHE_ENTRY = 200  # beside its text: two objects and a slot in the table
_LINES_PER_SHORTCUT = 500  # so few that their output is still in the processor's cache when encoded
_LINES_SURE_TO_REPEAT = 1000  # running text has no stretch of so many words without a repetition


class _Notice(NamedTuple):
    line_number: int
    message: str


class _BatchResult(NamedTuple):
    """The output for a batch of lines, its warnings, and the error that cut it short, if any."""

    output: bytes
    warnings: list[_Notice]
    error: _Notice | None = None


def _empty_indexes(outputs: list[bytes]) -> list[int]:
    """Return the indexes of the outputs that are empty, without a loop in Python."""
    return [] if all(outputs) else list(compress(range(len(outputs)), map(not_, outputs)))


class _BatchAnswerer:
    """Answers batches of lines, and remembers its answers, since running text repeats its words.

    Each worker process has a copy.
    """

    def __init__(self, answer_line: AnswerLine, shortcut: Shortcut | None) -> None:
        self._answer_line = answer_line
        self._shortcut = shortcut
        self._cache: dict[str, bytes] = {}
        self._cache_bytes = 0

    def __call__(self, batch: Batch) -> _BatchResult:
        faults: _Faults = {}
        # In a list of distinct words the cache would cost time and save none.
        if len(set(batch.lines[:_LINES_SURE_TO_REPEAT])) == _LINES_SURE_TO_REPEAT:
            outputs = self._answer(batch.lines, faults)
        else:
            outputs = self._answer_with_cache(batch.lines, faults)
        warnings: list[_Notice] = []
        if faults:
            for index, line in enumerate(batch.lines):
                fault, line_number = faults.get(line, ()), batch.number + index
                if isinstance(fault, InputError):
                    error = _Notice(line_number, str(fault))
                    return _BatchResult(b"".join(outputs[:index]), warnings, error)
                warnings += [_Notice(line_number, message) for message in fault]
        return _BatchResult(b"".join(outputs), warnings)

    def _answer_by_shortcut(self, lines: list[str]) -> list[bytes]:
        """Return the output for each line that the shortcut answers, and b"" for any other."""
        if not self._shortcut:
            return [b""] * len(lines)
        outputs: list[bytes] = []
        for start in range(0, len(lines), _LINES_PER_SHORTCUT):
            outputs += map(str.encode, self._shortcut(lines[start : start + _LINES_PER_SHORTCUT]))
        return outputs

    def _answer(self, lines: list[str], faults: _Faults) -> list[bytes]:
        """Return the output for each line, and record its warnings or its error in `faults`."""
        outputs = self._answer_by_shortcut(lines)
        for index in _empty_indexes(outputs):
            warnings: list[str] = []
            try:
                outputs[index] = self._answer_line(lines[index], warnings.append).encode()
            except InputError as error:
                faults[lines[index]] = error
            else:
                if warnings:
                    faults[lines[index]] = warnings
        return outputs

    def _answer_with_cache(self, lines: list[str], faults: _Faults) -> list[bytes]:
        """Return what `_answer` does, but work out the output for a line only once."""
        cache = self._cache
        if self._cache_bytes > _CACHE_BYTES:
            cache.clear()
            self._cache_bytes = 0
        new_lines = list(dict.fromkeys(filterfalse(cache.__contains__, lines)))
        new_outputs = self._answer(new_lines, faults)
        cache.update(zip(new_lines, new_outputs, strict=True))
        text_bytes = sum(map(len, new_outputs)) + 2 * sum(map(len, new_lines))
        self._cache_bytes += text_bytes + _BYTES_PER_CACHE_ENTRY * len(new_lines)
        outputs = list(map(cache.__getitem__, lines))
        for line in faults:  # a fault must be reported each time that its line comes
            del cache[line]
        return outputs


def _outputs_with_reports(
    source: Input, results: Iterable[_BatchResult], most_warnings: int | None
) -> Iterator[bytes]:
    """Yield the output of each batch. After it, write its warnings, or raise its error."""
    warning_count = 0
    for result in results:
        yield result.output
        for warning in result.warnings:
            warning_count += 1
            if most_warnings is None or warning_count <= most_warnings:
                source.warn(warning.line_number, warning.message)
        if result.error:
            raise InputError(f"{source.name}:{result.error.line_number}: {result.error.message}")
    if most_warnings is not None and warning_count > most_warnings:
        say(f"{source.name}: {warning_count - most_warnings:,} more lines had such faults")


def answer_lines(
    source: Input,
    batches: Iterable[Batch],
    answer_line: AnswerLine,
    shortcut: Shortcut | None = None,
    *,
    jobs: int = 1,
    most_warnings: int | None = _MOST_WARNINGS,
) -> None:
    """Write the answer to each line of `batches`, which come from `source`, as they arrive.

    `jobs` is the number of processes. Warnings beyond `most_warnings` are only counted.
    """
    results = map_in_order(_BatchAnswerer(answer_line, shortcut), batches, jobs)
    write_each(_outputs_with_reports(source, results, most_warnings))


def lines_with_warn(source: Input, batches: Iterable[Batch]) -> Iterator[tuple[str, Warn]]:
    """Yield each line with a function that warns about it, for answers that are no plain text."""
    for batch in batches:
        for line_number, line in enumerate(batch.lines, batch.number):
            yield line, partial(source.warn, line_number)
