"""Learns the tagger's weights as a structured SVM.

It updates at the prefix where the beam's best path leads the right one most (Huang, Fayong and
Guo, 2012). Weights stand still during a batch, so that the automata's steps keep their scores.
"""

from __future__ import annotations

import random
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import product, repeat

from morphcfg.beam import Path, Search, Weights, Width, score_of
from morphcfg.features.weights import PLAIN, Paired
from morphcfg.tagging import choice
from morphcfg.tagging.model import OPTION, Column, search_with, templates
from tools.tagger.descent import Descent
from tools.tagger.examples import Example

WIDTH = Width(paths=5, behind=450)
BATCH = 100
MARGIN = 100  # by which the right path should lead, for each wrong option


def _columns(search: Search, example: Example) -> list[Column]:
    own = templates()[OPTION]
    return [
        search.in_context(search.scored(token.options, own), context)
        if context
        else [(0, token.options[0])]
        for token, context in zip(example.tokens, example.contexts, strict=True)
    ]


def _worst_prefixes(search: Search, example: Example) -> tuple[Path, Path] | None:
    """The right path and the wrong one that leads it, if one does."""
    free, bound = [], []
    for column, right in zip(_columns(search, example), example.right, strict=True):
        if len(right) == len(column):
            bound.append(column)
        else:
            bound.append([(score, option) for score, option in column if option in right])
            column = [(score + MARGIN * (option not in right), option) for score, option in column]
            column.sort(key=score_of, reverse=True)
        free.append(column)
    best, right_path = search.best_paths(free), search.best_paths(bound)[-1]
    pairs = list(zip(right_path.prefixes(), best, strict=True))
    wanted, wrong = max(reversed(pairs), key=lambda pair: pair[1].score - pair[0].score)
    chosen = zip(wrong.prefixes(), example.right, strict=False)
    return None if all(path.option in right for path, right in chosen) else (wanted, wrong)


def _gradient(example: Example, wanted: Path, wrong: Path) -> Counter[Paired]:
    """How many times more the wanted path has each feature than the wrong one."""
    found: tuple[list[Paired], list[Paired]] = [], []
    for context, *paths in zip(example.contexts, wanted.prefixes(), wrong.prefixes(), strict=False):
        for features, path, other in zip(found, paths, paths[::-1], strict=True):
            if (option := path.option) is not other.option:
                features += zip(templates()[OPTION].features(option), repeat(PLAIN))
                features += product(context, set(option.attributes) - set(other.option.attributes))
            for transition in path.transitions:
                if transition not in other.transitions:
                    features += zip(transition.features or (), repeat(PLAIN))
    gradient = Counter(found[0])
    gradient.subtract(Counter(found[1]))
    return gradient


def learned(examples: Sequence[Example], passes: int, seed: int) -> dict[Paired, float]:
    chance, descent = random.Random(seed), Descent()
    search = search_with(descent.weights, WIDTH)
    for number in range(1, passes + 1):
        chosen = [example for example in examples if chance.random() < example.share]
        chance.shuffle(chosen)
        for at in range(0, len(chosen), BATCH):
            batch = [(own, _worst_prefixes(search, own)) for own in chosen[at : at + BATCH]]
            for example, paths in batch:
                if paths:
                    descent.move(_gradient(example, *paths))
            descent.weights.version += 1
        print(f"run {seed}: pass {number} of {passes}", file=sys.stderr)
    return descent.averaged(least=1)


def figures(weights: Weights, examples: Iterable[Example]) -> dict[str, float]:
    """The percentage of right options in each style."""
    search, hits, tries = search_with(weights, choice.WIDTH), Counter[str](), Counter[str]()
    for example in examples:
        *chosen, _ = search.best_paths(_columns(search, example))[-1].prefixes()
        hits[example.style] += sum(
            path.option in right for path, right in zip(chosen, example.right, strict=False)
        )
        tries[example.style] += len(chosen)
    return {style: round(100 * hits[style] / tries[style], 2) for style in sorted(tries)}
