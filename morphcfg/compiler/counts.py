"""How common words and tags are, from the files that tools/train_counts.py writes.

A reading's score is its word's weight plus its tag's. Both are in tenths of a power of ten,
so that the sum stands for the frequency of that form of that word.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import log10
from pathlib import Path

from morphcfg.compiler.entries import numbered_lines
from morphcfg.compiler.expansion import Expanded
from morphcfg.compiler.sources import read_source
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.scores import RARE_TAG, WEIGHT_OFFSET
from morphcfg.errors import SourceError

UNCOUNTED = 5  # the weight of a lemma that the file does not list


def word_key(lemma: str, inflection: Inflection) -> tuple[str, str]:
    """Homonyms are counted apart by paradigm."""
    return lemma, inflection.paradigm


@dataclass(frozen=True)
class Counts:
    """The files of lexicon/counts/."""

    lemmas: dict[tuple[str, str], int]  # occurrences in a thousand million words
    tags: dict[str, int]
    favourites: dict[str, list[str]]  # form → the lemma and the tag that go first

    def weigh(self, words: Sequence[Expanded]) -> list[int]:
        """Each word's weight: its frequency, over the sum of its forms' tag weights."""
        masses = {
            inflection: sum(
                10 ** (self.tags.get(t, RARE_TAG) / 10) for _, t in inflection.forms("")
            )
            for inflection in {word.inflection for word in words}
        }
        offsets = {i: WEIGHT_OFFSET - round(10 * log10(mass)) for i, mass in masses.items()}
        return [
            self.lemmas.get(word_key(word.entry.lemma, word.inflection), UNCOUNTED)
            + offsets[word.inflection]
            for word in words
        ]


def _rows(path: Path, width: int) -> Iterator[list[str]]:
    for number, line in numbered_lines(read_source(path).text) if path.exists() else ():
        if len(cells := line.split("\t")) != width:
            raise SourceError(f"{path}:{number}: expected {width} columns")
        yield cells


def read_counts(folder: Path) -> Counts:
    return Counts(
        {(lemma, model): int(weight) for lemma, model, weight in _rows(folder / "lemmas.tsv", 3)},
        {tag: int(weight) for tag, weight in _rows(folder / "tags.tsv", 2)},
        {form: reading for form, *reading in _rows(folder / "forms.tsv", 3)},
    )
