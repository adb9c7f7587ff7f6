"""The built-in dictionary: shipped in the wheel, or compiled on demand in a checkout."""

from __future__ import annotations

import mmap
import os
import sys
import zlib
from functools import cache
from typing import TYPE_CHECKING

from morphcfg.dictionary import Dictionary
from morphcfg.errors import DataError, unreadable

if TYPE_CHECKING:
    from pathlib import Path

# os.path, because importing pathlib would be a tenth of a cold start.
_PACKAGE = os.path.dirname(os.path.abspath(__file__))
_COMPILED = os.path.join(_PACKAGE, "data", "czech.bin")
_SHIPPED_PARADIGMS = os.path.join(_PACKAGE, "data", "paradigms")
_ROOT = os.path.dirname(_PACKAGE)
_SHARED_WITH_COMPILER = ("dictionary", "guessing", "inflection", "ranking", "storage", "tags")


def checkout_root() -> str | None:
    """The folder with paradigms/ and lexicon/, unless morphcfg is installed from a wheel."""
    is_installed = os.path.isdir(_SHIPPED_PARADIGMS)
    return _ROOT if not is_installed and os.path.isdir(os.path.join(_ROOT, "paradigms")) else None


def paradigm_folder() -> Path:
    from pathlib import Path

    return Path(_ROOT, "paradigms") if checkout_root() else Path(_SHIPPED_PARADIGMS)


def tagger_folder() -> Path:
    from pathlib import Path

    return Path(_ROOT, "lexicon/tagger") if checkout_root() else Path(_PACKAGE, "data/tagger")


def _open(path: str) -> Dictionary:
    try:
        with open(path, "rb") as file:
            return Dictionary(memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)))
    except (OSError, ValueError, DataError) as error:
        raise unreadable(path, getattr(error, "strerror", None)) from None


def _fingerprint(root: Path) -> str:
    """A checksum of everything that the compiled data depends on."""
    patterns = ["paradigms/*", "morphcfg/compiler/*.py"]
    patterns += [f"lexicon/{folder}/*.tsv" for folder in ("curated", "imported", "counts")]
    patterns += [f"morphcfg/{name}.py" for name in _SHARED_WITH_COMPILER]
    checksum = 0
    for path in sorted(path for pattern in patterns for path in root.glob(pattern)):
        if path.is_file():
            checksum = zlib.crc32(os.fsencode(path.name) + path.read_bytes(), checksum)
    return f"{checksum:08x}"


def _from_checkout() -> Dictionary:
    from contextlib import suppress
    from pathlib import Path

    root, compiled = Path(_ROOT), Path(_COMPILED)
    fingerprint = _fingerprint(root)
    with suppress(DataError, KeyError):
        if (dictionary := _open(_COMPILED)).header["fingerprint"] == fingerprint:
            return dictionary

    from morphcfg.compiler.build import compile_project
    from morphcfg.files import write_atomically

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
