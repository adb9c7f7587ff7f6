"""The frequency model, and its fitting by expectation maximisation.

Each word has a frequency, and each tag has a weight that all words share. A word's frequency is
divided among its forms in proportion to the weights of their tags:

    frequency of a form = frequency of its word × weight of its tag / tag mass of its word

The tag mass of a word is the sum of the weights of all its tags, so it depends only on the word's
inflection. Each round of fitting shares the observed frequency of every form among the form's
readings, as the model predicts, and then counts the words and the tags again.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from math import prod
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.tags.positions import (
    BASIC,
    CASE,
    DEGREE,
    GENDER,
    NEGATION,
    NUMBER,
    POS,
    SUBPOS,
    VARIANT,
    WITHOUT_VARIANT,
    is_standard,
)
from morphcfg.words.analysis import Analyzer
from tools.counts.observations import Observation, TrainingData
from tools.counts.readings import Word, find_candidates, tags_of
from tools.treebank import GoldToken

ROUNDS = 12

# A tag's first weight is its count in the treebanks, plus a share of the count that its positions
# would have if they were independent, plus a constant. A tag never seen thus gets a weight too.
_SMOOTHED_POSITIONS = (SUBPOS, GENDER, NUMBER, CASE, DEGREE, NEGATION)
_SMOOTHING_SHARE = 0.05
_SMOOTHING_CONSTANT = 0.02
# That weight is multiplied by one of these for a form that is not the basic variant.
_STANDARD_VARIANT_FACTOR = 0.3
_NONSTANDARD_VARIANT_FACTOR = 0.02

# The first frequency of a name or a supplement, where other words start from 1. The observed forms
# are all in lower case, and the name "Kovář" should not take over the occurrences of "kovář".
_FIRST_NAME_FREQUENCY = 0.02
_TINY_PREDICTION = 1e-30  # added to every prediction, so that their sum is never zero
_TAG_PSEUDOCOUNT = 100  # keeps the weight of a rarely observed tag near its first value
# The tags take half a step in each round, because the words have just taken a whole one.
_TAG_STEP = 0.5

_TWIN_MIN_RATIO = 0.4  # a twin is common if it is more frequent than this share of the plural noun
_TWIN_SHARE = 0.75  # the share of the plural noun's frequency that a common twin takes over


class Model(NamedTuple):
    """The fitted parameters. A word that was never observed has no frequency."""

    word_frequencies: dict[Word, float]
    tag_weights: dict[str, float]


def _variant_factor(tag: str) -> float:
    """Return how common a tag's variant is assumed to be, relative to the basic form."""
    if tag[VARIANT] == BASIC:
        return 1
    return _STANDARD_VARIANT_FACTOR if is_standard(tag) else _NONSTANDARD_VARIANT_FACTOR


def estimate_tag_weights(gold_tokens: Sequence[GoldToken], tags: Iterable[str]) -> dict[str, float]:
    """Return a first weight for each of the tags, which is its smoothed count in the treebanks.

    Form frequencies alone cannot tell the dative "matce" from the locative "matce", so the fitting
    has to start from annotated text.
    """
    tag_counts = Counter(token.tag[WITHOUT_VARIANT] for token in gold_tokens)
    pos_counts = Counter(token.tag[POS] for token in gold_tokens)
    value_counts = Counter(
        (token.tag[POS], position, token.tag[position])
        for token in gold_tokens
        for position in _SMOOTHED_POSITIONS
    )
    weights = {}
    for tag in tags:
        pos = tag[POS]
        pos_count = pos_counts[pos] + 1  # here and below, adding one avoids a count of zero
        value_shares = [
            (value_counts[pos, position, tag[position]] + 1) / pos_count
            for position in _SMOOTHED_POSITIONS
        ]
        count_if_independent = pos_count * prod(value_shares)
        smoothed_count = (
            tag_counts[tag[WITHOUT_VARIANT]]
            + _SMOOTHING_SHARE * count_if_independent
            + _SMOOTHING_CONSTANT
        )
        weights[tag] = smoothed_count * _variant_factor(tag)
    return weights


def _first_frequency(word: Word, inflection: Inflection) -> float:
    """Return the frequency that a word has before the first round."""
    is_name = not word.lemma[0].islower()
    is_supplement = not inflection.lemma_tag  # extra forms of a word, such as its abbreviation
    return _FIRST_NAME_FREQUENCY if is_name or is_supplement else 1


def _share_out(
    observations: Iterable[Observation],
    word_weights: Mapping[Word, float],
    tag_weights: Mapping[str, float],
) -> tuple[dict[Word, float], dict[str, float]]:
    """Share each observation among its readings, and return the totals of the words and the tags.

    This is the expectation step. A word's weight is its frequency divided by its tag mass.
    """
    word_totals: dict[Word, float] = defaultdict(float)
    tag_totals = dict.fromkeys(tag_weights, 0.0)
    for frequency, candidates in observations:
        predictions = [
            word_weights[candidate.word] * tag_weights[candidate.tag] + _TINY_PREDICTION
            for candidate in candidates
        ]
        scale = frequency / sum(predictions)
        for candidate, prediction in zip(candidates, predictions, strict=True):
            word_totals[candidate.word] += prediction * scale
            tag_totals[candidate.tag] += prediction * scale
    return word_totals, tag_totals


def _predict_tag_totals(
    inflection_weights: Mapping[Inflection, float],
    tags_by_inflection: Mapping[Inflection, list[str]],
    tag_weights: Mapping[str, float],
) -> dict[str, float]:
    """Return how often the model expects each tag to occur, over all words.

    An inflection's weight is the sum of the weights of the words that have that inflection.
    """
    totals = dict.fromkeys(tag_weights, 0.0)
    for inflection, tags in tags_by_inflection.items():
        for tag in tags:
            totals[tag] += inflection_weights.get(inflection, 0) * tag_weights[tag]
    return totals


def _run_round(
    model: Model, data: TrainingData, tags_by_inflection: Mapping[Inflection, list[str]]
) -> Model:
    """Return the model after one round of expectation maximisation."""
    tag_masses = {
        inflection: sum(model.tag_weights[tag] for tag in tags)
        for inflection, tags in tags_by_inflection.items()
    }
    word_weights = {
        word: frequency / tag_masses[data.inflections[word]]
        for word, frequency in model.word_frequencies.items()
    }
    word_frequencies, observed = _share_out(data.observations, word_weights, model.tag_weights)

    # Each tag's weight moves towards the value at which the tag is predicted as often as observed.
    inflection_weights: dict[Inflection, float] = defaultdict(float)
    for word, frequency in word_frequencies.items():
        inflection = data.inflections[word]
        inflection_weights[inflection] += frequency / tag_masses[inflection]
    predicted = _predict_tag_totals(inflection_weights, tags_by_inflection, model.tag_weights)
    tag_weights = {}
    for tag, weight in model.tag_weights.items():
        ratio = (observed[tag] + _TAG_PSEUDOCOUNT) / (predicted[tag] + _TAG_PSEUDOCOUNT)
        tag_weights[tag] = weight * ratio**_TAG_STEP
    return Model(word_frequencies, tag_weights)


def fit_model(data: TrainingData, first_tag_weights: dict[str, float]) -> Model:
    """Return the word frequencies and tag weights that explain the observations."""
    # Duplicates are dropped in order, and not by sets. The files hold frequencies rounded to whole
    # weights, and many lie just where the rounding turns. So even the order in which floats are
    # added shows in the files.
    tags_by_inflection = {
        inflection: list(dict.fromkeys(tags_of(inflection)))
        for inflection in dict.fromkeys(data.inflections.values())
    }
    first_frequencies = {
        word: _first_frequency(word, inflection) for word, inflection in data.inflections.items()
    }
    model = Model(first_frequencies, first_tag_weights)
    for _ in range(ROUNDS):
        model = _run_round(model, data, tags_by_inflection)
    frequencies = {
        word: frequency for word, frequency in model.word_frequencies.items() if frequency > 0
    }
    return Model(frequencies, model.tag_weights)


def correct_plural_only_nouns(
    analyzer: Analyzer, inflections: Mapping[Word, Inflection], frequencies: dict[Word, float]
) -> None:
    """Move most of a plural-only noun's frequency to its twin, if that is common too, in place.

    The twin is an ordinary noun whose plural is spelt the same: "hodina" (hour) is the twin of
    "hodiny" (clock). Where the twin is used in the plural more than most nouns are, the model
    credits the whole surplus to the plural-only noun, although "hodin" is mostly of "hodina".
    """
    for word in frequencies:
        lemma_tag = inflections[word].lemma_tag
        is_plural_only_noun = lemma_tag.startswith("N") and lemma_tag[NUMBER] == "P"
        if not is_plural_only_noun or not word.lemma.islower():
            continue
        for candidate in find_candidates(analyzer, word.lemma):
            twin = candidate.word
            if candidate.tag != lemma_tag or twin.lemma == word.lemma:
                continue
            if frequencies.get(twin, 0) > _TWIN_MIN_RATIO * frequencies[word]:
                frequencies[twin] += _TWIN_SHARE * frequencies[word]
                frequencies[word] *= 1 - _TWIN_SHARE
