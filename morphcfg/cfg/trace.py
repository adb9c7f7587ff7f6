"""The pieces of a trace, in which a parser reports each of its steps as a line of text."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeAlias

from morphcfg.cfg.grammar import Rule, Symbol

Trace: TypeAlias = Callable[[str], object] | None  # called with each line; None traces nothing
TREE_FOUND = "a tree is found"
# Said instead by a parser that works on the backbone, the grammar with its features left out.
BACKBONE_FOUND = f"{TREE_FOUND}, if its features unify"


def join_symbols(symbols: Iterable[Symbol]) -> str:
    """Return the symbols with spaces between them, and terminals in quotes: NP 'and' NP."""
    return " ".join(map(str, symbols))


def dotted_rule(rule: Rule, dot: int) -> str:
    """Return a rule with a dot after so many symbols of its right side: S → NP • VP."""
    return join_symbols([rule.lhs, "→", *rule.rhs[:dot], "•", *rule.rhs[dot:]])


def tree_found_note(
    rule: Rule, dot: int, span: tuple[int, int], root: tuple[Symbol, int, int]
) -> str:
    """Return the end of an arc's line: a note if the arc completes the root, or else nothing.

    The root is the start symbol with the start and end of the whole input.
    """
    completes_root = dot == len(rule.rhs) and (rule.lhs, *span) == root
    return f"; {TREE_FOUND}" if completes_root else ""
