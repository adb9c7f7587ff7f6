"""Guessing a table's layout from its first rows: its separator, its header and its columns."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple, TypeAlias

from morphcfg.errors import InputError, nearest_names
from morphcfg.sheets.delimited import NO_SEPARATOR, RowReader
from morphcfg.text.cleaning import tidy, without_diacritics

SAMPLE_ROWS = 20  # how many rows the layout is guessed from
COUNT = re.compile(r"\d[\d ,.]*(?:%|[eE][-+]?\d+)?")  # 12, 1 250,5, 3% or 1e3
DECLARED_SEPARATOR = re.compile(r"sep=(.)[\r\n]")  # a first line that Excel writes and reads
_SEPARATORS = ("\t", ";", ",", "|")
_XML_TAG_OR_COMMENT = re.compile(r"\s*<[/?!]?[^\W\d][^\t]*>\s*|\s*<!--.*-->\s*")
_XML_ENTITY = re.compile(r"&#?\w+;")
_NUMBER_WITH_COMMA = re.compile(r"[-+−]?[\d., ]+|\d+,\d+-?[^\W\d]+")  # 3,14 or 2,5litrová
_EMPTY_CELL_AND_WORD = re.compile(r"[;,][^\W\d_]{2}")  # ;ženu is a row, but ;D is a token
# Ways to compare column names, the strictest first.
_NAME_FOLDINGS: tuple[Callable[[str], str], ...] = (
    str,
    str.casefold,
    lambda name: without_diacritics(name).casefold(),
)
_Rows: TypeAlias = Sequence[Sequence[str]]  # the cells of each row


class Layout(NamedTuple):
    """Where the data of a table is."""

    columns: list[int]  # the chosen columns, counted from 0
    rows_above: int = 0  # how many rows stand above the data: titles, and then the header
    has_header: bool = False


def is_structure(line: str) -> bool:
    """Tell whether a line is structural markup of a corpus, such as <s> or <doc id="1">."""
    return "<" in line and bool(_XML_TAG_OR_COMMENT.fullmatch(line))


def separator_of_line(line: str) -> str:
    """Guess the separator of a line that is seen alone: a tab, or else a semicolon or a comma.

    A line that is one token of a corpus, such as ; or &amp; or 2,5kg, has NO_SEPARATOR.
    """
    if "\t" in line:
        return "\t"
    if _XML_ENTITY.fullmatch(line) or not any(map(str.isalnum, line)):
        return NO_SEPARATOR
    outside_quotes = re.sub(r'"[^"]*"', "x", line)
    if ";" in outside_quotes[1:]:
        return ";"
    if "," in outside_quotes[1:] and not _NUMBER_WITH_COMMA.fullmatch(outside_quotes):
        return ","
    return NO_SEPARATOR


@cache
def word_row_reader(separator: str) -> RowReader:
    """Return the reader for rows of words, which may come from a corpus.

    A corpus has tabs between its columns, or only one column. There a lone quote is a token.
    """
    return RowReader(separator, lone_quote_is_token=separator in ("\t", NO_SEPARATOR))


def split_line(line: str, separator: str = NO_SEPARATOR) -> list[str]:
    """Return the stripped cells of one line. With NO_SEPARATOR, the line's own is guessed."""
    line = line.strip(" \xa0")
    reader = word_row_reader(separator or separator_of_line(line))
    return [cell.strip() for cell in reader.row(line).cells]


def _filled_cells(row: Sequence[str]) -> int:
    return sum(1 for cell in row if cell.strip())


def holds_data(row: Sequence[str]) -> bool:
    """Tell whether a row is neither blank nor structural markup."""
    return _filled_cells(row) > 0 and not is_structure(row[0])


def _normalised(name: str) -> str:
    return " ".join(tidy(name).split())


def columns_named(name: str, header: Sequence[str]) -> list[int]:
    """Return the indexes of the cells of a header that hold a name.

    An exact match wins. Failing that, letter case is ignored, and then diacritics too.
    """
    for fold in _NAME_FOLDINGS:
        wanted = fold(_normalised(name))
        indexes = [index for index, cell in enumerate(header) if fold(_normalised(cell)) == wanted]
        if indexes:
            return indexes
    return []


def column_named(name: str, header: Sequence[str]) -> int:
    """Return the index of the one column that has a name, or raise InputError."""
    indexes = columns_named(name, header)
    if not indexes:
        names = ", ".join(_normalised(cell)[:40] for cell in header)
        hint = "".join(f". Did you mean {near}?" for near in nearest_names(name, header))
        raise InputError(f"no column {name!r} in the first lines; there are: {names}{hint}")
    if len(indexes) > 1:
        numbers = " and ".join(str(index + 1) for index in indexes)
        raise InputError(f"the columns {numbers} have one name, {name!r}; choose by the number")
    return indexes[0]


def find_header_row(column_name: str, rows: _Rows) -> int | None:
    """Return the index of the row that names a column, or None if no row does.

    A title above the table may hold the same word, so the row with the most cells is taken.
    """
    candidates = [index for index, row in enumerate(rows) if columns_named(column_name, row)]
    return max(candidates, key=lambda index: _filled_cells(rows[index]), default=None)


def _is_divided_by(separator: str, rows: _Rows) -> bool:
    """Tell whether enough of the rows, as this separator cuts them, have several cells.

    Tabs and semicolons are rare in text, so a quarter of the rows is enough. Commas need more
    than half, and a bar is believed only when a column's name confirms it.
    """
    wide_rows = [row for row in rows if len(row) > 1]
    if not wide_rows or separator == "|":
        return False
    if separator != ",":
        return 4 * len(wide_rows) >= len(rows)
    if len(rows[0]) > 1:
        return 2 * len(wide_rows) >= len(rows)
    # The first row has no comma, so one with a space after it is punctuation: Petr Král, Ph.D.
    wide_rows = [row for row in wide_rows if not row[1].startswith(" ")]
    return 2 * len(wide_rows) > len(rows)


def _evenness(rows: _Rows) -> tuple[int, int]:
    """Return a sort key that is greater the more the rows look like a table.

    It counts the rows of the commonest width above one. In a tie, fewer stray quotes win.
    """
    widths = Counter(len(row) for row in rows if len(row) > 1)
    stray_quotes = [
        cell for row in rows for cell in row if cell.startswith('"') != cell.endswith('"')
    ]
    return max(widths.values(), default=0), -len(stray_quotes)


def _sample_rows(
    text: str, separator: str, *, holds_words: bool, spare_tokens: bool
) -> list[list[str]]:
    """Return the cells of a text's first rows that hold data, as this separator cuts them.

    With `spare_tokens`, a line that is one token of a corpus, such as 3,14, is not cut.
    """
    reader = word_row_reader(separator) if holds_words else RowReader(separator)
    blocks, _ = reader.cut(text, 1, is_final=True)
    row_texts = [row_text for block in blocks for row_text in block.texts[:SAMPLE_ROWS]]
    rows = []
    for row_text in row_texts[:SAMPLE_ROWS]:
        has_cells = separator_of_line(row_text) or _EMPTY_CELL_AND_WORD.match(row_text)
        rows.append([row_text] if spare_tokens and not has_cells else reader.row(row_text).cells)
    return list(filter(holds_data, rows))


def find_separator(text: str, columns: Sequence[str] = (), *, holds_words: bool = False) -> str:
    """Guess a table's separator from the start of its text. It may be NO_SEPARATOR.

    `columns` are those that the user chose, by name or by number. If the table `holds_words` and
    none is chosen, it may be a list of tokens, so a line such as 3,14 does not count as two cells.
    """
    if declared := DECLARED_SEPARATOR.match(text):
        return declared[1]
    spare_tokens = holds_words and not columns
    samples = {
        separator: _sample_rows(text, separator, holds_words=holds_words, spare_tokens=spare_tokens)
        for separator in _SEPARATORS
        if separator in text or columns
    }
    name = first_name_among(columns)
    if name and (separator := _separator_by_header(samples, name)) is not None:
        return separator
    likely = [separator for separator, rows in samples.items() if _is_divided_by(separator, rows)]
    if "\t" in likely and not name:
        return "\t"
    return max(likely, key=lambda separator: _evenness(samples[separator]), default=NO_SEPARATOR)


def _separator_by_header(samples: dict[str, list[list[str]]], column_name: str) -> str | None:
    """Return the separator that makes a column's name a cell of a header, or None if none does."""
    tables = {}  # for each such separator, the rows from the header on
    for separator, rows in samples.items():
        if (header_index := find_header_row(column_name, rows)) is not None:
            tables[separator] = rows[header_index:]
    if not tables:
        return None
    dividing = [separator for separator, rows in tables.items() if len(rows[0]) > 1]
    exact = [separator for separator in dividing if column_name in tables[separator][0]]
    return max(
        exact or dividing, key=lambda separator: _evenness(tables[separator]), default=NO_SEPARATOR
    )


def first_name_among(columns: Sequence[str]) -> str | None:
    """Return the first column that the user chose by its name and not by its number."""
    return next((column for column in columns if not column.isdecimal()), None)


def holds_counts(rows: _Rows, column: int) -> bool:
    """Tell whether most rows have a number in a column."""
    numbers = [row for row in rows if column < len(row) and COUNT.fullmatch(row[column].strip())]
    return 2 * len(numbers) > len(rows)


def _begins_with_header(rows: _Rows) -> bool:
    """Tell whether a first row without numbers stands above both words and counts."""
    first, *data = rows
    count_columns = [column for column in range(len(first)) if holds_counts(data, column)]
    if any(COUNT.fullmatch(cell.strip()) for cell in first):
        return False
    return 0 < len(count_columns) < len(first)


def _first_row_below_titles(rows: dict[int, Sequence[str]]) -> int:
    """Return the index of the row where the table begins. `rows` are keyed by their indexes.

    A title fills only its first cell. The table begins at the first row that fills another,
    provided that at least half of the rows from there on do so too.
    """
    wide = [index for index, row in rows.items() if _filled_cells(row[1:])]
    if wide and 2 * len(wide) >= sum(1 for index in rows if index >= wide[0]):
        return wide[0]
    return min(rows)


def find_layout(
    rows: _Rows, columns: Sequence[str], has_header: bool | None, skipped_rows: int = 0
) -> Layout:
    """Find the header and the chosen columns in the first rows of a table.

    Each of `columns` is a name, or a number from 1. `has_header` is None if it is to be guessed.
    The first `skipped_rows` are no part of the table, as the line sep=; is not.
    """
    filled_rows: dict[int, Sequence[str]] = {
        index: row for index, row in enumerate(rows) if index >= skipped_rows and holds_data(row)
    } or {skipped_rows: [""]}
    top = _first_row_below_titles(filled_rows)
    if (name := first_name_among(columns)) is not None:
        has_header = True
        if (position := find_header_row(name, list(filled_rows.values()))) is not None:
            top = list(filled_rows)[position]
    elif has_header is None:
        has_header = _begins_with_header(
            [row for index, row in filled_rows.items() if index >= top]
        )
    indexes = [
        int(column) - 1 if column.isdecimal() else column_named(column, filled_rows[top])
        for column in columns
    ]
    return Layout(indexes, top + 1 if has_header else skipped_rows, has_header)
