"""Reading paradigm and lexicon files from disk, as text."""

from __future__ import annotations

import re
import warnings
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from morphcfg.errors import InputError, SourceError
from morphcfg.sheets.containers import Contents
from morphcfg.text.cleaning import tidy
from morphcfg.text.decoding import decode_whole


class Source(NamedTuple):
    """A file's text, and its name for error messages."""

    text: str
    name: str


def read_source(path: str | PathLike[str], *, may_be_czech: bool = True) -> Source:
    """Return a file's text, decoded and tidied. The file may be compressed, or be a workbook.

    A code page is guessed by Czech letters, so without `may_be_czech` the file must be in Unicode.
    Any failure to read it is raised as SourceError.
    """
    path = Path(path)
    try:
        with path.open("rb") as file:
            data = b"".join(Contents(file, str(path), warnings.warn))
        text, encoding, _newline = decode_whole(data, str(path))
        if not (may_be_czech or encoding.lower().startswith("utf") or text.isascii()):
            line = re.split(r"[^\0-\x7f]", text, maxsplit=1)[0].count("\n") + 1
            raise SourceError(f"{path}:{line}: the file is not in UTF-8; save it so")
        return Source(tidy(text), str(path))
    except OSError as error:
        raise SourceError(f"cannot read {path}: {error.strerror}") from None
    except InputError as error:
        raise SourceError(str(error)) from None


def paradigm_sources(folder: str | PathLike[str]) -> list[Source]:
    """Read the YAML files in a folder, in the order of their names. There must be at least one."""
    files = sorted(path for path in Path(folder).glob("*") if path.suffix in (".yaml", ".yml"))
    if not files:
        raise SourceError(f"{folder}: not a folder with paradigm files (*.yaml)")
    return [read_source(path) for path in files]


def lexicon_sources(folder: Path) -> list[Source]:
    """Read the *.tsv files in a folder, in the order of their names."""
    return [read_source(path) for path in sorted(folder.glob("*.tsv"))]
