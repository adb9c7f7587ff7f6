"""The definition of analysis: the chart parser over the letters of a word.

For matce, the input is the stem mat as the pre-terminal StemMatka, and the terminal 'ce'. The
rules are those of morphcfg.dictionary.rules. Each tree gives one derivation.

The compiler runs this on every ending, and the lookup finds again what it found. At run time
it parses iteratives, draws trees and serves `--algorithm`. The tests hold the lookup against it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from morphcfg.cfg import chart
from morphcfg.cfg.grammar import Grammar, Rule
from morphcfg.cfg.lattice import Lattice, Leaf, scan
from morphcfg.cfg.tree import Tree
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.rules import FORM, LEMMA, form_rules, lemma_rules, stem_symbol, terminals
from morphcfg.dictionary.scores import tag_weight
from morphcfg.tags.positions import Tag, overlay

_ANY_STEM = "*"


class PlacedStem(NamedTuple):
    """A stem where it stands in a word: in nedělá, děl starts at 2."""

    start: int
    text: str
    inflection: Inflection


class Derivation(NamedTuple):
    """What a tree says, apart from the letters of its stem and its ending.

    For nedělává that is the tag VB-S---3P-NA---, the prefix ne and the infix áv.
    """

    tag: Tag
    prefixes: tuple[str, ...] = ()
    infixes: tuple[str, ...] = ()
    weight: int = 0  # how common the tag is


def grammar_for(word: str, stems: Iterable[PlacedStem]) -> Grammar:
    """The rules of these stems' inflections, but for those whose letters the word lacks."""
    rules: list[Rule] = []
    for stem in stems:
        inflection, rest = stem.inflection, word[stem.start + len(stem.text) :]
        fits = rest.endswith if inflection.infixes else rest.__eq__
        cells = [cell for cell in inflection.cells if fits(cell.ending)]
        rules += form_rules(
            inflection, cells, inflection.chains_by_form.get(word[: stem.start], [])
        )
        rules += [] if stem.text else [Rule(stem_symbol(inflection), ())]
    return Grammar(FORM, rules)


def lattice_for(word: str, stems: Iterable[PlacedStem], grammar: Grammar) -> Lattice:
    """A word as input: its stems as pre-terminals, and the grammar's terminals wherever spelt."""
    leaves = [
        Leaf(stem_symbol(stem.inflection), stem.start, stem.start + len(stem.text), stem.text)
        for stem in stems
        if stem.text
    ]
    return Lattice([*dict.fromkeys(leaves), *scan(word, terminals(grammar.rules))], len(word))


def trees(word: str, stems: Sequence[PlacedStem]) -> Iterator[Tree]:
    grammar = grammar_for(word, stems)
    return chart.parse(grammar, lattice_for(word, stems, grammar)).trees(may_be_cyclic=False)


def _subtrees(tree: Tree) -> list[Tree]:
    return [child for child in tree.children if isinstance(child, Tree)]


def read_off(tree: Tree, tag_weights: Mapping[str, int]) -> Derivation:
    """The tag is the cell's, overwritten by the prefixes'. Only their rules have labels."""
    (form,) = _subtrees(tree)
    *parts, suffix = _subtrees(form)
    (cell,) = _subtrees(suffix)
    assert cell.rule
    tag, prefixes = cell.rule.label, []
    while (rule := (part := parts.pop(0)).rule) and rule.label:  # the last one taken is the stem
        tag = overlay(tag, rule.label)
        prefixes += part.leaves()
    infixes = tuple(leaf for part in parts for leaf in part.leaves())
    return Derivation(Tag(tag), tuple(prefixes), infixes, tag_weight(tag, tag_weights))


def parse_form(
    prefix: str, inflection: Inflection, rest: str, tag_weights: Mapping[str, int]
) -> list[Derivation]:
    """The derivations of a prefix, any stem of the inflection and the rest, best first."""
    stem = PlacedStem(len(prefix), _ANY_STEM, inflection)
    found = [read_off(tree, tag_weights) for tree in trees(prefix + _ANY_STEM + rest, [stem])]
    return sorted(found, key=lambda derivation: -derivation.weight)


def parse_lemma(inflection: Inflection, rest: str) -> list[Derivation]:
    """The derivations of a lemma that has this rest after any stem of the inflection."""
    grammar = Grammar(LEMMA, lemma_rules(inflection))
    lattice = lattice_for(_ANY_STEM + rest, [PlacedStem(0, _ANY_STEM, inflection)], grammar)
    return [
        Derivation(Tag(), (), tuple(x for part in _subtrees(tree)[1:-1] for x in part.leaves()))
        for tree in chart.parse(grammar, lattice).trees(may_be_cyclic=False)
    ]
