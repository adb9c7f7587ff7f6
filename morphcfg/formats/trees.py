"""Writing a tree as text (brackets, a drawing, Graphviz dot) or as JSON."""

from __future__ import annotations

from collections.abc import Callable

from morphcfg.cfg.tree import Tree


def _children(node: Tree | str) -> tuple[Tree | str, ...]:
    """Return the children to show under a node. A node of an empty rule gets the leaf λ."""
    if not isinstance(node, Tree):
        return ()
    return node.children or ("λ",)


def _label(node: Tree | str) -> str:
    return node.symbol if isinstance(node, Tree) else node


def drawing(tree: Tree) -> str:
    """Return a tree with a node on each line, joined by ├─ and └─ like a listing of folders."""
    lines = []
    # Each node waits with what goes before its own label, and before the lines of its children.
    stack: list[tuple[Tree | str, str, str]] = [(tree, "", "")]
    while stack:
        node, prefix, indent = stack.pop()
        lines.append(prefix + _label(node))
        if children := _children(node):
            *earlier_children, last_child = children
            stack.append((last_child, indent + "└─ ", indent + "   "))
            for child in reversed(earlier_children):
                stack.append((child, indent + "├─ ", indent + "│  "))
    return "\n".join(lines)


def graphviz_source(tree: Tree) -> str:
    """Return a tree in the dot language of Graphviz, with its nodes named n0, n1 and so on."""
    lines = ["digraph {", "  ordering=out; node [shape=plaintext]; edge [arrowhead=none];"]
    stack: list[tuple[Tree | str, int | None]] = [(tree, None)]  # each with its parent's number
    number = 0
    while stack:
        node, parent_number = stack.pop()
        # Graphviz reads both backslash escapes and HTML entities in a label.
        label = _label(node).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
        lines.append(f'  n{number} [label="{label}"];')
        if parent_number is not None:
            lines.append(f"  n{parent_number} -> n{number};")
        stack += [(child, number) for child in reversed(_children(node))]
        number += 1
    return "\n".join([*lines, "}"])


# The function that writes a tree, for each value of --format.
TREE_FORMATS: dict[str, Callable[[Tree], str]] = {
    "brackets": str,
    "drawing": drawing,
    "dot": graphviz_source,
}


def as_nested_lists(tree: Tree | str) -> object:
    """Return a tree as nested lists for JSON: S(A(a) b) gives ["S", ["A", "a"], "b"]."""
    if isinstance(tree, str):
        return tree
    return [tree.symbol, *map(as_nested_lists, _children(tree))]
