"""Cutting text or a corpus into parts to be analysed apart, where a sentence is sure to end."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from morphcfg.formats.corpora import complete_conllu_lines, complete_vertical_lines
from morphcfg.text.decoding import Fragment

_PART_CHARACTERS = 1 << 15
_MOST_CHARACTERS = 1 << 21  # a longer part of text is cut where a sentence is only likely to end
_MOST_LINES = 40_000  # a longer part of a corpus is cut even within a sentence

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


def parts_of_vertical(batches: Iterable[list[str]]) -> Iterator[Part]:
    """Cut a corpus with one token on each line into parts, as its batches of lines arrive."""
    return _parts_of_lines(batches, complete_vertical_lines)


def parts_of_conllu(batches: Iterable[list[str]]) -> Iterator[Part]:
    """Cut a CoNLL-U file into parts, as its batches of lines arrive."""
    return _parts_of_lines(batches, complete_conllu_lines)


def _parts_of_lines(
    batches: Iterable[list[str]], count_complete: Callable[[list[str]], int]
) -> Iterator[Part]:
    """Yield the complete sentences after each batch. `count_complete` counts their lines."""
    lines: list[str] = []
    offset = 0
    for batch in batches:
        lines += batch
        if cut := count_complete(lines) or (len(lines) if len(lines) > _MOST_LINES else 0):
            yield Part(lines[:cut], offset)
            lines, offset = lines[cut:], offset + cut
    yield Part(lines, offset)
