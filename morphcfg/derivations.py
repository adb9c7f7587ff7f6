"""Whole parse trees of words, by the plain grammar with no memo and no filter."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from morphcfg.analysis import read_off
from morphcfg.cfg import chart
from morphcfg.cfg.grammar import Grammar
from morphcfg.cfg.lattice import Lattice, Token, scan
from morphcfg.cfg.tree import Tree
from morphcfg.dictionary import Dictionary
from morphcfg.inflection import Inflection
from morphcfg.language import Analysis
from morphcfg.rules import FORM, form_rules, stem_symbol, terminals

PlacedStem = tuple[int, str, Inflection]


def whole_grammar(inflections: Iterable[Inflection]) -> Grammar:
    rules = (r for i in dict.fromkeys(inflections) for r in form_rules(i, i.cells, i.chains))
    return Grammar(FORM, rules)


def lattice_of(word: str, stems: Iterable[PlacedStem], grammar: Grammar) -> Lattice:
    """A word as input: its stems as pre-terminals, and the grammar's terminals wherever spelt."""
    tokens = [Token(stem_symbol(i), at, at + len(stem), stem) for at, stem, i in stems]
    return Lattice([*dict.fromkeys(tokens), *scan(word, terminals(grammar.rules))], len(word))


def all_stems(dictionary: Dictionary, word: str) -> Iterator[PlacedStem]:
    """Every stem of the trie at the start of a word or after a prefix."""
    for prefix in ("", *filter(word.startswith, dictionary.prefixes)):
        for stem, inflection in dictionary.stems(word[len(prefix) :]):
            yield len(prefix), stem, inflection


def trees_of(analyses: Iterable[Analysis]) -> Iterator[Tree]:
    """The tree of each reading that has one. Numbers and unknown words have none."""
    for _, stem, derivation, inflection, _ in analyses:
        if inflection:
            skeleton = derivation.skeleton
            prefix = "".join(skeleton.before)
            word = "".join((prefix, stem, *skeleton.infixes, derivation.ending))
            grammar = whole_grammar([inflection])
            lattice = lattice_of(word, [(len(prefix), stem, inflection)], grammar)
            trees = chart.parse(grammar, lattice).trees()
            yield next(tree for tree in trees if read_off(tree) == skeleton)
