"""Analysis: the chart parser over the letters of a word, with stems scanned from the trie.

Three things make it quick. None changes the result of the plain way, morphcfg.derivations.

- Look-ahead. A stem reaches the chart only if its inflection expects the letters after it.
- Endings are scanned from a table, as stems are from the trie, so a chart holds only their cells.
- The chart above a stem and an ending does not depend on their letters, so it is remembered.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from morphcfg.cfg import chart
from morphcfg.cfg.grammar import Grammar
from morphcfg.cfg.lattice import Lattice, Token, scan
from morphcfg.cfg.tree import Tree
from morphcfg.dictionary import LOOKAHEAD, Dictionary
from morphcfg.inflection import Cell, Infix, Inflection, Prefix
from morphcfg.ranking import RARE_TAG
from morphcfg.rules import FORM, form_rules, stem_symbol, terminals
from morphcfg.tags import Tag, overlay

_MEMO_SIZE = 1 << 16
_ANY_ENDING = "-"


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
    texts: Sequence[str]


Match: TypeAlias = tuple[str, float, Parse]  # a stem, the weight of its word, and the parse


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
    return list(map(read_off, chart.parse(Grammar(FORM, rules), lattice).trees()))


class Analyzer:
    def __init__(self, dictionary: Dictionary, tag_weights: Mapping[str, int]) -> None:
        self.dictionary = dictionary
        self._tag_weights = tag_weights
        self._memo: dict[tuple[str, int, str], list[tuple[int, Parse]]] = {}
        self.parse = lru_cache(maxsize=_MEMO_SIZE)(self._parse)

    def _parse(self, prefix: str, inflection: Inflection, rest: str) -> Parse | None:
        found = []
        for chain in inflection.chains_by_form.get(prefix, ()):
            for at in range(len(rest) + 1 if inflection.infixes else 1):
                middle, ending = rest[:at], rest[at:]
                tags = inflection.tags_by_ending.get(ending, ())
                if chain:
                    tags = tuple([tag for tag in tags if inflection.prefixed(chain, tag)])
                infixes = inflection.infixes if middle else ()
                found += [(s, ending) for s in _chart(chain, infixes, middle, tags)] if tags else []
        return self.weighed(inflection, found) if found else None

    def weighed(self, inflection: Inflection, trees: Sequence[tuple[Skeleton, str]]) -> Parse:
        """The parse that some trees make, each given as its skeleton and its ending."""
        found = []
        for skeleton, ending in trees:
            weight = self._tag_weights.get(skeleton.tag, RARE_TAG)
            lemma_ending = "".join(skeleton.infixes) + inflection.citations[0]
            text = f"{lemma_ending}\t{skeleton.tag}"
            found.append(Derivation(weight, text, lemma_ending, ending, skeleton))
        found.sort(key=lambda derivation: -derivation.weight)
        return Parse(inflection, found, list(dict.fromkeys([d.text for d in found])))

    def _group_parses(self, prefix: str, group: int, rest: str) -> list[tuple[int, Parse]]:
        """Each member of a group that parses: its place in the group, and the parse."""
        if len(self._memo) > _MEMO_SIZE:
            self._memo.clear()
        found = self._memo[prefix, group, rest] = [
            (place, parse)
            for place, member in self.dictionary.expectations[group].get(rest[:LOOKAHEAD], ())
            if (parse := self.parse(prefix, self.dictionary.inflections[member], rest))
        ]
        return found

    def matches(self, word: str, prefix: str = "") -> list[Match]:
        """Every stem in a word that the rest of the word parses on. The hot loop of morphcfg."""
        dictionary, found = self.dictionary, []
        for stem, number in dictionary.trie.iter_prefixes_with_ids(word):
            rest = word[len(stem) :]
            if rest[:LOOKAHEAD] in dictionary.all_expected:
                key = (prefix, dictionary.stem_groups[number], rest)
                if (parses := self._memo.get(key)) is None:
                    parses = self._group_parses(*key)
                for place, parse in parses:
                    weight: float = dictionary.weights[dictionary.stem_weights[number] + place]
                    found.append((stem, weight, parse))
        if word.startswith(dictionary.prefixes) and not prefix:
            for start in dictionary.prefixes:
                if word.startswith(start):
                    found += self.matches(word[len(start) :], start)
        return found
