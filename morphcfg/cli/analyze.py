"""morphcfg analyze"""

from __future__ import annotations

from dataclasses import replace
from itertools import chain

import click

from morphcfg.batch.analyze_lines import Analyses
from morphcfg.batch.columns import find_columns
from morphcfg.cli import options, streams
from morphcfg.formats.readings import ANALYSES
from morphcfg.morphology import Morphology
from morphcfg.text.cleaning import clean_word, tidy
from morphcfg.text.decoding import Batch

_TREES = ("brackets", "drawing", "dot")


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@click.option(
    "--format",
    "output",
    type=click.Choice([*ANALYSES, *_TREES]),
    help="tsv by default. The last three are for --tree.",
)
@options.guess
@click.option("--best", is_flag=True, help="Keep only the likeliest reading.")
@click.option("--ignore-diacritics", is_flag=True, help="Let medveda find medvěd.")
@click.option("--explain", is_flag=True, help="Add each tag in words, in the tsv format.")
@options.language
@click.option("--tree", is_flag=True, help="Print each derivation in place of its reading.")
@options.algorithm
@options.trace
@options.input_file
@click.option("--column", metavar="N|NAME", help="The column that holds the words. 1 by default.")
@click.option(
    "--header/--no-header", default=None, help="Whether the first line names the columns."
)
@options.user_files
@options.jobs
def analyze(
    words: tuple[str, ...],
    output: str | None,
    guess: bool,
    best: bool,
    ignore_diacritics: bool,
    explain: bool,
    language: str,
    tree: bool,
    algorithm: str | None,
    trace: bool,
    path: str | None,
    encoding: str | None,
    column: str | None,
    header: bool | None,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
    jobs: int,
) -> None:
    """Find the lemmas and tags of words, the likeliest first.

    Words are arguments, or one a line of the input.

    \b
    Examples:
      morphcfg analyze matce
      morphcfg analyze --best --guess --format vertical < words.txt
    """
    output = output or ("brackets" if tree else "tsv")
    if words and path:
        raise click.UsageError("give words or --input, not both")
    if tree and output not in _TREES:
        raise click.UsageError(f"--tree takes the formats {', '.join(_TREES)}")
    if explain and output != "tsv":
        raise click.UsageError("--explain needs the tsv format; jsonl names the features anyway")
    if column and column.isdecimal() and not int(column):
        raise click.UsageError("columns are counted from 1")
    czech = Morphology(lexicons=lexicons, paradigms=paradigms)
    if algorithm or trace:
        if jobs > 1:
            raise click.UsageError("--algorithm and --trace work in one process; leave out --jobs")
        czech = czech.with_parser(algorithm or "chart", streams.show if trace else None)
    analyses = Analyses(
        czech, output, guess, ignore_diacritics, best, language if explain else None
    )
    if words:
        for word in tidy(" ".join(words)).split():
            streams.write(analyses.of_word(clean_word(word)))
        return

    batches = streams.read_batches(path, encoding)
    if first := next(batches, None):
        columns = find_columns(first.lines, column, header)
        skipped = columns.header_lines
        if skipped and header is None and not column:
            streams.say("the first line is taken for a header; if it is none, use --no-header")
        if columns.holds_counts and not column:
            streams.say("the first column holds numbers; choose the words with --column")
        streams.write("".join(map(analyses.passed, first.lines[:skipped])))
        rest = chain([Batch(skipped + 1, first.lines[skipped:])], batches)
        answerer = replace(analyses, columns=columns)
        streams.answer_lines(rest, answerer, streams.name_of(path), jobs)
