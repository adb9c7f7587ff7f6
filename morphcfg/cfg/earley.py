"""Earley's parser (Earley, An Efficient Context-Free Parsing Algorithm, 1970).

A state is a dotted rule over a span. The states that end at each place are processed in turn:

    predictor   A → α • B β [i, j],  and a rule B → γ          give  B → • γ     [j, j]
    scanner     A → α • a β [i, j],  and a from j to k         give  A → α a • β [i, k]
    completer   B → γ •     [j, k],  and A → α • B β [i, j]    give  A → α B • β [i, k]

An empty B may be complete before a state comes to wait for it, so the predictor looks for one.
The back-pointers are the ways of the forest.
"""

from __future__ import annotations

from morphcfg.cfg.forest import Arc, Constituent, Forest, Node
from morphcfg.cfg.grammar import Grammar, Symbol
from morphcfg.cfg.lattice import Lattice, by_start
from morphcfg.cfg.trace import Trace, dotted, verdict


def parse(grammar: Grammar, lattice: Lattice, trace: Trace = None) -> Forest:
    root = (grammar.start, 0, lattice.length)
    ways: dict[Node, list[tuple[Node, ...]]] = {}
    columns: list[list[Arc]] = [[] for _ in range(lattice.length + 1)]
    waiting: list[dict[Symbol, list[Arc]]] = [{} for _ in columns]
    numbers: dict[Node, str] = {}

    def add(state: Arc, way: tuple[Node, ...], operator: str) -> None:
        if trace:
            rule, dot, start, end = state
            name = numbers.setdefault(state, f"S{len(numbers)}")
            sources = (ways[part][0][0] if len(part) == 3 else part for part in way)
            pointers = " ".join(numbers[source] for source in sources if source in numbers)
            again = " again" if state in ways else ""
            reason = f"{operator}{again} {pointers}".rstrip() + verdict(
                rule, dot, (start, end), root
            )
            trace(f"{name:5} {dotted(rule, dot):46} [{start}, {end}]  {reason}")
        if state in ways:
            ways[state].append(way)
        else:
            ways[state] = [way]
            columns[state[3]].append(state)

    def advance(states: list[Arc], over: Constituent, source: Node, operator: str) -> None:
        is_new = over not in ways
        ways.setdefault(over, []).append((source,))
        for state in states if is_new else ():
            add((state[0], state[1] + 1, state[2], over[2]), (state, over), operator)

    def predict(symbol: Symbol, place: int) -> None:
        waiting[place][symbol] = []
        for rule in grammar.by_lhs.get(symbol, ()):
            add((rule, 0, place, place), (), "predictor")

    predict(grammar.start, 0)
    for place, tokens in enumerate(by_start(lattice)):
        for state in columns[place]:  # the column grows meanwhile
            rule, dot, start, _ = state
            if dot == len(rule.rhs):
                advance(waiting[start][rule.lhs], (rule.lhs, start, place), state, "completer")
                continue
            wanted = rule.rhs[dot]
            if wanted not in waiting[place]:
                predict(wanted, place)
            waiting[place][wanted].append(state)
            if (empty := (wanted, place, place)) in ways:
                add((rule, dot + 1, start, place), (state, empty), "completer")
        for token in tokens:
            if token.symbol in waiting[place]:
                advance(
                    waiting[place][token.symbol], (token.symbol, place, token.end), token, "scanner"
                )

    return Forest(root, ways)
