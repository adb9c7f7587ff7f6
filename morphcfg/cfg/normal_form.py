"""Chomsky normal form: every rule is A → B C or A → a.

The steps go in the order that keeps the grammar small (Lange and Leiß, To CNF or not to CNF?,
2009):

    split long rules      A → B C D                becomes  A → <B C> D  and  <B C> → B C
    drop empty rules      A → B C, with B ⇒ λ      also gives  A → C
    name the terminals    A → 'a' B                becomes  A → <'a'> B  and  <'a'> → 'a'
    drop unit rules       A → B  and  B → C D      become   A → C D  and  B → C D

Each symbol keeps its name and, but for the empty string, its language.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import compress

from morphcfg.cfg.grammar import Grammar, Rule, Symbol, Terminal
from morphcfg.cfg.properties import nullable_symbols, presence_masks, unit_descendants
from morphcfg.cfg.trace import join_symbols


def normal_form(grammar: Grammar, lexical: Collection[Symbol] = ()) -> Grammar:
    """Return a grammar in Chomsky normal form with the same language.

    `lexical` are pre-terminals, which may stand alone in a rule as terminals do.
    """
    start = grammar.start
    binary = Grammar(start, _split_long_rules(grammar))
    nullable = nullable_symbols(binary)
    without_empty = Grammar(start, _name_terminals(_drop_empty_rules(binary, nullable)))
    rules = list(_drop_unit_rules(without_empty, lexical))
    if start not in nullable:
        return Grammar(start, rules)
    # The language has the empty string. Only a new start symbol, used in no rule, may derive it.
    new_start = f"<{start}>"
    start_rules = [Rule(new_start, rule.rhs) for rule in rules if rule.lhs == start]
    return Grammar(new_start, [Rule(new_start, ()), *start_rules, *rules])


def symbol_for(symbols: Sequence[Symbol]) -> Symbol:
    """Return the symbol of the normal form that stands for a sequence of symbols: <Det Adj>."""
    return symbols[0] if len(symbols) == 1 else f"<{join_symbols(symbols)}>"


def _split_long_rules(grammar: Grammar) -> Iterator[Rule]:
    """Yield rules of at most two symbols, with a new symbol for each beginning of a longer one."""
    for rule in grammar.rules:
        lhs, rhs = rule.lhs, rule.rhs
        while len(rhs) > 2:
            beginning = symbol_for(rhs[:-1])
            yield Rule(lhs, (beginning, rhs[-1]))
            lhs, rhs = str(beginning), rhs[:-1]
        yield Rule(lhs, rhs)


def _drop_empty_rules(grammar: Grammar, nullable: set[Symbol]) -> Iterator[Rule]:
    """Yield each rule with and without its nullable symbols, but never an empty rule."""
    for rule in grammar.rules:
        for mask in presence_masks(rule, nullable):
            yield Rule(rule.lhs, tuple(compress(rule.rhs, mask)))


def _name_terminals(rules: Iterator[Rule]) -> Iterator[Rule]:
    """Yield the rules, with a new non-terminal for each terminal that does not stand alone."""
    for rule in rules:
        names: dict[Symbol, str] = {}
        if len(rule.rhs) == 2:
            names = {symbol: f"<{symbol}>" for symbol in rule.rhs if isinstance(symbol, Terminal)}
        yield Rule(rule.lhs, tuple(names.get(symbol, symbol) for symbol in rule.rhs))
        for terminal, name in names.items():
            yield Rule(name, (terminal,))


def _drop_unit_rules(grammar: Grammar, lexical: Collection[Symbol]) -> Iterator[Rule]:
    """Yield for each symbol the normal rules of itself and of all that it derives by unit rules."""
    for lhs, descendants in unit_descendants(grammar).items():
        for symbol in (lhs, *descendants):
            for rule in grammar.by_lhs.get(symbol, ()):
                first = rule.rhs[0]
                if len(rule.rhs) == 2 or isinstance(first, Terminal) or first in lexical:
                    yield Rule(str(lhs), rule.rhs)
