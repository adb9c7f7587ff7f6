"""`analyze --keep`: each row of a table or a list comes back, with its readings after it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from morphcfg.batch.analyze_lines import Analyses
from morphcfg.batch.answers import Warn, WarnAt
from morphcfg.batch.columns import Columns, cell_in, listed_word
from morphcfg.errors import InputError
from morphcfg.formats.readings import cells_of
from morphcfg.sheets.delimited import Row
from morphcfg.sheets.sheet import Answered, Sheet
from morphcfg.tags.positions import UNKNOWN


def _answered(row: Row, sheet: Sheet, job: Analyses, warn: Warn) -> list[Answered]:
    """A row for each reading, or in a vertical one row with them all."""
    try:
        word = listed_word(cell_in(row, sheet, warn), Columns(are_cells=True), warn)
    except InputError as error:
        warn(f"left as it is: {error}")
        word = ""
    if not word:
        return [(row, ())]
    sheet.check_width(row, warn)
    found = job.czech.analyze(
        word, guess=job.guess, ignore_diacritics=job.ignore_diacritics, tagset=job.tagset
    )
    if " " in word and found[0].tag == UNKNOWN:
        warn("several words in one cell are left unknown; `morphcfg tag` is for running text")
    readings = found[:1] if job.best else found
    if job.format == "vertical":
        return [(row, [cell for own in readings for cell in (own.lemma, own.tag)])]
    return [(row, cells_of(own, guess=job.guess, explain=job.explain)[1:]) for own in readings]


def analyzed_rows(sheet: Sheet, job: Analyses, warn: WarnAt) -> Iterator[list[Answered]]:
    names = ["lemma", "tag", *["status"] * job.guess, *["meaning"] * bool(job.explain)]
    yield sheet.with_header(names[:2] if job.format == "vertical" else names)
    for rows in sheet.batches:
        yield [own for row in rows for own in _answered(row, sheet, job, partial(warn, row.number))]
