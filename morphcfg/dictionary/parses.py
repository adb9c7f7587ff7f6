"""The parse table: what the chart parser found on every ending, as the compiler saved it.

The table has a row for each prefix with each ending, and a column for each inflection. The row
of no prefix and ce has, in the column of Matka, a *parse*: the derivations of a dative and of a
locative. Few places are filled, so the rows are slid into one another in a single array of
*slots*, as in an LR parser's table (Tarjan and Yao, Storing a Sparse Table, 1979).

A dictionary holds the table in these sections, in which everything goes by its number:

    offset_of          row → the slot where its first column lies
    slots              two numbers for each slot: the row that has filled it, and its parse
    first_derivation   parse → its first derivation; the others follow it, the likeliest first
    tag_of             derivation → its tag, in `tags`
    chain_of           derivation → its chain of prefixes, in `chains`
    tag_weight_of      derivation → its tag's weight
    ending_index       a double array: the letters of an ending, from the last → the ending
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, chain
from typing import TypeAlias, TypeVar

from morphcfg.dictionary.parsing import Derivation
from morphcfg.dictionary.storage import SIGNED, Sections, pack_numbers, read_numbers
from morphcfg.tags.positions import Tag

AS_LEMMA = "="  # In place of a prefix, this selects the rows that parse a word as a lemma.
_NO_ROW = 0xFFFFFFFF  # stands for the row of an empty slot
_Item = TypeVar("_Item")
Parse: TypeAlias = tuple[Derivation, ...]


def first_rows(prefixes: Sequence[str], ending_count: int) -> dict[str, int]:
    """Return the first row of each prefix. Adding an ending's number gives that ending's row."""
    all_prefixes = ("", AS_LEMMA, *prefixes)
    return {prefix: index * ending_count for index, prefix in enumerate(all_prefixes)}


def _lowest_clear_bit(bits: int) -> int:
    """Return the position of the lowest bit that is 0: 0b1011 gives 2."""
    # Adding 1 carries up to that bit, so it is the only one set in the sum and clear in `bits`.
    return (~bits & (bits + 1)).bit_length() - 1


def _row_offsets(rows: Sequence[Mapping[int, object]]) -> list[int]:
    """Give each row, the fullest first, the lowest offset at which it meets no filled slot."""
    offsets = [0] * len(rows)
    filled_slots = 0  # a bit for each slot
    fullest_first = sorted(range(len(rows)), key=lambda row_number: -len(rows[row_number]))
    for row_number in fullest_first:
        columns = rows[row_number].keys()
        blocked_offsets = 0  # a bit for each offset that would put a column on a filled slot
        for column in columns:
            blocked_offsets |= filled_slots >> column
        offset = offsets[row_number] = _lowest_clear_bit(blocked_offsets)
        filled_slots |= sum(1 << column for column in columns) << offset
    return offsets


def _number_distinct(items: Iterable[_Item]) -> dict[_Item, int]:
    """Number the distinct items from 0, in the order in which they first occur."""
    return {item: number for number, item in enumerate(dict.fromkeys(items))}


def pack_parses(rows: Sequence[Mapping[int, Parse]], column_count: int) -> dict[str, bytes]:
    """Return the sections of the parse table. Each row maps its filled columns to their parses."""
    offsets = _row_offsets(rows)
    parse_numbers = _number_distinct(parse for row in rows for parse in row.values())
    slot_count = max(offsets) + column_count
    slots = [(_NO_ROW, 0)] * slot_count
    for row_number, (row, offset) in enumerate(zip(rows, offsets, strict=True)):
        for column, parse in row.items():
            slots[offset + column] = (row_number, parse_numbers[parse])

    derivations = [derivation for parse in parse_numbers for derivation in parse]
    tag_numbers = _number_distinct(derivation.tag for derivation in derivations)
    chain_numbers = _number_distinct(derivation.prefixes for derivation in derivations)
    return {
        "offset_of": pack_numbers(offsets),
        "slots": pack_numbers(chain.from_iterable(slots)),
        "first_derivation": pack_numbers(accumulate(map(len, parse_numbers), initial=0)),
        "tag_of": pack_numbers(tag_numbers[derivation.tag] for derivation in derivations),
        "chain_of": pack_numbers(chain_numbers[derivation.prefixes] for derivation in derivations),
        "tag_weight_of": pack_numbers((derivation.weight for derivation in derivations), SIGNED),
        "tags": "\n".join(tag_numbers).encode(),
        "chains": json.dumps(list(chain_numbers)).encode(),
    }


class ParseTable:
    """The sections that `pack_parses` wrote, as arrays for morphcfg.dictionary.lookup.

    `first_row` is what `first_rows` returns for the dictionary.
    """

    def __init__(self, sections: Sections, first_row: dict[str, int]) -> None:
        self.first_row = first_row
        self.offset_of = read_numbers(sections["offset_of"])
        self.slots = read_numbers(sections["slots"])
        self.first_derivation = read_numbers(sections["first_derivation"])
        tags = list(map(Tag, str(sections["tags"], "utf-8").split("\n")))
        self.tag_of = list(map(tags.__getitem__, read_numbers(sections["tag_of"])))  # not numbers
        self.chain_of = read_numbers(sections["chain_of"])
        self.tag_weight_of = read_numbers(sections["tag_weight_of"], SIGNED)
        self.ending_index = read_numbers(sections["ending_index"])
        self.chains: list[tuple[str, ...]] = list(map(tuple, json.loads(bytes(sections["chains"]))))
