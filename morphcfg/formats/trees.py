"""Trees as text (brackets, a drawing, Graphviz dot) or as JSON, and a word's family as a tree."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from morphcfg.cfg.tree import Tree
from morphcfg.messages import has_message, message
from morphcfg.morphology import Morphology
from morphcfg.text.cleaning import LONGEST_WORD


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
TREES: dict[str, Callable[[Tree], str]] = {
    "brackets": str,
    "drawing": drawing,
    "dot": graphviz_source,
}


def nested(tree: Tree | str) -> object:
    """Return a tree as nested lists for JSON: S(A(a) b) gives ["S", ["A", "a"], "b"]."""
    if isinstance(tree, str):
        return tree
    return [tree.symbol, *map(nested, _children(tree))]


# The values of the parameter `derivation` of MorphoDiTa's REST API; see with_derivation.
DERIVATIONS = ("none", "root", "path", "tree")


class _Derivative(NamedTuple):
    """A word that is formed directly from another, as *učitel* is from *učit*."""

    lemma: str
    relation: str


def _derivatives(czech: Morphology, lemma: str) -> list[_Derivative]:
    """Return the words whose nearest base is this lemma.

    That leaves out some related words, such as an aspect partner that is not derived from it.
    """
    derivatives = []
    for relation, words in czech.related(lemma).items():
        for word in words:
            bases = czech.bases(word)
            if bases and bases[0] == lemma:
                derivatives.append(_Derivative(word, relation))
    return derivatives


def relation_name(relation: str, language: str) -> str:
    """Return a relation's name in a language. One that a user's paradigm adds stays as it is."""
    key = f"relation-{relation}"
    return message(key, language) if has_message(key) else relation


def family_tree(czech: Morphology, word: str, depth: int | None, language: str) -> Tree:
    """Return the tree of a word's family, in which each word stands under its base.

    The tree starts at the family's root, and ◀ marks the word unless it is the root. It goes at
    most `depth` steps down, except on the path to the word. A depth of None sets no limit.
    """
    path_to_root = [word, *czech.bases(word)]

    def subtree(lemma: str, label: str, level: int) -> Tree | str:
        is_within_depth = depth is None or level < depth
        children = []
        for derivative in _derivatives(czech, lemma):
            if is_within_depth or derivative.lemma in path_to_root:
                child_label = f"{derivative.lemma} ({relation_name(derivative.relation, language)})"
                children.append(subtree(derivative.lemma, child_label, level + 1))
        if lemma == word and level > 0:
            label += " ◀"
        return Tree(label, tuple(children)) if children else label

    root = path_to_root[-1]
    tree = subtree(root, root, 0)
    return tree if isinstance(tree, Tree) else Tree(tree, ())


def with_derivation(czech: Morphology, lemma: str, derivation: str) -> str:
    """Return a lemma as MorphoDiTa writes it for one of the DERIVATIONS.

    "none" gives the lemma, and "root" the root of its family. "path" gives the lemma and each base
    up to the root: *učitelka učitel učit*. "tree" gives the lemma and then the whole family.
    """
    if derivation == "none" or len(lemma) > LONGEST_WORD:
        return lemma
    path_to_root = [lemma, *czech.bases(lemma)]
    root = path_to_root[-1]
    if derivation == "tree":
        return lemma + _morphodita_tree(czech, root)
    return root if derivation == "root" else " ".join(path_to_root)


def _morphodita_tree(czech: Morphology, lemma: str) -> str:
    """Return a word and all that is derived from it, with spaces in the place of brackets.

    One space stands before each word, and another after all the words that are derived from it.
    """
    subtrees = [_morphodita_tree(czech, child.lemma) for child in _derivatives(czech, lemma)]
    return f" {lemma}{''.join(subtrees)} "
