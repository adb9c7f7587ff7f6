"""What raw text has shown of each verb: how often it is reflexive, and which cases go with it.

A line of verbs.tsv is a lemma and four grades: for the reflexive clitic, and for a sure
accusative, dative and instrumental without a preposition.
"""

from __future__ import annotations

from functools import cache

from morphcfg.tagging.model import read_table

VERBS = "lexicon/tagger/verbs.tsv"
UNSEEN = "????"


@cache
def verb_grades() -> dict[str, str]:
    return read_table(VERBS)
