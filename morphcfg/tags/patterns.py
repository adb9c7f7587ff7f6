"""Tag patterns, which select tags.

A pattern has one item for each position: a value, ? for any value, [SP] for one of several, or
[^1] for any but those. It may stop early, so NN?[SP][^1] selects nouns outside the nominative.
The regular expressions of corpus queries are read too: NN.[SP][2-7].*
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from morphcfg.errors import TagError
from morphcfg.tags.positions import (
    GENDER,
    MERGED,
    NUMBER,
    POS,
    POSITION_NAMES,
    POSITIONS,
    SUBPOS,
    TAG_LENGTH,
    check_value,
    fits_qw,
)

# For the parts of speech that have any, the values of subpos that are small letters: Dg, Vf.
_LOWER_CASE_SUBPOS = {"C": "adhjklnoruvwyz", "D": "bg", "V": "cefimpqst"}

_FINAL_WILDCARDS = r"(?:\.[*+]){1,15}$"  # the .* or .+ that ends a corpus query
_INNER_WILDCARD = r"\.[*+]."  # a .* or .+ with more after it
# A bracketed set or any one character, and maybe how often it repeats: [SP], N, .{5}
_ITEM_AND_COUNT = r"(\[[^\]]+\]|.)(?:\{(\d\d?)\})?"
_DIGIT_RANGE = r"(\d)-(\d)"  # the 2-7 of [2-7]


class WordClass(NamedTuple):
    """The items that a pattern has for the part of speech and for the gender: N and [MI]."""

    pos: str
    gender: str


def _spell_out_range(digit_range: re.Match[str]) -> str:
    """Return the digits of a range: 2-5 gives 2345."""
    first, last = map(int, digit_range.groups())
    return "".join(map(str, range(first, last + 1)))


def pattern_items(pattern: str) -> list[str]:
    """Split a pattern into one item for each position: N.{2}[2-4].* gives N, ?, ?, [234].

    The values are not checked here.
    """
    if "." in pattern:
        pattern = re.sub(_FINAL_WILDCARDS, "", pattern)
        if re.search(_INNER_WILDCARD, pattern):
            raise TagError(
                f"bad tag {pattern!r}: .* can only end it; write a dot for each position"
            )
    items: list[str] = []
    for item, count in re.findall(_ITEM_AND_COUNT, pattern, re.DOTALL):
        if item == ".":
            item = "?"
        elif len(item) > 1:
            item = re.sub(_DIGIT_RANGE, _spell_out_range, item)
        items += [item] * int(count or 1)
    return items


def _fix_letter_case(index: int, item: str, pos: str) -> str:
    """Return the item at `index` in the tagset's letter case, so that vF is read as Vf.

    Only subpos has small letters, and the part of speech `pos` decides which they are. If `pos`
    is not one value, the subpos stays as it was typed.
    """
    if index != SUBPOS:
        return item.upper()
    if pos not in _LOWER_CASE_SUBPOS:
        return item.upper() if len(pos) == 1 else item
    small_letters = _LOWER_CASE_SUBPOS[pos]
    return "".join(
        letter.lower() if letter.lower() in small_letters else letter.upper() for letter in item
    )


def _values_of_item(pattern: str, index: int, item: str, allowed: str) -> str:
    """Return the values that one item asks for, out of those `allowed` at its position."""
    is_negated = item.startswith("[^") and item != "[^]"  # ^ alone is a value, as in the tag J^
    listed = item.strip("[]")
    if is_negated:
        listed = listed.removeprefix("^")
    # A pattern may ask for a plain value that tags have only inside a merged one.
    covered = "".join(MERGED.get(POSITION_NAMES[index], {}).values())
    for value in listed:
        if value not in allowed + covered:
            check_value(pattern, index, value)
    if is_negated:
        return "".join(value for value in allowed if value not in listed)
    return listed


def asked_values(pattern: str, items: Sequence[str], allowed: Sequence[str]) -> list[str | None]:
    """Return the values that `items` ask for at each of the 15 positions, or None for any value.

    `allowed` has the tagset's values for each position. If the items are malformed, raise a
    TagError that quotes `pattern`, from which they came.
    """
    if any(item in ("[", "]") for item in items):
        raise TagError(f"bad tag {pattern!r}: a bracket is empty or has no partner")
    if any(item != "-" for item in items[TAG_LENGTH:]):
        raise TagError(f"bad tag {pattern!r}: it has {len(items)} positions, not {TAG_LENGTH}")
    asked: list[str | None] = [None] * TAG_LENGTH
    for index, item in enumerate(items[:TAG_LENGTH]):
        if item != "?":
            asked[index] = _values_of_item(pattern, index, item, allowed[index])
    return asked


def read_pattern(pattern: str) -> list[str]:
    """Return the values that a pattern of PDT 2.0 allows at each of the 15 positions.

    The pattern may be in any letter case. Raise TagError if it is malformed.
    """
    items = pattern_items(pattern)
    pos = items[POS].strip("[]?").upper() if items else ""
    for index, item in enumerate(items[:TAG_LENGTH]):
        items[index] = _fix_letter_case(index, item, pos)
    allowed = list(POSITIONS.values())
    asked = asked_values(pattern, items, allowed)
    return [allowed[index] if values is None else values for index, values in enumerate(asked)]


def _add_merged_values(name: str, values: str) -> str:
    """Return `values` and the merged values that cover any of them: the case 3 gives 3X."""
    if "-" in values and len(values) > 1:  # ? and [^…] have named their merged values already
        return values
    merged = MERGED.get(name, {})
    return values + "".join(value for value, plain in merged.items() if set(plain) & set(values))


@lru_cache(maxsize=4096)
def matcher(pattern: str) -> Callable[[str], object]:
    """Return a function whose result is true for the tags that a pattern selects.

    A plain value also selects the merged ones that cover it: VpFS selects VpQW---XR-AA---.
    Raise TagError if the pattern is malformed.
    """
    asked = read_pattern(pattern)
    # Position by position, feminine plural would select the gender Q with the number W.
    expression = "" if fits_qw(asked[GENDER], asked[NUMBER]) else "(?!..QW)"
    for values in map(_add_merged_values, POSITION_NAMES, asked):
        expression += f"[{re.escape(values)}]" if values else "(?!)"  # (?!) never matches
    return re.compile(expression).match


def word_class_of(pattern: str) -> WordClass:
    """Return a pattern's items for the part of speech and the gender, with ? for a missing one."""
    items = [*pattern_items(pattern), "?", "?", "?"]
    return WordClass(items[POS], items[GENDER])
