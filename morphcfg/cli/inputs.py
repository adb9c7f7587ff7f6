"""Reading a file or stdin as it arrives."""

from __future__ import annotations

import io
import os
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, suppress

import click

from morphcfg.batch.columns import Columns, find_columns
from morphcfg.batch.tables import as_rows, without_first
from morphcfg.cli.streams import say
from morphcfg.errors import InputError
from morphcfg.text.charsets import UTF8
from morphcfg.text.containers import CHUNK, Contents
from morphcfg.text.decoding import Batch, Decoder

_QUIET_SECONDS = 2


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
            self._contents = Contents(self._file, self.name, say)
        except OSError as error:
            raise self._unreadable(error) from None
        is_workbook = self._contents.is_workbook
        self.separator = "\t" if is_workbook else None
        self.is_table = is_workbook or ".csv" in self.name.lower()
        self.decoder = Decoder(self.name, UTF8 if is_workbook else encoding, notify=say)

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

    def rows(self, *, is_table: bool = False) -> tuple[list[str], Iterator[Batch]]:
        """The first rows, to judge the input by, and all rows."""
        return as_rows(
            self.batches(),
            separator=self.separator,
            is_table=is_table or self.is_table,
            is_patient=self.is_file,
        )

    def table(
        self, column: str | None, header: bool | None
    ) -> tuple[Columns, list[str], Iterator[Batch]]:
        """How to read the rows, the rows above the data, and the data. What it assumes, it says."""
        if column and column.isdecimal() and not int(column):
            raise click.UsageError("columns are counted from 1")
        first, rows = self.rows(is_table=bool(column or header))
        if not first:
            return Columns(), [], rows
        columns = find_columns(first, column, header, self.separator)
        above = columns.header_lines
        if above and header is None and (not column or column.isdecimal()):
            which = "first line is" if above == 1 else f"first {above} lines are"
            say(f"the {which} taken for a header; if there is none, use --no-header")
        if columns.holds_counts and not column:
            say("the first column holds numbers; choose the words with --column")
        elif columns.left_out:
            say(
                f"only the first column is read, and {columns.left_out} more with text left out;"
                " choose with --column"
            )
        return columns, first[:above], without_first(rows, above)
