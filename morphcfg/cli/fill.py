"""morphcfg fill: a table with new columns from templates, and a last one for each row's doubts."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from itertools import chain, count
from typing import TYPE_CHECKING

import click

from morphcfg.cli import driver, options
from morphcfg.errors import InputError, LimitError, Warn
from morphcfg.messages import message
from morphcfg.morphology import Morphology
from morphcfg.sheets.delimited import Doubtful, Row, ValueCell
from morphcfg.sheets.layout import column_named, columns_named
from morphcfg.sheets.sheet import Sheet
from morphcfg.sheets.writing import AnsweredRow

if TYPE_CHECKING:
    from morphcfg.column_templates import NewColumn

_PROGRESS_STEPS = 200
_TRIAL_ROWS = 200


class Filler:
    """Works out the new cells of each row, and counts the rows that have doubts.

    A cell is only ever data for a template. It is never read as a template itself.
    """

    def __init__(self, sheet: Sheet, new_columns: Sequence[NewColumn], language: str) -> None:
        from morphcfg.column_templates import GreetedNames

        self._sheet, self._new_columns, self._language = sheet, new_columns, language
        header = [sheet.name_of(index) for index in range(sheet.width)]
        for column in new_columns:
            _check_against_header(column, header)
            header.append(column.name)
        # The index of each column by its name, and also as the templates spell that name.
        self._indexes = {name: index for index, name in enumerate(header)}
        for column in new_columns:
            self._indexes |= {name: column_named(name, header) for name in column.columns_read()}
        self._greeted = {column.name: GreetedNames() for column in new_columns}
        self.row_count = self.doubtful_row_count = 0

    def find_name_orders(self, czech: Morphology, first_rows: Sequence[Row]) -> None:
        """Fill some rows on trial, to see whether a column's names have the surname first."""
        if any(column.greets for column in self._new_columns):
            for row in first_rows[:_TRIAL_ROWS]:
                self._new_cells(row)
        for names in self._greeted.values():
            names.end_trial(czech)

    def _new_cell(self, column: NewColumn, cells: Sequence[str], warn: Warn) -> str:
        """Return a row's cell in a new column, given the cells before it."""
        row = {
            name: _stripped(cells[index])
            for name, index in self._indexes.items()
            if index < len(cells)
        }
        try:
            return column.render(row, warn, self._language, self._greeted[column.name])
        except LimitError as error:  # the next row would most likely take as long
            raise InputError(f"--add {column.name}: {error}") from None
        except Exception as error:  # a template may fail in any way, and the other rows go on
            warn(message("left-empty", self._language, cause=error))
            return ""

    def _new_cells(self, row: Row) -> tuple[list[str], list[str]]:
        """Return a row's cell in each new column, and the doubts about the row."""
        notes = [message("too-wide", self._language)] if self._sheet.is_too_wide(row) else []
        cells = [row.cell(index) for index in range(self._sheet.width)]
        for column in self._new_columns:
            doubts: list[str] = []
            text = self._new_cell(column, cells, doubts.append)
            cells.append(Doubtful(text) if doubts else text)
            notes += [f"{column.name}: {doubt}" for doubt in dict.fromkeys(doubts)]
        return cells[self._sheet.width :], notes

    def fill_row(self, row: Row) -> AnsweredRow:
        """Return a row with a cell for each new column, and a last one with all its doubts."""
        if row.is_blank():
            return AnsweredRow(row)
        new_cells, notes = self._new_cells(row)
        self.row_count += 1
        if notes:
            self.doubtful_row_count += 1
        return AnsweredRow(row, [*new_cells, "; ".join(notes)])


def _stripped(cell: str) -> str:
    """Return a cell without its outer spaces. A workbook's number has none, and keeps its value."""
    return cell if isinstance(cell, ValueCell) else cell.strip()


def _unused_name(name: str, taken: Sequence[str]) -> str:
    """Return the name, or Doubts 2 and so on for a table that has been filled before."""
    names = chain([name], (f"{name} {number}" for number in count(2)))
    return next(free for free in names if not columns_named(free, taken))


def _check_against_header(column: NewColumn, header: Sequence[str]) -> None:
    """Refuse a new column whose name is taken, or which declines a column's name for its cell."""
    if column.name in header:
        raise InputError(f"--add {column.name}: there is a column of that name already")
    for text in column.filtered_texts:
        if text in header:
            raise InputError(
                f'--add {column.name}: that is a column\'s name; its cell is row["{text}"]'
            )


@click.command()
@click.option(
    "--add",
    "definitions",
    multiple=True,
    required=True,
    metavar="NAME=TEMPLATE",
    help="A new column and its Jinja template. Repeatable.",
)
@options.input_file
@options.output_file
@options.language
@options.user_paths
def fill(
    definitions: tuple[str, ...],
    input_options: driver.InputOptions,
    output_path: str | None,
    language: str,
    user_paths: options.UserPaths,
) -> None:
    """Add columns to a table: salutations, declined names, amounts.

    A row's cells are the variables of each template; for any header, write row["Celé jméno"].
    The filters are salutation, inflect, counted, date, money, agree, rewrite, kind_of and
    number. A last column holds each row's doubts.

    \b
    Example:
      morphcfg fill --input lidé.xlsx --output dopisy.xlsx \\
        --add 'Oslovení={{ Jméno | salutation }}' \\
        --add 'Kde={{ Město | inflect(6, preposition="v/na") }}' \\
        --add 'Kolik={{ Počet | counted("nová zpráva", 4) }}'
    """
    try:
        from morphcfg.column_templates import TemplateReader
    except ImportError:
        raise InputError("fill needs the extra: pip install 'morphcfg[fill]'") from None
    czech = user_paths.morphology()
    reader = TemplateReader(czech)
    new_columns = [reader.read_column(definition) for definition in definitions]
    source = driver.Input(input_options)
    sheet = source.table(driver.ColumnChoice(_required_names(new_columns), has_header=True))
    if not sheet.above:
        raise InputError(f"{source.name} is empty")

    filler = Filler(sheet, new_columns, language)
    batches = sheet.batches()
    first_rows = next(batches, [])
    while source.is_file and len(first_rows) < _TRIAL_ROWS and (more := next(batches, [])):
        first_rows += more  # a pipe is not waited for
    filler.find_name_orders(czech, first_rows)
    batches = chain([first_rows], batches)
    if output_path or (source.is_file and not sys.stdout.isatty()):  # nobody waits for each row
        batches = _batches_with_progress(list(chain.from_iterable(batches)), source.name)
    filled_batches = (list(map(filler.fill_row, rows)) for rows in batches)
    names = [column.name for column in new_columns]
    old_names = map(sheet.name_of, range(sheet.width))
    names.append(_unused_name(message("doubts", language), [*old_names, *names]))
    driver.write_table(source, sheet, names, filled_batches, output_path)
    driver.say(
        message("to-check", language, doubtful=filler.doubtful_row_count, rows=filler.row_count)
    )


def _required_names(new_columns: Sequence[NewColumn]) -> tuple[str, ...]:
    """Return the names that the table's header must have, by which the header is found.

    A template may also read the new columns before it. A name of digits is left out, since it
    would be taken for a column's number.
    """
    required: list[str] = []
    added: list[str] = []
    for column in new_columns:
        required += [name for name in column.columns_read() if not columns_named(name, added)]
        added.append(column.name)
    return tuple(name for name in required if not name.isdecimal())


def _batches_with_progress(rows: list[Row], label: str) -> Iterator[list[Row]]:
    """Yield the rows in batches, with a progress bar on stderr if that is a terminal."""
    batch_size = len(rows) // _PROGRESS_STEPS + 1
    with click.progressbar(
        range(0, len(rows), batch_size),
        label=label,
        file=sys.stderr,
        hidden=not sys.stderr.isatty(),
    ) as batch_starts:
        for start in batch_starts:
            yield rows[start : start + batch_size]
