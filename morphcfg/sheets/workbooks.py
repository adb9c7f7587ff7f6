"""Reading and writing .xlsx files, by openpyxl.

An .xlsx file is a zip archive, and the files in it are called its parts. openpyxl is an optional
extra without type annotations, so its workbooks, sheets and cells are `Any` here.
"""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from typing import Any

from morphcfg.errors import InputError, Warn, nearest_names
from morphcfg.sheets.delimited import Doubtful, Row
from morphcfg.sheets.number_formats import format_cell

_LONGEST_CELL, _MOST_ROWS = 32_767, 1_048_576  # Excel's limits
# Against zip bombs: a workbook may always unpack to the first size in bytes, never to more than
# the second, and in between to so many times its packed size. Real ones grow 10 to 30 times.
_HARMLESS_SIZE, _LARGEST_SIZE, _MOST_GROWTH = 20 << 20, 1 << 30, 100
_DOUBTFUL_COLOUR = "FFFFEB9C"  # yellow
_NARROWEST_COLUMN, _WIDEST_COLUMN, _COLUMN_PADDING = 10, 60, 2  # in characters, for new columns
# The standard has "strict" and "transitional" XML namespaces, and openpyxl knows only the latter.
_STRICT_NAMESPACE = re.compile(
    rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/"
)
_TRANSITIONAL_NAMESPACE = rb"http://schemas.openxmlformats.org/\1/2006/"
# A cell <c> with a formula <f> and no value <v>. With t="str", the value is rightly empty text.
_UNCALCULATED = re.compile(rb'<c (?![^>]*t="str")[^>]*><f[ >][^<]*</f>(?:<v ?/>|<v></v>)?</c>')
_FILTER_RANGE = re.compile(r"(?P<start>\w+):(?P<last_column>[A-Z]+)(?P<last_row>\d+)")  # A1:C20
_LINE_BREAK = re.compile(r"\r\n?|[\v\f]")
_FORBIDDEN_IN_XML = re.compile("[\0-\b\x0e-\x1f\ufffe\uffff]")
_LOST_ON_SAVING = {  # what openpyxl drops from a workbook that has a part with such a prefix
    "xl/charts/": "the finer formatting of charts",
    "xl/media/": "pictures, unless Pillow is installed",
    "xl/drawings/drawing": "shapes and text boxes",
    "xl/comments": "the size and formatting of notes",
    "xl/threadedComments/": "threads of comments",
    "xl/slicer": "slicers",
    "xl/ctrlProps/": "buttons and other controls",
    "xl/embeddings/": "embedded files",
    "xl/connections": "connections to data",
    "xl/vbaProject": "macros",
}
_OTHER_FORMATS = {  # that are zip archives too, each by a part that gives it away
    "word/document.xml": "a Word document (.docx); save it as plain text",
    "ppt/presentation.xml": "a PowerPoint file (.pptx); save it as plain text",
    "content.xml": "an OpenDocument file (.odt, .ods); save it as text, CSV or .xlsx",
    "META-INF/container.xml": "an EPUB book; save it as plain text",
    "xl/workbook.bin": "a binary workbook (.xlsb); save it as .xlsx",
}


class Workbook:
    """An .xlsx file, of which one sheet is read.

    `sheet` is that sheet's title or its number from 1. Without it, the first visible sheet that is
    not empty is read. `name` is the file's name for messages, and `notify` takes warnings.
    """

    def __init__(self, data: bytes, name: str, sheet: str | None, notify: Warn) -> None:
        self._name, self._notify = name, notify
        self._has_formulas = has_uncalculated = False
        with self._as_input_error("this is a damaged .xlsx, .docx or zip file"):
            archive = zipfile.ZipFile(io.BytesIO(data))
            _check_archive(archive, len(data), name)
            self._parts = archive.namelist()
            self._data = _to_transitional(archive) if _is_strict(archive) else data
            for part in self._parts:
                if "/worksheets/" in part and b"</f>" in (xml := archive.read(part)):
                    self._has_formulas = True
                    has_uncalculated = has_uncalculated or bool(_UNCALCULATED.search(xml))
        if has_uncalculated:
            notify(f"{name}: a formula that was saved without its value is read as an empty cell")
        with self._as_input_error():
            sheets = self._load(read_only=True, data_only=True).worksheets
            for worksheet in sheets:
                worksheet.reset_dimensions()  # some programs state a wrong size, which cuts rows
            if sheet is None:
                self._sheet = self._default_sheet(sheets)
            else:
                self._sheet = self._named_sheet(sheets, sheet)

    def rows(self) -> Iterator[Row]:
        """Yield the sheet's rows, with cells as Excel shows them and no empty cells at the end."""
        with self._as_input_error():
            for row_number, cells in enumerate(self._sheet.rows, 1):
                number_columns = frozenset(
                    column
                    for column, cell in enumerate(cells)
                    if not isinstance(cell.value, str | None)
                )
                texts = list(map(self._cell_text, cells))
                while texts and not texts[-1]:
                    texts.pop()
                yield Row(row_number, texts or [""], numbers=number_columns)

    def with_cells(self, added: Mapping[int, Sequence[str]], name: str) -> bytes:
        """Return the whole workbook as a file, with new cells after the sheet's last column.

        `added` has the new cells' texts by row number. `name` is the new file's, for messages.
        """
        with self._as_input_error():
            book = self._load(rich_text=True)
        sheet = book[self._sheet.title]
        last_column = _last_used_column(sheet)
        longest_texts: dict[str, int] = {}  # their lengths, by the letter of each new column
        for row_number, texts in added.items():
            neighbour = sheet.cell(row_number, last_column or 1)
            for column, text in enumerate(texts, last_column + 1):
                cell = sheet.cell(row_number, column)
                letter = cell.column_letter
                longest_texts[letter] = max(len(text), longest_texts.get(letter, 0))
                if neighbour.has_style:
                    cell._style = copy(neighbour._style)  # the public way, part by part, is slow
                    cell.number_format = "General"
                _put_text(cell, text, name)
        if longest_texts:
            _extend_filter(sheet, last_column, new_last_letter=list(longest_texts)[-1])
        for letter, length in longest_texts.items():
            _fit_column(sheet, letter, length)
        if losses := self._losses():
            self._notify(f"{name} lacks what openpyxl cannot keep: {'; '.join(losses)}")
        return _to_bytes(book)

    @contextmanager
    def _as_input_error(self, cause: str = "the workbook is damaged") -> Iterator[None]:
        """Turn any exception within into an InputError that names the file and the cause."""
        try:
            yield
        except InputError:
            raise
        except Exception as error:  # openpyxl lets out whatever its parsers raise
            raise InputError(f"{self._name}: {cause}: {error}") from None

    def _load(self, **options: bool) -> Any:
        """Load the workbook as openpyxl's `load_workbook` does, but leave dates as numbers.

        openpyxl would round each date, and turn one that is too large into an error.
        """
        reader = _openpyxl(self._name).reader.excel.ExcelReader(io.BytesIO(self._data), **options)
        read_worksheets = reader.read_worksheets

        def read_without_dates() -> None:
            reader.wb._date_formats = set()
            read_worksheets()

        reader.read_worksheets = read_without_dates
        reader.read()
        return reader.wb

    def _named_sheet(self, sheets: Sequence[Any], title_or_number: str) -> Any:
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

    def _default_sheet(self, sheets: Sequence[Any]) -> Any:
        """Return the first visible sheet that has a value, and warn if other sheets have any."""
        filled = [sheet for sheet in sheets if _has_values(sheet)]
        chosen = next((sheet for sheet in filled if sheet.sheet_state == "visible"), None)
        if chosen is None:
            raise InputError(f"{self._name}: no visible sheet has any cell; name one with --sheet")
        if others := ", ".join(repr(sheet.title) for sheet in filled if sheet is not chosen):
            self._notify(
                f"{self._name}: only the sheet {chosen.title!r} is read, and not {others};"
                " see --sheet"
            )
        return chosen

    def _cell_text(self, cell: Any) -> str:
        """Return a cell as Excel shows it. A date out of range is shown as its number."""
        value, number_format = cell.value, cell.number_format or "General"
        if cell.data_type == "n" and value is not None and cell.is_date:
            openpyxl = _openpyxl(self._name)
            is_duration = openpyxl.styles.numbers.is_timedelta_format(number_format)
            epoch = self._sheet.parent.epoch
            try:
                value = openpyxl.utils.datetime.from_excel(value, epoch, is_duration)
            except (OverflowError, ValueError):
                number_format = "General"
        return format_cell(value, number_format)

    def _losses(self) -> list[str]:
        """Return descriptions of what this workbook loses when openpyxl saves it."""
        losses = [
            description
            for prefix, description in _LOST_ON_SAVING.items()
            if any(part.startswith(prefix) for part in self._parts)
        ]
        if self._has_formulas:
            losses.append("the saved values of formulas, which a spreadsheet computes again")
        return losses


def new_workbook(rows: Iterable[Sequence[str]], name: str) -> bytes:
    """Return an .xlsx file with these rows of text in one sheet. `name` is for messages."""
    book = _openpyxl(name).Workbook()
    for row_number, texts in enumerate(rows, 1):
        if row_number > _MOST_ROWS:
            raise InputError(f"cannot write {name}: a sheet has at most {_MOST_ROWS:,} rows")
        for column, text in enumerate(texts, 1):
            _put_text(book.active.cell(row_number, column), text, name)
    return _to_bytes(book)


def _openpyxl(name: str) -> Any:
    """Return the module openpyxl, or raise an InputError that says the named file needs it."""
    try:
        import openpyxl
    except ImportError:
        raise InputError(
            f"{name}: an Excel workbook needs the extra: pip install 'morphcfg[xlsx]'"
        ) from None
    warnings.filterwarnings("ignore", module="openpyxl")  # its warnings are about styles
    return openpyxl


def _check_archive(archive: zipfile.ZipFile, packed_size: int, name: str) -> None:
    """Raise InputError if an archive is no workbook, or would unpack to a suspicious size."""
    parts = archive.namelist()
    for part, description in _OTHER_FORMATS.items():
        if part in parts:
            raise InputError(f"{name}: this is {description}")
    if "[Content_Types].xml" not in parts:
        raise InputError(f"{name}: this is a zip archive; unpack it first")
    size = sum(part.file_size for part in archive.infolist())
    if size > min(_LARGEST_SIZE, max(_HARMLESS_SIZE, _MOST_GROWTH * packed_size)):
        raise InputError(
            f"{name}: the workbook unpacks to {size >> 20:,} MB, which is too much for"
            " its size; save the sheet as CSV"
        )


def _is_strict(archive: zipfile.ZipFile) -> bool:
    """Say whether a workbook uses the strict namespaces, judging by its index of parts."""
    index = "_rels/.rels"
    return index in archive.namelist() and bool(_STRICT_NAMESPACE.search(archive.read(index)))


def _to_transitional(archive: zipfile.ZipFile) -> bytes:
    """Return a copy of a strict workbook with the transitional namespaces."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as converted:
        for part in archive.namelist():
            content = _STRICT_NAMESPACE.sub(_TRANSITIONAL_NAMESPACE, archive.read(part))
            converted.writestr(part, content.replace(b' conformance="strict"', b""))
    return buffer.getvalue()


def _has_values(sheet: Any) -> bool:
    return any(value is not None for row in sheet.values for value in row)


def _last_used_column(sheet: Any) -> int:
    """Return the number, from 1, of the last column with a value or a merged cell, or else 0."""
    filled = [cell.column for row in sheet.iter_rows() for cell in row if cell.value is not None]
    merged = [cell_range.max_col for cell_range in sheet.merged_cells.ranges]
    return max(filled + merged, default=0)


def _extend_filter(sheet: Any, old_last_column: int, new_last_letter: str) -> None:
    """If the sheet's autofilter reached to its old last column, stretch it to the new one."""
    match = _FILTER_RANGE.fullmatch(sheet.auto_filter.ref or "")
    if match and sheet[f"{match['last_column']}1"].column == old_last_column:
        sheet.auto_filter.ref = f"{match['start']}:{new_last_letter}{match['last_row']}"


def _fit_column(sheet: Any, letter: str, text_length: int) -> None:
    """Make a column wide enough for its longest text, unless the sheet already sets its width."""
    for span in sheet.column_dimensions.values():  # each sets the columns from `min` to `max`
        if span.min and span.min <= sheet[f"{letter}1"].column <= span.max:
            return
    width = max(text_length + _COLUMN_PADDING, _NARROWEST_COLUMN)
    sheet.column_dimensions[letter].width = min(width, _WIDEST_COLUMN)


def _put_text(cell: Any, text: str, name: str) -> None:
    """Set a cell to a text, even one that looks like a formula. A Doubtful text is coloured."""
    if len(text) > _LONGEST_CELL:
        raise InputError(f"cannot write {name}: {text[:20]!r}… is longer than a cell may be")
    if isinstance(text, Doubtful):
        cell.fill = _openpyxl(name).styles.PatternFill("solid", fgColor=_DOUBTFUL_COLOUR)
    text = _LINE_BREAK.sub("\n", text)
    text = _FORBIDDEN_IN_XML.sub(lambda match: f"_x{ord(match[0]):04X}_", text)  # Excel's escape
    cell.value = text or None
    if text:
        cell.data_type = "s"  # a string, whatever openpyxl has taken it for


def _to_bytes(book: Any) -> bytes:
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
