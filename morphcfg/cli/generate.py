"""morphcfg generate"""

from __future__ import annotations

import re
from dataclasses import replace

import click

from morphcfg.batch.generate_lines import Generations, OneRequest, guess_note, why_none
from morphcfg.batch.requests import header_lines, request_in
from morphcfg.batch.tables import without_first
from morphcfg.cli import options, streams
from morphcfg.cli.inputs import Input
from morphcfg.formats.readings import GENERATIONS, TABLES
from morphcfg.morphology import Morphology
from morphcfg.sheets.layout import ROWS_TO_JUDGE
from morphcfg.text.cleaning import LONGEST_WORD, clean_word


@click.command()
@click.argument("lemma", required=False)
@click.argument("request", nargs=-1, metavar="[TAG] [FEATURE=VALUE]...")
@click.option(
    "--format",
    "output",
    type=click.Choice([*TABLES, *GENERATIONS]),
    help="By default forms for an argument, and tsv for a batch.",
)
@click.option(
    "--tag", "asked", metavar="PATTERN", default="", help="Ask this of each lemma of the input."
)
@click.option("--standard", is_flag=True, help="Leave out speech, archaisms and abbreviations.")
@options.guess
@options.tagset
@options.input_file
@options.column("With one request for a list, the column of the lemmas. 1 by default.")
@options.user_files
@options.jobs
def generate(
    lemma: str | None,
    request: tuple[str, ...],
    output: str | None,
    asked: str,
    standard: bool,
    guess: bool,
    tagset: str,
    path: str | None,
    encoding: str | None,
    column: str | None,
    header: bool | None,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
    jobs: int,
) -> None:
    """Make a lemma's forms by tag, the usual one first.

    A short tag is a prefix, ? or . is any value, and no tag means every form. Without a lemma,
    --tag or the features apply to each line of the input. With neither, each line is a lemma, a
    tab and a tag.

    \b
    Examples:
      morphcfg generate matka NNFS6
      morphcfg generate matka Case=Loc Number=Sing
      morphcfg generate --standard Case=Gen Number=Plur < nouns.txt
    """
    if lemma and re.match(r"[A-Za-z_\[\]]{2,}=", lemma):
        request, lemma = (lemma, *request), None
    if lemma is not None and path:
        raise click.UsageError("give a lemma or --input, not both; for a list, use --tag")
    czech, tag = (
        Morphology(lexicons=lexicons, paradigms=paradigms),
        " ".join([asked, *request]).strip(),
    )
    default = "tsv" if lemma is None else "forms"
    generations = Generations(czech, output or default, guess, tagset=tagset, standard=standard)
    generations.found("", tag)  # a malformed request fails at once
    if lemma is not None:
        options.warn_of_arguments([lemma])
        _one_lemma(generations, clean_word(lemma), tag)
    elif tag or column:
        source = Input(path, encoding)
        columns, above, rows = source.words(column, header)
        streams.begin(generations.format)
        streams.write(generations.passed("") * len(above))
        streams.answer_lines(rows, OneRequest(generations, tag, columns), source.name, jobs)
    else:
        options.warn_idle("without --tag or --column", "header")
        _requests(generations, Input(path, encoding), jobs)


def _one_lemma(generations: Generations, lemma: str, tag: str) -> None:
    if not (found := generations.found(lemma, tag)):
        raise click.ClickException(why_none(generations.czech, lemma, tag, guess=generations.guess))
    if found[0].guessed and generations.format not in (*TABLES, "jsonl"):
        streams.say(guess_note(lemma, found[0]))
    streams.begin(generations.format)
    streams.write(generations.written(lemma, tag, found))


def _requests(generations: Generations, source: Input, jobs: int) -> None:
    first, rows = source.rows()
    above = header_lines(first)
    requests = [request_in(row) for row in first[above:ROWS_TO_JUDGE] if len(row) < LONGEST_WORD]
    if has_remarks := sum(bool(request and request.remarks) for request in requests) > 1:
        streams.say("only a lemma and its tag or features are read; the other columns are left out")
    if above > 1:
        streams.say(f"the first {above} lines are taken for a header")
    generations = replace(generations, has_remarks=has_remarks)
    streams.begin(generations.format)
    streams.write(generations.passed("") * above)
    streams.answer_lines(without_first(rows, above), generations, source.name, jobs)
