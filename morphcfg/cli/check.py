"""morphcfg check: a grammar held against a table of the forms that it should give."""

from __future__ import annotations

import sys
from collections import Counter
from functools import partial

import click

from morphcfg.cli import driver, options
from morphcfg.errors import InputError
from morphcfg.maintenance.table_check import EXTRA, MISSING, TableCheck, row_in
from morphcfg.morphology import analyzer_of


@click.command()
@click.argument("table", type=click.Path(readable=False, allow_dash=True), default="-")
@click.option(
    "--standard", is_flag=True, help="Do not count colloquial and archaic forms as extra."
)
@options.encoding
@options.sheet
@options.any_grammar
def check(
    table: str,
    standard: bool,
    encoding: str | None,
    sheet: str | None,
    user_paths: options.UserPaths,
) -> None:
    """Compare the grammar with a table of forms.

    Each row of TABLE, or of stdin, is a lemma, a form and a tag, as UniMorph publishes them.
    It lists the rows that are missing, and the extra forms that the grammar gives for their lemmas
    and tags. If there are any, the exit status is 1.

    \b
    Example:
      morphcfg check --grammar examples/latin examples/latin/forms.tsv
    """
    table_check = TableCheck(analyzer_of(user_paths.morphology()), standard=standard)
    source = driver.Input(driver.InputOptions(table, encoding, sheet))
    for number, line in enumerate(source.lines(), 1):
        try:
            row = row_in(line)
        except InputError as error:
            raise InputError(f"{source.name}:{number}: {error}") from None
        if row:
            table_check.add(row, partial(source.warn, number))
    if not table_check.row_count:
        raise InputError(f"{source.name} has no rows")
    totals: Counter[str] = Counter()
    for kind, row in table_check.differences():
        totals[kind] += 1
        driver.write_lines(["\t".join([kind, *row])])
    driver.say(f"rows: {table_check.row_count}, missing: {totals[MISSING]}, extra: {totals[EXTRA]}")
    sys.exit(1 if totals else 0)
