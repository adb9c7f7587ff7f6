"""Which words are abbreviations when a full stop follows them, by lexicon/tagger/stops.tsv."""

from __future__ import annotations

from morphcfg.tagging.tables import table_of

STOPS = "lexicon/tagger/stops.tsv"


def is_abbreviation(word: str) -> bool:
    return table_of(STOPS).get(word.lower()) is not None
