"""The records that say how a word may be taken in a phrase. categories.py fills them in."""

from __future__ import annotations

from typing import NamedTuple

from morphcfg.phrases.facts import Amounts, ReadingFacts
from morphcfg.phrases.forms import PhraseWord


class Candidate(NamedTuple):
    """One way to take a word, such as a given name in the nominative."""

    categories: tuple[int, ...]  # several, if the tag has a merged value such as any gender
    facts: ReadingFacts  # its role, source and form, as features.yaml names them
    amounts: Amounts  # its numeric facts, such as how rare its lemma is
    word: PhraseWord  # the text, with the lexeme and the tag by which it declines


class WordCandidates(NamedTuple):
    """A word's candidates, with those of its WordFacts that hold wherever the word stands."""

    candidates: list[Candidate]
    shape: str  # its letter case: lower, title, acronym, …
    usual: str  # the role of its commonest reading, and a noun's gender: GivenF
    citable: str  # a Citable: whether the lexicon has the word as a nominative
    ending: str  # its last two letters


class PhraseContext(NamedTuple):
    """What decides a word's candidates, apart from the word's spelling."""

    has_capitals: bool  # the phrase is neither all in small letters nor all in capitals
    hint: str  # the kind that the caller gave, or empty
    guess: bool  # words that the lexicon lacks may be guessed at
    is_addressee: bool  # the phrase comes from a list of people
    is_bare: bool  # the phrase seems to be typed without diacritics

    def may_be_capital(self, text: str) -> bool:
        """Return whether a word has a capital, or is in an addressee that has lost its capitals."""
        return text[0].isupper() or (self.is_addressee and not self.has_capitals)
