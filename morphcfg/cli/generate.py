"""morphcfg generate"""

from __future__ import annotations

import click

from morphcfg.batch.columns import ROWS_TO_JUDGE
from morphcfg.batch.generate_lines import Generations
from morphcfg.batch.requests import header_lines, request_in
from morphcfg.batch.tables import without_first
from morphcfg.cli import options, streams
from morphcfg.cli.inputs import Input
from morphcfg.formats.readings import GENERATIONS, TABLES
from morphcfg.morphology import Morphology
from morphcfg.text.cleaning import LONGEST_WORD, clean_word


def nothing_found(czech: Morphology, lemma: str, tag: str) -> click.ClickException:
    if czech.generate(lemma):
        return click.ClickException(
            f"{lemma!r} has no form with the tag {tag}; `morphcfg inflect {lemma}` shows its forms"
        )
    near = czech.near_lemmas(lemma)
    hint = f"did you mean {' or '.join(near)}? Or use" if near else "use"
    return click.ClickException(
        f"unknown lemma {lemma!r}; {hint} --guess, or add it with `morphcfg lexicon add`"
    )


@click.command()
@click.argument("lemma", required=False)
@click.argument("request", nargs=-1, metavar="[TAG] [FEATURE=VALUE]...")
@click.option(
    "--format",
    "output",
    type=click.Choice([*TABLES, *GENERATIONS]),
    help="By default forms for an argument, and tsv for a batch.",
)
@options.guess
@options.tagset
@options.input_file
@options.user_files
@options.jobs
def generate(
    lemma: str | None,
    request: tuple[str, ...],
    output: str | None,
    guess: bool,
    tagset: str,
    path: str | None,
    encoding: str | None,
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
    jobs: int,
) -> None:
    """Make a lemma's forms by tag, the usual one first.

    A short tag is a prefix, ? is any value, and no tag means every form. Without arguments,
    each line of the input is a lemma, a tab and a tag.

    \b
    Examples:
      morphcfg generate matka NNFS6
      morphcfg generate matka Case=Loc Number=Sing
    """
    if lemma is not None and path:
        raise click.UsageError("give a lemma or --input, not both")
    czech = Morphology(lexicons=lexicons, paradigms=paradigms)
    if lemma is not None:
        options.warn_of_arguments([lemma])
        lemma, tag = clean_word(lemma), " ".join(request)
        if not (found := czech.generate(lemma, tag, guess=guess, tagset=tagset)):
            raise nothing_found(czech, lemma, tag)
        if found[0].guessed and output not in (*TABLES, "jsonl"):
            streams.say(f"{lemma!r} is guessed to inflect like {found[0].paradigm}")
        if output == "csv":
            streams.begin_csv()
        streams.write(Generations(czech, output or "forms", guess).written(lemma, tag, found))
        return

    source = Input(path, encoding)
    first, rows = source.rows()
    above = header_lines(first)
    requests = [request_in(row) for row in first[above:ROWS_TO_JUDGE] if len(row) < LONGEST_WORD]
    if has_remarks := sum(bool(request and request.remarks) for request in requests) > 1:
        streams.say("only a lemma and its tag or features are read; the other columns are left out")
    if above > 1:
        streams.say(f"the first {above} lines are taken for a header")
    generations = Generations(czech, output or "tsv", guess, has_remarks, tagset)
    if output == "csv":
        streams.begin_csv()
    streams.write(generations.passed("") * above)
    streams.answer_lines(without_first(rows, above), generations, source.name, jobs)
