"""Adding an entry to a user's lexicon file."""

from __future__ import annotations

import codecs
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from morphcfg.compiler.lexicon import Entry, entries_of
from morphcfg.errors import SourceError
from morphcfg.text.cleaning import tidy
from morphcfg.text.decoding import decode_whole
from morphcfg.text.saving import write_atomically

_PATIENCE = 10  # seconds to wait for another writer


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """Two additions at once would each write the old content, and one would be lost."""
    lock = path.with_name(f".{path.name}.lock")
    deadline = time.monotonic() + _PATIENCE
    while True:
        try:
            os.close(os.open(lock, os.O_CREAT | os.O_EXCL))
            break
        except FileExistsError:
            if time.monotonic() > deadline:
                raise SourceError(f"{path} is being written; if not, delete {lock}") from None
            time.sleep(0.02)
    try:
        yield
    finally:
        lock.unlink()


def entries_in(path: Path) -> list[Entry]:
    if not path.exists():
        return []
    return list(entries_of(tidy(decode_whole(path.read_bytes(), str(path)).text), str(path)))


def append_entry(path: Path, entry: Entry) -> None:
    """Append in the file's own encoding and line ends. Its bytes stay as they are."""
    try:
        with _locked(path.resolve()):
            entries = entries_in(path)
            if any(str(old) == str(entry) for old in entries):
                return
            if path.exists() and not os.access(path, os.W_OK):
                raise SourceError(f"cannot write {path}: it is read-only")
            data = path.read_bytes() if path.exists() else b""
            text, encoding, newline = decode_whole(data, str(path))
            ended = not text or data.endswith((newline.encode(encoding), "\n".encode(encoding)))
            line = f"{'' if ended else newline}{entry}{newline}"
            write_atomically(path, data + codecs.encode(line, encoding))
    except UnicodeEncodeError as error:
        cause = f"its encoding cannot hold {error.object[error.start]!r}; save it as UTF-8"
        raise SourceError(f"cannot write {path}: {cause}") from None
    except OSError as error:
        raise SourceError(f"cannot write {path}: {error.strerror}") from None
