"""Symbols, rules and grammars."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

if TYPE_CHECKING:
    from morphcfg.cfg.terms import Term


class Terminal(NamedTuple):
    """A symbol of the input. A non-terminal is a plain string."""

    text: str

    def __str__(self) -> str:
        return repr(self.text)


Symbol: TypeAlias = str | Terminal


@dataclass(frozen=True, eq=False, slots=True)
class Rule:
    """lhs → rhs. Parsers pass the `label` through to the tree, and never read it."""

    lhs: str
    rhs: tuple[Symbol, ...]
    label: str = ""

    def __str__(self) -> str:
        return f"{self.lhs} → {' '.join(map(str, self.rhs)) or 'λ'}"


class Features(NamedTuple):
    """The non-atomic categories of a grammar, as morphcfg.cfg.terms has them."""

    slots: tuple[str, ...]
    start: Term
    rules: dict[Rule, tuple[Term, ...]]  # the left side, and then the right


class Grammar:
    """A start symbol and rules, indexed by their left side and by their left corner."""

    def __init__(self, start: str, rules: Iterable[Rule]) -> None:
        self.start = start
        self._features: Features | None = None
        # A rule stated twice would give every tree twice.
        self.rules = tuple({(rule.lhs, rule.rhs): rule for rule in rules}.values())
        self.by_lhs: dict[Symbol, list[Rule]] = {}
        self.by_left_corner: dict[Symbol, list[Rule]] = {}
        self.empty_rules: list[Rule] = []
        for rule in self.rules:
            self.by_lhs.setdefault(rule.lhs, []).append(rule)
            if rule.rhs:
                self.by_left_corner.setdefault(rule.rhs[0], []).append(rule)
            else:
                self.empty_rules.append(rule)


def features_of(grammar: Grammar) -> Features:
    if grammar._features is None:
        raise ValueError("the grammar has no features")
    return grammar._features
