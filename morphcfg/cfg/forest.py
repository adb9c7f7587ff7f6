"""The packed forest: every derivation of an input, in polynomial space.

The nodes of a forest are the edges of a chart, and each has a list of *ways* to be built:

    a constituent  B [i, j]            from a token, or from a complete arc  B → γ • [i, j]
    an arc         A → α B • β [h, j]  from the arc  A → α • B β [h, i]  and then  B [i, j]
    an arc         A → • β [i, i]      from nothing

So a part is stored once, however many trees share it (Billot and Lang, The Structure of Shared
Forests in Ambiguous Parsing, 1989). A bottom-up chart leaves out the arc with its dot at the start,
and builds A → B • β from B alone.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import prod
from typing import Any, TypeAlias, TypeGuard

from morphcfg.cfg.grammar import Rule, Symbol, Terminal
from morphcfg.cfg.lattice import Leaf
from morphcfg.cfg.tree import Tree
from morphcfg.errors import ParseError

# Edges are plain tuples, because the parsers make one in each turn of their inner loops.
Constituent: TypeAlias = tuple[Symbol, int, int]  # symbol, start, end
Arc: TypeAlias = tuple[Rule, int, int, int]  # rule, dot, start, end
Node: TypeAlias = Constituent | Arc | Leaf
Way: TypeAlias = tuple[Node, ...]  # the parts that a node is built from
Ways: TypeAlias = dict[Node, list[Way]]
# The pair (top, rest), or None if empty. The branches of a search share the rest without a copy.
LinkedStack: TypeAlias = Any


def is_arc(node: Node) -> TypeGuard[Arc]:
    """Return whether a node is an arc, the only kind of node that begins with a rule."""
    return isinstance(node[0], Rule)


class Forest:
    """A root, and for each node the ways to build it. Without a tree, the root has no entry."""

    def __init__(self, root: Constituent, ways: Ways) -> None:
        self.root, self.ways = root, ways

    def count(self) -> int:
        """Return the number of trees, without listing them. Raise ParseError if it is infinite.

        A node's count is the sum, over its ways, of the product of the counts of their parts.
        The walk is depth first, and meets each node twice: before its parts and after them.
        """
        counts: dict[Node, int] = {}
        entered: set[Node] = set()
        stack: list[Node] = [self.root] if self.root in self.ways else []
        while stack:
            node = stack[-1]
            ways = self.ways.get(node, [()])  # a token is built in one way, from nothing
            if node in counts:
                stack.pop()
            elif node in entered:
                counts[node] = sum(prod(counts[part] for part in way) for way in ways)
            else:
                entered.add(node)
                uncounted = [part for way in ways for part in way if part not in counts]
                for part in uncounted:
                    if part in entered:  # entered and not yet counted, so it lies above the node
                        raise _cycle_error(part)
                stack += uncounted
        return counts.get(self.root, 0)

    def trees(self, *, may_be_cyclic: bool = True) -> Iterator[Tree]:
        """Yield each tree, building it only when it is asked for.

        Raise ParseError if there are infinitely many. A caller who knows that the grammar has no
        cycle can save that check with `may_be_cyclic=False`.
        """
        has_trees = self.count() > 0 if may_be_cyclic else self.root in self.ways
        if not has_trees:
            return
        # A branch is a tree in the making: the nodes still to expand, and its derivation so far.
        branches: list[tuple[LinkedStack, LinkedStack]] = [((self.root, None), None)]
        while branches:
            unexpanded, derivation = branches.pop()
            if unexpanded is None:
                yield tree_of_derivation(derivation)
                continue
            node, unexpanded = unexpanded
            if isinstance(node, Leaf):
                branches.append((unexpanded, (node, derivation)))
                continue
            rule, dot = node[0], node[1]  # meaningful only if the node is an arc
            if isinstance(rule, Rule) and dot == len(rule.rhs):  # a complete arc
                derivation = (rule, derivation)
            for way in reversed(self.ways[node]):
                with_parts = unexpanded
                for part in reversed(way):
                    with_parts = (part, with_parts)
                branches.append((with_parts, derivation))


def _cycle_error(node: Node) -> ParseError:
    """Return the error for a constituent or an arc that is a part of itself."""
    symbol_or_rule, *_ = node
    symbol = symbol_or_rule.lhs if isinstance(symbol_or_rule, Rule) else symbol_or_rule
    return ParseError(f"infinitely many trees: the grammar is cyclic, {symbol} derives itself")


def stack_items(stack: LinkedStack) -> Iterator[Any]:
    """Yield the items of a linked stack, from the top down."""
    while stack:
        top, stack = stack
        yield top


def tree_of_token(token: Leaf) -> Tree | str:
    """Return a terminal's text, or a pre-terminal over its text: StemMatka(mat)."""
    if isinstance(token.symbol, Terminal):
        return token.text
    return Tree(token.symbol, (token.text,) if token.text else ())


def tree_of_derivation(derivation: LinkedStack) -> Tree:
    """Return the tree of a leftmost derivation: a stack of rules and tokens, the last on top."""
    subtrees: list[Tree | str] = []
    for step in stack_items(derivation):
        if isinstance(step, Rule):
            children = tuple([subtrees.pop() for _ in step.rhs])
            subtrees.append(Tree(step.lhs, children, step))
        else:
            subtrees.append(tree_of_token(step))
    (tree,) = subtrees
    assert isinstance(tree, Tree)
    return tree
