"""Trees as brackets, as a drawing, or as Graphviz dot."""

from __future__ import annotations

from collections.abc import Callable

from morphcfg.cfg.tree import Tree
from morphcfg.messages import has_message, message
from morphcfg.morphology import Morphology
from morphcfg.text.cleaning import LONGEST_WORD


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


DERIVATIONS = ("none", "root", "path", "tree")


def _derived(czech: Morphology, lemma: str) -> list[tuple[str, str]]:
    """With their relations. An aspect partner need not be derived from it."""
    related = ((name, word) for name, words in czech.related(lemma).items() for word in words)
    return [(name, word) for name, word in related if czech.bases(word)[:1] == [lemma]]


def relation_name(relation: str, language: str) -> str:
    """A user's paradigm may name a relation of its own."""
    key = f"relation-{relation}"
    return message(key, language) if has_message(key) else relation


def family_tree(czech: Morphology, word: str, depth: int | None, language: str) -> Tree:
    """From the family's root. Off the way to the word, it goes `depth` steps down at most."""

    def grown(lemma: str, label: str, level: int) -> Tree | str:
        below = [
            grown(own, f"{own} ({relation_name(name, language)})", level + 1)
            for name, own in _derived(czech, lemma)
            if depth is None or level < depth or own in way
        ]
        label += " ◀" * (lemma == word and level > 0)
        return Tree(label, tuple(below)) if below else label

    way = [word, *czech.bases(word)]
    found = grown(way[-1], way[-1], 0)
    return found if isinstance(found, Tree) else Tree(found, ())


def _spaced(czech: Morphology, lemma: str) -> str:
    return f" {lemma}{''.join(_spaced(czech, own) for _, own in _derived(czech, lemma))} "


def with_derivation(czech: Morphology, lemma: str, derivation: str) -> str:
    """In a tree, a space stands before each word, and another after all that it derives."""
    if derivation == "none" or len(lemma) > LONGEST_WORD:
        return lemma
    path = [lemma, *czech.bases(lemma)]
    if derivation == "tree":
        return lemma + _spaced(czech, path[-1])
    return path[-1] if derivation == "root" else " ".join(path)
