"""morphcfg diacritics"""

from __future__ import annotations

import click

from morphcfg.cli import options, streams
from morphcfg.cli.inputs import Input
from morphcfg.morphology import Morphology


@click.command()
@click.argument("text", nargs=-1, metavar="[TEXT]...")
@options.input_file
@options.user_files
def diacritics(
    text: tuple[str, ...],
    path: str | None,
    encoding: str | None,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
) -> None:
    """Restore the diacritics of a text, and change nothing else.

    \b
    Example:
      morphcfg diacritics "Sel jsem s detmi do mesta."
    """
    if text and path:
        raise click.UsageError("give text or --input, not both")
    czech = Morphology(lexicons=lexicons, paradigms=paradigms)
    if text:
        options.warn_of_arguments(text)
    parts = [" ".join(text) + "\n"] if text else Input(path, encoding).fragments()
    streams.write_each(czech.restore_diacritics_lazily(parts))
