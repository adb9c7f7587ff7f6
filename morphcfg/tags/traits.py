"""Traits: what the lexicon says of a word and its tags do not, such as aspect.

A word gets its traits from its paradigm and from the labels of its entry. They are kept in
`Inflection.traits`.
"""

from __future__ import annotations

GIVEN, SURNAME, PLACE, NATION = "given", "surname", "place", "nation"
NAME_KINDS = (GIVEN, PLACE, SURNAME, NATION)  # a name of two kinds is reported as the earlier one
ADJECTIVAL = "adjectival"  # a surname that declines as an adjective, such as Novotný
# Each trait that states an aspect, and what `Reading.aspect` calls that aspect.
ASPECTS = {"perfective": "perfective", "imperfective": "imperfective", "biaspectual": "both"}


def aspect_of(traits: tuple[str, ...]) -> str | None:
    """Return "perfective", "imperfective" or "both", or None if no trait states an aspect."""
    return next((ASPECTS[trait] for trait in traits if trait in ASPECTS), None)


def name_kind_of(traits: tuple[str, ...]) -> str | None:
    """Return the kind of name that the traits state, such as "place", or None for other words."""
    return next((kind for kind in NAME_KINDS if kind in traits), None)
