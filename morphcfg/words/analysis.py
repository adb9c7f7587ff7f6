"""The analysis of one word.

The word is looked up in the lexicon. If it is not there, it is tried as a productive compound
(cyklopás) or derivative (vozovkový), and then as speech or an old spelling (theorie). Guesses are
added only on request.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from morphcfg.compiler.loading import UserFiles, builtin_dictionary, own_dictionary, user_dictionary
from morphcfg.dictionary.families import Families
from morphcfg.dictionary.lookup import (
    Analysis,
    Lexeme,
    Ranker,
    RowLayout,
    as_unknown,
    by_score,
    distinct_analyses,
    format_rows,
    rank_analyses,
)
from morphcfg.forking import cached_property
from morphcfg.tags.positions import NEGATED, NEGATION, NOUN, POS, UNKNOWN, Tag
from morphcfg.text.cleaning import LONGEST_WORD, clean_word, tidy
from morphcfg.words.diacritics import Restorer
from morphcfg.words.formations import Formations
from morphcfg.words.guessing import Guesser
from morphcfg.words.lexicon import Lexicon
from morphcfg.words.respellings import Respellings
from morphcfg.words.suffixes import Suffixes

# Runs of letters and digits that are joined by hyphens or apostrophes, or the empty text.
_ONE_WORD = re.compile(r"(?:\w+(?:[-'’]\w+)*)?")


def is_unknown(analyses: Sequence[Analysis]) -> bool:
    """Return whether a result of `Analyzer.analyze` is just the stand-in for an unknown word."""
    return analyses[0].tag == UNKNOWN


def without_listed_negatives(analyses: Sequence[Analysis]) -> list[Analysis]:
    """Leave out the reading of nezbytný as ne + zbytný, since it has a lemma of its own.

    A negated noun stays, because the treebanks give it that very lemma: nezávislost.
    """
    words = {(analysis.lexeme.lemma, analysis.tag[POS]) for analysis in analyses}
    return [
        analysis
        for analysis in analyses
        if analysis.tag[NEGATION] != NEGATED
        or analysis.tag[POS] == NOUN
        or not any(
            (prefix + analysis.lexeme.lemma, analysis.tag[POS]) in words
            for prefix in analysis.prefixes
        )
    ]


class Analyzer:
    """Gives a word its analyses, the likeliest first: matce is a dative, and then a locative.

    `finders` are functions that analyse one spelling in one dictionary. They replace the
    lexicon's lookup, so that a parser can do the analysis.
    """

    def __init__(
        self, lexicon: Lexicon, finders: Sequence[Callable[[str], list[Analysis]]] = ()
    ) -> None:
        self.lexicon = lexicon
        certain_shapes = [shape for shape in lexicon.token_shapes() if not shape.guess_probability]
        builtin_header = lexicon.builtin.dictionary.header
        self.ranker = Ranker(
            finders or lexicon.finders,
            [(shape.pattern, Tag(shape.tag)) for shape in certain_shapes],
            builtin_header["favourites"],
            # A test holds that no built-in shape fits a word. One that a user has added may.
            words_have_shapes=bool(lexicon.own_grammar)
            or lexicon.section("shapes") != builtin_header["shapes"],
        )

    # These are made at first use: a plain lookup needs none, and each takes milliseconds.

    @cached_property
    def formations(self) -> Formations:
        """The analyser of productive compounds, such as 20letý."""
        return Formations(self.lexicon, self.ranker)

    @cached_property
    def suffixes(self) -> Suffixes:
        """The analyser of productive derivatives, such as vozovkový."""
        return Suffixes(self.lexicon, self.ranker, self.formations.analyses)

    @cached_property
    def respellings(self) -> Respellings:
        """The analyser of speech and old spellings, such as theorie."""
        return Respellings(self.lexicon, self.ranker)

    @cached_property
    def guesser(self) -> Guesser:
        """The guesser of words that the lexicon lacks."""
        return Guesser(self.lexicon, self.ranker)

    @cached_property
    def restorer(self) -> Restorer:
        """The source of known spellings for a word that was typed without diacritics."""
        return Restorer(self.lexicon)

    @cached_property
    def families(self) -> Families:
        """The links between derived words and their bases."""
        self.lexicon.require_czech("a word family")
        return Families(self.lexicon.dictionaries, self.lexicon.builtin.removed)

    def lemma_of(self, word: str) -> str:
        """Return the lemma of a word, preferring a lexeme whose lemma is the word itself."""
        word = clean_word(word)
        if lexemes := self.lexicon.lexemes(word):
            return lexemes[0].lemma
        return self.analyze(word)[0].lexeme.lemma

    def is_text(self, typed: str) -> bool:
        """Return whether the input is running text (k matce) and not one word (matce).

        Input with spaces or punctuation still counts as one word if it has an analysis: 2,5.
        """
        text = tidy(typed).strip()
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
        """Return the analyses of a word, the likeliest first.

        The list is never empty: an unknown word is its own lemma, with the tag UNKNOWN. A caller
        that writes the word back from its analysis must turn `respell` off, or theorie would
        become teorie.
        """
        if guess:
            self.lexicon.require_czech("guessing")
        word = clean_word(word)
        spellings = self.restorer.spellings(word) if ignore_diacritics else None
        analyses = self.ranker.analyses(word, spellings)
        if not analyses:
            analyses = self._analyze_unlisted(word, respell and not ignore_diacritics)
        if guess:
            if not analyses:
                analyses = self._guess_unknown_word(word, respell)
            elif guesses := self.guesser.guess_beside_known(word, analyses):
                analyses = distinct_analyses(analyses + guesses)
        return analyses or as_unknown(word)

    def likeliest_lemma(self, word: str, *, guess: bool, ignore_diacritics: bool) -> str:
        """Return the lemma of the first analysis. For a listed word, no analysis is built."""
        word = clean_word(word)
        if not ignore_diacritics and (lemma := self.ranker.likeliest_lemma(word)) is not None:
            return lemma  # a guess never goes before a listed word
        return self.analyze(word, guess=guess, ignore_diacritics=ignore_diacritics)[0].lexeme.lemma

    def rows_of_plain_words(self, words: Iterable[str], layout: RowLayout) -> list[str]:
        """Return the analyses of each word as rows of text, by one call of the lookup.

        A word that is not a plain run of letters gets an empty text, and is left to `rows`.
        """
        if self.lexicon.declared_tagset:  # the lookup has only its stored tags
            return ["" for _word in words]
        return self.ranker.rows(words, layout, self._analyze_unlisted)

    def rows(
        self, words: list[str], layout: RowLayout, *, guess: bool, ignore_diacritics: bool
    ) -> list[str]:
        """Return the analyses of each word as rows of text."""

        def rows_of(word: str) -> str:
            analyses = self.analyze(word, guess=guess, ignore_diacritics=ignore_diacritics)
            if tagset := self.lexicon.declared_tagset:
                analyses = distinct_analyses(
                    [
                        Analysis(each.lexeme, each.prefixes, each.ending, tagset.written(each.tag))
                        for each in analyses
                    ]
                )
            return format_rows(word, analyses, layout)

        if guess or ignore_diacritics:
            return [rows_of(word) for word in words]
        return [
            text or rows_of(word)
            for word, text in zip(words, self.rows_of_plain_words(words, layout), strict=True)
        ]

    def _analyze_unlisted(self, word: str, respell: bool = True) -> list[Analysis]:
        """Return the analyses of a word that the lookup lacks, as formed by a rule or respelt."""
        if self.lexicon.own_grammar:
            return []
        lower = word.lower()
        has_capital = lower != word
        formed = self._analyze_formed(lower, has_capital)
        if not formed and has_capital and word[1:] != lower[1:]:
            formed = self.formations.analyses(word, has_capital=True)  # a head with a capital
        # A listed word that lacks its diacritics or its capital is likelier than a new word.
        if formed and not self.restorer.in_any_case(word):
            return rank_analyses(formed)
        return self.respellings.analyses(word) if respell else []

    def _analyze_formed(self, word: str, has_capital: bool) -> list[Analysis]:
        """Return the analyses of a word as a productive compound, or else as a derivative."""
        compounds = self.formations.analyses(word, has_capital=has_capital)
        return compounds or self.suffixes.analyses(word, has_capital=has_capital)

    def formed_lexemes(self, lemma: str) -> list[Lexeme]:
        """Return the lexemes that the productive rules make with this lemma: cyklopás."""
        lexemes = dict.fromkeys(analysis.lexeme for analysis in self._analyze_formed(lemma, False))
        return [lexeme for lexeme in lexemes if lexeme.lemma == lemma and not lexeme.infixes]

    def _guess_unknown_word(self, word: str, respell: bool) -> list[Analysis]:
        """Return the guesses at a word that has no analysis, the likeliest first.

        With `respell`, an apostrophe before the ending is ignored, and the guesses compete with
        the known names that the word would be if it had capitals: praze may be Praze.
        """
        spelling = self.respellings.without_apostrophe(word) if respell else word
        guesses = self.guesser.guess_unknown(spelling)
        if guesses and respell and word.islower():
            names = self.ranker.analyses(word, (word.capitalize(), word.upper()))
            guesses = sorted(names + guesses, key=by_score, reverse=True)
        return distinct_analyses(guesses)


@lru_cache(maxsize=8)
def load_analyzer(files: UserFiles) -> Analyzer:
    """Return the analyser of the built-in words and a user's, or that of a grammar by itself.

    It is cached, so that a worker process loads it once however many pickles reach it.
    """
    if files.grammar:
        return Analyzer(Lexicon(own_dictionary(files)))
    return Analyzer(Lexicon(builtin_dictionary(), user_dictionary(files)))
