"""The definition of analysis: the chart parser over the letters of a word.

For matce, the input is the stem mat as the pre-terminal StemMatka, and the terminal 'ce'. The
rules are those of morphcfg.dictionary.rules. Each tree gives one derivation.

The compiler runs this parser on every ending and saves the results, which the lookup then only
has to find. At run time the parser draws trees and serves `--algorithm`.
The tests check that the lookup agrees with it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from morphcfg.cfg import chart
from morphcfg.cfg.grammar import Grammar, Rule
from morphcfg.cfg.lattice import Lattice, Leaf, find_terminals
from morphcfg.cfg.tree import Tree
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.rules import FORM, LEMMA, form_rules, lemma_rules, stem_symbol, terminals
from morphcfg.dictionary.scores import tag_weight
from morphcfg.tags.positions import Tag, overlay

_ANY_STEM = "*"  # A parse does not depend on the stem's letters, so this stands in for them.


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
    """Return a grammar of the stems' inflections, with only the affixes that the word has."""
    rules: list[Rule] = []
    for stem in stems:
        inflection = stem.inflection
        before_stem, after_stem = word[: stem.start], word[stem.start + len(stem.text) :]
        if inflection.infixes:  # which may stand between the stem and the ending
            cells = [cell for cell in inflection.cells if after_stem.endswith(cell.ending)]
        else:
            cells = [cell for cell in inflection.cells if after_stem == cell.ending]
        rules += form_rules(inflection, cells, inflection.chains_by_form.get(before_stem, []))
        if not stem.text:
            # The forms of být share no letter. Such a stem is no leaf, so it needs an empty rule.
            rules.append(Rule(stem_symbol(inflection), ()))
    return Grammar(FORM, rules)


def lattice_for(word: str, stems: Iterable[PlacedStem], grammar: Grammar) -> Lattice:
    """Return the parser's input: the stems as pre-terminals, and each terminal where it occurs."""
    stem_leaves = [
        Leaf(stem_symbol(stem.inflection), stem.start, stem.start + len(stem.text), stem.text)
        for stem in stems
        if stem.text
    ]
    terminal_leaves = find_terminals(word, terminals(grammar.rules))
    return Lattice([*dict.fromkeys(stem_leaves), *terminal_leaves], len(word))


def parse_trees(word: str, stems: Sequence[PlacedStem]) -> Iterator[Tree]:
    """Yield every tree of the word as a form of one of these stems."""
    grammar = grammar_for(word, stems)
    return chart.parse(grammar, lattice_for(word, stems, grammar)).trees(may_be_cyclic=False)


def _subtrees(tree: Tree) -> list[Tree]:
    return [child for child in tree.children if isinstance(child, Tree)]


def _leaves(parts: Iterable[Tree]) -> tuple[str, ...]:
    return tuple(leaf for part in parts for leaf in part.leaves())


def derivation_of(tree: Tree, tag_weights: Mapping[str, int]) -> Derivation:
    """Return the derivation that the tree of a form stands for.

    The tree is (Form (FormMatka prefix… stem infix… (SuffMatka cell))). The cell's rule is
    labelled with a tag, and each prefix's rule with what it writes over that tag.
    """
    (form,) = _subtrees(tree)
    *parts, suffix = _subtrees(form)
    (cell,) = _subtrees(suffix)
    assert cell.rule
    tag = cell.rule.label
    prefixes: list[str] = []
    while (rule := parts[0].rule) and rule.label:  # The first part without a label is the stem.
        tag = overlay(tag, rule.label)
        prefixes += parts.pop(0).leaves()
    _stem, *infixes = parts
    return Derivation(Tag(tag), tuple(prefixes), _leaves(infixes), tag_weight(tag, tag_weights))


def parse_form(
    prefix: str, inflection: Inflection, rest: str, tag_weights: Mapping[str, int]
) -> list[Derivation]:
    """Return the derivations of `prefix` + any stem of the inflection + `rest`, likeliest first."""
    stem = PlacedStem(len(prefix), _ANY_STEM, inflection)
    derivations = [
        derivation_of(tree, tag_weights) for tree in parse_trees(prefix + _ANY_STEM + rest, [stem])
    ]
    return sorted(derivations, key=lambda derivation: -derivation.weight)


def parse_lemma(inflection: Inflection, rest: str) -> list[Derivation]:
    """Return the derivations of a lemma made of any stem of the inflection and `rest`.

    Such a derivation has an empty tag, and names only the infixes: áv, for the rest ávat.
    """
    grammar = Grammar(LEMMA, lemma_rules(inflection))
    lattice = lattice_for(_ANY_STEM + rest, [PlacedStem(0, _ANY_STEM, inflection)], grammar)
    derivations = []
    for tree in chart.parse(grammar, lattice).trees(may_be_cyclic=False):
        _stem, *infixes, _citation = _subtrees(tree)
        derivations.append(Derivation(Tag(), infixes=_leaves(infixes)))
    return derivations
