"""What can be printed of a grammar."""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.cfg import atomic
from morphcfg.cfg.grammar import Grammar
from morphcfg.cfg.normal_form import normal_form
from morphcfg.cfg.properties import left_corners
from morphcfg.cfg.trace import spaced


def rule_lines(grammar: Grammar) -> Iterator[str]:
    """A line for each non-terminal's alternatives, or for each rule that carries a label."""
    for lhs, alternatives in grammar.by_lhs.items():
        if alternatives[0].label:
            yield from (f"{rule!s:39} {rule.label}" for rule in alternatives)
        else:
            yield f"{lhs} → {' | '.join(spaced(rule.rhs) or 'λ' for rule in alternatives)}"


def view_lines(grammar: Grammar, view: str, method: str) -> Iterator[str]:
    """The atomic grammar that the parsers work on, its normal form, or its left corners."""
    grammar = atomic.without_features(grammar, method)
    if view == "left-corners":
        return (f"{symbol}: {spaced(corners)}" for symbol, corners in left_corners(grammar).items())
    return rule_lines(normal_form(grammar) if view == "cnf" else grammar)
