"""Writing to stdout and stderr, which may be closed, full or without a reader."""

from __future__ import annotations

import gc
import io
import os
import stat
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import click

_STDIN, _STDOUT, _STDERR = 0, 1, 2  # file descriptors
_ERASE_LINE = "\r\x1b[K"
_OBJECTS_BETWEEN_COLLECTIONS = 700_000  # a thousand times Python's default


def say(message: str) -> None:
    """Write a warning or a notice to stderr, over the progress bar if there is one."""
    erase = _ERASE_LINE if sys.stderr.isatty() else ""
    click.echo(f"{erase}morphcfg: {message}", err=True)


def show(line: str) -> None:
    """Write a line that the user asked for, such as a parser's trace, to stderr as it is."""
    click.echo(line, err=True)


def write(output: str | bytes) -> None:
    """Write to stdout at once, in UTF-8 and with plain line ends, whatever the locale."""
    data = memoryview(output.encode() if isinstance(output, str) else output)
    while data:  # an unbuffered stream may take only a part
        data = data[sys.stdout.buffer.write(data) :]
    sys.stdout.buffer.flush()


def write_lines(lines: Iterable[str]) -> None:
    """Write some lines to stdout all together, each with a line end."""
    write("".join(f"{line}\n" for line in lines))


def write_each(outputs: Iterable[str | bytes]) -> None:
    """Write the parts of a long output to stdout, each as soon as it is ready."""
    # The caches grow during long work. The garbage collector would search them in vain, both
    # while the work goes on and when Python exits.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    for output in outputs:
        write(output)
    gc.freeze()


def begin_output(output_format: str) -> None:
    """Start a new CSV file with a byte-order mark, without which Excel misreads UTF-8.

    Nothing is written in another format, or if stdout is a pipe or a file that has content.
    """
    with suppress(OSError):
        status = os.fstat(sys.stdout.fileno())
        if output_format == "csv" and stat.S_ISREG(status.st_mode) and not status.st_size:
            write("\ufeff")


class _ForgivingFile(io.FileIO):
    """A file that ignores failed writes. Work must go on even if nobody reads stderr."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError:
            return len(data)


def _reserve_descriptor(descriptor: int, flags: int) -> None:
    """Occupy the descriptor of a closed stream, so that no file that is opened later gets it."""
    opened = os.open(os.devnull, flags)
    if opened != descriptor:
        os.dup2(opened, descriptor)
        os.close(opened)


def prepare_streams() -> None:
    """Make the standard streams UTF-8, and replace any that the process was started without.

    A missing stdin or stdout is opened in the wrong direction, so that using it is an OSError.
    """
    if sys.stdin is None:
        _reserve_descriptor(_STDIN, os.O_WRONLY)
        sys.stdin = io.TextIOWrapper(io.BufferedReader(io.FileIO(_STDIN, closefd=False)))
    if sys.stdout is None:
        _reserve_descriptor(_STDOUT, os.O_RDONLY)
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(io.FileIO(_STDOUT, "w", closefd=False)))
    if sys.stderr is None:
        _reserve_descriptor(_STDERR, os.O_WRONLY)
    # The console of Windows is no plain file, and a stderr that a caller has replaced is theirs.
    is_windows_console = os.name != "posix" and bool(sys.stderr) and sys.stderr.isatty()
    if sys.stderr is sys.__stderr__ and not is_windows_console:
        messages = io.BufferedWriter(_ForgivingFile(_STDERR, "w", closefd=False))
        sys.stderr = io.TextIOWrapper(messages, line_buffering=True)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def discard_output() -> None:
    """Send the rest of stdout nowhere, so that a failed write is not repeated when Python exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
