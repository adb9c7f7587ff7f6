"""Writing stdout as soon as there is an answer."""

from __future__ import annotations

import gc
import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress

import click

from morphcfg.batch.answers import Answerer, LineCache, in_order
from morphcfg.errors import InputError
from morphcfg.text.decoding import Batch

_MOST_WARNINGS = 1000
_YOUNG_OBJECTS = 700_000


def say(message: str) -> None:
    over_the_bar = "\r\x1b[K" if sys.stderr.isatty() else ""
    click.echo(f"{over_the_bar}morphcfg: {message}", err=True)


def show(line: str) -> None:
    click.echo(line, err=True)


def write(output: str | bytes) -> None:
    """Output is UTF-8 with plain line ends, whatever the locale."""
    data = memoryview(output.encode() if isinstance(output, str) else output)
    while data:  # an unbuffered stream may take only a part
        data = data[sys.stdout.buffer.write(data) :]
    sys.stdout.buffer.flush()


def begin(output: str) -> None:
    """A new CSV file gets a byte-order mark, or Excel misreads its UTF-8. A pipe gets none."""
    with suppress(OSError):
        status = os.fstat(sys.stdout.fileno())
        if output == "csv" and stat.S_ISREG(status.st_mode) and not status.st_size:
            write("\ufeff")


@contextmanager
def _little_garbage() -> Iterator[None]:
    """The caches grow, and the collector would search them in vain, now and when Python exits."""
    gc.set_threshold(_YOUNG_OBJECTS)
    yield
    gc.freeze()


@_little_garbage()
def write_each(outputs: Iterable[str]) -> None:
    for output in outputs:
        write(output)


@_little_garbage()
def answer_lines(batches: Iterable[Batch], answerer: Answerer, name: str, jobs: int) -> None:
    warned = 0
    for output, warnings, fault in in_order(LineCache(answerer), batches, jobs):
        write(output)
        for number, warning in warnings[: max(0, _MOST_WARNINGS - warned)]:
            say(f"{name}:{number}: {warning}")
        warned += len(warnings)
        if fault:
            number, cause = fault
            raise InputError(f"{name}:{number}: {cause}")
    if warned > _MOST_WARNINGS:
        say(f"{name}: {warned - _MOST_WARNINGS:,} more lines had such faults")
