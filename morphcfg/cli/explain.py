"""morphcfg explain: a tag put into words."""

from __future__ import annotations

import click

from morphcfg.cli import driver, options
from morphcfg.formats.word_tables import align_columns
from morphcfg.tags.meanings import explain_pattern
from morphcfg.tags.requests import read_request


@click.command()
@click.argument("tag", nargs=-1, required=True, metavar="TAG")
@options.language
@options.tagset
def explain(tag: tuple[str, ...], language: str, tagset: str) -> None:
    """Say what each position of a tag means.

    \b
    Example:
      morphcfg explain NNFS6-----A----
    """
    positions = explain_pattern(read_request(" ".join(tag)), language, tagset)
    rows = [[f"{item.position:2}", item.value, item.name, item.meaning] for item in positions]
    driver.write_lines(align_columns(rows))
