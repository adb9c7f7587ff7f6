"""morphcfg tag: one lemma and tag for each token of a text, a vertical or a CoNLL-U file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

import click

from morphcfg.cli import driver, options
from morphcfg.cli.driver.parts import Part, parts_of_conllu, parts_of_text, parts_of_vertical
from morphcfg.formats import corpora, sentences
from morphcfg.formats.sentences import Output
from morphcfg.morphology import Morphology
from morphcfg.sheets.layout import is_structure
from morphcfg.tagging.result import Token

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
        """Yield the output for each sentence of a part of the input, as soon as it is read."""
        if self.options.input_format == "vertical":
            return self._tag_vertical(part)
        if self.options.input_format == "conllu":
            return self._tag_conllu(part)
        return self._tag_text(part)

    def tag_in_workers(self, pieces: Iterable[str], jobs: int) -> Iterator[Output]:
        """Yield the output for each sentence of the whole input, which is cut into parts."""
        input_format = self.options.input_format
        if input_format == "vertical":
            parts = parts_of_vertical(pieces)
        elif input_format == "conllu":
            parts = parts_of_conllu(pieces)
        else:
            parts = parts_of_text(pieces, sentence_per_line=input_format == "lines")
        return chain.from_iterable(driver.map_in_order(self._tag_whole_part, parts, jobs))

    def _tag_whole_part(self, part: Part) -> list[Output]:
        return list(self.tag_part(part))

    def _tag_forms(self, forms: list[str]) -> list[Token]:
        return self.czech.tag_tokens(
            forms, ignore_diacritics=self.options.ignore_diacritics, tagset=self.options.tagset
        )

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
        for lines in corpora.vertical_sentences(part.pieces):
            token_lines = [line for line in lines if line.form]
            tokens = self._tag_forms([corpora.unescape_token(line.form) for line in token_lines])
            if self.options.output_format == "vertical":
                yield sentences.tagged_vertical(lines, tokens, keep=self.options.keep)
                continue
            spaces, comments = markup.read_sentence(lines)
            kept_cells = [line.cells for line in token_lines] if self.options.keep else None
            if tokens and self.options.output_format == "jsonl":
                yield sentences.jsonl(tokens, kept_cells=kept_cells)
            elif tokens:
                yield sentences.conllu(tokens, spaces, comments, kept_cells)

    def _tag_conllu(self, part: Part) -> Iterator[Output]:
        for rows in corpora.conllu_sentences(part.pieces, self.input_name, part.offset):
            forms = [row[corpora.FORM] for row in rows if corpora.is_word_row(row)]
            tokens = self._tag_forms(forms)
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
    """Give each token of running text one lemma and tag.

    \b
    Examples:
      morphcfg tag "Dej to matce."
      morphcfg tag --from vertical --format vertical < corpus.vert
    """
    is_text_input = tagging_options.input_format in _TEXT_INPUTS
    if text and (input_options.path or not is_text_input):
        raise click.UsageError("text in arguments goes without --input and --from")
    czech = user_paths.morphology()
    if text:
        options.warn_of_arguments(text)
        pieces, input_name = iter([" ".join(text)]), "argument"
    else:
        source = driver.Input(input_options)
        pieces = source.fragments() if is_text_input else source.lines()
        input_name = source.name
    if tagging_options.input_format != "vertical":
        options.warn_no_effect("without --from vertical", "keep")
    elif not tagging_options.keep:
        pieces = _with_notice_of_columns(pieces)
    tagging = Tagging(czech, tagging_options, input_name)
    if jobs > 1 and not text:
        outputs = tagging.tag_in_workers(pieces, jobs)
    else:
        outputs = tagging.tag_part(Part(pieces))
    driver.write_each(sentences.with_sentence_ids(outputs))


def _with_notice_of_columns(lines: Iterator[str]) -> Iterator[str]:
    """Yield the lines of a vertical. At the first with further columns, say that they are lost."""
    for line in lines:
        yield line
        if "\t" in line.strip() and not is_structure(line):
            driver.say(
                "only the first column is read, and the others are left out; --keep gives them back"
            )
            yield from lines
