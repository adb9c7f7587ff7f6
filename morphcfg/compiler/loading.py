"""Finds, compiles and opens the data: the built-in dictionary, and that of a user's files.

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
from morphcfg.errors import DataError, InputError
from morphcfg.shipped import IS_INSTALLED, PACKAGE, map_file

_Path = str | os.PathLike[str]
# This module uses os.path, because importing pathlib would be a tenth of a cold start.
_COMPILED = os.path.join(PACKAGE, "data", "czech.bin")
_ROOT = os.path.dirname(PACKAGE)
# All that the built-in dictionary depends on: the data, and the code that compiles it
_SOURCE_PATTERNS = (
    "paradigms/*.y*ml",
    "paradigms/words/*.yaml",
    "lexicon/former-lemmas.tsv",
    "lexicon/curated/*.tsv",
    "lexicon/imported/*.tsv",
    "lexicon/counts/*.tsv",
    "lexicon/families/*.tsv",
    "morphcfg/compiler/*.py",
    "morphcfg/compiler/*.yaml",
    "morphcfg/dictionary/*.py",
    "morphcfg/tags/*.py",
    "morphcfg/sheets/*.py",
    "morphcfg/text/*.py",
    "morphcfg/cfg/*.py",
)


def checkout_root() -> str | None:
    """Return the folder with paradigms/ and lexicon/, or None if morphcfg came from a wheel."""
    is_checkout = not IS_INSTALLED and os.path.isdir(os.path.join(_ROOT, "paradigms"))
    return _ROOT if is_checkout else None


def fingerprint_of(root: _Path) -> str:
    """Return a checksum of all that the built-in dictionary depends on, in the checkout `root`."""
    paths = [path for pattern in _SOURCE_PATTERNS for path in glob(pattern, root_dir=root)]
    checksum = 0
    for path in sorted(paths):
        with open(os.path.join(root, path), "rb") as file:
            checksum = zlib.crc32(os.fsencode(os.path.basename(path)) + file.read(), checksum)
    return f"{checksum:08x}"


def _open_compiled() -> Dictionary:
    """Map the file of the built-in dictionary into memory."""
    return Dictionary(map_file(_COMPILED), _COMPILED)


def _open_or_compile() -> Dictionary:
    """Return a checkout's dictionary, compiling it first if it is missing, damaged or stale."""
    fingerprint = fingerprint_of(_ROOT)
    with suppress(DataError, KeyError):  # A file in another layout lacks some key.
        dictionary = _open_compiled()
        if dictionary.header["fingerprint"] == fingerprint:
            dictionary.sections.check_all()
            return dictionary
    from morphcfg.compiler.build import compile_checkout

    return Dictionary(memoryview(compile_checkout(_ROOT, fingerprint, _COMPILED)))


@cache
def builtin_dictionary() -> Dictionary:
    """Return the dictionary of Czech that comes with morphcfg. A process opens it once."""
    return _open_or_compile() if checkout_root() else _open_compiled()


class UserFiles(NamedTuple):
    """A user's lexicon and paradigm files, each as its text and its name."""

    lexicons: tuple[tuple[str, str], ...] = ()
    paradigms: tuple[tuple[str, str], ...] = ()
    grammar: str = ""  # their folder, if they are a grammar by itself and do not add to Czech


def _as_list(paths: _Path | Iterable[_Path]) -> list[_Path]:
    return [paths] if isinstance(paths, str | os.PathLike) else list(paths)


def read_user_files(
    lexicons: _Path | Iterable[_Path],
    paradigms: _Path | Iterable[_Path],
    grammar: _Path | None = None,
) -> UserFiles:
    """Read a user's lexicon files and folders of paradigms, or else the folder of a grammar."""
    files, folders = _as_list(lexicons), _as_list(paradigms)
    if grammar is not None:
        if files or folders:
            raise InputError("a grammar by itself takes no other files; put them into its folder")
        from morphcfg.compiler.own_grammar import read_grammar_folder

        return read_grammar_folder(grammar)
    if not files and not folders:
        return UserFiles()
    from morphcfg.compiler.sources import paradigm_sources, read_source

    return UserFiles(
        lexicons=tuple(read_source(path) for path in files),
        paradigms=tuple(source for folder in folders for source in paradigm_sources(folder)),
    )


def own_dictionary(files: UserFiles) -> Dictionary:
    """Return the dictionary of a grammar by itself. The built-in one is not even opened."""
    from morphcfg.compiler.own_grammar import compile_own_grammar

    return Dictionary(memoryview(compile_own_grammar(files)))


def user_dictionary(files: UserFiles) -> Dictionary | None:
    """Return the dictionary compiled from a user's files, or None if there are no files."""
    if not files.lexicons and not files.paradigms:
        return None
    from morphcfg.compiler.user_cache import cached_dictionary

    builtin = builtin_dictionary()

    def compile_files() -> bytes:
        from morphcfg.compiler.build import compile_user_files

        return compile_user_files(builtin.tag_weights, files.lexicons, files.paradigms)

    # The built-in fingerprint stands for the compiler, and for the paradigms that the files use.
    lexicon_texts = [text for text, _name in files.lexicons]
    paradigm_texts = [text for text, _name in files.paradigms]
    extensions = [os.path.splitext(name)[1] for _text, name in files.lexicons]
    cache_key = [builtin.header["fingerprint"], [lexicon_texts, paradigm_texts], extensions]
    return cached_dictionary(cache_key, compile_files)
