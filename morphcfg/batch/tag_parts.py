"""Tagging in several processes: the input is cut where a sentence is sure to end."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from typing import TypeAlias

from morphcfg.batch.answers import in_order
from morphcfg.batch.tag_lines import READERS, TEXTS, Tagging
from morphcfg.formats.corpora import runs
from morphcfg.formats.sentences import Written
from morphcfg.text.decoding import Fragment

_SIZE = 1 << 15  # characters
_LARGEST = 1 << 21  # past this, text is cut at any likely end of a sentence
_LINES = 4000
_SURE_ENDS = {
    "text": re.compile(r".*(?:[^\W\d_][!?]| [^\W\dA-Z_]{7,}\.)\r?\n", re.DOTALL),
    "lines": re.compile(r".*\n", re.DOTALL),
}
_LIKELY_END = re.compile(r".*(?:[^\W\d_]{5}[.!?] +|\n\n)", re.DOTALL)
_Part: TypeAlias = tuple[list[str], int]


def _texts(fragments: Iterable[str], source: str) -> Iterator[_Part]:
    held, offset = "", 0
    for fragment in fragments:
        held += fragment
        if len(held) > _SIZE:
            is_huge = len(held) > _LARGEST and source == "text"
            tail = max(0, len(held) - len(fragment) - _SIZE)
            if found := (_LIKELY_END if is_huge else _SURE_ENDS[source]).match(held, tail):
                yield [Fragment(held[: found.end()])], offset
                held, offset = held[found.end() :], offset + found.end()
    yield [Fragment(held)], offset


def _sentences(runs: Iterable[list[str]]) -> Iterator[_Part]:
    """A part ends with a sentence, so that no tag which opens the next one is left behind."""
    held: list[str] = []
    first = 0
    for run in runs:
        held += run
        ends_sentence = run[1:] and (run[-1].strip() in ("", "</s>") or "<" not in run[-1][:1])
        if len(held) > _LINES and (ends_sentence or len(held) > 10 * _LINES):
            yield held, first
            held, first = [], first + len(held)
    yield held, first


def _blocks(lines: Iterable[str]) -> Iterator[list[str]]:
    """The sentences of CoNLL-U. One that never ends is cut, and a worker refuses it."""
    block: list[str] = []
    for line in lines:
        block.append(line)
        if not line.strip() or len(block) > 10 * _LINES:
            yield block
            block = []
    yield block


def _tagged(job: Tagging, source: str, part: _Part) -> list[Written]:
    return list(READERS[source](job, *part))


def in_parts(job: Tagging, source: str, lines: Iterable[str], jobs: int) -> Iterator[Written]:
    if source in TEXTS:
        parts = _texts(lines, source)
    elif source == "vertical":
        parts = _sentences([line.text for line in run] for run in runs(lines))
    else:
        parts = _sentences(_blocks(lines))
    return chain.from_iterable(in_order(partial(_tagged, job, source), parts, jobs))
