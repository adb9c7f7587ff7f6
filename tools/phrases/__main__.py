"""python -m tools.phrases GOLD_FOLDER: rewrite paradigms/phrases/weights.tsv."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from morphcfg import InflectionError, Morphology
from morphcfg.phrases.declension import Decliner, PhraseRequest
from morphcfg.phrases.features import RULE, Feature, Weights, table
from morphcfg.phrases.grammar import PhraseGrammar
from tools.phrases import composed
from tools.phrases.counting import expected
from tools.phrases.fitting import Rival, stepped
from tools.phrases.from_trees import from_trees
from tools.phrases.rows import ROOT, Row, labelled, with_variants

PATH = ROOT / "paradigms/phrases/weights.tsv"
HEADER = (
    "# Made by tools/phrases from UD Czech-CAC (CC BY-SA 4.0), RÚIAN (ČÚZK, CC BY 4.0) and"
    " model-labelled rows.\n"
)
_ROUNDS = 4
_LEAST_SHARE = 1e-6  # a right answer must be found before it can rise
_MOST_RIVALS = 6
_LEAST_WEIGHT = 0.25
_THRESHOLDS = (0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98)


def starting_weights() -> dict[Feature, float]:
    rules, features = table("grammar")["rules"], table("features")
    found = {(RULE, name): float(entry.get("from", 0)) for name, entry in rules.items()}
    for template, own in (features["word"] | features["root"]).items():
        found |= {(template, values): float(weight) for values, weight in own.items()}
    return found


def rivals(decliner: Decliner, row: Row) -> list[Rival]:
    try:
        request = PhraseRequest(row.case, kind=row.hint)
        lattice, answers = decliner.answers(row.phrase, request, _LEAST_SHARE)
    except InflectionError:
        return []
    answers = [a for at, a in enumerate(answers) if at < _MOST_RIVALS or a.text in row.answers]
    if not answers[1:]:
        return [Rival(answers[0].text in row.answers, 1, {})]
    counts = [expected(decliner.grammar, lattice, answer) for answer in answers]
    found = []
    for answer, own in zip(answers, counts, strict=True):
        more = {name: own.get(name, 0) - counts[0].get(name, 0) for name in own | counts[0]}
        features = {name: amount for name, amount in more.items() if abs(amount) > 0.02}
        found.append(Rival(answer.text in row.answers, answer.share, features))
    return found


def _parsed_here(weights: Weights, rows: Sequence[Row]) -> list[list[Rival]]:
    decliner = Decliner(Morphology()._analyzer, PhraseGrammar(weights))
    return [rivals(decliner, row) for row in rows]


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
    rows = [
        *learned,
        *from_trees(czech, gold, 4000),
        *composed.people(czech, 1400),
        *composed.rare_women(czech, gold / "../data", 200),
        *composed.eastern_women(czech, 20),
        *composed.lists(czech, 120),
        *composed.municipalities(gold / "../data", 600),
    ]
    rows = list(with_variants(rows))
    weights = start = starting_weights()
    for turn in range(_ROUNDS):
        report(f"round {turn + 1}", found := parsed(weights, rows))
        telling = [row for row in found if len({rival.is_right for rival in row}) == 2]
        weights = stepped(start, weights, telling)
        weights = {name: round(w, 1) for name, w in weights.items() if abs(w) >= _LEAST_WEIGHT}
    lines = (f"{name}\t{values}\t{weight}\n" for (name, values), weight in sorted(weights.items()))
    PATH.write_text(HEADER + "".join(lines), "utf-8")
    report("held back", parsed(weights, held_back))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
