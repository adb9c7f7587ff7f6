"""A table that is being read: delimited text such as CSV or a word list, or a workbook's sheet."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, islice
from typing import TYPE_CHECKING, NamedTuple

from morphcfg.errors import Warn
from morphcfg.sheets.delimited import Row, RowReader, RowTexts
from morphcfg.sheets.layout import (
    DECLARED_SEPARATOR,
    SAMPLE_ROWS,
    find_header_row,
    find_layout,
    find_separator,
    first_name_among,
    word_row_reader,
)
from morphcfg.text.decoding import LONGEST_LINE, Batch, Decoder

if TYPE_CHECKING:
    from morphcfg.sheets.workbooks import Workbook

_WORKBOOK_BATCH_ROWS = 1000
_LONGEST_SAMPLE = 1 << 20  # the most characters that a layout is guessed from
_LONGEST_ROW = 1 << 24  # characters


class DecodedText(NamedTuple):
    """A file's text as it arrives, and its decoder, which knows how the file was saved."""

    decoder: Decoder
    fragments: Iterator[str]


class Sheet:
    """The rows of a table, read once and as they arrive, by either `batches` or `lines`.

    `columns` are those that the user chose, each a name or a number from 1; the default is the
    first. `has_header` is None if it is to be guessed. A table that `holds_words` may come from a
    corpus, where quotes and commas are tokens. One that `may_be_list` is answered line by line if
    it has one column: nothing waits for a second line, not even an open quote.
    """

    def __init__(
        self,
        source: DecodedText | Workbook,
        name: str,
        columns: Sequence[str] = (),
        has_header: bool | None = None,
        *,
        holds_words: bool = False,
        may_be_list: bool = False,
    ) -> None:
        self.name = name
        self.decoder = source.decoder if isinstance(source, DecodedText) else None
        self.workbook = None if isinstance(source, DecodedText) else source
        self.separator = "\t"
        self.skipped_rows = 0  # 1 if the first line only declares the separator
        # The first batch is read here, to guess the layout from.
        self._blocks: Iterator[RowTexts] = iter(())
        self._workbook_batches: Iterator[list[Row]] = iter(())
        if isinstance(source, DecodedText):
            first_rows = self._open_text(source.fragments, columns, holds_words, may_be_list)
        else:
            first_rows = self._open_workbook(source)
        sample = [row.cells for row in first_rows[:SAMPLE_ROWS]]
        chosen = (columns or ["1"]) if first_rows else []
        layout = find_layout(sample, chosen, has_header, self.skipped_rows)

        self.columns = layout.columns  # the chosen ones, counted from 0
        self.is_column_named = first_name_among(columns) is not None  # chosen by name, not number
        self.has_header = layout.has_header
        self.above = first_rows[: layout.rows_above]  # any titles, and then the header
        self.sample = first_rows[layout.rows_above :][:SAMPLE_ROWS]  # the first rows of data
        top = layout.rows_above - 1 if layout.has_header else layout.rows_above
        if self.workbook:
            self.width = self.workbook.width_from(top + 1)
        else:
            self.width = max((len(row.cells) for row in first_rows[top:]), default=1)

    def _open_text(
        self, fragments: Iterator[str], columns: Sequence[str], holds_words: bool, may_be_list: bool
    ) -> list[Row]:
        """Guess the separator, start to read, and return the rows that have arrived."""
        if may_be_list:
            fragments = _with_plain_line_ends(fragments)
        head = _text_to_guess_from(fragments, first_name_among(columns), may_be_list)
        self.separator = find_separator(head[:_LONGEST_SAMPLE], columns, holds_words=holds_words)
        self.skipped_rows = 1 if DECLARED_SEPARATOR.match(head) else 0
        is_list = may_be_list and not self.separator
        if may_be_list:
            self._reader = RowReader(
                self.separator, lone_quote_is_token=True, cells_span_lines=not is_list
            )
        else:
            self._reader = (word_row_reader if holds_words else RowReader)(self.separator)

        longest_row = LONGEST_LINE if is_list else _LONGEST_ROW
        blocks = self._reader.read(chain([head], fragments), self.name, longest_row)
        whole_blocks, rest = self._reader.cut(head, 1, is_final=False)
        first_blocks = list(islice(blocks, len(whole_blocks) or 1))
        is_short = sum(len(block.texts) for block in first_blocks) < SAMPLE_ROWS
        if is_short and whole_blocks and rest and not may_be_list:
            first_blocks += islice(blocks, 1)  # the row that has begun, such as a file's last
        self._blocks = chain(first_blocks, blocks)
        if is_list:  # it has one column, so more rows would tell nothing
            first_blocks = [
                block._replace(texts=block.texts[:SAMPLE_ROWS]) for block in first_blocks
            ]
        return [row for block in first_blocks for row in self._reader.rows(block)]

    def _open_workbook(self, workbook: Workbook) -> list[Row]:
        """Start to read, and return the first batch of rows."""
        rows = workbook.rows()
        # With two arguments, `iter` calls the function until it returns the empty list.
        batches = iter(lambda: list(islice(rows, _WORKBOOK_BATCH_ROWS)), [])
        first_rows = next(batches, [])
        self._workbook_batches = chain([first_rows], batches)
        return first_rows

    def batches(self) -> Iterator[list[Row]]:
        """Yield the rows below the header, cut into cells, in batches as they arrive."""
        batches: Iterator[list[Row]]
        if self.workbook:
            first_row = len(self.above) + 1
            fill = partial(self.workbook.with_merged_values, first_row=first_row, width=self.width)
            batches = (list(map(fill, rows)) for rows in self._workbook_batches)
        else:
            batches = map(self._reader.rows, self._blocks)
        rows_to_skip = len(self.above)
        for rows in batches:
            if len(rows) > rows_to_skip:
                yield rows[rows_to_skip:]
            rows_to_skip = max(0, rows_to_skip - len(rows))

    def lines(self) -> Iterator[Batch]:
        """Yield the text of every row, the header included, without cutting it into cells.

        A workbook's row is written with tabs.
        """
        for block in self._blocks:
            yield Batch(block.first_line, block.texts)
        for rows in filter(None, self._workbook_batches):
            yield Batch(rows[0].number, [row.as_line() for row in rows])

    def name_of(self, column: int) -> str:
        """Return what the header calls a column, or empty text if there is no header."""
        return self.above[-1].cell(column).strip() if self.has_header and self.above else ""

    def is_too_wide(self, row: Row) -> bool:
        """Tell whether a row has more cells than the first rows, so that new cells come too far."""
        return len(row.cells) > self.width

    def warn_if_too_wide(self, row: Row, warn: Warn) -> None:
        if self.is_too_wide(row):
            warn("the row has more cells than those above, so its answer is not in the new column")

    def chosen_cells(self, row: Row, warn: Warn) -> list[str]:
        """Return a row's cells in the chosen columns, and warn if the row is too short or long."""
        self.warn_if_too_wide(row, warn)
        # A workbook's row lacks its last cells if they are empty, and that is no fault.
        width = max(len(row.cells), self.width) if self.workbook else len(row.cells)
        for column in self.columns:
            if column >= width:
                warn(f"the row has no column {column + 1}")
        return [row.cell(column) for column in self.columns]


def _with_plain_line_ends(fragments: Iterable[str]) -> Iterator[str]:
    """Turn every line end into a line feed, without waiting to see what follows a return."""
    follows_return = False
    for fragment in fragments:
        text = fragment.removeprefix("\n") if follows_return else fragment
        follows_return = fragment.endswith("\r")
        yield text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _text_to_guess_from(
    fragments: Iterator[str], column_name: str | None, may_be_list: bool
) -> str:
    """Read the start of a table, and as little as possible: a program may wait for each answer.

    One line is enough for a list. Any other table needs a line that is not empty, and if a column
    is chosen by its name, the header that has it.
    """
    head = ""
    for fragment in fragments:
        head += fragment
        *lines, _unfinished = re.split(
            r"\r\n?|\n", head[:_LONGEST_SAMPLE], maxsplit=SAMPLE_ROWS + 1
        )
        if len(head) > _LONGEST_SAMPLE or len(lines) > SAMPLE_ROWS:
            break
        if column_name:
            rough_rows = [re.split('[\t;,|"]', line) for line in lines]
            is_within_quotes = "".join(lines).count('"') % 2 == 1
            if find_header_row(column_name, rough_rows) is not None and not is_within_quotes:
                break
        elif any(lines) or (lines and may_be_list):
            break
    return head
