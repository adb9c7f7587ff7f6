"""prepositions.yaml and places.yaml: v or ve before a word, and v or na before a place."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from morphcfg.compiler.nodes import Node
from morphcfg.phrases.tables.reading import (
    PrepositionWithCase,
    read_fields,
    read_pattern,
    read_preposition_with_case,
    shipped_node,
)

# How one is at a place: in it (v Polsku) or on it (na Slovensku). A noun that is ON_ALONE is on
# only when it has no other word with it: na ulici, but v Dlouhé ulici. One that is ON_SINGULAR is
# also on in the singular: na Dračí hoře, but v Jizerských horách.
IN, ON, ON_ALONE, ON_SINGULAR = "in", "on", "on-alone", "on-singular"


class Vocalisation(NamedTuple):
    """The vowel that a preposition takes, and the pattern of the words that call for it."""

    vowel: str
    before: re.Pattern[str]


class PrepositionsTable(NamedTuple):
    """The choices between two prepositions, and the prepositions that may take a vowel."""

    choices: dict[str, dict[str, PrepositionWithCase]]  # by a name such as v/na, then by IN or ON
    vocalised: dict[str, Vocalisation]  # by the plain preposition
    letter_name_vowel: str  # follows an acronym's first letter when it is read aloud: ve VZP


class PlacesTable(NamedTuple):
    """Whether one is IN or ON a place. Names and nouns are in small letters."""

    names: dict[str, str]  # IN or ON, by a proper name
    nouns: dict[str, str]  # any of the four, by a common noun
    name_endings: dict[str, tuple[str, ...]]  # for unlisted names, the endings that mean IN or ON
    noun_endings: dict[str, tuple[str, ...]]  # the same for unlisted nouns


def _read_choice(node: Node) -> dict[str, PrepositionWithCase]:
    alternatives = read_fields(node, f"{IN} {ON}")
    return {side: read_preposition_with_case(entry) for side, entry in alternatives.items()}


def _read_vocalisation(plain: str, node: Node) -> Vocalisation:
    """Read `{ve: pattern}`, whose one key is the preposition `plain` with a vowel added."""
    forms = node.mapping()
    longer = next(iter(forms), "")
    if len(forms) != 1 or longer[:-1] != plain:
        raise node.error(f"expected one key, which is {plain!r} and a vowel")
    return Vocalisation(vowel=longer[-1], before=read_pattern(forms[longer]))


def read_prepositions(root: Node) -> PrepositionsTable:
    """Check prepositions.yaml and return its record."""
    fields = read_fields(root, "choices vocalised letter-name-vowel")
    return PrepositionsTable(
        choices={name: _read_choice(node) for name, node in fields["choices"].mapping().items()},
        vocalised={
            plain: _read_vocalisation(plain, node)
            for plain, node in fields["vocalised"].mapping().items()
        },
        letter_name_vowel=fields["letter-name-vowel"].letters(),
    )


def _read_listed(node: Node, sections: tuple[str, ...]) -> dict[str, str]:
    """Return the section that each entry is listed in. An underscore stands for a space."""
    return {
        entry.lower().replace("_", " "): section
        for section, entries in node.mapping(sections).items()
        for entry in entries.words()
    }


def _read_endings(node: Node) -> dict[str, tuple[str, ...]]:
    return {side: tuple(endings.words()) for side, endings in node.mapping((IN, ON)).items()}


def read_places(root: Node) -> PlacesTable:
    """Check places.yaml and return its record."""
    fields = read_fields(root, "names name-endings nouns noun-endings")
    return PlacesTable(
        names=_read_listed(fields["names"], (IN, ON)),
        nouns=_read_listed(fields["nouns"], (IN, ON, ON_ALONE, ON_SINGULAR)),
        name_endings=_read_endings(fields["name-endings"]),
        noun_endings=_read_endings(fields["noun-endings"]),
    )


@cache
def prepositions_table() -> PrepositionsTable:
    """Return the record of the shipped prepositions.yaml."""
    return read_prepositions(shipped_node("prepositions.yaml"))


@cache
def places_table() -> PlacesTable:
    """Return the record of the shipped places.yaml."""
    return read_places(shipped_node("places.yaml"))
