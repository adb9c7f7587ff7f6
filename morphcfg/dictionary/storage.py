"""The container of compiled data: named sections of bytes behind a checksum."""

from __future__ import annotations

import json
import sys
import zlib
from array import array
from collections.abc import Iterable, Mapping
from itertools import accumulate
from typing import Any

import marisa_trie

from morphcfg.errors import DataError

_MAGIC = b"morphcfg data 2\n"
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
    return bytes(read_numbers(memoryview(array("I", numbers).tobytes())))


def read_numbers(data: memoryview) -> memoryview:
    """Numbers are stored with the low byte first, whatever the machine."""
    if sys.byteorder == "little":
        return data.cast("I")
    numbers = array("I", bytes(data))
    numbers.byteswap()
    return memoryview(numbers)


def pack_trie(name: str, trie: marisa_trie.Trie) -> dict[str, bytes]:
    """A trie is saved in its machine's byte order, so its keys go along for any other."""
    keys = "\n".join(map(trie.restore_key, range(len(trie))))
    return {
        f"{name}_{sys.byteorder}": trie.tobytes(),
        f"{name}_keys": zlib.compress(keys.encode(), 1),
    }


def read_trie(sections: Mapping[str, memoryview], name: str) -> tuple[marisa_trie.Trie, list[int]]:
    """A trie. If it had to be built anew, also the number that each key was saved with."""
    if saved := sections.get(f"{name}_{sys.byteorder}"):
        return marisa_trie.Trie().map(saved), []
    keys = zlib.decompress(sections[f"{name}_keys"]).decode().split("\n")
    trie = marisa_trie.Trie(keys)
    return trie, sorted(range(len(keys)), key=lambda number: trie[keys[number]])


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
        (size,) = read_numbers(data[:_NUMBER])
        self._starts = read_numbers(data[_NUMBER : _NUMBER * (size + 2)])

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __getitem__(self, index: int) -> str:
        return str(self._data[self._starts[index] : self._starts[index + 1]], "utf-8")
