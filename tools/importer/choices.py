"""The contents of choices.yaml as typed records. That file explains each field.

It names the paradigms that the importer may choose among, and the Czech endings that guide the
choice. The importer's Python names only labels and prefixes that paradigms/ declares.
"""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

# Paradigms in order of preference. Each may have labels after colons: hrad:genitive-a.
Paradigms = tuple[str, ...]
Endings = tuple[str, ...]


@dataclass(frozen=True)
class VerbChoices:
    """How to recognise an infinitive, and the paradigms that bear on a verb's aspect."""

    infinitive_endings: Endings
    imperfectivising: Paradigms
    sometimes_imperfectivising: Paradigms
    often_prefixed_perfective: Paradigms


@dataclass(frozen=True)
class AdjectiveChoices:
    """The paradigms of adjectives in lower case, and the labels that form their adverbs."""

    ordinary: Paradigms
    hard: Paradigms
    present_verbal: Paradigms
    past_verbal: Paradigms
    possessive: Paradigms
    with_prepositional_adverbs: Paradigms


@dataclass(frozen=True)
class Declension:
    """The paradigms that a common noun may follow if its listed word has certain flags."""

    needs: str  # the listed word has at least one of these flags
    unless: str  # and none of these
    reads: str  # the flags whose forms belong to this declension
    paradigms: Paradigms


@dataclass(frozen=True)
class PeopleChoices:
    """The paradigms of people's names, and the endings that mark a woman's name."""

    men: Paradigms
    rivals: dict[str, Paradigms]
    fleeting_e: Paradigms
    classical: Paradigms
    foreign_in_el: Paradigms
    dropping_e: Paradigms
    keeping_e: Paradigms
    inhabitants_with_plural_e: Paradigms
    inhabitants_with_softening: Paradigms
    inhabitants_with_plural_ove: Paradigms
    inhabitants_with_plural_i: Paradigms
    other_inhabitants: Paradigms
    women: Paradigms
    foreign_women: Paradigms
    declined_womens_endings: Endings
    womens_endings: Endings
    adjectival: Paradigms


@dataclass(frozen=True)
class PlaceChoices:
    """The paradigms of the names of places and other things."""

    plural: Paradigms
    without_flags: Paradigms
    sure: Paradigms
    sure_by_ending: dict[str, Paradigms]
    municipal: Paradigms
    soft_endings: Endings
    soft_abroad: Paradigms
    abroad: Paradigms
    locative_varies: Paradigms
    by_flag: dict[str, Paradigms]


@dataclass(frozen=True)
class AdjectiveEndings:
    """Two endings of an adjective, and a regular expression for the gender and number they show."""

    nominative: str
    locative: str
    agreement: str


@dataclass(frozen=True)
class UninflectedChoices:
    """The paradigms of words that have a single form."""

    adverbs: Paradigms
    acronyms: Paradigms
    foreign_names: Paradigms


def _fields(section: dict[str, Any]) -> dict[str, Any]:
    """Return a YAML section as a record's arguments, with each text split into its words."""
    fields: dict[str, Any] = {}
    for key, value in section.items():
        name = key.replace("-", "_")
        if isinstance(value, dict):
            fields[name] = {inner_key: tuple(text.split()) for inner_key, text in value.items()}
        else:
            fields[name] = tuple(value.split())
    return fields


_SECTIONS = yaml.load(Path(__file__).with_suffix(".yaml").read_bytes(), yaml.BaseLoader)

VERBS = VerbChoices(**_fields(_SECTIONS["verbs"]))
ADJECTIVES = AdjectiveChoices(**_fields(_SECTIONS["adjectives"]))
PEOPLE = PeopleChoices(**_fields(_SECTIONS["people"]))
PLACES = PlaceChoices(**_fields(_SECTIONS["places"]))
UNINFLECTED = UninflectedChoices(**_fields(_SECTIONS["uninflected"]))
DECLENSIONS = [
    Declension(row["needs"], row["unless"], row["reads"], tuple(row["paradigms"].split()))
    for row in _SECTIONS["declensions"]
]
ADJECTIVE_ENDINGS = [AdjectiveEndings(**row) for row in _SECTIONS["adjective-endings"]]
LEMMA_ENDING_BY_INFINITIVE_ENDING: dict[str, str] = _SECTIONS["verb-lemma-endings"]
PLURAL_ENDING_BY_FLAG: dict[str, str] = _SECTIONS["animate-plural-endings"]
