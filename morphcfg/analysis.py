"""Analysis: the chart parser over the letters of a word, with stems scanned from the trie.

Three things make it quick. None changes the result of the plain way, morphcfg.derivations.

- Look-ahead. A stem reaches the chart only if its forms are long enough for the word, and its
  inflection expects the letters after it.
- Endings are scanned from a table, as stems are from the trie, so a chart holds only their cells.
- The chart above a stem and an ending does not depend on their letters, so it is remembered.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Final, Literal, NamedTuple, TypeAlias

from morphcfg.cfg import chart
from morphcfg.cfg.grammar import Grammar
from morphcfg.cfg.lattice import Lattice, Token, scan
from morphcfg.cfg.tree import Tree
from morphcfg.dictionary import BYTE, Dictionary
from morphcfg.inflection import Cell, Infix, Inflection, Prefix
from morphcfg.ranking import RARE_TAG
from morphcfg.rules import FORM, form_rules, stem_symbol, terminals
from morphcfg.tags import Tag, overlay

HOLE = "\0"
_MEMO_SIZE = 1 << 14
_MOST_INFIXED = 1 << 12  # rests with an infix are the only ones without number
_NOT_YET: Final = True
_ANY_ENDING = "-"
_BY_WEIGHT = itemgetter(0)


class Skeleton(NamedTuple):
    """What a tree says, apart from the letters of its stem and its ending."""

    tag: Tag
    before: tuple[str, ...]
    infixes: tuple[str, ...]


class Derivation(NamedTuple):
    """One way that the rest of a word stands on a stem."""

    weight: int
    text: str  # what follows the stem in `lemma<TAB>tag`
    lemma_ending: str
    ending: str
    skeleton: Skeleton


class Parse(NamedTuple):
    """The derivations of an inflection for a prefix and the rest of a word, the likeliest first."""

    inflection: Inflection
    derivations: Sequence[Derivation]
    template: bytes


Match: TypeAlias = tuple[str, float, Parse]  # a stem, the weight of its word, and the parse
_Parses: TypeAlias = dict[int, Parse | Literal[True] | None]
_NO_PARSES_YET: _Parses = {}
_Chart: TypeAlias = tuple[tuple[Prefix, ...], tuple[Infix, ...], str, tuple[str, ...]]
_Ranked: TypeAlias = tuple[list[Derivation], bytes]


def template_of(texts: Iterable[str]) -> bytes:
    """Each distinct `lemma<TAB>tag` behind a line break. HOLE may stand for the stem."""
    return "\n".join(["", *dict.fromkeys(texts)]).encode()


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
    stem = Token(stem_symbol(inflection), end - 1, end, "")
    lattice = Lattice([*scan(prefix, spelt), stem, *scan(rest, spelt, end)], end + len(rest))
    forest = chart.parse(Grammar(FORM, rules), lattice)
    return list(map(read_off, forest.trees(may_be_cyclic=False)))


class Analyzer:
    def __init__(self, dictionary: Dictionary, tag_weights: Mapping[str, int]) -> None:
        self.dictionary = dictionary
        self._tag_weights = tag_weights
        # For a prefix and the rest of a word: the inflections that expect it, and their parses.
        self._memos: dict[str, dict[str, _Parses]] = defaultdict(self._new_memo)
        self._tables = (
            dictionary.trie.iter_prefixes_with_ids,
            dictionary.infixes,
            dictionary.stem_table,
            dictionary.word_table,
        )
        self._first_prefixes = tuple({prefix[:2] for prefix in dictionary.prefixes})
        self._ranked = lru_cache(maxsize=_MEMO_SIZE)(self._rank)
        self.parse = lru_cache(maxsize=_MEMO_SIZE)(self._parse)

    def _parse(self, prefix: str, inflection: Inflection, rest: str) -> Parse | None:
        charts: list[_Chart] = []
        for chain in inflection.chains_by_form.get(prefix, ()):
            for at in range(len(rest) + 1) if inflection.infixes else (0,):
                tags = inflection.tags_by_ending.get(rest[at:], ())
                if chain:
                    tags = tuple([tag for tag in tags if inflection.prefixed(chain, tag)])
                if tags:
                    charts.append((chain, inflection.infixes if at else (), rest[:at], tags))
        derivations, template = self._ranked(inflection.citations[0], rest, *charts)
        return Parse(inflection, derivations, template) if derivations else None

    def _rank(self, citation: str, rest: str, *charts: _Chart) -> _Ranked:
        trees = [(s, rest[len(key[2]) :]) for key in charts for s in _chart(*key)]
        return self.weighed(citation, trees)

    def weighed(self, citation: str, trees: Sequence[tuple[Skeleton, str]]) -> _Ranked:
        """The derivations and template of some trees, each given as its skeleton and its ending."""
        found = []
        for skeleton, ending in trees:
            weight = self._tag_weights.get(skeleton.tag, RARE_TAG)
            lemma_ending = "".join(skeleton.infixes) + citation
            text = f"{lemma_ending}\t{skeleton.tag!s}"
            found.append(Derivation(weight, text, lemma_ending, ending, skeleton))
        found.sort(key=_BY_WEIGHT, reverse=True)
        return found, template_of([HOLE + derivation.text for derivation in found])

    def _new_memo(self) -> dict[str, _Parses]:
        return dict.fromkeys(self.dictionary.endings, _NO_PARSES_YET)

    def _expecting(self, prefix: str, rest: str) -> _Parses:
        if len(self._memos[prefix]) > len(self.dictionary.endings) + _MOST_INFIXED:
            self._memos[prefix] = self._new_memo()
        parses: _Parses = dict.fromkeys(self.dictionary.expecting(rest), _NOT_YET)
        self._memos[prefix][rest] = parses
        return parses

    def matches(self, word: str, prefix: str = "") -> list[Match]:
        """Every stem in a word that the rest of the word parses on. The hot loop of morphcfg."""
        stems, infixes, stem_table, word_table = self._tables
        memo, length = self._memos[prefix], len(word)
        found: list[Match] = []
        for stem, number in stems(word):
            if (row := stem_table[number]) & BYTE < length < BYTE:
                continue
            rest = word.removeprefix(stem)
            if rest in memo or rest.startswith(infixes):
                parses = memo.get(rest) or self._expecting(prefix, rest)
                for entry in word_table[row >> 8 : stem_table[number + 1] >> 8]:
                    if entry >> 8 in parses:
                        if (parse := parses[entry >> 8]) is _NOT_YET:
                            inflection = self.dictionary.inflections[entry >> 8]
                            parse = parses[entry >> 8] = self._parse(prefix, inflection, rest)
                        if parse:
                            found.append((stem, entry & BYTE, parse))
        if word.startswith(self._first_prefixes) and not prefix:
            for start in filter(word.startswith, self.dictionary.prefixes):
                found += self.matches(word.removeprefix(start), start)
        return found
