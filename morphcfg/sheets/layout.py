"""Judging a table by its first rows: its separator, its header, and which column is meant."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from morphcfg.errors import InputError, nearest
from morphcfg.sheets.delimited import NO_SEPARATOR
from morphcfg.text.cleaning import bare, tidy
from morphcfg.text.rows import is_structure

ROWS_TO_JUDGE = 20
COUNT = re.compile(r"\d[\d ,.]*(?:%|[eE][-+]?\d+)?")
_SEPARATORS = ("\t", ";", ",", "|")
_LIKENESSES: tuple[Callable[[str], str], ...] = (str, str.casefold, lambda s: bare(s).casefold())
_Rows = Sequence[Sequence[str]]


class Layout(NamedTuple):
    """The chosen columns, counted from 0, and how many rows stand above the data.

    The last of those is the header, if there is one. Others may be a title.
    """

    columns: list[int]
    above: int = 0
    has_header: bool = False


def _filled(row: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in row)


def _spelt(name: str) -> str:
    return " ".join(tidy(name).split())


def places_of(name: str, row: Sequence[str]) -> list[int]:
    """Where a row has a name: as it is, or else in any letter case, or else without diacritics."""
    for like in _LIKENESSES:
        if found := [at for at, cell in enumerate(row) if like(_spelt(cell)) == like(_spelt(name))]:
            return found
    return []


def header_with(name: str, rows: _Rows) -> int | None:
    """A title may have the name too, so a row with other names goes first."""
    having = [at for at, row in enumerate(rows) if places_of(name, row)]
    return next((at for at in having if _filled(rows[at]) > 1), having[0] if having else None)


def _is_divided(rows: _Rows, separator: str) -> bool:
    """Whether enough rows have the separator. In Petr Král, Ph.D. the comma is none."""
    wide = [row for row in rows if len(row) > 1]
    if separator in "\t;":
        return 4 * len(wide) >= len(rows) > 0
    if separator == "|" or not wide:
        return False
    if len(rows[0]) == 1:
        wide = [row for row in wide if not row[1].startswith(" ")]
    return 2 * len(wide) > len(rows) or (len(rows[0]) > 1 and 2 * len(wide) == len(rows))


def _evenness(rows: _Rows) -> tuple[int, int]:
    """How many rows have the commonest width of two or more cells, less the stray quotes."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    strays = sum(cell.startswith('"') != cell.endswith('"') for row in rows for cell in row)
    return max(widths.values(), default=0), -strays


def find_separator(rows_by: Callable[[str], _Rows], name: str | None) -> str:
    """`rows_by` reads the first rows with a separator. A column's `name` settles it."""
    read = {
        separator: [row for row in rows_by(separator) if _filled(row) and not is_structure(row[0])]
        for separator in _SEPARATORS
    }
    headers = {own: header_with(name, rows) for own, rows in read.items()} if name else {}
    if named := {own: read[own][at:] for own, at in headers.items() if at is not None}:
        likely = [own for own, rows in named.items() if len(rows[0]) > 1]
        likely = [own for own in likely if name in named[own][0]] or likely
    else:
        likely = [own for own, rows in read.items() if _is_divided(rows, own)]
    if len(likely) > 1 and not name and likely[0] == "\t":
        return "\t"
    return max(likely, key=lambda own: _evenness(named.get(own) or read[own]), default=NO_SEPARATOR)


def holds_counts(rows: _Rows, at: int) -> bool:
    return 2 * sum(at < len(row) and bool(COUNT.fullmatch(row[at].strip())) for row in rows) > len(
        rows
    )


def _looks_like_header(rows: _Rows) -> bool:
    """Words above a column of counts."""
    first, *data = rows
    counts = [at for at in range(len(first)) if holds_counts(data, at)]
    return 0 < len(counts) < len(first) and not any(COUNT.fullmatch(cell.strip()) for cell in first)


def _top(rows: dict[int, Sequence[str]]) -> int:
    """The first row below the titles, which fill their first cell alone."""
    wide = [at for at, row in rows.items() if _filled(row[1:])]
    return wide[0] if wide and 2 * len(wide) >= sum(at >= wide[0] for at in rows) else min(rows)


def column_named(column: str, header: Sequence[str]) -> int:
    if not (places := places_of(column, header)):
        names = ", ".join(_spelt(cell)[:40] for cell in header)
        hint = "".join(f". Did you mean {near}?" for near in nearest(column, header))
        raise InputError(f"no column {column!r} in the first lines; there are: {names}{hint}")
    if len(places) > 1:
        numbers = " and ".join(str(at + 1) for at in places)
        raise InputError(f"the columns {numbers} have one name, {column!r}; choose by the number")
    return places[0]


def find_layout(
    rows: _Rows, columns: Sequence[str], header: bool | None, skipped: int = 0
) -> Layout:
    """A column is a number from 1, or a name. The first `skipped` rows are no part of the table."""
    own = {
        at: row
        for at, row in enumerate(rows)
        if at >= skipped and _filled(row) and not is_structure(row[0])
    } or {skipped: [""]}
    top = _top(own)
    if names := [column for column in columns if not column.isdecimal()]:
        at = header_with(names[0], list(own.values()))
        top, header = top if at is None else list(own)[at], True
    elif header is None:
        header = _looks_like_header([row for at, row in own.items() if at >= top])
    indexes = [int(c) - 1 if c.isdecimal() else column_named(c, own[top]) for c in columns]
    return Layout(indexes, top + 1 if header else skipped, header)
