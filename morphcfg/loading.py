"""The built-in language, with a user's files on top."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from morphcfg.builtin import builtin_dictionary
from morphcfg.language import Language

_Path = str | os.PathLike[str]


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
    from morphcfg.compiler.user import user_dictionary

    return Language(builtin_dictionary(), user_dictionary(*files))
