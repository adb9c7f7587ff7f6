"""Reading the documents of a corpus from files or from a table, in batches of blocks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain

import click

from morphcfg.cli.driver.inputs import ColumnChoice, Input, InputOptions
from morphcfg.cli.driver.parts import parts_of_text
from morphcfg.formats import documents
from morphcfg.formats.documents import Block
from morphcfg.text.structured import recognise

_BATCH_CHARACTERS = 1 << 14


def _blocks_of_text(fragments: Iterable[str]) -> Iterator[Block]:
    """Yield the paragraphs of a text that is plain, or is JSON, a catalogue or subtitles."""
    sections, fragments = recognise(fragments)
    if sections:
        return chain.from_iterable(map(documents.section_blocks, sections))
    parts = parts_of_text(fragments, sentence_per_line=False)
    return documents.plain_blocks(("".join(part.pieces), part.offset) for part in parts)


def _blocks_of_table(source: Input, choice: ColumnChoice, id_prefix: str) -> Iterator[Block]:
    """Yield a document for each row with a text. Its other cells are the document's attributes."""
    sheet = source.table(choice)
    others = [column for column in range(sheet.width) if column not in sheet.columns]
    for row in chain.from_iterable(sheet.batches()):
        if row.is_blank():
            continue
        text = "\n\n".join(sheet.chosen_cells(row, partial(source.warn, row.number)))
        cells = {sheet.name_of(column): row.cell(column) for column in others}
        attributes = documents.attributes_of_row(f"{id_prefix}{row.number}", cells)
        if text.strip():
            yield from documents.as_document(_blocks_of_text([text]), attributes)


def blocks_of_files(
    files: Sequence[InputOptions], choice: ColumnChoice, context: click.Context, *, is_xml: bool
) -> Iterator[Block]:
    """Yield the blocks of each file in turn. XML has its own tags, and anything else gets <doc>."""
    # With --jobs this runs in another thread, which does not have click's context by itself.
    with context.scope(cleanup=False):
        for source in map(Input, files):
            if choice.is_given():
                yield from _blocks_of_table(source, choice, f"{source.name}:" if files[1:] else "")
            elif is_xml:
                blocks = documents.XmlReader().blocks(source.fragments())
                yield from documents.in_document(blocks, source.name) if files[1:] else blocks
            else:
                blocks = _blocks_of_text(source.fragments())
                yield from documents.as_document(blocks, {"id": source.name})
            source.close()


def in_batches(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    """Yield blocks in batches for the network. One never ends between tags and their text."""
    batch, length = [], 0
    for block in blocks:
        batch.append(block)
        length += len(block.prose.text.strip())
        if length >= _BATCH_CHARACTERS:
            yield batch
            batch, length = [], 0
    yield batch
