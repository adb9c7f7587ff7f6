"""Sentences as a network learns from them: typed in several ways, and with their words numbered."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import Enum
from random import Random
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from morphcfg.compiler.loading import builtin_dictionary
from morphcfg.memo import Memo
from morphcfg.sentences.candidates import Candidate, Offer, candidates_of
from morphcfg.sentences.features import features_of, tag_features
from morphcfg.sentences.offers import Offers
from morphcfg.text.cleaning import without_diacritics
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon
from tools.tagger.corpus import Sentence, right_candidates
from tools.treebank import GoldToken

Integers: TypeAlias = NDArray[np.int64]


class Style(Enum):
    """A way in which a sentence may be typed and given to the network."""

    PLAIN = "as printed"
    STRANGE_NAMES = "with names that the lexicon lacks, as in foreign news"
    SMALL = "in small letters"
    CAPITALS = "in capitals"
    CHECKED = "as printed, but with diacritics to be restored"
    BARE = "without diacritics"
    BARE_SMALL = "without diacritics, in small letters"
    PARTLY_BARE = "with diacritics on some words"
    UNANNOUNCED = "without diacritics, though the caller does not say so"


_IGNORING_DIACRITICS = (Style.CHECKED, Style.BARE, Style.BARE_SMALL, Style.PARTLY_BARE)
_STRANGE_NAMES_SHARE = 0.2  # of the sentences in small letters, and of the bare ones
_FIRST_CAPITAL_SHARE = 0.15  # of the sentences in small letters: a telephone adds that capital


class Word(NamedTuple):
    """A typed word with its candidates. Its features are numbered as `Reader` first met them."""

    candidates: list[Candidate]
    word_features: NDArray[np.int32]
    candidate_features: NDArray[np.int32]  # a row for each candidate
    weights: NDArray[np.float32]


class Example(NamedTuple):
    """A sentence in one style."""

    gold: Sentence
    words: Integers  # each token's place in `Reader.words`
    right: Integers  # for each token, a bit for each of its candidates that counts as right


def _typed(forms: list[str], style: Style, rng: Random) -> list[str]:
    """Return a sentence's words as they are typed in a style."""
    if style in (Style.SMALL, Style.BARE_SMALL):
        kept = 1 if rng.random() < _FIRST_CAPITAL_SHARE else 0
        forms = forms[:kept] + [form.lower() for form in forms[kept:]]
    if style is Style.CAPITALS:
        return [form.upper() for form in forms]
    if style is Style.PARTLY_BARE:
        share = rng.uniform(0.1, 0.9)
        return [without_diacritics(form) if rng.random() < share else form for form in forms]
    if style in (Style.BARE, Style.BARE_SMALL, Style.UNANNOUNCED):
        return [without_diacritics(form) for form in forms]
    return forms


class Reader:
    """Turns sentences into examples, and keeps the words and the features that it has met."""

    def __init__(self) -> None:
        lexicon = Lexicon(builtin_dictionary())
        self.analyzer = Analyzer(lexicon)
        self._without_names = Analyzer(
            lexicon, [lambda word: lexicon.builtin.analyses(word) if word.islower() else []]
        )
        self._offers = Offers(self.analyzer)
        self.words: list[Word] = []
        self.word_features: Memo[str, int] = Memo(lambda _: len(self.word_features))
        self.candidate_features: Memo[str, int] = Memo(lambda _: len(self.candidate_features))
        self._word_numbers = Memo(self._add_word)
        self._right_bits = Memo(self._find_right_bits)

    def _add_word(self, key: tuple[str, Offer, bool]) -> int:
        """Analyse a typed word, hiding the lexicon's names if asked to, and return its number."""
        form, offer, hides_names = key
        candidates = candidates_of(
            self._without_names if hides_names else self.analyzer, form, offer
        )
        features = features_of(form, offer, candidates)
        of_word = [self.word_features[name] for name in features.of_word]
        of_candidates = [
            [self.candidate_features[name] for name in tag_features(tag) + names]
            for tag, names in zip(features.tags, features.of_candidates, strict=True)
        ]
        self.words.append(
            Word(
                candidates,
                np.array(of_word, np.int32),
                np.array(of_candidates, np.int32),
                np.array(features.shares, np.float32),
            )
        )
        return len(self.words) - 1

    def _find_right_bits(self, key: tuple[int, str, str, str]) -> int:
        """Return which candidates of a word fit a gold form, lemma and tag, as bits."""
        number, form, lemma, tag = key
        right = right_candidates(self.words[number].candidates, GoldToken(form, lemma, "", tag, ""))
        return sum(1 << index for index, is_right in enumerate(right) if is_right)

    def example(self, sentence: Sentence, style: Style, rng: Random) -> Example:
        """Return a sentence as an example in one style."""
        forms = _typed([token.form for token in sentence], style, rng)
        offers = self._offers.for_sentence(forms, ignore_diacritics=style in _IGNORING_DIACRITICS)
        hides_names = style is Style.STRANGE_NAMES or (
            style in (Style.SMALL, Style.BARE) and rng.random() < _STRANGE_NAMES_SHARE
        )
        numbers = [
            self._word_numbers[form, offer, hides_names and token.upos == "PROPN"]
            for form, offer, token in zip(forms, offers, sentence, strict=True)
        ]
        right = [
            self._right_bits[number, token.form, token.lemma, token.tag]
            for number, token in zip(numbers, sentence, strict=True)
        ]
        return Example(sentence, np.array(numbers), np.array(right))

    def examples(
        self, sentences: Iterable[Sentence], styles: dict[Style, float], seed: int
    ) -> list[Example]:
        """Return each sentence in a style that is drawn by the weights in `styles`."""
        rng = Random(seed)
        choices: Sequence[Style] = list(styles)
        weights = list(styles.values())
        return [
            self.example(sentence, rng.choices(choices, weights)[0], rng) for sentence in sentences
        ]
