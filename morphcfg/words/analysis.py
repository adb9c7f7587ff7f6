"""Analysis: a word is looked up, or else tried as a compound. Guesses may be added to that."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property

from morphcfg.lookup import Analysis, Lexeme, Ranker, distinct, ranked
from morphcfg.tags.positions import UNKNOWN, Tag
from morphcfg.text.cleaning import clean_word, spellings
from morphcfg.words.diacritics import Restorer
from morphcfg.words.formations import Formations
from morphcfg.words.guessing import Guesser
from morphcfg.words.lexicon import Lexicon


def is_unknown(found: Sequence[Analysis]) -> bool:
    return found[0].tag == UNKNOWN


class Analyzer:
    """Gives a word its analyses, the likeliest first: matce is a dative, and then a locative.

    `finders` may take the place of the lexicon's own, to analyse by a parser.
    """

    def __init__(
        self, lexicon: Lexicon, finders: Sequence[Callable[[str], list[Analysis]]] = ()
    ) -> None:
        self.lexicon = lexicon
        self.ranker = Ranker(
            finders or [finder.analyses for finder in lexicon.finders],
            [(shape, Tag(tag)) for shape, tag, guess in lexicon.stated("shapes") if not guess],
            lexicon.builtin.dictionary.header["favourites"],
        )

    # These are made at first use: a plain lookup needs none, and each takes milliseconds.

    @cached_property
    def formations(self) -> Formations:
        return Formations(self.lexicon, self.ranker)

    @cached_property
    def guesser(self) -> Guesser:
        return Guesser(self.lexicon, self.ranker)

    @cached_property
    def restorer(self) -> Restorer:
        return Restorer(self.lexicon)

    def analyze(
        self, word: str, *, guess: bool = False, ignore_diacritics: bool = False
    ) -> list[Analysis]:
        """Never empty: an unknown word is its own lemma."""
        word = clean_word(word)
        spelt = self.restorer.spellings(word) if ignore_diacritics else spellings(word)
        found = self.ranker.analyses(word, spelt) or ranked(self.formations.analyses(word))
        if guess and (guesses := self.guesser.beside(word, found)):
            found = distinct(found + guesses)
        return found or [Analysis(Lexeme(word), (), "", Tag(UNKNOWN))]
