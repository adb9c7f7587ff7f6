"""Reading one sheet of an .xlsx file, and giving the file back with new columns in that sheet.

Loading and saving a whole workbook loses what the library does not know, such as sparklines. So
only the sheet's own XML is changed, and the other parts are copied. openpyxl reads the shared
strings and the dates, and writes a workbook that is new. It is an optional extra without types.
"""

from __future__ import annotations

import io
import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple
from xml.dom.minidom import Element

from morphcfg.errors import InputError, Warn, nearest_names
from morphcfg.sheets.cell_values import CellReader, load_openpyxl
from morphcfg.sheets.delimited import Doubtful, Row
from morphcfg.sheets.new_columns import (
    NewColumns,
    as_cell_text,
    sheet_with_columns,
    widen_filter,
    widen_table,
)
from morphcfg.sheets.packages import Package
from morphcfg.sheets.sheet_xml import MOST_COLUMNS, MOST_ROWS, scan_sheet
from morphcfg.sheets.workbook_styles import DOUBTFUL_COLOUR, Styles
from morphcfg.sheets.xml_parts import (
    CellRange,
    children,
    is_true,
    parse_part,
    part_bytes,
    range_of,
)

_ANY_VALUE = re.compile(rb"<(?:\w+:)?(?:v(?:\s[^>]*)?>[^<]|is[\s>])")
_FILTER_NAME = "_xlnm._FilterDatabase"  # the hidden name that Excel gives to a filter's range


class _SheetEntry(NamedTuple):
    """A sheet in the workbook's list of them."""

    title: str
    part: str
    is_visible: bool
    position: int  # among all sheets, with those that hold only a chart


class Workbook:
    """An .xlsx file, of which one sheet is read.

    `sheet` is that sheet's title or its number from 1. Without it, the first visible sheet that is
    not empty is read. `name` is the file's name for messages, and `notify` takes warnings.
    """

    def __init__(self, data: bytes, name: str, sheet: str | None, notify: Warn) -> None:
        self._name, self._notify = name, notify
        with self._as_input_error("this is a damaged .xlsx, .docx or zip file"):
            self._package = Package(data, name)
        with self._as_input_error():
            self._main_part = self._package.related("", "officeDocument")[0]
            main = parse_part(self._package.read(self._main_part))
            sheets = self._sheets(main)
            self._sheet = (
                self._default_sheet(sheets) if sheet is None else self._named(sheets, sheet)
            )
            self._xml = scan_sheet(self._package.read(self._sheet.part))
            self._rows = self._read_rows(main)
            merged = map(range_of, children(self._xml.frame(), "mergeCells", "mergeCell"))
            self._merged_by_row = self._by_row(filter(None, merged))

    @contextmanager
    def _as_input_error(self, cause: str = "the workbook is damaged") -> Iterator[None]:
        """Turn any exception within into an InputError that names the file and the cause."""
        try:
            yield
        except InputError:
            raise
        except Exception as error:  # the parsers of zip and XML raise errors of many kinds
            raise InputError(f"{self._name}: {cause}: {error}") from None

    def _related_xml(self, kind: str) -> bytes | None:
        """Return the workbook's one part of a type, such as its styles, if it has it."""
        parts = self._package.related(self._main_part, kind)
        return self._package.read(parts[0]) if parts else None

    def _sheets(self, main: Element) -> list[_SheetEntry]:
        """Return the sheets that have cells, in the order of their tabs."""
        relationships = self._package.relationships(self._main_part)
        parts = {other.id: other.part for other in relationships if other.type == "worksheet"}
        sheets = []
        for position, sheet in enumerate(children(main, "sheets", "sheet")):
            ids = (value for name, value in sheet.attributes.items() if name.endswith(":id"))
            if part := parts.get(next(ids, "")):
                is_visible = sheet.getAttribute("state") in ("", "visible")
                sheets.append(_SheetEntry(sheet.getAttribute("name"), part, is_visible, position))
        return sheets

    def _named(self, sheets: Sequence[_SheetEntry], title_or_number: str) -> _SheetEntry:
        """Return the sheet with this title, in any capitals, or else with this number from 1."""
        for sheet in sheets:
            if sheet.title.casefold() == title_or_number.casefold():
                return sheet
        if title_or_number.isdecimal() and 1 <= int(title_or_number) <= len(sheets):
            return sheets[int(title_or_number) - 1]
        titles = [sheet.title for sheet in sheets]
        hint = "".join(
            f". Did you mean {title}?" for title in nearest_names(title_or_number, titles)
        )
        raise InputError(
            f"{self._name}: no sheet {title_or_number!r}; there are: {', '.join(titles)}{hint}"
        )

    def _default_sheet(self, sheets: Sequence[_SheetEntry]) -> _SheetEntry:
        """Return the first visible sheet that has a value, and warn if other sheets have any."""
        filled = [sheet for sheet in sheets if _ANY_VALUE.search(self._package.read(sheet.part))]
        chosen = next((sheet for sheet in filled if sheet.is_visible), None)
        if chosen is None:
            raise InputError(f"{self._name}: no visible sheet has any cell; name one with --sheet")
        if others := ", ".join(repr(sheet.title) for sheet in filled if sheet is not chosen):
            self._notify(
                f"{self._name}: only the sheet {chosen.title!r} is read, and not {others};"
                " see --sheet"
            )
        return chosen

    def _read_rows(self, main: Element) -> dict[int, Row]:
        """Return the rows that show anything, by their numbers."""
        reader = CellReader(
            self._name,
            self._related_xml("sharedStrings"),
            Styles(self._related_xml("styles")),
            counts_from_1904=any(
                is_true(item, "date1904") for item in children(main, "workbookPr")
            ),
        )
        is_to_recalculate = any(
            is_true(item, "fullCalcOnLoad") for item in children(main, "calcPr")
        )
        rows, has_uncalculated = reader.rows(self._xml.rows, is_to_recalculate=is_to_recalculate)
        if has_uncalculated:
            self._notify(
                f"{self._name}: a formula that was saved without its value is read as an empty"
                " cell; open the workbook in a spreadsheet and save it"
            )
        return {row.number: row for row in rows}

    def _by_row(self, ranges: Iterable[CellRange]) -> dict[int, list[CellRange]]:
        """Return the ranges that cross each of the rows that show anything."""
        numbers, by_row = list(self._rows), defaultdict(list)
        for cells in ranges:
            start = bisect_left(numbers, cells.first_row)
            for number in numbers[start : bisect_right(numbers, cells.last_row)]:
                by_row[number].append(cells)
        return dict(by_row)

    def rows(self) -> Iterator[Row]:
        """Yield the sheet's rows, with cells as Excel shows them and no empty cells at the end."""
        for number in range(1, max(self._rows, default=0) + 1):
            yield self._rows.get(number) or Row(number, [""])

    def width_from(self, first_row: int) -> int:
        """Return the number of cells in the widest row, among this one and those below it."""
        rows = self._rows.values()
        return max((len(row.cells) for row in rows if row.number >= first_row), default=1)

    def with_merged_values(self, row: Row, first_row: int, width: int) -> Row:
        """Return a row in which each part of a merged cell has the value of the whole.

        A merged cell that begins above `first_row` is a title or a header, and is not repeated.
        """
        for cells in self._merged_by_row.get(row.number, ()):
            top = self._rows.get(cells.first_row)
            if top and top.number >= first_row and (value := top.cell(cells.first_column - 1)):
                end = min(cells.last_column, width)
                texts = row.cells + [""] * (end - len(row.cells))
                texts[cells.first_column - 1 : end] = [value] * (end - cells.first_column + 1)
                row = row._replace(cells=texts)
        return row

    def with_cells(self, added: Mapping[int, Sequence[str]], name: str) -> bytes:
        """Return the whole workbook as a file, with new cells after the sheet's last column.

        `added` has the new cells' texts by row number. `name` is the new file's, for messages.
        """
        with self._as_input_error():
            changed_parts = self._changed_parts(added, name) if added else {}
            if self._package.has_macros:
                self._notify(f"{name} lacks the macros, which an .xlsx file cannot hold")
            return self._package.with_parts(changed_parts)

    def _changed_parts(self, added: Mapping[int, Sequence[str]], name: str) -> dict[str, bytes]:
        """Return the parts that the new cells change: the sheet, and maybe a few small ones."""
        new = NewColumns(dict(added), after_column=self._last_used_column(added))
        if new.last_column > MOST_COLUMNS:
            raise InputError(f"cannot write {name}: the sheet has no free columns left")
        changed = dict(self._widened_tables(new, name))
        frame, styles = self._xml.frame(), Styles(self._related_xml("styles"))
        if filtered := widen_filter(frame, new):
            changed[self._main_part] = self._main_part_with_filter(filtered)
        elif children(frame, "autoFilter"):
            self._notify(
                f"{name}: the new columns stand outside the filter, so sorting will not move them"
            )
        changed[self._sheet.part] = sheet_with_columns(self._xml, frame, new, styles, name)
        if styles.is_changed:
            changed[self._package.related(self._main_part, "styles")[0]] = styles.to_bytes()
        return changed

    def _last_used_column(self, row_numbers: Iterable[int]) -> int:
        """Return the last column with a value or a formula, or with a merged cell in these rows."""
        cells = (cell for row in self._xml.rows for cell in row.cells)
        filled = max(cell.column for cell in cells if cell.value or cell.has_formula)
        merged = (cells for number in row_numbers for cells in self._merged_by_row.get(number, ()))
        return max([filled, *(cells.last_column for cells in merged)])

    def _widened_tables(self, new: NewColumns, name: str) -> Iterator[tuple[str, bytes]]:
        """Yield the part of each Excel Table that takes the new columns in, and warn of others."""
        for part in self._package.related(self._sheet.part, "table"):
            table = parse_part(self._package.read(part))
            cells = range_of(table)
            if not cells or not any(cells.first_row <= row <= cells.last_row for row in new.texts):
                continue
            if widen_table(table, new):
                if table.getAttribute("totalsRowCount") == "1":
                    new.texts.pop(cells.last_row, None)  # the row of totals names nobody
                yield part, part_bytes(table)
            else:
                self._notify(
                    f"{name}: the new columns stand outside the table"
                    f" {table.getAttribute('displayName')!r}, so sorting it will not move them"
                )

    def _main_part_with_filter(self, filtered: CellRange) -> bytes:
        """Return the workbook's own part, in which the sheet's filter has a new range."""
        main = parse_part(self._package.read(self._main_part))
        absolute = re.sub(r"([A-Z]+)(\d+)", r"$\1$\2", str(filtered))
        for definition in children(main, "definedNames", "definedName"):
            is_of_sheet = definition.getAttribute("localSheetId") == str(self._sheet.position)
            text = definition.firstChild
            if is_of_sheet and definition.getAttribute("name") == _FILTER_NAME and text:
                text.nodeValue = f"{str(text.nodeValue).rpartition('!')[0]}!{absolute}"
        return part_bytes(main)


def new_workbook(rows: Iterable[Sequence[str]], name: str) -> bytes:
    """Return an .xlsx file with these rows of text in one sheet. `name` is for messages."""
    openpyxl = load_openpyxl(name)
    book, doubtful_fill = openpyxl.Workbook(), openpyxl.styles.PatternFill("solid", DOUBTFUL_COLOUR)
    for row_number, texts in enumerate(rows, 1):
        if row_number > MOST_ROWS:
            raise InputError(f"cannot write {name}: a sheet has at most {MOST_ROWS:,} rows")
        for column, text in enumerate(texts, 1):
            cell = book.active.cell(row_number, column, as_cell_text(text, name) or None)
            if text:
                cell.data_type = "s"  # a string, whatever openpyxl has taken it for
            if isinstance(text, Doubtful):
                cell.fill = doubtful_fill
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
