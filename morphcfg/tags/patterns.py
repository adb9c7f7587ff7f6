"""Patterns that select tags: NN?[SP][^1], or as a corpus query has it, NN.[SP][2-7].*"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from morphcfg.errors import TagError
from morphcfg.tags.positions import (
    GENDER,
    LENGTH,
    MERGED,
    NAMES,
    NUMBER,
    POSITIONS,
    check_value,
    fits_qw,
)

_LOWER_CASE_KINDS = {"C": "adhjklnoruvwyz", "D": "bg", "V": "cefimpqst"}


def _digits_between(found: re.Match[str]) -> str:
    return "".join(map(str, range(int(found[1]), int(found[2]) + 1)))


def pattern_items(pattern: str) -> list[str]:
    """An item for each position. The regular expressions of corpus queries are read too."""
    if "." in pattern and re.search(
        r"\.[*+].", pattern := re.sub(r"(?:\.[*+]){1,15}$", "", pattern)
    ):
        raise TagError(f"bad tag {pattern!r}: .* can only end it; write a dot for each position")
    items: list[str] = []
    for item, times in re.findall(r"(\[[^\]]+\]|.)(?:\{(\d\d?)\})?", pattern, re.DOTALL):
        if len(item) > 1:
            item = re.sub(r"(\d)-(\d)", _digits_between, item)
        items += ["?" if item == "." else item] * int(times or 1)
    return items


def _in_right_case(index: int, values: str, pos: str) -> str:
    """No two values differ only in letter case, once the part of speech is known."""
    if NAMES[index] != "subpos":
        return values.upper()
    if pos not in _LOWER_CASE_KINDS:
        return values.upper() if len(pos) == 1 else values
    return "".join(v.lower() if v.lower() in _LOWER_CASE_KINDS[pos] else v.upper() for v in values)


def asked_values(pattern: str, items: Sequence[str], allowed: Sequence[str]) -> list[str | None]:
    """The values that each item of a pattern asks for, out of those `allowed` at its position.

    None is any value. Raises TagError, which quotes the pattern, if it is malformed.
    """
    if any(item in ("[", "]") for item in items):
        raise TagError(f"bad tag {pattern!r}: a bracket is empty or has no partner")
    if any(item != "-" for item in items[LENGTH:]):
        raise TagError(f"bad tag {pattern!r}: it has {len(items)} positions, not {LENGTH}")
    asked: list[str | None] = [None] * LENGTH
    for index, item in enumerate(items[:LENGTH]):
        if item == "?":
            continue
        negated = item.startswith("[^") and item != "[^]"
        values = item.strip("[]")[negated:]
        covered = "".join(MERGED.get(NAMES[index], {}).values())
        for value in values:
            if value not in allowed[index] + covered:
                check_value(pattern, index, value)
        asked[index] = "".join(v for v in allowed[index] if v not in values) if negated else values
    return asked


def read_pattern(pattern: str) -> list[str]:
    """The values that a pattern of our own tagset asks for at each position, in any letter case."""
    items, allowed = pattern_items(pattern), list(POSITIONS.values())
    pos = "".join(items[:1]).strip("[]?").upper()
    items[:LENGTH] = [_in_right_case(at, item, pos) for at, item in enumerate(items[:LENGTH])]
    asked = asked_values(pattern, items, allowed)
    return [every if own is None else own for own, every in zip(asked, allowed, strict=True)]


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
    guard = "" if fits_qw(asked[GENDER], asked[NUMBER]) else "(?!..QW)"
    allowed = map(_with_merged, NAMES, asked)
    classes = (f"[{re.escape(values)}]" if values else "(?!)" for values in allowed)
    return re.compile(guard + "".join(classes)).match


def word_class_of(pattern: str) -> tuple[str, str]:
    """What a pattern says of part of speech and of gender, each as a pattern."""
    pos, _, gender, *_ = [*pattern_items(pattern), "?", "?", "?"]
    return pos, gender
