"""The text of paradigm and lexicon files."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from morphcfg.errors import SourceError


class Source(NamedTuple):
    text: str
    name: str


def read_source(path: Path) -> Source:
    try:
        return Source(path.read_text(encoding="utf-8-sig"), str(path))
    except OSError as error:
        raise SourceError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise SourceError(f"{path}:{line}: not UTF-8 text") from None


def paradigm_sources(folder: Path) -> list[Source]:
    files = sorted(path for path in folder.glob("*") if path.suffix in (".yaml", ".yml"))
    if not files:
        raise SourceError(f"{folder}: not a folder with paradigm files (*.yaml)")
    return [read_source(path) for path in files]


def lexicon_sources(folder: Path) -> list[Source]:
    return [read_source(path) for path in sorted(folder.glob("*.tsv"))]
