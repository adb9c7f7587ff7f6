"""Reading the Universal Dependencies treebanks that the tools learn from, in CoNLL-U format."""

from __future__ import annotations

import lzma
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

# The files of the gold folder that may be learned from. The others are only for measuring.
LEARNABLE_FILES = ("cac-train.conllu.xz", "cac.conllu", "cltt.conllu", "poetry.conllu")


class GoldToken(NamedTuple):
    """A word or punctuation mark of a treebank, with its annotation."""

    form: str
    lemma: str
    upos: str  # the universal part of speech, such as NOUN
    tag: str  # the positional tag, such as NNFS3-----A----
    feats: str  # the universal features, such as Case=Dat|Number=Sing
    head: int = 0  # the governing token's place in the sentence, from 1; 0 if there is none
    relation: str = ""  # the dependency relation to the head, such as nsubj

    def feature(self, name: str) -> str:
        """Return the value of a universal feature, such as "Dat" for "Case", or "" without it."""
        for feature in self.feats.split("|"):
            feature_name, _, value = feature.partition("=")
            if feature_name == name:
                return value
        return ""


def read_text(path: Path) -> str:
    """Return the text of a UTF-8 file, which is decompressed if its name ends in .xz."""
    data = path.read_bytes()
    if path.suffix == ".xz":
        data = lzma.decompress(data)
    return data.decode()


def _parse_token(line: str) -> GoldToken:
    _id, form, lemma, upos, tag, feats, head, relation, *_ = line.split("\t")
    return GoldToken(form, lemma, upos, tag, feats, int(head) if head.isdigit() else 0, relation)


def _is_syntactic_word(line: str) -> bool:
    """Return whether a line's ID is a whole number, unlike a contraction's or an elided word's."""
    token_id, _, _ = line.partition("\t")
    return token_id.isdigit()


def read_sentences(path: Path) -> Iterator[list[GoldToken]]:
    """Yield the syntactic words of each sentence of a file. "abych" is two: "aby" and "bych"."""
    for block in read_text(path).split("\n\n"):
        tokens = [_parse_token(line) for line in block.split("\n") if _is_syntactic_word(line)]
        if tokens:
            yield tokens


def learnable_sentences(gold_folder: Path) -> Iterator[list[GoldToken]]:
    """Yield the sentences of all the treebanks in the folder that may be learned from."""
    for name in LEARNABLE_FILES:
        yield from read_sentences(gold_folder / name)
