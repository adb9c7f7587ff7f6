"""The treebanks that may be learned from."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

LEARNABLE = ("cac", "cltt", "poetry")


class GoldToken(NamedTuple):
    form: str
    lemma: str
    upos: str
    tag: str
    feats: str


def sentences(path: Path) -> Iterator[list[GoldToken]]:
    """The syntactic words of each sentence."""
    for block in path.read_text(encoding="utf-8").split("\n\n"):
        rows = (line.split("\t") for line in block.split("\n"))
        if words := [GoldToken(*cells[1:6]) for cells in rows if cells[0].isdigit()]:
            yield words
