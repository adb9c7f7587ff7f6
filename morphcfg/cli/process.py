"""The standard streams, which may be closed or lose their reader."""

from __future__ import annotations

import io
import os
import sys
from typing import Any


class _Messages(io.FileIO):
    """stderr. That nobody reads the messages is no reason to stop, or to lose the output."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError:
            return len(data)


def _reserve(number: int, flags: int) -> None:
    """Hold the number of a closed stream, so that no file that is opened later takes it."""
    if (opened := os.open(os.devnull, flags)) != number:
        os.dup2(opened, number)
        os.close(opened)


def prepare_streams() -> None:
    """Text is UTF-8, whatever the locale. A closed stdin or stdout fails when it is used."""
    if sys.stdin is None:
        _reserve(0, os.O_WRONLY)
        sys.stdin = io.TextIOWrapper(io.BufferedReader(io.FileIO(0, closefd=False)))
    if sys.stdout is None:
        _reserve(1, os.O_RDONLY)
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(io.FileIO(1, "w", closefd=False)))
    if sys.stderr is None:
        _reserve(2, os.O_WRONLY)
    if sys.stderr is sys.__stderr__ and (
        os.name == "posix" or not (sys.stderr and sys.stderr.isatty())
    ):
        messages = io.BufferedWriter(_Messages(2, "w", closefd=False))
        sys.stderr = io.TextIOWrapper(messages, line_buffering=True)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def discard_output() -> None:
    """What stdout still holds must not fail again when Python exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
