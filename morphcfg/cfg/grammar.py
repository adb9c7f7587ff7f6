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
    """The rule lhs → rhs. Two rules are equal only if they are the same object.

    The `label` is the caller's note on the rule, such as the tag of an ending. Parsers pass it
    through to the tree, and never read it.
    """

    lhs: str
    rhs: tuple[Symbol, ...]
    label: str = ""

    def __str__(self) -> str:
        return f"{self.lhs} → {' '.join(map(str, self.rhs)) or 'λ'}"


class Features(NamedTuple):
    """The categories of a grammar with features, such as NP[num=?n], as terms (see terms.py)."""

    slots: tuple[str, ...]  # the names of all features, in the order in which a term holds them
    start: Term
    rules: dict[Rule, tuple[Term, ...]]  # each rule's left side, followed by its right side


class Grammar:
    """A start symbol and rules, indexed by their left side and by their left corner.

    A rule's left corner is the first symbol of its right side. A grammar is *atomic* if its
    symbols are plain names, without features.
    """

    def __init__(self, start: str, rules: Iterable[Rule]) -> None:
        self.start = start
        self._features: Features | None = None  # set by read_grammar; private to this package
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
    """Return the categories of a grammar with features. Raise ValueError for an atomic one."""
    if grammar._features is None:
        raise ValueError("the grammar has no features")
    return grammar._features
