"""Reading a file or stdin as it arrives: as text, as lines, as a table or as a word list."""

from __future__ import annotations

import io
import os
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from itertools import chain
from typing import NamedTuple

import click

from morphcfg.cli.driver.streams import say, write_each
from morphcfg.errors import InputError
from morphcfg.morphology import Morphology
from morphcfg.sheets.containers import CHUNK, Contents
from morphcfg.sheets.layout import holds_counts
from morphcfg.sheets.sheet import DecodedText, Sheet
from morphcfg.sheets.word_lists import WordList
from morphcfg.text.charsets import UTF8
from morphcfg.text.cleaning import LONGEST_WORD
from morphcfg.text.decoding import Batch, Decoder

_SECONDS_BEFORE_PROGRESS = 2


class InputOptions(NamedTuple):
    """The values of --input, --encoding and --sheet. Without a path, stdin is read."""

    path: str | None = None
    encoding: str | None = None
    sheet: str | None = None


class ColumnChoice(NamedTuple):
    """The values of --column and --header. `has_header` is None if it is to be guessed."""

    columns: tuple[str, ...] = ()  # each a name, or a number from 1
    has_header: bool | None = None

    def is_given(self) -> bool:
        return bool(self.columns) or self.has_header is not None


def is_table_name(path: str | None) -> bool:
    """Tell whether a file is named as a table, such as people.csv.gz.

    Commands that answer either lines of text or a table's cells choose between the two by this.
    How a table is read never depends on its name.
    """
    name = os.path.basename(path or "").lower()
    return ".csv" in name or ".xlsx" in name


def _is_known_word(word: str) -> bool:
    """Tell whether the lexicon has a word. The decoder chooses a code page by this."""
    # An unknown word has one reading, which has no paradigm.
    return len(word) <= LONGEST_WORD and bool(Morphology().analyze(word)[0].paradigm)


class Input:
    """The file of --input, or stdin, however it is packed and encoded. It can be read once."""

    def __init__(self, options: InputOptions) -> None:
        is_stdin = options.path in (None, "-")
        self.name = "<stdin>" if is_stdin else str(options.path)
        try:
            raw_file = io.FileIO(0, closefd=False) if is_stdin else io.FileIO(self.name)
            # Only the raw file is closed at the end, since closing its buffer would wait for a
            # thread that still reads.
            click.get_current_context().with_resource(raw_file)
            self._file: io.BufferedReader = io.BufferedReader(raw_file, CHUNK)
            self._status = os.fstat(raw_file.fileno())
            self.is_file = stat.S_ISREG(self._status.st_mode)  # and no pipe or terminal
            if self.is_file:
                with suppress(OSError):  # stdout may have no descriptor
                    self.refuse_as_output(os.fstat(sys.stdout.fileno()), self.name)
            if raw_file.isatty():
                say(f"reading what you type; end with {'Ctrl-Z' if os.name == 'nt' else 'Ctrl-D'}")
            self._contents = Contents(self._file, self.name, say, options.sheet)
        except OSError as error:
            raise self._read_error(error) from None
        is_workbook = self._contents.is_workbook
        if options.sheet is not None and not is_workbook:
            say(f"--sheet has no effect: {self.name} is no workbook")
        self.is_saved_as_table = is_workbook or is_table_name(options.path)
        encoding = UTF8 if is_workbook else options.encoding
        self.decoder = Decoder(self.name, encoding, notify=say, is_word=_is_known_word)

    def close(self) -> None:
        """Close the file before the command ends, as a command that reads many files must."""
        self._file.raw.close()

    def refuse_as_output(self, output_status: os.stat_result, output_name: str) -> None:
        """Raise InputError if the output is the very file that is being read."""
        if os.path.samestat(self._status, output_status):
            raise InputError(
                f"{output_name} is both the input and the output; write to another file"
            )

    def warn(self, line_number: int, message: str) -> None:
        """Write a warning about a line of this input to stderr."""
        say(f"{self.name}:{line_number}: {message}")

    def _read_error(self, error: OSError) -> InputError:
        return InputError(f"cannot read {self.name}: {error.strerror}")

    def _chunks(self) -> Iterator[bytes]:
        """Yield the unpacked bytes. If only stderr is a terminal, show the progress there."""
        is_watched = sys.stderr.isatty() and not sys.stdout.isatty()
        try:
            yield from self._chunks_with_progress() if is_watched else self._contents
        except OSError as error:
            raise self._read_error(error) from None

    def _chunks_with_progress(self) -> Iterator[bytes]:
        """Yield the unpacked bytes. Long work gets a bar, or for a pipe a count of the lines."""
        start_time, lines_read, bar = time.monotonic(), 0, None
        with ExitStack() as stack:
            for chunk in self._contents:
                yield chunk
                lines_read += chunk.count(b"\n")
                if time.monotonic() - start_time < _SECONDS_BEFORE_PROGRESS:
                    continue
                if not self.is_file or self._contents.is_workbook:
                    click.echo(f"\r{lines_read:,} lines\r", err=True, nl=False)
                    continue
                if bar is None:
                    size = self._status.st_size
                    bar = click.progressbar(length=size, file=sys.stderr, label=self.name)
                    stack.enter_context(bar)
                bar.update(self._file.tell() - bar.pos)

    def fragments(self) -> Iterator[str]:
        """Yield the text in pieces as it arrives, with its own line ends."""
        return self.decoder.fragments(self._chunks())

    def batches(self) -> Iterator[Batch]:
        """Yield the lines of the text in batches as they arrive."""
        return self.decoder.batches(self._chunks())

    def lines(self) -> Iterator[str]:
        return (line for batch in self.batches() for line in batch.lines)

    def open_sheet(
        self, choice: ColumnChoice, *, holds_words: bool = False, may_be_list: bool = False
    ) -> Sheet:
        """Start to read the input as a table, without notices. `Sheet` explains the options."""
        if any(column.isdecimal() and int(column) == 0 for column in choice.columns):
            raise click.UsageError("columns are counted from 1")
        return Sheet(
            self._contents.workbook()
            if self._contents.is_workbook
            else DecodedText(self.decoder, self.decoder.fragments(self._chunks(), is_table=True)),
            self.name,
            choice.columns,
            choice.has_header,
            holds_words=holds_words,
            may_be_list=may_be_list,
        )

    def table(self, choice: ColumnChoice, *, holds_words: bool = False) -> Sheet:
        """Start to read the input as a table, and tell the user what was guessed about it."""
        sheet = self.open_sheet(choice, holds_words=holds_words)
        _report_layout(sheet, choice)
        return sheet

    def word_list(self, choice: ColumnChoice, advice: str = "") -> WordList:
        """Start to read one word from each row, and tell the user what is guessed or left out.

        `advice` ends the notice about other columns. Without it, a user who chose a column gets
        no such notice.
        """
        sheet = self.open_sheet(choice, holds_words=True, may_be_list=not choice.is_given())
        _report_layout(sheet, choice)
        word_list = WordList(sheet, is_chosen=choice.is_given())
        if word_list.has_other_columns and (advice or not choice.columns):
            hint = "" if choice.columns else "; choose the column with --column"
            say(f"only the words are read, and what stands beside them is left out{hint}{advice}")
        return word_list


def write_text(source: Input, parts: Iterator[str]) -> None:
    """Write an input's text as it comes back in parts, with its byte order mark if it had one."""
    first_part = next(parts, "")  # only then does the decoder know how the input begins
    byte_order_mark = "\ufeff" if source.decoder.has_mark else ""
    write_each(chain([byte_order_mark, first_part], parts))


def report_columns_read(sheet: Sheet, choice: ColumnChoice, *, reads_all: bool = False) -> None:
    """Tell a user who chose none of a table's several columns which of them are read."""
    if sheet.width > 1 and not choice.columns:
        columns_read = "all are read" if reads_all else "only the first is read"
        say(f"{sheet.name} has {sheet.width} columns, and {columns_read}; choose with --column")


def _report_layout(sheet: Sheet, choice: ColumnChoice) -> None:
    """Tell the user of a header that was guessed, and of a first column that holds no words."""
    is_header_guessed = choice.has_header is None and all(map(str.isdecimal, choice.columns))
    if sheet.has_header and is_header_guessed:
        lines = "line is" if len(sheet.above) == 1 else f"{len(sheet.above)} lines are"
        say(f"the first {lines} taken for a header; if there is none, use --no-header")
    first_rows = [row.cells for row in sheet.sample]
    if choice.columns or sheet.width == 1:
        return
    if holds_counts(first_rows, 0):
        say("the first column holds numbers; choose the words with --column")
    elif first_rows and not any(cells[0].strip() for cells in first_rows if cells):
        say("the first column is empty; choose the words with --column")
