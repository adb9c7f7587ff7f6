"""The input of a parser: symbols over spans, which may overlap."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from morphcfg.cfg.grammar import Symbol, Terminal


class Leaf(NamedTuple):
    """A token of the input, as a terminal or a pre-terminal, with the text that it covers."""

    symbol: Symbol
    start: int
    end: int
    text: str


class Lattice(NamedTuple):
    """The leaves of an input, which runs from place 0 to its `length`."""

    tokens: Sequence[Leaf]
    length: int


def sentence(words: Sequence[str]) -> Lattice:
    """The plain case: one terminal after another."""
    return Lattice([Leaf(Terminal(w), i, i + 1, w) for i, w in enumerate(words)], len(words))


def by_start(lattice: Lattice) -> list[list[Leaf]]:
    """The tokens that start at each place, the end included."""
    tokens: list[list[Leaf]] = [[] for _ in range(lattice.length + 1)]
    for token in lattice.tokens:
        tokens[token.start].append(token)
    return tokens


def text_from(lattice: Lattice, place: int) -> Iterator[str]:
    """The rest of the input, by its longest tokens."""
    for token in sorted(lattice.tokens, key=lambda token: (token.start, -token.end)):
        if token.start >= place:
            place = token.end
            yield token.text


def scan(text: str, terminals: Iterable[Terminal], offset: int = 0) -> Iterator[Leaf]:
    """Every place in a text where one of these terminals is spelt."""
    for terminal in terminals:
        start = text.find(terminal.text)
        while start >= 0:
            end = start + len(terminal.text)
            yield Leaf(terminal, offset + start, offset + end, terminal.text)
            start = text.find(terminal.text, start + 1)
