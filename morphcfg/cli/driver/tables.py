"""Giving a table back with new columns, on stdout or in the file of --output."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain
from typing import NamedTuple

from morphcfg.cli.driver.inputs import Input
from morphcfg.cli.driver.streams import begin_output, write_each
from morphcfg.cli.driver.workers import map_in_order
from morphcfg.errors import InputError, Warn
from morphcfg.sheets.delimited import Row
from morphcfg.sheets.sheet import Sheet
from morphcfg.sheets.writing import AnsweredRow, answered_header, as_file, as_text
from morphcfg.text.saving import write_atomically

# It gets the texts of some cells, each with the function that warns of it, and returns new cells.
AnswerCells = Callable[[list[tuple[str, Warn]]], Iterable[str]]


class _RowTask(NamedTuple):
    """A row on its way through a worker, where its chosen cells are replaced by their answers."""

    row: Row
    cells: list[str]
    warnings: list[str]


def write_table(
    source: Input,
    sheet: Sheet,
    new_names: Sequence[str],
    batches: Iterable[list[AnsweredRow]],
    output_path: str | None,
    default_separator: str = ",",
) -> None:
    """Write a table's header with `new_names`, and then its answered rows.

    Without `output_path` the rows go to stdout as they come, and a table that had one column gets
    the `default_separator`. A file is written whole or not at all.
    """
    batches = chain([answered_header(sheet, new_names)], batches)
    if not output_path:
        if default_separator == "," or source.is_saved_as_table:
            begin_output("csv")
        write_each(as_text(sheet, rows, default_separator) for rows in batches)
        return
    with suppress(FileNotFoundError):
        source.refuse_as_output(os.stat(output_path), output_path)
    content = as_file(sheet, chain.from_iterable(batches), output_path)
    try:
        write_atomically(output_path, content)
    except OSError as error:
        raise InputError(f"cannot write {output_path}: {error.strerror}") from None


def add_columns(
    source: Input,
    sheet: Sheet,
    answer_cells: AnswerCells,
    name_suffix: str,
    output_path: str | None,
    *,
    jobs: int = 1,
) -> None:
    """Write a table back with a new column of answers for each of its chosen columns.

    A new column is named after the chosen one and the suffix: Jméno (5).
    """
    names = [f"{sheet.name_of(column)} ({name_suffix})" for column in sheet.columns]
    tasks = ([_task_for(sheet, row) for row in rows] for rows in sheet.batches())
    finished_tasks = map_in_order(partial(_answer_tasks, answer_cells), tasks, jobs)
    write_table(source, sheet, names, _rows_with_reports(source, finished_tasks), output_path)


def _task_for(sheet: Sheet, row: Row) -> _RowTask:
    """Pick out the chosen cells of a row. A blank row has none, and so stays as it is."""
    warnings: list[str] = []
    cells = [] if row.is_blank() else sheet.chosen_cells(row, warnings.append)
    return _RowTask(row, cells, warnings)


def _answer_tasks(answer_cells: AnswerCells, tasks: list[_RowTask]) -> list[_RowTask]:
    """Return the tasks with answers in place of their cells, which are all asked about at once."""
    cells: list[tuple[str, Warn]] = [
        (cell, task.warnings.append) for task in tasks for cell in task.cells
    ]
    answers = iter(answer_cells(cells))
    return [task._replace(cells=[next(answers) for _ in task.cells]) for task in tasks]


def _rows_with_reports(
    source: Input, batches: Iterable[list[_RowTask]]
) -> Iterator[list[AnsweredRow]]:
    """Write the warnings of each batch of finished tasks, and yield its rows."""
    for tasks in batches:
        for task in tasks:
            for message in task.warnings:
                source.warn(task.row.number, message)
        yield [AnsweredRow(task.row, task.cells) for task in tasks]
