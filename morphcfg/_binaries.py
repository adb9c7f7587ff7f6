"""Where the binaries of the modules that Cython compiles lie, and whether they are used.

Their folder is named by a checksum of their sources. After an edit no such folder exists, so
Python imports the .py file, and a stale binary never runs. MORPHCFG_COMPILED=0 has that effect too.
"""

from __future__ import annotations

import os
import sys
import zlib
from contextlib import suppress

MODULES = ("dictionary/lookup", "beam")  # paths within the package
_PACKAGE = os.path.dirname(os.path.abspath(__file__))


def folder_name() -> str:
    """The folder for the sources as they are now, within the package."""
    checksum = 0
    for module in MODULES:
        for suffix in (".py", ".pxd"):
            with open(os.path.join(_PACKAGE, module + suffix), "rb") as source:
                checksum = zlib.crc32(source.read(), checksum)
    return f"data/binaries/{checksum:08x}"


def prefer(package_path: list[str]) -> None:
    """Let the package look among the binaries before its sources."""
    with suppress(OSError):  # a frozen application may have no sources
        folder = os.path.join(_PACKAGE, folder_name())
        if os.environ.get("MORPHCFG_COMPILED") != "0" and os.path.isdir(folder):
            package_path.insert(0, folder)


def are_used() -> bool:
    """They lie in one folder, so the lookup, which is always loaded, speaks for both."""
    return not (sys.modules["morphcfg.dictionary.lookup"].__file__ or "").endswith((".py", ".pyc"))
