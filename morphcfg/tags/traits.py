"""What the lexicon says of a word and its tag does not. Paradigms and labels give `traits`."""

from __future__ import annotations

GIVEN, SURNAME, PLACE, NATION = "given", "surname", "place", "nation"
NAME_KINDS = (GIVEN, PLACE, SURNAME, NATION)  # a name of two kinds is called by the first
ADJECTIVAL = "adjectival"  # a surname such as Novotný
ASPECTS = {"perfective": "perfective", "imperfective": "imperfective", "biaspectual": "both"}


def aspect_of(traits: tuple[str, ...]) -> str | None:
    return next((ASPECTS[trait] for trait in traits if trait in ASPECTS), None)


def name_kind_of(traits: tuple[str, ...]) -> str | None:
    return next((kind for kind in NAME_KINDS if kind in traits), None)
