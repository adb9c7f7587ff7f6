"""Lexicon files: a lemma, its paradigm, and what is particular to it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from morphcfg.compiler.sources import lexicon_sources, read_source
from morphcfg.errors import SourceError
from morphcfg.text.rows import split_cells

REMOVED = "none"
_SEPARATOR = re.compile("sep=.$", re.IGNORECASE)  # as Excel writes it


class Entry(NamedTuple):
    """A line of a lexicon file, with its place: babka declines like matka."""

    lemma: str
    paradigm: str
    extra: str = ""
    file: str = "<entry>"
    line: int = 1
    remark: str = ""  # what follows a #
    base: str = ""  # of an entry that a paradigm derives, with the name of that `derivation`
    derivation: str = ""

    def error(self, cause: str) -> SourceError:
        return SourceError(f"{self.file}:{self.line}: {cause}")

    def __str__(self) -> str:
        return f"{self.lemma}\t{self.paradigm}\t{self.extra}".rstrip("\t")


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are neither blank nor comments."""
    for number, line in enumerate(text.split("\n"), 1):
        start = line.lstrip(' \t;,"')
        if start and start[0] != "#" and not (number == 1 and _SEPARATOR.match(start)):
            yield number, line


def entry_of(line: str, file: str, number: int) -> Entry:
    cells = line.split("\t")
    if len(cells) < 2 or '"' in line:  # saved by a spreadsheet, or typed with spaces
        cells = split_cells(line) if re.match(r'"|[^\s;,]+[\t;,]', line) else line.split(None, 2)
    cells = [cell.strip() for cell in cells]
    if len(cells) < 2 or not cells[0] or not cells[1]:
        raise SourceError(f"{file}:{number}: expected a lemma, a tab and a paradigm: {line!r}")
    if len(cells[0].split()) > 1:
        raise SourceError(f"{file}:{number}: a lemma is one word, not {cells[0]!r}")
    return Entry(cells[0], cells[1], " ".join(cells[2:]).strip(), file, number)


def entries_of(text: str, file: str) -> Iterator[Entry]:
    return (entry_of(line, file, number) for number, line in numbered_lines(text))


def read_entries(path: Path) -> Iterator[Entry]:
    return entries_of(*read_source(path))


def read_folder(folder: Path) -> list[Entry]:
    return [entry for source in lexicon_sources(folder) for entry in entries_of(*source)]
