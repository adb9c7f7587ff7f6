"""Building a double array: a trie that is laid out in one array of integers (Aoe, 1989).

The lookup walks such an array letter by letter, without making a substring. Each letter has a
*code*, from 1 up. Each node of the trie is known by its *base*, a place in the array, and the
node's child for a letter is described at the place `base + code`. The integer there, a *unit*, has
two parts:

    the low bits    the code again, which proves that the place belongs to this node (the *check*)
    the high bits   the base of the child

No two nodes have one base, so that proof is enough, as in the library darts-clone. If a key ends
at a node, the node also has a child for the code 0, whose high bits are the key's value.

Nodes with equal units are stored once (Daciuk et al., 2000), so stems that end alike and inflect
alike share their ends. That makes the array three times smaller, and the processor's cache holds
more of it.
"""

from __future__ import annotations

from array import array
from bisect import bisect_left
from collections.abc import Mapping

from morphcfg.dictionary.storage import UNSIGNED, pack_numbers
from morphcfg.errors import SourceError
from morphcfg.text.cleaning import LONGEST_WORD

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

    `alphabet` has every letter of the keys, best the commonest first: a node's units then lie close
    together. A key that is longer than any word can be is left out.
    """
    bits, codes = code_bits(alphabet), letter_codes(alphabet)
    keys = sorted(key for key in values if len(key) <= LONGEST_WORD)
    code_count = len(alphabet) + 2
    code_mask = (1 << bits) - 1
    places = _Places(code_count)
    places.take_base([0])  # it reserves place 0
    bases: dict[tuple[int, ...], int] = {}  # the units of a node → its base

    def base_of_node(depth: int, start: int, end: int) -> int:
        """Place the node that a range of the keys reach after `depth` letters, children first."""
        units = []
        if start < end and len(keys[start]) == depth:
            units.append(values[keys[start]] << bits | _END_OF_KEY)
            start += 1
        for child_start, child_end in _children(keys, depth, start, end):
            code = codes[ord(keys[child_start][depth])]
            units.append(base_of_node(depth + 1, child_start, child_end) << bits | code)
        node = tuple(sorted(units, key=code_mask.__and__))
        if node not in bases:
            # Only the root of an empty trie has no unit.
            bases[node] = places.take_base([unit & code_mask for unit in node] or [1])
        return bases[node]

    root = base_of_node(0, 0, len(keys))
    # Any code can be added to any base. A free place holds the highest code, which no letter has.
    all_units = [code_mask] * (places.highest_base + code_count)
    all_units[0] = root << bits
    for units, base in bases.items():
        for unit in units:
            all_units[base + (unit & code_mask)] = unit
    if max(all_units).bit_length() > _UNIT_BITS:
        raise SourceError(f"{len(keys):,} stems in {len(alphabet):,} letters are too many to index")
    return pack_numbers(all_units)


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
