"""A text for people that lies within a document, such as one string of a JSON file.

In the document it may be escaped, or broken by quotes, tags or timings. Here it is plain, and each
of its characters still knows where it came from.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from difflib import SequenceMatcher
from operator import attrgetter
from typing import NamedTuple

from morphcfg.text.edits import Edit

WORD_OR_CHARACTER = re.compile(r"\w+|\W")


class _Run(NamedTuple):
    """Some characters of the plain text, and the stretch of the document that spells them."""

    offset: int  # in the plain text
    length: int
    start: int
    end: int

    @property
    def is_literal(self) -> bool:
        return self.end - self.start == self.length


class Prose:
    """The plain text, which is built from left to right."""

    def __init__(self) -> None:
        self.length = 0
        self._parts: list[str] = []
        self._runs: list[_Run] = []

    @property
    def text(self) -> str:
        """The whole of the plain text so far."""
        self._parts = ["".join(self._parts)]
        return self._parts[0]

    def add(self, text: str, start: int, end: int | None = None) -> None:
        """Append what stands at `start` in the document. An escape also gives its `end` there."""
        if text:
            end = start + len(text) if end is None else end
            self._runs.append(_Run(self.length, len(text), start, end))
            self._parts.append(text)
            self.length += len(text)

    def add_escaped(
        self, spelling: str, start: int, escape: re.Pattern[str], decode: Callable[[str], str]
    ) -> None:
        """Append a stretch of the document, and decode each match of `escape` in it."""
        done = 0
        for match in escape.finditer(spelling):
            self.add(spelling[done : match.start()], start + done)
            self.add(decode(match[0]), start + match.start(), start + match.end())
            done = match.end()
        self.add(spelling[done:], start + done)

    def _stretches(self, start: int, end: int) -> Iterator[tuple[int, int]]:
        """Yield the stretches of the document that spell a part of the text."""
        index = bisect_right(self._runs, start, key=attrgetter("offset")) - 1
        while index < len(self._runs) and (run := self._runs[index]).offset < end:
            if run.is_literal:
                shift = run.start - run.offset
                yield max(start + shift, run.start), min(end + shift, run.end)
            else:
                yield run.start, run.end
            index += 1

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Return where a part of the text, which is not empty, starts and ends in the document."""
        stretches = list(self._stretches(start, end))
        return stretches[0][0], stretches[-1][1]

    def edits(self, new_text: str, escape: Callable[[str], str]) -> Iterator[Edit]:
        """Yield the edits of the document that make this text the new one, word by word.

        What breaks the text in the document always stays.
        """
        for start, end, text in _differences(self.text, new_text):
            if start == end:  # an insertion clings to the character before it, if there is one
                place = self.span(start - 1, start)[1] if start else self.span(0, 1)[0]
                yield Edit(place, place, escape(text))
                continue
            for index, stretch in enumerate(self._stretches(start, end)):
                yield Edit(*stretch, "" if index else escape(text))


def _differences(old_text: str, new_text: str) -> Iterator[Edit]:
    """Yield the edits that turn one text into another, each of whole words."""
    old, new = WORD_OR_CHARACTER.findall(old_text), WORD_OR_CHARACTER.findall(new_text)
    pairs = list(zip(old, new, strict=False))
    if len(old) != len(new) or any(one.isspace() != other.isspace() for one, other in pairs):
        pairs = [
            ("".join(old[old_start:old_end]), "".join(new[new_start:new_end]))
            for _, old_start, old_end, new_start, new_end in SequenceMatcher(
                None, old, new
            ).get_opcodes()
        ]
    offset = 0
    for old_part, new_part in pairs:
        if old_part != new_part:
            yield Edit(offset, offset + len(old_part), new_part)
        offset += len(old_part)
