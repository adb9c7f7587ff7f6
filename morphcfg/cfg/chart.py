"""The bottom-up chart parser (Allen, Natural Language Understanding, 1995, section 3.4).

The chart holds two kinds of edge: a constituent is a symbol over a span, and an arc is a dotted
rule over a span. A constituent waits on the agenda, and is then processed by two rules:

    bottom-up     B from i to j, and a rule A → B β        give the arc  A → B • β    from i to j
    fundamental   A → α • B β from h to i, and B from i to j   give      A → α B • β  from h to j

An arc with its dot at the end is a new constituent. Whatever is found a second time only gains
a way to be built, so left recursion ends and the time is cubic.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Container, Sequence

from morphcfg.cfg.forest import Arc, Constituent, Forest, Node, Way, Ways
from morphcfg.cfg.grammar import Grammar, Rule, Symbol
from morphcfg.cfg.lattice import Lattice
from morphcfg.cfg.trace import Trace, dotted_rule, tree_found_note


def parse(
    grammar: Grammar,
    lattice: Lattice,
    trace: Trace = None,
    starts: Sequence[Container[Symbol]] = (),
) -> Forest:
    """Return the forest of all trees over the lattice.

    Working upwards builds much that no tree uses. To save that work, `starts` may list for each
    place the symbols that can begin there. Rules for other symbols are then not begun.
    """
    root = (grammar.start, 0, lattice.length)
    ways: Ways = {}
    agenda: deque[Constituent] = deque()
    active: dict[tuple[Symbol, int], list[Arc]] = {}  # by the symbol and place they wait for
    processed: dict[tuple[Symbol, int], list[Constituent]] = {}  # by symbol and start

    def add_constituent(constituent: Constituent, source: Node) -> None:
        """Enter a constituent, whose source is a token or a complete arc."""
        if constituent not in ways:
            ways[constituent] = []
            agenda.append(constituent)
        ways[constituent].append((source,))

    def add_arc(rule: Rule, dot: int, start: int, end: int, way: Way) -> None:
        """Enter an arc, and extend it over the constituents that are already processed."""
        arc = (rule, dot, start, end)
        if trace:
            status = "again" if arc in ways else "complete" if dot == len(rule.rhs) else "active"
            status += tree_found_note(rule, dot, (start, end), root)
            trace(f"    {dotted_rule(rule, dot):46} [{start}, {end}]  {status}")
        if arc in ways:
            ways[arc].append(way)
            return
        ways[arc] = [way]
        if dot == len(rule.rhs):
            add_constituent((rule.lhs, start, end), arc)
            return
        needed = (rule.rhs[dot], end)
        active.setdefault(needed, []).append(arc)
        for constituent in processed.get(needed, ()):  # the fundamental rule
            _, _, new_end = constituent
            add_arc(rule, dot + 1, start, new_end, (arc, constituent))

    for token in lattice.tokens:
        add_constituent((token.symbol, token.start, token.end), token)
    for rule in grammar.empty_rules:
        for place in range(lattice.length + 1):
            add_arc(rule, 0, place, place, ())

    while agenda:
        symbol, start, end = constituent = agenda.popleft()
        if trace:
            waiting = ", ".join(f"{name} [{i}, {j}]" for name, i, j in agenda) or "empty"
            trace(f"process {symbol} [{start}, {end}]; agenda: {waiting}")
        processed.setdefault((symbol, start), []).append(constituent)
        # The fundamental rule. Arcs that arise from here on meet this constituent in add_arc.
        for arc in tuple(active.get((symbol, start), ())):
            rule, dot, origin, _ = arc
            add_arc(rule, dot + 1, origin, end, (arc, constituent))
        for rule in grammar.by_left_corner.get(symbol, ()):  # the bottom-up rule
            if not starts or rule.lhs in starts[start]:
                add_arc(rule, 1, start, end, (constituent,))

    return Forest(root, ways)
