"""Cutting text into tokens, as the Czech treebanks do."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphcfg.tags.positions import POS
from morphcfg.text.cleaning import LONGEST_WORD, check_text
from morphcfg.text.markup import ADDRESS, ADDRESS_PATTERN, EMOTICON, NAME, Markup
from morphcfg.words.hyphens import BREAK, TagLookup, link_between_parts

_UNSEEN = r"\xad\u200b-\u200f\u2060\ufeff"
_MARKS = rf"\u0300-\u036f\u20e3\ufe0f\U0001f3fb-\U0001f3ff{_UNSEEN}"  # they stay with their letter
_WORD = rf"[^\W_](?:[^\W_]|[{_MARKS}]|(?<=[^\W\d])['’](?=[^\W\d_]))*"
_GAP = r"[ \xa0\u202f\u2009]"
_TOKEN = re.compile(
    rf"""([{_UNSEEN}]*(?:
        {ADDRESS_PATTERN} | {EMOTICON}
      | (?<![\d.])\d\d?(?=\.[01]?\d\.(?:\d{{4}})?(?!\d))     # the day of 1.1.2020
      | (?<=\d\.)[01]?\d(?=\.(?:\d{{4}})?(?!\d))             # its month
      | \d{{1,3}}(?:{_GAP}\d{{3}})+(?:,\d+)?(?![^\W_])
      | \d+(?:[.,]\d+)+(?![^\W_])
      | {_WORD}(?P<hyphenated>(?:-{_WORD})+)?
      | [\U0001f1e6-\U0001f1ff]{{2}}                         # a flag
      | \S(?:\u200d[^\w\s]|[{_MARKS}])*
    ))""",
    re.VERBOSE,
)

# The groups of 10 000 are one chunk, but not those of a telephone number after +420.
_CHUNK = re.compile(
    rf"((?<![\d.,]{_GAP})[^\w\s+]?[1-9]\d{{0,2}}(?:{_GAP}\d{{3}}(?![^\W_]))+\S*|\S+)(\s*)"
)
_PARTS = re.compile(rf"([^\W_]{{1,{LONGEST_WORD}}}){BREAK}(?=([^\W_]+))")
_LINE_END = re.compile(r"\r\n?|\n")
_HYPHENATED = re.compile(r"[^\W_][-\xad\u2010][ \t]*[\r\n]+$")
_UNSPACED, _SPACES = re.compile(r"\S+"), re.compile(r"\s+")
_SAFE_GAP = re.compile(r"(?<=[^-\s]) +(?=\D)")  # no token reaches over it, as 10 000 does
_LONG_LINE = 1 << 14


class Piece(NamedTuple):
    """A token, and its place in the text."""

    form: str
    spaces_after: str
    spaces_before: str = ""
    start: int | None = None
    end: int | None = None
    is_markup: bool = False  # so that the words around it do not see it


def lines_of(fragments: Iterable[str], *, mending: bool = True) -> Iterator[list[str]]:
    """Yield the lines of a text with their ends, in batches of those that have arrived together.

    A very long line comes in parts. With `mending`, a line that ends in a broken word is joined to
    the next.
    """
    held, searched = "", 0  # the text that is not yet yielded, and how much of it has no line end
    for fragment in fragments:
        for part_start in range(0, len(fragment), _LONG_LINE):
            check_text(part := fragment[part_start : part_start + _LONG_LINE])
            held, start, lines = held + part, 0, []
            for line_end in _LINE_END.finditer(held, searched):
                end = line_end.end()
                may_go_on = end == len(held) and line_end[0] == "\r"
                is_broken = mending and _HYPHENATED.search(held, max(start, end - 20), end)
                if not may_go_on and not is_broken:
                    lines.append(held[start:end])
                    start = end
            held = held[start:]
            if len(held) > _LONG_LINE and (gaps := [*_SAFE_GAP.finditer(held, len(held) - 1000)]):
                lines.append(held[: gaps[-1].end()])
                held = held[gaps[-1].end() :]
            searched = max(0, len(held) - 1)
            yield lines
    if held:
        yield [held]


class Tokenizer:
    """Cuts text into tokens, and keeps the spaces between them."""

    def __init__(self, tags: TagLookup) -> None:
        self._tags = tags

    def _keeps_hyphen(self, form: str) -> bool:
        """Tell whether a word stays whole with its hyphen. Only a known noun does: e-mail."""
        return any(tag[POS] == "N" for tag in self._tags(form)[:1])

    def _forms(self, chunk: str) -> list[str]:
        """Return the tokens of a chunk, which is a run of characters between spaces."""
        if chunk[-1] in ".," and chunk[:-1].isalpha():
            return [chunk[:-1], chunk[-1]]
        forms = []
        for form, hyphenated in _TOKEN.findall(chunk):
            forms += (
                re.split("(-)", form) if hyphenated and not self._keeps_hyphen(form) else [form]
            )
        return forms

    def _cut(self, line: str, offset: int) -> list[Piece]:
        """Return the tokens of prose that has no broken word."""
        pieces = []
        for found in _CHUNK.finditer(line):
            (chunk, spaces), start = found.groups(), offset + found.start()
            if chunk.isalpha():
                pieces.append(Piece(chunk, spaces, "", start, start + len(chunk)))
                continue
            for form in self._forms(chunk):
                end = start + len(form)
                # A chunk has a space inside only if it seemed a number, as <3 000 does.
                inner_space = _SPACES.match(line, end - offset, found.end(1))
                after = spaces if end == offset + found.end(1) else ""
                after = inner_space[0] if inner_space else after
                pieces.append(Piece(unicodedata.normalize("NFC", form), after, "", start, end))
                start = end + len(after)
        return pieces

    def pieces(self, line: str, offset: int, markup: Markup) -> list[Piece]:
        """Return the tokens of a line that starts at `offset`. Markup is cut at its spaces."""
        found, done = [], 0
        for start, end, kind in markup.spans(line):
            if kind not in (ADDRESS, NAME):
                found += self._prose(line[done:start], offset + done)
                found += [
                    Piece(run[0], "", "", offset + run.start(), offset + run.end(), is_markup=True)
                    for run in _UNSPACED.finditer(line, start, end)
                ]
                done = end
        if not done:
            return self._prose(line, offset)
        found += self._prose(line[done:], offset + done)
        following = (_SPACES.match(line, (piece.end or 0) - offset) for piece in found)
        return [
            piece._replace(spaces_after=spaces[0] if spaces else "")
            for piece, spaces in zip(found, following, strict=True)
        ]

    def _prose(self, line: str, offset: int) -> list[Piece]:
        """Return the tokens of text without markup. A word that a line end breaks is joined."""
        if not _LINE_END.search(line.rstrip()):
            return self._cut(line, offset)
        text, original_offsets, done = "", list[int](), 0
        for found in _PARTS.finditer(line):
            first, hyphen, repeated, second = found.groups()
            joiner = link_between_parts(first, hyphen, repeated, second, self._tags)
            text += line[done : found.end(1)] + joiner
            original_offsets += range(offset + done, offset + found.end(1) + len(joiner))
            done = found.end()
        original_offsets += range(offset + done, offset + len(line))
        return [
            piece._replace(
                start=original_offsets[piece.start or 0],
                end=original_offsets[(piece.end or 0) - 1] + 1,
            )
            for piece in self._cut(text + line[done:], 0)
        ]
