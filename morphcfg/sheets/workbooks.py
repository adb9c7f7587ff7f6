"""Reading and writing .xlsx files, by openpyxl."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from typing import Any

from morphcfg.errors import InputError, nearest
from morphcfg.sheets.delimited import Doubtful, Row
from morphcfg.sheets.shown import shown

_LONGEST_CELL, _MOST_ROWS = 32_767, 1_048_576  # Excel's limits
_SMALL, _LARGEST = 20 << 20, 1 << 30  # bytes, unpacked
_DOUBTFUL = "FFFFEB9C"  # yellow
_MOST_PACKED = 100  # times; real workbooks pack to a tenth or a thirtieth
# openpyxl knows only the transitional names of the standard, and not the strict ones.
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_UNCALCULATED = re.compile(rb'<c (?![^>]*t="str")[^>]*><f[ >][^<]*</f>(?:<v ?/>|<v></v>)?</c>')
_LOST = {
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
_OTHER_KINDS = {
    "word/document.xml": "a Word document (.docx); save it as plain text",
    "ppt/presentation.xml": "a PowerPoint file (.pptx); save it as plain text",
    "content.xml": "an OpenDocument file (.odt, .ods); save it as text, CSV or .xlsx",
    "META-INF/container.xml": "an EPUB book; save it as plain text",
    "xl/workbook.bin": "a binary workbook (.xlsb); save it as .xlsx",
}


def _openpyxl(name: str) -> Any:
    try:
        import openpyxl
    except ImportError:
        raise InputError(
            f"{name}: an Excel workbook needs the extra: pip install 'morphcfg[xlsx]'"
        ) from None
    warnings.filterwarnings("ignore", module="openpyxl")  # they speak of styles
    return openpyxl


def _transitional(archive: zipfile.ZipFile) -> bytes:
    with zipfile.ZipFile(data := io.BytesIO(), "w") as other:
        for part in archive.namelist():
            content = _STRICT.sub(
                rb"http://schemas.openxmlformats.org/\1/2006/", archive.read(part)
            )
            other.writestr(part, content.replace(b' conformance="strict"', b""))
    return data.getvalue()


class Workbook:
    """One sheet of an .xlsx file: the one named, or the first visible one that is not empty."""

    def __init__(
        self, data: bytes, name: str, sheet: str | None, notify: Callable[[str], None]
    ) -> None:
        self._name, self._notify = name, notify
        with self._reading("this is a damaged .xlsx, .docx or zip file"):
            archive = zipfile.ZipFile(io.BytesIO(data))
            self._check(archive, len(data))
            self._parts = archive.namelist()
            is_strict = "_rels/.rels" in self._parts and _STRICT.search(archive.read("_rels/.rels"))
            self._data = _transitional(archive) if is_strict else data
            sheets = (archive.read(part) for part in self._parts if "/worksheets/" in part)
            marks = [
                (b"</f>" in own, b"</f>" in own and _UNCALCULATED.search(own)) for own in sheets
            ]
        self._has_formulas = any(has_formulas for has_formulas, _ in marks)
        if any(is_uncalculated for _, is_uncalculated in marks):
            notify(f"{name}: a formula that was saved without its value is read as an empty cell")
        with self._reading():
            self._sheet = self._chosen(self._load(read_only=True, data_only=True).worksheets, sheet)

    @contextmanager
    def _reading(self, cause: str = "the workbook is damaged") -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except Exception as error:  # openpyxl lets out whatever its parsers raise
            raise InputError(f"{self._name}: {cause}: {error}") from None

    def _load(self, **options: bool) -> Any:
        """Dates stay numbers: openpyxl would round them, and make an error of one too large."""
        reader = _openpyxl(self._name).reader.excel.ExcelReader(io.BytesIO(self._data), **options)
        read_worksheets = reader.read_worksheets

        def read_without_dates() -> None:
            reader.wb._date_formats = set()
            read_worksheets()

        reader.read_worksheets = read_without_dates
        reader.read()
        return reader.wb

    def _shown(self, cell: Any) -> str:
        value, style = cell.value, cell.number_format or "General"
        if cell.data_type == "n" and value is not None and cell.is_date:
            openpyxl = _openpyxl(self._name)
            is_duration = openpyxl.styles.numbers.is_timedelta_format(style)
            try:
                value = openpyxl.utils.datetime.from_excel(
                    value, self._sheet.parent.epoch, is_duration
                )
            except (OverflowError, ValueError):
                style = "General"
        return shown(value, style)

    def _check(self, archive: zipfile.ZipFile, packed: int) -> None:
        size, parts = sum(part.file_size for part in archive.infolist()), archive.namelist()
        kinds = [what for part, what in _OTHER_KINDS.items() if part in parts]
        if kinds or "[Content_Types].xml" not in parts:
            raise InputError(
                f"{self._name}: this is {(kinds or ['a zip archive; unpack it first'])[0]}"
            )
        if size > min(_LARGEST, max(_SMALL, _MOST_PACKED * packed)):
            raise InputError(
                f"{self._name}: the workbook unpacks to {size >> 20:,} MB, which is too much for"
                " its size; save the sheet as CSV"
            )

    def _chosen(self, sheets: Sequence[Any], wanted: str | None) -> Any:
        for sheet in sheets:
            sheet.reset_dimensions()  # some programs state a wrong size, which would cut the rows
        titles = [sheet.title for sheet in sheets]
        if wanted is not None:
            named = [own for own in sheets if own.title.casefold() == wanted.casefold()]
            numbered = sheets[int(wanted) - 1 : int(wanted)] if wanted.isdecimal() else []
            if not (named or numbered):
                hint = "".join(f". Did you mean {near}?" for near in nearest(wanted, titles))
                raise InputError(
                    f"{self._name}: no sheet {wanted!r}; there are: {', '.join(titles)}{hint}"
                )
            return (named or numbered)[0]
        filled = [
            own for own in sheets if any(cell is not None for row in own.values for cell in row)
        ]
        visible = [own for own in filled if own.sheet_state == "visible"]
        if not visible:
            raise InputError(f"{self._name}: no visible sheet has any cell; name one with --sheet")
        if others := ", ".join(repr(own.title) for own in filled if own is not visible[0]):
            title = visible[0].title
            self._notify(
                f"{self._name}: only the sheet {title!r} is read, and not {others}; see --sheet"
            )
        return visible[0]

    def rows(self) -> Iterator[Row]:
        """The cells as they are shown."""
        with self._reading():
            for number, cells in enumerate(self._sheet.rows, 1):
                numbers = [
                    at for at, own in enumerate(cells) if not isinstance(own.value, str | None)
                ]
                texts = list(map(self._shown, cells))
                while texts and not texts[-1]:
                    texts.pop()
                yield Row(number, texts or [""], numbers=frozenset(numbers))

    def with_cells(self, added: Mapping[int, Sequence[str]], name: str) -> bytes:
        """The whole workbook, with cells added to some rows of the sheet, past its last column."""
        with self._reading():
            book = self._load(rich_text=True)
        sheet = book[self._sheet.title]
        filled = (
            cell.column for row in sheet.iter_rows() for cell in row if cell.value is not None
        )
        last = max([*filled, *(merged.max_col for merged in sheet.merged_cells.ranges)], default=0)
        widths: dict[str, int] = {}
        for number, texts in added.items():
            model = sheet.cell(number, last or 1)
            for column, text in enumerate(texts, last + 1):
                cell = sheet.cell(number, column)
                widths[cell.column_letter] = max(len(text), widths.get(cell.column_letter, 0))
                if model.has_style:
                    cell._style = copy(model._style)  # copying each of its parts is slow
                    cell.number_format = "General"
                _put(cell, text, name)
        filtered = re.fullmatch(r"(\w+:)([A-Z]+)(\d+)", sheet.auto_filter.ref or "")
        if filtered and widths and sheet[f"{filtered[2]}1"].column == last:
            sheet.auto_filter.ref = f"{filtered[1]}{list(widths)[-1]}{filtered[3]}"
        for letter, width in widths.items():
            if not any(
                own.min <= sheet[f"{letter}1"].column <= own.max
                for own in sheet.column_dimensions.values()
                if own.min
            ):
                sheet.column_dimensions[letter].width = min(max(width, 8) + 2, 60)
        lost = [
            what
            for start, what in _LOST.items()
            if any(own.startswith(start) for own in self._parts)
        ]
        lost += [
            "the saved values of formulas, which a spreadsheet computes again"
        ] * self._has_formulas
        if lost:
            self._notify(f"{name} lacks what openpyxl cannot keep: {'; '.join(lost)}")
        book.save(data := io.BytesIO())
        return data.getvalue()


def _put(cell: Any, text: str, name: str) -> None:
    """Text stays text, even if it looks like a formula, a number or an error."""
    if len(text) > _LONGEST_CELL:
        raise InputError(f"cannot write {name}: {text[:20]!r}… is longer than a cell may be")
    if isinstance(text, Doubtful):
        cell.fill = _openpyxl(name).styles.PatternFill("solid", fgColor=_DOUBTFUL)
    text = re.sub(r"\r\n?|[\v\f]", "\n", text)
    cell.value = (
        re.sub("[\0-\b\x0e-\x1f\ufffe\uffff]", lambda own: f"_x{ord(own[0]):04X}_", text) or None
    )
    if text:
        cell.data_type = "s"


def new_workbook(rows: Iterable[Sequence[str]], name: str) -> bytes:
    book = _openpyxl(name).Workbook()
    for number, texts in enumerate(rows, 1):
        if number > _MOST_ROWS:
            raise InputError(f"cannot write {name}: a sheet has at most {_MOST_ROWS:,} rows")
        for column, text in enumerate(texts, 1):
            _put(book.active.cell(number, column), text, name)
    book.save(data := io.BytesIO())
    return data.getvalue()
