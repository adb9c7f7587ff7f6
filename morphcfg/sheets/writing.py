"""Giving a table back as it came in, with new columns after its last."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from morphcfg.errors import InputError
from morphcfg.sheets.delimited import Row, ValueCell, join_cells, without_formula
from morphcfg.sheets.sheet import Sheet
from morphcfg.text.charsets import UTF8

EXTENSIONS = (".csv", ".tsv", ".xlsx")  # of the files that can be written


class AnsweredRow(NamedTuple):
    """A row of the input with the cells to add to it. With none, it stays just as it is."""

    row: Row
    new_cells: Sequence[str] = ()


def answered_header(sheet: Sheet, new_names: Sequence[str]) -> list[AnsweredRow]:
    """Return the rows above the data, with the names of the new columns added to the header."""
    rows = [AnsweredRow(row) for row in sheet.above]
    if sheet.has_header and rows:
        rows[-1] = AnsweredRow(sheet.above[-1], new_names)
    return rows


def _padding(sheet: Sheet, row: Row) -> list[str]:
    """Return the empty cells that make a short row as wide as the table."""
    return [""] * (sheet.width - len(row.cells))


def _original_cells(sheet: Sheet, row: Row, separator: str) -> str:
    """Return the text of a row's own cells, just as it was read if this separator allows that."""
    stays_one_cell = len(row.cells) == 1 and (row.is_all_quoted or separator not in row.cells[0])
    if row.text is not None and (separator == sheet.separator or stays_one_cell):
        return row.text
    cells = row.cells
    if sheet.workbook:  # its text cells are no formulas, and must not become any in CSV
        cells = [cell if isinstance(cell, ValueCell) else without_formula(cell) for cell in cells]
    return join_cells(cells, separator, always=row.is_all_quoted)


def _line(sheet: Sheet, answered: AnsweredRow, separator: str) -> str:
    """Return a row with its new cells as delimited text, without a line end."""
    row, new_cells = answered
    original = _original_cells(sheet, row, separator)
    if not new_cells:
        return original
    added = join_cells(list(map(without_formula, new_cells)), separator, always=row.is_all_quoted)
    return separator.join([original, *_padding(sheet, row), added])


def as_text(sheet: Sheet, rows: Iterable[AnsweredRow], default_separator: str) -> str:
    """Return rows for stdout, with plain line ends and the table's own separator if it has one."""
    separator = sheet.separator or default_separator
    return "".join(_line(sheet, row, separator) + "\n" for row in rows)


def as_file(sheet: Sheet, rows: Iterable[AnsweredRow], name: str) -> bytes:
    """Return the content of the file `name`, whose extension says what kind of file it is."""
    extension = os.path.splitext(name)[1].lower()
    if extension == ".xlsx":
        return _as_workbook(sheet, rows, name)
    if extension == ".tsv":
        separator = "\t"
    elif sheet.workbook:
        separator = ";"  # as Czech Excel expects
    else:
        separator = sheet.separator.strip("\t") or ","
    return _as_delimited_file(sheet, rows, name, separator)


def _as_workbook(sheet: Sheet, rows: Iterable[AnsweredRow], name: str) -> bytes:
    """Return the input's own workbook with the cells added, or a new one for a text input."""
    if sheet.workbook:
        added = {row.number: new_cells for row, new_cells in rows if new_cells}
        return sheet.workbook.with_cells(added, name)
    from morphcfg.sheets.workbooks import new_workbook  # with zipfile, a seventh of a cold start

    rows = islice(rows, sheet.skipped_rows, None)
    cells = ([*row.cells, *_padding(sheet, row), *new_cells] for row, new_cells in rows)
    return new_workbook(cells, name)


def _as_delimited_file(
    sheet: Sheet, rows: Iterable[AnsweredRow], name: str, separator: str
) -> bytes:
    """Return the rows in the input's encoding and with its line ends."""
    if separator != sheet.separator:  # a line that declares the old separator would be false
        rows = islice(rows, sheet.skipped_rows, None)
    text = "".join(
        _line(sheet, answered, separator) + ("\r\n" if sheet.workbook else answered.row.line_end)
        for answered in rows
    )
    # Without a byte-order mark, Excel misreads UTF-8.
    encoding, has_mark = sheet.decoder.saved_as() if sheet.decoder else (UTF8, True)
    try:
        return ("\ufeff" + text if has_mark else text).encode(encoding)
    except UnicodeEncodeError as error:
        letter = error.object[error.start]
        raise InputError(
            f"cannot write {name}: {encoding} has no {letter!r}; write .xlsx"
        ) from None
