"""A phrase on each line, or in a column of a table, that is written back with its answer."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

from morphcfg.batch.answers import Warn
from morphcfg.batch.columns import Columns
from morphcfg.errors import InflectionError
from morphcfg.text.cleaning import tidy
from morphcfg.text.rows import as_text, joined_cells, split_cells

Inflect: TypeAlias = Callable[[str, Warn], str]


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
