"""morphcfg fill"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

import click

from morphcfg.cli import options, streams
from morphcfg.cli.inputs import Input
from morphcfg.errors import InputError
from morphcfg.messages import message
from morphcfg.morphology import Morphology
from morphcfg.sheets.delimited import Row
from morphcfg.sheets.sheet import Answered

_STEPS = 200  # of the progress bar


@click.command()
@click.option(
    "--add",
    "added",
    multiple=True,
    required=True,
    metavar="NAME=TEMPLATE",
    help="A new column and its Jinja template. Repeatable.",
)
@options.input_file
@options.output_file
@options.language
@options.user_files
def fill(
    added: tuple[str, ...],
    path: str | None,
    encoding: str | None,
    target: str | None,
    language: str,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
) -> None:
    """Add columns to a table: salutations, declined names, amounts.

    A row's cells are the variables of each template; for any header, write row["Celé jméno"].
    The filters are salutation, inflect, counted, agree, kind_of and number. A last column holds
    each row's doubts.

    \b
    Example:
      morphcfg fill --input lidé.xlsx --output dopisy.xlsx \\
        --add 'Oslovení={{ Jméno | salutation }}' \\
        --add 'Kde={{ Město | inflect(6, preposition="v/na") }}' \\
        --add 'Kolik={{ Počet | counted("nová zpráva", 4) }}'
    """
    try:
        from morphcfg.batch.fill_rows import Filler, names_read
        from morphcfg.batch.templates import Templates
    except ImportError:
        raise InputError("fill needs the extra: pip install 'morphcfg[fill]'") from None
    templates = Templates(Morphology(lexicons=lexicons, paradigms=paradigms))
    columns, source = list(map(templates.column, added)), Input(path, encoding)
    sheet = source.sheet([name for name in names_read(columns) if not name.isdecimal()], True)
    if not sheet.above:
        raise InputError(f"{source.name} is empty")
    filler = Filler(sheet, columns, language)
    if target or (source.is_file and not sys.stdout.isatty()):
        filled = _watched(list(chain.from_iterable(sheet.batches)), filler.filled, source.name)
    else:
        filled = (list(map(filler.filled, rows)) for rows in sheet.batches)
    source.write_back(sheet, chain([filler.header()], filled), target)
    streams.say(message("to-check", language, doubtful=filler.doubtful_rows, rows=filler.rows))


def _watched(
    rows: list[Row], fill_row: Callable[[Row], Answered], label: str
) -> Iterator[list[Answered]]:
    """With a bar on stderr, if that is a terminal."""
    size = len(rows) // _STEPS + 1
    starts: Iterable[int] = range(0, len(rows), size)
    with click.progressbar(
        starts, label=label, file=sys.stderr, hidden=not sys.stderr.isatty()
    ) as bar:
        for start in bar:
            yield list(map(fill_row, rows[start : start + size]))
