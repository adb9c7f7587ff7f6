"""The container of compiled data: named sections of bytes behind a checksum."""

from __future__ import annotations

import json
import sys
import zlib
from array import array
from collections.abc import Iterable, Mapping
from itertools import accumulate
from typing import Any

from morphcfg.errors import DataError

# The arrays and the trie are in the machine's byte order.
_MAGIC = f"morphcfg1{sys.byteorder:>7}".encode()
_ALIGNMENT = 8
_NUMBER = 4  # bytes


def _padded(data: bytes, filler: bytes) -> bytes:
    return data + filler * (-len(data) % _ALIGNMENT)


def pack(header: Mapping[str, Any], sections: Mapping[str, bytes]) -> bytes:
    body = bytearray()
    places = {}
    for name, data in sections.items():
        places[name] = (len(body), len(body) + len(data))
        body += _padded(data, b"\0")
    head = _padded(json.dumps([header, places]).encode(), b" ")
    checked = len(head).to_bytes(_NUMBER, "little") + head + body
    return _MAGIC + zlib.crc32(checked).to_bytes(_NUMBER, "little") + checked


def unpack(data: memoryview) -> tuple[dict[str, Any], dict[str, memoryview]]:
    magic, rest = data[: len(_MAGIC)], data[len(_MAGIC) :]
    checksum, checked = rest[:_NUMBER], rest[_NUMBER:]
    if magic != _MAGIC or zlib.crc32(checked) != int.from_bytes(checksum, "little"):
        raise DataError("it is damaged")
    head_end = _NUMBER + int.from_bytes(checked[:_NUMBER], "little")
    header, places = json.loads(bytes(checked[_NUMBER:head_end]))
    body = checked[head_end:]
    return header, {name: body[start:end] for name, (start, end) in places.items()}


def pack_numbers(numbers: Iterable[int]) -> bytes:
    return array("I", numbers).tobytes()


def pack_texts(texts: Iterable[str]) -> bytes:
    """Texts for `Texts`: their number, where each starts, and their bytes."""
    encoded = [text.encode() for text in texts]
    first = _NUMBER * (len(encoded) + 2)
    starts = accumulate(map(len, encoded), initial=first)
    return pack_numbers([len(encoded), *starts]) + b"".join(encoded)


class Texts:
    """A list of strings that decodes only those asked for."""

    def __init__(self, data: memoryview) -> None:
        self._data = data
        self._starts = data[_NUMBER : _NUMBER * (data[:_NUMBER].cast("I")[0] + 2)].cast("I")

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __getitem__(self, index: int) -> str:
        return str(self._data[self._starts[index] : self._starts[index + 1]], "utf-8")
