"""A user's compiled files, kept on disk by their content. No fault of the cache is an error."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.errors import DataError
from morphcfg.text.saving import write_atomically

_MOST_FILES = 30
_NAME = "[0-9a-f]" * 64 + ".bin"


def _folder() -> Path | None:
    if (own := os.environ.get("MORPHCFG_CACHE")) is not None:
        return Path(own) if own else None
    base = (
        os.environ.get("XDG_CACHE_HOME")
        or os.environ.get("LOCALAPPDATA")
        or os.path.expanduser("~/.cache")
    )
    return Path(base, "morphcfg") if os.path.isabs(base) else None


def _keep(path: Path, data: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    write_atomically(path, data)
    for old in sorted(path.parent.glob(_NAME), key=os.path.getmtime)[:-_MOST_FILES]:
        old.unlink()


def remembered(content: object, compiled: Callable[[], bytes]) -> Dictionary:
    if not (folder := _folder()):
        return Dictionary(memoryview(compiled()))
    path = folder / f"{hashlib.sha256(json.dumps(content).encode()).hexdigest()}.bin"
    with suppress(OSError, ValueError, DataError):
        kept = Dictionary(memoryview(path.read_bytes()))
        kept.sections.check_all()
        return kept
    data = compiled()
    with suppress(OSError):
        _keep(path, data)
    return Dictionary(memoryview(data))
