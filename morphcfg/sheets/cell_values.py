"""Turning the cells of a sheet's XML into rows of text, in which numbers keep their values."""

from __future__ import annotations

import io
from collections.abc import Sequence
from functools import cache
from typing import Any

from morphcfg.errors import InputError
from morphcfg.sheets.delimited import Row, ValueCell
from morphcfg.sheets.number_formats import GENERAL, format_cell
from morphcfg.sheets.sheet_xml import XmlCell, XmlRow
from morphcfg.sheets.workbook_styles import Styles

# Types of a cell. That of a formula which gives text may rightly have an empty value.
_NUMBER, _SHARED_STRING, _TRUTH, _ISO_DATE, _FORMULA_TEXT = "n", "s", "b", "d", "str"
_PLACEHOLDERS = ("", "0", "0.0")  # what a program that cannot calculate saves for a formula
# The standard has a "strict" and a "transitional" namespace, and openpyxl knows only the latter.
_STRICT_NAMESPACE = b'"http://purl.oclc.org/ooxml/spreadsheetml/main"'
_TRANSITIONAL_NAMESPACE = b'"http://schemas.openxmlformats.org/spreadsheetml/2006/main"'


def load_openpyxl(file_name: str) -> Any:
    """Return the module openpyxl, or raise an InputError that says the named file needs it."""
    try:
        import openpyxl
    except ImportError:
        raise InputError(
            f"{file_name}: an Excel workbook needs the extra: pip install 'morphcfg[xlsx]'"
        ) from None
    return openpyxl


class CellReader:
    """Reads the cells of one workbook, given its parts of shared strings and of styles."""

    def __init__(
        self,
        file_name: str,
        shared_strings: bytes | None,
        styles: Styles,
        *,
        counts_from_1904: bool,
    ) -> None:
        openpyxl = load_openpyxl(file_name)
        self._styles, self._dates = styles, openpyxl.utils.datetime
        self._epoch = self._dates.MAC_EPOCH if counts_from_1904 else self._dates.WINDOWS_EPOCH
        self._is_date = cache(openpyxl.styles.numbers.is_date_format)
        self._is_duration = cache(openpyxl.styles.numbers.is_timedelta_format)
        self._strings: list[str] = []
        if shared_strings:
            xml = shared_strings.replace(_STRICT_NAMESPACE, _TRANSITIONAL_NAMESPACE, 1)
            self._strings = openpyxl.reader.strings.read_string_table(io.BytesIO(xml))

    def rows(self, rows: Sequence[XmlRow], *, is_to_recalculate: bool) -> tuple[list[Row], bool]:
        """Return the rows that show anything, and whether some formula was never calculated.

        Such a formula gives an empty cell. It has no value, or it has a zero as all the sheet's
        formulas do, in a workbook that asks to be calculated when it is opened.
        """
        formulas = [cell for row in rows for cell in row.cells if cell.has_formula]
        are_placeholders = is_to_recalculate and all(
            cell.value in _PLACEHOLDERS for cell in formulas
        )
        has_uncalculated = any(
            are_placeholders or (not cell.value and cell.type != _FORMULA_TEXT) for cell in formulas
        )
        shown_rows = []
        for row in rows:
            texts = {
                cell.column: self._text(cell)
                for cell in row.cells
                if cell.value and not (cell.has_formula and are_placeholders)
            }
            # A number that its format hides is empty text, but has a value.
            filled = (
                column for column, text in texts.items() if text or isinstance(text, ValueCell)
            )
            if width := max(filled, default=0):
                cells = [texts.get(column, "") for column in range(1, width + 1)]
                shown_rows.append(Row(row.number, cells))
        return shown_rows, has_uncalculated

    def _text(self, cell: XmlCell) -> str:
        """Return a cell as Excel shows it. One that is not text is a ValueCell."""
        number_format = self._styles.number_format(cell.style)
        value: object
        if cell.type == _NUMBER:
            value, number_format = self._number_or_date(cell.value, number_format)
        elif cell.type == _TRUTH:
            value = cell.value.strip() in ("1", "true")
        elif cell.type == _ISO_DATE:
            value = self._dates.from_ISO8601(cell.value)
        else:
            text = self._strings[int(cell.value)] if cell.type == _SHARED_STRING else cell.value
            return format_cell(text, number_format)
        return ValueCell(format_cell(value, number_format), value)

    def _number_or_date(self, digits: str, number_format: str) -> tuple[object, str]:
        """Return a number's value and its format. A date that is out of range stays a number."""
        number = int(digits) if digits.strip().lstrip("-").isdecimal() else float(digits)
        if not self._is_date(number_format):
            return number, number_format
        try:
            moment = self._dates.from_excel(number, self._epoch, self._is_duration(number_format))
        except (OverflowError, ValueError):
            return number, GENERAL
        return moment, number_format
