"""morphcfg tag"""

from __future__ import annotations

import click

from morphcfg.batch.tag_lines import READERS, TEXTS, Tagging, noting_columns
from morphcfg.batch.tag_parts import in_parts
from morphcfg.cli import options, streams
from morphcfg.cli.inputs import Input
from morphcfg.formats.sentences import numbered
from morphcfg.morphology import Morphology


@click.command()
@click.argument("text", nargs=-1, metavar="[TEXT]...")
@click.option(
    "--from",
    "source",
    type=click.Choice(list(READERS)),
    default="text",
    help="What the input is: running text by default, or with lines one sentence a line.",
)
@click.option(
    "--format",
    "output",
    type=click.Choice(["conllu", "vertical", "jsonl"]),
    default="conllu",
    help="conllu by default. jsonl has offsets.",
)
@options.ignore_diacritics
@options.tagset
@options.input_file
@options.keep
@options.user_files
@options.jobs
def tag(
    text: tuple[str, ...],
    source: str,
    output: str,
    ignore_diacritics: bool,
    tagset: str,
    jobs: int,
    path: str | None,
    encoding: str | None,
    keep: bool,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
) -> None:
    """Give each token of running text one lemma and tag.

    \b
    Examples:
      morphcfg tag "Dej to matce."
      morphcfg tag --from vertical --format vertical < corpus.vert
    """
    if text and (path or source not in TEXTS):
        raise click.UsageError("text in arguments goes without --input and --from")
    czech = Morphology(lexicons=lexicons, paradigms=paradigms)
    if text:
        options.warn_of_arguments(text)
        lines, name = iter([" ".join(text)]), "argument"
    else:
        given = Input(path, encoding)
        lines, name = given.fragments() if source in TEXTS else given.lines(), given.name
    if source != "vertical":
        options.warn_idle("without --from vertical", "keep")
    elif not keep:
        lines = noting_columns(lines, streams.say)
    job = Tagging(czech, output, name, ignore_diacritics, tagset, keep)
    if jobs > 1 and not text:
        streams.write_each(numbered(in_parts(job, source, lines, jobs)))
    else:
        streams.write_each(numbered(READERS[source](job, lines, 0)))
