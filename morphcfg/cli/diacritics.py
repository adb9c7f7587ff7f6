"""morphcfg diacritics"""

from __future__ import annotations

from itertools import chain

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
        streams.write(czech.restore_diacritics(" ".join(text)) + "\n")
        return
    source = Input(path, encoding)
    restored = czech.restore_diacritics_lazily(source.fragments())
    first = next(restored)
    streams.write_each(chain(["\ufeff" * source.decoder.has_mark, first], restored))
