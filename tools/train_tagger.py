"""python -m tools.train_tagger GOLD_FOLDER: rewrite lexicon/tagger/weights.tsv.

A structured SVM, by AdaGrad with averaging. It updates at the prefix where the beam's best path
leads the right one most (Huang, Fayong and Guo, 2012). Weights stand still during a batch, so that
NumPy can score all its options, and all the automata's steps, at once. Seeded runs are averaged.
"""

from __future__ import annotations

import argparse
import gc
import multiprocessing
import random
import re
import sys
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from morphcfg.loading import builtin_dictionary
from morphcfg.tagging.contexts import Context, contexts
from morphcfg.tagging.model import ATTRIBUTES, WEIGHTS
from morphcfg.tagging.options import OUTSIDE, Ambiguity, Option, ambiguity, own_features
from morphcfg.tagging.search import (
    Automata,
    AutomatonState,
    Transition,
    Width,
    option_of,
    prefixes,
    score_of,
)
from morphcfg.tagging.syntax import AUTOMATA
from morphcfg.tags.positions import KIND, LENGTH, WITHOUT_VARIANT, distance, overlay
from morphcfg.text.cleaning import bare
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon
from tools.treebank import LEARNABLE, GoldToken, sentences

FILE = Path(__file__).parents[1] / WEIGHTS
SENTENCES = Path(__file__).with_name("tagger_sentences.txt")
HEADER = "# Made by tools/train_tagger.py from UD Czech-CAC, -CLTT and -Poetry (CC BY-SA 4.0).\n"
# How often a sentence of each treebank is seen in a pass. Legal text and verse are less typical.
SHARES = dict(zip(LEARNABLE, (1, 1, 0.5, 0.6), strict=True))
OWN_SENTENCES = 4  # times in a pass
BARE_SHARE = 0.4  # of the sentences, which are also seen without their diacritics
STRANGE_SHARE = 0.35  # of the sentences, whose names are guessed at, as those of the news must be
# Where CAC and the newer treebanks differ: a lemma and the start of its tag, and what they become.
NEWER = {
    ("druhý", "AA"): ("druhý", "Cr.......--"),
    ("včetně", "Db"): ("včetně", "RR..2"),
    ("stále", "Dg"): ("stále", "Db.......--"),
    ("dále", "Dg"): ("dále", "Db.......--"),
    ("více", "Dg"): ("hodně", ""),
}
WIDTH = Width(paths=5, among_paths=6, among_options=5)
BATCH = 120
RATE = 0.06
MARGIN = 1
SCALE = 100  # weights are stored as whole hundredths
LEAST_WEIGHT = 4.5
LEAST_CONTEXTS = 2
Numbers: TypeAlias = "np.ndarray[Any, Any]"


class Example(NamedTuple):
    tokens: list[Ambiguity]
    right: list[Sequence[Option]]
    share: float


def relabelled(gold: GoldToken) -> GoldToken:
    if len(gold.tag) == LENGTH and (newer := NEWER.get((gold.lemma, gold.tag[KIND]))):
        lemma, fragment = newer
        return gold._replace(lemma=lemma, tag=overlay(gold.tag, fragment.ljust(LENGTH, ".")))
    return gold


def right_options(token: Ambiguity, gold: GoldToken) -> Sequence[Option]:
    """The options nearest the gold. If none is near, the gold is in doubt and all will do."""
    if len(gold.tag) != LENGTH:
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
    return Example([*tokens, OUTSIDE], [*right, OUTSIDE.options], share)


def examples(folder: Path) -> Iterator[Example]:
    ambiguity_of = cache(partial(ambiguity, Analyzer(Lexicon(builtin_dictionary()))))
    lexicon = Lexicon(builtin_dictionary())
    nameless = Analyzer(
        lexicon, [lambda word: lexicon.builtin.analyses(word) if word.islower() else []]
    )
    as_unknown = cache(partial(ambiguity, nameless))
    chance = random.Random(0)

    def typed_bare(forms: list[str]) -> tuple[list[Ambiguity], list[Ambiguity]]:
        """The tokens, and the same with only the options that are spelt right."""
        tokens = [ambiguity_of(bare(form), ignore_diacritics=True) for form in forms]
        return tokens, [
            t._replace(options=tuple(o for o in t.options if o.form == form) or t.options)
            for t, form in zip(tokens, forms, strict=True)
        ]

    for line in SENTENCES.read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            words = [word.partition("/") for word in line.split()]
            tokens = [ambiguity_of(form) for form, _, _ in words]
            labelled = map(labelled_options, tokens, (label for _, _, label in words))
            yield from [example_of(tokens, labelled, 1)] * OWN_SENTENCES
            tokens, spelt = typed_bare([form for form, _, _ in words])
            yield example_of(tokens, [token.options for token in spelt], 1)
    for name, share in SHARES.items():
        for sentence in sentences(folder / name):
            # CAC has these marks in place of numbers and of text that was left out.
            forms = [{"#": "10", "*": "%"}.get(gold.form, gold.form) for gold in sentence]
            sentence = [relabelled(gold) for gold in sentence]
            is_strange = chance.random() < STRANGE_SHARE
            tokens = [
                (as_unknown if is_strange and gold.upos == "PROPN" else ambiguity_of)(form)
                for form, gold in zip(forms, sentence, strict=True)
            ]
            yield example_of(tokens, map(right_options, tokens, sentence), share)
            if chance.random() < BARE_SHARE:
                tokens, spelt = typed_bare(forms)
                yield example_of(tokens, map(right_options, spelt, sentence), share)


class Numbered(dict[Any, int]):
    """Gives each new key the next number."""

    def __missing__(self, key: Any) -> int:
        self[key] = len(self)
        return self[key]


class Encoded(NamedTuple):
    """An example's options in one run, each with the numbers of its features."""

    example: Example
    features: Numbers
    starts: Numbers  # of each option's features, and the end of the last


def flat(groups: Iterable[Context]) -> list[str]:
    return [one for group in groups for one in ([group] if isinstance(group, str) else group)]


def encoded(data: list[Example], numbers: Numbered) -> list[Encoded]:
    """A feature is a name, or a context with an attribute. A choice of one has none that matter."""
    around = [[*map(flat, contexts(example.tokens[:-1])), []] for example in data]
    uses = Counter(context for sentence in around for token in sentence for context in token)
    nothing = numbers[""]

    @cache
    def own(option: Option) -> list[int]:
        return [numbers[feature] for feature in (*option.general, *own_features(option))]

    found = []
    for example, sentence in zip(data, around, strict=True):
        features, starts = array("i"), [0]
        for token, all_contexts in zip(example.tokens, sentence, strict=True):
            known = [context for context in all_contexts if uses[context] >= LEAST_CONTEXTS]
            attributes = {a: None for option in token.options for a in option.attributes}
            paired = {a: [numbers[context, a] for context in known] for a in attributes}
            for option in token.options:
                features.extend(own(option) if len(token.options) > 1 else [nothing])
                for attribute in option.attributes:
                    features.extend(paired[attribute])
                starts.append(len(features))
        found.append(Encoded(example, np.frombuffer(features, np.int32), np.array(starts)))
    return found


class Learner(Automata):
    """The automata, with the features of each step kept so that it can be scored anew."""

    ROOM = 1 << 20  # for the features of the steps, which arise during training

    def __init__(self, numbers: Numbered) -> None:
        super().__init__(sum, WIDTH)
        self.numbers = numbers
        self.weights = np.zeros(len(numbers) + self.ROOM, np.float32)
        self._squares = np.full_like(self.weights, 1)
        self._delayed = np.zeros(len(self.weights))  # each change, times the time it came
        self._time = 1
        self._cached = [(cache(step), state) for step, state in AUTOMATA]
        self._transitions: list[Transition] = []
        self._features, self._starts = array("i"), array("i")

    def transition(self, features: Sequence[str], goal: AutomatonState) -> Transition:
        own = [self.numbers[feature] for feature in features] or [self.numbers[""]]
        self._starts.append(len(self._features))
        self._features.extend(own)
        self._transitions.append([float(self.weights[own].sum()), goal])
        return self._transitions[-1]

    def _of_steps(self, path: list[Option]) -> list[int]:
        found: list[int] = []
        for step, state in self._cached:
            for option in path:
                own, state = step(state, option.outline)
                found += map(self.numbers.__getitem__, own)
        return found

    def _correction(self, item: Encoded) -> list[Numbers]:
        """The features of the right path and of the wrong one that leads it, if one does."""
        example, features, starts = item
        scores = iter(np.add.reduceat(self.weights[features], starts[:-1]).tolist())
        free, bound = [], []
        for token, right in zip(example.tokens, example.right, strict=True):
            column = [(score, option) for option, score in zip(token.options, scores, strict=False)]
            bound.append([pair for pair in column if pair[1] in right])
            floor = max(map(score_of, column)) - WIDTH.among_options
            free.append(
                [(s + MARGIN * (o not in right), o) for s, o in column if s > floor or o in right]
            )
        pairs = zip(self.search(free), prefixes(self.search(bound)[-1]), strict=True)
        wrong, wanted = max(
            reversed(list(pairs)), key=lambda pair: round(score_of(pair[0]) - score_of(pair[1]), 4)
        )
        paths = [[option_of(prefix) for prefix in prefixes(path)] for path in (wanted, wrong)]
        if all(option in right for option, right in zip(paths[1], example.right, strict=False)):
            return []
        found: list[list[Numbers]] = [[np.array(self._of_steps(path), np.int32)] for path in paths]
        first = 0
        for token, *chosen in zip(example.tokens, *paths, strict=False):
            for own, option in zip(found, chosen, strict=True) if chosen[0] != chosen[1] else ():
                at = first + token.options.index(option)
                own.append(features[starts[at] : starts[at + 1]])
            first += len(token.options)
        return list(map(np.concatenate, found))

    def learn(self, batch: list[Encoded]) -> None:
        for correction in list(filter(None, map(self._correction, batch))):
            wanted, wrong = correction
            touched, places = np.unique(np.concatenate(correction), return_inverse=True)
            gradient = np.bincount(places, np.repeat([1, -1], [len(wanted), len(wrong)]))
            self._squares[touched] += gradient**2
            change = RATE * gradient / np.sqrt(self._squares[touched])
            self.weights[touched] += change
            self._delayed[touched] += change * self._time
        self.weights[self.numbers[""]] = 0
        self._time += 1
        scores = np.add.reduceat(self.weights[np.array(self._features)], np.array(self._starts))
        for transition, score in zip(self._transitions, scores.tolist(), strict=True):
            transition[0] = score

    def averaged(self) -> dict[Any, float]:
        weights = (self.weights - self._delayed / self._time).tolist()
        return {
            key: w for key, w in zip(self.numbers, weights, strict=False) if abs(w) * SCALE > 0.5
        }


_prepared: list[Any] = []  # the workers inherit it


def train(passes: int, seed: int) -> dict[Any, float]:
    data, numbers = _prepared
    chance, learner = random.Random(seed), Learner(numbers)
    for number in range(1, passes + 1):
        chosen = [item for item in data if chance.random() < item.example.share]
        chance.shuffle(chosen)
        for at in range(0, len(chosen), BATCH):
            learner.learn(chosen[at : at + BATCH])
        print(f"run {seed}: pass {number} of {passes}", file=sys.stderr)
    return learner.averaged()


def written(weights: dict[Any, float]) -> str:
    kept = {key: round(w) for key, w in weights.items() if key and abs(w) >= LEAST_WEIGHT}
    attributes = sorted({key[1] for key in kept if isinstance(key, tuple)})
    lanes = {attribute: at for at, attribute in enumerate(attributes)}
    lines: dict[str, list[str]] = defaultdict(list)
    for key, weight in kept.items():
        if isinstance(key, tuple):
            lines[key[0]].append(f"{lanes[key[1]]} {weight}")
        else:
            lines[key].append(str(weight))
    lines[ATTRIBUTES] = ["|".join(attributes)]
    rows = sorted(f"{key}\t{' '.join(sorted(values))}\n" for key, values in lines.items())
    return f"{HEADER}{''.join(rows)}...\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("gold", type=Path)
    parser.add_argument("--runs", type=int, default=4)
    parser.add_argument("--passes", type=int, default=6)
    args = parser.parse_args()
    gc.disable()  # millions of objects arise and none is garbage
    numbers = Numbered()
    _prepared.extend([encoded(list(examples(args.gold)), numbers), numbers])
    total: dict[Any, float] = defaultdict(float)
    with multiprocessing.get_context("fork").Pool(maxtasksperchild=1) as pool:
        for weights in pool.imap(partial(train, args.passes), range(args.runs)):
            for feature, weight in weights.items():
                total[feature] += weight * SCALE / args.runs
    FILE.write_text(written(total), encoding="utf-8")


if __name__ == "__main__":
    main()
