"""morphcfg analyze"""

from __future__ import annotations

import re
from dataclasses import replace

import click

from morphcfg.batch.analyze_lines import Analyses
from morphcfg.batch.analyze_rows import analyzed_rows
from morphcfg.batch.tables import with_broken_words
from morphcfg.cli import options, streams
from morphcfg.cli.inputs import Input
from morphcfg.formats.readings import ANALYSES, TABLES
from morphcfg.morphology import Morphology
from morphcfg.text.cleaning import clean_word, tidy

_TREES = ("brackets", "drawing", "dot")


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@click.option(
    "--format",
    "output",
    type=click.Choice([*TABLES, *ANALYSES, *_TREES]),
    help="tsv by default. The last three are for --tree.",
)
@options.guess
@options.tagset
@click.option("--best", is_flag=True, help="Keep only the likeliest reading.")
@options.ignore_diacritics
@click.option("--explain", is_flag=True, help="Add each tag in words, in tsv or csv.")
@options.language
@click.option("--tree", is_flag=True, help="Print each derivation in place of its reading.")
@options.algorithm
@options.trace
@options.input_file
@options.column("The column that holds the words. 1 by default.")
@options.keep
@options.output_file
@options.user_files
@options.jobs
def analyze(
    words: tuple[str, ...],
    output: str | None,
    guess: bool,
    tagset: str,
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
    keep: bool,
    target: str | None,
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
    if explain and output not in TABLES:
        raise click.UsageError(
            "--explain needs the tsv or csv format; jsonl names the features anyway"
        )
    if target and (words or output not in TABLES):
        raise click.UsageError("--output writes a table back; it takes no words and no --format")
    if keep and output not in (*TABLES, "vertical"):
        raise click.UsageError("--keep takes the formats tsv, csv and vertical")
    if not explain:
        options.warn_idle("without --explain", "language")
    czech = Morphology(lexicons=lexicons, paradigms=paradigms)
    if algorithm or trace:
        if jobs > 1:
            raise click.UsageError("--algorithm and --trace work in one process; leave out --jobs")
        czech = czech.with_parser(algorithm or "chart", streams.show if trace else None)
    analyses = Analyses(
        czech, output, guess, ignore_diacritics, best, language if explain else None, tagset
    )
    if words:
        options.warn_of_arguments(words)
        if any(re.search(r"\w[,.;!?]?\s+\w|^\w\w+[,;!?]$", word) for word in words):
            streams.say("words are analysed one by one; for a sentence, use `morphcfg tag`")
        streams.begin(output)
        for word in tidy(" ".join(words)).split():
            streams.write(*analyses.of_words([clean_word(word)]))
        return

    source = Input(path, encoding)
    if keep or target:
        options.warn_idle("with --keep or --output", "jobs")
        sheet = source.sheet([column] if column else [], header, of_words=True)
        answered = analyzed_rows(sheet, replace(analyses, best=best or bool(target)), source.warn)
        source.write_back(sheet, answered, target, "," if output == "csv" else "\t")
        return
    columns, above, rows = source.words(column, header, "; --keep gives it back")
    streams.begin(output)
    if output != "vertical" and not (columns.is_table or columns.are_cells):
        rows = with_broken_words(rows, is_patient=source.is_file)
    streams.write("".join(analyses.passed(row.replace("\n", " ")) for row in above))
    streams.answer_lines(rows, replace(analyses, columns=columns), source.name, jobs)
