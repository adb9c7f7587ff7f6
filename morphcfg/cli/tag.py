"""morphcfg tag: a lemma, a tag and a head for each token of a text, a vertical or CoNLL-U."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

import click

from morphcfg.cli import driver, options
from morphcfg.cli.driver.parts import Part, parts_of_conllu, parts_of_text, parts_of_vertical
from morphcfg.errors import InputError
from morphcfg.formats import corpora, sentences
from morphcfg.formats.given_heads import with_given_heads
from morphcfg.formats.sentences import Output
from morphcfg.morphology import Morphology, tagger_for
from morphcfg.sentences.result import Token
from morphcfg.sheets.layout import is_structure

_TEXT_INPUTS = ("text", "lines")  # the input formats that are not yet cut into tokens


class TaggingOptions(NamedTuple):
    """The options that say how the input is read and tagged, and how the tokens are written."""

    input_format: str
    output_format: str
    ignore_diacritics: bool
    tagset: str
    keep: bool = False  # whether a vertical's further columns are given back


class Tagging(NamedTuple):
    """Works out the output of one run of the command. Each worker process has a copy."""

    czech: Morphology
    options: TaggingOptions
    input_name: str

    def tag_part(self, part: Part) -> Iterator[Output]:
        """Yield the output for each sentence of a part of the input."""
        if self.options.input_format == "vertical":
            return self._tag_vertical(part)
        if self.options.input_format == "conllu":
            return self._tag_conllu(part)
        return self._tag_text(part)

    def tag_whole_part(self, part: Part) -> list[Output]:
        """Return all the output for a part, as a worker process must."""
        return list(self.tag_part(part))

    def _tag_forms(self, forms_by_sentence: Iterable[list[str]]) -> list[list[Token]]:
        tagger = tagger_for(self.czech, self.options.ignore_diacritics, self.options.tagset)
        return tagger.tag_forms(forms_by_sentence)

    def _tag_text(self, part: Part) -> Iterator[Output]:
        tagged_sentences = self.czech.tag(
            part.pieces,
            lines=self.options.input_format == "lines",
            ignore_diacritics=self.options.ignore_diacritics,
            tagset=self.options.tagset,
        )
        for tokens in tagged_sentences:
            if self.options.output_format == "vertical":
                yield sentences.vertical(tokens)
            elif self.options.output_format == "jsonl":
                yield sentences.jsonl(tokens, part.offset)
            elif tokens:
                yield sentences.conllu(tokens, [token.spaces_after for token in tokens], [])
            else:
                yield sentences.EMPTY_CONLLU_SENTENCE

    def _tag_vertical(self, part: Part) -> Iterator[Output]:
        markup = corpora.MarkupReader()
        groups = list(corpora.vertical_sentences(part.pieces))
        tagged = self._tag_forms(
            [corpora.unescape_token(line.form) for line in lines if line.form] for lines in groups
        )
        for lines, tokens in zip(groups, tagged, strict=True):
            if self.options.output_format == "vertical":
                yield sentences.tagged_vertical(lines, tokens, keep=self.options.keep)
                continue
            spaces, comments = markup.read_sentence(lines)
            kept_cells = [line.cells for line in lines if line.form] if self.options.keep else None
            if tokens and self.options.output_format == "jsonl":
                yield sentences.jsonl(tokens, kept_cells=kept_cells)
            elif tokens:
                yield sentences.conllu(tokens, spaces, comments, kept_cells)

    def _tag_conllu(self, part: Part) -> Iterator[Output]:
        groups: list[list[list[str]]] = []
        try:
            groups += corpora.conllu_sentences(part.pieces, self.input_name, part.offset)
        except InputError:
            yield from self._tag_conllu_rows(groups)  # those before the faulty line
            raise
        yield from self._tag_conllu_rows(groups)

    def _tag_conllu_rows(self, groups: list[list[list[str]]]) -> Iterator[Output]:
        tagged = self._tag_forms(
            [row[corpora.FORM] for row in rows if corpora.is_word_row(row)] for rows in groups
        )
        for rows, tokens in zip(groups, tagged, strict=True):
            tokens = with_given_heads(tokens, [row for row in rows if corpora.is_word_row(row)])
            if self.options.output_format == "conllu":
                yield sentences.tagged_conllu(rows, tokens)
            elif self.options.output_format == "jsonl":
                yield sentences.jsonl(tokens)
            else:
                yield sentences.vertical(tokens)


@click.command()
@click.argument("text", nargs=-1, metavar="[TEXT]...")
@options.as_one_argument("tagging_options", TaggingOptions)
@click.option(
    "--from",
    "input_format",
    type=click.Choice([*_TEXT_INPUTS, "vertical", "conllu"]),
    default="text",
    help="The input's format. text, the default, is running text; lines has a sentence a line.",
)
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["conllu", "vertical", "jsonl"]),
    default="conllu",
    help="The output's format: conllu by default. jsonl has each token's offsets in the text.",
)
@options.ignore_diacritics
@options.tagset
@options.input_file
@options.keep
@options.user_paths
@options.jobs
def tag(
    text: tuple[str, ...],
    tagging_options: TaggingOptions,
    input_options: driver.InputOptions,
    user_paths: options.UserPaths,
    jobs: int,
) -> None:
    """Give each token of running text one lemma and tag, and its place in a tree.

    \b
    Examples:
      morphcfg tag "Dej to matce."
      morphcfg tag --from vertical --format vertical < corpus.vert
    """
    is_text_input = tagging_options.input_format in _TEXT_INPUTS
    if text and (input_options.path or not is_text_input):
        raise click.UsageError("text in arguments goes without --input and --from")
    czech = user_paths.morphology()
    parts: Iterable[Part]
    if text:
        options.warn_of_arguments(text)
        parts, input_name, jobs = [Part([" ".join(text)])], "argument", 1
    else:
        source = driver.Input(input_options)
        parts, input_name = _parts_of(source, tagging_options, jobs), source.name
    if tagging_options.input_format != "vertical":
        options.warn_no_effect("without --from vertical", "keep")
    tagging = Tagging(czech, tagging_options, input_name)
    tag_part = tagging.tag_part if jobs == 1 else tagging.tag_whole_part
    outputs = chain.from_iterable(driver.map_in_order(tag_part, parts, jobs))
    driver.write_each(sentences.with_sentence_ids(outputs))


def _parts_of(source: driver.Input, tagging_options: TaggingOptions, jobs: int) -> Iterable[Part]:
    """Return the input in parts that can be tagged by themselves."""
    input_format = tagging_options.input_format
    if input_format in _TEXT_INPUTS:
        if jobs == 1:
            return [Part(source.fragments())]
        return parts_of_text(source.fragments(), sentence_per_line=input_format == "lines")
    batches: Iterator[list[str]] = (batch.lines for batch in source.batches())
    if input_format == "conllu":
        return parts_of_conllu(batches)
    return parts_of_vertical(batches if tagging_options.keep else _with_notice_of_columns(batches))


def _with_notice_of_columns(batches: Iterator[list[str]]) -> Iterator[list[str]]:
    """Yield a vertical's lines. At the first with further columns, say that they are lost."""
    for lines in batches:
        yield lines
        if any("\t" in line.strip() and not is_structure(line) for line in lines):
            driver.say(
                "only the first column is read, and the others are left out; --keep gives them back"
            )
            yield from batches
