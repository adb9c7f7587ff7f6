"""What raw text has shown of single words, in the tables that `make tagger` counts."""

from __future__ import annotations

from functools import cache

from morphcfg.shipped import shipped_rows

STOPS, VERBS = "lexicon/tagger/stops.tsv", "lexicon/tagger/verbs.tsv"
_UNSEEN = "????"


@cache
def _table(name: str) -> dict[str, str]:
    return dict(shipped_rows(name))


def is_abbreviation(word: str) -> bool:
    """Whether the sentence often goes on after its full stop."""
    return word.lower() in _table(STOPS)


def grades_of(verb: str) -> tuple[str, str, str]:
    """How often it has the reflexive clitic, a sure accusative, and a dative or an instrumental."""
    grades = _table(VERBS).get(verb, _UNSEEN)
    return grades[0], grades[1], grades[2:]
