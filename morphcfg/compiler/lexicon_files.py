"""A user's lexicon file, which may have come from a spreadsheet.

Such a file may have a title, a header, columns in any order, columns of notes, and paradigms
in the wrong letter case. An entry's *particulars* are its labels, stems and forms: `P2=trav`.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from morphcfg.compiler.entries import REMOVED, Entry, entry_of, numbered_lines
from morphcfg.compiler.expansion import Expander
from morphcfg.errors import SourceError
from morphcfg.sheets.delimited import join_cells
from morphcfg.sheets.layout import find_separator, separator_of_line, split_line, word_row_reader
from morphcfg.shipped import shipped_yaml

_SAMPLE_LINES = 10  # The separator and the header are looked for in this many first lines.
_TYPO_SIMILARITY = 0.8  # how similar a word must be to a known one to count as a typo of it
_LEMMA, _PARADIGM = "lemma", "paradigm"  # the two columns that a header must name
_USUAL_COLUMNS = (0, 1)  # where those two stand, unless a header says otherwise

# A line that begins with the words "lemma" and "paradigm", whatever stands between them
_PLAIN_HEADER = re.compile(r"lemma\W+paradigm\b", re.IGNORECASE)
# A particular with a value, such as `P7=koňmi,koni`, whose commas separate no columns
_ASSIGNMENT = re.compile(r"(?<!\S)[^\s=]++=\S+")
# An equals sign with nothing on one side, as in the note `pes = dog`
_LOOSE_EQUALS_SIGN = re.compile(r"(?:^|\s)=|=(?:\s|$)")
# A comment: a # at the start of a word, and all that follows it
_REMARK = re.compile(r"(?:^|\s)#(?P<text>.*)")


class _Line(NamedTuple):
    number: int
    text: str


class LexiconFile:
    """The entries in the text of a user's file, and the layout in which to write one more.

    `file` is the name for error messages. The expander knows the paradigms and their labels,
    by which a header, a title and notes are told from entries.
    """

    def __init__(self, text: str, file: str, expander: Expander) -> None:
        self._file, self._expander = file, expander
        self._paradigms = expander.book.paradigms
        self._lines = list(map(_Line._make, numbered_lines(text)))
        sample = [line.text for line in self._lines[:_SAMPLE_LINES]]
        sample_text = "\n".join(_ASSIGNMENT.sub("", line) for line in sample)
        self.separator = find_separator(sample_text, holds_words=True) or "\t"
        self._lemma_column, self._paradigm_column = _USUAL_COLUMNS
        self._column_count = len(_USUAL_COLUMNS)
        self._note_columns: set[int] = set()
        has_header = self._take_header(sample)
        if not has_header and self._starts_with_title(sample):
            del self._lines[0]

    def entries(self) -> Iterator[Entry]:
        """Yield the entries. Raise SourceError at the first line that is none."""
        return map(self._read_entry, self._lines)

    def entries_or_faults(self) -> Iterator[Entry | SourceError]:
        """Yield each line's entry, or the error that says why the line is none."""
        for line in self._lines:
            try:
                yield self._read_entry(line)
            except SourceError as error:
                yield error

    def line_for(self, entry: Entry) -> str:
        """Return an entry as a line with this file's separator and order of columns."""
        cells = {self._lemma_column: entry.lemma, self._paradigm_column: entry.paradigm}
        particulars = (
            f"{entry.particulars} # {entry.remark}".strip() if entry.remark else entry.particulars
        )
        if particulars:
            free_column = 0
            while free_column in cells or free_column in self._note_columns:
                free_column += 1
            cells[free_column] = particulars
        column_count = max(self._column_count, max(cells) + 1)
        row = [cells.get(column, "") for column in range(column_count)]
        return join_cells(row, self.separator)

    def _take_header(self, sample: list[str]) -> bool:
        """Adopt the layout of a header among the first lines. Return False if there is none."""
        for index, line in enumerate(sample):
            headings = split_line(line) if separator_of_line(line) else line.split()
            meanings = [_heading_meanings().get(heading.lower()) for heading in headings]
            if index == 0 and _PLAIN_HEADER.match(line.lstrip('"')):
                meanings[:2] = _LEMMA, _PARADIGM
            if _LEMMA in meanings and _PARADIGM in meanings and not self._is_entry(headings):
                self.separator = separator_of_line(line) or self.separator
                self._lemma_column = meanings.index(_LEMMA)
                self._paradigm_column = meanings.index(_PARADIGM)
                self._column_count = len(headings)
                self._drop_header_and_title(index)
                if len(headings) > len(_USUAL_COLUMNS):
                    self._join_multiline_rows()
                    self._note_columns = self._find_note_columns(headings)
                return True
        return False

    def _is_entry(self, cells: list[str]) -> bool:
        """Return whether the second cell names a paradigm.

        So `slovo⇥vzor` is a header, unless the user has a paradigm that is called vzor.
        """
        second_cell = cells[1] if len(cells) > 1 else ""
        return second_cell in self._paradigms

    def _drop_header_and_title(self, header_index: int) -> None:
        """Drop the header and the lines above it. Entries stay, as two files may be joined."""
        above, below = self._lines[:header_index], self._lines[header_index + 1 :]
        self._lines = [line for line in above if self._is_entry(self._cells(line))] + below

    def _starts_with_title(self, sample: list[str]) -> bool:
        """Return whether the first line is one cell of several words, above a row of cells.

        An entry typed with spaces looks so too, but its second word resembles a paradigm.
        """
        if len(sample) < 2 or not separator_of_line(sample[1]):
            return False
        first_cell, *other_cells = filter(None, split_line(sample[0]))
        _first_word, *later_words = first_cell.split()
        if other_cells or not later_words:
            return False
        paradigms = [name.lower() for name in self._paradigms]
        return not _resembles_any(later_words[0].lower(), paradigms)

    def _join_multiline_rows(self) -> None:
        """Make one line of each row that spans several, as a quoted note may."""
        texts = [line.text for line in self._lines]
        rows = []
        # The lines go in numbered from 0, so a row's number is an index into `self._lines`.
        blocks, _rest = word_row_reader(self.separator).cut("\n".join(texts), 0, is_final=True)
        for block in blocks:
            for index, text in enumerate(block.texts, block.first_line):
                rows.append(_Line(self._lines[index].number, text))
        self._lines = rows

    def _cells(self, line: _Line) -> list[str]:
        return split_line(line.text, self.separator)

    def _find_note_columns(self, headings: list[str]) -> set[int]:
        """Return the columns that have a heading and hold notes, which are to be ignored."""
        rows = [self._cells(line) for line in self._lines]
        headed_columns = {column for column, heading in enumerate(headings) if heading}
        other_columns = headed_columns - {self._lemma_column, self._paradigm_column}
        return {column for column in other_columns if self._holds_notes(rows, column)}

    def _holds_notes(self, rows: list[list[str]], column: int) -> bool:
        """Return whether a column has some text, and no cell of it looks like particulars."""
        last_column = max(column, self._paradigm_column)
        filled_cells = {
            (row[self._paradigm_column], row[column])
            for row in rows
            if len(row) > last_column and row[column]
        }
        if any(self._looks_like_particulars(cell, paradigm) for paradigm, cell in filled_cells):
            return False
        return bool(filled_cells)

    def _looks_like_particulars(self, cell: str, paradigm: str) -> bool:
        """Return whether each word is `name=value` or a label of the paradigm, even mistyped."""
        if _LOOSE_EQUALS_SIGN.search(cell):
            return False
        paradigm = self._correct_letter_case(paradigm, lemma="")
        labels = self._expander.labels(paradigm) if paradigm in self._paradigms else []
        return all("=" in word or _resembles_any(word, labels) for word in cell.split())

    def _correct_letter_case(self, paradigm: str, lemma: str) -> str:
        """Return a paradigm's name as the book has it: HRAD gives hrad. An unknown name stays.

        Where two paradigms differ only in a capital, the lemma's letter case decides.
        """
        known_names = [*self._paradigms, REMOVED]
        if paradigm in known_names:
            return paradigm
        matches = [name for name in known_names if name.lower() == paradigm.lower()]
        for name in matches:
            if name.islower() == lemma.islower():
                return name
        return matches[0] if matches else paradigm

    def _in_usual_layout(self, line: _Line) -> str:
        """Return a line's text with the lemma first, the paradigm second, and no notes."""
        has_usual_order = (self._lemma_column, self._paradigm_column) == _USUAL_COLUMNS
        if (has_usual_order and not self._note_columns) or self.separator not in line.text:
            return line.text
        cells = dict(enumerate(self._cells(line)))
        lemma = cells.pop(self._lemma_column, "")
        paradigm = cells.pop(self._paradigm_column, "")
        particulars = [cell for column, cell in cells.items() if column not in self._note_columns]
        return "\t".join([lemma, paradigm, *particulars])

    def _read_entry(self, line: _Line) -> Entry:
        """Return a line's entry, with any comment moved from its particulars to its `remark`."""
        entry = entry_of(self._in_usual_layout(line), self._file, line.number)
        if entry.paradigm not in self._paradigms:
            entry = entry._replace(paradigm=self._correct_letter_case(entry.paradigm, entry.lemma))
        if remark := _REMARK.search(entry.particulars):
            entry = entry._replace(
                particulars=entry.particulars[: remark.start()], remark=remark["text"]
            )
        return entry


@cache
def _heading_meanings() -> dict[str, str]:
    """Return what each known heading means: slovo is "lemma", and vzor is "paradigm"."""
    table = shipped_yaml("morphcfg/compiler/headers.yaml")
    return {heading: meaning for meaning, headings in table.items() for heading in headings.split()}


def _resembles_any(word: str, known_words: Collection[str]) -> bool:
    """Return whether the word is one of the known words, or could be a typo of one."""
    return bool(get_close_matches(word, known_words, n=1, cutoff=_TYPO_SIMILARITY))
