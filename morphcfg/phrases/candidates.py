"""The records that say how a word may be taken in a phrase. categories.py fills them in."""

from __future__ import annotations

from typing import NamedTuple

from morphcfg.phrases.facts import Amounts, ReadingFacts
from morphcfg.phrases.forms import PhraseWord


class Candidate(NamedTuple):
    """One way to take a word, such as a given name in the nominative."""

    categories: tuple[int, ...]  # several, if the tag has a merged value such as any gender
    facts: ReadingFacts
    amounts: Amounts
    word: PhraseWord


class WordCandidates(NamedTuple):
    """A word's candidates, with those of its WordFacts that hold wherever the word stands."""

    candidates: list[Candidate]
    shape: str
    usual: str
    citable: str
    ending: str


class PhraseContext(NamedTuple):
    """What decides a word's candidates, apart from the word's spelling."""

    has_capitals: bool  # the phrase is neither all in small letters nor all in capitals
    hint: str  # the kind that the caller gave, or empty
    guess: bool
    is_addressee: bool  # the phrase comes from a list of people
    is_bare: bool  # the phrase seems to be typed without diacritics

    def may_be_capital(self, text: str) -> bool:
        """Return whether a word has a capital, or is in an addressee that has lost its capitals."""
        return text[0].isupper() or (self.is_addressee and not self.has_capitals)
