"""What the importers of all word classes consult."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expanded, Expander
from morphcfg.tags.positions import BASIC, VARIANT
from tools.importer.lists import Lists
from tools.importer.wordlist import WordList


@dataclass
class Evidence:
    """The word list, word frequencies, and the words that the lexicon holds so far."""

    word_list: WordList
    frequency: dict[str, float]  # of lower-case forms, from wordfreq
    expander: Expander
    lists: Lists
    lemmas: set[tuple[str, str]] = field(default_factory=set)  # with their kind, such as NN
    names: dict[tuple[str, ...], Expanded] = field(default_factory=dict)  # by identity
    curated: set[str] = field(default_factory=set)  # nouns
    common: dict[str, list[Expanded]] = field(default_factory=dict)  # nouns
    covered: set[str] = field(default_factory=set)  # forms without prefixes

    def fit(self, lemma: str, paradigm: str, extra: str = "") -> Expanded | None:
        return self.expander.fit(Entry(lemma, paradigm, extra))

    def admit(self, words: Iterable[Expanded]) -> None:
        """Note words that have entered the lexicon."""
        for word in words:
            self.lemmas.add((word.entry.lemma, word.kind))
            if word.kind == "NN" and word.entry.lemma.islower():
                self.common.setdefault(word.entry.lemma, []).append(word)
            elif word.kind == "NN":
                self.names.setdefault(word.identity, word)
            self.covered.update(all_forms(word))


def all_forms(word: Expanded) -> set[str]:
    """The forms without prefixes, variants too."""
    return {word.stem + cell.ending for cell in word.inflection.cells}


def basic_forms(word: Expanded) -> set[str]:
    """The forms without prefixes that generation gives first."""
    return {word.stem + cell.ending for cell in word.inflection.cells if cell.tag[VARIANT] == BASIC}
