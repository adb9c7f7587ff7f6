"""A user's lexicon, which may have come from a spreadsheet: a title, a header, notes, capitals."""

from __future__ import annotations

import re
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cache

from morphcfg.compiler.entries import REMOVED, Entry, entry_of, numbered_lines
from morphcfg.compiler.expansion import Expander
from morphcfg.errors import SourceError
from morphcfg.shipped import shipped_table
from morphcfg.text.decoding import Batch
from morphcfg.text.rows import (
    joined_cells,
    joined_lines,
    row_length,
    separator_of,
    split_cells,
    table_separator,
)

_HEAD = 10  # lines
_HEADER = re.compile(r"lemma\W+paradigm\b", re.IGNORECASE)


@cache
def _headers() -> dict[str, str]:
    table = shipped_table("morphcfg/compiler/headers.yaml")
    return {name: column for column, names in table.items() for name in names.split()}


def _is_title(line: str, expander: Expander) -> bool:
    """Prose in one cell. A mistyped entry is not."""
    cell, *others = filter(None, split_cells(line))
    _, *words = cell.split()
    names = [name.lower() for name in expander.book.paradigms]
    return not others and bool(words) and not get_close_matches(words[0].lower(), names, 1, 0.8)


class LexiconFile:
    """The entries of a file, and how to write one more."""

    def __init__(self, text: str, file: str, expander: Expander) -> None:
        self._file, self._expander = file, expander
        self._lines = list(numbered_lines(text))
        head = [line for _, line in self._lines[:_HEAD]]
        self.separator = (
            table_separator([re.sub(r"(?<!\S)[^\s=]++=\S+", "", line) for line in head]) or "\t"
        )
        self._lemma, self._paradigm, self._width = 0, 1, 2
        self._notes: set[int] = set()
        for at, line in enumerate(head):
            cells = split_cells(line) if separator_of(line) else line.split()
            names = [_headers().get(cell.lower()) for cell in cells]
            if at == 0 and _HEADER.match(line.lstrip('"')):
                names[:2] = "lemma", "paradigm"
            if {"lemma", "paradigm"} <= set(names) and not self._is_entry(cells):
                self._read_header(at, cells, names)
                break
        else:
            if head[1:] and separator_of(head[1]) and _is_title(head[0], expander):
                del self._lines[0]

    def _is_entry(self, cells: list[str]) -> bool:
        """slovo⇥vzor is a header, unless the user has a paradigm of that name."""
        return "".join(cells[1:2]) in self._expander.book.paradigms

    def _read_header(self, at: int, cells: list[str], names: list[str | None]) -> None:
        self.separator = separator_of(self._lines[at][1]) or self.separator
        self._lemma, self._paradigm = names.index("lemma"), names.index("paradigm")
        self._width = len(cells)
        # Rows above it are a title, unless they are entries: files may have been put together.
        above = [row for row in self._lines[:at] if self._is_entry(self._cells(row[1]))]
        self._lines[: at + 1] = above
        if self._width > 2:
            self._join_rows()
            rows = [self._cells(line) for _, line in self._lines]
            others = {at for at, name in enumerate(cells) if name} - {self._lemma, self._paradigm}
            self._notes = {at for at in others if self._holds_notes(rows, at)}

    def _join_rows(self) -> None:
        """A note may span lines."""
        numbers, lines = [number for number, _ in self._lines], [line for _, line in self._lines]
        batches = joined_lines([Batch(0, lines)], '"', row_length(self.separator))
        self._lines = [(numbers[at], x) for b in batches for at, x in enumerate(b.lines, b.number)]

    def _cells(self, line: str) -> list[str]:
        return split_cells(line, self.separator)

    def _holds_notes(self, rows: list[list[str]], at: int) -> bool:
        """A column with text, none of it near to a word's particulars."""
        cells = {
            (row[self._paradigm], row[at]) for row in rows if len(row) > max(at, self._paradigm)
        }
        for paradigm, cell in cells:
            name = self._spelt(paradigm, "")
            labels = self._expander.labels(name) if name in self._expander.book.paradigms else []
            is_near = (
                get_close_matches(word, labels, 1, 0.8) for word in cell.split() if "=" not in word
            )
            if cell and all(is_near) and not re.search(r"(?:^|\s)=|=(?:\s|$)", cell):
                return False
        return any(cell for _, cell in cells)

    def _spelt(self, paradigm: str, lemma: str) -> str:
        """HRAD is hrad. Of two that differ in a capital, a name takes the one with it."""
        known = [*self._expander.book.paradigms, REMOVED]
        if paradigm in known:
            return paradigm
        same = [name for name in known if name.lower() == paradigm.lower()]
        return min(same, key=lambda name: name.islower() != lemma.islower(), default=paradigm)

    def _entry(self, number: int, line: str) -> Entry:
        if (self._notes or (self._lemma, self._paradigm) != (0, 1)) and self.separator in line:
            cells = dict(enumerate(self._cells(line)))
            first = [cells.pop(self._lemma, ""), cells.pop(self._paradigm, "")]
            line = "\t".join(first + [cell for at, cell in cells.items() if at not in self._notes])
        entry = entry_of(line, self._file, number)
        if entry.paradigm not in self._expander.book.paradigms:
            entry = entry._replace(paradigm=self._spelt(entry.paradigm, entry.lemma))
        if remark := re.search(r"(?:^|\s)#(.*)", entry.extra):
            entry = entry._replace(extra=entry.extra[: remark.start()], remark=remark[1])
        return entry

    def entries(self) -> Iterator[Entry]:
        return (self._entry(*row) for row in self._lines)

    def entries_or_faults(self) -> Iterator[Entry | SourceError]:
        for row in self._lines:
            try:
                yield self._entry(*row)
            except SourceError as error:
                yield error

    def line_for(self, entry: Entry) -> str:
        cells = {self._lemma: entry.lemma, self._paradigm: entry.paradigm}
        if extra := f"{entry.extra} # {entry.remark}".strip() if entry.remark else entry.extra:
            taken = {*cells, *self._notes}
            cells[min(set(range(self._width + 2)) - taken)] = extra
        width = max(self._width, max(cells) + 1)
        return joined_cells([cells.get(at, "") for at in range(width)], self.separator)
