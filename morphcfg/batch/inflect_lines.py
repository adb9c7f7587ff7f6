"""A phrase on each line, or in a column of a table, that is written back with its answer."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from typing import TypeAlias

from morphcfg.batch.answers import Warn
from morphcfg.batch.columns import Columns
from morphcfg.errors import InflectionError
from morphcfg.text.cleaning import tidy
from morphcfg.text.decoding import Batch
from morphcfg.text.rows import as_text, joined_cells, split_cells

Inflect: TypeAlias = Callable[[str, Warn], str]
_WarnAt: TypeAlias = Callable[[int, str], None]  # with the number of the line


def answer(text: str, inflect: Inflect, warn: Warn) -> str:
    """What cannot be declined keeps its text."""
    phrase = " ".join(tidy(text).split())
    try:
        return inflect(phrase, warn) if phrase else ""
    except InflectionError as error:
        warn(f"left as it is: {error}")
        return text


def with_answer(row: str, separator: str, width: int, cell: str) -> str:
    """The row as it came, filled up to the table's width, and one more cell."""
    missing = max(0, width - len(split_cells(row, separator)))
    return row + separator * (missing + 1) + joined_cells([as_text(cell)], separator)


def answered_row(row: str, columns: Columns, width: int, inflect: Inflect, warn: Warn) -> str:
    separator = columns.separator or ","
    cells = split_cells(row, separator) if columns.separator else [row.strip().strip('"')]
    if not any(cells):
        return row
    if columns.index_of_word >= len(cells):
        warn(f"the row has no column {columns.index_of_word + 1}")
    elif len(cells) > width:
        warn("the row has more cells than the first, so its answer is not in the new column")
    text = "".join(cells[columns.index_of_word : columns.index_of_word + 1])
    return with_answer(row, separator, width, answer(text, inflect, warn))


def _whole_line(line: str, inflect: Inflect, warn: Warn) -> str:
    if re.search(r"\S\s*[\t;]\s*\S", line):
        warn("this looks like a row of a table; choose its column with --column")
    return answer(line, inflect, warn)


def _each(batches: Iterable[Batch], answered: Inflect, warn: _WarnAt) -> Iterator[str]:
    for first, lines in batches:
        yield "".join(
            answered(line, partial(warn, at)) + "\n" for at, line in enumerate(lines, first)
        )


def answered_lines(batches: Iterable[Batch], inflect: Inflect, warn: _WarnAt) -> Iterator[str]:
    return _each(batches, lambda line, own: _whole_line(line, inflect, own), warn)


def answered_table(
    columns: Columns,
    above: list[str],
    rows: Iterator[Batch],
    inflect: Inflect,
    suffix: str,
    warn: _WarnAt,
) -> Iterator[str]:
    """The table with one more column, named after the declined one and the suffix."""
    separator, first = columns.separator or ",", next(rows, None)
    model = above[-1:] or (first.lines[:1] if first else [])
    width = len(split_cells(model[0], separator)) if model and columns.separator else 1
    if above and not above[-1].startswith("sep="):
        name = split_cells(above[-1], separator)[columns.index_of_word :][:1]
        above = [
            *above[:-1],
            with_answer(above[-1], separator, width, f"{''.join(name)} ({suffix})"),
        ]
    yield "".join(f"{row}\n" for row in above)
    batches = chain([first] if first else [], rows)
    yield from _each(
        batches, lambda row, own: answered_row(row, columns, width, inflect, own), warn
    )
