"""The network that chooses each word's reading, head and relation, as a forward pass in NumPy.

1. A word's input is the sum of its features' vectors, beside a weighted sum of its candidates'.
2. Two layers of a bidirectional LSTM give each word a state that knows the whole sentence.
3. A biaffine product of two states scores an arc (Dozat and Manning, 2017). The best tree is
   taken, and a small perceptron names each of its arcs.
4. A word's state, with those of its likely head and dependents, makes a query. The candidate whose
   vector fits the query best is chosen, so only what the grammar offers can be (Straka and
   Straková, 2024).

tools/tagger/models.py is the same network in PyTorch, which learns the weights.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from morphcfg.sentences.features import WordFeatures
from morphcfg.sentences.trees import best_tree
from morphcfg.sentences.weights import Floats, Weights

ROOT_RELATION = "root"
_DISTANCE_STEPS = (1, 2, 3, 4, 5, 8, 13)  # the shortest distance of each class, in words
DISTANCE_CLASSES = 2 * len(_DISTANCE_STEPS) + 1  # to the left, to the right, and the root
WIDE_PROJECTIONS = 7  # of a state, beside the narrow one for distances; see `score`
_EPSILON = 1e-5
_CERTAIN = 1000  # a score that no learned one comes near


class WordVectors(NamedTuple):
    """What the network needs of a word. It does not depend on the sentence."""

    input: Floats
    candidates: Floats  # a row for each


class Parse(NamedTuple):
    """The analysis of a sentence, with an item for each word in every list."""

    ranks: list[int]  # the place of the chosen candidate among the word's
    confidences: list[float]  # that candidate's probability
    heads: list[int]  # the head's place, from 0; the root is its own head
    relations: list[str]


def _classes_of(distances: NDArray[np.intp]) -> NDArray[np.intp]:
    """Return the class of each distance from a word to its head, which is negative to the left."""
    steps = np.searchsorted(_DISTANCE_STEPS, abs(distances), "right")
    return len(_DISTANCE_STEPS) + np.sign(distances) * steps


@lru_cache(maxsize=64)
def distance_classes(length: int) -> NDArray[np.intp]:
    """Return the class of the distance from each dependent (a row) to each head (a column)."""
    return _classes_of(np.arange(length) - np.arange(length)[:, None])


def _normalised(rows: Floats) -> Floats:
    """Return each row with the mean 0 and the variance 1."""
    centred: Floats = rows - rows.mean(1, keepdims=True)
    centred /= np.sqrt((centred * centred).mean(1, keepdims=True) + _EPSILON)
    return centred


def _relu(values: Floats) -> Floats:
    return np.maximum(values, 0)


def _linear(weights: Weights, layer: str, inputs: Floats) -> Floats:
    outputs: Floats = inputs @ weights.dense[layer]
    outputs += weights.dense[layer + " bias"]
    return outputs


def embed(weights: Weights, words: Sequence[WordFeatures]) -> list[WordVectors]:
    """Return each word's input vector, and a vector for each of its candidates."""
    counts = [len(word.of_candidates) for word in words]
    starts = np.cumsum(counts) - counts
    candidates = weights.candidates.sums([row for word in words for row in word.of_candidates])
    candidates += np.array([weights.tags[tag] for word in words for tag in word.tags])
    shares = np.array([share for word in words for share in word.shares], np.float32)
    mixtures = np.add.reduceat(candidates * shares[:, None], starts)
    word_sums = weights.words.sums([word.of_word for word in words])
    inputs = np.hstack([_normalised(word_sums), _normalised(mixtures)])
    # They are copied, or one remembered word would keep the arrays of all the others in memory.
    return [
        WordVectors(word_input.copy(), candidates[start : start + count].copy())
        for word_input, start, count in zip(inputs, starts.tolist(), counts, strict=True)
    ]


def _lstm(weights: Weights, layer: str, inputs: Floats, active_counts: list[int]) -> Floats:
    """Return the states of one layer, for both directions at once.

    For each direction, `inputs` has the first word of every sentence, then every second word, and
    so on. The sentences that are still active at a step are the first ones.
    """
    all_gates, recurrent = _linear(weights, layer, inputs), weights.dense[layer + " recurrent"]
    size = recurrent.shape[1]
    states = np.empty((2, inputs.shape[1], size), np.float32)
    state: Floats = np.zeros((2, active_counts[0], size), np.float32)
    cell: Floats = np.zeros_like(state)
    start = 0
    for count in active_counts:
        gates = state[:, :count] @ recurrent
        gates += all_gates[:, start : start + count]
        # sigmoid(x) is (tanh(x / 2) + 1) / 2, and the stored weights of a gate are halved already.
        np.tanh(gates, out=gates)
        sigmoids = gates[..., : 3 * size] * 0.5 + 0.5
        input_gate, forget_gate = sigmoids[..., :size], sigmoids[..., size : 2 * size]
        output_gate, new_content = sigmoids[..., 2 * size :], gates[..., 3 * size :]
        cell = cell[:, :count]
        cell *= forget_gate
        cell += input_gate * new_content
        state = states[:, start : start + count]
        np.multiply(output_gate, np.tanh(cell), out=state)
        start += count
    return states


def encode(weights: Weights, inputs: Floats, lengths: list[int]) -> Floats:
    """Return each word's state, for sentences that follow one another from the longest down."""
    ends = np.cumsum(lengths)
    steps, sentences = np.nonzero(np.arange(lengths[0])[:, None] < np.array(lengths))
    # The words in the order in which each direction reads them, and each word's place in that order
    reading_order = np.stack([(ends - lengths)[sentences] + steps, ends[sentences] - 1 - steps])
    forward_places, backward_places = reading_order.argsort(1)
    active_counts = np.bincount(steps).tolist()

    def layer(name: str, layer_inputs: Floats) -> Floats:
        forward, backward = _lstm(weights, name, layer_inputs[reading_order], active_counts)
        return np.hstack([forward[forward_places], backward[backward_places]])

    lower = layer("first", inputs)
    return lower + layer("second", lower)


class Scores(NamedTuple):
    """What the network makes of some sentences, before anything is chosen."""

    arcs: list[Floats]  # for each sentence, the log-probability of each head for each word
    queries: Floats
    as_dependent: Floats  # the two halves of what scores an arc's relation
    as_head: Floats


def score(weights: Weights, states: Floats, lengths: list[int]) -> Scores:
    """Return the scores of all arcs, and each word's query for its reading.

    One layer projects a state to all that is needed of it. `dependent` and `head` score arcs, with
    a bias `by_distance`. A query is made of the word's own `context`, of what its head passes
    `downward`, and of what its dependents pass `upward`.
    """
    projected = _linear(weights, "projection", states)
    width = (projected.shape[1] - DISTANCE_CLASSES) // WIDE_PROJECTIONS
    dependent, head, as_dependent, as_head, context, downward, upward, by_distance = (
        projected[:, start : start + width]
        for start in range(0, WIDE_PROJECTIONS * width + 1, width)
    )
    dependent, head = _linear(weights, "biaffine", _relu(dependent)), _relu(head)
    all_arcs: list[Floats] = []
    end = 0
    for length, alike in groupby(lengths):  # sentences of one length are scored together
        start, end = end, end + length * len(list(alike))
        dependents, heads, down, up, distances = (
            part[start:end].reshape(-1, length, part.shape[1])
            for part in (dependent, head, downward, upward, by_distance)
        )
        arcs = dependents @ heads.transpose(0, 2, 1)
        arcs += distances[:, np.arange(length)[:, None], distance_classes(length)]
        arcs -= arcs.max(2, keepdims=True)
        attachment = np.exp(np.maximum(arcs, -30))  # far smaller numbers would be slow
        totals = attachment.sum(2, keepdims=True)
        attachment /= totals
        all_arcs.extend(arcs - np.log(totals))
        neighbours = attachment @ down + attachment.transpose(0, 2, 1) @ up
        context[start:end] += neighbours.reshape(-1, width)
    return Scores(all_arcs, _linear(weights, "query", _relu(context)), as_dependent, as_head)


def _choose_readings(
    queries: Floats, words: Sequence[WordVectors]
) -> tuple[list[int], list[float]]:
    """Return the place of each word's best candidate, and its probability."""
    counts = np.array([len(word.candidates) for word in words])
    starts = np.cumsum(counts) - counts
    candidates = np.concatenate([word.candidates for word in words])
    fits = np.einsum("ij,ij->i", candidates, queries.repeat(counts, axis=0))
    fits -= np.maximum.reduceat(fits, starts).repeat(counts)
    best = np.flatnonzero(fits == 0)
    ranks = best[np.searchsorted(best, starts)] - starts
    return ranks.tolist(), (1 / np.add.reduceat(np.exp(fits), starts)).tolist()


def relation_fits(weights: Weights, scores: Scores, trees: list[list[int]]) -> Floats:
    """Return how well each relation (a column) fits the arc of each word (a row) in these trees."""
    lengths = [len(heads) for heads in trees]
    heads = np.concatenate(trees) + (np.cumsum(lengths) - lengths).repeat(lengths)
    distances = heads - np.arange(len(heads))
    of_distances = weights.dense["distances"][_classes_of(distances)]
    hidden = _relu(scores.as_dependent + scores.as_head[heads] + of_distances)
    fits = _linear(weights, "relation", hidden)
    fits[:, weights.relations.index(ROOT_RELATION)] = np.where(distances, -_CERTAIN, _CERTAIN)
    return fits


def read(weights: Weights, words: Sequence[WordVectors], lengths: list[int]) -> Scores:
    """Return the scores of sentences of these lengths, which go from the longest down."""
    states = encode(weights, np.array([word.input for word in words]), lengths)
    return score(weights, states, lengths)


def decode(weights: Weights, scores: Scores, words: Sequence[WordVectors]) -> list[Parse]:
    """Return each sentence's best analysis by its scores."""
    trees = [best_tree(arcs) for arcs in scores.arcs]
    ranks, confidences = _choose_readings(scores.queries, words)
    numbers = relation_fits(weights, scores, trees).argmax(1).tolist()
    relations = [weights.relations[number] for number in numbers]
    parses, end = [], 0
    for heads in trees:
        start, end = end, end + len(heads)
        parses.append(Parse(ranks[start:end], confidences[start:end], heads, relations[start:end]))
    return parses


def parse(weights: Weights, words: Sequence[WordVectors], lengths: list[int]) -> list[Parse]:
    """Return the analyses of sentences of these lengths, which go from the longest down."""
    return decode(weights, read(weights, words, lengths), words)
