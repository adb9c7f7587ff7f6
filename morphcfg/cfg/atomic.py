"""Two atomic grammars that stand for one with features: its backbone and its expansion."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from morphcfg.cfg.grammar import Features, Grammar, Rule, Symbol, Terminal
from morphcfg.cfg.terms import Term, Terms, UnboundedError, advanced, name_of, shown, unifiable

START = "<start>"
_MOST_RULES = 50_000


class Atomic(NamedTuple):
    """A grammar whose categories have been made plain symbols."""

    grammar: Grammar
    sources: dict[Rule, list[Rule]]  # the rules with features that each rule stands for


def _atomic(start: str, sources: dict[tuple[str, tuple[Symbol, ...]], list[Rule]]) -> Atomic:
    rules = {Rule(*sides): own for sides, own in sources.items()}
    return Atomic(Grammar(start, rules), rules)


def backbone(features: Features) -> Atomic:
    """The grammar with its features left out. It accepts too much."""
    sources = defaultdict(list)
    for rule, (lhs, *rhs) in features.rules.items():
        names = (
            s if isinstance(s, Terminal) else name_of(t) for s, t in zip(rule.rhs, rhs, strict=True)
        )
        sources[name_of(lhs), tuple(names)].append(rule)
    return _atomic(name_of(features.start), sources)


def expansion(features: Features) -> Atomic:
    """A symbol for each category that the grammar can build, and a rule for each way to do so.

    A feature that nothing fixes stays open in the symbol, so that no tree is multiplied.
    """
    symbols: dict[str, dict[Term, str]] = defaultdict(dict)  # by the category's name

    def instances(
        rule: Rule, edge: Terms, rhs: tuple[Symbol, ...]
    ) -> Iterator[tuple[Term, tuple[Symbol, ...]]]:
        if len(edge) == 1:
            yield edge[0], rhs
            return
        wanted = rule.rhs[len(rhs)]
        options: list[tuple[Term, Symbol]] = [(edge[1], wanted)]
        if not isinstance(wanted, Terminal):
            options = list(symbols[name_of(edge[1])].items())
        for category, symbol in options:
            if longer := advanced(edge, category):
                yield from instances(rule, longer, (*rhs, symbol))

    sources: dict[tuple[str, tuple[Symbol, ...]], list[Rule]] = defaultdict(list)
    known = -1
    while known < (known := len(sources)):
        for rule, terms in features.rules.items():
            for category, rhs in instances(rule, terms, ()):
                own = symbols[name_of(category)]
                if category not in own:
                    own[category] = shown((category,), features.slots)[0]
                if rule not in sources[own[category], rhs]:
                    sources[own[category], rhs].append(rule)
                if len(sources) > _MOST_RULES:
                    raise UnboundedError(f"expand to more than {_MOST_RULES:,} rules")
    starts = [
        s for c, s in symbols[name_of(features.start)].items() if unifiable(features.start, c)
    ]
    return _atomic(START, {(START, (symbol,)): [] for symbol in starts} | sources)


def has_features(grammar: Grammar) -> bool:
    return grammar._features is not None


def without_features(grammar: Grammar, method: str = "backbone") -> Grammar:
    """The grammar's backbone, or with the method `expand` its expansion."""
    if not grammar._features:
        return grammar
    return (expansion if method == "expand" else backbone)(grammar._features).grammar
