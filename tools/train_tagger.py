"""python -m tools.train_tagger GOLD_FOLDER: rewrite lexicon/tagger/weights.tsv.

An averaged perceptron (Collins, 2002) with a margin. It updates at the prefix where the beam's
best path leads the right one most (Huang, Fayong and Guo, 2012). A few seeded runs are averaged.
"""

from __future__ import annotations

import argparse
import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from math import inf
from pathlib import Path
from typing import NamedTuple

from morphcfg.loading import builtin_dictionary
from morphcfg.tagging.model import Model, Weights, Width, option_of, prefixes, score_of
from morphcfg.tagging.options import OUTSIDE, Ambiguity, Option, ambiguity, contexts
from morphcfg.tagging.syntax import AUTOMATA
from morphcfg.tags.positions import WITHOUT_VARIANT, distance
from morphcfg.words.language import Language
from tools.treebank import GoldToken, sentences

FILE = Path(__file__).parents[1] / "lexicon/tagger/weights.tsv"
SENTENCES = Path(__file__).with_name("tagger_sentences.txt")
HEADER = "# Made by tools/train_tagger.py from UD Czech-CAC, -CLTT and -Poetry (CC BY-SA 4.0).\n"
# How often a sentence of each treebank is seen in a pass. Legal text and verse are less typical.
SHARES = {"cac": 1, "cltt": 0.6, "poetry": 0.6}
WIDTH = Width(paths=6, among_paths=inf, among_options=inf)
PASSES = 8
MARGIN = 12
SCALE = 10  # weights are stored as whole tenths
LEAST_WEIGHT = 14

Feature = tuple[str, str]
_AUTOMATA = [(cache(step), start) for step, start in AUTOMATA]


class Example(NamedTuple):
    tokens: list[Ambiguity]
    contexts: list[tuple[str, ...]]
    right: list[Sequence[Option]]
    share: float


def right_options(token: Ambiguity, gold: GoldToken) -> Sequence[Option]:
    """The options nearest the gold. If none is near, the gold is in doubt and all will do."""
    if len(gold.tag) != 15:
        return token.options

    def fault(option: Option) -> tuple[int, bool, bool]:
        far = distance(gold.tag[WITHOUT_VARIANT] + "---", option.tag[WITHOUT_VARIANT] + "---")
        return (
            far,
            option.tag[WITHOUT_VARIANT] != gold.tag[WITHOUT_VARIANT],
            option.lemma != gold.lemma,
        )

    least = min(map(fault, token.options))
    return [o for o in token.options if least[0] > 2 or fault(o) == least]


def labelled_options(token: Ambiguity, label: str) -> Sequence[Option]:
    pattern = f"....{label}" if label.isdigit() else re.escape(label).replace(r"\.", ".")
    found = [o for o in token.options if re.match(pattern, o.tag) or label == f"={o.lemma}"]
    if not found:
        raise SystemExit(f"{SENTENCES.name}: no reading of {token.form!r} fits the label {label}")
    return found


def example_of(tokens: list[Ambiguity], right: Iterable[Sequence[Option]], share: float) -> Example:
    return Example([*tokens, OUTSIDE], [*contexts(tokens), ()], [*right, OUTSIDE.options], share)


def examples(folder: Path) -> Iterator[Example]:
    ambiguity_of = cache(partial(ambiguity, Language(builtin_dictionary())))
    for line in SENTENCES.read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            words = [word.partition("/") for word in line.split()]
            tokens = [ambiguity_of(form) for form, _, _ in words]
            yield example_of(tokens, map(labelled_options, tokens, (word[2] for word in words)), 1)
    for name, share in SHARES.items():
        for sentence in sentences(folder / f"{name}.conllu"):
            # CAC has these marks in place of numbers and of text that was left out.
            forms = [{"#": "10", "*": "%"}.get(gold.form, gold.form) for gold in sentence]
            tokens = list(map(ambiguity_of, forms))
            yield example_of(tokens, map(right_options, tokens, sentence), share)


def features(example: Example, path: list[Option]) -> Counter[Feature]:
    found: list[Feature] = []
    for option, context in zip(path, example.contexts, strict=False):
        found += [("", feature) for feature in option.features]
        found += [(around, attribute) for around in context for attribute in option.attributes]
    for step, state in _AUTOMATA:
        for option in path:
            own, state = step(state, option.word)
            found += [("", feature) for feature in own]
    return Counter(found)


def correction(weights: Weights, example: Example) -> Counter[Feature]:
    """The features of the right path less those of the wrong one that leads it."""
    model = Model(weights, WIDTH, _AUTOMATA)
    free, bound = [], []
    for token, context, right in zip(*example[:3], strict=True):
        column = model.column(token, model.own_scores(token), context)
        free.append([(score + MARGIN * (o not in right), o) for score, o in column])
        bound.append([(score, o) for score, o in column if o in right])
    pairs = zip(model.search(free), prefixes(model.search(bound)[-1]), strict=True)
    wrong, wanted = max(
        reversed(list(pairs)), key=lambda pair: round(score_of(pair[0]) - score_of(pair[1]), 6)
    )
    paths = [[option_of(prefix) for prefix in prefixes(path)] for path in (wanted, wrong)]
    if all(option in right for option, right in zip(paths[1], example.right, strict=False)):
        return Counter()
    change = features(example, paths[0])
    change.subtract(features(example, paths[1]))
    return change


def train(folder: Path, seed: int) -> dict[Feature, float]:
    chance, data = random.Random(seed), list(examples(folder))
    weights: Weights = {"": {}}
    delayed: dict[Feature, float] = defaultdict(float)  # each change, times the time it came
    time = 0
    for _ in range(PASSES):
        chosen = [example for example in data if chance.random() < example.share]
        chance.shuffle(chosen)
        for example in chosen:
            time += 1
            for (context, attribute), change in correction(weights, example).items():
                if change:
                    row = weights.setdefault(context, {})
                    row[attribute] = row.get(attribute, 0) + change
                    delayed[context, attribute] += change * time
    return {(c, a): weights[c][a] - total / time for (c, a), total in delayed.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("gold", type=Path)
    parser.add_argument("--runs", type=int, default=6)
    args = parser.parse_args()
    total: dict[Feature, float] = defaultdict(float)
    with ProcessPoolExecutor() as pool:
        for weights in pool.map(partial(train, args.gold), range(args.runs)):
            for feature, weight in weights.items():
                total[feature] += weight * SCALE / args.runs
    rows = [f"{c}\t{a}\t{w:.0f}\n" for (c, a), w in sorted(total.items()) if abs(w) >= LEAST_WEIGHT]
    FILE.write_text(HEADER + "".join(rows) + "...\n", encoding="utf-8")


if __name__ == "__main__":
    main()
