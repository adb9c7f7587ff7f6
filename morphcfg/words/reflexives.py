"""Reflexive verbs: bát se, všimnout si.

lexicon/reflexives.tsv lists those that always have their clitic.
"""

from __future__ import annotations

import re
from dataclasses import replace
from functools import cache

from morphcfg.dictionary.lookup import Lexeme
from morphcfg.shipped import shipped_rows


@cache
def _clitics() -> dict[tuple[str, ...], str]:
    rows = shipped_rows("lexicon/reflexives.tsv")
    return {(lemma, *paradigm): clitic for lemma, clitic, *paradigm in rows}


def clitic_of(verb: Lexeme) -> str | None:
    """The se or si that a verb always has."""
    if verb.guessed or not verb.inflection.lemma_tag.startswith("V"):
        return None
    return _clitics().get((verb.lemma, verb.inflection.paradigm)) or _clitics().get((verb.lemma,))


def with_clitic(verb: Lexeme, clitic: str) -> Lexeme:
    """A reflexive verb has no passive, and its -s moves to the clitic: smál ses."""
    cells = [cell for cell in verb.inflection.cells if not re.match("Vs|Vp.....2", cell.tag)]
    inflection = replace(
        verb.inflection,
        citations=tuple(f"{ending} {clitic}" for ending in verb.inflection.citations),
        cells=tuple(cell._replace(ending=f"{cell.ending} {clitic}") for cell in cells),
    )
    return Lexeme(verb.stem, inflection, verb.infixes, verb.weight, verb.guessed)
