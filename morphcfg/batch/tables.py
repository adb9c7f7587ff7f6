"""An input as rows: cells may span lines, and the first rows say how to read the rest."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from morphcfg.sheets.layout import ROWS_TO_JUDGE
from morphcfg.text.decoding import Batch
from morphcfg.text.rows import joined_lines, row_length, table_separator

_BIG_BATCH = 100  # lines; a program that waits for each answer sends fewer


def head_of(batches: Iterator[Batch], least: int) -> tuple[list[Batch], list[str]]:
    """The first batches, which hold at least so many lines if there are any, and their lines."""
    taken: list[Batch] = []
    lines: list[str] = []
    while len(lines) < least and (batch := next(batches, None)):
        taken.append(batch)
        lines += batch.lines
    return taken, lines


def as_rows(batches: Iterator[Batch], *, is_patient: bool) -> tuple[list[str], Iterator[Batch]]:
    """The first rows, and all rows. Only patience waits for more than has arrived.

    A quote opens a cell in a list that shows a separator in its first lines.
    """
    taken, lines = head_of(batches, ROWS_TO_JUDGE if is_patient else 1)
    if not (separator := table_separator(lines[:ROWS_TO_JUDGE])):
        return lines, chain(taken, batches)
    length = row_length(separator)
    first = [row for batch in joined_lines([Batch(1, lines)], '"', length) for row in batch.lines]
    return first, joined_lines(chain(taken, batches), '"', length)


def without_first(batches: Iterable[Batch], rows: int) -> Iterator[Batch]:
    for number, lines in batches:
        if lines[rows:]:
            yield Batch(number + rows, lines[rows:])
        rows = max(0, rows - len(lines))


def with_broken_words(batches: Iterable[Batch], *, is_patient: bool) -> Iterator[Batch]:
    """A line that ends in a broken word takes the next one in."""

    def length(lines: list[str], at: int) -> int | None:
        end = at + 1
        while re.search(r"[^\W\d_][-\xad\u2010] *$", lines[end - 1][-9:]):
            if end == len(lines):
                return None if is_patient or len(lines) > _BIG_BATCH else end - at
            if not re.match(r" *-?[^\W\d_]", lines[end]) or end - at > _BIG_BATCH:
                break
            end += 1
        return end - at

    return joined_lines(batches, "-\xad\u2010", length)
