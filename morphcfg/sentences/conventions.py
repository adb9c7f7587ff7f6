"""The tables of lexicon/tagger/ that say how running text is cut and spelt."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from morphcfg.shipped import shipped_rows, shipped_yaml

STOPS = "lexicon/tagger/stops.tsv"
FOREIGN_WORDS = "lexicon/tagger/foreign-words.tsv"
FOREIGN, SHARED = "foreign", "shared"  # the two classes of that table


class Conventions(NamedTuple):
    """The content of lexicon/tagger/conventions.yaml, which explains each field."""

    fused: dict[str, list[str]]
    enclitic: dict[str, str]
    never_final: frozenset[str]
    before_numbers: frozenset[str]
    also_short: frozenset[str]
    cut_off: re.Pattern[str]
    acronym: re.Pattern[str]
    foreign: re.Pattern[str]
    not_only_units: frozenset[str]
    bare_endings: list[str]


@cache
def conventions() -> Conventions:
    """Return the conventions, which a process reads once."""
    sections = shipped_yaml("lexicon/tagger/conventions.yaml")
    return Conventions(
        {token: words.split() for token, words in sections["fused"].items()},
        sections["enclitic"],
        frozenset(sections["never-final"].split()),
        frozenset(sections["before-numbers"].split()),
        frozenset(sections["also-short"].split()),
        re.compile(sections["cut-off"]),
        re.compile(sections["acronym"]),
        re.compile(sections["foreign"]),
        frozenset(sections["not-only-units"].split()),
        sections["bare-endings"].split(),
    )


@cache
def _table(name: str) -> dict[str, str]:
    """Return a shipped table of two columns, by its first."""
    return dict(shipped_rows(name))


def is_abbreviation(word: str) -> bool:
    """Tell whether a sentence often goes on after this word's full stop, as after odst."""
    return word.lower() in _table(STOPS)


def foreignness(word: str) -> str:
    """Return FOREIGN for a word such as "the", SHARED for "to" or "sale", and else nothing."""
    return _table(FOREIGN_WORDS).get(word.lower(), "")
