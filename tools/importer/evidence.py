"""The sources that the importers of all word classes consult."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry, Expander
from tools.importer.forms import NOUN, all_forms
from tools.importer.lists import PublicLists
from tools.importer.wordlist import WordList


@dataclass
class Evidence:
    """The word list of hunspell-cs, word frequencies, other lists, and the known words.

    A word is known if it is curated, belongs to a class that was imported earlier, or is derived
    from such a word. Its `detailed_pos` is the first two positions of its lemma's tag, such as NN.
    """

    word_list: WordList
    # The share of running text that each lower-case form makes up, according to wordfreq.
    frequencies: dict[str, float]
    expander: Expander
    lists: PublicLists
    # The lemmas of the nouns in lexicon/curated/, and of the nouns that curated words derive.
    curated_nouns: set[str] = field(default_factory=set)
    # The known nouns in lower case, by lemma.
    common_nouns: dict[str, list[ExpandedEntry]] = field(default_factory=dict)
    # The other known nouns, by their `identity`, which tells a man from a woman and a place.
    proper_nouns: dict[tuple[str, ...], ExpandedEntry] = field(default_factory=dict)
    # The forms of all known words, without prefixes.
    known_forms: set[str] = field(default_factory=set)
    _lemmas_and_pos: set[tuple[str, str]] = field(default_factory=set)

    def add_words(self, words: Iterable[ExpandedEntry]) -> None:
        """Record words that have entered the lexicon as known."""
        for word in words:
            self._lemmas_and_pos.add((word.entry.lemma, word.detailed_pos))
            if word.detailed_pos == NOUN and word.entry.lemma.islower():
                self.common_nouns.setdefault(word.entry.lemma, []).append(word)
            elif word.detailed_pos == NOUN:
                self.proper_nouns.setdefault(word.identity, word)
            self.known_forms.update(all_forms(word))

    def is_known(self, lemma: str, detailed_pos: str) -> bool:
        """Return whether a known word has this lemma and this detailed part of speech."""
        return (lemma, detailed_pos) in self._lemmas_and_pos

    def is_known_name(self, entry: Entry) -> bool:
        """Return whether the entry would only repeat a known proper noun."""
        return self.expander.expand(entry).identity in self.proper_nouns

    def lemmas_of(self, *tag_starts: str) -> set[str]:
        """Return the known lemmas whose tag begins with one of these: A covers AA and AU."""
        return {lemma for lemma, pos in self._lemmas_and_pos if pos.startswith(tag_starts)}

    def frequency(self, form: str) -> float:
        """Return the frequency of a lower-case form, or 0 if wordfreq has not seen it."""
        return self.frequencies.get(form, 0)

    def prefix(self, name: str) -> str:
        """Return the spelling of the prefix that paradigms/ declares under this name."""
        return self.expander.book.prefixes[name].form

    def fit(self, lemma: str, paradigm: str, labels: str = "") -> ExpandedEntry | None:
        """Inflect a lemma by a paradigm. Return None if it does not fit, as hrad does not matka."""
        return self.expander.expand_if_fits(Entry(lemma, paradigm, labels))

    def all_fits(self, lemma: str, candidates: Iterable[str]) -> list[ExpandedEntry]:
        """Inflect a lemma by each candidate paradigm that it fits, in their order.

        A candidate may have labels after colons, as in `hrad:genitive-a`.
        """
        words = (self._fit_candidate(lemma, candidate) for candidate in candidates)
        return [word for word in words if word]

    def first_fit(self, lemma: str, candidates: Iterable[str]) -> ExpandedEntry | None:
        """Return the first word that `all_fits` would give, or None if there is none."""
        for candidate in candidates:
            if word := self._fit_candidate(lemma, candidate):
                return word
        return None

    def _fit_candidate(self, lemma: str, candidate: str) -> ExpandedEntry | None:
        paradigm, *labels = candidate.split(":")
        return self.fit(lemma, paradigm, " ".join(labels))
