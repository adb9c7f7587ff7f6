"""Reading corpora that are already cut into tokens: verticals and CoNLL-U."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from html import unescape
from typing import NamedTuple

from morphcfg.errors import InputError
from morphcfg.tagging.sentences import LONG_SENTENCE
from morphcfg.text.rows import is_structure

_COLUMNS = 10
NUMBER, FORM, MISC, ANALYSIS = 0, 1, 9, slice(2, 6)
_ID = re.compile(r"\d+(?:[-.]\d+)?")
_ENDS_SENTENCE = re.compile(r"\s*</?(?:s|p|doc|text|head|opus|div|block)\b")
GLUE = re.compile(r"\s*<g\s*/>\s*")


_ID_OF = re.compile(r"""\s*<(s|doc|p)\s(?:[^>]*\s)?id=(?:"([^"]*)"|'([^']*)')[^>]*>\s*""")
_ID_COMMENTS = {"s": "sent_id", "doc": "newdoc id", "p": "newpar id"}
_ENTITY = re.compile(r"&(?:[a-zA-Z]+|#\d+|#[xX][\da-fA-F]+);")


class VerticalLine(NamedTuple):
    """A line of a vertical. That of a token has its `form`, and maybe further `cells`."""

    text: str
    form: str = ""
    cells: Sequence[str] = ()


def runs(lines: Iterable[str]) -> Iterator[list[VerticalLine]]:
    """The sentences of a vertical."""
    run: list[VerticalLine] = []
    for line in lines:
        first, *cells = [""] if is_structure(line) else line.split("\t")
        form = " ".join(first.split())
        run.append(VerticalLine(line, form, cells))
        is_end = not form and (not line.strip() or _ENDS_SENTENCE.match(line))
        is_long = len(run) >= (LONG_SENTENCE // 5 if form in tuple(".!?") else LONG_SENTENCE)
        if is_end or is_long:
            yield run
            run = []
    yield run


def unescaped(text: str) -> str:
    return " ".join(_ENTITY.sub(lambda found: unescape(found[0]), text).split()) or text


def comments_of(structure: str) -> Iterator[str]:
    """The id of a sentence or a document is CoNLL-U's own. Any other attribute keeps its line."""
    if found := _ID_OF.fullmatch(structure):
        value = unescaped(found[2] or found[3] or "_")
        yield f"# {_ID_COMMENTS[found[1]]} = {value.replace(' ', '_')}"
    if not (found and structure.count("=") == 1):
        yield f"# {structure.strip()}"


def blocks(lines: Iterable[str], name: str, first: int) -> Iterator[list[list[str]]]:
    """The sentences of a CoNLL-U file, as lines of cells. A comment is one cell."""
    block: list[list[str]] = []
    for number, line in enumerate(lines, first + 1):
        if not line.strip():
            yield block
            block = []
            continue
        cells = [line] if line.startswith("#") else line.split("\t")
        if not line.startswith("#") and (
            len(cells) != _COLUMNS or not _ID.fullmatch(cells[NUMBER]) or not cells[FORM].strip()
        ):
            raise InputError(
                f"{name}:{number}: not CoNLL-U: expected a number, a form and 8 more columns,"
                f" separated by tabs, and found {line[:40]!r}"
            )
        if len(block) > 10 * LONG_SENTENCE:
            raise InputError(f"{name}:{number}: no blank line in {len(block):,} lines")
        block.append(cells)
    yield block
