"""How common words and tags are, from the files that tools/counts writes.

A reading's score is its word's weight plus its tag's. Both are in tenths of a power of ten,
so that the sum stands for the frequency of that form of that word.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from morphcfg.compiler.entries import numbered_lines
from morphcfg.compiler.expansion import Expanded
from morphcfg.compiler.sources import read_source
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.scores import UNATTESTED, UNCOUNTED, weight_offset
from morphcfg.errors import SourceError


def word_key(lemma: str, inflection: Inflection) -> tuple[str, str]:
    """Homonyms are counted apart by paradigm."""
    return lemma, inflection.paradigm


@dataclass(frozen=True)
class Counts:
    """The files of lexicon/counts/."""

    lemmas: dict[tuple[str, str], int]  # occurrences in a thousand million words
    tags: dict[str, int]
    favourites: dict[str, list[str]]  # form → the lemma and the tag that go first

    def is_attested(self, word: Expanded) -> bool:
        """What a paradigm derives must have been seen in text: překuckaně has not."""
        return not word.origin or word_key(word.entry.lemma, word.inflection) in self.lemmas

    def weigh(self, words: Sequence[Expanded]) -> list[int]:
        """Each word's weight: its frequency, over the sum of its forms' tag weights."""
        offsets = {own: weight_offset(own, self.tags) for own in {w.inflection for w in words}}
        return [
            self.lemmas.get(word_key(word.entry.lemma, word.inflection), UNCOUNTED)
            + offsets[word.inflection]
            if self.is_attested(word)
            else UNATTESTED
            for word in words
        ]


def rows_of(path: Path, width: int) -> Iterator[list[str]]:
    for number, line in numbered_lines(read_source(path).text) if path.exists() else ():
        if len(cells := line.split("\t")) != width:
            raise SourceError(f"{path}:{number}: expected {width} columns")
        yield cells


def read_counts(folder: Path) -> Counts:
    return Counts(
        {(lemma, model): int(weight) for lemma, model, weight in rows_of(folder / "lemmas.tsv", 3)},
        {tag: int(weight) for tag, weight in rows_of(folder / "tags.tsv", 2)},
        {form: reading for form, *reading in rows_of(folder / "forms.tsv", 3)},
    )
