"""Where the rows of a table begin, and which part of a row is the word."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from morphcfg.batch.answers import Warn
from morphcfg.errors import InputError
from morphcfg.text.cleaning import bare, clean_word, tidy
from morphcfg.text.rows import is_structure, separator_of, split_cells, table_separator

_COUNT = re.compile(r"\d[\d ,.]*(?:%|[eE][-+]?\d+)?")
_COUNTED = re.compile(r"\d+ (\S*[^\W\d]\S*)|(\S*[^\W\d]\S*) \d[\d ,.]*")  # as `uniq -c` writes
ROWS_TO_JUDGE = 20
_LIST = re.compile(r"[^\W\d_][^\d\t;,\"]*(?:[,;] +[^\d\t;,\"]+)+[,;]? *")  # matce, psa, kůň


class Columns(NamedTuple):
    """The column of the words, and how many lines stand before the data."""

    index_of_word: int = 0
    separator: str | None = None
    header_lines: int = 0
    holds_counts: bool = False
    is_table: bool = False  # so that the other cells of a row are no surprise
    left_out: int = 0  # columns of text that nobody has chosen to leave out


def _holds_counts(rows: list[list[str]], at: int) -> bool:
    return 2 * sum(at < len(row) and bool(_COUNT.fullmatch(row[at])) for row in rows) > len(rows)


def _looks_like_header(rows: list[list[str]]) -> bool:
    """Words above a column of counts."""
    first, *data = rows
    counts = [at for at in range(len(first)) if _holds_counts(data, at)]
    return 0 < len(counts) < len(first) and not any(map(_COUNT.fullmatch, first))


def _filled(row: list[str]) -> int:
    return sum(map(bool, row))


def _has_words(cell: str) -> bool:
    return any(map(str.isalpha, cell)) and not _COUNT.fullmatch(cell)


def _named(lines: list[str], name: str, separator: str | None) -> Columns:
    """The header is the fullest of the first rows that have the name."""
    marks = [separator or separator_of(line) or "\t" for line in lines]
    rows = list(map(split_cells, lines, marks))
    for plain in (str.casefold, lambda cell: bare(cell).casefold()):
        if having := [at for at, row in enumerate(rows) if plain(name) in map(plain, row)]:
            at = next((at for at in having if _filled(rows[at]) > 1), having[0])
            index = list(map(plain, rows[at])).index(plain(name))
            return Columns(index, marks[at], at + 1, is_table=True)
    header = next((row for row in rows if _filled(row) > 1), next(filter(any, rows), []))
    raise InputError(f"no column {name!r} in the first lines; there are: {', '.join(header)}")


def find_columns(
    lines: Sequence[str], column: str | None, header: bool | None, separator: str | None = None
) -> Columns:
    """Judge a list by its first rows. `column` is a number from 1, or a name in the header."""
    lines = [tidy(line) for line in lines[:ROWS_TO_JUDGE]]
    declared = re.fullmatch("sep=(.)", lines[0]) if len(lines) > 1 else None  # as Excel writes it
    separator = declared[1] if declared else separator
    if column and not column.isdecimal():
        return _named(lines, tidy(column).strip(), separator)
    common, index = separator or table_separator(lines), int(column or 1) - 1
    rows = {
        at: split_cells(line, common)
        for at, line in enumerate(lines)
        if line.strip(" \t;,") and not is_structure(line) and not (declared and at == 0)
    } or {0: [""]}
    top = next((at for at, row in rows.items() if _filled(row) > 1), min(rows))
    table = [row for at, row in rows.items() if at >= top]
    if header is None:
        header = _looks_like_header(table)
    data = table[header:] if header else list(rows.values())
    wide = [row for row in data if len(row) > 1]
    is_ragged = len(data) < 2 or len({len(row) for row in data}) > 1
    is_list = is_ragged and not header and any(_LIST.fullmatch(line) for line in lines)
    is_table = bool(column) or (2 * len(wide) > len(data) and not is_list)
    others = {at for row in wide for at, cell in enumerate(row) if at and _has_words(cell)}
    return Columns(
        index,
        common if column else separator,
        top + 1 if header else int(bool(declared)),
        len(rows) > 2 and bool(wide) and _holds_counts(data, index),
        bool(column) or (is_table and bool(others)),
        len(others) if is_table and not column else 0,
    )


def word_in(line: str, columns: Columns, warn: Warn, *, is_list: bool = False) -> str:
    """The text of the word's cell, cleaned. It may be empty, or hold several words.

    With `is_list`, words with commas between them count as one cell, unless they are in a table.
    """
    line = tidy(line)
    if re.fullmatch(r"\s*(?:;;+|,,+)?\s*", line):  # an empty row of a spreadsheet
        return ""
    if is_list and not columns.is_table and _LIST.fullmatch(line.strip()):
        line = re.sub("[,;]", " ", line)
    cells = split_cells(line, columns.separator)
    if not columns.is_table and (others := list(filter(_has_words, cells[1:]))):
        warn(f"only the first cell is read; left out: {' '.join(', '.join(others).split())[:80]}")
    if len(cells) == 1 and columns.index_of_word and not columns.separator:
        cells = cells[0].split()
    if columns.index_of_word >= len(cells):
        raise IndexError(f"the line has no column {columns.index_of_word + 1}")
    cell = " ".join(cells[columns.index_of_word].split())
    if counted := _COUNTED.fullmatch(cell[:1000]):
        cell = counted[1] or counted[2]
    return " ".join(map(clean_word, cell.split(" ")))


def listed_word(line: str, columns: Columns, warn: Warn) -> str:
    """The same, but empty where the line holds no word."""
    try:
        return "" if is_structure(line) else word_in(line, columns, warn)
    except IndexError as error:
        warn(str(error))
        return ""
