"""Reading a file or stdin as it arrives."""

from __future__ import annotations

import io
import os
import stat
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, suppress
from itertools import chain

import click

from morphcfg.batch.columns import Columns, column_of, find_columns
from morphcfg.batch.tables import as_rows, without_first
from morphcfg.cli.options import SHEET
from morphcfg.cli.streams import begin, say, write_each
from morphcfg.errors import InputError
from morphcfg.morphology import Morphology
from morphcfg.sheets.containers import CHUNK, Contents
from morphcfg.sheets.layout import holds_counts
from morphcfg.sheets.sheet import Answered, Sheet
from morphcfg.text.charsets import UTF8
from morphcfg.text.cleaning import LONGEST_WORD
from morphcfg.text.decoding import Batch, Decoder
from morphcfg.text.saving import write_atomically

_QUIET_SECONDS = 2


def _is_word(word: str) -> bool:
    return len(word) <= LONGEST_WORD and bool(Morphology().analyze(word)[0].paradigm)


class Input:
    """The file of `--input`, or stdin, however it is packed and encoded."""

    def __init__(self, path: str | None, encoding: str | None) -> None:
        from_stdin = path is None or path == "-"
        self.name = "<stdin>" if from_stdin else str(path)
        try:
            raw = io.FileIO(0 if from_stdin else self.name, closefd=not from_stdin)
            self._file: io.BufferedReader = io.BufferedReader(raw, CHUNK)
            # Closing the buffer would wait for a thread that still reads.
            click.get_current_context().with_resource(raw)
            self._status = os.fstat(self._file.fileno())
            self.is_file = stat.S_ISREG(self._status.st_mode)
            self._refuse_own_output()
            if self._file.isatty():
                say(f"reading what you type; end with {'Ctrl-Z' if os.name == 'nt' else 'Ctrl-D'}")
            sheet = click.get_current_context().meta.get(SHEET)
            self._contents = Contents(self._file, self.name, say, sheet)
        except OSError as error:
            raise self._unreadable(error) from None
        is_workbook = self._contents.is_workbook
        if sheet is not None and not is_workbook:
            say(f"--sheet has no effect: {self.name} is no workbook")
        self.is_table = is_workbook or self.names_table(path)
        encoding = UTF8 if is_workbook else encoding
        self.decoder = Decoder(self.name, encoding, notify=say, is_word=_is_word)

    @staticmethod
    def names_table(path: str | None) -> bool:
        return any(own in os.path.basename(path or "").lower() for own in (".csv", ".xlsx"))

    def close(self) -> None:
        """For one of many files. Any other is closed when the command ends."""
        self._file.raw.close()

    def _unreadable(self, error: OSError) -> InputError:
        return InputError(f"cannot read {self.name}: {error.strerror}")

    def _refuse_own_output(self) -> None:
        with suppress(OSError):  # stdout may be no file at all
            if self.is_file and os.path.samestat(self._status, os.fstat(sys.stdout.fileno())):
                raise InputError(
                    f"{self.name} is both the input and the output; write to another file"
                )

    def _chunks(self) -> Iterator[bytes]:
        """With a bar on stderr, where a person watches that and not the output."""
        is_watched = sys.stderr.isatty() and not sys.stdout.isatty()
        started, lines, bar = time.monotonic(), 0, None
        with ExitStack() as stack:
            try:
                for chunk in self._contents:
                    yield chunk
                    lines += chunk.count(b"\n") if is_watched else 0
                    if not is_watched or time.monotonic() - started < _QUIET_SECONDS:
                        continue
                    if self.is_file and not self._contents.is_workbook:
                        bar = bar or stack.enter_context(
                            click.progressbar(
                                length=self._status.st_size, file=sys.stderr, label=self.name
                            )
                        )
                        bar.update(self._file.tell() - bar.pos)
                    else:
                        click.echo(f"\r{lines:,} lines\r", err=True, nl=False)
            except OSError as error:
                raise self._unreadable(error) from None

    def warn(self, number: int, message: str) -> None:
        say(f"{self.name}:{number}: {message}")

    def batches(self) -> Iterator[Batch]:
        return self.decoder.batches(self._chunks())

    def lines(self) -> Iterator[str]:
        return (line for batch in self.batches() for line in batch.lines)

    def fragments(self) -> Iterator[str]:
        return self.decoder.fragments(self._chunks())

    def rows(self) -> tuple[list[str], Iterator[Batch]]:
        """The first rows of a list, to judge it by, and all rows."""
        return as_rows(self.batches(), is_patient=self.is_file)

    def sheet(
        self, columns: Sequence[str], header: bool | None, *, of_words: bool = False
    ) -> Sheet:
        """The input as a table, by default its first column chosen. What it assumes, it says."""
        if any(column.isdecimal() and not int(column) for column in columns):
            raise click.UsageError("columns are counted from 1")
        source = (
            self._contents.workbook()
            if self._contents.is_workbook
            else (self.decoder, self.decoder.fragments(self._chunks(), is_table=True))
        )
        sheet = Sheet(source, self.name, columns or ["1"], header, quotes_are_tokens=of_words)
        if sheet.has_header and header is None and all(map(str.isdecimal, columns)):
            _say_header(len(sheet.above))
        if not columns and sheet.width > 1 and holds_counts([r.cells for r in sheet.first_rows], 0):
            say("the first column holds numbers; choose the words with --column")
        return sheet

    def words(
        self, column: str | None, header: bool | None, advice: str = ""
    ) -> tuple[Columns, list[str], Iterator[Batch]]:
        """A word list or a column: how to read it, the lines above the data, and the data."""
        if column or header is not None or self.is_table:
            sheet = self.sheet([column] if column else [], header, of_words=True)
            above = [row.text or "\t".join(row.cells) for row in sheet.above]
            columns = Columns(left_out=max(sheet.width - 1, *sheet.columns, 0), are_cells=True)
            rows = column_of(sheet, self.warn)
        else:
            first, rows = self.rows()
            columns = find_columns(first)
            above, rows = first[: columns.header_lines], without_first(rows, columns.header_lines)
            if above:
                _say_header(len(above))
            if columns.holds_counts:
                say("the first column holds numbers; choose the words with --column")
        if columns.left_out and (advice or not column):
            choice = "" if column else "; choose the column with --column"
            say(f"only the words are read, and what stands beside them is left out{choice}{advice}")
        return columns, above, rows

    def write_back(
        self,
        sheet: Sheet,
        answered: Iterable[list[Answered]],
        target: str | None,
        separator: str = ",",
    ) -> None:
        """To stdout as the rows come, or to a file, all or nothing."""
        if not target:
            begin("csv" if separator == "," or self.is_table else "")
            write_each(sheet.as_text(rows, separator) for rows in answered)
            return
        with suppress(FileNotFoundError):
            if os.path.samestat(self._status, os.stat(target)):
                raise InputError(
                    f"{target} is both the input and the output; write to another file"
                )
        data = sheet.saved(chain.from_iterable(answered), target)
        try:
            write_atomically(target, data)
        except OSError as error:
            raise InputError(f"cannot write {target}: {error.strerror}") from None


def _say_header(lines: int) -> None:
    which = "first line is" if lines == 1 else f"first {lines} lines are"
    say(f"the {which} taken for a header; if there is none, use --no-header")
