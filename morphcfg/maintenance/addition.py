"""Adding entries to a user's lexicon file."""

from __future__ import annotations

import codecs
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from morphcfg.compiler.entries import REMOVED, Entry
from morphcfg.compiler.expansion import Expander
from morphcfg.compiler.lexicon_files import LexiconFile
from morphcfg.compiler.nodes import unknown
from morphcfg.compiler.sources import read_source
from morphcfg.errors import SourceError
from morphcfg.sheets.containers import is_packed
from morphcfg.text.cleaning import tidy
from morphcfg.text.decoding import decode_whole


def _lock(file: io.FileIO) -> None:
    """Wait for other writers. The system lifts the lock when the process ends, however it does."""
    if sys.platform == "win32":
        import msvcrt

        file.seek(0)
        msvcrt.locking(file.fileno(), msvcrt.LK_LOCK, 1)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX)


def _checked(sheet: LexiconFile, expander: Expander, path: Path) -> list[Entry]:
    try:
        entries = list(sheet.entries())
        for entry in entries:
            if entry.paradigm != REMOVED and entry.paradigm not in expander.book.paradigms:
                raise entry.error(unknown("paradigm", entry.paradigm, expander.book.paradigms))
    except SourceError as error:
        raise SourceError(
            f"{path} does not read as a lexicon, so it is left alone: {error}"
        ) from None
    return entries


def entries_in(path: Path, expander: Expander) -> list[Entry]:
    return (
        _checked(LexiconFile(*read_source(path), expander), expander, path) if path.exists() else []
    )


def _addition(data: bytes, path: Path, entries: Sequence[Entry], expander: Expander) -> bytes:
    if is_packed(data):
        raise SourceError(f"cannot add to {path}: it is a workbook or compressed, not plain text")
    text, encoding, newline = decode_whole(data, str(path))
    sheet = LexiconFile(tidy(text), str(path), expander)
    old = set(map(str, _checked(sheet, expander, path)))
    lines = "".join(sheet.line_for(entry) + newline for entry in entries if str(entry) not in old)
    ended = not text or data.endswith((newline.encode(encoding), "\n".encode(encoding)))
    return codecs.encode(lines if ended or not lines else newline + lines, encoding)


def append_entries(path: Path, entries: Sequence[Entry], expander: Expander) -> None:
    """Append in the file's own encoding, separator and line ends.

    It writes in place, so that the owner, the rights and all links stay. A failed write is undone.
    """
    try:
        with path.open("a+b", buffering=0) as file:
            _lock(file)
            file.seek(0)
            data = file.readall()
            rest = _addition(data, path, entries, expander)
            try:
                while rest:
                    rest = rest[file.write(rest) :]
                os.fsync(file.fileno())
            except BaseException:
                file.truncate(len(data))
                raise
    except UnicodeEncodeError as error:
        cause = f"its encoding cannot hold {error.object[error.start]!r}; save it as UTF-8"
        raise SourceError(f"cannot write {path}: {cause}") from None
    except OSError as error:
        raise SourceError(f"cannot write {path}: {error.strerror}") from None
