"""The words of a sheet: one in each row, perhaps with counts or notes beside it.

A sheet is a *table* if its columns are evident or the user has chosen one. Then each row's word is
its cell in that column. Otherwise it is a plain *list*, whose lines are handed on as they are,
since most are just a word. `word_in` then looks closer at the few that are not.

A line of a list may have a note or a count beside its word, which is left out and said to be. A
cell of an evident table is never cut again.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from morphcfg.errors import InputError, Warn, WarnAtLine
from morphcfg.sheets.delimited import NO_SEPARATOR, Row
from morphcfg.sheets.layout import COUNT, holds_data, is_structure, separator_of_line, split_line
from morphcfg.sheets.sheet import Sheet
from morphcfg.text.cleaning import clean_word, tidy
from morphcfg.text.decoding import Batch

_WORD_WITH_COUNT = re.compile(r"\d+ (\S+)|(\S+) \d[\d ,.]*")  # 12 pes, as `uniq -c` writes; pes 12
_LEADING_COUNT = re.compile(r" *\d+ ")
_EMPTY_ROW = re.compile("(?:;;+|,,+)?")  # of a spreadsheet; one mark alone is a token
_CONTROL_CHARACTER = re.compile("[\x00-\x08\x0e-\x1f]")
_HYPHENS = "-\xad\u2010"
_ENDS_IN_BROKEN_WORD = re.compile(rf"[^\W\d_][{_HYPHENS}] *$")
_HYPHEN_AT_LINE_END = re.compile(rf"[{_HYPHENS}] *$", re.MULTILINE)
_CONTINUES_WORD = re.compile(r" *-?[^\W\d_]")
_MOST_PARTS_OF_WORD = 100
_INTERACTIVE_BATCH = 100  # lines; a program that waits for each answer sends fewer at once


def is_empty_row(line: str) -> bool:
    """Tell whether a line is blank, or only the separators of a spreadsheet's empty row."""
    return bool(_EMPTY_ROW.fullmatch(line.strip()))


def _has_words(cell: str) -> bool:
    return any(map(str.isalpha, cell)) and not COUNT.fullmatch(cell)


def _is_enumeration(line: str) -> bool:
    """Tell whether a line is words with commas or semicolons as punctuation: matce, psa, kůň."""
    items = re.split("[,;] ", line.strip().rstrip(",;"))
    return len(items) > 1 and line[:1].isalpha() and not re.search(r'[\d\t;,"]', "".join(items))


def _word_beside_count(cell: str) -> str | None:
    """Return the word of a cell such as `12 pes`, or None if it is no word with its count."""
    match = _WORD_WITH_COUNT.fullmatch(" ".join(cell.split())[:1000])
    word = (match[1] or match[2]) if match else ""
    return word if any(map(str.isalpha, word)) else None


def _cells_of_line(line: str, separator: str) -> list[str]:
    """Cut a line of a list at the list's separator, or at its own if it lacks that one.

    A separator that stands alone is a token, and is not cut.
    """
    has_separator = separator in line and line.strip(" ") != separator
    return split_line(line, separator if has_separator else NO_SEPARATOR)


def _has_count(line: str, separator: str) -> bool:
    """Tell whether a line has a number beside its word: `12 pes`, `pes 12` or `pes;12`."""
    first, *others = _cells_of_line(line, separator)
    return bool(_word_beside_count(first)) or any(map(COUNT.fullmatch, others))


def _is_frequency_list(lines: list[str], separator: str) -> bool:
    """Tell whether most lines are a word with its count, and none is without a number."""
    counted = sum(1 for line in lines if _has_count(line, separator))
    return 2 * counted > len(lines) and all(re.search(r"\d", line) for line in lines)


class WordFinder(NamedTuple):
    """Finds the word in an item that `WordList.batches` yields. Worker processes get a copy."""

    is_table: bool = False  # if so, an item is a cell, and otherwise a whole line
    separator: str = NO_SEPARATOR  # between the cells of a line
    has_whole_cells: bool = False  # the table is evident, so a number in a cell is part of its text
    has_counts: bool = False  # it is a frequency list, so a count is left out without a warning

    def word_in(self, item: str, warn: Warn, *, whole_enumeration: bool = False) -> str:
        """Return the cleaned text of the word's cell. It may be empty, or hold several words.

        With `whole_enumeration`, a line such as `matce, psa` gives all its words, with spaces
        between them, and not only the first. A word that is too long or has a control character
        raises InputError in a list. In a table it gives a warning and empty text.
        """
        if is_structure(item):
            return ""
        cell = tidy(item)
        if not self.is_table:
            if is_empty_row(cell):
                return ""
            if whole_enumeration and _is_enumeration(cell.strip()):
                cell = re.sub("[,;]", " ", cell)
            return self._words_of_cell(self.first_cell(cell, warn), warn)
        try:
            return self._words_of_cell(cell, warn)
        except InputError as error:
            warn(f"left out: {error}")
            return ""

    def first_cell(self, line: str, warn: Warn) -> str:
        """Return the first cell of a line in a list, and warn of what its other cells hold."""
        first, *others = _cells_of_line(line, self.separator)
        if left_out := ", ".join(filter(_has_words if self.has_counts else None, others)):
            warn(f"only the first cell is read; left out: {' '.join(left_out.split())[:80]}")
        return first

    def _words_of_cell(self, cell: str, warn: Warn) -> str:
        """Return the clean words of a cell, without the count that may stand beside one."""
        if control := _CONTROL_CHARACTER.search(cell):
            raise InputError(f"the cell holds the control character {control[0]!r}")
        may_have_count = self.has_counts or not self.has_whole_cells
        if may_have_count and (word := _word_beside_count(cell)):
            if not self.has_counts:
                warn(f"the number in {cell.strip()[:80]!r} is taken for a count, and left out")
            cell = word
        return " ".join(map(clean_word, cell.split()))


class WordList:
    """A sheet that is read for its words. `is_chosen` says that the user named its layout."""

    def __init__(self, sheet: Sheet, *, is_chosen: bool) -> None:
        self.sheet = sheet
        self._column = sheet.columns[0] if sheet.columns else 0
        rows = [row for row in sheet.sample if holds_data(row.cells)]
        is_evident = sheet.workbook is not None or sheet.is_column_named or self._has_columns(rows)
        is_table = is_chosen or is_evident
        self.finder = WordFinder(
            is_table,
            sheet.separator,
            has_whole_cells=is_evident or (is_table and sheet.has_header),
            has_counts=self._has_counts(rows, is_evident),
        )
        # Whether something stands beside the words, which the output will lack.
        self.has_other_columns = (
            self._column > 0 or (is_table and sheet.width > 1) or self.finder.has_counts
        )

    def _has_counts(self, rows: list[Row], is_evident_table: bool) -> bool:
        """Tell whether the first rows are those of a frequency list.

        In a table's cell, `5 let` is text. Only the padding of `uniq -c` shows a count there.
        """
        if not is_evident_table:
            return _is_frequency_list([tidy(row.as_line()) for row in rows], self.sheet.separator)
        cells = [row.cells[0] for row in rows]
        is_padded = self._column == 0 and any(cell.startswith("  ") for cell in cells)
        return is_padded and all(map(_LEADING_COUNT.match, cells))

    def _has_columns(self, rows: list[Row]) -> bool:
        """Tell whether most of the first rows have several cells, and are no enumerations."""
        widths = [len(row.cells) for row in rows]
        is_even = len(widths) > 1 and len(set(widths)) == 1
        has_enumeration = any(_is_enumeration(tidy(row.text or "")) for row in rows)
        if has_enumeration and not is_even and not self.sheet.has_header:
            return False
        return 2 * sum(1 for width in widths if width > 1) > len(widths)

    def lines_above(self) -> list[str]:
        """Return the text of the titles and the header."""
        return [row.as_line() for row in self.sheet.above]

    def cell_in(self, row: Row, warn: Warn) -> str:
        """Return the cell of a row that holds its word, or the whole row if it is markup."""
        first, is_one_cell = row.cells[0], not any(row.cells[1:])
        if is_structure(row.text or first) or (is_one_cell and not first.strip()):
            return (row.text or first).strip() if first.strip() else ""
        if self._column == 0:
            # An unquoted row without the sheet's separator may have one of its own: matce,pozn
            if len(row.cells) > 1 or row.text != first:
                return first
            if not self.finder.has_whole_cells:
                return self.finder.first_cell(first, warn)
            if self.sheet.separator and (mark := separator_of_line(first)):
                warn(f"{mark!r} is not the table's separator, so the row is read as one cell")
            return first
        if not self.sheet.separator:  # then spaces divide the columns, as in `uniq -c`
            row = row._replace(cells=first.split())
        if self._column >= len(row.cells):
            warn(f"the line has no column {self._column + 1}")
        return row.cell(self._column)

    def batches(self, warn: WarnAtLine) -> Iterator[Batch]:
        """Yield the items below the header for `finder`: a table's cells, or a list's lines."""
        if not self.finder.is_table:
            yield from without_first(lines_of_list(self.sheet), len(self.sheet.above))
            return
        for rows in self.sheet.batches():
            cells = [self.cell_in(row, partial(warn, row.number)) for row in rows]
            yield Batch(rows[0].number, cells)


def lines_of_list(sheet: Sheet) -> Iterator[Batch]:
    """Yield the lines of a list. A control character shows binary data, and raises InputError."""
    for first_line, lines in sheet.lines():
        text = "".join(lines)
        # Most lists are all printable, which is quicker to see than to search them.
        if sheet.workbook or text.isprintable() or not (control := _CONTROL_CHARACTER.search(text)):
            yield Batch(first_line, lines)
            continue
        index = next(index for index, line in enumerate(lines) if control[0] in line)
        yield Batch(first_line, lines[:index])
        raise InputError(
            f"{sheet.name}:{first_line + index}: this is binary data, not text:"
            f" it holds {control[0]!r}"
        )


def without_first(batches: Iterable[Batch], lines_to_skip: int) -> Iterator[Batch]:
    """Yield the batches without their first few lines."""
    for first_line, lines in batches:
        if len(lines) > lines_to_skip:
            yield Batch(first_line + lines_to_skip, lines[lines_to_skip:])
        lines_to_skip = max(0, lines_to_skip - len(lines))


def with_broken_words_joined(batches: Iterable[Batch], *, may_wait: bool) -> Iterator[Batch]:
    """Make one item of the lines that a hyphenated word runs over: nejdůleži-⏎tějších.

    Such an item ends its batch, so that the lines after it keep their numbers. If a batch ends in
    a broken word, the word waits for the next batch, unless that could block a program that waits
    for each answer. `may_wait` says that the input is a file, which never blocks.
    """
    waiting = Batch(0, [])
    for batch in batches:
        first_line, lines = batch
        if waiting.lines:
            first_line, lines = waiting.number, waiting.lines + lines
        end = len(lines)
        if may_wait or len(lines) > _INTERACTIVE_BATCH:
            earliest = max(0, end - _MOST_PARTS_OF_WORD)
            while end > earliest and _ends_in_broken_word(lines[end - 1]):
                end -= 1
        waiting = Batch(first_line + end, lines[end:])
        yield from _joined_within(first_line, lines[:end] if waiting.lines else lines)
    yield from _joined_within(*waiting)


def _ends_in_broken_word(line: str) -> bool:
    return bool(_ENDS_IN_BROKEN_WORD.search(line[-9:]))  # a long line is not searched whole


def _joined_within(first_line: int, lines: list[str]) -> Iterator[Batch]:
    """Join the broken words that lie wholly within some lines."""
    batch_start = index = 0
    text = "\n".join(lines)
    if any(hyphen in text for hyphen in _HYPHENS) and _HYPHEN_AT_LINE_END.search(text):
        while index < len(lines):
            end = index + 1
            while (
                end < min(len(lines), index + _MOST_PARTS_OF_WORD)
                and lines[end - 1].rstrip(" ").endswith(tuple(_HYPHENS))
                and _ends_in_broken_word(lines[end - 1])
                and _CONTINUES_WORD.match(lines[end])
            ):
                end += 1
            if end > index + 1:
                items = [*lines[batch_start:index], "\n".join(lines[index:end])]
                yield Batch(first_line + batch_start, items)
                batch_start = end
            index = end
    if batch_start < len(lines):
        yield Batch(first_line + batch_start, lines[batch_start:])
