"""The labelled sentences that the networks learn from: the treebanks, and our own."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from random import Random
from typing import NamedTuple

from morphcfg.sentences.candidates import Candidate
from morphcfg.tags.positions import CASE, TAG_LENGTH, UNKNOWN, WITHOUT_VARIANT, distance
from morphcfg.words.analysis import Analyzer
from tools.counts.corrections import with_todays_lemmas
from tools.tagger.abbreviations import attach_like_nouns
from tools.tagger.older_cac import modernise, update_reading
from tools.tagger.trees import ANY_TAG, as_nodes, as_tokens
from tools.tagger.typography import as_printed
from tools.treebank import LEARNABLE_FILES, GoldToken, read_sentences

Sentence = list[GoldToken]
OWN_FILES = tuple(Path(__file__).with_name(name) for name in ("sentences.txt", "dialogue.txt"))
LONGEST_SENTENCE = 80  # tokens; the few longer ones are not worth their time
_OLDER_CAC = LEARNABLE_FILES[0]
# Of so many runs of sentences in CAC, one is held back. A run keeps a document together.
_RUN_LENGTH, _RUNS = 50, 25
_FARTHEST_RIGHT = 2  # the `distance` from the gold tag beyond which no candidate counts as near


class Treebanks(NamedTuple):
    """The sentences to learn from, and those of CAC that are held back to choose settings on."""

    training: list[Sentence]
    held_back: list[Sentence]


def read_treebanks(folder: Path, analyzer: Analyzer, seed: int = 0) -> Treebanks:
    """Read the treebanks, in today's conventions. `seed` varies what is invented for CAC."""
    treebanks, rng = Treebanks([], []), Random(seed)
    for name in LEARNABLE_FILES:
        is_cac = name.startswith("cac")
        for number, tokens in enumerate(read_sentences(folder / name)):
            nodes = as_nodes(tokens)
            for node in nodes:
                if len(node.tag) != TAG_LENGTH or node.tag == UNKNOWN:
                    node.tag = ANY_TAG
                update_reading(node)
            if name == _OLDER_CAC:
                modernise(nodes)
            attach_like_nouns(nodes)
            if is_cac:
                nodes = as_printed(nodes, rng)
            if len(nodes) <= LONGEST_SENTENCE:
                is_held_back = is_cac and number // _RUN_LENGTH % _RUNS == 1
                sentences = treebanks.held_back if is_held_back else treebanks.training
                sentences.append(list(with_todays_lemmas(analyzer, as_tokens(nodes))))
    return treebanks


def _labelled_token(text: str) -> GoldToken:
    """Read a word of our own sentences, such as okno/4, se/RV or Pirátů/=pirát."""
    form, _, label = text.rpartition("/") if "/" in text[1:] else (text, "", "")
    if label.startswith("="):
        return GoldToken(form, label[1:], "", ANY_TAG, "")
    tag = "_" * CASE + label if label.isdigit() else label.replace(".", "_")
    return GoldToken(form, "", "", tag.ljust(TAG_LENGTH, "_"), "")


def own_sentences() -> Iterator[Sentence]:
    """Yield our own sentences. They have no trees, and only some of their words have a label."""
    for path in OWN_FILES:
        for line in path.read_text(encoding="utf-8").splitlines():
            if line and not line.startswith("#"):
                yield [_labelled_token(text) for text in line.split()]


@cache
def _distance(tag: str, other: str) -> int:
    """Return the distance between two tags, whatever their variants."""
    return distance(tag[WITHOUT_VARIANT] + "---", other[WITHOUT_VARIANT] + "---")


def right_candidates(candidates: Sequence[Candidate], gold: GoldToken) -> list[bool]:
    """Mark the candidates nearest the gold: first by spelling, then by tag, then by lemma.

    If none is near, the gold is in doubt, and every candidate that is spelt right will do.
    """
    is_partial = "_" in gold.tag
    pattern = re.escape(gold.tag).replace("_", ".")

    def faults(candidate: Candidate) -> tuple[bool, int, bool, bool]:
        is_misspelt = candidate.form.lower() != gold.form.lower()
        has_other_lemma = bool(gold.lemma) and candidate.lemma != gold.lemma
        if is_partial:
            return is_misspelt, 0, not re.fullmatch(pattern, candidate.tag), has_other_lemma
        gap = _distance(gold.tag, candidate.tag)
        if gap > _FARTHEST_RIGHT:
            return is_misspelt, _FARTHEST_RIGHT + 1, False, False
        has_other_tag = candidate.tag[WITHOUT_VARIANT] != gold.tag[WITHOUT_VARIANT]
        return is_misspelt, gap, has_other_tag, has_other_lemma

    all_faults = [faults(candidate) for candidate in candidates]
    fewest = min(all_faults)
    return [candidate_faults == fewest for candidate_faults in all_faults]
