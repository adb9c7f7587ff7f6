"""The parser of Cocke, Younger and Kasami, on the grammar's Chomsky normal form.

The table holds the symbols that derive each span, and is filled from short spans to long:

    A is in [i, k]   if A → B C is a rule, B is in [i, j] and C is in [j, k]

The normal form keeps the grammar's symbols, and has one for each beginning of a long rule. So the
forest of the original grammar can be read off the table.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator

from morphcfg.cfg.forest import Forest
from morphcfg.cfg.grammar import Grammar, Rule, Symbol, Terminal
from morphcfg.cfg.lattice import Lattice
from morphcfg.cfg.normal_form import normal_form, symbol_for
from morphcfg.cfg.recognised import forest_of
from morphcfg.cfg.trace import Trace, verdict

Table = dict[tuple[int, int], dict[Symbol, None]]


def parse(grammar: Grammar, lattice: Lattice, trace: Trace, work: Counter[str]) -> Forest:
    normal = normal_form(grammar, {token.symbol for token in lattice.tokens})
    table: Table = defaultdict(dict)
    root = (grammar.start, 0, lattice.length)

    def add(rule: Rule, i: int, k: int, reason: str) -> None:
        table[i, k][rule.lhs] = None
        if trace:
            trace(f"{rule!s:46} [{i}, {k}]  {reason}{verdict(rule, len(rule.rhs), (i, k), root)}")

    for symbol, start, end, _ in lattice.tokens:
        table[start, end][symbol] = None
        for rule in normal.by_left_corner.get(symbol, ()):
            if len(rule.rhs) == 1:
                add(rule, start, end, "a token")
    for width in range(2, lattice.length + 1):
        for i in range(lattice.length - width + 1):
            k = i + width
            for j in range(i + 1, k):
                work["splits"] += 1
                for left in table[i, j] if table[j, k] else ():
                    for rule in normal.by_left_corner.get(left, ()):
                        if len(rule.rhs) == 2 and rule.rhs[1] in table[j, k]:
                            add(rule, i, k, f"split at {j}")
    work["rules in normal form"] = len(normal.rules)
    work["table entries"] = sum(map(len, table.values()))
    for line in _triangle(table, lattice.length) if trace else ():
        assert trace
        trace(line)
    return forest_of(
        grammar,
        lattice,
        lambda symbol, i, j: symbol in table[i, j],
        lambda rule, dot, i, j: symbol_for(rule.rhs[:dot]) in table[i, j],
    )


def _triangle(table: Table, length: int) -> Iterator[str]:
    """A row for each width, the whole input at the top, and a column for each start."""
    rows = [
        [
            ", ".join(str(s) for s in table[i, i + width] if isinstance(s, Terminal) == is_input)
            or "·"
            for i in range(length - width + 1)
        ]
        for width, is_input in [*((width, False) for width in range(length, 0, -1)), (1, True)]
    ]
    widths = [max(len(row[i]) for row in rows if i < len(row)) for i in range(length)]
    for row in rows:
        label = "" if row is rows[-1] else length - len(row) + 1
        yield f"{label:3} | {' | '.join(map(str.ljust, row, widths))}".rstrip()
