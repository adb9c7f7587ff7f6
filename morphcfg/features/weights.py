"""A file of weights by the ids of their features, which is memory-mapped and never read whole."""

from __future__ import annotations

from array import array
from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from sys import intern
from typing import TypeAlias

from morphcfg.beam import LANES, Weights
from morphcfg.dictionary.storage import SIGNED, Sections, pack, pack_numbers, read_numbers
from morphcfg.shipped import map_file, shipped_path

PLAIN = ""  # the attribute of a feature that is paired with none; its lane is 0
_FULLNESS = 0.6  # a fuller index is slow to say that it lacks a feature
Paired: TypeAlias = tuple[int, str]  # a feature's id and an attribute


def pack_weights(weights: Mapping[Paired, int], source: str) -> bytes:
    """`source` says what they were learned from."""
    attributes = sorted({PLAIN, *(attribute for _, attribute in weights)})
    lanes = {attribute: lane for lane, attribute in enumerate(attributes)}
    cells: dict[int, list[int]] = defaultdict(list)
    for (feature, attribute), weight in sorted(weights.items()):
        cells[feature].append(weight * LANES + lanes[attribute])
    cells.pop(0, None)  # that id marks a free slot
    index, rows = array("I", [0, 0] * int(len(cells) / _FULLNESS + 1)), [0, 0]
    slot_of = Weights(index, array("i"), lanes).slot
    for feature, own in cells.items():
        slot = slot_of(feature)
        index[slot], index[slot + 1] = feature, len(rows)
        rows += [len(own), *own]
    sections = {"index": pack_numbers(index), "rows": pack_numbers(rows, SIGNED)}
    return pack({"source": source, "attributes": attributes}, sections)


def read_weights(data: memoryview, name: str) -> Weights:
    sections = Sections(data, name)
    lanes = {intern(own): lane for lane, own in enumerate(sections.header["attributes"])}
    return Weights(read_numbers(sections["index"]), read_numbers(sections["rows"], SIGNED), lanes)


@cache
def shipped_weights(name: str) -> Weights:
    return read_weights(map_file(path := shipped_path(name)), path)
