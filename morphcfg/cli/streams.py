"""Reading stdin as it arrives, and writing stdout as soon as there is an answer."""

from __future__ import annotations

import gc
import os
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import click

from morphcfg.batch.answers import Answerer, Answers, LineCache
from morphcfg.errors import InputError
from morphcfg.text.decoding import Batch, Decoder

_CHUNK = 1 << 16
_MOST_WARNINGS = 1000
_QUIET_SECONDS = 2
_YOUNG_OBJECTS = 700_000


def say(message: str) -> None:
    click.echo(f"morphcfg: {message}", err=True)


def show(line: str) -> None:
    click.echo(line, err=True)


def write(output: str | bytes) -> None:
    """Output is UTF-8 with plain line ends, whatever the locale."""
    data = memoryview(output.encode() if isinstance(output, str) else output)
    while data:  # an unbuffered stream may take only a part
        data = data[sys.stdout.buffer.write(data) :]
    sys.stdout.buffer.flush()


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


def name_of(path: str | None) -> str:
    return "<stdin>" if path in (None, "-") else str(path)


def _chunks(path: str | None) -> Iterator[bytes]:
    from_stdin = path is None or path == "-"
    try:
        with open(
            0 if from_stdin else str(path), "rb", buffering=0, closefd=not from_stdin
        ) as file:
            if file.isatty():
                say(f"reading what you type; end with {'Ctrl-Z' if os.name == 'nt' else 'Ctrl-D'}")
            yield from iter(lambda: file.read(_CHUNK), b"")
    except OSError as error:
        raise InputError(f"cannot read {name_of(path)}: {error.strerror}") from None


def read_batches(path: str | None, encoding: str | None) -> Iterator[Batch]:
    return _with_progress(Decoder(name_of(path), encoding, notify=say).batches(_chunks(path)))


def _with_progress(batches: Iterator[Batch]) -> Iterator[Batch]:
    """Count the lines on stderr, where a person watches it and not the output."""
    if not sys.stderr.isatty() or sys.stdout.isatty():
        yield from batches
        return
    started, shown = time.monotonic(), False
    try:
        for batch in batches:
            yield batch
            if time.monotonic() - started > _QUIET_SECONDS:
                click.echo(f"\r{batch.number + len(batch.lines) - 1:,} lines", err=True, nl=False)
                shown = True
    finally:
        if shown:
            click.echo(err=True)


@_little_garbage()
def answer_lines(batches: Iterable[Batch], answerer: Answerer, name: str, jobs: int) -> None:
    answered: Iterable[Answers] = map(LineCache(answerer), batches)
    if jobs > 1:
        from morphcfg.batch.workers import in_parallel

        answered = in_parallel(answerer, batches, jobs)
    warned = 0
    for output, warnings, fault in answered:
        write(output)
        for number, warning in warnings[: max(0, _MOST_WARNINGS - warned)]:
            say(f"{name}:{number}: {warning}")
        warned += len(warnings)
        if fault:
            number, cause = fault
            raise InputError(f"{name}:{number}: {cause}")
    if warned > _MOST_WARNINGS:
        say(f"{name}: {warned - _MOST_WARNINGS:,} more lines had such faults")
