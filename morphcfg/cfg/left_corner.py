"""Top-down parsing with a left-corner filter (Jurafsky and Martin, 2000, chapter 10).

A rule is expanded only if the next symbol of the input can be its left corner, or if it can be
empty. The trees are those of top-down parsing, with fewer dead ends on the way.
"""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.cfg import top_down
from morphcfg.cfg.grammar import Grammar, Rule
from morphcfg.cfg.lattice import Lattice, by_start
from morphcfg.cfg.properties import first_symbols, left_corners, nullable
from morphcfg.cfg.search import Search
from morphcfg.cfg.tree import Tree


def parse(grammar: Grammar, lattice: Lattice, search: Search) -> Iterator[Tree]:
    table, empty, tokens = left_corners(grammar), nullable(grammar), by_start(lattice)

    def may_expand(rule: Rule, place: int) -> bool:
        return empty.issuperset(rule.rhs) or any(
            token.symbol == first or token.symbol in table.get(first, ())
            for first in first_symbols(rule, empty)
            for token in tokens[place]
        )

    return top_down.parse(grammar, lattice, search, may_expand)
