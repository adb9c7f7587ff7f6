"""A treebank's sentence as a tree that can be edited: words may be added and heads changed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from tools.treebank import GoldToken

ANY_TAG = "_" * 15  # A blank stands for any value, as in CoNLL-U.


@dataclass(eq=False)
class Node:
    """A word of a tree. The root's `head` is None."""

    form: str
    lemma: str = ""
    upos: str = ""
    tag: str = ANY_TAG
    relation: str = ""
    head: Node | None = None


def as_nodes(tokens: Sequence[GoldToken]) -> list[Node]:
    """Return a sentence's tokens as nodes that point to their heads."""
    nodes = [
        Node(token.form, token.lemma, token.upos, token.tag, token.relation) for token in tokens
    ]
    for node, token in zip(nodes, tokens, strict=True):
        node.head = nodes[token.head - 1] if token.head else None
    return nodes


def as_tokens(nodes: Sequence[Node]) -> list[GoldToken]:
    """Return a sentence's nodes as tokens, with their heads numbered."""
    numbers = {None: 0} | {node: number for number, node in enumerate(nodes, 1)}
    return [
        GoldToken(node.form, node.lemma, node.upos, node.tag, "", numbers[node.head], node.relation)
        for node in nodes
    ]


def children(nodes: Sequence[Node], head: Node, *relations: str) -> list[Node]:
    """Return the words that depend on a head, by one of the `relations` if any are given."""
    return [
        node
        for node in nodes
        if node.head is head and (not relations or node.relation in relations)
    ]


def subtree(nodes: Sequence[Node], top: Node) -> list[Node]:
    """Return a word and all that depend on it, directly or not, in the sentence's order."""

    def is_below(node: Node | None) -> bool:
        return node is not None and (node is top or is_below(node.head))

    return [node for node in nodes if is_below(node)]


def promote(nodes: Sequence[Node], child: Node, relation: str) -> None:
    """Put a word in its head's place, with the head's dependents. The head gets `relation`."""
    head = child.head
    assert head is not None
    for sibling in children(nodes, head):
        sibling.head = child
    child.head, child.relation = head.head, head.relation
    head.head, head.relation = child, relation
