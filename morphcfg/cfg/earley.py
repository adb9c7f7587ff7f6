"""Earley's parser (Earley, An Efficient Context-Free Parsing Algorithm, 1970).

A state is a dotted rule over a span, which other chart parsers call an arc or an edge. The states
that end at one place form a column, and the columns are processed from left to right:

    predictor   A → α • B β [i, j],  and a rule B → γ          give  B → • γ     [j, j]
    scanner     A → α • a β [i, j],  and a from j to k         give  A → α a • β [i, k]
    completer   B → γ •     [j, k],  and A → α • B β [i, j]    give  A → α B • β [i, k]

An empty B may be complete before a state comes to wait for it, so each waiting state also looks
for one. The back-pointers are the ways of the forest.
"""

from __future__ import annotations

from morphcfg.cfg.forest import Arc, Constituent, Forest, Node, Way, Ways, is_arc
from morphcfg.cfg.grammar import Grammar, Symbol
from morphcfg.cfg.lattice import Lattice, tokens_by_start
from morphcfg.cfg.trace import Trace, dotted_rule, tree_found_note


def parse(grammar: Grammar, lattice: Lattice, trace: Trace = None) -> Forest:
    """Return the forest of all trees over the lattice."""
    forest = Forest((grammar.start, 0, lattice.length), {})
    ways = forest.ways
    columns: list[list[Arc]] = [[] for _ in range(lattice.length + 1)]
    # For each place, the symbols predicted there, each with the states that have it after the dot.
    waiting: list[dict[Symbol, list[Arc]]] = [{} for _ in columns]
    state_names: dict[Node, str] = {}  # for the trace

    def add(state: Arc, way: Way, operator: str) -> None:
        """Enter a state in its column. A state that is already there only gains a way."""
        if trace:
            trace(_trace_line(state, way, operator, forest, state_names))
        if state in ways:
            ways[state].append(way)
        else:
            ways[state] = [way]
            _, _, _, end = state
            columns[end].append(state)

    def predict(symbol: Symbol, place: int) -> None:
        waiting[place][symbol] = []
        for rule in grammar.by_lhs.get(symbol, ()):
            add((rule, 0, place, place), (), "predictor")

    def advance_over(constituent: Constituent, source: Node, operator: str) -> None:
        """Move the dot of each state that waits for a constituent: scan or complete.

        The constituent's source is a token or a complete state.
        """
        if constituent in ways:
            ways[constituent].append((source,))
            return
        ways[constituent] = [(source,)]
        symbol, start, end = constituent
        for state in waiting[start][symbol]:
            rule, dot, origin, _ = state
            add((rule, dot + 1, origin, end), (state, constituent), operator)

    predict(grammar.start, 0)
    for place, tokens in enumerate(tokens_by_start(lattice)):
        for state in columns[place]:  # the column is the agenda, and grows meanwhile
            rule, dot, start, _ = state
            if dot == len(rule.rhs):
                advance_over((rule.lhs, start, place), state, "completer")
                continue
            next_symbol = rule.rhs[dot]
            if next_symbol not in waiting[place]:
                predict(next_symbol, place)
            waiting[place][next_symbol].append(state)
            empty_constituent = (next_symbol, place, place)
            if empty_constituent in ways:
                add((rule, dot + 1, start, place), (state, empty_constituent), "completer")
        for token in tokens:
            if token.symbol in waiting[place]:
                advance_over((token.symbol, place, token.end), token, "scanner")

    return forest


def _trace_line(
    state: Arc, way: Way, operator: str, forest: Forest, state_names: dict[Node, str]
) -> str:
    """Return the line for a state that is about to be added: S2  S → 'a' •  [0, 1]  scanner S1.

    A new state gets the next free name in `state_names`.
    """
    rule, dot, start, end = state
    name = state_names.setdefault(state, f"S{len(state_names)}")
    reason = [operator]
    if state in forest.ways:
        reason.append("again")
    reason += _back_pointers(way, forest.ways, state_names)
    note = tree_found_note(rule, dot, (start, end), forest.root)
    return f"{name:5} {dotted_rule(rule, dot):46} [{start}, {end}]  {' '.join(reason)}{note}"


def _back_pointers(way: Way, ways: Ways, state_names: dict[Node, str]) -> list[str]:
    """Return the names of the states that a way is built from.

    A constituent is named by the first state that completed it. A token has no name.
    """
    names = []
    for part in way:
        (source,) = (part,) if is_arc(part) else ways[part][0]
        if source in state_names:
            names.append(state_names[source])
    return names
