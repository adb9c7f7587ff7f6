"""A cache on disk for the dictionaries compiled from users' files.

A cache that is damaged or cannot be written is no error: the files are just compiled again.
"""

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
# The name of a cached file is a SHA-256 digest. Nothing else in the folder is ever deleted.
_CACHED_FILE_GLOB = "[0-9a-f]" * 64 + ".bin"
_OWNER_ONLY = 0o700


def cached_dictionary(key: object, compile_data: Callable[[], bytes]) -> Dictionary:
    """Return the dictionary cached under `key`, or else call `compile_data` and cache the result.

    The key is anything that JSON can hold, and must cover all that the dictionary depends on.
    """
    folder = _cache_folder()
    if folder is None:
        return Dictionary(memoryview(compile_data()))
    digest = hashlib.sha256(json.dumps(key).encode()).hexdigest()
    path = folder / f"{digest}.bin"
    with suppress(OSError, ValueError, DataError):
        dictionary = Dictionary(memoryview(path.read_bytes()))
        dictionary.sections.check_all()
        return dictionary
    data = compile_data()
    with suppress(OSError):
        _save(path, data)
    return Dictionary(memoryview(data))


def _cache_folder() -> Path | None:
    """Return the cache's folder, or None if MORPHCFG_CACHE is empty or the user has no home."""
    configured = os.environ.get("MORPHCFG_CACHE")
    if configured is not None:
        return Path(configured) if configured else None
    system_cache = (
        os.environ.get("XDG_CACHE_HOME")
        or os.environ.get("LOCALAPPDATA")
        or os.path.expanduser("~/.cache")
    )
    # Without a home the ~ stays, and a relative path would litter the current folder.
    return Path(system_cache, "morphcfg") if os.path.isabs(system_cache) else None


def _save(path: Path, data: bytes) -> None:
    """Write a file to the cache, and delete the oldest files if there are too many."""
    path.parent.mkdir(mode=_OWNER_ONLY, parents=True, exist_ok=True)
    write_atomically(path, data)
    oldest_first = sorted(path.parent.glob(_CACHED_FILE_GLOB), key=os.path.getmtime)
    for old_path in oldest_first[:-_MOST_FILES]:
        old_path.unlink()
