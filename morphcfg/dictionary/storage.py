"""The container of compiled data: named sections of bytes, each with a checksum.

A file has four parts:

    magic      a line that names the format
    numbers    the length of the index, and its CRC-32
    index      JSON: the caller's header; each section's start, end and CRC-32; the body's length
    body       the sections

The helpers below turn numbers, tries and lists of strings into sections, and back.
"""

from __future__ import annotations

import json
import sys
import zlib
from array import array
from collections.abc import Iterable, Mapping
from itertools import accumulate
from typing import TYPE_CHECKING, Any, Final, Literal

from morphcfg.errors import unreadable_data_error

if TYPE_CHECKING:
    import marisa_trie

_MAGIC = b"morphcfg data 3\n"
_ALIGNMENT = 8  # A section starts at a multiple of this, so that it can be used where it lies.
_NUMBER_SIZE = 4  # in bytes
# The type codes of the `array` module for numbers of that size
UNSIGNED: Final = "I"
SIGNED: Final = "i"
SHORT: Final = "H"  # unsigned, and half that size
_NumberKind = Literal["I", "i", "H"]


def _pad(data: bytes, filler: bytes) -> bytes:
    """Lengthen the data to a multiple of the alignment."""
    return data + filler * (-len(data) % _ALIGNMENT)


def pack(header: Mapping[str, Any], sections: Mapping[str, bytes]) -> bytes:
    """Return the bytes of a file with these sections. The header may be anything JSON can hold."""
    body = bytearray()
    places = {}
    for name, data in sections.items():
        places[name] = (len(body), len(body) + len(data), zlib.crc32(data))
        body += _pad(data, b"\0")
    index = _pad(json.dumps([header, places, len(body)]).encode(), b" ")
    return _MAGIC + pack_numbers([len(index), zlib.crc32(index)]) + index + body


class Sections:
    """The header and the sections of a file that `pack` wrote.

    A section is checked when it is read, so an unused one costs nothing. Damaged data raises
    DataError, which calls the file `name`.
    """

    def __init__(self, data: memoryview, name: str) -> None:
        self._name = name
        index_start = len(_MAGIC) + 2 * _NUMBER_SIZE
        self._require(len(data) >= index_start and data[: len(_MAGIC)] == _MAGIC)
        index_length, index_checksum = read_numbers(data[len(_MAGIC) : index_start])
        body_start = index_start + index_length
        index, self._body = data[index_start:body_start], data[body_start:]
        self._require(zlib.crc32(index) == index_checksum)
        self.header: dict[str, Any]
        self.header, self._places, body_length = json.loads(bytes(index))
        self._require(len(self._body) == body_length)

    def _require(self, is_intact: bool) -> None:
        if not is_intact:
            raise unreadable_data_error(self._name, None)

    def __contains__(self, name: str) -> bool:
        return name in self._places

    def __getitem__(self, name: str) -> memoryview:
        start, end, checksum = self._places[name]
        section = self._body[start:end]
        self._require(zlib.crc32(section) == checksum)
        return section

    def check_all(self) -> None:
        """Check every section at once, while the caller can still compile damaged data again."""
        for name in self._places:
            self[name]  # Reading a section checks it.


def pack_numbers(numbers: Iterable[int], kind: _NumberKind = UNSIGNED) -> bytes:
    """Return the numbers as integers of a kind, with the low byte first, whatever the machine."""
    in_native_order = memoryview(array(kind, numbers).tobytes())
    # Swapping bytes is its own inverse, so the reader also converts to the stored order.
    return bytes(read_numbers(in_native_order, kind))


def read_numbers(data: memoryview, kind: _NumberKind = UNSIGNED) -> memoryview:
    """Return the numbers that `pack_numbers` wrote. Only a big-endian machine copies them."""
    if sys.byteorder == "little":
        return data.cast(kind)
    numbers = array(kind, bytes(data))
    numbers.byteswap()
    return memoryview(numbers)


def new_trie(keys: Iterable[str] = (), weights: Iterable[float] | None = None) -> marisa_trie.Trie:
    """Return a trie of the keys, in which those with greater weights are listed first.

    Its library is imported only here, since a lookup needs none.
    """
    import marisa_trie

    # A single level of tries takes more room, and is quicker to search.
    return marisa_trie.Trie(keys, weights=weights, num_tries=1)


def pack_trie(name: str, trie: marisa_trie.Trie) -> dict[str, bytes]:
    """Return two sections: the trie in this machine's byte order, and a list of its keys.

    A machine of the other byte order cannot read the trie, and rebuilds it from the keys.
    """
    keys = "\n".join(map(trie.restore_key, range(len(trie))))
    return {
        f"{name}_{sys.byteorder}": trie.tobytes(),
        f"{name}_keys": zlib.compress(keys.encode(), level=1),
    }


def read_trie(sections: Sections, name: str) -> tuple[marisa_trie.Trie, list[int]]:
    """Return the trie that `pack_trie` wrote, and a list that translates its key numbers.

    A rebuilt trie may number its keys differently. The list then gives, for each new number,
    the number that the key was saved under. It is empty if the trie could be read as it was.
    """
    native_section = f"{name}_{sys.byteorder}"
    if native_section in sections:
        return new_trie().map(sections[native_section]), []
    keys = zlib.decompress(sections[f"{name}_keys"]).decode().split("\n")
    trie = new_trie(keys)
    return trie, sorted(range(len(keys)), key=lambda saved_number: trie[keys[saved_number]])


def _texts_start(text_count: int) -> int:
    """Return where the first text lies: after the count, each text's start and the last's end."""
    return _NUMBER_SIZE * (text_count + 2)


def pack_texts(texts: Iterable[str | bytes]) -> bytes:
    """Return a section for `Texts`: the number of texts, their boundaries, and their bytes."""
    encoded = [text.encode() if isinstance(text, str) else text for text in texts]
    boundaries = accumulate(map(len, encoded), initial=_texts_start(len(encoded)))
    return pack_numbers([len(encoded), *boundaries]) + b"".join(encoded)


class Texts:
    """The list that `pack_texts` wrote. Only the items that are asked for are decoded."""

    def __init__(self, data: memoryview) -> None:
        self._data = data
        (text_count,) = read_numbers(data[:_NUMBER_SIZE])
        self._boundaries = read_numbers(data[_NUMBER_SIZE : _texts_start(text_count)])

    def __len__(self) -> int:
        return len(self._boundaries) - 1

    def __getitem__(self, index: int) -> str:
        return str(self._data[self._boundaries[index] : self._boundaries[index + 1]], "utf-8")

    def numbers(self, index: int) -> memoryview:
        """Return an item as numbers, in a list whose items all came from `pack_numbers`."""
        return read_numbers(self._data[self._boundaries[index] : self._boundaries[index + 1]])
