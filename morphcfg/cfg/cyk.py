"""The parser of Cocke, Younger and Kasami, on the grammar's Chomsky normal form.

The table holds the symbols that derive each span, and is filled from short spans to long:

    A is in [i, k]   if A → B C is a rule, B is in [i, j] and C is in [j, k]

The normal form keeps the grammar's symbols, and has one for each beginning of a long rule. So the
forest of the original grammar can be read off the table.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from morphcfg.cfg.forest import Forest, Node
from morphcfg.cfg.grammar import Grammar, Rule, Symbol, Terminal
from morphcfg.cfg.lattice import Lattice, Token
from morphcfg.cfg.normal_form import normal_form, symbol_for
from morphcfg.cfg.properties import nullable
from morphcfg.cfg.trace import Trace

Table = dict[tuple[int, int], dict[Symbol, None]]


def parse(grammar: Grammar, lattice: Lattice, trace: Trace, work: Counter[str]) -> Forest:
    normal = normal_form(grammar, {token.symbol for token in lattice.tokens})
    table: Table = defaultdict(dict)
    for symbol, start, end, _ in lattice.tokens:
        parents = [rule.lhs for rule in normal.by_left_corner.get(symbol, ()) if len(rule.rhs) == 1]
        table[start, end] |= dict.fromkeys([symbol, *parents])
    for width in range(2, lattice.length + 1):
        for i in range(lattice.length - width + 1):
            k = i + width
            for j in range(i + 1, k):
                work["splits"] += 1
                for left in table[i, j] if table[j, k] else ():
                    for rule in normal.by_left_corner.get(left, ()):
                        if len(rule.rhs) == 2 and rule.rhs[1] in table[j, k]:
                            table[i, k][rule.lhs] = None
    work["rules in normal form"] = len(normal.rules)
    work["table entries"] = sum(map(len, table.values()))
    for line in _triangle(table, lattice.length) if trace else ():
        assert trace
        trace(line)
    return _forest(grammar, lattice, table)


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


def _forest(grammar: Grammar, lattice: Lattice, table: Table) -> Forest:
    empty = nullable(grammar)

    def derives(symbols: Sequence[Symbol], i: int, j: int) -> bool:
        return (
            empty.issuperset(symbols)
            if i == j
            else bool(symbols) and symbol_for(symbols) in table[i, j]
        )

    def arc_ways(rule: Rule, dot: int, i: int, k: int) -> list[tuple[Node, ...]]:
        if dot == 0:
            return [()] if i == k else []
        return [
            ((rule, dot - 1, i, j), (rule.rhs[dot - 1], j, k))
            for j in range(i, k + 1)
            if derives(rule.rhs[dot - 1 : dot], j, k) and derives(rule.rhs[: dot - 1], i, j)
        ]

    def constituent_ways(symbol: Symbol, i: int, k: int) -> list[tuple[Node, ...]]:
        arcs = [(rule, len(rule.rhs), i, k) for rule in grammar.by_lhs.get(symbol, ())]
        tokens = [token for token in lattice.tokens if token[:3] == (symbol, i, k)]
        return [(token,) for token in tokens] + [(arc,) for arc in arcs if arc_ways(*arc)]

    root = (grammar.start, 0, lattice.length)
    ways: dict[Node, list[tuple[Node, ...]]] = {}
    todo: list[Node] = [root] if derives(root[:1], 0, lattice.length) else []
    while todo:
        node = todo.pop()
        if node not in ways and not isinstance(node, Token):
            ways[node] = constituent_ways(*node) if len(node) == 3 else arc_ways(*node)
            todo += [part for way in ways[node] for part in way]
    return Forest(root, ways)
