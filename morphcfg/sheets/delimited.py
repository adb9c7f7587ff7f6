"""Rows of delimited text, such as CSV. Each keeps its own text, so that it can go back as it is."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from morphcfg.errors import InputError

NO_SEPARATOR = ""  # of a table with one column
_LONGEST_QUOTE = 1 << 20  # characters; a quote that stays open for longer is just a quote
_LONGEST_ROW = 1 << 24
_LINE_END = re.compile(r"\r\n?|\n")


class Row(NamedTuple):
    """A row of a table, with the number of its first line.

    A row of text has the `text` that it was written as, and its line `end`. A row of a workbook
    has neither, and says which of its cells are no text but `numbers` or dates.
    """

    number: int
    cells: list[str]
    text: str | None = None
    end: str = ""
    is_all_quoted: bool = False
    numbers: frozenset[int] = frozenset()


class Doubtful(str):
    """The text of a new cell that a person should check. A workbook colours it."""


def quoted(cell: str, separator: str, *, always: bool = False) -> str:
    if always or any(mark in cell for mark in (separator or ",", '"', "\r", "\n")):
        return '"' + cell.replace('"', '""') + '"'
    return cell


def joined(cells: Sequence[str], separator: str, *, always: bool = False) -> str:
    return separator.join(quoted(cell, separator, always=always) for cell in cells)


class RowReader:
    """Reads as a spreadsheet does, but that a stray quote is text and spoils no other cell.

    With `quotes_are_tokens`, as in a corpus vertical, a quote that stands alone opens no cell.
    """

    def __init__(self, separator: str, *, quotes_are_tokens: bool = False) -> None:
        self._separator = separator
        mark = re.escape(separator)
        opening = rf' *"(?![{mark}\r\n])' if quotes_are_tokens else ' *"'
        self._quoted = re.compile(rf'{opening}((?:[^"]|"")*+)" *(?=[{mark}\r\n]|\Z)').match
        self._open = re.compile(rf'{opening}(?:[^"]|"")*+\Z').match
        self._plain = re.compile(rf'(?: *"[^"\r\n]*+"(?=[^"]))?[^{mark}\r\n]*+').match
        self._unclosed = re.compile(r' *"(?:[^"]|"")*+').fullmatch

    def _row_at(self, text: str, start: int, number: int, is_final: bool) -> tuple[Row, int] | None:
        """A row that has a quote in it, and where the next begins. None if more must be read."""
        cells, at, quotes, is_sound = [], start, 0, True
        while True:
            if found := self._quoted(text, at):
                cells.append(found[1].replace('""', '"'))
                quotes += 1
            elif not is_final and len(text) - at < _LONGEST_QUOTE and self._open(text, at):
                return None
            else:
                found = self._plain(text, at)
                assert found
                cells.append(found[0])
                is_sound = is_sound and not (len(found[0]) > 1 and self._unclosed(found[0]))
            at = found.end()
            if not self._separator or text[at : at + 1] != self._separator:
                break
            at += 1
        line_end = _LINE_END.match(text, at)
        if not line_end and not is_final:
            return None
        end = line_end[0] if line_end else ""
        # A quote that is never closed would swallow a new cell, so such a row is written anew.
        row = Row(number, cells, text[start:at] if is_sound else None, end, quotes == len(cells))
        return row, at + len(end)

    def rows_in(self, text: str, number: int, *, is_final: bool) -> tuple[list[Row], str, int]:
        """The whole rows of a text, what is left over, and the number of its first line."""
        rows: list[Row] = []
        at = 0
        if not is_final and text.endswith("\r"):  # it may be half of a line end
            rows, rest, number = self.rows_in(text[:-1], number, is_final=False)
            return rows, rest + "\r", number
        while at < len(text):
            line_end = _LINE_END.search(text, at)
            if not line_end and not is_final:
                break
            line = text[at : line_end.start() if line_end else None]
            if '"' not in line:
                cells = line.split(self._separator) if self._separator else [line]
                rows.append(Row(number, cells, line, line_end[0] if line_end else ""))
                at, number = line_end.end() if line_end else len(text), number + 1
            elif found := self._row_at(text, at, number, is_final):
                row, following = found
                rows.append(row)
                at, number = following, number + len(_LINE_END.findall(text, at, following))
            else:
                break
        return rows, text[at:], number

    def rows(self, fragments: Iterable[str], name: str) -> Iterator[list[Row]]:
        """The rows that each fragment completes."""
        held, number = "", 1
        for fragment in chain(fragments, [None]):
            rows, held, number = self.rows_in(
                held + (fragment or ""), number, is_final=fragment is None
            )
            yield rows
            if len(held) > _LONGEST_ROW:
                raise InputError(f"{name}:{number}: the row has over {_LONGEST_ROW:,} characters")
