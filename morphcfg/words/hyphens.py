"""Joins the words that a printer broke at the end of a line.

The hyphen at the break may be the printer's (nejdůleži-tějších) or the word's own
(česko-německý). What the lexicon knows of the two parts decides.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from morphcfg.tags.positions import ADJECTIVE

# A break within a word. Its two groups are the hyphen and the repeated hyphen, which may be empty.
BREAK = (
    r"(?<=[^\W_])"  # after a letter or a digit:
    r"([-\xad\u2010])"  # a hyphen, which may be the soft one or Unicode's,
    r"[ \t]*(?:\r\n?|\n)[ \t\f]*"  # the end of the line, and maybe of the page,
    r"(-?)"  # maybe a hyphen again, since Czech print repeats one that belongs to the word,
    r"(?=[^\W\d_])"  # and then a letter
)
_BROKEN_WORD = rf"([^\W_]+){BREAK}([^\W_]+)"  # a break, with the letters and digits around it
_SOFT_HYPHEN = "\xad"
_SHORTEST_FIRST_WORD = 4  # letters; a shorter first part is a known word mostly by chance
_ENCLITIC_LENGTH = 2  # letters, as in the particle of je-li

# The starts of tags.
_CONJUNCTION = "J"
_COMBINING_FORM = "A2"  # česko
_PARTICLE = "TT"
_FINITE_VERB = "VB"

TagLookup = Callable[[str], Sequence[str]]  # returns the tags that the lexicon gives a word, if any


def _any_starts_with(tags: Sequence[str], start: str) -> bool:
    return any(tag.startswith(start) for tag in tags)


def _link_by_lexicon(first: str, second: str, tags: TagLookup) -> str:
    """Return what belongs between two parts whose spelling does not decide it."""
    first_tags, second_tags = tags(first), tags(second)
    if len(second) == 1 and _any_starts_with(second_tags, _CONJUNCTION):
        return "- "  # dvou- a třílůžkový
    if _any_starts_with(first_tags, _COMBINING_FORM) and _any_starts_with(second_tags, ADJECTIVE):
        return "-"  # česko-německý
    ends_in_particle = _any_starts_with(second_tags, _PARTICLE)
    is_enclitic = ends_in_particle and len(second) == _ENCLITIC_LENGTH
    if is_enclitic and _any_starts_with(first_tags, _FINITE_VERB):
        return "-"  # je-li, although jeli is a word too
    if tags(first + second):
        return ""
    if tags(f"{first}-{second}"):
        return "-"
    are_two_words = bool(first_tags and second_tags)
    if are_two_words and (ends_in_particle or len(first) >= _SHORTEST_FIRST_WORD):
        return "-"
    return ""


def link_between_parts(first: str, hyphen: str, repeated: str, second: str, tags: TagLookup) -> str:
    """Return what belongs between the parts of a broken word: nothing, "-", or "-" and a space.

    `hyphen` ended the line after the part `first`. `repeated` is the hyphen that began the next
    line before the part `second`, or is empty.
    """
    if hyphen == _SOFT_HYPHEN:
        return ""
    starts_new_name = second[0].isupper() and not first.isupper()  # Frýdek-Místek
    if repeated or not first.isalpha() or starts_new_name:
        return "-"
    return _link_by_lexicon(first, second, tags)


def join_broken_words(text: str, tags: TagLookup) -> str:
    """Return a text with the parts of each broken word joined."""

    def join_parts(broken_word: re.Match[str]) -> str:
        first, hyphen, repeated, second = broken_word.groups()
        return first + link_between_parts(first, hyphen, repeated, second, tags) + second

    # A word may be broken twice. Matches cannot overlap, so its second break needs a second pass.
    joined_once = re.sub(_BROKEN_WORD, join_parts, text)
    return re.sub(_BROKEN_WORD, join_parts, joined_once)
