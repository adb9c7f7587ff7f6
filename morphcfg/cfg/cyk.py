"""The parser of Cocke, Younger and Kasami, on the grammar's Chomsky normal form.

The table holds the symbols that derive each span, and is filled from short spans to long (Younger,
Recognition and Parsing of Context-Free Languages in Time n³, 1967):

    token    a from i to k,  and a rule A → a                 give  A in [i, k]
    split    B in [i, j],  C in [j, k],  and a rule A → B C   give  A in [i, k]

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
from morphcfg.cfg.reconstruction import forest_of_table
from morphcfg.cfg.trace import Trace, tree_found_note

Table = dict[tuple[int, int], dict[Symbol, None]]  # for each span, an ordered set of symbols


def parse(grammar: Grammar, lattice: Lattice, trace: Trace, stats: Counter[str]) -> Forest:
    """Return the forest of all trees over the lattice, and count the work done in `stats`."""
    normal = normal_form(grammar, lexical={token.symbol for token in lattice.tokens})
    table: Table = defaultdict(dict)
    root = (grammar.start, 0, lattice.length)

    def add(rule: Rule, i: int, k: int, reason: str) -> None:
        """Enter the rule's left side in the cell [i, k]."""
        table[i, k][rule.lhs] = None
        if trace:
            note = tree_found_note(rule, len(rule.rhs), (i, k), root)
            trace(f"{rule!s:46} [{i}, {k}]  {reason}{note}")

    for symbol, start, end, _ in lattice.tokens:
        table[start, end][symbol] = None
        for rule in normal.by_left_corner.get(symbol, ()):
            if len(rule.rhs) == 1:
                add(rule, start, end, "a token")

    for width in range(2, lattice.length + 1):
        for i in range(lattice.length - width + 1):
            k = i + width
            for j in range(i + 1, k):
                stats["splits"] += 1
                right_symbols = table[j, k]
                if not right_symbols:
                    continue
                for left_symbol in table[i, j]:
                    for rule in normal.by_left_corner.get(left_symbol, ()):
                        if len(rule.rhs) == 2 and rule.rhs[1] in right_symbols:
                            add(rule, i, k, f"split at {j}")

    stats["rules in normal form"] = len(normal.rules)
    stats["table entries"] = sum(map(len, table.values()))
    if trace:
        for line in _triangle_lines(table, lattice.length):
            trace(line)
    return forest_of_table(
        grammar,
        lattice,
        has_symbol=lambda symbol, i, j: symbol in table[i, j],
        has_arc=lambda rule, dot, i, j: symbol_for(rule.rhs[:dot]) in table[i, j],
    )


def _triangle_lines(table: Table, length: int) -> Iterator[str]:
    """Yield the table as the textbook's triangle, with a column for each start of a span.

    There is a row of non-terminals for each width, the widest on top, and the input is below them.
    """

    def cell_texts(width: int, *, terminals: bool) -> list[str]:
        texts = []
        for start in range(length - width + 1):
            cell = table[start, start + width]
            symbols = [str(symbol) for symbol in cell if isinstance(symbol, Terminal) == terminals]
            texts.append(", ".join(symbols) or "·")
        return texts

    rows = {str(width): cell_texts(width, terminals=False) for width in range(length, 0, -1)}
    rows[""] = cell_texts(1, terminals=True)
    column_widths = [
        max(len(row[column]) for row in rows.values() if column < len(row))
        for column in range(length)
    ]
    for label, row in rows.items():
        padded_cells = map(str.ljust, row, column_widths)
        yield f"{label:>3} | {' | '.join(padded_cells)}".rstrip()
