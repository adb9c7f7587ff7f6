"""What the parsers say of their work."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeAlias

from morphcfg.cfg.grammar import Rule, Symbol

Trace: TypeAlias = Callable[[str], object] | None  # called with each line


def spaced(symbols: Iterable[Symbol]) -> str:
    return " ".join(map(str, symbols))


def dotted(rule: Rule, dot: int) -> str:
    return spaced([rule.lhs, "→", *rule.rhs[:dot], "•", *rule.rhs[dot:]])
