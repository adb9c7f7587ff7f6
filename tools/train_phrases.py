"""python -m tools.train_phrases GOLD_FOLDER: rewrite paradigms/phrases/weights.tsv.

A construction weighs ten times the logarithm of how often a noun of the treebanks has it.
"""

from __future__ import annotations

import sys
from collections import Counter
from math import log10
from pathlib import Path

from morphcfg.tags.positions import AGREEMENT, CASE, POS
from tools.treebank import GoldToken, learnable

PATH = Path(__file__).parents[1] / "paradigms/phrases/weights.tsv"
HEADER = "# Made by tools/train_phrases.py from UD Czech treebanks (CC BY-SA 4.0).\n"
_BY_CASE = {"2": "genitive", "3": "dative", "7": "instrumental"}


def construction(
    word: GoldToken, head: GoldToken, is_before: bool, has_preposition: bool
) -> str | None:
    relation = word.relation.partition(":")[0]
    if head.tag[POS] == "A":
        return {"advmod": "adverb-of-adjective", "conj": "coordinated-adjectives"}.get(relation)
    if head.tag[POS] != "N":
        return None
    if relation in ("amod", "det"):
        return "adjective-before" if is_before else "adjective-after"
    if relation == "conj":
        return "coordination"
    if relation not in ("nmod", "flat", "nummod") or is_before:
        return None
    if has_preposition:
        return "prepositional"
    if word.upos == "PROPN" and word.tag[AGREEMENT] == head.tag[AGREEMENT] and relation == "flat":
        return "agreeing-name"
    return _BY_CASE.get(word.tag[CASE], "fixed-name")


def main(gold: Path) -> None:
    counts, nouns = Counter[str](), 0
    for sentence in learnable(gold):
        governed = {word.head for word in sentence if word.relation == "case"}
        for at, word in enumerate(sentence, 1):
            nouns += word.tag[POS] == "N"
            if word.head and (
                name := construction(word, sentence[word.head - 1], at < word.head, at in governed)
            ):
                counts[name] += 1
    rows = sorted(f"{name}\t{round(10 * log10(count / nouns))}\n" for name, count in counts.items())
    PATH.write_text(HEADER + "".join(rows), "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
