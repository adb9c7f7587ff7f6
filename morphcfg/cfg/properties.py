"""What can be known of a grammar before any input: lengths, left corners and cycles.

A symbol's *yield* is a sequence of tokens that it derives. It is *nullable* if it derives λ.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from math import inf

from morphcfg.cfg.grammar import Grammar, Rule, Symbol, Terminal

# For each symbol, a set of symbols. The set is a dict so that its order is the same in every run.
Relation = dict[Symbol, dict[Symbol, None]]


def shortest_yields(grammar: Grammar, token_lengths: Mapping[Symbol, int]) -> dict[Symbol, float]:
    """Return the length of each symbol's shortest yield, or infinity if it has no yield.

    `token_lengths` has the length of symbols that may stand as a token. Other terminals count 1.
    """
    symbols = [symbol for rule in grammar.rules for symbol in (rule.lhs, *rule.rhs)]
    lengths: dict[Symbol, float] = {}
    for symbol in (grammar.start, *symbols):
        lengths[symbol] = token_lengths.get(symbol, 1 if isinstance(symbol, Terminal) else inf)
    changed = True
    while changed:
        changed = False
        for rule in grammar.rules:
            length = sum(lengths[symbol] for symbol in rule.rhs)
            if length < lengths[rule.lhs]:
                lengths[rule.lhs] = length
                changed = True
    return lengths


def nullable_symbols(grammar: Grammar) -> set[Symbol]:
    """Return the non-terminals that derive the empty sequence."""
    return {symbol for symbol, length in shortest_yields(grammar, {}).items() if length == 0}


def transitive_closure(steps: Relation) -> Relation:
    """Return, for each symbol, all the symbols that it reaches in one step or more."""
    closure: Relation = {}
    for origin, neighbours in steps.items():
        reached, agenda = dict(neighbours), list(neighbours)
        while agenda:
            for symbol in steps.get(agenda.pop(), ()):
                if symbol not in reached:
                    reached[symbol] = None
                    agenda.append(symbol)
        closure[origin] = reached
    return closure


def first_symbols(symbols: Sequence[Symbol], nullable: set[Symbol]) -> Iterator[Symbol]:
    """Yield each symbol of a sequence that has only nullable symbols before it."""
    for symbol in symbols:
        yield symbol
        if symbol not in nullable:
            return


def left_corners(grammar: Grammar) -> Relation:
    """Return the left-corner table: for each non-terminal, the symbols that it can begin with.

    With S → NP VP and NP → Det N, the left corners of S are NP and Det.
    """
    nullable = nullable_symbols(grammar)
    direct_corners: Relation = {lhs: {} for lhs in grammar.by_lhs}
    for rule in grammar.rules:
        direct_corners[rule.lhs] |= dict.fromkeys(first_symbols(rule.rhs, nullable))
    return transitive_closure(direct_corners)


def followers(grammar: Grammar) -> dict[Symbol | None, set[Symbol]]:
    """Return, for each symbol, the symbols that can begin at the place where it ends.

    These are the textbook's FOLLOW sets, with non-terminals included. The key None has the
    symbols that can begin at the start of the input.
    """
    nullable, corners = nullable_symbols(grammar), left_corners(grammar)
    mirror = Grammar(grammar.start, (Rule(rule.lhs, rule.rhs[::-1]) for rule in grammar.rules))
    right_corners = left_corners(mirror)

    # In A → α B C β, B is followed by C and by all that C can begin with.
    within_rules: dict[Symbol, set[Symbol]] = {}
    for rule in grammar.rules:
        for index, symbol in enumerate(rule.rhs):
            for neighbour in first_symbols(rule.rhs[index + 1 :], nullable):
                beginnings = (neighbour, *corners.get(neighbour, ()))
                within_rules.setdefault(symbol, set()).update(beginnings)

    # What follows B also follows all that B can end with.
    table: dict[Symbol | None, set[Symbol]] = {}
    table[None] = {grammar.start, *corners.get(grammar.start, ())}
    for symbol, following in within_rules.items():
        for last in (symbol, *right_corners.get(symbol, ())):
            table.setdefault(last, set()).update(following)
    return table


def unit_descendants(grammar: Grammar) -> Relation:
    """Return, for each non-terminal A, each single symbol B that it derives: A ⇒+ B.

    A step is a unit rule A → B, or a longer rule in which all symbols but B are nullable.
    """
    nullable = nullable_symbols(grammar)
    steps: Relation = {lhs: {} for lhs in grammar.by_lhs}
    for rule in grammar.rules:
        required = [symbol for symbol in rule.rhs if symbol not in nullable]
        if not required:
            steps[rule.lhs] |= dict.fromkeys(rule.rhs)
        elif len(required) == 1:
            steps[rule.lhs] |= dict.fromkeys(required)
    return transitive_closure(steps)


def cyclic_symbols(grammar: Grammar) -> set[Symbol]:
    """Return the non-terminals that derive just themselves: A ⇒+ A."""
    return {symbol for symbol, reached in unit_descendants(grammar).items() if symbol in reached}


def presence_masks(rule: Rule, nullable: set[Symbol]) -> Iterator[tuple[bool, ...]]:
    """Yield each way to leave nullable symbols out of a rule, with at least one symbol staying.

    A mask has True for each symbol that stays. If Det is nullable, NP → Det N gives (True, True)
    and (False, True).
    """
    choices = [(True, False) if symbol in nullable else (True,) for symbol in rule.rhs]
    return filter(any, product(*choices))
