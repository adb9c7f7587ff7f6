"""python -m tools.tagger GOLD_FOLDER: rewrite the tables of lexicon/tagger/.

Raw text is read from data/text beside that folder. Settings are chosen with --hold-back, which
learns without a tenth of CAC, prints how much of that tenth is right, and writes nothing.
"""

from __future__ import annotations

import argparse
import gc
import multiprocessing
from collections import defaultdict
from functools import partial
from pathlib import Path

from morphcfg.features.weights import Paired, pack_weights, read_weights
from morphcfg.tagging.model import WEIGHTS
from tools.tagger import spellings, stops, verbs
from tools.tagger.examples import RAW, Example, examples
from tools.tagger.learner import figures, learned

FILE = Path(__file__).parents[2] / WEIGHTS
SOURCE = "Made by tools/tagger from UD Czech-CAC, -CLTT and -Poetry (CC BY-SA 4.0)."
LEAST_WEIGHT = 3.5
_examples: list[Example] = []  # the workers inherit them


def _run(passes: int, seed: int) -> dict[Paired, float]:
    return learned(_examples, passes, seed)


def trained(passes: int, runs: int) -> bytes:
    total: dict[Paired, float] = defaultdict(float)
    with multiprocessing.get_context("fork").Pool(maxtasksperchild=1) as pool:
        for weights in pool.imap(partial(_run, passes), range(runs)):
            for feature, weight in weights.items():
                total[feature] += weight / runs
    kept = {key: round(weight) for key, weight in total.items() if abs(weight) >= LEAST_WEIGHT}
    return pack_weights(kept, SOURCE)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("gold", type=Path)
    parser.add_argument("--runs", type=int, default=4, help="seeded runs, which are averaged")
    parser.add_argument("--passes", type=int, default=5)
    parser.add_argument("--hold-back", action="store_true")
    parser.add_argument("--weights-only", action="store_true", help="count no raw text anew")
    args = parser.parse_args()
    gc.disable()  # millions of objects arise and none is garbage
    if not (args.weights_only or args.hold_back):
        for table in (spellings, stops, verbs):
            table.count(args.gold / RAW)
    held: list[Example] = []
    for example in examples(args.gold):
        (held if args.hold_back and example.is_held else _examples).append(example)
    weights = trained(args.passes, args.runs)
    if held:
        print(figures(read_weights(memoryview(weights), WEIGHTS), held))
    else:
        FILE.write_bytes(weights)


if __name__ == "__main__":
    main()
