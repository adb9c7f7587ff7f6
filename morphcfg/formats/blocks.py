"""Writing the tagged blocks of documents (see documents.py), with their structure."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from html import escape
from operator import attrgetter
from typing import NamedTuple

from morphcfg.formats import corpora, sentences
from morphcfg.formats.documents import SENTENCE, Block, StructureTag
from morphcfg.formats.sentences import Output
from morphcfg.sentences.result import Token

_GLUE = "<g/>"  # no space stands between the tokens around it


class TaggedBlock(NamedTuple):
    """A block with its sentences. The offsets of their tokens count in the block's text."""

    block: Block
    sentences: list[list[Token]]


class _Sentence(NamedTuple):
    """A sentence with the tags that stand before it and those that it encloses."""

    tags_before: list[StructureTag]
    tags_within: list[StructureTag]
    tokens: list[Token]


def _paired(tags: Sequence[StructureTag]) -> Iterator[tuple[int, int]]:
    """Yield the indexes of the opening and the closing tag of each inline element."""
    opened: list[int] = []
    for index, tag in enumerate(tags):
        if tag.is_inline and tag.closes and opened:
            yield opened.pop(), index
        elif tag.is_inline and not tag.closes and not tag.line.endswith("/>"):
            opened.append(index)


def _with_tags(tagged: TaggedBlock) -> Iterator[_Sentence]:
    """Yield each sentence with its tags, and then one without tokens that has the last tags.

    A tag at a sentence's edge goes inside it if its partner does, so that the elements nest.
    """
    tags, done = tagged.block.tags, 0
    limits = [tokens[0].start or 0 for tokens in tagged.sentences[1:]]
    for tokens, limit in zip(
        tagged.sentences, [*limits, len(tagged.block.prose.text)], strict=False
    ):
        start, end = tokens[0].start or 0, tokens[-1].end or 0
        near = tags[done : bisect_right(tags, limit, lo=done, key=attrgetter("offset"))]
        first = sum(tag.offset <= start for tag in near)
        after_last = sum(tag.offset < end for tag in near)
        for opening, closing in _paired(near):
            if near[opening].offset < end and near[closing].offset > start:
                first, after_last = min(first, opening), max(after_last, closing + 1)
        yield _Sentence(near[:first], near[first:after_last], tokens)
        done += after_last
    yield _Sentence(tags[done:], [], [])


def as_vertical(tagged: TaggedBlock, *, with_ud: bool) -> Output:
    """Return a block as NoSketch Engine and CWB read it: tags on their lines, and XML's escapes."""
    lines = []
    for before, within, tokens in _with_tags(tagged):
        lines += [tag.line for tag in before]
        needs_tags = tokens and not tagged.block.is_sentence
        lines += [f"<{SENTENCE}>"] if needs_tags else []
        for index, token in enumerate(tokens):
            tag_lines = []
            while within and within[0].offset <= (token.start or 0):
                tag_lines.append(within.pop(0).line)
            if index and tokens[index - 1].end == token.start and _GLUE not in tag_lines:
                tag_lines.append(_GLUE)
            cells = [token.form, *sentences.vertical_cells(token, index + 1, with_ud=with_ud)]
            lines += [*tag_lines, escape("\t".join(cells), quote=False)]
        lines += [tag.line for tag in within]
        lines += [f"</{SENTENCE}>"] if needs_tags else []
    return Output("".join(f"{line}\n" for line in lines))


def as_conllu(all_tagged: Iterable[TaggedBlock]) -> Iterator[Output]:
    """Yield the sentences of some blocks in CoNLL-U, with the tags between them as comments."""
    comments: list[str] = []
    for tagged in all_tagged:
        for before, _, tokens in _with_tags(tagged):
            for tag in before:
                if not tag.is_inline:
                    corpora.add_comments_for_tag(comments, tag.line)
            if tokens:
                is_last = tokens is tagged.sentences[-1]
                spaces = [" " if token.spaces_after else "" for token in tokens]
                spaces[-1] = " " if is_last else spaces[-1]
                plain = [replace(tokens[0], spaces_before=""), *tokens[1:]]
                yield sentences.conllu(plain, spaces, comments)
                comments = []


def as_jsonl(tagged: TaggedBlock) -> Iterator[Output]:
    """Yield a block's sentences as JSON, with the offsets of the tokens in their file or cell."""
    block = tagged.block
    for tokens in tagged.sentences:
        spans = [block.prose.span(token.start or 0, token.end or 0) for token in tokens]
        placed = [
            replace(token, start=start, end=end)
            for token, (start, end) in zip(tokens, spans, strict=True)
        ]
        yield sentences.jsonl(placed, block.offset, document=block.document)
