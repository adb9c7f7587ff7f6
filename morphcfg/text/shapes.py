"""A word's shape, which says much of an unknown one: Xaver is title, and XYZ an acronym."""

from __future__ import annotations

import re

DIGITS = re.compile(r"[-−]?\d+(?:[ \xa0]\d{3}(?!\d))*(?:[.,]\d+)*")
LONGEST_ACRONYM = 5


def shape_of(word: str, has_capitals: bool) -> str:
    """`has_capitals` is false where the text around is all in small letters, or all in capitals."""
    if not word[:1].isalnum():
        return "mark"
    if not word.isalpha() and any(map(str.isdigit, word)):
        return "digits" if DIGITS.fullmatch(word.rstrip(".")) else "code"
    if word.islower():
        return "lower" if has_capitals else "all-lower"
    if not word.isupper():
        return "title" if word.istitle() else "mixed"
    if not has_capitals:
        return "all-upper"
    return "acronym" if len(word) <= LONGEST_ACRONYM else "upper"
