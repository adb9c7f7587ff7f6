"""Two newer tagsets, beside our own tags of PDT 2.0.

PDT-C (the Prague Dependency Treebank, Consolidated) is what MorphoDiTa writes. It has the aspect
in position 13, and other subtypes of pronouns and numerals. pdtc.yaml lists the differences.
The older corpora of the Czech National Corpus have our tags, with the aspect as a 16th position.
"""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import NamedTuple

from morphcfg.errors import TagError
from morphcfg.shipped import shipped_yaml
from morphcfg.tags.patterns import asked_values, pattern_items
from morphcfg.tags.positions import (
    ANY,
    GENDER,
    NUMBER,
    POS,
    POSITION_NAMES,
    POSITIONS,
    TAG_LENGTH,
    VARIANT,
    VERB,
    Tag,
    fits_qw,
    overlay,
    plain_values,
)

PDT, PDTC = "pdt", "pdtc"
TAGSETS = (PDT, PDTC)
ASPECT = 12  # the index of the aspect in a tag of PDT-C
_BOTH_ASPECTS = "B"

# A quick test that spares most patterns the reading of pdtc.yaml, which has the exact test.
_may_be_newer = re.compile(
    r"[BFQS]"  # a part of speech that only PDT-C has
    r"|P[E9KY67]|C[ln]"  # a pronoun or a numeral that PDT-C tags differently
    r"|V[ps].....-"  # a participle without a person
    r"|.{12}(?!-*$|--[-\d]$)"  # after position 12, anything but hyphens and one of our variants
).match


class _Rule(NamedTuple):
    """A step from a tag of PDT 2.0 to one of PDT-C, which writes `sets` over the tag.

    The rule applies where three regular expressions match: `tag` the start of the old tag,
    `lemma` the whole lemma, and `form` the end of the form.
    """

    tag: str
    sets: str
    lemma: str = ".*"
    form: str = ""


class PdtcTable(NamedTuple):
    """The contents of pdtc.yaml."""

    rules: list[_Rule]
    aspects: dict[str, str]  # the letter of each aspect
    only_pdtc: str  # a regular expression for the tags that PDT 2.0 cannot have
    added_values: dict[str, str]  # by the position's number, counted from 1
    meanings: dict[str, dict[str, list[str]]]  # laid out as in meanings.yaml


@cache
def pdtc_table() -> PdtcTable:
    """Read pdtc.yaml, once."""
    table = shipped_yaml("morphcfg/tags/pdtc.yaml")
    return PdtcTable(
        rules=[_Rule(**rule) for rule in table["rules"]],
        aspects=table["aspects"],
        only_pdtc=table["only-pdtc"],
        added_values=table["added-values"],
        meanings=table["meanings"],
    )


def check_tagset(tagset: str) -> None:
    """Raise TagError unless `tagset` names one of the TAGSETS."""
    if tagset not in TAGSETS:
        raise TagError(f"unknown tagset {tagset!r}; there are: {', '.join(TAGSETS)}")


@lru_cache(maxsize=1 << 12)
def _rules_for(tag: str) -> list[_Rule]:
    """Return the rules that may apply to a tag, depending on the lemma and the form."""
    return [rule for rule in pdtc_table().rules if re.match(rule.tag, tag)]


def to_pdtc(form: str, lemma: str, tag: str, aspect: str | None) -> Tag:
    """Convert a form's tag from PDT 2.0 to PDT-C: dělá gets VB-S---3P-AAI--."""
    converted = str(tag)
    for rule in _rules_for(tag):
        if re.fullmatch(rule.lemma, lemma) and re.search(f"{rule.form}$", form):
            converted = overlay(converted, rule.sets.ljust(TAG_LENGTH, "."))
    if aspect and tag[POS] == VERB:
        converted = converted[:ASPECT] + pdtc_table().aspects[aspect] + converted[ASPECT + 1 :]
    return Tag(converted)


def _fits_loosely(index: int, value: str, asked: str) -> bool:
    """Return whether a tag's `value` at `index` will do, though it is none of those `asked` for.

    It will if one side is a merged value that covers the other. A verb with both aspects, or
    with none known, answers to either aspect.
    """
    if index == ASPECT and (_BOTH_ASPECTS in asked + value or "-" in asked + value):
        return True
    if value == ANY and "-" in asked:  # the tagsets differ in which of the two they write
        return True
    name = POSITION_NAMES[index]
    plain_asked = "".join(plain_values(name, asked_value) for asked_value in asked)
    return not set(plain_values(name, value)).isdisjoint(plain_asked)


class NewerPattern(NamedTuple):
    """A pattern of PDT-C, or else of the Czech National Corpus with its aspect moved to ASPECT.

    `asked` has the values that the pattern asks for at each position, or None for any value.
    """

    asked: tuple[str | None, ...]
    is_pdtc: bool

    def selects(self, tag: str, *, any_variant: bool = False) -> bool:
        """Return whether the pattern selects a tag of its tagset, maybe ignoring the variant."""
        for index, (asked, value) in enumerate(zip(self.asked, tag, strict=True)):
            if asked is None or value in asked or (index == VARIANT and any_variant):
                continue
            if not _fits_loosely(index, value, asked):
                return False
        if tag[GENDER] != "Q":
            return True
        return fits_qw(self.asked[GENDER] or "FN", self.asked[NUMBER] or "SP")


@lru_cache(maxsize=1 << 12)
def newer_pattern(pattern: str, tagset: str) -> NewerPattern | None:
    """Read a pattern of one of the newer tagsets. Return None if it is a pattern of PDT 2.0.

    `tagset` decides only where the pattern could belong to either. Raise TagError for a
    malformed pattern of a newer tagset.
    """
    items = pattern_items(pattern)
    # With ? in place of each bracketed set, every position is one character, as in a tag.
    outline = "".join(item if len(item) == 1 else "?" for item in items)
    if tagset == PDT and not _may_be_newer(outline):
        return None
    table = pdtc_table()
    is_national_corpus = len(items) == TAG_LENGTH + 1 and items[-1] in table.aspects.values()
    if is_national_corpus:
        items[ASPECT] = items.pop()
    elif tagset == PDT and not re.match(table.only_pdtc, outline):
        return None
    allowed = [
        values + table.added_values.get(str(number), "")
        for number, values in enumerate(POSITIONS.values(), start=1)
    ]
    asked = asked_values(pattern, items, allowed)
    return NewerPattern(tuple(asked), is_pdtc=not is_national_corpus)
