"""The lines of the lexicon's files. An entry is a lemma, its paradigm, and its particulars.

The *particulars* are labels, and stems or forms that are given outright: `comparative=lepš`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from morphcfg.compiler.sources import lexicon_sources, read_source
from morphcfg.errors import SourceError
from morphcfg.sheets.layout import split_line

REMOVED = "none"  # In place of a paradigm, this removes the lemma from the lexicon.
EXTRA_FORM_PARADIGM = "extra-form"  # that of one form which a user adds to a known word
# A first line such as `sep=;`, by which a CSV file tells Excel its separator
_SEPARATOR_LINE = re.compile("sep=.$", re.IGNORECASE)
# The start of a spreadsheet's row: a quote, or one word and then a tab, a semicolon or a comma
_SPREADSHEET_ROW = re.compile(r'"|[^\s;,]+[\t;,]')


class Entry(NamedTuple):
    """A line of a lexicon file, with its place: babka declines like matka.

    A paradigm may derive further entries, as otec derives otcův. These have the file and the
    line of the entry that they come from.
    """

    lemma: str
    paradigm: str
    particulars: str = ""  # with spaces between them
    file: str = "<entry>"
    line: int = 1
    remark: str = ""  # the comment after a #
    base: str = ""  # for a derived entry, the lemma that it comes from: otec
    deriving_rule: str = ""  # for a derived entry, its key under `derives`: possessive

    def error(self, cause: str) -> SourceError:
        """Return an error that points at this entry's line, for the caller to raise."""
        return SourceError(f"{self.file}:{self.line}: {cause}")

    def __str__(self) -> str:
        return f"{self.lemma}\t{self.paradigm}\t{self.particulars}".rstrip("\t")


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """Yield each line that holds data with its number, skipping blank lines and comments."""
    for number, line in enumerate(text.split("\n"), 1):
        # A spreadsheet writes an empty row as `;;`, and may put a comment in quotes.
        content = line.lstrip(' \t;,"')
        if not content or content[0] == "#":
            continue
        if number == 1 and _SEPARATOR_LINE.match(content):
            continue
        yield number, line


def read_rows(path: Path, column_count: int) -> Iterator[list[str]]:
    """Yield the cells of each line of a tab-separated file, or nothing if the file is missing."""
    if not path.exists():
        return
    for number, line in numbered_lines(read_source(path).text):
        cells = line.split("\t")
        if len(cells) != column_count:
            raise SourceError(f"{path}:{number}: expected {column_count} columns")
        yield cells


def entry_of(line: str, file: str, number: int) -> Entry:
    """Read the line with this number, which may have tabs, semicolons, commas or just spaces."""
    if "\t" in line and '"' not in line:
        cells = line.split("\t")
    elif _SPREADSHEET_ROW.match(line):
        cells = split_line(line)
    else:
        cells = line.split(maxsplit=2)
    cells = [cell.strip() for cell in cells]
    if len(cells) < 2 or not all(cells[:2]):
        raise SourceError(f"{file}:{number}: expected a lemma, a tab and a paradigm: {line!r}")
    lemma, paradigm, *particulars = cells
    if len(lemma.split()) > 1:
        raise SourceError(f"{file}:{number}: a lemma is one word, not {lemma!r}")
    return Entry(lemma, paradigm, " ".join(particulars).strip(), file, number)


def entries_of(text: str, file: str) -> Iterator[Entry]:
    """Yield the entries in the text of a file that has no header. Errors call the text `file`."""
    return (entry_of(line, file, number) for number, line in numbered_lines(text))


def read_entries(path: Path) -> Iterator[Entry]:
    """Yield the entries of one file of the built-in lexicon."""
    source = read_source(path)
    return entries_of(source.text, source.name)


def read_folder(folder: Path) -> list[Entry]:
    """Return the entries of all *.tsv files in a folder, in the order of the files' names."""
    entries: list[Entry] = []
    for source in lexicon_sources(folder):
        entries += entries_of(source.text, source.name)
    return entries
