"""morphcfg rewrite: a text or a column for another speaker or addressee, or with new terms."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

import click

from morphcfg.cli import driver, options
from morphcfg.cli.driver.parts import Part, parts_of_text
from morphcfg.errors import Warn
from morphcfg.morphology import Morphology, rewriter_for
from morphcfg.phrases.doubts import deliver_reply
from morphcfg.sentences.editing import Passage
from morphcfg.sentences.rewriting.request import RewriteRequest, replacements_in, rewrite_request
from morphcfg.text.structured import Section, recognise


class Rewriting(NamedTuple):
    """Works out the output of one run of the command. Each worker process has a copy."""

    czech: Morphology
    request: RewriteRequest
    language: str

    def all_passages(self, part: Part | Section) -> list[Passage]:
        """Return the whole of a rewritten part, as a worker process must."""
        rewriter = rewriter_for(self.czech)
        if isinstance(part, Section):
            return [rewriter.rewrite_section(part, self.request)]
        return list(rewriter.rewrite_plain(part.pieces, self.request))

    def answer_cells(self, cells: list[tuple[str, Warn]]) -> Iterator[str]:
        replies = rewriter_for(self.czech).rewrite_each([text for text, _ in cells], self.request)
        for reply, (_, warn) in zip(replies, cells, strict=True):
            for doubt in dict.fromkeys(reply.doubts):
                warn(doubt.worded(self.language))
            yield reply.text


@click.command()
@click.argument("text", nargs=-1, metavar="[TEXT]...")
@click.option("--speaker", metavar="man|woman", help="Who says the text: přišel jsem, přišla jsem.")
@click.option(
    "--addressee", metavar="man|woman", help="To whom it is said: přišel jsi, přišla jsi."
)
@click.option("--address", type=click.Choice(["ty", "vy"]), help="How that person is addressed.")
@click.option(
    "--replace",
    "pairs",
    multiple=True,
    metavar="OLD=NEW",
    help="Replace a term or a name in all its forms. Give both in the nominative. Repeatable.",
)
@click.option("--numbers", is_flag=True, help="Write numbers, units and abbreviations in words.")
@options.input_file
@options.column_choice(
    "The column of the text. A rewritten column is added to the table.", multiple=True
)
@options.output_file
@options.language
@options.user_paths
@options.jobs
def rewrite(
    text: tuple[str, ...],
    speaker: str | None,
    addressee: str | None,
    address: str | None,
    pairs: tuple[str, ...],
    numbers: bool,
    input_options: driver.InputOptions,
    column_choice: driver.ColumnChoice,
    output_path: str | None,
    language: str,
    user_paths: options.UserPaths,
    jobs: int,
) -> None:
    """Change the speaker, the addressee or a term, or write numbers in words.

    \b
    Examples:
      morphcfg rewrite --speaker woman "Rozhodl jsem se, že ho najdu sám."
      morphcfg rewrite --numbers "Od 1. ledna zaplatíte za 2 děti 1 250 Kč."
      morphcfg rewrite --replace soubor=složka --input manual.md > new.md
      morphcfg rewrite --address ty --input strings.xlsx --column Text --output ty.xlsx
    """
    request = rewrite_request(
        speaker=speaker,
        addressee=addressee,
        address=address,
        replace=replacements_in(pairs, language),
        numbers=numbers,
        language=language,
    )
    if not any(request):
        raise click.UsageError(
            "say what changes: --speaker, --addressee, --address, --replace or --numbers"
        )
    if text and input_options.path:
        raise click.UsageError("give text or --input, not both")
    if text and output_path:
        raise click.UsageError("--output is for a table that gets a column; else use >")
    rewriting = Rewriting(user_paths.morphology(), request, language)
    if text:
        options.warn_of_arguments(text)
        rewriter = rewriter_for(rewriting.czech)
        result = deliver_reply(
            lambda: rewriter.rewrite(" ".join(text), request), driver.say, language
        )
        driver.write(result + "\n")
        return
    source = driver.Input(input_options)
    if column_choice.is_given() or output_path or source.is_saved_as_table:
        sheet = source.table(column_choice)
        driver.report_columns_read(sheet, column_choice)
        driver.add_columns(
            source, sheet, rewriting.answer_cells, "rewritten", output_path, jobs=jobs
        )
    else:
        driver.write_text(source, _texts(source, _passages(source, rewriting, jobs), language))


def _passages(source: driver.Input, rewriting: Rewriting, jobs: int) -> Iterator[Passage]:
    if jobs == 1:
        return rewriter_for(rewriting.czech).rewrite_lazily(source.fragments(), rewriting.request)
    sections, fragments = recognise(source.fragments())
    if sections is not None:
        return chain.from_iterable(driver.map_in_order(rewriting.all_passages, sections, jobs))
    parts = parts_of_text(fragments, sentence_per_line=False)
    return chain.from_iterable(driver.map_in_order(rewriting.all_passages, parts, jobs))


def _texts(source: driver.Input, passages: Iterable[Passage], language: str) -> Iterator[str]:
    """Yield the text of each passage, after writing its doubts with their lines' numbers."""
    first_line = 1
    for passage in passages:
        for line, doubt in passage.doubts:
            source.warn(first_line + line, doubt.worded(language))
        first_line += passage.text.count("\n")
        yield passage.text
