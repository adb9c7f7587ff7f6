"""Chomsky normal form: every rule is A → B C or A → a.

The steps go in the order that keeps the grammar small (Lange and Leiß, To CNF or not to CNF?,
2009): split long rules, drop empty ones, name the terminals, and drop unit rules. Each symbol
keeps its name and, but for the empty string, its language.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import compress

from morphcfg.cfg.grammar import Grammar, Rule, Symbol, Terminal
from morphcfg.cfg.properties import nullable, omissions, unit_descendants
from morphcfg.cfg.trace import spaced


def symbol_for(symbols: Sequence[Symbol]) -> Symbol:
    """The symbol that stands for a run of symbols: <Det Adj>."""
    return symbols[0] if len(symbols) == 1 else f"<{spaced(symbols)}>"


def _split(rule: Rule) -> Iterator[Rule]:
    lhs, rhs = rule.lhs, rule.rhs
    while len(rhs) > 2:
        yield Rule(lhs, (symbol_for(rhs[:-1]), rhs[-1]))
        lhs, rhs = str(symbol_for(rhs[:-1])), rhs[:-1]
    yield Rule(lhs, rhs)


def _named(rule: Rule) -> Iterator[Rule]:
    names = {s: f"<{s}>" for s in rule.rhs if isinstance(s, Terminal) and len(rule.rhs) == 2}
    yield Rule(rule.lhs, tuple(names.get(s, s) if isinstance(s, Terminal) else s for s in rule.rhs))
    yield from (Rule(name, (terminal,)) for terminal, name in names.items())


def normal_form(grammar: Grammar, lexical: Collection[Symbol] = ()) -> Grammar:
    """`lexical` are pre-terminals, which may stand alone in a rule as terminals do."""
    binary = Grammar(grammar.start, (part for rule in grammar.rules for part in _split(rule)))
    empty = nullable(binary)
    solid = Grammar(
        grammar.start,
        (
            named
            for rule in binary.rules
            for present in omissions(rule, empty)
            for named in _named(Rule(rule.lhs, tuple(compress(rule.rhs, present))))
        ),
    )
    rules = [
        Rule(str(lhs), rule.rhs)
        for lhs, descendants in unit_descendants(solid).items()
        for symbol in (lhs, *descendants)
        for rule in solid.by_lhs.get(symbol, ())
        if len(rule.rhs) == 2 or isinstance(rule.rhs[0], Terminal) or rule.rhs[0] in lexical
    ]
    if grammar.start not in empty:
        return Grammar(grammar.start, rules)
    start = f"<{grammar.start}>"  # it alone may be empty, and it stands in no rule
    first = [Rule(start, ()), *(Rule(start, r.rhs) for r in rules if r.lhs == grammar.start)]
    return Grammar(start, first + rules)
