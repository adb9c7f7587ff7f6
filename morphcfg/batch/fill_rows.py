"""A table with new columns from templates, and a last one that holds each row's doubts."""

from __future__ import annotations

from collections.abc import Sequence

from morphcfg.batch.templates import ROW, NewColumn
from morphcfg.errors import InputError
from morphcfg.jinja import LANGUAGE, WARN
from morphcfg.messages import message
from morphcfg.sheets.delimited import Doubtful, Row
from morphcfg.sheets.layout import column_named, places_of
from morphcfg.sheets.sheet import Answered, Sheet


def names_read(columns: Sequence[NewColumn]) -> list[str]:
    """Those that the table must have. A template may also use the new columns before it."""
    return [
        name
        for at, column in enumerate(columns)
        for name in (*column.variables, *column.keys)
        if not places_of(name, [earlier.name for earlier in columns[:at]])
    ]


class Filler:
    """A cell is data: it is never read as a template."""

    def __init__(self, sheet: Sheet, columns: Sequence[NewColumn], language: str) -> None:
        self._sheet, self._columns, self._language = sheet, columns, language
        header = [sheet.name_of(at) for at in range(sheet.width)]
        for column in columns:
            if column.name in header:
                raise InputError(f"--add {column.name}: there is a column of that name already")
            if quoted := [text for text in column.quoted if text in header]:
                cell = f'{ROW}["{quoted[0]}"]'
                raise InputError(
                    f"--add {column.name}: that is a column's name; its cell is {cell}"
                )
            header.append(column.name)
        used = [name for column in columns for name in (*column.variables, *column.keys)]
        self._places = {name: at for at, name in enumerate(header)}
        self._places |= {name: column_named(name, header) for name in used}
        self.rows = self.doubtful_rows = 0

    def header(self) -> list[Answered]:
        names = [column.name for column in self._columns]
        return self._sheet.with_header([*names, message("doubts", self._language)])

    def _cell(self, column: NewColumn, cells: Sequence[str], doubts: list[str]) -> str:
        row = {name: cells[at].strip() for name, at in self._places.items() if at < len(cells)}
        variables = {name: row[name] for name in column.variables}
        try:
            return column.template.render(
                {**variables, ROW: row, WARN: doubts.append, LANGUAGE: self._language}
            )
        except Exception as error:  # a template may fail in any way, and the other rows go on
            doubts.append(message("left-empty", self._language, cause=error))
            return ""

    def filled(self, row: Row) -> Answered:
        if not any(cell.strip() for cell in row.cells):
            return row, ()
        width, notes = self._sheet.width, []
        self._sheet.check_width(row, lambda _: notes.append(message("too-wide", self._language)))
        cells = [*row.cells[:width], *[""] * (width - len(row.cells))]
        for column in self._columns:
            doubts: list[str] = []
            text = self._cell(column, cells, doubts)
            cells.append(Doubtful(text) if doubts else text)
            notes += [f"{column.name}: {doubt}" for doubt in dict.fromkeys(doubts)]
        self.rows, self.doubtful_rows = self.rows + 1, self.doubtful_rows + bool(notes)
        return row, [*cells[width:], "; ".join(notes)]
