"""The container of compiled data: named sections of bytes, each with a checksum."""

from __future__ import annotations

import json
import sys
import zlib
from array import array
from collections.abc import Iterable, Mapping
from itertools import accumulate
from typing import Any, Final, Literal

import marisa_trie

from morphcfg.errors import unreadable

_MAGIC = b"morphcfg data 3\n"
_ALIGNMENT = 8
_NUMBER = 4  # bytes
UNSIGNED: Final = "I"
SIGNED: Final = "i"


def _padded(data: bytes, filler: bytes) -> bytes:
    return data + filler * (-len(data) % _ALIGNMENT)


def pack(header: Mapping[str, Any], sections: Mapping[str, bytes]) -> bytes:
    body = bytearray()
    places = {}
    for name, data in sections.items():
        places[name] = (len(body), len(body) + len(data), zlib.crc32(data))
        body += _padded(data, b"\0")
    head = _padded(json.dumps([header, places, len(body)]).encode(), b" ")
    return _MAGIC + pack_numbers([len(head), zlib.crc32(head)]) + head + body


class Sections:
    """What `pack` wrote. A section is checked when it is read, so an unused one costs nothing."""

    def __init__(self, data: memoryview, name: str) -> None:
        self._name, start = name, len(_MAGIC) + 2 * _NUMBER
        self._require(len(data) >= start and data[: len(_MAGIC)] == _MAGIC)
        size, checksum = read_numbers(data[len(_MAGIC) : start])
        head, self._body = data[start : start + size], data[start + size :]
        self._require(zlib.crc32(head) == checksum)
        self.header: dict[str, Any]
        self.header, self._places, length = json.loads(bytes(head))
        self._require(len(self._body) == length)

    def _require(self, is_whole: bool) -> None:
        if not is_whole:
            raise unreadable(self._name, None)

    def __contains__(self, name: str) -> bool:
        return name in self._places

    def __getitem__(self, name: str) -> memoryview:
        start, end, checksum = self._places[name]
        self._require(zlib.crc32(section := self._body[start:end]) == checksum)
        return section

    def check_all(self) -> None:
        """For data that can be compiled again, and so should fail now or never."""
        for name in self._places:
            self[name]


def pack_numbers(numbers: Iterable[int], kind: Literal["I", "i"] = UNSIGNED) -> bytes:
    return bytes(read_numbers(memoryview(array(kind, numbers).tobytes()), kind))


def read_numbers(data: memoryview, kind: Literal["I", "i"] = UNSIGNED) -> memoryview:
    """Numbers are stored with the low byte first, whatever the machine."""
    if sys.byteorder == "little":
        return data.cast(kind)
    numbers = array(kind, bytes(data))
    numbers.byteswap()
    return memoryview(numbers)


def pack_trie(name: str, trie: marisa_trie.Trie) -> dict[str, bytes]:
    """A trie is saved in its machine's byte order, so its keys go along for any other."""
    keys = "\n".join(map(trie.restore_key, range(len(trie))))
    return {
        f"{name}_{sys.byteorder}": trie.tobytes(),
        f"{name}_keys": zlib.compress(keys.encode(), 1),
    }


def read_trie(sections: Sections, name: str) -> tuple[marisa_trie.Trie, list[int]]:
    """A trie. If it had to be built anew, also the number that each key was saved with."""
    if (own := f"{name}_{sys.byteorder}") in sections:
        return marisa_trie.Trie().map(sections[own]), []
    keys = zlib.decompress(sections[f"{name}_keys"]).decode().split("\n")
    trie = marisa_trie.Trie(keys)
    return trie, sorted(range(len(keys)), key=lambda number: trie[keys[number]])


def pack_texts(texts: Iterable[str | bytes]) -> bytes:
    """Texts for `Texts`: their number, where each starts, and their bytes."""
    encoded = [text.encode() if isinstance(text, str) else text for text in texts]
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

    def numbers(self, index: int) -> memoryview:
        """Where all the items came from `pack_numbers`."""
        return read_numbers(self._data[self._starts[index] : self._starts[index + 1]])
