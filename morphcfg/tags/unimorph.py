"""Prague tags in the values of UniMorph, by unimorph.yaml: NNFS3-----A---- is N;DAT;SG."""

from __future__ import annotations

from functools import cache
from itertools import product
from typing import Any

from morphcfg.shipped import shipped_yaml
from morphcfg.tags.declared import SEPARATOR
from morphcfg.tags.positions import (
    ANY,
    DETAILED_POS,
    GENDER,
    POS,
    POSITION_NAMES,
    fits_qw,
    plain_values,
)


def _mapping() -> Any:
    """Return the sections of unimorph.yaml."""
    return shipped_yaml("morphcfg/tags/unimorph.yaml")


def _value_lists(tag: str, *, with_gender: bool) -> list[list[str]]:
    """Return the values of each UniMorph tag that a Prague tag covers: dělala has two."""
    classes, positions = _mapping()["classes"], _mapping()["positions"]
    class_values = classes.get(tag[DETAILED_POS]) or classes.get(tag[POS], "")
    choices = []
    for name in positions:
        value = tag[POSITION_NAMES.index(name)]
        is_unshown = value == ANY and name in _mapping()["unshown-if-any"].split()
        is_left_out = is_unshown or (name == "gender" and not with_gender)
        choices.append("-" if is_left_out else plain_values(name, value))
    value_lists = []
    for choice in product(*choices):
        chosen = dict(zip(positions, choice, strict=True))
        # The gender Q is feminine in the singular and neuter in the plural.
        if tag[GENDER] != "Q" or fits_qw(chosen["gender"], chosen["number"]):
            parts = [class_values, *(positions[name].get(value) for name, value in chosen.items())]
            value_lists.append(SEPARATOR.join(filter(None, parts)).split(SEPARATOR))
    return value_lists


@cache
def unimorph_tags(tag: str) -> list[str]:
    """Return the UniMorph tags that a Prague tag covers."""
    with_gender = tag[POS] not in _mapping()["with-inherent-gender"]
    return [SEPARATOR.join(values) for values in _value_lists(tag, with_gender=with_gender)]


@cache
def known_values() -> frozenset[str]:
    """Return every UniMorph value that can be matched with a Prague tag."""
    table = _mapping()
    texts = [*table["classes"].values(), *table["also"].values(), *table["synonyms"]]
    texts += [text for values in table["positions"].values() for text in values.values()]
    return frozenset(" ".join(texts).replace(SEPARATOR, " ").split())


def _values_for_tag(tag: str, values_by_start: dict[str, str]) -> set[str]:
    """Return the values that a section lists for any start of a tag."""
    texts = [text for start, text in values_by_start.items() if tag.startswith(start)]
    return set(" ".join(texts).split())


@cache
def matches_unimorph(tag: str, unimorph_tag: str) -> bool:
    """Tell whether a form with a Prague tag belongs in a table's row with a UniMorph tag.

    Tables differ in their detail, so the row may leave out any value but a marked one such as NEG.
    """
    table = _mapping()
    asked = {table["synonyms"].get(value, value) for value in unimorph_tag.split(SEPARATOR)}
    optional, required = _values_for_tag(tag, table["also"]), _values_for_tag(tag, table["marked"])
    return any(
        asked <= optional.union(values) and required.intersection(values) <= asked
        for values in _value_lists(tag, with_gender=True)
    )
