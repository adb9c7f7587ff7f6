"""The bottom-up chart parser (Allen, Natural Language Understanding, 1995, section 3.4).

A constituent waits on the agenda, and is then processed by two rules:

    bottom-up     B from i to j, and a rule A → B β        give the arc  A → B • β    from i to j
    fundamental   A → α • B β from h to i, and B from i to j   give      A → α B • β  from h to j

An arc with its dot at the end is a new constituent. Whatever is found a second time only gains
a way to be built, so left recursion ends and the time is cubic.

Working upwards builds much that no tree uses. `starts` may say which symbols are worth beginning
at each place.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Container, Sequence

from morphcfg.cfg.forest import Arc, Constituent, Forest, Node
from morphcfg.cfg.grammar import Grammar, Rule, Symbol
from morphcfg.cfg.lattice import Lattice
from morphcfg.cfg.trace import Trace, dotted, verdict


def parse(
    grammar: Grammar,
    lattice: Lattice,
    trace: Trace = None,
    starts: Sequence[Container[Symbol]] = (),
) -> Forest:
    root = (grammar.start, 0, lattice.length)
    ways: dict[Node, list[tuple[Node, ...]]] = {}
    agenda: deque[Constituent] = deque()
    active: dict[tuple[Symbol, int], list[Arc]] = {}  # by the symbol and place they wait for
    processed: dict[tuple[Symbol, int], list[Constituent]] = {}  # by symbol and start

    def add_constituent(constituent: Constituent, source: Node) -> None:
        if constituent not in ways:
            ways[constituent] = []
            agenda.append(constituent)
        ways[constituent].append((source,))

    def add_arc(rule: Rule, dot: int, start: int, end: int, way: tuple[Node, ...]) -> None:
        arc = (rule, dot, start, end)
        if trace:
            kind = "again" if arc in ways else "complete" if dot == len(rule.rhs) else "active"
            kind += verdict(rule, dot, (start, end), root)
            trace(f"    {dotted(rule, dot):46} [{start}, {end}]  {kind}")
        if arc in ways:
            ways[arc].append(way)
            return
        ways[arc] = [way]
        if dot == len(rule.rhs):
            add_constituent((rule.lhs, start, end), arc)
            return
        wanted = (rule.rhs[dot], end)
        active.setdefault(wanted, []).append(arc)
        for found in processed.get(wanted, ()):
            add_arc(rule, dot + 1, start, found[2], (arc, found))

    for token in lattice.tokens:
        add_constituent((token.symbol, token.start, token.end), token)
    for rule in grammar.empty_rules:
        for place in range(lattice.length + 1):
            add_arc(rule, 0, place, place, ())

    while agenda:
        symbol, start, end = constituent = agenda.popleft()
        if trace:
            waiting = ", ".join(f"{s} [{i}, {j}]" for s, i, j in agenda) or "empty"
            trace(f"process {symbol} [{start}, {end}]; agenda: {waiting}")
        processed.setdefault((symbol, start), []).append(constituent)
        # Arcs that arise from here on meet this constituent in add_arc.
        for arc in tuple(active.get((symbol, start), ())):
            rule, dot, origin, _ = arc
            add_arc(rule, dot + 1, origin, end, (arc, constituent))
        for rule in grammar.by_left_corner.get(symbol, ()):
            if not starts or rule.lhs in starts[start]:
                add_arc(rule, 1, start, end, (constituent,))

    return Forest(root, ways)
