"""Trees as brackets, as a drawing, or as Graphviz dot."""

from __future__ import annotations

from collections.abc import Callable

from morphcfg.cfg.tree import Tree


def _children(node: Tree | str) -> tuple[Tree | str, ...]:
    return (node.children or ("λ",)) if isinstance(node, Tree) else ()


def _label(node: Tree | str) -> str:
    return node.symbol if isinstance(node, Tree) else node


def drawing(tree: Tree) -> str:
    lines = []
    stack: list[tuple[Tree | str, str, str]] = [(tree, "", "")]
    while stack:
        node, branch, indent = stack.pop()
        lines.append(branch + _label(node))
        for place, child in enumerate(reversed(_children(node))):
            twig, trunk = ("├─ ", "│  ") if place else ("└─ ", "   ")
            stack.append((child, indent + twig, indent + trunk))
    return "\n".join(lines)


def dot(tree: Tree) -> str:
    lines = ["digraph {", "  ordering=out; node [shape=plaintext]; edge [arrowhead=none];"]
    stack: list[tuple[Tree | str, int | None]] = [(tree, None)]
    number = 0
    while stack:
        node, parent = stack.pop()
        label = _label(node).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
        lines.append(f'  n{number} [label="{label}"];')
        if parent is not None:
            lines.append(f"  n{parent} -> n{number};")
        stack += [(child, number) for child in reversed(_children(node))]
        number += 1
    return "\n".join([*lines, "}"])


TREES: dict[str, Callable[[Tree], str]] = {"brackets": str, "drawing": drawing, "dot": dot}


def nested(tree: Tree | str) -> object:
    """For JSON: a list of the symbol and the children."""
    return tree if isinstance(tree, str) else [tree.symbol, *map(nested, _children(tree))]
