"""The parser of Graham, Harrison and Ruzzo (An Improved Context-Free Recognizer, 1980).

It fills Earley's chart in the order of CYK, as a matrix t whose cell t[i, j] is the set of dotted
rules over the span [i, j]. What Earley's parser finds by going round a column is worked out from
the grammar beforehand: the dot passes nullable symbols at once, and chain rules (A → B) and
prediction are closed. So each cell is done in one step:

    scanner     t[i, j] = t[i, j-1] × {the token}
    completer   for k from j-1 down:   t[k, j] += t[k, k] * t[k, j]
                and for each i < k:    t[i, j] += t[i, k] × t[k, j]
    predictor   t[j, j] = predict(all that column j waits for)

Q × R moves the dots of Q over the symbols that R completes. Q * R also moves them over whatever
derives one of those by chain rules.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from typing import TypeAlias

from morphcfg.cfg.forest import Forest
from morphcfg.cfg.grammar import Grammar, Rule, Symbol
from morphcfg.cfg.lattice import Lattice
from morphcfg.cfg.properties import nullable_symbols
from morphcfg.cfg.reconstruction import forest_of_table
from morphcfg.cfg.trace import Trace, dotted_rule, tree_found_note

DottedRule: TypeAlias = tuple[Rule, int]  # a rule, and how many of its symbols precede the dot
# These sets are dicts, so that a trace has the same order in every run.
Cell: TypeAlias = dict[DottedRule, None]
SymbolSet: TypeAlias = dict[Symbol, None]


def parse(grammar: Grammar, lattice: Lattice, trace: Trace, stats: Counter[str]) -> Forest:
    """Return the forest of all trees over the lattice, and count the work done in `stats`."""
    operations = _Operations(grammar)
    root = (grammar.start, 0, lattice.length)
    table: dict[tuple[int, int], Cell] = defaultdict(dict)
    constituents: dict[tuple[int, int], SymbolSet] = defaultdict(dict)  # by their span

    def add(i: int, j: int, dotted_rules: list[DottedRule], reason: str) -> None:
        stats["operations"] += 1
        for rule_and_dot in dotted_rules:
            if trace and rule_and_dot not in table[i, j]:
                rule, dot = rule_and_dot
                note = tree_found_note(rule, dot, (i, j), root)
                trace(f"{dotted_rule(rule, dot):46} [{i}, {j}]  {reason}{note}")
            table[i, j][rule_and_dot] = None

    def scanner(j: int) -> None:
        for symbol, start, end, _ in lattice.tokens:
            if end == j:
                constituents[start, j][symbol] = None
                for i in range(start + 1):
                    moved = operations.product(table[i, start], {symbol})
                    add(i, j, moved, f"scanner t[{i},{start}] × {symbol}")

    def completer(j: int) -> None:
        for k in reversed(range(j)):
            moved = operations.chain_product(table[k, k], _completed_symbols(table[k, j]))
            add(k, j, moved, f"completer t[{k},{k}] * t[{k},{j}]")
            completed = _completed_symbols(table[k, j])
            constituents[k, j] |= completed
            if completed:
                for i in reversed(range(k)):
                    moved = operations.product(table[i, k], completed)
                    add(i, j, moved, f"completer t[{i},{k}] × t[{k},{j}]")

    def predictor(j: int) -> None:
        awaited = [
            rule.rhs[dot] for i in range(j) for rule, dot in table[i, j] if dot < len(rule.rhs)
        ]
        add(j, j, operations.predict(awaited), "predictor")

    add(0, 0, operations.predict([grammar.start]), "predictor")
    for j in range(1, lattice.length + 1):
        scanner(j)
        completer(j)
        predictor(j)

    stats["table entries"] = sum(map(len, table.values()))
    return forest_of_table(
        grammar,
        lattice,
        has_symbol=lambda symbol, i, j: symbol in constituents[i, j],
        has_arc=lambda rule, dot, i, j: (rule, dot) in table[i, j],
    )


class _Operations:
    """The operations ×, * and predict, with the tables that they need of one grammar."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._nullable = nullable_symbols(grammar)
        # For A → α B β with a nullable α, B is a left corner of A. If β is nullable too, the rule
        # acts as the chain rule A → B, and A is a chain parent of B.
        self._left_corners: dict[Symbol, list[Symbol]] = defaultdict(list)
        self._chain_parents: dict[Symbol, list[Symbol]] = defaultdict(list)
        for rule in grammar.rules:
            for _, dot in self._skip_nullable(rule, 0):
                if dot < len(rule.rhs):
                    self._left_corners[rule.lhs].append(rule.rhs[dot])
                    if self._nullable.issuperset(rule.rhs[dot + 1 :]):
                        self._chain_parents[rule.rhs[dot]].append(rule.lhs)

    def _skip_nullable(self, rule: Rule, dot: int) -> Iterator[DottedRule]:
        """Yield the dotted rule, and again for each nullable symbol that its dot can then pass."""
        yield rule, dot
        while dot < len(rule.rhs) and rule.rhs[dot] in self._nullable:
            dot += 1
            yield rule, dot

    def product(self, cell: Cell, symbols: Container[Symbol]) -> list[DottedRule]:
        """Return cell × symbols: the rules that wait for one of the symbols, with the dot moved."""
        moved: list[DottedRule] = []
        for rule, dot in cell:
            if dot < len(rule.rhs) and rule.rhs[dot] in symbols:
                moved += self._skip_nullable(rule, dot + 1)
        return moved

    def chain_product(self, cell: Cell, symbols: Iterable[Symbol]) -> list[DottedRule]:
        """Return cell * symbols: the product with all that derives a symbol by chain rules."""
        return self.product(cell, _reachable(symbols, self._chain_parents))

    def predict(self, symbols: Iterable[Symbol]) -> list[DottedRule]:
        """Return the rules of the symbols and of all their left corners, with the dot in front."""
        predicted: list[DottedRule] = []
        for symbol in _reachable(symbols, self._left_corners):
            for rule in self._grammar.by_lhs.get(symbol, ()):
                predicted += self._skip_nullable(rule, 0)
        return predicted


def _completed_symbols(cell: Cell) -> SymbolSet:
    """Return the left sides of the rules in a cell that have their dot at the end."""
    return {rule.lhs: None for rule, dot in cell if dot == len(rule.rhs)}


def _reachable(origins: Iterable[Symbol], steps: Mapping[Symbol, Iterable[Symbol]]) -> SymbolSet:
    """Return the origins and all that any number of steps leads to, the nearest first."""
    reached = dict.fromkeys(origins)
    queue = list(reached)
    for symbol in queue:  # the queue grows meanwhile
        for neighbour in steps.get(symbol, ()):
            if neighbour not in reached:
                reached[neighbour] = None
                queue.append(neighbour)
    return reached
