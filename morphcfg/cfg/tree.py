"""Derivation trees."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from morphcfg.cfg.grammar import Rule


@dataclass(frozen=True, slots=True)
class Tree:
    """A non-terminal over its children, which are trees or text.

    Its str is the bracketed form, S(A(a) b). A pre-terminal from a lexicon has no rule.
    """

    symbol: str
    children: tuple[Tree | str, ...]
    rule: Rule | None = field(default=None, compare=False, repr=False)

    def walk(self) -> Iterator[Tree | str]:
        """The subtrees and leaves, parents first, from left to right."""
        stack: list[Tree | str] = [self]
        while stack:
            node = stack.pop()
            yield node
            if isinstance(node, Tree):
                stack.extend(reversed(node.children))

    def leaves(self) -> list[str]:
        return [node for node in self.walk() if isinstance(node, str)]

    def __str__(self) -> str:
        parts = []
        stack: list[Tree | str] = [self]
        while stack:
            node = stack.pop()
            if isinstance(node, Tree):
                spaced = [part for child in node.children or ("λ",) for part in (" ", child)]
                stack += [")", *reversed(spaced[1:]), f"{node.symbol}("]
            else:
                parts.append(node)
        return "".join(parts)
