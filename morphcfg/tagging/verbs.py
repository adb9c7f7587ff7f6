"""What raw text has shown of each verb: how often it is reflexive, and which cases go with it.

A line of verbs.tsv is a lemma and four grades: for the reflexive clitic, and for a sure
accusative, dative and instrumental without a preposition.
"""

from __future__ import annotations

from morphcfg.tagging.tables import table_of

VERBS = "lexicon/tagger/verbs.tsv"
UNSEEN = "????"


def grades_of(verb: str) -> str:
    return table_of(VERBS).get(verb) or UNSEEN
