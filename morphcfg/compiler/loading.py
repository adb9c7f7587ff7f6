"""Finds, compiles and opens the data: the built-in dictionary, with a user's files on top.

The built-in dictionary is shipped in the wheel, or compiled on demand in a checkout. The
compiler is imported only when it is needed, since that alone takes half as long as a cold start.
"""

from __future__ import annotations

import os
import zlib
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from glob import glob
from typing import NamedTuple

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.errors import DataError
from morphcfg.shipped import IS_INSTALLED, PACKAGE, mapped

_Path = str | os.PathLike[str]
# os.path, because importing pathlib would be a tenth of a cold start.
_COMPILED = os.path.join(PACKAGE, "data", "czech.bin")
_ROOT = os.path.dirname(PACKAGE)
_COMPILER = ("compiler/*", "dictionary/*", "tags/*", "text/*", "cfg/*")


def checkout_root() -> str | None:
    """The folder with paradigms/ and lexicon/, unless morphcfg is installed from a wheel."""
    return _ROOT if not IS_INSTALLED and os.path.isdir(os.path.join(_ROOT, "paradigms")) else None


def _open(path: str) -> Dictionary:
    return Dictionary(mapped(path), path)


def fingerprint_of(root: _Path) -> str:
    """A checksum of everything that the compiled data depends on."""
    patterns = ["paradigms/*.y*ml", "paradigms/words/*.yaml"]
    patterns += [f"morphcfg/{name}.py" for name in _COMPILER]
    patterns += [
        f"lexicon/{folder}/*.tsv" for folder in ("curated", "imported", "counts", "families")
    ]
    checksum = 0
    for name in sorted(name for pattern in patterns for name in glob(pattern, root_dir=root)):
        with open(os.path.join(root, name), "rb") as file:
            checksum = zlib.crc32(os.fsencode(os.path.basename(name)) + file.read(), checksum)
    return f"{checksum:08x}"


def _from_checkout() -> Dictionary:
    fingerprint = fingerprint_of(_ROOT)
    with suppress(DataError, KeyError):
        if (dictionary := _open(_COMPILED)).header["fingerprint"] == fingerprint:
            dictionary.sections.check_all()
            return dictionary
    from morphcfg.compiler.build import compile_checkout

    return Dictionary(memoryview(compile_checkout(_ROOT, fingerprint, _COMPILED)))


@cache
def builtin_dictionary() -> Dictionary:
    return _from_checkout() if checkout_root() else _open(_COMPILED)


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
    from morphcfg.compiler.sources import paradigm_sources, read_source

    return UserFiles(
        tuple(read_source(path) for path in files),
        tuple(source for folder in folders for source in paradigm_sources(folder)),
    )


def user_dictionary(files: UserFiles) -> Dictionary | None:
    """Return the dictionary compiled from a user's files, or None if there are no files."""
    if not any(files):
        return None
    from morphcfg.compiler.user_cache import remembered

    def compiled() -> bytes:
        from morphcfg.compiler.build import compile_user_files

        return compile_user_files(builtin.tag_weights, *files)

    builtin = builtin_dictionary()
    texts = [[text for text, _ in sources] for sources in files]
    suffixes = [os.path.splitext(name)[1] for _, name in files.lexicons]
    return remembered([builtin.header["fingerprint"], texts, suffixes], compiled)
