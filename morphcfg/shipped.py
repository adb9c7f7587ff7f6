"""Reading the files that come with morphcfg, whole or not at all.

A wheel lists the checksum of each. A checkout's files may be edited, so there a table must only
end in YAML's closing line, which a file that was cut has lost.
"""

from __future__ import annotations

import json
import mmap
import os
import zlib
from functools import cache
from typing import Any

from morphcfg.errors import unreadable

PACKAGE = os.path.dirname(os.path.abspath(__file__))
IS_INSTALLED = os.path.isdir(os.path.join(PACKAGE, "data", "paradigms"))
CHECKSUMS = "data/checksums.json"


def _read(path: str) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read()
    except OSError as error:
        raise unreadable(path, error.strerror) from None


def mapped(path: str) -> memoryview:
    """A binary file, which has checksums of its own."""
    try:
        with open(path, "rb") as file:
            return memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    except (OSError, ValueError) as error:
        raise unreadable(path, getattr(error, "strerror", None)) from None


@cache
def checksums() -> dict[str, int]:
    """For each path within the installed package."""
    path = os.path.join(PACKAGE, CHECKSUMS)
    try:
        return dict(json.loads(_read(path)))
    except (ValueError, TypeError):
        raise unreadable(path, None) from None


def shipped_path(name: str) -> str:
    """Where a file is, given its path in a checkout: paradigms/verbs.yaml."""
    if name.startswith("morphcfg/") or not IS_INSTALLED:
        return os.path.join(os.path.dirname(PACKAGE), name)
    return os.path.join(PACKAGE, "data", name)


def shipped_bytes(name: str) -> bytes:
    data = _read(path := shipped_path(name))
    if IS_INSTALLED and checksums().get(name) != zlib.crc32(data):
        raise unreadable(path, None)
    return data


def shipped_text(name: str) -> str:
    try:
        return shipped_bytes(name).decode()
    except UnicodeDecodeError:
        raise unreadable(shipped_path(name), None) from None


def shipped_rows(name: str) -> list[list[str]]:
    """The cells of a TSV file's lines, but for its comments."""
    return [line.split("\t") for line in shipped_text(name).splitlines() if line[:1] != "#"]


@cache
def shipped_table(name: str) -> Any:
    """A YAML file with every value as text. It is read once, so do not change what you get."""
    import yaml

    text = shipped_text(name)
    if not text.rstrip().endswith("\n..."):
        raise unreadable(shipped_path(name), "it is cut short of its last line, ...")
    try:
        return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.YAMLError as error:
        raise unreadable(shipped_path(name), " ".join(str(error).split())) from None
