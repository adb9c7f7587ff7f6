"""A table that is read, and comes back as it went in, with new columns."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import TYPE_CHECKING, TypeAlias

from morphcfg.errors import InputError
from morphcfg.sheets.containers import workbooks
from morphcfg.sheets.delimited import Row, RowReader, joined, quoted
from morphcfg.sheets.layout import ROWS_TO_JUDGE, find_layout, find_separator, header_with
from morphcfg.text.charsets import UTF8
from morphcfg.text.decoding import Decoder
from morphcfg.text.rows import as_text

if TYPE_CHECKING:
    from morphcfg.sheets.workbooks import Workbook

ENDINGS = (".csv", ".tsv", ".xlsx")
_ROWS_AT_ONCE = 1000
_HEAD = 1 << 20  # characters that a table is judged by, at most
# A row with its new cells. With none, it stays just as it is.
Answered: TypeAlias = tuple[Row, Sequence[str]]


def _separator_in(head: str, name: str | None, quotes_are_tokens: bool) -> str:
    if declared := re.match(r"sep=(.)[\r\n]", head):  # as Excel writes it
        return declared[1]

    def rows_by(separator: str) -> list[list[str]]:
        reader = RowReader(separator, quotes_are_tokens=quotes_are_tokens and separator in "\t")
        rows, _, _ = reader.rows_in(head, 1, is_final=True)
        return [row.cells for row in rows[:ROWS_TO_JUDGE]]

    return find_separator(rows_by, name)


def _head_of(fragments: Iterator[str], name: str | None) -> str:
    """Enough to judge by. A program may wait for each answer, so only a name is waited for."""
    head = ""
    for fragment in fragments:
        head += fragment
        lines = re.split(r"\r\n?|\n", head[:_HEAD])[:-1]
        cells = [re.split('[\t;,|"]', line) for line in lines[:ROWS_TO_JUDGE]]
        is_in_quotes = "".join(lines).count('"') % 2
        has_header = not name or (header_with(name, cells) is not None and not is_in_quotes)
        if len(head) > _HEAD or len(lines) > ROWS_TO_JUDGE or (any(lines) and has_header):
            break
    return head


class Sheet:
    """The rows of a CSV file or of a workbook's sheet, as they arrive.

    `columns` are the chosen ones, counted from 0. `above` are the rows before the data: any titles,
    and the header if the sheet `has_header`. `first_rows` are the first few of the data.
    """

    def __init__(
        self,
        source: tuple[Decoder, Iterator[str]] | Workbook,
        name: str,
        columns: Sequence[str],
        header: bool | None,
        *,
        quotes_are_tokens: bool = False,
    ) -> None:
        self.name = name
        self._workbook, self._decoder, skipped = None, None, 0
        batches: Iterator[list[Row]]
        if isinstance(source, tuple):
            self._decoder, fragments = source
            named = next((column for column in columns if not column.isdecimal()), None)
            head = _head_of(fragments, named)
            self.separator = _separator_in(head[:_HEAD], named, quotes_are_tokens)
            skipped = int(bool(re.match(r"sep=.[\r\n]", head)))
            are_tokens = quotes_are_tokens and self.separator in "\t" and ".csv" not in name.lower()
            reader = RowReader(self.separator, quotes_are_tokens=are_tokens)
            batches = filter(None, reader.rows(chain([head], fragments), name))
        else:
            self._workbook, self.separator, rows = source, "\t", source.rows()
            batches = iter(lambda: list(islice(rows, _ROWS_AT_ONCE)), [])
        first = next(batches, [])
        if len(first) < ROWS_TO_JUDGE and self._decoder and not head.endswith("\n"):
            first += next(batches, [])  # the row that has begun
        cells = [row.cells for row in first[:ROWS_TO_JUDGE]]
        self.columns, above, self.has_header = find_layout(
            cells, columns if first else [], header, skipped
        )
        self._skipped = skipped
        self.above, self.first_rows = first[:above], first[above : above + ROWS_TO_JUDGE]
        self.width = max((len(row.cells) for row in first[above - self.has_header :]), default=1)
        self.batches = chain([first[above:]], batches)

    def name_of(self, column: int) -> str:
        """What the header calls a column."""
        return "".join(self.above[-1].cells[column : column + 1]).strip() if self.has_header else ""

    def check_width(self, row: Row, warn: Callable[[str], None]) -> None:
        if len(row.cells) > self.width and not self._workbook:
            warn("the row has more cells than those above, so its answer is not in the new column")

    def chosen(self, row: Row, warn: Callable[[str], None]) -> list[str]:
        """A row's cells in the chosen columns."""
        self.check_width(row, warn)
        for column in self.columns:
            if column >= len(row.cells) and (not self._workbook or column >= self.width):
                warn(f"the row has no column {column + 1}")
        return ["".join(row.cells[column : column + 1]) for column in self.columns]

    def with_header(self, names: Sequence[str]) -> list[Answered]:
        """The rows above the data, with the names of the new columns."""
        return [
            (row, names if self.has_header and row is self.above[-1] else ()) for row in self.above
        ]

    def _line(self, row: Row, new: Sequence[str], separator: str) -> str:
        """A text cell that a spreadsheet would compute gets an apostrophe, unless it came so."""
        is_as_read = separator == self.separator or (
            len(row.cells) == 1 and self._fits(row, separator)
        )
        if row.text is not None and is_as_read:
            text = row.text
        else:
            cells = row.cells
            if self._workbook:
                cells = [own if at in row.numbers else as_text(own) for at, own in enumerate(cells)]
            text = joined(cells, separator, always=row.is_all_quoted)
        if not new:
            return text
        gap = separator * max(0, self.width - len(row.cells))
        return (
            text
            + gap
            + "".join(
                separator + quoted(as_text(cell), separator, always=row.is_all_quoted)
                for cell in new
            )
        )

    @staticmethod
    def _fits(row: Row, separator: str) -> bool:
        """Whether a row of one cell is still one cell among columns."""
        return row.is_all_quoted or separator not in row.cells[0]

    def as_text(self, answered: Iterable[Answered], separator: str = ",") -> str:
        """For stdout, with plain line ends. `separator` is for a table that had none."""
        return "".join(self._line(*own, self.separator or separator) + "\n" for own in answered)

    def saved(self, answered: Iterable[Answered], name: str) -> bytes:
        """A file of the kind that its name's ending says, saved as the input was if it can be."""
        ending = os.path.splitext(name)[1].lower()
        if ending == ".xlsx" and self._workbook:
            return self._workbook.with_cells(
                {row.number: new for row, new in answered if new}, name
            )
        if ending == ".xlsx":
            rows = islice(answered, self._skipped, None)
            padded = (
                [*row.cells, *[""] * (self.width - len(row.cells)), *new] for row, new in rows
            )
            return bytes(workbooks().new_workbook(padded, name))
        separator = (
            "\t"
            if ending == ".tsv"
            else self.separator.strip("\t") or (";" if self._workbook else ",")
        )
        answered = islice(answered, self._skipped * (separator != self.separator), None)
        lines = [
            self._line(row, new, separator) + (row.end if self._decoder else "\r\n")
            for row, new in answered
        ]
        # Without a byte-order mark, Excel misreads UTF-8.
        encoding, has_mark = self._decoder.saved_as() if self._decoder else (UTF8, True)
        try:
            return ("\ufeff" * has_mark + "".join(lines)).encode(encoding)
        except UnicodeEncodeError as error:
            letter = error.object[error.start]
            raise InputError(
                f"cannot write {name}: {encoding} has no {letter!r}; write .xlsx"
            ) from None
