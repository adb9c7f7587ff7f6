"""Appending entries to a user's lexicon file, without changing what the file already holds."""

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
from morphcfg.compiler.nodes import unknown_name_message
from morphcfg.compiler.sources import read_source
from morphcfg.errors import SourceError
from morphcfg.sheets.containers import is_packed
from morphcfg.text.cleaning import tidy
from morphcfg.text.decoding import decode_whole


def read_existing_entries(path: Path, expander: Expander) -> list[Entry]:
    """Return the entries of a lexicon file, or an empty list if the file does not exist yet.

    Raises SourceError if the file holds something other than a lexicon.
    """
    if not path.exists():
        return []
    text, file_name = read_source(path)
    return _validated_entries(LexiconFile(text, file_name, expander), expander, path)


def append_entries(path: Path, entries: Sequence[Entry], expander: Expander) -> None:
    """Append to a lexicon file the entries that it lacks, and create the file if need be.

    The new lines have the file's own encoding, separator and line ends. The file is written in
    place, so its owner, its permissions and any links to it stay. Raises SourceError on failure,
    and then the file's content is unchanged.
    """
    try:
        with path.open("a+b", buffering=0) as file:
            _lock_exclusively(file)
            file.seek(0)
            old_content = file.readall()
            addition = _bytes_to_append(old_content, path, entries, expander)
            _append_or_roll_back(file, addition, old_size=len(old_content))
    except UnicodeEncodeError as error:
        cause = f"its encoding cannot hold {error.object[error.start]!r}; save it as UTF-8"
        raise SourceError(f"cannot write {path}: {cause}") from None
    except OSError as error:
        raise SourceError(f"cannot write {path}: {error.strerror}") from None


def _lock_exclusively(file: io.FileIO) -> None:
    """Wait until no other process is adding to the file, and lock it.

    The system releases the lock when the file is closed, even if the process is killed.
    """
    if sys.platform == "win32":
        import msvcrt

        # Windows locks ranges of bytes. Every writer locks the first byte.
        file.seek(0)
        msvcrt.locking(file.fileno(), msvcrt.LK_LOCK, 1)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX)


def _validated_entries(lexicon_file: LexiconFile, expander: Expander, path: Path) -> list[Entry]:
    """Return the file's entries. Raises SourceError unless every line names a known paradigm.

    Almost any line of prose reads as a lemma and a paradigm. Checking the paradigms keeps us from
    appending to a file that the user has named by mistake.
    """
    paradigms = expander.book.paradigms
    try:
        entries = list(lexicon_file.entries())
        for entry in entries:
            if entry.paradigm != REMOVED and entry.paradigm not in paradigms:
                raise entry.error(unknown_name_message("paradigm", entry.paradigm, paradigms))
    except SourceError as error:
        raise SourceError(
            f"{path} does not read as a lexicon, so it is left alone: {error}"
        ) from None
    return entries


def _bytes_to_append(
    old_content: bytes, path: Path, entries: Sequence[Entry], expander: Expander
) -> bytes:
    """Return the lines of the entries that `old_content` lacks, in that content's own format.

    If the old content's last line has no line end, the result begins with one.
    """
    if is_packed(old_content):
        raise SourceError(f"cannot add to {path}: it is a workbook or compressed, not plain text")
    old_text, encoding, newline = decode_whole(old_content, str(path))
    lexicon_file = LexiconFile(tidy(old_text), str(path), expander)
    # As strings, entries are compared without their line numbers and remarks.
    old_entries = {str(entry) for entry in _validated_entries(lexicon_file, expander, path)}
    new_entries = [entry for entry in entries if str(entry) not in old_entries]
    new_text = "".join(lexicon_file.line_for(entry) + newline for entry in new_entries)
    line_ends = (newline.encode(encoding), "\n".encode(encoding))
    if new_text and old_text and not old_content.endswith(line_ends):
        new_text = newline + new_text
    return codecs.encode(new_text, encoding)


def _append_or_roll_back(file: io.FileIO, addition: bytes, old_size: int) -> None:
    """Write the addition through to the disk. On any failure, cut the file back to `old_size`."""
    try:
        while addition:  # An unbuffered write may take only a part of the bytes.
            written_size = file.write(addition)
            addition = addition[written_size:]
        os.fsync(file.fileno())
    except BaseException:
        file.truncate(old_size)
        raise
