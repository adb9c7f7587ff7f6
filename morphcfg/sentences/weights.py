"""The file of the network's weights: its tables of features in 8 bits, and its layers in 16."""

from __future__ import annotations

import zlib
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import chain, count, repeat
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from morphcfg.dictionary.storage import Sections, pack
from morphcfg.memo import Memo
from morphcfg.sentences.features import tag_features
from morphcfg.shipped import map_file, shipped_path

WEIGHTS = "lexicon/tagger/network.bin"
Floats: TypeAlias = NDArray[np.float32]
_HALF = "<f2"  # NumPy's name for 16-bit floats with the low byte first
_LARGEST_BYTE = 127


class FeatureTable:
    """A vector for each known feature, as bytes and a scale. Row 0 is for unknown features."""

    def __init__(self, sections: Sections, name: str) -> None:
        features = zlib.decompress(sections[f"{name} features"]).decode().split("\n")
        self._rows = dict(zip(features, count(1)))
        self._scales = np.frombuffer(sections[f"{name} scales"], _HALF).astype(np.float32)
        self._vectors = np.frombuffer(sections[name], np.int8).reshape(len(self._scales), -1)

    def sums(self, groups: Sequence[Sequence[str]]) -> Floats:
        """Return the sum of the vectors of each group of features. The groups are equally long."""
        rows = np.fromiter(map(self._rows.get, chain.from_iterable(groups), repeat(0)), np.intp)
        rows = rows.reshape(len(groups), -1)
        sums: Floats = self._scales[rows][:, None] @ self._vectors[rows].astype(np.float32)
        return sums[:, 0]


class Weights(NamedTuple):
    """All that the network has learned. morphcfg.sentences.network names the `dense` arrays."""

    words: FeatureTable
    candidates: FeatureTable
    tags: Memo[str, Floats]  # the sum of each tag's features, which many candidates share
    dense: dict[str, Floats]
    relations: list[str]


def pack_weights(
    tables: Mapping[str, tuple[Sequence[str], Floats]],
    dense: Mapping[str, Floats],
    relations: Sequence[str],
    source: str,
) -> bytes:
    """Return a file of weights. `tables` has the features and vectors of words and of candidates.

    `source` says what the weights were learned from.
    """
    sections = {name: array.astype(_HALF).tobytes() for name, array in dense.items()}
    for name, (features, vectors) in tables.items():
        scales = (abs(vectors).max(1, keepdims=True) / _LARGEST_BYTE).astype(_HALF)
        in_steps = (vectors / np.where(scales, scales, 1)).clip(-_LARGEST_BYTE, _LARGEST_BYTE)
        sections[name] = in_steps.round().astype(np.int8).tobytes()
        sections[f"{name} scales"] = scales.tobytes()
        sections[f"{name} features"] = zlib.compress("\n".join(features).encode(), level=9)
    shapes = {name: array.shape for name, array in dense.items()}
    return pack({"source": source, "shapes": shapes, "relations": relations}, sections)


def read_weights(data: memoryview, name: str) -> Weights:
    """Return the weights in a file's bytes. If it is damaged, raise a DataError with its name."""
    sections = Sections(data, name)
    dense = {
        layer: np.frombuffer(sections[layer], _HALF).astype(np.float32).reshape(shape)
        for layer, shape in sections.header["shapes"].items()
    }
    words, candidates = FeatureTable(sections, "words"), FeatureTable(sections, "candidates")
    tags: Memo[str, Floats] = Memo(lambda tag: candidates.sums([tag_features(tag)])[0])
    return Weights(words, candidates, tags, dense, sections.header["relations"])


@cache
def shipped_weights() -> Weights:
    """Return the weights that come with morphcfg, which a process reads once."""
    path = shipped_path(WEIGHTS)
    return read_weights(map_file(path), path)
