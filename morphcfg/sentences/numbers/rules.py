"""The record of paradigms/sentences/numbers.yaml and of lexicon/abbreviations.tsv.

Those files explain each field.
"""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from morphcfg.shipped import shipped_rows, shipped_yaml

# How an abbreviation is written out.
NOUN, LABEL, CITED, ADJECTIVE, FIXED = "noun", "label", "cited", "adjective", "fixed"


class Abbreviation(NamedTuple):
    """What an abbreviation stands for: str. is the LABEL strana."""

    words: str
    kind: str


class NumberRules(NamedTuple):
    """The words that tell how a number is read. A set holds lemmas."""

    abbreviations: dict[str, Abbreviation]
    labels: frozenset[str]
    naming: frozenset[str]
    sections: frozenset[str]
    wholes: frozenset[str]
    not_units: frozenset[str]
    codes: frozenset[str]
    dictated: frozenset[str]
    versions: frozenset[str]
    scores: frozenset[str]
    ranks: frozenset[str]
    ratios: frozenset[str]
    pairing: frozenset[str]
    with_means: frozenset[str]
    modifiers: frozenset[str]
    joining: frozenset[str]
    government: dict[str, str]  # the case that each verb gives to its object
    cases_of_time: dict[str, str]  # by the preposition
    cases_of_amounts: dict[str, str]  # likewise
    ordinal_hours: frozenset[str]
    durations: frozenset[str]
    adjectives: dict[str, str]  # by a unit's name
    compounding: dict[int, str]
    marks: dict[str, str]  # how the marks between numbers are read
    partitive: str  # a preposition
    at_hour: str  # a preposition
    hour_range: list[str]  # the two prepositions
    stand_ins: dict[str, str]


@cache
def number_rules() -> NumberRules:
    """Return the record of the shipped files."""
    table = shipped_yaml("paradigms/sentences/numbers.yaml")
    sets = {
        key.replace("-", "_"): frozenset(words.split()) for key, words in table["words"].items()
    }

    def case_by_word(key: str) -> dict[str, str]:
        return {word: case for case, words in table[key].items() for word in words.split()}

    return NumberRules(
        abbreviations={
            short: Abbreviation(words, kind)
            for short, words, kind in shipped_rows("lexicon/abbreviations.tsv")
        },
        government=case_by_word("government"),
        cases_of_time=case_by_word("cases-of-time"),
        cases_of_amounts=case_by_word("cases-of-amounts"),
        adjectives=table["adjectives"],
        compounding={int(number): form for number, form in table["compounding"].items()},
        marks=table["marks"],
        partitive=table["partitive"],
        at_hour=table["at-hour"],
        hour_range=table["hour-range"].split(),
        stand_ins=table["stand-ins"],
        **sets,
    )
