"""python -m tools.phrases GOLD_FOLDER: rewrite weights.tsv and plurals.tsv of paradigms/phrases."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from morphcfg import Morphology
from morphcfg.phrases.features import RULE, Feature, Weights
from morphcfg.phrases.tables.features import features_table
from morphcfg.phrases.tables.grammar import grammar_table
from tools.phrases import cells, composed
from tools.phrases.fitting import Rival, stepped
from tools.phrases.from_trees import from_trees
from tools.phrases.learner import Learner
from tools.phrases.plurals import write_plurals
from tools.phrases.rows import NOT_DECLINED, ROOT, Row, labelled, with_variants

PATH = ROOT / "paradigms/phrases/weights.tsv"
HEADER = (
    "# Made by tools/phrases from UD Czech-CAC (CC BY-SA 4.0), RÚIAN (ČÚZK, CC BY 4.0) and"
    " model-labelled rows.\n"
)
_ROUNDS = 4
_LEAST_WEIGHT = 0.25
_THRESHOLDS = (0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98)


def starting_weights() -> dict[Feature, float]:
    rules, features = grammar_table().rules, features_table()
    found = {(RULE, name): rule.starting_weight for name, rule in rules.items()}
    for template in features.word + features.root:
        for values, weight in template.starting_weights.items():
            found[template.name, values] = weight
    return found


def _parsed_here(weights: Weights, rows: Sequence[Row]) -> list[list[Rival]]:
    return list(map(Learner(Morphology(), weights).rivals, rows))


def parsed(weights: Weights, rows: Sequence[Row]) -> list[list[Rival]]:
    """The answers to each row, in no particular order of rows."""
    jobs = os.cpu_count() or 1
    with ProcessPoolExecutor(jobs) as pool:
        parts = pool.map(partial(_parsed_here, weights), [rows[at::jobs] for at in range(jobs)])
        return [row for part in parts for row in part]


def report(name: str, rows: Sequence[Sequence[Rival]]) -> None:
    right = [row[0].share for row in rows if row and row[0].is_right]
    wrong = [row[0].share for row in rows if row and not row[0].is_right]
    within = sum(any(rival.is_right for rival in row) for row in rows)
    print(f"{name}: {len(rows)} rows, {len(right) / len(rows):.2%} right,", end=" ")
    print(f"{within / len(rows):.2%} with a right answer among the rivals")
    for least in _THRESHOLDS if name == "held back" else ():
        silent = sum(share >= least for share in wrong) / len(rows)
        needless = sum(share < least for share in right) / len(right)
        print(f"  doubtful under {least}: {silent:.2%} silent, {needless:.2%} needless")


def main(gold: Path) -> None:
    czech, (learned, held_back) = Morphology(), labelled()
    write_plurals(czech)
    rows = [
        *learned,
        *from_trees(czech, gold, 4000),
        *composed.people(czech, 1400),
        *composed.rare_women(czech, gold / "../data", 200),
        *composed.eastern_women(czech, 20),
        *composed.lists(czech, 200),
        *composed.municipalities(gold / "../data", 600),
    ]
    rows = [
        *with_variants(row for row in rows if row.kind not in NOT_DECLINED),
        *(row for row in learned if row.kind in NOT_DECLINED),
        *cells.people(czech, 3000),
        *cells.things(czech, (row for row in rows if row.kind == "treebank")),
        *cells.couples(czech, 150),
        *cells.single_words(czech, 150),
        *cells.others(learned, gold / "../data", 1200),
    ]
    weights = start = starting_weights()
    for turn in range(_ROUNDS):
        report(f"round {turn + 1}", found := parsed(weights, rows))
        telling = [row for row in found if len({rival.is_right for rival in row}) == 2]
        last, weights = weights, stepped(start, weights, telling)
        if turn == _ROUNDS - 1:  # the steps swing around the best weights
            weights = {name: (weight + last.get(name, 0)) / 2 for name, weight in weights.items()}
        weights = {name: round(w, 1) for name, w in weights.items() if abs(w) >= _LEAST_WEIGHT}
    lines = (f"{name}\t{values}\t{weight}\n" for (name, values), weight in sorted(weights.items()))
    PATH.write_text(HEADER + "".join(lines), "utf-8")
    report("held back", parsed(weights, [r for r in held_back if r.kind not in NOT_DECLINED]))
    for kind in NOT_DECLINED:
        report(f"held back, {kind}", parsed(weights, [r for r in held_back if r.kind == kind]))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
