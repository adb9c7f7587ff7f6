"""Patterns that select tags: NN?[SP][^1]."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache

from morphcfg.errors import TagError
from morphcfg.tags.positions import (
    GENDER,
    LENGTH,
    MERGED,
    NAMES,
    NUMBER,
    POS,
    POSITIONS,
    check_value,
)

_LOWER_CASE_KINDS = {"C": "adhjklnoruvwyz", "D": "bg", "V": "cefimpqst"}


def pattern_items(pattern: str) -> list[str]:
    return re.findall(r"\[[^\]]+\]|.", pattern, re.DOTALL)


def _in_right_case(index: int, values: str, pos: str) -> str:
    """No two values differ only in letter case, once the part of speech is known."""
    if NAMES[index] != "subpos":
        return values.upper()
    if pos not in _LOWER_CASE_KINDS:
        return values.upper() if len(pos) == 1 else values
    return "".join(v.lower() if v.lower() in _LOWER_CASE_KINDS[pos] else v.upper() for v in values)


def read_pattern(pattern: str) -> list[str]:
    """The values that the pattern asks for at each position."""
    items = pattern_items(pattern)
    if any(item in ("[", "]") for item in items):
        raise TagError(f"bad tag {pattern!r}: a bracket is empty or has no partner")
    if any(item != "-" for item in items[LENGTH:]):
        raise TagError(f"bad tag {pattern!r}: it has {len(items)} positions, not {LENGTH}")
    asked = list(POSITIONS.values())
    for index, item in enumerate(items[:LENGTH]):
        if item == "?":
            continue
        negated = item.startswith("[^") and item != "[^]"
        values = _in_right_case(index, item.strip("[]")[negated:], asked[POS])
        for value in values:
            if not any(value in plain for plain in MERGED.get(NAMES[index], {}).values()):
                check_value(pattern, index, value)
        asked[index] = "".join(v for v in asked[index] if v not in values) if negated else values
    return asked


def _with_merged(name: str, values: str) -> str:
    """The values, and the merged ones that cover any of them."""
    merged = MERGED.get(name, {})
    if "-" in values and len(values) > 1:  # ? and [^…] have named their merged values already
        return values
    return values + "".join(value for value in merged if set(merged[value]) & set(values))


@lru_cache(maxsize=4096)
def matcher(pattern: str) -> Callable[[str], object]:
    """A test for the tags that a pattern selects: VpFS selects VpQW---XR-AA---."""
    asked = read_pattern(pattern)
    genders, numbers = asked[GENDER], asked[NUMBER]
    # QW is feminine singular or neuter plural, never feminine plural or neuter singular.
    covers_qw = any(g in genders and n in numbers for g, n in ("FS", "NP"))
    guard = "" if covers_qw or "Q" in genders or "W" in numbers else "(?!..QW)"
    allowed = map(_with_merged, NAMES, asked)
    classes = (f"[{re.escape(values)}]" if values else "(?!)" for values in allowed)
    return re.compile(guard + "".join(classes)).match


def word_class_of(pattern: str) -> tuple[str, str]:
    """What a pattern says of part of speech and of gender, each as a pattern."""
    pos, _, gender, *_ = [*pattern_items(pattern), "?", "?", "?"]
    return pos, gender
