"""Finding the binaries that Cython has compiled from some of the package's modules.

Their folder is named by a checksum of their sources. After an edit no such folder exists, so
Python imports the .py file, and a stale binary never runs. MORPHCFG_COMPILED=0 has that effect too.
"""

from __future__ import annotations

import os
import sys
import zlib
from contextlib import suppress

MODULES = ("dictionary/lookup",)  # paths within the package
_PACKAGE = os.path.dirname(os.path.abspath(__file__))


def folder_name() -> str:
    """Return the folder, within the package, for binaries built from the present sources."""
    checksum = 0
    for module in MODULES:
        for suffix in (".py", ".pxd"):
            with open(os.path.join(_PACKAGE, module + suffix), "rb") as source:
                checksum = zlib.crc32(source.read(), checksum)
    return f"data/binaries/{checksum:08x}"


def prefer_binaries(package_path: list[str]) -> None:
    """Put the folder of binaries first in a package's `__path__`, if it exists and is wanted."""
    with suppress(OSError):  # a frozen application may have no sources
        folder = os.path.join(_PACKAGE, folder_name())
        if os.environ.get("MORPHCFG_COMPILED") != "0" and os.path.isdir(folder):
            package_path.insert(0, folder)


def are_used() -> bool:
    """Say whether the compiled modules are running, rather than their .py files."""
    # All binaries lie in one folder, so it is enough to ask the lookup, which is always loaded.
    lookup_file = sys.modules["morphcfg.dictionary.lookup"].__file__ or ""
    return not lookup_file.endswith((".py", ".pyc"))
