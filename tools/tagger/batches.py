"""Examples as tensors. All sentences of a batch are equally long, so nothing is padded."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from random import Random
from typing import NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from morphcfg.sentences.features import LEXICAL
from tools.tagger.examples import Example, Integers, Reader

NO_LABEL = -100  # the target that PyTorch's cross-entropy ignores
_LEAST_COUNT = 4
# A lexical feature is hidden in training with a probability between these. It is half-way between
# them for a feature that was seen so many times.
_LEAST_HIDDEN, _MOST_HIDDEN, _HALF_WAY_COUNT = 0.05, 0.55, 30


class Vocabulary(NamedTuple):
    """A network's features with their counts, the commonest first, and its relations.

    A feature's row in its table is its place here plus one. Row 0 stands for all the others.
    """

    word_features: dict[str, int]
    candidate_features: dict[str, int]
    relations: list[str]


def _commonest(names: Iterable[str], counts: NDArray[np.float64], most: int) -> dict[str, int]:
    """Return at most so many features with their counts, leaving out the rare ones."""
    ranked = sorted(zip(names, counts.tolist(), strict=True), key=lambda pair: -pair[1])
    return {name: int(count) for name, count in ranked[:most] if count >= _LEAST_COUNT}


def count_vocabulary(reader: Reader, examples: Sequence[Example], most: int) -> Vocabulary:
    """Return the vocabulary of some examples, with at most so many features in each table."""
    numbers = np.concatenate([example.words for example in examples])
    occurrences = np.bincount(numbers, minlength=len(reader.words))
    word_counts = np.zeros(len(reader.word_features))
    candidate_counts = np.zeros(len(reader.candidate_features))
    for word, count in zip(reader.words, occurrences, strict=True):
        word_counts[word.word_features] += count
        # A word with one candidate has no choice to learn, so it counts for less.
        candidate_counts[word.candidate_features] += (
            count if len(word.candidates) > 1 else count / 8
        )
    relations = {token.relation for example in examples for token in example.gold}
    return Vocabulary(
        _commonest(reader.word_features, word_counts, most),
        _commonest(reader.candidate_features, candidate_counts, most),
        sorted(relations - {""}),
    )


class Batch(NamedTuple):
    """Some sentences. A word that occurs several times in them is stored once.

    A choice is one candidate of one token. Tokens are counted through all the sentences.
    """

    examples: Sequence[Example]
    words: Tensor  # sentences × tokens: each token's word
    word_features: Tensor  # words × features
    candidate_features: Tensor  # candidates × features
    candidate_words: Tensor  # the word of each candidate
    candidate_weights: Tensor
    choice_tokens: Tensor
    choice_candidates: Tensor
    choice_ranks: Tensor  # the candidate's place among those of its word
    choice_is_right: Tensor
    heads: Tensor  # sentences × tokens: the head's place from 0; the root is its own head
    relations: Tensor  # sentences × tokens


class _FeatureRows:
    """Finds the rows of one table for the features that a reader has numbered."""

    def __init__(self, numbered: Mapping[str, int], counts: dict[str, int]) -> None:
        rows = {name: row for row, name in enumerate(counts, 1)}
        self._rows = np.array([rows.get(name, 0) for name in numbered])
        rarity = _HALF_WAY_COUNT / (_HALF_WAY_COUNT + np.array([0, *counts.values()]))
        is_lexical = np.array([False, *(name.startswith(LEXICAL) for name in counts)])
        self._hidden_share = is_lexical * (_LEAST_HIDDEN + rarity * (_MOST_HIDDEN - _LEAST_HIDDEN))

    def rows(self, features: NDArray[np.int32], rng: np.random.Generator | None) -> Tensor:
        """Return the row of each feature. With `rng`, some lexical ones become unknown."""
        rows = self._rows[features]
        if rng:
            rows[rng.random(rows.shape) < self._hidden_share[rows]] = 0
        return torch.from_numpy(rows)


class Batcher:
    """Makes batches of the examples that a reader has made so far."""

    def __init__(self, reader: Reader, vocabulary: Vocabulary) -> None:
        self._words = reader.words
        self._word_rows = _FeatureRows(reader.word_features, vocabulary.word_features)
        self._candidate_rows = _FeatureRows(
            reader.candidate_features, vocabulary.candidate_features
        )
        self._relations = {name: number for number, name in enumerate(vocabulary.relations)}

    def batch(self, examples: Sequence[Example], rng: np.random.Generator | None = None) -> Batch:
        """Return equally long examples as a batch. Training gives `rng`, to hide features."""
        numbers = np.concatenate([example.words for example in examples])
        distinct, token_words = np.unique(numbers, return_inverse=True)
        words = [self._words[number] for number in distinct]
        counts = np.array([len(word.candidates) for word in words])
        choice_tokens, ranks = _spread(counts[token_words])
        first_candidates = np.cumsum(counts) - counts
        right = np.concatenate([example.right for example in examples])
        heads = [
            [
                (token.head - 1 if token.head else place) if token.relation else NO_LABEL
                for place, token in enumerate(example.gold)
            ]
            for example in examples
        ]
        relations = [
            [self._relations.get(token.relation, NO_LABEL) for token in example.gold]
            for example in examples
        ]
        candidate_features = np.concatenate([word.candidate_features for word in words])
        return Batch(
            examples,
            torch.from_numpy(token_words.reshape(len(examples), -1)),
            self._word_rows.rows(np.stack([word.word_features for word in words]), rng),
            self._candidate_rows.rows(candidate_features, rng),
            torch.from_numpy(_spread(counts)[0]),
            torch.from_numpy(np.concatenate([word.weights for word in words])),
            torch.from_numpy(choice_tokens),
            torch.from_numpy(first_candidates[token_words][choice_tokens] + ranks),
            torch.from_numpy(ranks),
            torch.from_numpy(right[choice_tokens] >> ranks & 1 == 1),
            torch.tensor(heads),
            torch.tensor(relations),
        )


def _spread(counts: Integers) -> tuple[Integers, Integers]:
    """Return the group of each item and its place in it, for groups of these sizes."""
    groups = np.repeat(np.arange(len(counts)), counts)
    return groups, np.arange(len(groups)) - (np.cumsum(counts) - counts)[groups]


def in_groups(examples: Sequence[Example], tokens: int, seed: int = 0) -> list[list[Example]]:
    """Return the examples in shuffled groups of one length, each of about so many tokens.

    Within a few groups, sentences of as many letters are put together, so that the teacher has
    few subwords to pad.
    """
    rng = Random(seed)
    by_length = defaultdict(list)
    for example in rng.sample(examples, len(examples)):
        by_length[len(example.words)].append(example)
    groups = []
    for length, alike in by_length.items():
        size = max(1, tokens // length)
        for start in range(0, len(alike), 4 * size):
            part = sorted(alike[start : start + 4 * size], key=_letter_count)
            groups += [part[first : first + size] for first in range(0, len(part), size)]
    rng.shuffle(groups)
    return groups


def _letter_count(example: Example) -> int:
    return sum(len(token.form) for token in example.gold)
