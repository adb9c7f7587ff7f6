"""One pass over the XML of a workbook's sheet, which finds its cells and where their bytes lie.

Only the cells that the file has are visited, so a stray format in row 1,048,576 costs nothing. The
elements are those of ECMA-376, part 1, 18.3.1: a <row> holds cells <c>, and each of them has a
value <v>, a formula <f>, or a text <t> of its own.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple
from xml.dom.minidom import Element
from xml.parsers import expat

from morphcfg.sheets.xml_parts import column_number, parse_part

MOST_ROWS, MOST_COLUMNS = 1_048_576, 16_384  # Excel's limits
INLINE_TEXT = "inlineStr"  # the type of a cell that holds its own text
_DIGITS = "0123456789"


class XmlCell(NamedTuple):
    """A cell as the file has it."""

    column: int  # from 1
    style: int  # an index into the workbook's styles
    type: str  # n for a number, s for the index of a shared string, b for a truth value, …
    value: str
    has_formula: bool
    start: int  # the offset of its element


@dataclass(slots=True)
class XmlRow:
    """A row that has a value or a formula. It lists its empty cells too, if the file has them."""

    number: int
    cells: list[XmlCell] = field(default_factory=list)
    end: int = 0  # the offset of its closing tag


class SheetXml(NamedTuple):
    """A sheet's part, with what was found in it."""

    part: bytes
    rows: list[XmlRow]
    rows_start: int  # the offset of the first <row>
    rows_end: int  # the offset of </sheetData>

    def frame(self) -> Element:
        """Return the sheet without its rows: the columns' widths, merged cells, filters, …."""
        return parse_part(self.part[: self.rows_start] + self.part[self.rows_end :])


class _Scanner:
    """Handles the events of the XML parser."""

    def __init__(self) -> None:
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text
        self.parser.StartDoctypeDeclHandler = self._refuse_doctype
        self.rows: list[XmlRow] = []
        self.rows_start = self.rows_end = 0
        self._is_in_rows = False
        self._row, self._column = XmlRow(number=0), 0
        # Of the cell that is open:
        self._attributes: dict[str, str] = {}
        self._cell_start, self._value, self._has_formula = 0, "", False
        self._is_in_value = self._is_in_pronunciation = False

    def _refuse_doctype(self, *_: object) -> None:
        raise ValueError("a sheet may not declare entities")

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2]
        if not self._is_in_rows:
            self._is_in_rows = name == "sheetData" and not self.rows_start
        elif name == "c":
            self._attributes, self._cell_start = attributes, self.parser.CurrentByteIndex
            self._value, self._has_formula = "", False
        elif name == "v":
            self._is_in_value = self._attributes.get("t") != INLINE_TEXT
        elif name == "t":
            self._is_in_value = not self._is_in_pronunciation
        elif name == "f":
            self._has_formula = True
        elif name == "rPh":
            self._is_in_pronunciation = True
        elif name == "row":
            self.rows_start = self.rows_start or self.parser.CurrentByteIndex
            # A row or a cell that does not say where it is follows the one before it.
            number = int(float(attributes.get("r", self._row.number + 1)))
            self._row, self._column = XmlRow(number), 0

    def _text(self, text: str) -> None:
        if self._is_in_value:
            self._value += text

    def _end(self, tag: str) -> None:
        self._is_in_value = False
        if not self._is_in_rows:
            return
        name = tag.rpartition(":")[2]
        if name == "c":
            self._end_cell()
        elif name == "row":
            self._row.end = self.parser.CurrentByteIndex
            if any(cell.value or cell.has_formula for cell in self._row.cells):
                self.rows.append(self._row)
        elif name == "rPh":
            self._is_in_pronunciation = False
        elif name == "sheetData":
            self._is_in_rows = False
            self.rows_end = self.parser.CurrentByteIndex if self.rows_start else 0

    def _end_cell(self) -> None:
        attributes = self._attributes
        letters = attributes.get("r", "").rstrip(_DIGITS).strip("$").upper()
        self._column = column_number(letters) if letters else self._column + 1
        if not (0 < self._column <= MOST_COLUMNS and 0 < self._row.number <= MOST_ROWS):
            raise ValueError(f"a cell of row {self._row.number} lies outside the sheet")
        style, cell_type = int(attributes.get("s") or 0), attributes.get("t", "n")
        self._row.cells.append(
            XmlCell(
                self._column, style, cell_type, self._value, self._has_formula, self._cell_start
            )
        )


def scan_sheet(part: bytes) -> SheetXml:
    """Return the rows of a sheet's part. Raises ValueError or ExpatError if it is damaged."""
    scanner = _Scanner()
    scanner.parser.Parse(part, True)
    rows = sorted(scanner.rows, key=lambda row: row.number)
    return SheetXml(part, rows, scanner.rows_start, scanner.rows_end)
