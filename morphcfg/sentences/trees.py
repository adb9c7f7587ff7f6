"""The best dependency tree for a table of scores, by the algorithm of Chu, Liu and Edmonds.

`scores[dependent, head]` is the score of an arc, and `scores[word, word]` that of a word as the
root. In a list of heads, too, the root is its own head.
"""

from __future__ import annotations

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Scores: TypeAlias = NDArray[np.float32]


def _find_cycle(heads: list[int]) -> list[int]:
    """Return the words of some cycle of two or more, or an empty list if there is none."""
    first_walk = [-1] * len(heads)  # the start of the first walk that reached each word
    for start in range(len(heads)):
        word = start
        while first_walk[word] < 0:
            first_walk[word] = start
            word = heads[word]
        if first_walk[word] == start and heads[word] != word:
            cycle = [word]
            while heads[cycle[-1]] != word:
                cycle.append(heads[cycle[-1]])
            return cycle
    return []


def is_tree(heads: list[int]) -> bool:
    """Tell whether the heads make a tree: there is one root, and no cycle."""
    root_count = sum([head == word for word, head in enumerate(heads)])
    return root_count == 1 and not _find_cycle(heads)


def _with_root(scores: Scores, root: int) -> list[int]:
    """Return the heads of the best tree that has this root.

    Each word takes its best head. A cycle is merged into one of its words, and the search goes on
    in the smaller graph. In the end each cycle is opened where the best arc enters it.
    """
    scores = scores.copy()
    np.fill_diagonal(scores, -np.inf)
    scores[root] = -np.inf
    words = np.arange(len(scores))
    is_left = words != root  # which words still look for a head
    merges = []
    while cycle := _find_cycle(heads := np.where(is_left, scores.argmax(1), words).tolist()):
        cycle_heads = [heads[word] for word in cycle]
        # For each outside head: what each member would gain by leaving its head in the cycle
        gains = scores[cycle] - scores[cycle, cycle_heads][:, None]
        as_head = scores[:, cycle]
        merges.append((cycle, cycle_heads, gains.argmax(0), as_head.argmax(1)))
        scores[cycle[0]], scores[:, cycle[0]] = gains.max(0), as_head.max(1)
        scores[:, cycle[1:]] = scores[cycle[0], cycle[0]] = -np.inf
        is_left[cycle[1:]] = False
    for cycle, cycle_heads, opened_member, best_member in reversed(merges):
        outside_head = heads[cycle[0]]
        for word, head in enumerate(heads):
            if head == cycle[0]:
                heads[word] = cycle[best_member[word]]
        for word, head in zip(cycle, cycle_heads, strict=True):
            heads[word] = head
        heads[cycle[opened_member[outside_head]]] = outside_head
    return list(heads)


def best_tree(scores: Scores) -> list[int]:
    """Return each word's head in a tree with one root. The scores are finite log-probabilities.

    Most often each word's best head already makes a tree. Otherwise the root is the word that is
    likeliest to be it, and the tree is the best one that has it.
    """
    heads: list[int] = scores.argmax(1).tolist()
    if is_tree(heads):
        return heads
    return _with_root(scores, int(scores.diagonal().argmax()))
