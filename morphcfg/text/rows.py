"""The rows and cells of a spreadsheet or a frequency list."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain
from typing import TypeAlias

from morphcfg.text.decoding import Batch

Length: TypeAlias = Callable[[list[str], int], int | None]

_LONGEST_ROW = 1000  # lines; a quote that stays open for longer is just a quote
_FORMULA = re.compile(r"[=@].|[-+](?![\d.,]*$)|[\t\r]")
_ENTITY = re.compile(r"&#?\w+;")
_STRUCTURE = re.compile(r"\s*<[/?!]?[^\W\d][^\t]*>\s*|\s*<!--.*-->\s*")


def is_structure(line: str) -> bool:
    """A line of a corpus vertical such as <s> or <doc id="1">."""
    return "<" in line and bool(_STRUCTURE.fullmatch(line))


def separator_of(line: str) -> str | None:
    """A tab; else a semicolon or comma, unless the line is a token such as ; or 2,5kg."""
    if "\t" in line:
        return "\t"
    if _ENTITY.fullmatch(line) or not any(map(str.isalnum, line)):
        return None
    unquoted = re.sub(r'"[^"]*"', "x", line)
    if ";" in unquoted[1:]:
        return ";"
    is_number = re.fullmatch(r"[-+−]?[\d., ]+|\d+,\d+-?[^\W\d]+", unquoted)
    return "," if "," in unquoted[1:] and not is_number else None


def table_separator(lines: Sequence[str]) -> str | None:
    """The separator that many of these lines have."""
    found = Counter(separator_of(line) for line in lines if line.strip(" \t;,"))
    marks = ((mark, n) for mark, n in found.most_common() if mark)
    return next((mark for mark, n in marks if 4 * n >= found.total()), None)


def split_cells(line: str, separator: str | None = None) -> list[str]:
    line = line.strip(" \xa0")
    separator = separator or separator_of(line) or "\t"
    cells, mark = line.split(separator), re.escape(separator)
    # A quote is also a token of running text, so only whole quoted cells are unquoted.
    cell = f' *"(?:[^"]|"")++" *|"" *|(?! *")[^{mark}\n]*+'
    if '"' in line and re.fullmatch(f"(?:{cell})(?:{mark}(?:{cell}))*", line):
        with suppress(csv.Error):
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return [cell.strip() for cell in cells]


def as_text(cell: str) -> str:
    """A cell that no spreadsheet will take for a formula."""
    return f"'{cell}" if _FORMULA.match(cell) else cell


def joined_cells(cells: Sequence[str], separator: str) -> str:
    row = io.StringIO()
    csv.writer(row, delimiter=separator).writerow(cells if any(cells) else ())
    return row.getvalue().removesuffix("\r\n")


def row_length(separator: str) -> Length:
    """How many lines a row takes, where a quoted cell may hold line breaks."""
    mark = re.escape(separator)
    # In a corpus vertical, a quote that stands alone is a token.
    alone = f"{mark}|$" if separator == "\t" else f"{mark}|(?<=^.)$"
    opens = re.compile(f'(?:^|{mark}) *"(?!{alone})(?:[^"]|"")*+$').search

    def length(lines: list[str], at: int) -> int | None:
        if not opens(lines[at]):
            return 1
        ahead = [f"{line}\n" for line in lines[at : at + _LONGEST_ROW]]
        rows = csv.reader(ahead, delimiter=separator, skipinitialspace=True, strict=True)
        try:
            next(rows)
        except csv.Error:
            return None if rows.line_num == len(ahead) < _LONGEST_ROW else 1
        return rows.line_num

    return length


def joined_lines(batches: Iterable[Batch], marks: str, length: Length) -> Iterator[Batch]:
    """Make one line, with breaks in it, of those that belong together.

    `length` is asked of each line that has one of the `marks`. It says None if more lines must
    come first. A joined line ends its batch, so that the lines after it keep their numbers.
    """
    held = Batch(0, [])
    for batch in chain(batches, [None]):
        number, lines = held if held.lines or not batch else batch
        lines = lines + batch.lines if held.lines and batch else lines
        start, end, at = 0, len(lines), 0
        is_marked = any(map("".join(lines).__contains__, marks))
        while is_marked and at < end:
            taken = length(lines, at) if any(map(lines[at].__contains__, marks)) else 1
            if taken is None and batch:
                end = at
            elif taken and taken > 1:
                yield Batch(number + start, [*lines[start:at], "\n".join(lines[at : at + taken])])
                start = at + taken
            at += taken or 1
        if start < end:
            yield Batch(number + start, lines[start:end])
        held = Batch(number + end, lines[end:])
