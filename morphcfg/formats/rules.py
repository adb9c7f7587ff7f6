"""Compiled rules as text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from morphcfg.cfg.grammar import Grammar, Rule


def rule_lines(rules: Iterable[Rule]) -> Iterator[str]:
    """A line for each non-terminal's alternatives, or for each rule that carries a tag."""
    for lhs, alternatives in Grammar("", rules).by_lhs.items():
        if alternatives[0].label:
            yield from (f"{rule!s:39} {rule.label}" for rule in alternatives)
        else:
            sides = (" ".join(map(str, rule.rhs)) or "λ" for rule in alternatives)
            yield f"{lhs} → {' | '.join(sides)}"
