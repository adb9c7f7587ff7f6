"""Generation: find the lemma's derivation, and rewrite its suffix by tag."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from morphcfg.analysis import around_stem
from morphcfg.dictionary import Dictionary
from morphcfg.inflection import Inflection
from morphcfg.rules import LEMMA, lemma_rules, stem_symbol
from morphcfg.tags import Tag, matcher


class Lexeme(NamedTuple):
    """One word of the language: a stem, the infixes after it, and its inflection."""

    stem: str
    infixes: tuple[str, ...]
    inflection: Inflection
    weight: float

    @property
    def lemma(self) -> str:
        return self.stem + "".join(self.infixes) + self.inflection.citations[0]


class Rewriting(NamedTuple):
    """What stands before and after the stem in the form with this tag."""

    before: tuple[str, ...]
    ending: str
    tag: Tag


@lru_cache(maxsize=1 << 14)
def _infixes(inflection: Inflection, rest: str) -> tuple[tuple[str, ...], ...]:
    """For each way that `rest` ends a lemma, the infixes in it."""
    if not rest.endswith(inflection.citations):
        return ()
    trees = around_stem(LEMMA, list(lemma_rules(inflection)), "", stem_symbol(inflection), rest)
    return tuple(
        tuple(leaf for part in tree.children[1:-1] for leaf in part.leaves())  # type: ignore[union-attr]
        for tree in trees
    )


def lexemes(dictionary: Dictionary, lemma: str) -> Iterator[Lexeme]:
    """The words that have this lemma, or have it as a variant: moct finds moci."""
    for stem, inflection, weight in dictionary.candidates(lemma):
        for infixes in _infixes(inflection, lemma[len(stem) :]):
            yield Lexeme(stem, infixes, inflection, weight)


def preference(tag: str) -> tuple[bool, bool, bool]:
    """Standard before colloquial, positive before negated, basic before variant."""
    return tag[14] >= "5", tag[10] == "N", tag[14] != "-"


@lru_cache(maxsize=1 << 12)
def rewritings(inflection: Inflection, pattern: str) -> tuple[Rewriting, ...]:
    """The cells that a tag pattern selects, behind each run of prefixes they take."""
    selects = matcher(pattern)
    found = [
        Rewriting(tuple(prefix.form for prefix in chain), cell.ending, Tag(tag))
        for chain in inflection.chains
        for cell in inflection.cells
        if (tag := inflection.prefixed(chain, cell.tag)) and selects(tag)
    ]
    return tuple(sorted(found, key=lambda rewriting: preference(rewriting.tag)))
