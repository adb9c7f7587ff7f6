"""The parse table: what the chart parser found on every ending, as the compiler saved it.

The table has a row for each prefix with each ending, and a column for each inflection. The row
of no prefix and ce has, in the column of Matka, a *parse*: the derivations of a dative and of a
locative. Few places are filled, so the rows are slid into one another, as in an LR parser's
table (Tarjan and Yao, Storing a Sparse Table, 1979):

    offset_of          row → where its first column lies among the slots
    row_in             slot → the row that has filled it
    parse_in           slot → the number of its parse
    first_derivation   parse → its first derivation; the others follow it, the likeliest first
    tag_of             derivation → the number of its tag, among `tags`
    chain_of           derivation → the number of its chain of prefixes, among `chains`
    tag_weights        tag number → its weight
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, count
from typing import TypeAlias, TypeVar

from morphcfg.dictionary.parsing import Derivation
from morphcfg.dictionary.storage import (
    SIGNED,
    Sections,
    pack_numbers,
    read_numbers,
)
from morphcfg.tags.positions import Tag

AS_LEMMA = "="  # in place of a prefix: the rows that parse a word as a lemma, and not as a form
_NO_ROW = 0xFFFFFFFF
_Thing = TypeVar("_Thing")
Parse: TypeAlias = tuple[Derivation, ...]


def first_rows(prefixes: Sequence[str], endings: int) -> dict[str, int]:
    """The row of each prefix with the first ending. The other endings follow it."""
    return dict(zip(("", AS_LEMMA, *prefixes), count(0, endings), strict=False))


def _offsets(rows: Sequence[Mapping[int, object]]) -> list[int]:
    """Put each row, the fullest first, where it first meets no filled slot."""
    offsets, filled = [0] * len(rows), 0  # the bits of `filled` are the slots
    for number in sorted(range(len(rows)), key=lambda number: -len(rows[number])):
        blocked = 0  # its bits are the offsets
        for column in rows[number]:
            blocked |= filled >> column
        offsets[number] = (~blocked & (blocked + 1)).bit_length() - 1
        filled |= sum(1 << column for column in rows[number]) << offsets[number]
    return offsets


def _numbered(things: Iterable[_Thing]) -> dict[_Thing, int]:
    return {thing: number for number, thing in enumerate(dict.fromkeys(things))}


def pack_parses(rows: Sequence[Mapping[int, Parse]], columns: int) -> dict[str, bytes]:
    offsets = _offsets(rows)
    parses = _numbered(parse for row in rows for parse in row.values())
    size = max(offsets) + columns
    row_in, parse_in = [_NO_ROW] * size, [0] * size
    for number, (row, offset) in enumerate(zip(rows, offsets, strict=True)):
        for column, parse in row.items():
            row_in[offset + column], parse_in[offset + column] = number, parses[parse]
    derivations = [derivation for parse in parses for derivation in parse]
    weights = {own.tag: own.weight for own in derivations}
    tags, chains = _numbered(weights), _numbered(own.prefixes for own in derivations)
    return {
        "offset_of": pack_numbers(offsets),
        "row_in": pack_numbers(row_in),
        "parse_in": pack_numbers(parse_in),
        "first_derivation": pack_numbers(accumulate(map(len, parses), initial=0)),
        "tag_of": pack_numbers(tags[own.tag] for own in derivations),
        "chain_of": pack_numbers(chains[own.prefixes] for own in derivations),
        "tag_weights": pack_numbers(weights.values(), SIGNED),
        "tags": "\n".join(tags).encode(),
        "chains": json.dumps(list(chains)).encode(),
    }


class ParseTable:
    """The sections above, ready for morphcfg.dictionary.lookup."""

    def __init__(self, sections: Sections, first_row: dict[str, int]) -> None:
        self.first_row = first_row
        self.offset_of = read_numbers(sections["offset_of"])
        self.row_in = read_numbers(sections["row_in"])
        self.parse_in = read_numbers(sections["parse_in"])
        self.first_derivation = read_numbers(sections["first_derivation"])
        self.tag_of = read_numbers(sections["tag_of"])
        self.chain_of = read_numbers(sections["chain_of"])
        self.tag_weights = read_numbers(sections["tag_weights"], SIGNED)
        self.tags = list(map(Tag, str(sections["tags"], "ascii").split("\n")))
        self.chains: list[tuple[str, ...]] = list(map(tuple, json.loads(bytes(sections["chains"]))))
