"""Analysis: a word is looked up, or else tried as a compound or respelt. Guesses may be added."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache

from morphcfg.compiler.loading import UserFiles, builtin_dictionary, user_dictionary
from morphcfg.dictionary.families import Families
from morphcfg.dictionary.lookup import Analysis, Lexeme, Ranker, by_score, distinct, ranked
from morphcfg.tags.positions import UNKNOWN, Tag
from morphcfg.text.cleaning import LONGEST_WORD, clean_word, spellings, tidy
from morphcfg.words.diacritics import Restorer
from morphcfg.words.formations import Formations
from morphcfg.words.guessing import Guesser
from morphcfg.words.lexicon import Lexicon
from morphcfg.words.respellings import Respellings, without_apostrophe

_ONE_WORD = re.compile(r"(?:\w+(?:[-'’]\w+)*)?")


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
    def respellings(self) -> Respellings:
        return Respellings(self.lexicon, self.ranker)

    @cached_property
    def guesser(self) -> Guesser:
        return Guesser(self.lexicon, self.ranker)

    @cached_property
    def restorer(self) -> Restorer:
        return Restorer(self.lexicon)

    @cached_property
    def families(self) -> Families:
        return Families(self.lexicon.dictionaries, self.lexicon.builtin.removed)

    def lemma_of(self, word: str) -> str:
        """The word itself if it is a lemma, or else its likeliest one."""
        word = clean_word(word)
        return next(iter(self.lexicon.lexemes(word)), self.analyze(word)[0].lexeme).lemma

    def is_text(self, given: str) -> bool:
        """Whether it is several tokens, and no word of the lexicon: matce, or k matce."""
        text = tidy(given).strip()
        if _ONE_WORD.fullmatch(text):
            return False
        return len(text) > LONGEST_WORD or is_unknown(self.analyze(text))

    def analyze(
        self,
        word: str,
        *,
        guess: bool = False,
        ignore_diacritics: bool = False,
        respell: bool = True,
    ) -> list[Analysis]:
        """Never empty: an unknown word is its own lemma.

        Whoever writes the word back must not `respell` it, or theorie would become teorie.
        """
        word = clean_word(word)
        spelt = self.restorer.spellings(word) if ignore_diacritics else spellings(word)
        found = self.ranker.analyses(word, spelt) or ranked(self.formations.analyses(word))
        if not found and respell and not ignore_diacritics:
            found = self.respellings.analyses(word)
        model = without_apostrophe(word) if guess and respell and not found else word
        if guess and (guesses := self.guesser.beside(model, found)):
            if not found and respell and word.islower():  # praze
                names = self.ranker.analyses(word, (word.capitalize(), word.upper()))
                guesses = sorted(names + guesses, key=by_score, reverse=True)
            found = distinct(found + guesses)
        return found or [Analysis(Lexeme(word), (), "", Tag(UNKNOWN))]


@lru_cache(maxsize=8)
def load_analyzer(files: UserFiles) -> Analyzer:
    """Return the analyser of the built-in words and those in a user's files.

    It is cached, so that a worker process loads it once however many pickles reach it.
    """
    return Analyzer(Lexicon(builtin_dictionary(), user_dictionary(files)))
