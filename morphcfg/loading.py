"""Finds, compiles and opens the data: the built-in language, with a user's files on top.

The built-in dictionary is shipped in the wheel, or compiled on demand in a checkout.
"""

from __future__ import annotations

import mmap
import os
import re
import sys
import zlib
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.errors import DataError, unreadable
from morphcfg.shipped import IS_INSTALLED, PACKAGE, checksums, shipped_path, shipped_text
from morphcfg.words.language import Language

if TYPE_CHECKING:
    from pathlib import Path

    from morphcfg.compiler.book import Book

_Path = str | os.PathLike[str]
# os.path, because importing pathlib would be a tenth of a cold start.
_COMPILED = os.path.join(PACKAGE, "data", "czech.bin")
_ROOT = os.path.dirname(PACKAGE)
_COMPILER = (
    *("compiler/*", "dictionary/*", "tags/*", "text/*", "cfg/*"),
    *("words/analysis", "words/by_analogy", "words/parses"),
)


def checkout_root() -> str | None:
    """The folder with paradigms/ and lexicon/, unless morphcfg is installed from a wheel."""
    return _ROOT if not IS_INSTALLED and os.path.isdir(os.path.join(_ROOT, "paradigms")) else None


def _open(path: str) -> Dictionary:
    try:
        with open(path, "rb") as file:
            return Dictionary(memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)))
    except (OSError, ValueError, DataError) as error:
        raise unreadable(path, getattr(error, "strerror", None)) from None


def fingerprint_of(root: Path) -> str:
    """A checksum of everything that the compiled data depends on."""
    patterns = ["paradigms/*", *(f"morphcfg/{name}.py" for name in _COMPILER)]
    patterns += [f"lexicon/{folder}/*.tsv" for folder in ("curated", "imported", "counts")]
    checksum = 0
    for path in sorted(path for pattern in patterns for path in root.glob(pattern)):
        if path.is_file():
            checksum = zlib.crc32(os.fsencode(path.name) + path.read_bytes(), checksum)
    return f"{checksum:08x}"


def _from_checkout() -> Dictionary:
    from contextlib import suppress
    from pathlib import Path

    root, compiled = Path(_ROOT), Path(_COMPILED)
    fingerprint = fingerprint_of(root)
    with suppress(DataError, KeyError):
        if (dictionary := _open(_COMPILED)).header["fingerprint"] == fingerprint:
            return dictionary

    from morphcfg.compiler.build import compile_project
    from morphcfg.text.saving import write_atomically

    if sys.stderr and sys.stderr.isatty():
        print("Compiling paradigms/ and lexicon/ ...", file=sys.stderr)
    data = compile_project(root, fingerprint)
    with suppress(OSError):  # a read-only checkout compiles every time
        compiled.parent.mkdir(exist_ok=True)
        write_atomically(compiled, data)
    return Dictionary(memoryview(data))


@cache
def builtin_dictionary() -> Dictionary:
    return _from_checkout() if checkout_root() else _open(_COMPILED)


@cache
def builtin_book() -> Book:
    from pathlib import Path

    from morphcfg.compiler.book import book_of, read_book

    if not IS_INSTALLED:
        return read_book(Path(_ROOT, "paradigms"))
    names = [name for name in checksums() if re.fullmatch(r"paradigms/[^/]+\.yaml", name)]
    return book_of((shipped_text(name), shipped_path(name)) for name in names)


class UserFiles(NamedTuple):
    """The text and the name of each file."""

    lexicons: tuple[tuple[str, str], ...] = ()
    paradigms: tuple[tuple[str, str], ...] = ()


def read_user_files(
    lexicons: _Path | Iterable[_Path], paradigms: _Path | Iterable[_Path]
) -> UserFiles:
    files, folders = (
        [paths] if isinstance(paths, str | os.PathLike) else list(paths)
        for paths in (lexicons, paradigms)
    )
    if not (files or folders):
        return UserFiles()
    from pathlib import Path

    from morphcfg.compiler.sources import paradigm_sources, read_source

    return UserFiles(
        tuple(read_source(Path(path)) for path in files),
        tuple(source for folder in folders for source in paradigm_sources(Path(folder))),
    )


@lru_cache(maxsize=8)
def load_language(files: UserFiles) -> Language:
    """Remembered, so that a worker process loads once however many pickles reach it."""
    if not any(files):
        return Language(builtin_dictionary())
    from morphcfg.dictionary.remembered import remembered

    def compiled() -> bytes:
        from morphcfg.compiler.user import compile_user_files

        return compile_user_files(builtin_book(), *files)

    builtin = builtin_dictionary()
    texts = [[text for text, _ in sources] for sources in files]
    suffixes = [os.path.splitext(name)[1] for _, name in files.lexicons]
    return Language(builtin, remembered([builtin.header["fingerprint"], texts, suffixes], compiled))
