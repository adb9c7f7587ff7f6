"""Reflexive verbs, which come with the clitic se or si: bát se, všimnout si.

lexicon/reflexives.tsv lists the verbs that always have their clitic.
"""

from __future__ import annotations

import re
from dataclasses import replace
from functools import cache

from morphcfg.dictionary.lookup import Lexeme
from morphcfg.shipped import shipped_rows
from morphcfg.tags.positions import VERB

# A regular expression for the tags that a reflexive verb lacks. It has no passive participle (Vs).
# Nor has it the past participle with a fused -s (Vp, person 2), as that joins the clitic: smál ses.
_MISSING_TAGS = "Vs|Vp.....2"


@cache
def _listed_clitics() -> dict[tuple[str, str | None], str]:
    """Return each verb's clitic by its lemma and paradigm. The paradigm None means any homonym."""
    clitics = {}
    for lemma, clitic, *optional_cells in shipped_rows("lexicon/reflexives.tsv"):
        paradigm = optional_cells[0] if optional_cells else None
        clitics[lemma, paradigm] = clitic
    return clitics


def clitic_of(verb: Lexeme) -> str | None:
    """Return the se or si that a verb always has, or None if the word is no such verb."""
    if verb.guessed or not verb.inflection.lemma_tag.startswith(VERB):
        return None
    clitics = _listed_clitics()
    return clitics.get((verb.lemma, verb.inflection.paradigm)) or clitics.get((verb.lemma, None))


def is_listed_with(lemma: str, clitic: str) -> bool:
    """Say whether some verb of this lemma always has this clitic."""
    listed = _listed_clitics().items()
    return any(verb == lemma and its_clitic == clitic for (verb, _), its_clitic in listed)


def with_clitic(verb: Lexeme, clitic: str) -> Lexeme:
    """Return a lexeme whose lemma and forms end in the clitic: smát gives smát se, směje se."""
    citations = tuple(f"{ending} {clitic}" for ending in verb.inflection.citations)
    cells = tuple(
        cell._replace(ending=f"{cell.ending} {clitic}")
        for cell in verb.inflection.cells
        if not re.match(_MISSING_TAGS, cell.tag)
    )
    inflection = replace(verb.inflection, citations=citations, cells=cells)
    return Lexeme(verb.stem, inflection, verb.infixes, verb.weight, verb.guessed)
