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
    imperfectivising: Paradigms  # a prefixed verb of these may be made from a perfective: přidávat
    sometimes_imperfectivising: Paradigms  # so may one of these, if that perfective is found
    often_prefixed_perfective: Paradigms  # here a prefix mostly makes a perfective: vybudovat


@dataclass(frozen=True)
class AdjectiveChoices:
    """The paradigms of adjectives in lower case, and the labels that form their adverbs."""

    ordinary: Paradigms
    hard: Paradigms
    present_verbal: Paradigms  # made from a verb's present transgressive: nesoucí
    past_verbal: Paradigms  # made from its past transgressive: přinesší
    possessive: Paradigms
    with_prepositional_adverbs: Paradigms  # with the labels that derive nasladko and the like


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

    men: Paradigms  # the first that a name fits is presumed
    rivals: dict[str, Paradigms]  # by a presumed paradigm, those that evidence may prefer
    fleeting_e: Paradigms  # those that drop an e: Hašek, Haška
    classical: Paradigms  # Greek and Latin names: Julius
    foreign_in_el: Paradigms  # presumed for a name in -el
    dropping_e: Paradigms  # for a Czech word in -el that drops its e
    keeping_e: Paradigms  # for one that keeps it
    inhabitants_with_plural_e: Paradigms
    inhabitants_with_softening: Paradigms
    inhabitants_with_plural_ove: Paradigms
    inhabitants_with_plural_i: Paradigms
    other_inhabitants: Paradigms
    women: Paradigms
    foreign_women: Paradigms
    declined_womens_endings: Endings  # a woman's name that ends so is not taken for foreign
    womens_endings: Endings  # a name of either sex that ends so is taken for a woman's
    adjectival: Paradigms  # names that decline as adjectives: Novotný


@dataclass(frozen=True)
class PlaceChoices:
    """The paradigms of the names of places and other things."""

    plural: Paradigms  # those that have only a plural
    without_flags: Paradigms  # for a name that the word list gives in the nominative alone
    sure: Paradigms  # tried early for a municipality
    sure_by_ending: dict[str, Paradigms]  # tried before those, by a pattern for the name's end
    municipal: Paradigms  # tried last for a municipality
    soft_endings: Endings  # a place abroad that ends so follows `soft_abroad`
    soft_abroad: Paradigms
    abroad: Paradigms  # for any other place abroad that the word list does not decline
    locative_varies: Paradigms  # those whose locative may end in -u or in -ě
    by_flag: dict[str, Paradigms]  # those that each flag of the word list allows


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
