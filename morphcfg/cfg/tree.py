"""Derivation trees."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from morphcfg.cfg.grammar import Rule


@dataclass(frozen=True, slots=True)
class Tree:
    """A non-terminal over its children, which are trees or text.

    Its str is the bracketed form, S(A(a) b). `rule` is the rule that built the node, or None for
    a pre-terminal from a lexicon.
    """

    symbol: str
    children: tuple[Tree | str, ...]
    rule: Rule | None = field(default=None, compare=False, repr=False)

    def walk(self) -> Iterator[Tree | str]:
        """Yield the subtrees and leaves, parents first, from left to right."""
        stack: list[Tree | str] = [self]
        while stack:
            node = stack.pop()
            yield node
            if isinstance(node, Tree):
                stack.extend(reversed(node.children))

    def leaves(self) -> list[str]:
        """Return the texts of the tokens, from left to right."""
        return [node for node in self.walk() if isinstance(node, str)]

    def __str__(self) -> str:
        # A tree may be deeper than Python's recursion limit, so this keeps a stack of its own.
        pieces = []
        stack: list[Tree | str] = [self]  # subtrees to write, and text that is ready
        while stack:
            top = stack.pop()
            if isinstance(top, str):
                pieces.append(top)
            elif not top.children:
                pieces.append(f"{top.symbol}(λ)")
            else:
                pieces.append(f"{top.symbol}(")
                after_child = ")"
                for child in reversed(top.children):
                    stack.append(after_child)
                    stack.append(child if isinstance(child, Tree) else _quote_if_needed(child))
                    after_child = " "
        return "".join(pieces)


def _quote_if_needed(leaf: str) -> str:
    """Return a leaf's text, in quotes if it could be mistaken for the bracket notation itself."""
    if leaf == "λ" or any(mark in leaf for mark in "() '\""):
        return repr(leaf)
    return leaf
