"""morphcfg generate"""

from __future__ import annotations

from itertools import chain

import click

from morphcfg.batch.columns import is_request_header
from morphcfg.batch.generate_lines import Generations
from morphcfg.cli import options, streams
from morphcfg.formats.readings import GENERATIONS
from morphcfg.morphology import Morphology
from morphcfg.text.cleaning import clean_word
from morphcfg.text.decoding import Batch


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
    type=click.Choice(list(GENERATIONS)),
    help="By default forms for an argument, and tsv for a batch.",
)
@options.guess
@options.input_file
@options.user_files
@options.jobs
def generate(
    lemma: str | None,
    request: tuple[str, ...],
    output: str | None,
    guess: bool,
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
        lemma, tag = clean_word(lemma), " ".join(request)
        if not (found := czech.generate(lemma, tag, guess=guess)):
            raise nothing_found(czech, lemma, tag)
        if found[0].guessed and output not in ("tsv", "jsonl"):
            streams.say(f"{lemma!r} is guessed to inflect like {found[0].paradigm}")
        streams.write(Generations(czech, output or "forms", guess).written(lemma, tag, found))
        return

    generations = Generations(czech, output or "tsv", guess)
    batches = streams.read_batches(path, encoding)
    if first := next(batches, None):
        lines = ["" if at < 2 and is_request_header(x) else x for at, x in enumerate(first.lines)]
        rest = chain([Batch(1, lines)], batches)
        streams.answer_lines(rest, generations, streams.name_of(path), jobs)
