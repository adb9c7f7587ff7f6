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
        stack: list[tuple[Tree | str, str, int]] = [(self, "", 0)]  # node, space, brackets to close
        while stack:
            node, space, closing = stack.pop()
            if isinstance(node, Tree) and node.children:
                parts.append(f"{space}{node.symbol}(")
                last = len(node.children) - 1
                for at in range(last, -1, -1):
                    stack.append(
                        (node.children[at], " " * (at > 0), closing + 1 if at == last else 0)
                    )
            else:
                text = f"{node.symbol}(λ)" if isinstance(node, Tree) else _quoted(node)
                parts.append(space + text + ")" * closing)
        return "".join(parts)


def _quoted(leaf: str) -> str:
    return repr(leaf) if leaf == "λ" or any(mark in leaf for mark in "() '\"") else leaf
