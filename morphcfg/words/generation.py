"""Generation: find the lemma's derivation, and rewrite its suffix by tag."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from morphcfg.cfg import chart
from morphcfg.cfg.grammar import Grammar
from morphcfg.cfg.lattice import Lattice, Leaf, scan
from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.inflection import Infix, Inflection
from morphcfg.dictionary.rules import LEMMA, lemma_rules, stem_symbol, terminals
from morphcfg.tags.patterns import matcher, word_class_of
from morphcfg.tags.positions import BASIC, NEGATION, POS, VARIANT, Tag, is_standard

_tag = lru_cache(maxsize=1 << 14)(Tag)  # so that the remembered tables share their tags


class Lexeme(NamedTuple):
    """One word of the language: a stem, the infixes after it, and its inflection."""

    stem: str
    infixes: tuple[str, ...]
    inflection: Inflection
    weight: float = 0

    @property
    def lemma(self) -> str:
        return self.stem + "".join(self.infixes) + self.inflection.citation


class Rewriting(NamedTuple):
    """What stands before and after the stem in the form with this tag."""

    before: tuple[str, ...]
    ending: str
    tag: Tag


@lru_cache(maxsize=1 << 14)
def _parse(
    citations: tuple[str, ...], infixes: tuple[Infix, ...], rest: str
) -> list[tuple[str, ...]]:
    """For each way that `rest` ends a lemma after any stem, the infixes in it."""
    inflection = Inflection("Any", "", "", citations, (), (), infixes)
    rules = list(lemma_rules(inflection))
    tokens = [Leaf(stem_symbol(inflection), 0, 1, ""), *scan(rest, terminals(rules), 1)]
    trees = chart.parse(Grammar(LEMMA, rules), Lattice(tokens, 1 + len(rest))).trees()
    return [
        tuple(
            leaf
            for part in tree.children[1:-1]
            if not isinstance(part, str)
            for leaf in part.leaves()
        )
        for tree in trees
    ]


def lexemes(dictionary: Dictionary, lemma: str) -> Iterator[Lexeme]:
    """The words that have this lemma, or have it as a variant: moct finds moci."""
    for stem, inflection, weight in dictionary.candidates(lemma):
        if lemma.endswith(inflection.citations):
            for infixes in _parse(inflection.citations, inflection.infixes, lemma[len(stem) :]):
                yield Lexeme(stem, infixes, inflection, weight)


def preference(tag: str) -> tuple[bool, bool, bool]:
    """Standard before colloquial, positive before negated, basic before variant."""
    return not is_standard(tag), tag[NEGATION] == "N", tag[VARIANT] != BASIC


@lru_cache(maxsize=1 << 12)
def rewritings(inflection: Inflection, pattern: str) -> Sequence[Rewriting]:
    """The cells that a tag pattern selects, behind each run of prefixes they take."""
    selects = matcher(pattern)
    found = [
        Rewriting(before, cell.ending, _tag(tag))
        for chain in inflection.chains
        for before in [tuple(prefix.form for prefix in chain)]
        for cell in inflection.cells
        if (tag := inflection.prefixed(chain, cell.tag)) and selects(tag)
    ]
    return sorted(found, key=lambda rewriting: preference(rewriting.tag))


def _form_preference(form: tuple[Lexeme, Rewriting]) -> tuple[bool, bool, bool]:
    _, rewriting = form
    return preference(rewriting.tag)


def forms_of(words: Sequence[Lexeme], pattern: str) -> list[tuple[Lexeme, Rewriting]]:
    """The distinct forms of some homonyms, the usual one first."""
    if len(words) == 1:
        return [(words[0], rewriting) for rewriting in rewritings(words[0].inflection, pattern)]
    found: dict[object, tuple[Lexeme, Rewriting]] = {}
    for word in words:
        start, lemma = word.stem + "".join(word.infixes), word.lemma
        # Any case fits an abbreviation, but whoever asks for the genitive of rok wants roku.
        if word.inflection.lemma_tag or not (found and pattern):
            for rewriting in rewritings(word.inflection, pattern):
                key = (rewriting.before, start + rewriting.ending, lemma, rewriting.tag)
                found.setdefault(key, (word, rewriting))
    return sorted(found.values(), key=_form_preference)


def rows_of(words: Sequence[Lexeme], pattern: str) -> list[str]:
    """The same forms as `form<TAB>lemma<TAB>tag`."""
    spelt = {word: (word.stem + "".join(word.infixes), word.lemma) for word in words}
    rows, last, stem, lemma = [], None, "", ""
    for word, (before, ending, tag) in forms_of(words, pattern):
        if word is not last:
            last, (stem, lemma) = word, spelt[word]
        rows.append(f"{''.join(before)}{stem}{ending}\t{lemma}\t{tag!s}")
    return rows


def steering(pattern: str) -> Callable[[Inflection], object]:
    """A test for a pattern's part of speech and, in a noun, its gender.

    Number and case have no say, so that all forms of a lemma come from one paradigm.
    """
    pos, gender = word_class_of(pattern)
    noun, other = matcher(f"{pos}?{gender}"), matcher(pos)

    def allows(inflection: Inflection) -> object:
        tag = inflection.lemma_tag or inflection.cells[0].tag
        return (noun if tag[POS] == "N" else other)(tag)

    return allows


@lru_cache(maxsize=1 << 10)
def with_clitic(inflection: Inflection, clitic: str) -> Inflection:
    """A reflexive verb has no passive, and its -s moves to the clitic: smál ses."""
    cells = [c for c in inflection.cells if not re.match("Vs|Vp.....2", c.tag)]
    return replace(
        inflection,
        citations=tuple(f"{ending} {clitic}" for ending in inflection.citations),
        cells=tuple(cell._replace(ending=f"{cell.ending} {clitic}") for cell in cells),
    )
