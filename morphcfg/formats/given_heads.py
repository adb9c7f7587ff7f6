"""Completing the tree of a CoNLL-U sentence in which some heads, or all, are given."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from morphcfg.formats.corpora import BLANK, DEPREL, HEAD, ID
from morphcfg.sentences.result import Token

_ROOT, _UNSPECIFIED = "root", "dep"  # relations


def _ancestors(heads: Mapping[int, int], word: int) -> Iterator[int]:
    """Yield a word and those above it, as far as `heads` goes. A cycle is gone round once."""
    seen = set()
    while word and word not in seen:
        yield word
        seen.add(word)
        word = heads.get(word, 0)


def with_given_heads(tokens: list[Token], rows: Sequence[Sequence[str]]) -> list[Token]:
    """Return a sentence's tokens with the heads and relations that its rows give.

    A word without one keeps the network's head. If that would close a cycle or make a second root,
    it takes the next word above that head, or in the end the root.
    """
    numbers = {"0": 0} | {row[ID]: number for number, row in enumerate(rows, 1)}
    heads = {
        number: numbers[row[HEAD]] for number, row in enumerate(rows, 1) if row[HEAD] in numbers
    }
    relations = [row[DEPREL] for row in rows]
    if not heads and all(relation in BLANK for relation in relations):
        return tokens
    if _ROOT in relations and all(heads.values()):  # The relation says which word the root is.
        heads.setdefault(relations.index(_ROOT) + 1, 0)
    predicted = {number: token.head or 0 for number, token in enumerate(tokens, 1)}
    root = next((word for word, head in heads.items() if not head), 0)
    if not root:
        *_, root = _ancestors(heads, next(word for word, head in predicted.items() if not head))
        heads.setdefault(root, 0)
    for word, head in predicted.items():
        if word not in heads:
            choices = (
                above
                for above in _ancestors(predicted, head)
                if word not in _ancestors(heads, above)
            )
            heads[word] = next(choices, root)
    completed = []
    for word, (token, row) in enumerate(zip(tokens, rows, strict=True), 1):
        if row[DEPREL] not in BLANK:
            relation = row[DEPREL]
        elif heads[word] == token.head:
            relation = str(token.deprel)
        else:
            relation = _UNSPECIFIED if heads[word] else _ROOT
        completed.append(replace(token, head=heads[word], deprel=relation))
    return completed
