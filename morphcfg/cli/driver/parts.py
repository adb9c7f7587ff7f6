"""Cutting text or a corpus into parts for worker processes, where a sentence is sure to end."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphcfg.formats.corpora import vertical_sentences
from morphcfg.text.decoding import Fragment

_PART_CHARACTERS = 1 << 15
_MOST_CHARACTERS = 1 << 21  # a longer part of text is cut where a sentence is only likely to end
_PART_LINES = 4000
_MOST_LINES = 10 * _PART_LINES  # a longer part of a corpus is cut even within a sentence

# Each of these matches up to the last place of its kind in a text.
_UP_TO_LINE_END = re.compile(r".*\n", re.DOTALL)
# A line ends in ! or ?, or in a full stop after a word that is too long for an abbreviation.
_UP_TO_SURE_END = re.compile(r".*(?:[^\W\d_][!?]| [^\W\dA-Z_]{7,}\.)\r?\n", re.DOTALL)
# Five letters are followed by a closing mark and a space, or a line is blank.
_UP_TO_LIKELY_END = re.compile(r".*(?:[^\W\d_]{5}[.!?] +|\n\n)", re.DOTALL)


class Part(NamedTuple):
    """A stretch of the input that can be tagged by itself."""

    pieces: Iterable[str]  # fragments of a text, or lines of a corpus
    offset: int = 0  # how many characters of the text, or lines of the corpus, come before it


def parts_of_text(fragments: Iterable[str], *, sentence_per_line: bool) -> Iterator[Part]:
    """Cut running text into parts. With `sentence_per_line`, any line end will do."""
    text, offset = "", 0
    for fragment in fragments:
        text += fragment
        if len(text) <= _PART_CHARACTERS:
            continue
        if sentence_per_line:
            boundary = _UP_TO_LINE_END
        else:
            boundary = _UP_TO_LIKELY_END if len(text) > _MOST_CHARACTERS else _UP_TO_SURE_END
        # The text before this place has been searched already.
        search_start = max(0, len(text) - len(fragment) - _PART_CHARACTERS)
        if match := boundary.match(text, search_start):
            # The tagger would take a plain str for a whole line, and add a line end to it.
            yield Part([Fragment(text[: match.end()])], offset)
            text, offset = text[match.end() :], offset + match.end()
    yield Part([Fragment(text)], offset)


def parts_of_vertical(lines: Iterable[str]) -> Iterator[Part]:
    """Cut a corpus with one token on each line into parts."""
    return _parts_of_sentences(
        [line.text for line in sentence] for sentence in vertical_sentences(lines)
    )


def parts_of_conllu(lines: Iterable[str]) -> Iterator[Part]:
    """Cut a CoNLL-U file into parts."""
    return _parts_of_sentences(_conllu_blocks(lines))


def _conllu_blocks(lines: Iterable[str]) -> Iterator[list[str]]:
    """Yield the lines of each sentence. One that never ends is cut, and a worker refuses it."""
    block: list[str] = []
    for line in lines:
        block.append(line)
        if not line.strip() or len(block) > _MOST_LINES:
            yield block
            block = []
    yield block


def _parts_of_sentences(sentences: Iterable[list[str]]) -> Iterator[Part]:
    """Gather sentences, each given as its lines, into parts.

    A part does not end in markup such as <s id="7">, which belongs to the next sentence. Nor
    does it end after a "sentence" of one line, which is only a blank line or a tag.
    """
    lines: list[str] = []
    offset = 0
    for sentence in sentences:
        lines += sentence
        may_end_part = len(sentence) > 1 and (
            sentence[-1].strip() == "</s>" or not sentence[-1].startswith("<")
        )
        if len(lines) > (_PART_LINES if may_end_part else _MOST_LINES):
            yield Part(lines, offset)
            lines, offset = [], offset + len(lines)
    yield Part(lines, offset)
