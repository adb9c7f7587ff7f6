"""The parser of Graham, Harrison and Ruzzo (An Improved Context-Free Recognizer, 1980).

It fills Earley's chart in the order of CYK, as a matrix of sets of dotted rules. What Earley's
parser finds by going round a column is worked out from the grammar beforehand: the dot passes
empty symbols at once, and chain rules and prediction are closed. So each cell is done in one step:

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
from morphcfg.cfg.properties import nullable
from morphcfg.cfg.recognised import forest_of
from morphcfg.cfg.trace import Trace, dotted, verdict

Item: TypeAlias = tuple[Rule, int]
Cell: TypeAlias = dict[Item, None]


def _reachable(
    first: Iterable[Symbol], steps: Mapping[Symbol, Iterable[Symbol]]
) -> dict[Symbol, None]:
    found = list(first)
    seen = dict.fromkeys(found)
    for symbol in found:
        for other in steps.get(symbol, ()):
            if other not in seen:
                seen[other] = None
                found.append(other)
    return seen


class _Closures:
    """What the algorithm works out from the grammar before it sees any input."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar, self._empty = grammar, nullable(grammar)
        self.chained: dict[Symbol, list[Symbol]] = defaultdict(list)  # B → each A with A ⇒ B
        self._corners: dict[Symbol, list[Symbol]] = defaultdict(list)
        for rule in grammar.rules:
            for _, dot in self.passing(rule, 0):
                self._corners[rule.lhs] += rule.rhs[dot : dot + 1]
                if dot < len(rule.rhs) and self._empty.issuperset(rule.rhs[dot + 1 :]):
                    self.chained[rule.rhs[dot]].append(rule.lhs)

    def passing(self, rule: Rule, dot: int) -> Iterator[Item]:
        """The item, and those with its dot past empty symbols."""
        yield rule, dot
        while dot < len(rule.rhs) and rule.rhs[dot] in self._empty:
            dot += 1
            yield rule, dot

    def product(self, items: Cell, symbols: Container[Symbol | None]) -> list[Item]:
        moving = (item for item in items if _wanted(item) in symbols)
        return [item for rule, dot in moving for item in self.passing(rule, dot + 1)]

    def predict(self, symbols: Iterable[Symbol]) -> list[Item]:
        rules = (self._grammar.by_lhs.get(s, ()) for s in _reachable(symbols, self._corners))
        return [item for own in rules for rule in own for item in self.passing(rule, 0)]


def _wanted(item: Item) -> Symbol | None:
    rule, dot = item
    return rule.rhs[dot] if dot < len(rule.rhs) else None


def _completed(cell: Cell) -> dict[Symbol, None]:
    return {rule.lhs: None for rule, dot in cell if dot == len(rule.rhs)}


def parse(grammar: Grammar, lattice: Lattice, trace: Trace, work: Counter[str]) -> Forest:
    closures, root = _Closures(grammar), (grammar.start, 0, lattice.length)
    table: dict[tuple[int, int], Cell] = defaultdict(dict)
    complete: dict[tuple[int, int], dict[Symbol, None]] = defaultdict(dict)

    def add(i: int, j: int, items: list[Item], operation: str) -> None:
        work["operations"] += 1
        for item in items:
            if trace and item not in table[i, j]:
                trace(f"{dotted(*item):46} [{i}, {j}]  {operation}{verdict(*item, (i, j), root)}")
            table[i, j][item] = None

    add(0, 0, closures.predict([grammar.start]), "predictor")
    for j in range(1, lattice.length + 1):
        for symbol, start, end, _ in lattice.tokens:
            if end == j:
                complete[start, j][symbol] = None
                for i in range(start + 1):
                    add(
                        i,
                        j,
                        closures.product(table[i, start], {symbol}),
                        f"scanner t[{i},{start}] × {symbol}",
                    )
        for k in range(j - 1, -1, -1):
            chains = _reachable(_completed(table[k, j]), closures.chained)
            add(k, j, closures.product(table[k, k], chains), f"completer t[{k},{k}] * t[{k},{j}]")
            done = _completed(table[k, j])
            complete[k, j] |= done
            for i in range(k - 1, -1, -1) if done else ():
                add(i, j, closures.product(table[i, k], done), f"completer t[{i},{k}] × t[{k},{j}]")
        waiting = (_wanted(item) for i in range(j) for item in table[i, j])
        add(j, j, closures.predict(dict.fromkeys(filter(None, waiting))), "predictor")
    work["table entries"] = sum(map(len, table.values()))
    return forest_of(
        grammar,
        lattice,
        lambda symbol, i, j: symbol in complete[i, j],
        lambda rule, dot, i, j: (rule, dot) in table[i, j],
    )
