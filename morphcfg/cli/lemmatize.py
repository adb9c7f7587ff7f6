"""morphcfg lemmatize"""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence

import click

from morphcfg.batch import lemma_lines
from morphcfg.cli import options, streams
from morphcfg.cli.inputs import Input
from morphcfg.morphology import Morphology

_FILE_NAME = re.compile(r"\S+\.(?:txt|csv|tsv|xlsx|md|gz|bz2|xz)", re.IGNORECASE)


def _names_file(argument: str) -> bool:
    is_path = "." in argument or os.sep in argument
    return bool(_FILE_NAME.fullmatch(argument)) or (is_path and os.path.isfile(argument))


def _texts(
    sources: Iterable[Input], columns: Sequence[str], header: bool | None, context: click.Context
) -> Iterator[list[str]]:
    """The lines of each file in turn, or the cells of its chosen columns."""
    with context.scope(cleanup=False):  # with --jobs another thread reads
        for source in sources:
            if columns or source.is_table:
                for rows in lemma_lines.chosen_cells(source.sheet(columns, header), source.warn):
                    yield [text for _, texts in rows for text in texts]
            else:
                yield from (batch.lines for batch in source.batches())
            source.close()


@click.command()
@click.argument("arguments", nargs=-1, metavar="[TEXT|FILE]...")
@click.option("--counts", is_flag=True, help="Write each lemma with its count, commonest first.")
@click.option(
    "--pos",
    multiple=True,
    metavar="CLASSES",
    help="Keep only the lemmas of these word classes: NOUN,PROPN,ADJ or N,A.",
)
@click.option(
    "--guess/--no-guess",
    default=None,
    help="Guess at words that the lexicon lacks. Among other words that is the default.",
)
@options.ignore_diacritics
@options.input_files
@options.column("The column of the text. The table comes back with its lemmas.", multiple=True)
@options.output_file
@options.user_files
@options.jobs
def lemmatize(
    arguments: tuple[str, ...],
    counts: bool,
    pos: tuple[str, ...],
    guess: bool | None,
    ignore_diacritics: bool,
    paths: tuple[str, ...],
    encoding: str | None,
    columns: tuple[str, ...],
    header: bool | None,
    target: str | None,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
    jobs: int,
) -> None:
    """Replace each word of a text by its lemma, a line for a line.

    \b
    Examples:
      morphcfg lemmatize "Šel jsem do města."
      morphcfg lemmatize reviews.csv --column Text --output lemmas.csv
      morphcfg lemmatize --counts --pos NOUN chapters/*.txt
    """
    czech = Morphology(lexicons=lexicons, paradigms=paradigms)
    job = lemma_lines.Lemmatizing(czech, guess, ignore_diacritics, lemma_lines.word_classes(pos))
    is_text = bool(arguments) and not all(map(_names_file, arguments))
    if len(arguments) == 1 and os.path.isdir(arguments[0]):
        streams.say(f"{arguments[0]!r} is taken as text; to read the folder, name its files")
    if is_text and paths:
        raise click.UsageError("give text or --input, not both")
    if target and (counts or is_text):
        raise click.UsageError("--output is for a table that gets a column; else use >")
    files: list[str | None] = [*paths, *arguments] or [None]
    if is_text:
        options.warn_of_arguments(arguments)
        texts, jobs = iter([[" ".join(arguments)]]), 1
    elif not counts and (columns or target or any(map(Input.names_table, files))):
        if files[1:]:
            raise click.UsageError("a table comes back with its column one at a time; give one")
        source = Input(files[0], encoding)
        sheet = source.sheet(columns, header)
        source.write_back(sheet, lemma_lines.answered_rows(job, sheet, jobs, source.warn), target)
        return
    else:
        sources = (Input(path, encoding) for path in files)
        texts = _texts(sources, columns, header, click.get_current_context())
    if counts:
        streams.write(lemma_lines.frequency_list(job, texts, jobs))
    else:
        streams.write_each(lemma_lines.answered_lines(job, texts, jobs))
