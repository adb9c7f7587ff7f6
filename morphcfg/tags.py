"""Prague positional tags (PDT 2.0), and the patterns that select them."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache

from morphcfg.errors import TagError

# The name of each position, in order, and the values it takes.
POSITIONS = {
    "pos": "ACDIJNPRTVXZ",
    "subpos": "!#*,.0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ^abcdefghijklmnopqrstuvwxyz}~",
    "gender": "-FHIMNQTXYZ",
    "number": "-DPSWX",
    "case": "-1234567X",
    "possessor_gender": "-FMXZ",
    "possessor_number": "-PSX",
    "person": "-123X",
    "tense": "-FHPRX",
    "degree": "-123",
    "negation": "-AN",
    "voice": "-AP",
    "reserve1": "-",
    "reserve2": "-",
    "variant": "-123456789",
}
NAMES = tuple(POSITIONS)
LENGTH = len(POSITIONS)
UNKNOWN = "X@-------------"
_LOWER_CASE_KINDS = {"C": "adhjklnoruvwyz", "D": "bg", "V": "cefimpqst"}

_GENDERS = {"H": "FN", "Q": "FN", "T": "IF", "Y": "MI", "Z": "MIN", "X": "FIMN"}
# The plain values that each merged value covers.
MERGED = {
    "gender": _GENDERS,
    "number": {"W": "SP", "X": "SP"},
    "case": {"X": "1234567"},
    "possessor_gender": {"Z": "MIN", "X": "FIMN"},
    "possessor_number": {"X": "SP"},
    "person": {"X": "123"},
    "tense": {"H": "PR", "X": "FPR"},
}


def _position(name: str) -> property:
    index = NAMES.index(name)
    return property(lambda tag: tag[index], doc=f"Position {index + 1}, or '-'.")


class Tag(str):
    """A 15-position tag: a string whose positions have names.

    >>> Tag("NNFS6-----A----").case
    '6'
    """

    __slots__ = ()

    pos = _position("pos")
    subpos = _position("subpos")
    gender = _position("gender")
    number = _position("number")
    case = _position("case")
    possessor_gender = _position("possessor_gender")
    possessor_number = _position("possessor_number")
    person = _position("person")
    tense = _position("tense")
    degree = _position("degree")
    negation = _position("negation")
    voice = _position("voice")
    variant = _position("variant")


@lru_cache(maxsize=1 << 14)
def check_tag(tag: str) -> None:
    """Raise TagError unless this is a whole, well-formed tag."""
    if len(tag) != LENGTH:
        raise TagError(f"bad tag {tag!r}: it has {len(tag)} positions, not {LENGTH}")
    for index, value in enumerate(tag):
        _check_value(tag, index, value)


def _check_value(text: str, index: int, value: str) -> None:
    name = NAMES[index]
    if value not in POSITIONS[name]:
        raise TagError(
            f"bad tag {text!r}: position {index + 1} ({name}) cannot be {value!r};"
            f" it is one of {POSITIONS[name]}"
        )


@lru_cache(maxsize=1 << 14)
def overlay(tag: str, fragment: str) -> str:
    """Write a fragment's values over a tag; a dot keeps what is there."""
    return "".join(old if new == "." else new for old, new in zip(tag, fragment, strict=True))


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
        values = _in_right_case(index, item.strip("[]")[negated:], asked[0])
        for value in values:
            if not any(value in plain for plain in MERGED.get(NAMES[index], {}).values()):
                _check_value(pattern, index, value)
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
    genders, numbers = asked[2:4]
    # QW is feminine singular or neuter plural, never feminine plural or neuter singular.
    covers_qw = any(g in genders and n in numbers for g, n in ("FS", "NP"))
    guard = "" if covers_qw or "Q" in genders or "W" in numbers else "(?!..QW)"
    allowed = map(_with_merged, NAMES, asked)
    classes = (f"[{re.escape(values)}]" if values else "(?!)" for values in allowed)
    return re.compile(guard + "".join(classes)).match


def distance(tag: str, other: str) -> int:
    """How far two tags differ. A merged value is near the values that it covers."""
    total = 0
    for name, old, new in zip(NAMES[:-1], tag, other, strict=False):
        merged = MERGED.get(name, {})
        if not set(merged.get(old, old)) & set(merged.get(new, new)):
            total += 1 if "-" in (old, new) else 3
    is_colloquial, is_enclitic = other[-1] >= "5", other[:2] + other[7] == "Vp2"
    return total + 4 * is_colloquial + 2 * (is_enclitic and tag[:2] != "Vp")


def word_class_of(pattern: str) -> tuple[str, str]:
    """What a pattern says of part of speech and of gender, each as a pattern."""
    pos, _, gender, *_ = [*pattern_items(pattern), "?", "?", "?"]
    return pos, gender
