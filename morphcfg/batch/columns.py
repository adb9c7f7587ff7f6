"""Which part of a line is the word, in a list that may have counts or notes beside its words."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from morphcfg.batch.answers import Warn, WarnAt
from morphcfg.sheets.delimited import Row
from morphcfg.sheets.layout import COUNT, ROWS_TO_JUDGE, find_layout, holds_counts
from morphcfg.sheets.sheet import Sheet
from morphcfg.text.cleaning import clean_word, tidy
from morphcfg.text.decoding import Batch
from morphcfg.text.rows import is_structure, split_cells, table_separator

_COUNTED = re.compile(r"\d+ (\S+)|(\S+) \d[\d ,.]*")  # as `uniq -c` writes


class Columns(NamedTuple):
    """What the first lines of a word list have shown."""

    separator: str | None = None
    header_lines: int = 0
    holds_counts: bool = False  # in the column of the words
    is_table: bool = False  # so that the other cells of a row are no surprise
    left_out: int = 0  # columns that nobody has chosen to leave out
    are_cells: bool = False  # the lines are the cells of a sheet's column


def _has_words(cell: str) -> bool:
    return any(map(str.isalpha, cell)) and not COUNT.fullmatch(cell)


def _is_list(line: str) -> bool:
    """Whether it is words with commas between them: matce, psa, kůň."""
    parts = re.split("[,;] ", line.strip().rstrip(",;"))
    return len(parts) > 1 and line[:1].isalpha() and not re.search(r'[\d\t;,"]', "".join(parts))


def _counted_word(cell: str) -> str | None:
    counted = _COUNTED.fullmatch(cell[:1000])
    word = (counted[1] or counted[2]) if counted else ""
    return word if any(map(str.isalpha, word)) else None


def find_columns(lines: Sequence[str]) -> Columns:
    """Judge a list by its first lines. Its words are in the first column."""
    lines = [tidy(line) for line in lines[:ROWS_TO_JUDGE]]
    declared = re.fullmatch("sep=(.)", lines[0]) if len(lines) > 1 else None  # as Excel writes it
    separator = declared[1] if declared else None
    rows = [split_cells(line, separator or table_separator(lines)) for line in lines]
    _, above, has_header = find_layout(rows, [], None, int(bool(declared)))
    data = [row for row in rows[above:] if any(row) and not is_structure(row[0])]
    wide = [row for row in data if len(row) > 1]
    is_ragged = len(data) < 2 or len({len(row) for row in data}) > 1
    is_list = is_ragged and not has_header and any(map(_is_list, lines))
    is_table = 2 * len(wide) > len(data) and not is_list
    others = {at for row in wide for at, cell in enumerate(row) if at and cell}
    counted = sum(bool(_counted_word(" ".join(row[0].split()))) for row in data)
    return Columns(
        separator,
        above,
        len(data) + has_header > 2 and bool(wide) and holds_counts(data, 0),
        is_table and any(_has_words(cell) for row in wide for cell in row[1:]),
        len(others) * is_table + (2 * counted > len(data)),
    )


def word_in(line: str, columns: Columns, warn: Warn, *, is_list: bool = False) -> str:
    """The text of the word's cell, cleaned. It may be empty, or hold several words.

    With `is_list`, words with commas between them count as one cell, unless they are in a table.
    """
    cell = tidy(line)
    if not columns.are_cells:
        if re.fullmatch("(?:;;+|,,+)?", cell.strip()):  # an empty row of a spreadsheet
            return ""
        if is_list and not columns.is_table and _is_list(cell.strip()):
            cell = re.sub("[,;]", " ", cell)
        cell, *others = split_cells(cell, columns.separator)
        if not columns.is_table and (others := list(filter(_has_words, others))):
            warn(
                f"only the first cell is read; left out: {' '.join(', '.join(others).split())[:80]}"
            )
    cell = " ".join(cell.split())
    return " ".join(map(clean_word, (_counted_word(cell) or cell).split(" ")))


def listed_word(line: str, columns: Columns, warn: Warn) -> str:
    """The same, but empty for a line such as <s>."""
    return "" if is_structure(line) else word_in(line, columns, warn)


def cell_in(row: Row, sheet: Sheet, warn: Warn) -> str:
    """The text in a sheet's chosen column. Where there is no separator, spaces part the columns."""
    (column,), first = sheet.columns or [0], row.cells[0]
    if not any(row.cells[1:]) and (is_structure(first) or not first.strip()):
        return first.strip()
    if column and not sheet.separator:
        row = row._replace(cells=first.split())
    if column >= len(row.cells):
        warn(f"the line has no column {column + 1}")
    return "".join(row.cells[column : column + 1])


def column_of(sheet: Sheet, warn: WarnAt) -> Iterator[Batch]:
    """A sheet's chosen column as lines. A row of several lines ends a batch, for the numbers."""
    for rows in sheet.batches:
        batch = Batch(0, [])
        for row in rows:
            if row.number != batch.number + len(batch.lines):
                yield from [batch] * bool(batch.lines)
                batch = Batch(row.number, [])
            batch.lines.append(cell_in(row, sheet, partial(warn, row.number)))
        yield from [batch] * bool(batch.lines)
