"""What the parsers say of their work."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeAlias

from morphcfg.cfg.grammar import Rule, Symbol

Trace: TypeAlias = Callable[[str], object] | None  # called with each line
TREE_FOUND = "a tree is found"
BACKBONE_FOUND = f"{TREE_FOUND}, if its features unify"


def spaced(symbols: Iterable[Symbol]) -> str:
    return " ".join(map(str, symbols))


def dotted(rule: Rule, dot: int) -> str:
    return spaced([rule.lhs, "→", *rule.rhs[:dot], "•", *rule.rhs[dot:]])


def verdict(rule: Rule, dot: int, span: tuple[int, int], root: tuple[Symbol, int, int]) -> str:
    """What a line ends in if its item is the start symbol, complete, over the whole input."""
    return f"; {TREE_FOUND}" if dot == len(rule.rhs) and (rule.lhs, *span) == root else ""
