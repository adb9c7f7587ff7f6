"""morphcfg tag: a lemma, a tag and a head for each token of a text, a vertical or CoNLL-U."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import click

from morphcfg.cli import driver, options
from morphcfg.cli.driver.documents import blocks_of_files, in_batches
from morphcfg.cli.driver.parts import Part, parts_of_conllu, parts_of_text, parts_of_vertical
from morphcfg.errors import InputError
from morphcfg.formats import blocks, corpora, sentences
from morphcfg.formats.documents import Block, section_blocks
from morphcfg.formats.given_heads import with_given_heads
from morphcfg.formats.sentences import Output
from morphcfg.morphology import Morphology, tagger_for
from morphcfg.sentences.result import Token
from morphcfg.sheets.layout import is_structure
from morphcfg.text.structured import Section, recognise

_FILE_NAME = re.compile(r"\S+\.\w+")
_TEXT_INPUTS = ("text", "lines")  # the input formats that are not yet cut into tokens


class TaggingOptions(NamedTuple):
    """The options that say how the input is read and tagged, and how the tokens are written."""

    input_format: str
    output_format: str
    ignore_diacritics: bool
    tagset: str
    keep: bool = False  # whether a vertical's further columns are given back
    with_ud: bool = False  # whether a vertical gets UPOS, FEATS and the tree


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

    def tag_documents(self, batch: list[Block]) -> list[Output]:
        """Return the output for some blocks of documents, with their structure."""
        tagged = self._tag_blocks(batch)
        if self.options.output_format == "vertical":
            return [blocks.as_vertical(block, with_ud=self.options.with_ud) for block in tagged]
        if self.options.output_format == "jsonl":
            return list(chain.from_iterable(map(blocks.as_jsonl, tagged)))
        return list(blocks.as_conllu(tagged))

    def tag_prose(self, batch: list[Block]) -> list[Output]:
        """Return the output for the prose of one structured text, as for any single text."""
        if self.options.output_format != "vertical":
            return self.tag_documents([block._replace(tags=[]) for block in batch])
        return [
            sentences.vertical(tokens, with_ud=self.options.with_ud)
            for block in self._tag_blocks(batch)
            for tokens in block.sentences
        ]

    def _tag_blocks(self, batch: list[Block]) -> list[blocks.TaggedBlock]:
        tagger = tagger_for(self.czech, self.options.ignore_diacritics, self.options.tagset)
        tagged = tagger.sentences_of_each((block.prose.text, block.is_sentence) for block in batch)
        return list(map(blocks.TaggedBlock, batch, tagged))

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
                yield sentences.vertical(tokens, with_ud=self.options.with_ud)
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
                yield sentences.tagged_vertical(
                    lines, tokens, keep=self.options.keep, with_ud=self.options.with_ud
                )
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
                yield sentences.vertical(tokens, with_ud=self.options.with_ud)


@click.command()
@click.argument("text", nargs=-1, metavar="[TEXT|FILE]...")
@options.as_one_argument("tagging_options", TaggingOptions)
@click.option(
    "--from",
    "input_format",
    type=click.Choice([*_TEXT_INPUTS, "xml", "vertical", "conllu"]),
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
@click.option(
    "--ud",
    "with_ud",
    is_flag=True,
    help="Add five columns to a vertical: UPOS, FEATS, the token's number, head and relation.",
)
@options.ignore_diacritics
@options.tagset
@options.input_files
@options.column_choice("The column of the text. Each row is a document.", multiple=True)
@options.keep
@options.user_paths
@options.jobs
def tag(
    text: tuple[str, ...],
    tagging_options: TaggingOptions,
    paths: tuple[str, ...],
    input_options: driver.InputOptions,
    column_choice: driver.ColumnChoice,
    user_paths: options.UserPaths,
    jobs: int,
) -> None:
    """Give each token of running text one lemma and tag, and its place in a tree.

    \b
    Examples:
      morphcfg tag "Dej to matce."
      morphcfg tag --from vertical --format vertical < corpus.vert
      morphcfg tag --from xml --format vertical --ud articles/*.xml > corpus.vert
    """
    input_format = tagging_options.input_format
    are_files = bool(text) and all(map(_is_file, text))
    if not are_files and any(map(_is_file, text)) and all(map(_FILE_NAME.fullmatch, text)):
        missing = next(argument for argument in text if not _is_file(argument))
        raise InputError(f"{missing}: no such file")
    if text and not are_files and (paths or input_format not in _TEXT_INPUTS):
        raise click.UsageError("text in arguments goes without --input and --from")
    if input_format != "vertical":
        options.warn_no_effect("without --from vertical", "keep")
    if tagging_options.output_format != "vertical":
        options.warn_no_effect("without --format vertical", "with_ud")
    tagging = Tagging(user_paths.morphology(), tagging_options, "argument")
    # With no path at all, the options as they are stand for stdin.
    files = [input_options._replace(path=path) for path in (*paths, *text)] or [input_options]
    are_documents = len(files) > 1 or (are_files and input_format == "text")
    if text and not are_files:
        options.warn_of_arguments(text)
        outputs = _outputs_of_text(tagging, [" ".join(text)], jobs=1)
    elif input_format == "xml" or column_choice.is_given() or are_documents:
        outputs = _outputs_of_documents(tagging, files, column_choice, jobs)
    else:
        source = driver.Input(files[0])
        outputs = _outputs_of_input(tagging._replace(input_name=source.name), source, jobs)
    driver.write_each(sentences.with_sentence_ids(outputs))


def _is_file(argument: str) -> bool:
    """Tell a file from text. A bare word is text, even if there is a file of that name."""
    return ("." in argument or os.sep in argument) and os.path.isfile(argument)


def _outputs_of_documents(
    tagging: Tagging, files: Sequence[driver.InputOptions], choice: driver.ColumnChoice, jobs: int
) -> Iterator[Output]:
    """Return the output for files, XML or the rows of a table, with their structure."""
    input_format = tagging.options.input_format
    if input_format != "text" and choice.is_given():
        raise click.UsageError(f"--column does not go with --from {input_format}")
    if input_format not in ("text", "xml"):
        raise click.UsageError(f"--from {input_format} reads one file; join them with cat")
    context = click.get_current_context()
    batches = in_batches(blocks_of_files(files, choice, context, is_xml=input_format == "xml"))
    return chain.from_iterable(driver.map_in_order(tagging.tag_documents, batches, jobs))


def _outputs_of_text(tagging: Tagging, fragments: Iterable[str], jobs: int) -> Iterator[Output]:
    """Return the output for one text. Of JSON, a catalogue or subtitles, only prose is tagged."""
    sentence_per_line = tagging.options.input_format == "lines"
    sections: Iterator[Section] | None = None
    if not sentence_per_line:
        sections, fragments = recognise(fragments)
    if sections:
        batches = (batch for section in sections for batch in in_batches(section_blocks(section)))
        return chain.from_iterable(driver.map_in_order(tagging.tag_prose, batches, jobs))
    if jobs == 1:
        return tagging.tag_part(Part(fragments))
    return _outputs_of_parts(
        tagging, parts_of_text(fragments, sentence_per_line=sentence_per_line), jobs
    )


def _outputs_of_input(tagging: Tagging, source: driver.Input, jobs: int) -> Iterator[Output]:
    """Return the output for one file or stdin, which holds a text or ready tokens."""
    input_format = tagging.options.input_format
    if input_format in _TEXT_INPUTS:
        return _outputs_of_text(tagging, source.fragments(), jobs)
    batches: Iterator[list[str]] = (batch.lines for batch in source.batches())
    if input_format == "conllu":
        return _outputs_of_parts(tagging, parts_of_conllu(batches), jobs)
    batches = batches if tagging.options.keep else _with_notice_of_columns(batches)
    return _outputs_of_parts(tagging, parts_of_vertical(batches), jobs)


def _outputs_of_parts(tagging: Tagging, parts: Iterable[Part], jobs: int) -> Iterator[Output]:
    tag_part = tagging.tag_part if jobs == 1 else tagging.tag_whole_part
    return chain.from_iterable(driver.map_in_order(tag_part, parts, jobs))


def _with_notice_of_columns(batches: Iterator[list[str]]) -> Iterator[list[str]]:
    """Yield a vertical's lines. At the first with further columns, say that they are lost."""
    for lines in batches:
        yield lines
        if any("\t" in line.strip() and not is_structure(line) for line in lines):
            driver.say(
                "only the first column is read, and the others are left out; --keep gives them back"
            )
            yield from batches
