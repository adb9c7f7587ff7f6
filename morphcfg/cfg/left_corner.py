"""Top-down parsing with a left-corner filter (Jurafsky and Martin, 2000, chapter 10).

The left corners of A are the symbols that a derivation from A can begin with. The moves are those
of top_down, with a condition on the first:

    expand    w • A β,  and a rule A → α    give  w • α β
              if the next token is a left corner of α, or if α can be empty

The trees are those of top-down parsing, with fewer dead ends on the way.
"""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.cfg import top_down
from morphcfg.cfg.grammar import Grammar, Rule
from morphcfg.cfg.lattice import Lattice, tokens_by_start
from morphcfg.cfg.properties import first_symbols, left_corners, nullable_symbols
from morphcfg.cfg.search import Search
from morphcfg.cfg.tree import Tree


def parse(grammar: Grammar, lattice: Lattice, search: Search) -> Iterator[Tree]:
    """Return an iterator of the trees over the lattice. The grammar must have no cycle A ⇒+ A."""
    corners = left_corners(grammar)
    nullable = nullable_symbols(grammar)
    tokens = tokens_by_start(lattice)

    def may_expand(rule: Rule, place: int) -> bool:
        if nullable.issuperset(rule.rhs):
            return True
        for first in first_symbols(rule.rhs, nullable):
            for token in tokens[place]:
                if token.symbol == first or token.symbol in corners.get(first, ()):
                    return True
        return False

    return top_down.parse(grammar, lattice, search, may_expand)
