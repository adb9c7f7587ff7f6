"""python -m tools.tagger GOLD_FOLDER [STEP...]: make the files of lexicon/tagger/ anew.

The steps are `tables`, `teacher`, `labels` and `student`, and by default all are run. Each keeps
its work in build/tagger and goes on where it stopped, so delete a step's files to run it again.
Raw text is read from data/text beside the gold folder. Some of CAC is held back, and the figures
that are printed for it are those to choose settings by.
"""

from __future__ import annotations

import argparse
import gc
from pathlib import Path

import torch

from morphcfg.sentences.weights import WEIGHTS
from tools.tagger import steps, stops
from tools.tagger.foreign_words import write_foreign_words

_ROOT = Path(__file__).parents[2]
_STEPS = ("tables", "teacher", "labels", "student")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("gold", type=Path)
    parser.add_argument("steps", nargs="*", default=_STEPS, metavar="STEP")
    parser.add_argument("--work", type=Path, default=_ROOT / "build/tagger")
    arguments = parser.parse_args()
    if unknown := set(arguments.steps) - set(_STEPS):
        parser.error(f"there is no step {min(unknown)}; there are {', '.join(_STEPS)}")
    gold, work = arguments.gold.resolve(), arguments.work
    work.mkdir(parents=True, exist_ok=True)
    gc.disable()  # millions of objects arise and none is garbage
    torch.set_num_threads(1)  # the matrices are so small that a second thread slows them down
    if "tables" in arguments.steps:
        stops.write_stops(gold.parent / "data/text")
        write_foreign_words()
    if "teacher" in arguments.steps:
        steps.train_teacher(gold, work)
    if "labels" in arguments.steps:
        steps.label_raw_text(gold, work)
    if "student" in arguments.steps:
        (_ROOT / WEIGHTS).write_bytes(steps.train_student(gold, work))


if __name__ == "__main__":
    main()
