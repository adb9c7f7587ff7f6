"""How common words and tags are, from the files that tools/counts writes to lexicon/counts/.

A reading's score is its word's weight plus its tag's. Both are ten times a logarithm, so that
the sum stands for the frequency of that form of that word. See morphcfg.dictionary.scores.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from morphcfg.compiler.entries import read_rows
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.scores import UNATTESTED, UNCOUNTED, weight_offset


def word_key(lemma: str, inflection: Inflection) -> tuple[str, str]:
    """Return the key under which a word is counted. Its paradigm tells homonyms apart."""
    return lemma, inflection.paradigm


@dataclass(frozen=True)
class Counts:
    """The contents of the files in lexicon/counts/."""

    # `word_key` → frequency: ten times the logarithm of its count in a thousand million words
    lemmas: dict[tuple[str, str], int]
    tags: dict[str, int]  # tag → weight
    favourites: dict[str, list[str]]  # form → the lemma and the tag of the reading that goes first

    def is_attested(self, word: ExpandedEntry) -> bool:
        """Return whether the word is taken to be in real use.

        A word that a paradigm derives must have been seen in text: překuckaně has not.
        """
        return not word.origin or word_key(word.entry.lemma, word.inflection) in self.lemmas

    def frequency(self, word: ExpandedEntry) -> int:
        """Return the word's counted frequency, or a low one if no text has it."""
        return self.lemmas.get(word_key(word.entry.lemma, word.inflection), UNCOUNTED)

    def weigh(self, words: Sequence[ExpandedEntry]) -> list[int]:
        """Return each word's weight, to which a tag's weight is added to score one of its forms."""
        inflections = {word.inflection for word in words}
        offsets = {inflection: weight_offset(inflection, self.tags) for inflection in inflections}
        weights = []
        for word in words:
            if self.is_attested(word):
                weights.append(self.frequency(word) + offsets[word.inflection])
            else:
                weights.append(UNATTESTED)
        return weights


def read_counts(folder: Path) -> Counts:
    """Read lemmas.tsv, tags.tsv and forms.tsv. A missing file counts as empty."""
    lemma_rows = read_rows(folder / "lemmas.tsv", column_count=3)
    tag_rows = read_rows(folder / "tags.tsv", column_count=2)
    form_rows = read_rows(folder / "forms.tsv", column_count=3)
    return Counts(
        lemmas={(lemma, paradigm): int(frequency) for lemma, paradigm, frequency in lemma_rows},
        tags={tag: int(weight) for tag, weight in tag_rows},
        favourites={form: [lemma, tag] for form, lemma, tag in form_rows},
    )
