"""morphcfg tag"""

from __future__ import annotations

import click

from morphcfg.cli import options, streams
from morphcfg.cli.inputs import Input
from morphcfg.formats.corpora import READERS
from morphcfg.morphology import Morphology


@click.command()
@click.argument("text", nargs=-1, metavar="[TEXT]...")
@click.option(
    "--from",
    "source",
    type=click.Choice(list(READERS)),
    default="text",
    help="What the input is. Plain text by default.",
)
@click.option(
    "--format",
    "output",
    type=click.Choice(["conllu", "vertical"]),
    default="conllu",
    help="conllu by default.",
)
@options.input_file
@options.user_files
def tag(
    text: tuple[str, ...],
    source: str,
    output: str,
    path: str | None,
    encoding: str | None,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
) -> None:
    """Give each token of running text one lemma and tag.

    \b
    Examples:
      morphcfg tag "Dej to matce."
      morphcfg tag --from vertical --format vertical < corpus.vert
    """
    if text and (path or source != "text"):
        raise click.UsageError("text in arguments goes without --input and --from")
    czech = Morphology(lexicons=lexicons, paradigms=paradigms)
    if text:
        options.warn_of_arguments(text)
        lines, name = iter([" ".join(text)]), "argument"
    else:
        given = Input(path, encoding)
        lines, name = given.fragments() if source == "text" else given.lines(), given.name
    streams.write_each(READERS[source](czech, lines, output, name))
