"""Building a double array: a trie that is laid out in one array of integers (Aoe, 1989).

The lookup walks such an array letter by letter, without making a substring. Each letter has a
*code*, from 1 up. Each node of the trie is known by its *base*, a place in the array, and the
node's child for a letter is described at the place `base + code`. The integer there, a *unit*, has
two parts:

    the low bits    the code again, which proves that the place belongs to this node (the *check*)
    the high bits   the base of the child

No two nodes have one base, so that proof is enough, as in the library darts-clone. If a key ends
at a node, the node also has a child for the code 0, whose high bits are the key's value.
"""

from __future__ import annotations

from array import array
from bisect import bisect_left
from collections.abc import Mapping

from morphcfg.dictionary.storage import UNSIGNED, pack_numbers
from morphcfg.errors import SourceError

_END_OF_KEY = 0  # the code that leads to a key's value
_UNIT_BITS = 32
# A free place is looked for only this far behind the last one taken. Searching all the gaps again
# and again would take too long.
_SEARCH_WINDOW = 32


def code_bits(alphabet: str) -> int:
    """Return how many low bits of a unit hold its code.

    Two codes follow the alphabet's: one for any other letter, and the highest for a free place.
    """
    return (len(alphabet) + 2).bit_length()


def letter_codes(alphabet: str) -> array[int]:
    """Return a table from a letter's code point to its code. It ends with the last letter."""
    other_letter = len(alphabet) + 1
    codes = array(UNSIGNED, [other_letter]) * (ord(max(alphabet, default="\0")) + 1)
    for code, letter in enumerate(alphabet, 1):
        codes[ord(letter)] = code
    return codes


class _Places:
    """The places of the growing array: which are taken by a unit, and which serve as a base."""

    def __init__(self, code_count: int) -> None:
        # So many places after the highest base are always there, which is room for any node.
        self._room = 3 * code_count
        self._is_taken = bytearray(self._room)
        self._is_base = bytearray(self._room)
        self._search_start = 0
        self.highest_base = 0

    def take_base(self, codes: list[int]) -> int:
        """Return an unused base at which the places of all these ascending codes are free."""
        is_taken, first_code, other_codes = self._is_taken, codes[0], codes[1:]
        place = is_taken.find(0, max(self._search_start, first_code))
        while self._is_base[base := place - first_code] or (
            other_codes and any(is_taken[base + code] for code in other_codes)
        ):
            place = is_taken.find(0, place + 1)
        self._is_base[base] = 1
        for code in codes:
            is_taken[base + code] = 1
        if base > self.highest_base:
            self.highest_base, self._search_start = base, max(0, base - _SEARCH_WINDOW)
            if base + self._room > len(is_taken):
                is_taken += bytes(len(is_taken))
                self._is_base += bytes(len(self._is_base))
        return base


def pack_double_array(values: Mapping[str, int], alphabet: str) -> bytes:
    """Return the units of a trie with these keys and values. The unit at place 0 leads to the root.

    `alphabet` is sorted, and has every letter of the keys.
    """
    bits, codes = code_bits(alphabet), letter_codes(alphabet)
    keys = sorted(values)
    code_count = len(alphabet) + 2
    places = _Places(code_count)
    units = {0: 0}  # by place
    places.take_base([0])  # it reserves place 0
    # For each node that is yet to get a base: the place of the unit that leads to it, its depth,
    # and the range of the sorted keys that pass through it.
    pending = [(0, 0, 0, len(keys))]
    while pending:
        place, depth, start, end = pending.pop()
        key_ends_here = start < end and len(keys[start]) == depth
        children = _children(keys, depth, start + 1 if key_ends_here else start, end)
        child_codes = [codes[ord(keys[child_start][depth])] for child_start, _ in children]
        used_codes = [_END_OF_KEY, *child_codes] if key_ends_here else child_codes
        base = places.take_base(used_codes or [1])  # only the root of an empty trie has no child
        units[place] |= base << bits
        if key_ends_here:
            units[base] = values[keys[start]] << bits | _END_OF_KEY
        for code, (child_start, child_end) in zip(child_codes, children, strict=True):
            units[base + code] = code
            pending.append((base + code, depth + 1, child_start, child_end))
    if max(units.values()).bit_length() > _UNIT_BITS:
        raise SourceError(f"{len(keys):,} stems in {len(alphabet):,} letters are too many to index")
    free_unit = (1 << bits) - 1
    length = places.highest_base + code_count  # so that any code can be added to any base
    return pack_numbers(units.get(place, free_unit) for place in range(length))


def _children(keys: list[str], depth: int, start: int, end: int) -> list[tuple[int, int]]:
    """Split a range of sorted keys, which agree in `depth` letters, by their next letter."""
    ranges = []
    while start < end:
        key = keys[start]
        if keys[end - 1][depth] == key[depth]:
            child_end = end
        else:
            child_end = bisect_left(keys, key[:depth] + chr(ord(key[depth]) + 1), start, end)
        ranges.append((start, child_end))
        start = child_end
    return ranges
