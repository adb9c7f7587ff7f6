"""Two atomic grammars that stand for one with features, for the parsers that cannot unify.

From S → NP[num=?n] VP[num=?n] they make:

    the backbone     S → NP VP
    the expansion    S → NP[num=sg] VP[num=sg]  and  S → NP[num=pl] VP[num=pl]

In the expansion, NP[num=sg] is a plain symbol that only looks like a category.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from morphcfg.cfg.grammar import Features, Grammar, Rule, Symbol, Terminal
from morphcfg.cfg.terms import (
    Term,
    Terms,
    UnboundedError,
    format_terms,
    move_dot,
    name_of,
    unifiable,
)

_EXPANSION_START = "<start>"
_MAX_RULES = 50_000

_Sides: TypeAlias = tuple[str, tuple[Symbol, ...]]  # the left and right side of an atomic rule
_Symbols: TypeAlias = dict[str, dict[Term, str]]  # by a category's name and then by the category


class AtomicGrammar(NamedTuple):
    """A grammar whose categories have been made plain symbols."""

    grammar: Grammar
    source_rules: dict[Rule, list[Rule]]  # the rules with features that each rule stands for


def has_features(grammar: Grammar) -> bool:
    return grammar._features is not None


def without_features(grammar: Grammar, method: str = "backbone") -> Grammar:
    """Return a grammar's expansion if the method is "expand", and otherwise its backbone.

    An atomic grammar is returned as it is.
    """
    if not grammar._features:
        return grammar
    if method == "expand":
        return expansion(grammar._features).grammar
    return backbone(grammar._features).grammar


def backbone(features: Features) -> AtomicGrammar:
    """Return the grammar with its features left out. It also accepts what would not unify."""
    source_rules: dict[_Sides, list[Rule]] = defaultdict(list)
    for rule, (lhs, *rhs) in features.rules.items():
        atomic_rhs = tuple(
            symbol if isinstance(symbol, Terminal) else name_of(category)
            for symbol, category in zip(rule.rhs, rhs, strict=True)
        )
        source_rules[name_of(lhs), atomic_rhs].append(rule)
    return _atomic_grammar(name_of(features.start), source_rules)


def expansion(features: Features) -> AtomicGrammar:
    """Return a grammar with a symbol for each category that can be built, and a rule for each way.

    Every rule is applied to the categories known so far, until that gives no new atomic rule.
    A feature that nothing fixes stays open in the symbol, so that no tree is multiplied.
    """
    symbols: _Symbols = defaultdict(dict)
    source_rules: dict[_Sides, list[Rule]] = defaultdict(list)
    has_grown = True
    while has_grown:
        rule_count = len(source_rules)
        for rule, terms in features.rules.items():
            for category, rhs in _instances(rule, terms, (), symbols):
                namesakes = symbols[name_of(category)]
                if category not in namesakes:
                    (namesakes[category],) = format_terms((category,), features.slots)
                sources = source_rules[namesakes[category], rhs]
                if rule not in sources:
                    sources.append(rule)
                if len(source_rules) > _MAX_RULES:
                    raise UnboundedError(f"expand to more than {_MAX_RULES:,} rules")
        has_grown = len(source_rules) > rule_count

    # Several categories may unify with the start category, so a new start symbol leads to each.
    start_rules: dict[_Sides, list[Rule]] = {
        (_EXPANSION_START, (symbol,)): []
        for category, symbol in symbols[name_of(features.start)].items()
        if unifiable(features.start, category)
    }
    return _atomic_grammar(_EXPANSION_START, start_rules | source_rules)


def _instances(
    rule: Rule, edge: Terms, chosen: tuple[Symbol, ...], symbols: _Symbols
) -> Iterator[tuple[Term, tuple[Symbol, ...]]]:
    """Yield each way to fill the rest of a rule with known categories that unify with it.

    `chosen` are the atomic symbols before the dot, and `edge` is the rule's left side followed by
    the categories after the dot. A result is the left side's category and the atomic right side.
    """
    lhs, *needed = edge
    if not needed:
        yield lhs, chosen
        return
    next_symbol, next_category = rule.rhs[len(chosen)], needed[0]
    candidates: list[tuple[Term, Symbol]]
    if isinstance(next_symbol, Terminal):
        candidates = [(next_category, next_symbol)]
    else:  # a copy, because the caller adds symbols meanwhile
        candidates = list(symbols[name_of(next_category)].items())
    for category, symbol in candidates:
        if longer_edge := move_dot(edge, category):
            yield from _instances(rule, longer_edge, (*chosen, symbol), symbols)


def _atomic_grammar(start: str, source_rules: dict[_Sides, list[Rule]]) -> AtomicGrammar:
    """Return the grammar that has a rule for each pair of sides."""
    rules = {Rule(lhs, rhs): sources for (lhs, rhs), sources in source_rules.items()}
    return AtomicGrammar(Grammar(start, rules), rules)
