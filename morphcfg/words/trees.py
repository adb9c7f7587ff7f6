"""Whole parse trees of words, by the plain grammar with no memo and no filter."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from morphcfg.cfg import chart
from morphcfg.cfg.grammar import Grammar
from morphcfg.cfg.lattice import Lattice, Leaf, scan
from morphcfg.cfg.tree import Tree
from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.rules import FORM, form_rules, stem_symbol, terminals
from morphcfg.words.analysis import read_off
from morphcfg.words.generation import Lexeme

PlacedStem = tuple[int, str, Inflection]


def whole_grammar(inflections: Iterable[Inflection]) -> Grammar:
    rules = (r for i in dict.fromkeys(inflections) for r in form_rules(i, i.cells, i.chains))
    return Grammar(FORM, rules)


def lattice_of(word: str, stems: Iterable[PlacedStem], grammar: Grammar) -> Lattice:
    """A word as input: its stems as pre-terminals, and the grammar's terminals wherever spelt."""
    tokens = [Leaf(stem_symbol(i), at, at + len(stem), stem) for at, stem, i in stems]
    return Lattice([*dict.fromkeys(tokens), *scan(word, terminals(grammar.rules))], len(word))


def all_stems(dictionary: Dictionary, word: str) -> Iterator[PlacedStem]:
    """Every stem of the trie at the start of a word or after a prefix."""
    for prefix in ("", *filter(word.startswith, dictionary.prefixes)):
        for stem, inflection in dictionary.starting(word[len(prefix) :]):
            yield len(prefix), stem, inflection


def tree_of(word: Lexeme, form: str, tag: str) -> Tree:
    """The derivation of a word's form with this tag."""
    grammar, stem = whole_grammar([word.inflection]), word.stem
    places = [len(p) for p in word.inflection.chains_by_form if form.startswith(p + stem)]
    lattice = lattice_of(form, [(at, stem, word.inflection) for at in places], grammar)
    return next(
        tree
        for tree in chart.parse(grammar, lattice).trees()
        if (found := read_off(tree)).tag == tag and found.infixes == word.infixes
    )
