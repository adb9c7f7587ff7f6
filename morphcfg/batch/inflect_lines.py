"""Declining a phrase on each line, or in some columns of a table."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TypeAlias

from morphcfg.batch.answers import Warn, WarnAt
from morphcfg.errors import InflectionError, InputError
from morphcfg.sheets.delimited import Row
from morphcfg.sheets.sheet import Answered, Sheet
from morphcfg.text.decoding import Batch

Inflect: TypeAlias = Callable[[str, Warn], str]


def _answer(text: str, inflect: Inflect, warn: Warn) -> str:
    """What cannot be declined keeps its text."""
    phrase = re.sub(r"[^\S\xa0\u202f]+", " ", text).strip()
    try:
        return inflect(phrase, warn) if phrase else ""
    except (InflectionError, InputError) as error:
        warn(f"left as it is: {error}")
        return text


def answered_lines(batches: Iterable[Batch], inflect: Inflect, warn: WarnAt) -> Iterator[str]:
    for first, lines in batches:
        answers = []
        for number, line in enumerate(lines, first):
            if re.search("[\t;]", line.strip(" \t;")):
                warn(number, "this looks like a row of a table; choose its column with --column")
            answers.append(_answer(line, inflect, partial(warn, number)) + "\n")
        yield "".join(answers)


def _answered_row(row: Row, sheet: Sheet, inflect: Inflect, warn: Warn) -> Answered:
    if not any(cell.strip() for cell in row.cells):
        return row, ()
    texts = sheet.chosen(row, warn)
    return row, [_answer(text, inflect, warn) for text in texts]


def answered_rows(
    sheet: Sheet, inflect: Inflect, suffix: str, warn: WarnAt
) -> Iterator[list[Answered]]:
    """Each new column is named after the declined one and the suffix: Jméno (5)."""
    yield sheet.with_header([f"{sheet.name_of(at)} ({suffix})" for at in sheet.columns])
    for rows in sheet.batches:
        yield [_answered_row(row, sheet, inflect, partial(warn, row.number)) for row in rows]
