"""The analyses of single words that the network finds less likely than its choice, but possible."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from morphcfg.sentences import network
from morphcfg.sentences.network import Parse, WordVectors
from morphcfg.sentences.weights import Floats, Weights


class Rival(NamedTuple):
    """Another analysis of one word, which differs from the chosen one in its reading or its arc."""

    place: int
    rank: int
    head: int
    relation: str


def _probabilities(fits: Floats) -> Floats:
    """Return the softmax of each row."""
    odds: Floats = np.exp(fits - fits.max(-1, keepdims=True))
    odds /= odds.sum(-1, keepdims=True)
    return odds


def _second_heads(arcs: Floats, heads: list[int]) -> list[int]:
    """Return each word's best head other than the chosen one."""
    others = arcs.copy()
    others[np.arange(len(heads)), heads] = -np.inf
    second_heads: list[int] = others.argmax(1).tolist()
    return second_heads


def parse_with_rivals(
    least_probability: float, weights: Weights, words: Sequence[WordVectors], lengths: list[int]
) -> list[tuple[Parse, list[Rival]]]:
    """Return what `network.parse` does, and each sentence's rivals that are at least so likely."""
    scores = network.read(weights, words, lengths)
    parses = network.decode(weights, scores, words)
    trees = [parse.heads for parse in parses]
    second_trees = list(map(_second_heads, scores.arcs, trees))
    of_relations = _probabilities(network.relation_fits(weights, scores, trees))
    second_relations = network.relation_fits(weights, scores, second_trees).argmax(1).tolist()
    has_rival_relation = (1 - of_relations.max(1) >= least_probability).tolist()
    least_log_probability = np.log(least_probability)

    results, start = [], 0
    for parse, arcs, second_heads in zip(parses, scores.arcs, second_trees, strict=True):
        rivals = []
        for place, (rank, confidence, head, relation) in enumerate(zip(*parse, strict=True)):
            index, chosen = start + place, Rival(place, rank, head, relation)
            if 1 - confidence >= least_probability:
                of_readings = _probabilities(words[index].candidates @ scores.queries[index])
                ranks = np.flatnonzero(of_readings >= least_probability).tolist()
                rivals += [chosen._replace(rank=other) for other in ranks if other != rank]
            if has_rival_relation[index]:
                numbers = np.flatnonzero(of_relations[index] >= least_probability).tolist()
                names = [weights.relations[number] for number in numbers]
                rivals += [chosen._replace(relation=name) for name in names if name != relation]
            second_head = second_heads[place]
            if second_head != head and arcs[place, second_head] >= least_log_probability:
                second_relation = weights.relations[second_relations[index]]
                rivals.append(Rival(place, rank, second_head, second_relation))
        results.append((parse, rivals))
        start += len(parse.heads)
    return results
