"""The treebanks that may be learned from."""

from __future__ import annotations

import lzma
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

LEARNABLE = ("cac-train.conllu.xz", "cac.conllu", "cltt.conllu", "poetry.conllu")


class GoldToken(NamedTuple):
    form: str
    lemma: str
    upos: str
    tag: str
    feats: str
    head: int = 0  # counted from 1
    relation: str = ""

    def feature(self, name: str) -> str:
        pairs = (pair.partition("=") for pair in self.feats.split("|"))
        return next((value for key, _, value in pairs if key == name), "")


def text_of(path: Path) -> str:
    data = path.read_bytes()
    return (lzma.decompress(data) if path.suffix == ".xz" else data).decode()


def _token(cells: list[str]) -> GoldToken:
    _, form, lemma, upos, tag, feats, head, relation, *_ = cells
    return GoldToken(form, lemma, upos, tag, feats, int(head) if head.isdigit() else 0, relation)


def sentences(path: Path) -> Iterator[list[GoldToken]]:
    """The syntactic words of each sentence."""
    for block in text_of(path).split("\n\n"):
        rows = (line.split("\t") for line in block.split("\n"))
        if words := [_token(cells) for cells in rows if cells[0].isdigit()]:
            yield words


def learnable(gold: Path) -> Iterator[list[GoldToken]]:
    for name in LEARNABLE:
        yield from sentences(gold / name)
