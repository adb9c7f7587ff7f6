"""Analysis: the chart parser over the letters of a word, with stems scanned from the trie.

Three things make it quick. None changes the result of the plain way, morphcfg.words.trees.

- Look-ahead. A stem reaches the chart only if its inflection expects the letters after it.
- Endings are scanned from a table, as stems are from the trie, so a chart holds only their cells.
- The chart above a stem and an ending does not depend on their letters, so it is remembered.
  For the built-in endings, the compiler has run the parser and saved what it found.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, lru_cache
from operator import itemgetter
from typing import TypeAlias

from morphcfg.cfg import chart
from morphcfg.cfg.grammar import Grammar
from morphcfg.cfg.lattice import Lattice, Leaf, scan
from morphcfg.cfg.tree import Tree
from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.inflection import Cell, Infix, Inflection, Prefix
from morphcfg.dictionary.rules import FORM, form_rules, stem_symbol, terminals
from morphcfg.dictionary.scores import NOT_STANDARD, RARE_TAG
from morphcfg.tags.positions import Tag, is_standard, overlay
from morphcfg.words.parses import (
    Derivation,
    Match,
    Parse,
    Ranked,
    SavedParses,
    Skeleton,
    pack_parses,
    ranked,
)

_MEMO_SIZE = 1 << 14
_ANY_ENDING = "-"
_BY_WEIGHT = itemgetter(0)
_Chart: TypeAlias = tuple[tuple[Prefix, ...], tuple[Infix, ...], str, tuple[str, ...]]


def read_off(tree: Tree) -> Skeleton:
    """The tag is the cell's, overwritten by the prefixes'."""
    form = tree.children[0]
    assert isinstance(form, Tree)
    *parts, suff = (part for part in form.children if isinstance(part, Tree))
    cell = suff.children[0]
    assert isinstance(cell, Tree) and cell.rule
    tag, before = cell.rule.label, []
    while (rule := (part := parts.pop(0)).rule) and rule.label:  # the prefixes, up to the stem
        tag = overlay(tag, rule.label)
        before += part.leaves()
    return Skeleton(Tag(tag), tuple(before), tuple(leaf for p in parts for leaf in p.leaves()))


@lru_cache(maxsize=1 << 14)
def _chart(
    chain: tuple[Prefix, ...], infixes: tuple[Infix, ...], middle: str, tags: tuple[str, ...]
) -> list[Skeleton]:
    """Parse some prefixes, any stem, the letters in the middle, and an ending with these tags."""
    cells = tuple(Cell(tag, _ANY_ENDING, tag) for tag in tags)
    inflection = Inflection("Any", "", "", (), cells, chain, infixes)
    rules = list(form_rules(inflection, cells, [chain]))
    prefix, rest, spelt = "".join(p.form for p in chain), middle + _ANY_ENDING, terminals(rules)
    end = len(prefix) + 1
    stem = Leaf(stem_symbol(inflection), end - 1, end, "")
    lattice = Lattice([*scan(prefix, spelt), stem, *scan(rest, spelt, end)], end + len(rest))
    forest = chart.parse(Grammar(FORM, rules), lattice)
    return list(map(read_off, forest.trees(may_be_cyclic=False)))


class Analyzer:
    def __init__(self, dictionary: Dictionary, tag_weights: Mapping[str, int]) -> None:
        self.dictionary = dictionary
        self._tag_weights = tag_weights
        self._saved = SavedParses(dictionary) if "parses" in dictionary.sections else None
        self._scan = self._scanner("")
        self._behind = cache(self._scanner)
        self._first_prefixes = tuple(
            {(p + before)[:2] for p, before in dictionary.header["prefixes"].items()}
        )
        self._ranked = lru_cache(maxsize=_MEMO_SIZE)(self._rank)
        self.parse = lru_cache(maxsize=_MEMO_SIZE)(self._recall)

    def _recall(self, prefix: str, inflection: Inflection, rest: str) -> Parse | None:
        number = self.dictionary.numbers.get(inflection)
        if not self._saved or number is None or rest not in self.dictionary.endings:
            return self.parse_anew(prefix, inflection, rest)
        ranking = self._saved.of_ending(prefix, rest).get(number)
        return None if ranking is None else Parse(inflection, *self._saved.ranking(ranking))

    def parse_anew(self, prefix: str, inflection: Inflection, rest: str) -> Parse | None:
        charts: list[_Chart] = []
        for chain in inflection.chains_by_form.get(prefix, ()):
            for at in range(len(rest) + 1) if inflection.infixes else (0,):
                tags = inflection.tags_by_ending.get(rest[at:], ())
                if chain:
                    tags = tuple([tag for tag in tags if inflection.prefixed(chain, tag)])
                if tags:
                    charts.append((chain, inflection.infixes if at else (), rest[:at], tags))
        derivations, template = self._ranked(inflection.citation, rest, *charts)
        return Parse(inflection, derivations, template) if derivations else None

    def _rank(self, citation: str, rest: str, *charts: _Chart) -> Ranked:
        trees = [
            (skeleton, rest.removeprefix(middle))
            for chain, infixes, middle, tags in charts
            for skeleton in _chart(chain, infixes, middle, tags)
        ]
        return self.weighed(citation, trees)

    def weighed(self, citation: str, trees: Sequence[tuple[Skeleton, str]]) -> Ranked:
        """The derivations and template of some trees, each given as its skeleton and its ending."""
        found = []
        for skeleton, ending in trees:
            weight = self._tag_weights.get(skeleton.tag, RARE_TAG)
            weight += 0 if is_standard(skeleton.tag) else NOT_STANDARD
            lemma_ending = "".join(skeleton.infixes) + citation
            text = f"{lemma_ending}\t{skeleton.tag!s}"
            found.append(Derivation(weight, text, lemma_ending, ending, skeleton))
        found.sort(key=_BY_WEIGHT, reverse=True)
        return ranked(found)

    def _scanner(self, prefix: str) -> Callable[[str], list[Match]]:
        known, saved = self.dictionary, self._saved

        def expecting(rest: str) -> Iterable[int]:
            if saved and rest in known.endings:
                return saved.of_ending(prefix, rest)
            return known.expecting(rest)

        return known.stems.scanner(
            known.endings,
            known.infixes,
            expecting,
            lambda number, rest: self._recall(prefix, known.inflections[number], rest),
        )

    def matches(self, word: str) -> list[Match]:
        """Every stem in a word that the rest of the word parses on."""
        found = self._scan(word)
        if word.startswith(self._first_prefixes):
            for prefix in filter(word.startswith, self.dictionary.prefixes):
                found += self._behind(prefix)(word.removeprefix(prefix))
        return found


def parsed_ahead(dictionary: Dictionary, tag_weights: Mapping[str, int]) -> dict[str, bytes]:
    """The sections that spare each process the same work."""
    return pack_parses(dictionary, Analyzer(dictionary, tag_weights).parse_anew)
