"""morphcfg diacritics: a text with its missing diacritics restored."""

from __future__ import annotations

import click

from morphcfg.cli import driver, options


@click.command()
@click.argument("text", nargs=-1, metavar="[TEXT]...")
@options.input_file
@options.user_paths
def diacritics(
    text: tuple[str, ...],
    input_options: driver.InputOptions,
    user_paths: options.UserPaths,
) -> None:
    """Restore the diacritics of a text, and change nothing else.

    \b
    Example:
      morphcfg diacritics "Sel jsem s detmi do mesta."
    """
    if text and input_options.path:
        raise click.UsageError("give text or --input, not both")
    czech = user_paths.morphology()
    if text:
        options.warn_of_arguments(text)
        driver.write(czech.restore_diacritics(" ".join(text)) + "\n")
        return
    source = driver.Input(input_options)
    driver.write_text(source, czech.restore_diacritics_lazily(source.fragments()))
