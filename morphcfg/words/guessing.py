"""Guesses at the words that the lexicon lacks.

There are three ways. A word may be a compound whose last part, its head, is known (superrychlý).
It may inflect by analogy with the known words that end as it does (blafkami, like matkami). Or it
may not inflect at all (XYZ). A word is guessed at in one of two groups, as a NAME or a COMMON word,
which have separate statistics of endings.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import islice
from math import log10
from operator import attrgetter
from typing import NamedTuple

from morphcfg.dictionary.analogies import (
    COMMON,
    NAME,
    SHORTEST_STEM,
    Analogies,
    Analogy,
    is_open_class,
)
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Lexeme, Ranker, by_score
from morphcfg.dictionary.scores import WEIGHT_OFFSET
from morphcfg.tags.positions import UP_TO_GENDER, Tag
from morphcfg.words.formations import with_first_part
from morphcfg.words.lexicon import Lexicon

# Lengths in a compound, in letters.
_SHORTEST_FIRST_PART = 2
_SHORTEST_HEAD = 4  # a shorter known word at the end is likelier to be chance
_SHORTEST_HEAD_AFTER_HYPHEN = 2
_SHORTEST_DETACHED_PREFIX = 3  # a shorter one may be the start of the first part: ne|rvosvalový
_SEARCHED_END_OF_FIRST_PART = 12  # enough for the patterns that describe how a first part ends

_MOST_ANALOGIES = 8  # that are tried for each group of words
_MOST_LEMMAS = 4
_LEAST_RELATIVE_PROBABILITY = 0.04  # a guess is dropped below this fraction of the best one's
_ODDS_AGAINST_ONE_LETTER = 10  # about one stem in ten has a given letter at a given place

# The odds that an unknown word with a capital is a common word, against 1 that it is a name.
_COMMON_ODDS = 0.25
_COMMON_ODDS_BESIDE_COMPOUND = 0.001  # the compound already stands for the common word
_FREQUENT_WORD_SCORE = WEIGHT_OFFSET + 40  # a capitalised word that scores less may well be a name


class _Segmentation(NamedTuple):
    """One way to cut an unknown word: ne + blaf + ky, by an analogy with matky."""

    probability: float  # only its ratio to the others of the same word matters
    prefix: str
    stem: str
    ending: str
    analogy: Analogy


def _ends_in_latin(word: str) -> bool:
    """Return whether a word ends in a Latin letter. No Czech ending follows another script."""
    return word[-1:].isalpha() and unicodedata.name(word[-1], "").startswith("LATIN")


def _score_of(probability: float) -> float:
    """Return a guess's probability on the scale of morphcfg.dictionary.scores."""
    return WEIGHT_OFFSET + 10 * log10(probability)


class _CompoundSplitter:
    """Finds the places where the head of a guessed compound may begin.

    `patterns` are the regular expressions that the `compounds` of the paradigm files compile to.
    Those that begin with ^ list whole first parts (super-, dvou-). The others describe how
    a first part ends (the linking o of severo-).
    """

    def __init__(self, patterns: list[str]) -> None:
        # They are kept apart because an anchored pattern needs no search along the word.
        anchored = [pattern for pattern in patterns if pattern.startswith("(?:^")]
        unanchored = [pattern for pattern in patterns if pattern not in anchored]
        self._listed_part = re.compile("|".join(anchored), re.IGNORECASE)
        self._linking_end = re.compile("|".join(unanchored), re.IGNORECASE)
        self._is_first_part = lru_cache(maxsize=1 << 14)(self._matches_a_pattern)

    def _matches_a_pattern(self, first_part: str) -> bool:
        """Return whether the start of a word is a listed first part, or ends as one does."""
        end = first_part[-_SEARCHED_END_OF_FIRST_PART:]
        return bool(self._listed_part.match(first_part) or self._linking_end.search(end))

    def splits(self, word: str) -> Iterator[tuple[str, str]]:
        """Yield each first part with the head that follows it, the longest head first.

        Anything that ends in a hyphen is a first part.
        """
        last_cut = len(word) - _SHORTEST_HEAD
        last_tried = len(word) - _SHORTEST_HEAD_AFTER_HYPHEN if "-" in word else last_cut
        for cut in range(_SHORTEST_FIRST_PART, last_tried + 1):
            if word[cut - 1] == "-" or (cut <= last_cut and self._is_first_part(word[:cut])):
                yield word[:cut], word[cut:]


class Guesser:
    """Guesses the analyses of an unknown form, and the lexeme of an unknown lemma."""

    def __init__(self, lexicon: Lexicon, ranker: Ranker) -> None:
        self._lexicon = lexicon
        self._ranker = ranker
        self.analogies = Analogies(lexicon.builtin.dictionary)
        self._prefixes = lexicon.builtin.dictionary.prefixes  # inflectional ones: ne, nej, nejne
        # The dictionary's are sorted, so in reverse nejne is tried before nej.
        self._detached_prefixes = [
            prefix
            for prefix in reversed(self._prefixes)
            if len(prefix) >= _SHORTEST_DETACHED_PREFIX
        ]
        self._shapes = [shape for shape in lexicon.token_shapes() if shape.guess_probability]
        self._splitter = _CompoundSplitter(lexicon.section("compounds"))

    def guess_unknown(self, word: str) -> list[Analysis]:
        """Return the guesses at a word that has no known analysis, the likeliest first."""
        guesses = self._as_inflected(word) + self._as_uninflected(word)
        return sorted(guesses, key=by_score, reverse=True)

    def guess_beside_known(self, word: str, known: list[Analysis]) -> list[Analysis]:
        """Return the guesses to add to the ranked `known` analyses of a word, the likeliest first.

        Only a rare word with a capital gets any, because it may be a name: Naběračka.
        """
        is_rare_with_capital = word.istitle() and known[0].score < _FREQUENT_WORD_SCORE
        if not is_rare_with_capital or self._ranker.has_shape(word):
            return []
        is_known_name = any(not analysis.lexeme.lemma.islower() for analysis in known)
        names = [] if is_known_name else self.by_analogy(word, {NAME: 1}, most=1)
        return sorted(names + self._as_uninflected(word), key=by_score, reverse=True)

    def guess_lexeme(self, lemma: str, allowed: Callable[[Inflection], object]) -> Lexeme | None:
        """Return the likeliest lexeme for an unknown lemma, among the inflections `allowed`."""
        if not _ends_in_latin(lemma):
            return None
        if compound := self._compound_lexeme(lemma, allowed):
            return compound
        groups = (NAME, COMMON) if lemma[0].isupper() else (COMMON,)
        for group in groups:
            best = next(self.analogies.for_word(lemma, group, is_lemma=True, allowed=allowed), None)
            if best:
                stem = lemma[: len(lemma) - best.ending_length]
                return Lexeme(stem, best.inflection, guessed=True)
        return None

    def by_analogy(
        self, word: str, odds_by_group: dict[str, float], most: int = _MOST_LEMMAS
    ) -> list[Analysis]:
        """Return the analyses of a word under its `most` likeliest lemmas, guessed from its end.

        `odds_by_group` gives the odds that the word is a NAME and that it is a COMMON word. A
        group that is left out is not tried, so {NAME: 1} compares the word with names alone.
        """
        segmentations: list[_Segmentation] = []
        for group, odds in odds_by_group.items():
            segmentations += self._segmentations(word, group, odds)
        segmentations.sort(key=attrgetter("probability"), reverse=True)
        # Many inflections differ in a few cells only. Of those with one lemma and word class,
        # the likeliest stands for all.
        analyses_by_lemma: dict[tuple[str, str], list[Analysis]] = {}
        for segmentation in segmentations:
            threshold = segmentations[0].probability * _LEAST_RELATIVE_PROBABILITY
            if segmentation.probability < threshold or len(analyses_by_lemma) == most:
                break
            inflection = segmentation.analogy.inflection
            key = (segmentation.stem + inflection.citation, inflection.lemma_tag[UP_TO_GENDER])
            if key not in analyses_by_lemma and (analyses := self._analyses_of(segmentation)):
                analyses_by_lemma[key] = analyses
        return [analysis for analyses in analyses_by_lemma.values() for analysis in analyses]

    def _segmentations(self, word: str, group: str, odds: float) -> Iterator[_Segmentation]:
        """Yield the cuts of a word by its likeliest analogies, weighted by its group's `odds`.

        A common word is put into small letters, and is also cut after each prefix that it may have.
        """
        prefixes: list[str] = []
        if group == COMMON:
            word = word.lower()
            prefixes += filter(word.startswith, self._prefixes)
        for analogy in islice(
            self.analogies.for_word(word, group, is_lemma=False), _MOST_ANALOGIES
        ):
            cut = len(word) - analogy.ending_length
            start, ending = word[:cut], word[cut:]
            probability = analogy.share * odds
            yield _Segmentation(probability, "", start, ending, analogy)
            for prefix in prefixes:
                stem = start[len(prefix) :]
                prefix_odds = self.analogies.prefix_odds(prefix, analogy.number, ending)
                if prefix_odds and len(stem) > SHORTEST_STEM:
                    # The cut without the prefix needs a stem that begins with these very letters.
                    prefix_odds *= _ODDS_AGAINST_ONE_LETTER ** len(prefix)
                    yield _Segmentation(probability * prefix_odds, prefix, stem, ending, analogy)

    def _analyses_of(self, segmentation: _Segmentation) -> list[Analysis]:
        """Return an analysis for each tag that the ending has in the analogy's inflection."""
        analogy = segmentation.analogy
        lexeme = Lexeme(segmentation.stem, analogy.inflection, guessed=True)
        analyses = self._lexicon.builtin.analyses_of(
            lexeme, analogy.number, segmentation.prefix, segmentation.ending
        )
        if analyses:
            # The probability already says how common the ending is. So the best analysis gets
            # just that score, and the weights of the tags only set the others below it.
            shift = _score_of(segmentation.probability) - analyses[0].score
            for analysis in analyses:
                analysis.score += shift
        return analyses

    def _as_inflected(self, word: str) -> list[Analysis]:
        """Return the guesses by compounding and by analogy. Capitals decide which are tried."""
        if not _ends_in_latin(word):
            return []
        has_inner_capital = word[1:] != word[1:].lower()
        if has_inner_capital and word.isalpha() and not word.isupper():  # OpenAI
            return self.by_analogy(word, {NAME: 1})
        if not word[0].isupper():
            return self._as_compound(word) or self.by_analogy(word, {COMMON: 1})
        uncapitalized = word[0].lower() + word[1:]
        compounds = self._as_compound(uncapitalized) or self._as_compound(word.lower())
        common_odds = _COMMON_ODDS_BESIDE_COMPOUND if compounds else _COMMON_ODDS
        return compounds + self.by_analogy(word, {NAME: 1, COMMON: common_odds})

    def _as_uninflected(self, word: str) -> list[Analysis]:
        """Return the guess of the first shape that fits the word, such as an acronym's, if any."""
        for pattern, tag, probability in self._shapes:
            if re.fullmatch(pattern, word):
                lexeme = Lexeme(word, guessed=True)
                return [Analysis(lexeme, (), "", Tag(tag), _score_of(probability))]
        return []

    def _as_compound(self, word: str) -> list[Analysis]:
        """Return the analyses of a word as a compound with the longest known head, if it has one.

        A prefix at the start of the word inflects the head, although it is detached from it:
        nej + super + rychlejší is looked up as nejrychlejší.
        """
        prefixes = [prefix for prefix in self._detached_prefixes if word.startswith(prefix)]
        for start, head in self._splitter.splits(word):
            for prefix in (*prefixes, ""):
                if len(prefix) >= len(start):  # nothing would be left of the first part
                    continue
                analyses = [
                    with_first_part(start[len(prefix) :], analysis, guessed=True)
                    for analysis in self._ranker.analyses_as_spelt(prefix + head)
                    if is_open_class(analysis.lexeme.inflection)
                    and "".join(analysis.prefixes) == prefix
                ]
                if analyses:
                    return analyses
        return []

    def _compound_lexeme(
        self, lemma: str, allowed: Callable[[Inflection], object]
    ) -> Lexeme | None:
        """Return a lexeme that inflects as the longest known lemma at the end of this one.

        A name is split only at a hyphen, since its end is a common word mostly by chance.
        """
        is_name = lemma[0].isupper()
        for first_part, head in self._splitter.splits(lemma):
            if is_name and not first_part.endswith("-"):
                continue
            for known in self._lexicon.lexemes(head):
                inflection = known.inflection
                if known.lemma == head and is_open_class(inflection) and allowed(inflection):
                    return Lexeme(first_part + known.stem, inflection, known.infixes, guessed=True)
        return None
