"""morphcfg tag"""

from __future__ import annotations

import click

from morphcfg.cli import options, streams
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
    batches = streams.read_batches(path, encoding)
    lines = " ".join(text).split("\n") if text else (x for batch in batches for x in batch.lines)
    streams.write_each(READERS[source](czech, lines, output, streams.name_of(path)))
