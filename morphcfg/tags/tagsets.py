"""The tags of PDT-C and of the Czech National Corpus, beside our own of PDT 2.0."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any, NamedTuple

from morphcfg.errors import TagError
from morphcfg.shipped import shipped_table
from morphcfg.tags.patterns import asked_values, pattern_items
from morphcfg.tags.positions import (
    GENDER,
    LENGTH,
    NAMES,
    NUMBER,
    POS,
    POSITIONS,
    VARIANT,
    Tag,
    fits_qw,
    overlay,
    plain_values,
)

PDT, PDTC = "pdt", "pdtc"
TAGSETS = (PDT, PDTC)
ASPECT = 12  # the position in PDT-C; the older corpora of ČNK have it after the last
# Only a tag of this look is worth reading the table for.
_MAY_BE_NEWER = re.compile(r"[BFQS]|P[E9KY67]|C[ln]|V[ps].....-|.{12}(?!-*$|--[-\d]$)").match


def check_tagset(tagset: str) -> None:
    if tagset not in TAGSETS:
        raise TagError(f"unknown tagset {tagset!r}; there are: {', '.join(TAGSETS)}")


def pdtc_table() -> Any:
    return shipped_table("morphcfg/tags/pdtc.yaml")


@lru_cache(maxsize=1 << 12)
def _rules(tag: str) -> list[dict[str, str]]:
    return [rule for rule in pdtc_table()["rules"] if re.match(rule["tag"], tag)]


def in_pdtc(form: str, lemma: str, tag: str, aspect: str | None) -> Tag:
    changed = str(tag)
    for rule in _rules(tag):
        if re.fullmatch(rule.get("lemma", ".*"), lemma) and re.search(
            f"{rule.get('form', '')}$", form
        ):
            changed = overlay(changed, rule["sets"].ljust(LENGTH, "."))
    if aspect and tag[POS] == "V":
        changed = changed[:ASPECT] + pdtc_table()["aspects"][aspect] + changed[ASPECT + 1 :]
    return Tag(changed)


class NewerPattern(NamedTuple):
    """A pattern of another tagset, as the values that it asks for. None is any value."""

    asked: tuple[str | None, ...]
    is_pdtc: bool

    def selects(self, tag: str, *, any_variant: bool = False) -> bool:
        """A verb with both aspects, or with none known, answers to either."""
        for at, (name, values, own) in enumerate(zip(NAMES, self.asked, tag, strict=True)):
            if values is None or own in values or (at == VARIANT and any_variant):
                continue
            if at == ASPECT and ("B" in values + own or "-" in values + own):
                continue
            wanted = "".join(plain_values(name, value) for value in values)
            if set(plain_values(name, own)).isdisjoint(wanted) and not (
                own == "X" and "-" in values
            ):
                return False
        return tag[GENDER] != "Q" or fits_qw(self.asked[GENDER] or "FN", self.asked[NUMBER] or "SP")


@lru_cache(maxsize=1 << 12)
def newer_pattern(pattern: str, tagset: str) -> NewerPattern | None:
    """None for a pattern of PDT 2.0. Raises TagError for a malformed one of the others."""
    items = pattern_items(pattern)
    outline = "".join(item if len(item) == 1 else "?" for item in items)
    if tagset == PDT and not _MAY_BE_NEWER(outline):
        return None
    is_cnk = len(items) == LENGTH + 1 and items[-1] in pdtc_table()["aspects"].values()
    if is_cnk:
        items[ASPECT] = items.pop()
    elif tagset == PDT and not re.match(pdtc_table()["telling"], outline):
        return None
    more = pdtc_table()["values"]
    allowed = [values + more.get(str(at), "") for at, values in enumerate(POSITIONS.values(), 1)]
    return NewerPattern(tuple(asked_values(pattern, items, allowed)), not is_cnk)
