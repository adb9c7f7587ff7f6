"""The packed forest: every derivation of an input, in polynomial space."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import prod
from typing import Any, TypeAlias

from morphcfg.cfg.grammar import Rule, Symbol, Terminal
from morphcfg.cfg.lattice import Lattice, Leaf
from morphcfg.cfg.tree import Tree
from morphcfg.errors import ParseError

Constituent: TypeAlias = tuple[Symbol, int, int]  # symbol, start, end
Arc: TypeAlias = tuple[Rule, int, int, int]  # rule, dot, start, end
Node: TypeAlias = Constituent | Arc | Leaf
# A linked stack, (top, rest) or None, which the branches of a search can share.
Linked: TypeAlias = Any


class Forest:
    """For each node, the ways to build it from other nodes.

    A constituent is built from a token or a complete arc. An arc is built from the arc one
    dot shorter and a constituent. So a shared part is stored once, however many trees have it.
    """

    def __init__(self, root: Constituent, ways: dict[Node, list[tuple[Node, ...]]]) -> None:
        self.root, self.ways = root, ways

    def count(self) -> int:
        """The number of trees, without listing them. Raises ParseError if it is infinite."""
        counts: dict[Node, int] = {}
        open_nodes: set[Node] = set()
        stack: list[Node] = [self.root] if self.root in self.ways else []
        while stack:
            node = stack[-1]
            ways = self.ways.get(node, [()])
            if node in counts:
                stack.pop()
            elif node in open_nodes:
                counts[node] = sum(prod(counts[part] for part in way) for way in ways)
            else:
                open_nodes.add(node)
                parts = [part for way in ways for part in way if part not in counts]
                if again := [part for part in parts if part in open_nodes]:
                    raise _cycle_error(again[0][0])
                stack += parts
        return counts.get(self.root, 0)

    def trees(self, *, may_be_cyclic: bool = True) -> Iterator[Tree]:
        """Each tree in turn, built only when it is asked for."""
        has_trees = self.count() if may_be_cyclic else self.root in self.ways
        branches: list[tuple[Linked, Linked]] = [((self.root, None), None)] if has_trees else []
        while branches:
            todo, chosen = branches.pop()
            if todo is None:
                yield tree_of(chosen)
                continue
            node, todo = todo
            if isinstance(node, Leaf):
                branches.append((todo, (node, chosen)))
                continue
            if isinstance(node[0], Rule) and node[1] == len(node[0].rhs):
                chosen = (node[0], chosen)
            for way in reversed(self.ways[node]):
                longer = todo
                for part in reversed(way):
                    longer = (part, longer)
                branches.append((longer, chosen))


def _cycle_error(culprit: Symbol | Rule) -> ParseError:
    symbol = culprit.lhs if isinstance(culprit, Rule) else culprit
    return ParseError(f"infinitely many trees: the grammar is cyclic, {symbol} derives itself")


def unlinked(stack: Linked) -> Iterator[Any]:
    while stack:
        top, stack = stack
        yield top


def leaf_of(token: Leaf) -> Tree | str:
    if isinstance(token.symbol, Terminal):
        return token.text
    return Tree(token.symbol, (token.text,) if token.text else ())


def packed(trees: Iterable[Tree], start: str, lattice: Lattice) -> Forest:
    """The forest of all the trees of a sentence."""
    ways: dict[Node, dict[tuple[Node, ...], None]] = {}
    for tree in trees:
        place = lattice.length
        built: list[Constituent] = []
        for node in reversed(list(tree.walk())):
            part: Node
            if isinstance(node, Tree) and (rule := node.rule):
                part, way, end = (rule, 0, place, place), (), place
                ways.setdefault(part, {})[way] = None
                for dot, child in enumerate([built.pop() for _ in rule.rhs], 1):
                    previous, end = part, child[2]
                    part = (rule, dot, place, end)
                    ways.setdefault(part, {})[previous, child] = None
                constituent: Constituent = (rule.lhs, place, end)
            else:
                place -= 1
                part = lattice.tokens[place]
                constituent = (part.symbol, place, place + 1)
            ways.setdefault(constituent, {})[part,] = None
            built.append(constituent)
    return Forest((start, 0, lattice.length), {node: list(own) for node, own in ways.items()})


def tree_of(steps: Linked) -> Tree:
    """The tree of a leftmost derivation, given as its rules and tokens from the last back."""
    built: list[Tree | str] = []
    for step in unlinked(steps):
        if isinstance(step, Rule):
            built.append(Tree(step.lhs, tuple([built.pop() for _ in step.rhs]), step))
        else:
            built.append(leaf_of(step))
    assert isinstance(built[0], Tree)
    return built[0]
