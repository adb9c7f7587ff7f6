"""Adding columns of text to the XML of one sheet, and widening its table and its filter.

Every byte of the old cells stays, so formulas keep their values and rich text its runs.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.dom.minidom import Element
from xml.sax.saxutils import escape

from morphcfg.errors import InputError
from morphcfg.sheets.delimited import Doubtful
from morphcfg.sheets.sheet_xml import INLINE_TEXT, SheetXml, XmlRow
from morphcfg.sheets.workbook_styles import Styles
from morphcfg.sheets.xml_parts import (
    CellRange,
    append_counted,
    children,
    column_letters,
    copy_of,
    is_true,
    new_element,
    part_bytes,
    range_of,
)

_LONGEST_CELL, _LONGEST_TABLE_HEADER = 32_767, 255  # Excel's limits
_NARROWEST_COLUMN, _WIDEST_COLUMN, _COLUMN_PADDING = 10, 60, 2  # in characters
_LINE_BREAK = re.compile(r"\r\n?|[\v\f]")
# What XML forbids, and an underscore that Excel would take for the start of its escape, _x0001_.
_NEEDS_ESCAPE = re.compile("[\0-\b\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_SPANS = re.compile(rb'(<(?:\w+:)?row\s[^>]*?)\sspans="[^"]*"')  # a hint of a row's used columns
_EMPTY_SHEET_DATA = re.compile(rb"<((?:\w+:)?sheetData)\s*(?:/>|>\s*</\1>)")


class NewColumns(NamedTuple):
    """The texts to add, by the number of their row, and the last column that the sheet had."""

    texts: dict[int, Sequence[str]]
    after_column: int

    @property
    def last_column(self) -> int:
        """The number of the last new column."""
        return self.after_column + max(map(len, self.texts.values()))


def as_cell_text(text: str, file_name: str) -> str:
    """Return a text as a cell holds it. Raises InputError if it is too long for one."""
    if len(text) > _LONGEST_CELL:
        raise InputError(f"cannot write {file_name}: {text[:20]!r}… is longer than a cell may be")
    return _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", _LINE_BREAK.sub("\n", text))


def _cell_xml(prefix: str, place: str, style: int, text: str) -> str:
    """Return the element of a cell of text, which no spreadsheet takes for a formula."""
    cell, string, run = f"{prefix}c", f"{prefix}is", f"{prefix}t"
    if not text:
        return f'<{cell} r="{place}" s="{style}"/>'
    content = f'<{string}><{run} xml:space="preserve">{escape(text)}</{run}></{string}>'
    return f'<{cell} r="{place}" s="{style}" t="{INLINE_TEXT}">{content}</{cell}>'


def _offset_after_column(row: XmlRow, column: int) -> int:
    """Return the offset at which the cells of a row's later columns begin."""
    return next((cell.start for cell in row.cells if cell.column > column), row.end)


def _rows_with_cells(
    sheet: SheetXml, new: NewColumns, styles: Styles, prefix: str, file_name: str
) -> Iterator[bytes]:
    """Yield the bytes of all rows, with the new cells in the place of any empty ones."""
    copied_to = sheet.rows_start
    for row in sorted(sheet.rows, key=lambda row: row.end):
        texts = new.texts.get(row.number, ())
        yield sheet.part[copied_to : _offset_after_column(row, new.after_column)]
        neighbour = next((cell.style for cell in row.cells if cell.column == new.after_column), 0)
        for column, text in enumerate(texts, new.after_column + 1):
            place = f"{column_letters(column)}{row.number}"
            style = styles.for_text(neighbour, isinstance(text, Doubtful))
            yield _cell_xml(prefix, place, style, as_cell_text(text, file_name)).encode()
        copied_to = _offset_after_column(row, new.after_column + len(texts))
    yield sheet.part[copied_to : sheet.rows_end]


def _widen(element: Element, new: NewColumns) -> CellRange | None:
    """Stretch an element's range over the new columns if it ends beside them, and return it."""
    cells = range_of(element)
    if not cells or cells.last_column != new.after_column:
        return None
    cells = cells._replace(last_column=new.last_column)
    element.setAttribute("ref", str(cells))
    return cells


def widen_filter(parent: Element, new: NewColumns) -> CellRange | None:
    """Stretch the filter and the sorting of a sheet or a table. Return the filter's new range."""
    filters = children(parent, "autoFilter")
    for sorting in children(parent, "sortState") + children(parent, "autoFilter", "sortState"):
        _widen(sorting, new)
    return _widen(filters[0], new) if filters else None


def widen_table(table: Element, new: NewColumns) -> bool:
    """Take the new columns into an Excel Table, and return whether that could be done.

    The table must end beside them, have its header in their first row, and not be filled by a
    query. Excel also demands that the names of its columns differ.
    """
    cells, header_row = range_of(table), min(new.texts)
    if not cells or (cells.first_row, cells.last_column) != (header_row, new.after_column):
        return False
    is_plain = table.getAttribute("tableType") in ("", "worksheet")
    if not is_plain or table.getAttribute("headerRowCount") == "0":
        return False
    old_columns, names = children(table, "tableColumns", "tableColumn"), new.texts[header_row]
    all_names = [*(column.getAttribute("name") for column in old_columns), *names]
    if len(set(map(str.casefold, all_names))) < len(all_names):
        return False
    if not all(name.isprintable() and 0 < len(name) <= _LONGEST_TABLE_HEADER for name in names):
        return False
    _widen(table, new)
    widen_filter(table, new)
    (columns,) = children(table, "tableColumns")
    last_id = max(int(column.getAttribute("id")) for column in old_columns)
    for column_id, name in enumerate(names, last_id + 1):
        append_counted(columns, new_element(table, "tableColumn", id=column_id, name=name))
    return True


def _show_column(frame: Element, column: int, text_length: int) -> None:
    """Make a column visible and wide enough for its text, unless the sheet gives it a width."""
    if not children(frame, "cols"):
        frame.insertBefore(new_element(frame, "cols"), children(frame, "sheetData")[0])
    parent = children(frame, "cols")[0]
    width = min(max(text_length + _COLUMN_PADDING, _NARROWEST_COLUMN), _WIDEST_COLUMN)
    spans = [new_element(frame, "col", min=column, max=column, width=width, customWidth=1)]
    # Each <col> describes the columns from its `min` to its `max`, and none may overlap another.
    old_spans = children(parent, "col")
    for span in old_spans:
        first, last = int(span.getAttribute("min")), int(span.getAttribute("max"))
        if not first <= column <= last:
            spans.append(span)
            continue
        if not is_true(span, "hidden") and float(span.getAttribute("width") or 0) >= 1:
            return
        if first < column:
            spans.append(copy_of(span, max=column - 1))
        if column < last:
            spans.append(copy_of(span, min=column + 1))
    for span in old_spans:
        parent.removeChild(span)
    for span in sorted(spans, key=lambda span: int(span.getAttribute("min"))):
        parent.appendChild(span)


def sheet_with_columns(
    sheet: SheetXml, frame: Element, new: NewColumns, styles: Styles, file_name: str
) -> bytes:
    """Return the sheet's part with the new cells. `frame` is what stands around its rows."""
    for index, column in enumerate(range(new.after_column + 1, new.last_column + 1)):
        lengths = (len(texts[index]) for texts in new.texts.values() if index < len(texts))
        _show_column(frame, column, max(lengths))
    for dimension in children(frame, "dimension"):
        if used := range_of(dimension):
            last_column = max(used.last_column, new.last_column)
            dimension.setAttribute("ref", str(used._replace(last_column=last_column)))
    prefix = f"{frame.prefix}:" if frame.prefix else ""
    rows = _SPANS.sub(rb"\1", b"".join(_rows_with_cells(sheet, new, styles, prefix, file_name)))
    return _EMPTY_SHEET_DATA.sub(
        lambda match: b"<%b>%b</%b>" % (match[1], rows, match[1]), part_bytes(frame), count=1
    )
