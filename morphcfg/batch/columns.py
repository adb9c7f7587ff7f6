"""Which part of an input line is the word, or the lemma and its tag."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from morphcfg.errors import InputError
from morphcfg.text.cleaning import clean_word, tidy
from morphcfg.text.rows import is_structure, separator_of, split_cells

_COUNT = re.compile(r"\d[\d ,.]*(?:%|[eE][-+]?\d+)?")
_COUNTED = re.compile(r"\d+ (\S*[^\W\d]\S*)|(\S*[^\W\d]\S*) \d[\d ,.]*")  # as `uniq -c` writes
_CSTS = re.compile(r"(?:<f[^>]*>[^<]*)?<l>([^<]*)(?:<t>([^<]*))?")
_ROWS_TO_JUDGE = 20


class Columns(NamedTuple):
    """The column of the words, and how many lines stand before the data."""

    index_of_word: int = 0
    separator: str | None = None
    header_lines: int = 0
    holds_counts: bool = False


def _holds_counts(rows: list[list[str]], at: int) -> bool:
    return 2 * sum(at < len(row) and bool(_COUNT.fullmatch(row[at])) for row in rows) > len(rows)


def _looks_like_header(rows: list[list[str]]) -> bool:
    """Words above a column of counts."""
    first, *data = rows
    counts = [at for at in range(len(first)) if _holds_counts(data, at)]
    return 0 < len(counts) < len(first) and not any(map(_COUNT.fullmatch, first))


def find_columns(lines: Sequence[str], column: str | None, header: bool | None) -> Columns:
    """Judge a list by its first lines. `column` is a number from 1, or a name in the header."""
    lines = [tidy(line) for line in lines[:_ROWS_TO_JUDGE]]
    declared = re.fullmatch("sep=(.)", lines[0]) if len(lines) > 1 else None  # as Excel writes it
    skipped = int(bool(declared))
    separator = declared[1] if declared else separator_of(lines[0]) if column else None
    rows = [split_cells(line, separator) for line in lines[skipped:] if line.strip(" \t;,")] or [
        [""]
    ]
    if column and not column.isdecimal():
        names = [name.casefold() for name in rows[0]]
        if column.casefold() not in names:
            raise InputError(
                f"no column {column!r} in the first line; there are: {', '.join(rows[0])}"
            )
        return Columns(names.index(column.casefold()), separator, skipped + 1)
    index = int(column or 1) - 1
    if header is None:
        header = bool(lines[skipped].strip()) and _looks_like_header(rows)
    holds_counts = len(rows[0]) > 1 and len(rows) > 2 and _holds_counts(rows[header:], index)
    return Columns(index, separator, skipped + header, holds_counts)


def word_in(line: str, columns: Columns) -> str:
    """The text of the word's cell, cleaned. It may be empty, or hold several words."""
    line = tidy(line)
    if re.fullmatch(r"\s*(?:;;+|,,+)?\s*", line):  # an empty row of a spreadsheet
        return ""
    cells = split_cells(line, columns.separator)
    if len(cells) == 1 and columns.index_of_word:
        cells = cells[0].split()
    if columns.index_of_word >= len(cells):
        raise IndexError(f"the line has no column {columns.index_of_word + 1}")
    cell = " ".join(cells[columns.index_of_word].split())
    if counted := _COUNTED.fullmatch(cell[:1000]):
        cell = counted[1] or counted[2]
    return " ".join(map(clean_word, cell.split(" ")))


def request_in(line: str) -> tuple[str, str] | None:
    """The lemma of a line for `generate`, and its tag or features. None if it holds no request."""
    line = tidy(line).strip()
    if csts := _CSTS.fullmatch(line):
        from html import unescape

        return clean_word(unescape(csts[1])), unescape(csts[2] or "").strip()
    if is_structure(line) or re.fullmatch(r"(?:;;+|,,+)?", line):
        return None
    if "\t" in line or line.startswith('"'):
        lemma, *rest = split_cells(line)
    else:  # a tag may hold a comma: J,
        lemma, *rest = re.split(r" *[;,](?!\d) *| +", line[1:], maxsplit=1)
        lemma, rest = line[0] + lemma, [cell.strip('"; ') for cell in "".join(rest).split(";")]
    rest = [cell for at, cell in enumerate(rest) if at == 0 or "=" in cell]  # others are remarks
    return clean_word(lemma), " ".join(rest).strip()


def is_request_header(line: str) -> bool:
    return bool(re.fullmatch(r"\W*lemm?a\W+(?:tag|značka|features)\W*|sep=.", line, re.IGNORECASE))
