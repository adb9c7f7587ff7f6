"""Words that a printer broke at the end of a line."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from morphcfg.tags.positions import POS

# A hyphen after a letter, the line's end, and maybe the hyphen again, as Czech print repeats it.
BREAK = r"(?<=[^\W_])([-\xad\u2010])[ \t]*(?:\r\n?|\n)[ \t\f]*(-?)(?=[^\W\d_])"
_BROKEN = rf"([^\W_]+){BREAK}([^\W_]+)"
_SHORTEST_PART = 4

Tags = Callable[[str], Sequence[str]]  # those that the lexicon gives a word


def link(first: str, hyphen: str, repeated: str, second: str, tags: Tags) -> str:
    """What stands between the parts: nothing in nejdůleži-tějších, a hyphen in česko-německý."""
    if hyphen == "\xad":
        return ""
    if repeated or not first.isalpha() or (second[0].isupper() and not first.isupper()):
        return "-"
    before, after, whole = tags(first), tags(second), tags(first + second)
    if len(second) == 1 and any(tag.startswith("J") for tag in after):  # dvou- a třílůžkový
        return "- "
    is_combining = any(t.startswith("A2") for t in before) and any(t[POS] == "A" for t in after)
    if is_combining or (tags(f"{first}-{second}") and not whole):
        return "-"
    is_particle = any(tag.startswith("TT") for tag in after)
    if is_particle and len(second) == 2 and any(tag.startswith("VB") for tag in before):  # je-li
        return "-"
    are_words = before and after and (is_particle or len(first) >= _SHORTEST_PART)
    return "-" if are_words and not whole else ""


def mended(text: str, tags: Tags) -> str:
    def mend(found: re.Match[str]) -> str:
        first, hyphen, repeated, second = found.groups()
        return first + link(first, hyphen, repeated, second, tags) + second

    return re.sub(_BROKEN, mend, re.sub(_BROKEN, mend, text))  # a word may be broken twice
