"""A text that is read as it arrives, and given back with some tokens changed and nothing else."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphcfg.phrases.doubts import Doubt
from morphcfg.sentences.tokenizer import lines_of
from morphcfg.text.edits import Edit, edited
from morphcfg.text.markup import ADDRESS, NAME, Markup

_MASK = "\0"


class Passage(NamedTuple):
    """A rewritten stretch of a text, and its doubts, each with its sentence's first line."""

    text: str
    doubts: list[tuple[int, Doubt]]  # The lines count from 0, at the start of the passage.


class EditedText:
    """Holds the part of a text that has been read and not yet given back.

    All offsets count from the start of the whole text.
    """

    def __init__(self) -> None:
        self._held, self._masked, self._offset = "", "", 0
        self._markup = Markup()

    def read(self, fragments: Iterable[str]) -> Iterator[str]:
        """Yield the text for a tokeniser to read, and hold a copy."""
        for lines in lines_of(fragments):
            text = "".join(lines)
            self._held += text
            self._masked += "".join(map(self._with_names_masked, lines))
            yield text

    def _with_names_masked(self, line: str) -> str:
        for start, end, kind in self._markup.spans(line):
            if kind in (NAME, ADDRESS):  # the tokeniser itself marks the other kinds
                line = line[:start] + _MASK * (end - start) + line[end:]
        return line

    def typed(self, start: int, end: int) -> str:
        """Return a stretch of the held text."""
        return self._held[start - self._offset : end - self._offset]

    def is_in_name(self, start: int, end: int) -> bool:
        """Tell whether a stretch touches an address, or the name of a file or a variable."""
        return _MASK in self._masked[start - self._offset : end - self._offset]

    def release(self, edits: Iterable[Edit], end: int | None = None) -> str:
        """Return the held text up to `end`, or all of it, with the edits, which are in order."""
        end = self._offset + len(self._held) if end is None else end
        text = edited(self.typed(self._offset, end), edits, self._offset)
        length, self._offset = end - self._offset, end
        self._held, self._masked = self._held[length:], self._masked[length:]
        return text
