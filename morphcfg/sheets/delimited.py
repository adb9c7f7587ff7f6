"""Cutting delimited text, such as CSV, into rows and cells, and joining cells again.

The two steps are separate so that a plain word list, whose lines need no cutting into cells, is
read quickly. The standard csv module does not serve here: a row must keep the text that it was
written as, and a stray quote must not swallow the rows after it.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from morphcfg.errors import InputError

NO_SEPARATOR = ""  # the separator of a table with one column
_LONGEST_QUOTED_CELL = 1 << 20  # characters; a quote that stays open for longer is just a quote
_LINE_END = re.compile(r"(\r\n?|\n)")
# How a formula begins. A plain signed number is none, and nor is a negative amount, whose unit has
# only letters and symbols: -1 250,50 Kč.
_NEGATIVE_AMOUNT = r"-\d[\d., \xa0\u202f]*(?:,-)?(?:[^\W\d_]|[ \xa0\u202f.%‰°€$£])*\Z"
_FORMULA = re.compile(rf"(?!{_NEGATIVE_AMOUNT})(?:[=@].|[-+](?![\d.,]*$)|[\t\r])")


class Row(NamedTuple):
    """One row of a table, cut into cells."""

    number: int  # of its first line in the file, or of its row in the workbook
    cells: list[str]
    # The row as it was written. It is None in a workbook, and where a quote is never closed.
    text: str | None = None
    line_end: str = ""
    is_all_quoted: bool = False  # every cell was in quotes, so new cells get them too

    def cell(self, column: int) -> str:
        """Return the cell in a column, or empty text if the row is too short to have it."""
        return self.cells[column] if column < len(self.cells) else ""

    def is_blank(self) -> bool:
        return not any(cell.strip() for cell in self.cells)

    def as_line(self) -> str:
        """Return the row as it was written, or else its cells with tabs between them."""
        return join_cells(self.cells, "\t") if self.text is None else self.text


class RowTexts(NamedTuple):
    """Consecutive rows that are not yet cut into cells.

    Only the last row may span several lines, so row `i` begins on line `first_line + i`.
    """

    first_line: int
    texts: list[str]
    line_ends: list[str]


class _ScannedRow(NamedTuple):
    """The cells of a row that has quotes in it, and the offset at which the row ends."""

    cells: list[str]
    end: int
    is_all_quoted: bool
    has_unclosed_quote: bool


class Doubtful(str):
    """The text of a new cell that a person should check. A workbook colours it."""


class ValueCell(str):
    """The text that a workbook shows for a number, a date or a truth value, with that `value`."""

    value: object

    def __new__(cls, text: str, value: object = None) -> ValueCell:
        cell = super().__new__(cls, text)
        cell.value = value
        return cell


class RowReader:
    """Reads rows as a spreadsheet does, except that a stray quote is ordinary text.

    With `lone_quote_is_token`, a quote that stands alone on a line or between tabs opens no quoted
    cell: in a corpus it is a punctuation mark. Without `cells_span_lines`, every line is a row.
    """

    def __init__(
        self, separator: str, *, lone_quote_is_token: bool = False, cells_span_lines: bool = True
    ) -> None:
        self._separator = separator
        self._cells_span_lines = cells_span_lines
        cell_end = rf"{re.escape(separator)}\r\n"
        if not lone_quote_is_token:
            opening = ' *"'
        elif separator in ("\t", NO_SEPARATOR):
            opening = rf' *"(?![{cell_end}])'
        else:  # ";" is a quoted semicolon, so only a quote that is a whole line is a token
            opening = r'(?!(?<![^\r\n])"[\r\n]) *"'
        content = '(?:[^"]|"")*+'  # within quotes, a quote is doubled
        self._quoted_cell = re.compile(rf'{opening}({content})" *(?=[{cell_end}]|\Z)')
        self._still_open_cell = re.compile(rf"{opening}{content}\Z")
        # A plain cell may begin with a quoted part, as "Beta; syn" a.s. does.
        self._plain_cell = re.compile(rf'(?:{opening}[^"\r\n]*+"(?=[^"]))?[^{cell_end}]*+')
        self._unclosed_cell = re.compile(f' *"{content}')

    def _scan(self, text: str, start: int, *, is_final: bool) -> _ScannedRow | None:
        """Read the row that begins at `start`. Return None if a quoted cell needs more text."""
        cells: list[str] = []
        offset, is_all_quoted, has_unclosed_quote = start, True, False
        while True:
            if match := self._quoted_cell.match(text, offset):
                cells.append(match[1].replace('""', '"'))
            elif (
                not is_final
                and len(text) - offset < _LONGEST_QUOTED_CELL
                and self._still_open_cell.match(text, offset)
            ):
                return None
            else:
                match = self._plain_cell.match(text, offset)
                assert match  # the pattern also matches empty text
                cells.append(match[0])
                is_all_quoted = False
                if len(match[0]) > 1 and self._unclosed_cell.fullmatch(match[0]):
                    has_unclosed_quote = True
            offset = match.end()
            if not self._separator or not text.startswith(self._separator, offset):
                return _ScannedRow(cells, offset, is_all_quoted, has_unclosed_quote)
            offset += 1

    def row(self, text: str, number: int = 1, line_end: str = "") -> Row:
        """Cut the text of one row into its cells."""
        if '"' not in text:
            cells = text.split(self._separator) if self._separator else [text]
            return Row(number, cells, text, line_end)
        scanned = self._scan(text, 0, is_final=True)
        assert scanned
        # An unclosed quote would swallow a cell that is added later, so that row is written anew.
        original = None if scanned.has_unclosed_quote else text
        return Row(number, scanned.cells, original, line_end, scanned.is_all_quoted)

    def rows(self, block: RowTexts) -> list[Row]:
        """Cut each row of a block into its cells."""
        numbers = range(block.first_line, block.first_line + len(block.texts))
        return list(map(self.row, block.texts, numbers, block.line_ends))

    def cut(self, text: str, first_line: int, *, is_final: bool) -> tuple[list[RowTexts], str]:
        """Return the whole rows at the start of a text, and the rest, which waits for more text.

        With `is_final` no more text will come, so nothing is left over.
        """
        # A last \r may be the first half of \r\n, so it does not yet end a line.
        end = len(text) if is_final else _line_start(text, 0, len(text.removesuffix("\r")))
        whole_lines = text[:end]
        blocks = []
        block_start = offset = 0
        while self._cells_span_lines and (quote := whole_lines.find('"', offset)) >= 0:
            row_start = _line_start(whole_lines, offset, quote)
            scanned = self._scan(whole_lines, row_start, is_final=is_final)
            if not scanned:
                end = row_start
                break
            line_end = _LINE_END.match(whole_lines, scanned.end)
            offset = line_end.end() if line_end else scanned.end
            row_text = whole_lines[row_start : scanned.end]
            if _LINE_END.search(row_text):  # a row of several lines ends its block
                block = _one_row_a_line(whole_lines[block_start:row_start], first_line)
                block.texts.append(row_text)
                block.line_ends.append(line_end[0] if line_end else "")
                blocks.append(block)
                block_start, first_line = offset, line_after(block)
        if block_start < end:
            blocks.append(_one_row_a_line(whole_lines[block_start:end], first_line))
        return blocks, text[end:]

    def read(self, fragments: Iterable[str], name: str, longest_row: int) -> Iterator[RowTexts]:
        """Yield the rows of a text that arrives in fragments, as soon as they are whole.

        `name` is the file's, for the error about a row of over `longest_row` characters.
        """
        rest, line = "", 1
        for fragment in fragments:
            blocks, rest = self.cut(rest + fragment, line, is_final=False)
            if blocks:
                line = line_after(blocks[-1])
                yield from blocks
            if len(rest) > longest_row:
                raise InputError(
                    f"{name}:{line}: the line is longer than the limit of"
                    f" {longest_row:,} characters"
                )
        blocks, _ = self.cut(rest, line, is_final=True)
        yield from blocks


def _line_start(text: str, earliest: int, offset: int) -> int:
    """Return where the line that holds `offset` begins, or `earliest` if that is later."""
    line_end = max(text.rfind("\n", earliest, offset), text.rfind("\r", earliest, offset))
    return max(earliest, line_end + 1)


def _one_row_a_line(text: str, first_line: int) -> RowTexts:
    """Cut a text in which no cell spans lines into rows."""
    if "\r" in text:
        parts = _LINE_END.split(text)  # lines and their ends, by turns
        lines, line_ends = parts[::2], parts[1::2]
    else:
        lines = text.split("\n")
        line_ends = ["\n"] * (len(lines) - 1)
    if lines[-1]:
        line_ends.append("")  # the file's last line has no end
    else:
        lines.pop()
    return RowTexts(first_line, lines, line_ends)


def line_after(block: RowTexts) -> int:
    """Return the number of the line that follows a block."""
    return block.first_line + len(block.texts) + len(_LINE_END.findall(block.texts[-1]))


def quote_cell(cell: str, separator: str, *, always: bool = False) -> str:
    """Return a cell as CSV writes it: in quotes if it needs them, or if `always` is set."""
    if always or any(mark in cell for mark in (separator or ",", '"', "\r", "\n")):
        return '"' + cell.replace('"', '""') + '"'
    return cell


def join_cells(cells: Sequence[str], separator: str, *, always: bool = False) -> str:
    """Return the text of a row, without a line end. With `always`, every cell is quoted."""
    return separator.join(quote_cell(cell, separator, always=always) for cell in cells)


def without_formula(cell: str) -> str:
    """Put an apostrophe before a cell that a spreadsheet would compute, such as =1+1."""
    return f"'{cell}" if _FORMULA.match(cell) else cell


def csv_line(cells: Sequence[str]) -> str:
    """Return a whole line of CSV in which no cell is a formula."""
    return join_cells(list(map(without_formula, cells)), ",") + "\n"
