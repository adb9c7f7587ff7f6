"""The input of a parser: symbols over spans, which may overlap.

A sentence is the plain case, with one token after another. In the lattice of a word, the places lie
between letters, and there is a token for every stem and ending that is spelt there: *matce* has
*mat* [0, 3], *ce* [3, 5] and *e* [4, 5].
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from morphcfg.cfg.grammar import Symbol, Terminal


class Leaf(NamedTuple):
    """A token of the input, with its span and the text that it covers.

    Its symbol is a terminal, or a pre-terminal: a non-terminal that a lexicon gave to the text.
    """

    symbol: Symbol
    start: int
    end: int
    text: str


class Lattice(NamedTuple):
    """The leaves of an input, which runs from place 0 to its `length`."""

    tokens: Sequence[Leaf]
    length: int


def sentence_lattice(words: Sequence[str]) -> Lattice:
    """Return the lattice in which each word is a terminal, one after another."""
    tokens = [Leaf(Terminal(word), place, place + 1, word) for place, word in enumerate(words)]
    return Lattice(tokens, len(words))


def tokens_by_start(lattice: Lattice) -> list[list[Leaf]]:
    """Return the tokens that start at each place, from 0 to the length inclusive."""
    tokens: list[list[Leaf]] = [[] for _ in range(lattice.length + 1)]
    for token in lattice.tokens:
        tokens[token.start].append(token)
    return tokens


def remaining_text(lattice: Lattice, place: int) -> Iterator[str]:
    """Yield the input from a place onwards, taking the longest token where several start."""
    for token in sorted(lattice.tokens, key=lambda token: (token.start, -token.end)):
        if token.start >= place:
            place = token.end
            yield token.text


def find_terminals(text: str, terminals: Iterable[Terminal], offset: int = 0) -> Iterator[Leaf]:
    """Yield a leaf for each occurrence of a terminal in a text that starts at place `offset`."""
    for terminal in terminals:
        start = text.find(terminal.text)
        while start >= 0:
            end = start + len(terminal.text)
            yield Leaf(terminal, offset + start, offset + end, terminal.text)
            start = text.find(terminal.text, start + 1)
