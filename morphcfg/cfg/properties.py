"""What can be known of a grammar before any input: lengths, left corners and cycles."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import product
from math import inf

from morphcfg.cfg.grammar import Grammar, Rule, Symbol, Terminal

Relation = dict[Symbol, dict[Symbol, None]]  # sets that keep their order


def shortest(grammar: Grammar, given: Mapping[Symbol, int]) -> dict[Symbol, float]:
    """The length of each symbol's shortest yield. A terminal's is 1 unless given."""
    symbols = [symbol for rule in grammar.rules for symbol in (rule.lhs, *rule.rhs)]
    lengths = {
        s: given.get(s, 1 if isinstance(s, Terminal) else inf) for s in (grammar.start, *symbols)
    }
    changed = True
    while changed:
        changed = False
        for rule in grammar.rules:
            if (length := sum(lengths[symbol] for symbol in rule.rhs)) < lengths[rule.lhs]:
                lengths[rule.lhs], changed = length, True
    return lengths


def nullable(grammar: Grammar) -> set[Symbol]:
    return {symbol for symbol, length in shortest(grammar, {}).items() if length == 0}


def closure(steps: Relation) -> Relation:
    """For each symbol, all that it reaches in one step or more."""
    found: Relation = {}
    for origin, first in steps.items():
        reached, todo = dict(first), list(first)
        while todo:
            for symbol in steps.get(todo.pop(), ()):
                if symbol not in reached:
                    reached[symbol] = None
                    todo.append(symbol)
        found[origin] = reached
    return found


def first_symbols(rule: Rule, empty: set[Symbol]) -> Iterator[Symbol]:
    """The symbols that can stand first once those before them are empty."""
    for symbol in rule.rhs:
        yield symbol
        if symbol not in empty:
            return


def left_corners(grammar: Grammar) -> Relation:
    """The left-corner table: for each non-terminal, the symbols that it can begin with."""
    empty = nullable(grammar)
    return closure(
        {
            lhs: dict.fromkeys(symbol for rule in rules for symbol in first_symbols(rule, empty))
            for lhs, rules in grammar.by_lhs.items()
        }
    )


def followers(grammar: Grammar) -> dict[Symbol | None, set[Symbol]]:
    """For each symbol, those that can begin where it ends. None is the start of the input."""
    empty, corners = nullable(grammar), left_corners(grammar)
    mirror = Grammar(grammar.start, (Rule(rule.lhs, rule.rhs[::-1]) for rule in grammar.rules))
    right_corners = left_corners(mirror)
    after: dict[Symbol, set[Symbol]] = {}
    for rule in grammar.rules:
        for at, symbol in enumerate(rule.rhs):
            for following in first_symbols(Rule(rule.lhs, rule.rhs[at + 1 :]), empty):
                after.setdefault(symbol, set()).update((following, *corners.get(following, ())))
    found: dict[Symbol | None, set[Symbol]] = {}
    found[None] = {grammar.start, *corners.get(grammar.start, ())}
    for symbol, own in after.items():
        for last in (symbol, *right_corners.get(symbol, ())):
            found.setdefault(last, set()).update(own)
    return found


def unit_descendants(grammar: Grammar) -> Relation:
    """For each non-terminal, the single symbols that it derives."""
    empty = nullable(grammar)
    steps: Relation = {lhs: {} for lhs in grammar.by_lhs}
    for rule in grammar.rules:
        solid = [symbol for symbol in rule.rhs if symbol not in empty]
        steps[rule.lhs] |= dict.fromkeys(solid or rule.rhs if len(solid) < 2 else ())
    return closure(steps)


def cyclic_symbols(grammar: Grammar) -> set[Symbol]:
    return {symbol for symbol, reached in unit_descendants(grammar).items() if symbol in reached}


def omissions(rule: Rule, empty: set[Symbol]) -> Iterator[tuple[bool, ...]]:
    """Each way to leave out some, but not all, of a rule's symbols: True for those that stay."""
    return filter(any, product(*((True, False) if s in empty else (True,) for s in rule.rhs)))
