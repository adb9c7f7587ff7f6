"""Reading the files that come with morphcfg, whole or not at all.

A file is named by its path in a checkout, such as paradigms/verbs.yaml. An installed package lists
a checksum for each file. A checkout has none, because its files may be edited. There the only check
is that a YAML file ends in the closing line `...`, which a truncated file has lost.
"""

from __future__ import annotations

import json
import mmap
import os
import zlib
from functools import cache
from typing import Any

from morphcfg.errors import unreadable_data_error

PACKAGE = os.path.dirname(os.path.abspath(__file__))
# An installed package holds paradigms/ and the other data, which in a checkout lie beside it.
IS_INSTALLED = os.path.isdir(os.path.join(PACKAGE, "data", "paradigms"))
CHECKSUMS = "data/checksums.json"


def _read(path: str) -> bytes:
    """Return a file's bytes, or raise DataError."""
    try:
        with open(path, "rb") as file:
            return file.read()
    except OSError as error:
        raise unreadable_data_error(path, error.strerror) from None


def map_file(path: str) -> memoryview:
    """Map a binary file into memory. The caller checks it, by the checksums inside the file."""
    try:
        with open(path, "rb") as file:
            return memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    except (OSError, ValueError) as error:
        raise unreadable_data_error(path, getattr(error, "strerror", None)) from None


@cache
def checksums() -> dict[str, int]:
    """Return the CRC-32 of each shipped file by its name. Only an installed package has them."""
    path = os.path.join(PACKAGE, CHECKSUMS)
    try:
        return dict(json.loads(_read(path)))
    except (ValueError, TypeError):
        raise unreadable_data_error(path, None) from None


def shipped_path(name: str) -> str:
    """Return where a shipped file lies on disk, given its name, such as paradigms/verbs.yaml."""
    if name.startswith("morphcfg/") or not IS_INSTALLED:
        return os.path.join(os.path.dirname(PACKAGE), name)
    return os.path.join(PACKAGE, "data", name)


def shipped_bytes(name: str) -> bytes:
    """Return a shipped file's bytes. Raise DataError if it is missing or fails its checksum."""
    path = shipped_path(name)
    data = _read(path)
    if IS_INSTALLED and checksums().get(name) != zlib.crc32(data):
        raise unreadable_data_error(path, None)
    return data


def shipped_text(name: str) -> str:
    """Return the text of a shipped UTF-8 file. Raise DataError if it is missing or damaged."""
    try:
        return shipped_bytes(name).decode()
    except UnicodeDecodeError:
        raise unreadable_data_error(shipped_path(name), None) from None


def shipped_rows(name: str) -> list[list[str]]:
    """Return the cells of each line of a shipped TSV file, leaving out its comment lines."""
    lines = shipped_text(name).splitlines()
    return [line.split("\t") for line in lines if line[:1] != "#"]


@cache
def shipped_yaml(name: str) -> Any:
    """Return the content of a shipped YAML file, with every scalar as a string.

    All callers share one result, so none may change it.
    """
    import yaml

    text = shipped_text(name)
    if not text.rstrip().endswith("\n..."):
        raise unreadable_data_error(shipped_path(name), "it is cut short of its last line, ...")
    try:
        return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.YAMLError as error:
        raise unreadable_data_error(shipped_path(name), " ".join(str(error).split())) from None
