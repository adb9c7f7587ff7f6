"""Lexicon files: a lemma, its paradigm, and what is particular to it."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from morphcfg.compiler.sources import read_source
from morphcfg.errors import SourceError

REMOVED = "none"


class Entry(NamedTuple):
    lemma: str
    paradigm: str
    extra: str = ""
    file: str = "<entry>"
    line: int = 1

    def error(self, cause: str) -> SourceError:
        return SourceError(f"{self.file}:{self.line}: {cause}")

    def __str__(self) -> str:
        return f"{self.lemma}\t{self.paradigm}\t{self.extra}".rstrip("\t")


def entries_of(text: str, file: str) -> Iterator[Entry]:
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip() or line.startswith("#"):
            continue
        cells = [cell.strip() for cell in line.split("\t")]
        if len(cells) < 2 or not cells[0] or not cells[1]:
            raise SourceError(f"{file}:{number}: expected a lemma, a tab and a paradigm: {line!r}")
        yield Entry(cells[0], cells[1], " ".join(cells[2:]).strip(), file, number)


def read_entries(path: Path) -> Iterator[Entry]:
    return entries_of(read_source(path), str(path))


def read_folder(folder: Path) -> list[Entry]:
    return [entry for path in sorted(folder.glob("*.tsv")) for entry in read_entries(path)]
